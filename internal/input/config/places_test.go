package config

import (
	"errors"
	"strings"
	"testing"
)

const twoPlaces = least + `places:
  - {name: Faro, latitude: 37, longitude: -7.9}
  - {name: Ponta Delgada, latitude: 37.7, longitude: -25.7, clock: atlantic/azores}
`

func TestAPlaceMayKeepItsOwnClock(t *testing.T) {
	c := mustParse(t, twoPlaces)
	if places := c.Spec.Places; places[0].Clock != "" || places[1].Clock != "Atlantic/Azores" || len(c.Warnings) > 0 {
		t.Errorf("got %+v, with the warnings %v", places, c.Warnings)
	}
}

func TestAPlacesClockIsCheckedOnItsLine(t *testing.T) {
	for text, want := range map[string]string{
		strings.Replace(twoPlaces, "azores", "azoers", 1):                                              "config.yaml:7:68: unknown clock \"atlantic/azoers\"\nhint: did you mean \"Atlantic/Azores\"?",
		strings.Replace(twoPlaces, "atlantic/azores", "01:00", 1):                                      `config.yaml:7:68: the offset "01:00" has no sign`,
		twoPlaces + "time: {day: astronomical}":                                                        "config.yaml:7:68: the astronomical day needs a clock with one offset",
		strings.Replace(twoPlaces, ", clock: atlantic/azores", "", 1) + "time: {clock: Europe/Lisbon}": "config.yaml:7:54: Ponta Delgada lies 17.3° W of the site",
		strings.Replace(twoPlaces, "-25.7", "25.7", 1):                                                 "config.yaml:7:54: longitude 25.7° E is far from the clock Atlantic/Azores",
	} {
		c, err := parse("config.yaml", []byte(text), Overrides{})
		if err == nil {
			err = errors.Join(c.Warnings...)
		}
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got\n%v\nwant\n%s", err, want)
		}
	}
}
