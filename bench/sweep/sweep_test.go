package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"
)

// TestMain collects garbage less often, since these books make much of it and keep little.
func TestMain(m *testing.M) {
	debug.SetGCPercent(250)
	m.Run()
}

func prove(t *testing.T, name, configuration string) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		path := filepath.Join(t.TempDir(), "config.yaml")
		if err := errors.Join(os.WriteFile(path, []byte(configuration), 0o644), writeArticle(filepath.Dir(path))); err != nil {
			t.Fatal(err)
		}
		if checked, err := buildAndProve(path); err != nil || checked < 5000 {
			t.Errorf("%d figures checked: %v\n%s", checked, err, configuration)
		}
	})
}

func TestSliceOfTheSweep(t *testing.T) {
	for n := range 4 {
		prove(t, fmt.Sprint(n), drawConfig(1, n))
	}
}

// The languages take turns here; the flag -matrix builds them all. The tests below have the large books on A4.
func TestEveryTemplateOnEveryPaper(t *testing.T) {
	for i, template := range templates {
		for j, paper := range papers {
			if paper == "a4" && template != "firenze" {
				continue
			}
			language := languages[(i+j)%len(languages)]
			prove(t, template+"-"+language+"-"+paper, plainConfig(template, language, paper))
		}
	}
}

func TestCrowdedPagesAndEdges(t *testing.T) {
	const coimbra = "site: {latitude: 40.2, longitude: -8.4}\n"
	for name, configuration := range map[string]string{
		"five solar eclipses":    "year: 1935\npaper: a5\n" + coimbra,
		"a crowded January":      "year: 2034\npaper: a5\nsite: {latitude: 80, longitude: 130}\n",
		"wide hours of planets":  "year: 2023\ntemplate: nautical\nlanguage: pt-BR\n" + coimbra,
		"the pole":               "year: 2022\nsite: {latitude: 90, longitude: 0}\n",
		"a date that never was":  "year: 2011\nsite: {latitude: -13.8333, longitude: -171.75}\ntime: {clock: Pacific/Apia}\n",
		"the first year, at +14": "year: 1583\ntime: {clock: '+14:00'}\n" + coimbra,
		"the first year, at -12": "year: 1583\ntime: {clock: '-12:00'}\n" + coimbra,
		"the last year, at +14":  "year: 2649\ntime: {clock: '+14:00'}\n" + coimbra,
		"the last year, at -12":  "year: 2649\ntime: {clock: '-12:00'}\n" + coimbra,
	} {
		prove(t, name, configuration)
	}
}

// With so many places, the notes of two lunar eclipses run on to pages that differ only in their folios.
func TestTwinPagesOfAFewLines(t *testing.T) {
	configuration, err := os.ReadFile("../../config.yaml")
	if err != nil {
		t.Fatal(err)
	}
	prove(t, "yearbook", strings.Replace(string(configuration), "template: coimbra", "template: yearbook", 1))
}
