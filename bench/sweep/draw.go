package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"almanac/edition"
)

// zones have awkward histories or offsets; each is given with a longitude at which it is kept.
var zones = []struct {
	name      string
	longitude float64
}{
	{"Europe/Lisbon", -9}, {"Europe/Rome", 12}, {"Europe/Dublin", -6}, {"Africa/Casablanca", -8},
	{"America/Sao_Paulo", -47}, {"America/St_Johns", -53}, {"America/Adak", -177}, {"Asia/Kathmandu", 85},
	{"Asia/Manila", 121}, {"Australia/Lord_Howe", 159}, {"Pacific/Auckland", 175}, {"Pacific/Apia", -172},
	{"Pacific/Kiritimati", -157}, {"Antarctica/Troll", 3}, {"Arctic/Longyearbyen", 16},
}

var (
	templates = []string{"coimbra", "firenze", "yearbook", "nautical"}
	languages = []string{"pt", "pt-BR", "it"}
	papers    = []string{"a4", "a5", "b5", "letter", "170x240mm"}
)

// plainConfig returns a configuration for Coimbra, with one place in another clock.
func plainConfig(template, language, paper string) string {
	return "year: 2027\nsite: {name: Coimbra, latitude: 40.2072, longitude: -8.4292}\ntime: {clock: Europe/Lisbon}\n" +
		"places: [{name: Ponta Delgada, latitude: 37.74, longitude: -25.67, clock: Atlantic/Azores}]\n" +
		fmt.Sprintf("template: %s\nlanguage: %s\npaper: %s\n", template, language, paper)
}

// writeArticle puts in a folder the article that drawConfig may name.
func writeArticle(folder string) error {
	paragraph := strings.Repeat("The *Sun* and the **Moon** return to their places, and the tables follow them. ", 12)
	text := "# A note\n\n" + strings.Repeat(paragraph+"\n\n", 8) + "## Figures\n\nThe Sun starts the year at {{sun.declination date=01-01}}.[^1]\n\n" +
		"| body | days |\n|---|---|\n| Moon | 27.3 |\n| Earth | 365.26 |\n\n[^1]: At 0h.\n"
	return os.WriteFile(filepath.Join(folder, "article.md"), []byte(text), 0o644)
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// drawConfig returns the configuration of book n of a sweep. Half the years are recent, where the zones
// have their history, and a third of the sites are at a pole, the equator or a polar circle.
func drawConfig(seed uint64, n int) string {
	r := rand.New(rand.NewPCG(seed, uint64(n)))
	anyYear := edition.FirstYear + r.IntN(edition.LastYear-edition.FirstYear+1)
	year := pick(r, anyYear, 1900+r.IntN(150))
	if r.IntN(25) == 0 {
		year = pick(r, edition.FirstYear, edition.LastYear)
	}
	anyLatitude := 180*r.Float64() - 90
	latitude := pick(r, anyLatitude, anyLatitude, pick(r, 90, -90, 0, 66.56, -66.56, 89.9))
	longitude := pick(r, 360*r.Float64()-180, 360*r.Float64()-180, 360*r.Float64()-180, pick(r, 180.0, -180, 0))
	clock, day := pick(r, "ut", "local-mean", fmt.Sprintf("%+03.0f:00", math.Round(longitude/15))), pick(r, "civil", "civil", "astronomical")
	if r.IntN(2) == 0 {
		zone := pick(r, zones...)
		clock, day, longitude = zone.name, "civil", zone.longitude+4*r.Float64()-2
	}
	text := fmt.Sprintf("year: %d\nsite: {name: %s, latitude: %.4f, longitude: %.4f, height: %d}\ntime: {clock: %q, day: %s}\n",
		year, pick(r, `""`, "São Tomé", "Forlì", "Observatório Astronómico da Serra do Pilar"),
		latitude, longitude, pick(r, 0, 100, 2500), clock, day)
	for _, key := range [][]string{
		append([]string{"language"}, languages...),
		append([]string{"template"}, templates...),
		append([]string{"paper"}, papers...),
		{"colour", "false", "false", "true"},
		{"articles", "[]", "[]", "[{file: article.md}]", "[{file: article.md, after: contents}]"},
		{"equinox", "apparent", "mean"},
		{"notation", "decimal-minutes", "sexagesimal"},
		{"right_ascension", "hours", "arc"},
	} {
		text += key[0] + ": " + pick(r, key[1:]...) + "\n"
	}
	nuuk := "America/Nuuk"
	if day == "astronomical" { // which allows no summer time
		nuuk = `"-02:00"`
	}
	return text + pick(r, "", "", "horizon: sea\ntides: {establishment: 2h10m}\n",
		"occultations: {magnitude: 6}\nplaces: [{name: Nuuk, latitude: 64.18, longitude: -51.72, clock: "+nuuk+"}, {name: Díli, latitude: -8.55, longitude: 125.57}]\n")
}
