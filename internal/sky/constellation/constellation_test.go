package constellation_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"almanac/internal/atlas"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The cases are those of Roman (1987), PASP 99, 695, for the equinox of 1950.
func TestRomansCases(t *testing.T) {
	of1950 := equinox.Equator(2433282.4235-2451545, equinox.Nutation{})
	for want, at := range map[string][2]float64{
		"UMa": {9, 65}, "Aqr": {23.5, -20}, "Ori": {5.12, 9.12}, "Hya": {9.4555, -19.9},
		"Com": {12.8888, 22}, "Lib": {15.6687, -12.1234}, "CrA": {19, -40}, "Men": {6.2222, -81.1234},
	} {
		if got := constellation.At(of1950.Compose(space.Direction(unit.Angle(at[0])*unit.Hour, unit.Degrees(at[1])))); got != want {
			t.Errorf("%v is in %s, want %s", at, got, want)
		}
	}
}

func TestEveryStarIsInTheConstellationOfItsDesignation(t *testing.T) {
	// Flamsteed numbered these before the boundaries were drawn.
	strays := map[string]string{"10 UMa": "Lyn", "24 Sco": "Oph", "54 Cet": "Ari"}
	for _, star := range place.Stars() {
		letter, named, _ := strings.Cut(star.Designation, " ")
		if want := cmp.Or(strays[star.Designation], named); letter != "HIP" && constellation.Of(star, 0) != want {
			t.Errorf("%s is in %s", star.Designation, constellation.Of(star, 0))
		}
	}
}

func TestTheSunPassesThroughOphiuchusFromTheEndOfNovemberToMidDecember(t *testing.T) {
	for day, want := range map[int]string{28: "Sco", 31: "Oph", 30 + 17: "Oph", 30 + 19: "Sgr"} {
		at := unit.TT(unit.UT1FromTime(time.Date(2027, 11, day, 12, 0, 0, 0, time.UTC)))
		if got := constellation.Of(place.Sun, at); got != want {
			t.Errorf("on day %d from November the Sun is in %s, want %s", day, got, want)
		}
	}
}

func TestEveryPlaceIsInExactlyOneConstellation(t *testing.T) {
	random := rand.New(rand.NewPCG(18, 75))
	for i := range 5000 {
		at := atlas.Place{RightAscension: unit.Angle(random.Float64()) * unit.Turn, Declination: unit.Degrees(180*random.Float64() - 90)}
		if i%2 == 0 { // on the round figures that boundaries follow
			at = atlas.Place{RightAscension: unit.Angle(random.IntN(48)*1800) * (unit.Hour / 3600), Declination: unit.Angle(random.IntN(181)*60-5400) * unit.ArcMinute}
		}
		var holders []string
		for _, c := range atlas.Constellations() {
			if slices.ContainsFunc(c.Parts, func(p atlas.Part) bool { return p.Holds(at) }) {
				holders = append(holders, c.Abbreviation)
			}
		}
		if len(holders) != 1 {
			t.Errorf("%.4f h %.4f° is in %v", at.RightAscension.Hours(), at.Declination.Degrees(), holders)
		}
	}
}

// The areas are Levin's, in the BAA's Handbook for 1935.
func TestAreas(t *testing.T) {
	published := map[string]float64{"Hya": 1302.844, "Vir": 1294.428, "UMa": 1279.660, "Cru": 68.447, "UMi": 255.864, "Oct": 291.045, "Ser": 636.928}
	var sum float64
	for _, c := range atlas.Constellations() {
		sum += c.Area()
		if want, ok := published[c.Abbreviation]; ok && math.Abs(c.Area()-want) > 0.01 {
			t.Errorf("%s covers %.3f square degrees, want %.3f", c.Name, c.Area(), want)
		}
	}
	if sphere := 360 * 360 / math.Pi; math.Abs(sum-sphere) > 1e-6 {
		t.Errorf("the constellations cover %f square degrees of %f", sum, sphere)
	}
}

func TestTheAtlasHasTheFrameOf1875(t *testing.T) {
	for want, held := range map[space.Vector]atlas.Place{constellation.Axes().Z: atlas.Pole1875, constellation.Axes().X: atlas.Equinox1875} {
		if constellation.Direction(held).Separation(want) > 0.1*unit.ArcSecond {
			t.Errorf("the atlas should have %.5f° %.5f°", want.Longitude().Degrees(), want.Latitude().Degrees())
		}
	}
}

func TestTheSchemaKnowsEveryAbbreviation(t *testing.T) {
	var all []string
	for _, c := range atlas.Constellations() {
		all = append(all, c.Abbreviation)
	}
	if got := strings.Join(all, " "); len(all) != 88 || got != strings.Join(strings.Fields(schema.ConstellationTerms), " ") {
		t.Errorf("the atlas has %d: %s", len(all), got)
	}
}
