package config

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

const samples = "../elements/testdata/"

func TestElementsAsJPLGivesThem(t *testing.T) {
	for _, perihelion := range []string{"2446470.958888889", "JD 2446470.958888889", "2.446470958888889E+06", "MJD 46470.458888889", "1986-Feb-09.458888889 (TDB)"} {
		c := mustParse(t, least+"comet: {name: a, perihelion: "+perihelion+", perihelion_distance: 5.87E-01, eccentricity: .967, inclination: 2.718528770987308E+01, node: 1, argument: 1}").Spec.Comet
		if got := c.Perihelion.Time().Format("2006-01-02 15:04:05"); got != "1986-02-09 11:00:48" || math.Abs(c.Inclination-27.18528771) > 1e-9 {
			t.Errorf("%s: %s, %v°", perihelion, got, c.Inclination)
		}
	}
}

func TestStaleElementsAreWarnedOf(t *testing.T) {
	const orbit = "{name: 67P, perihelion: 2015-08-13.09, perihelion_distance: 1.2433, eccentricity: 0.641, inclination: 7.04, node: 50.14, argument: 12.8"
	for _, key := range []string{"comet: " + orbit + "}", "comets: [" + orbit + ", epoch: 2015-08-06}]"} {
		for year, want := range map[int]string{2016: "[]", 2021: "the elements of 67P are of 2015, too far from 2021 to be trusted"} {
			c, err := parse("config.yaml", []byte(least+key), Overrides{Year: year})
			if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprint(c.Warnings); !strings.Contains(got, want) {
				t.Errorf("%s in %d: %s", key, year, got)
			}
		}
	}
}

func TestChoosingSmallBodies(t *testing.T) {
	for text, want := range map[string]string{
		"comets: " + samples + "CometEls.txt":                              "C/1995 O1 (Hale-Bopp); 1P/Halley; 2P/Encke",
		"comets: [{file: " + samples + "CometEls.txt, names: [halley]}]":   "1P/Halley",
		"comets: [{file: " + samples + "CometEls.txt, magnitude: 12}]":     "2P/Encke",
		"asteroids: [Ceres, 7, (4) Vesta]":                                 "ceres; iris; vesta",
		"asteroids: ceres, vesta":                                          "ceres; vesta",
		"asteroids: [hebe, {file: " + samples + "MPCORB.DAT, names: [2]}]": "hebe; (2) Pallas",
		"asteroids: [{name: Own, epoch: 2027-01-01, semimajor_axis: 2.5, mean_anomaly: 10, eccentricity: 0.1, inclination: 1, node: 1, argument: 1}]": "Own",
	} {
		spec := mustParse(t, least+text).Spec
		var names []string
		for _, b := range slices.Concat(spec.Comets, spec.Asteroids) {
			names = append(names, b.Name)
		}
		if got := strings.Join(names, "; "); got != want {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestFaultsOfSmallBodies(t *testing.T) {
	for text, want := range map[string]string{
		"asteroids: [cerse]":                  "config.yaml:5:13: no built-in asteroid is named \"cerse\"\nhint: did you mean \"ceres\"?",
		"comets: [12P]":                       "no comet is built in",
		"comets: [" + samples + "MPCORB.DAT]": "holds no comets\nhint: list it under asteroids",
		"comets: [{file: " + samples + "CometEls.txt, names: [12P]}]":                                                                 `the file has no body named "12P"`,
		"asteroids: [" + samples + "jpl-asteroids.json]":                                                                              "2002 PD153 has no time of perihelion",
		"comets: [{name: a, perihelion: 2027-01-01, perihelion_distance: 1, eccentricity: 11, inclination: 1, node: 1, argument: 1}]": "config.yaml:5:82: comets.0.eccentricity is out of range",
	} {
		if _, err := parse("config.yaml", []byte(least+text), Overrides{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}
