package config

import (
	"fmt"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/sky/orbit"
	"almanac/internal/unit"
)

// oldestChosen is the age, in years, beyond which elements cannot tell how bright a body will be.
const oldestChosen = 100

// withSmallBodies gives a spec the bodies that its year may need.
func (c *Config) withSmallBodies(spec edition.Spec) edition.Spec {
	spec.Comets, spec.Asteroids = nil, nil
	for _, list := range c.bodies {
		chosen := list.forYear(spec.Year)
		if list.comets {
			spec.Comets = append(spec.Comets, chosen...)
		} else if spec.Asteroids = append(spec.Asteroids, chosen...); len(spec.Asteroids) == 0 {
			spec.Asteroids = append(spec.Asteroids, noAsteroid)
		}
	}
	return spec
}

func (l bodyList) forYear(year int) (chosen []edition.SmallBody) {
	for _, given := range l.bodies {
		if given.Orbit != nil && given.BrighterThan != nil {
			if b := orbit.BodyOf(given, l.comets); b.Age(year) > oldestChosen || !b.MayReach(*given.BrighterThan, year) || faultOf(given) != nil {
				continue
			}
		}
		chosen = append(chosen, given)
	}
	return chosen
}

// Stale returns a warning for each entry whose elements are too far from a year to be trusted.
func (c *Config) Stale(year int) (warnings []error) {
	lists := c.bodies
	if c.Spec.Comet != nil {
		lists = append(slices.Clip(lists), bodyList{[]edition.SmallBody{orbit.CometOf(c.Spec.Comet)}, true, c.root.Find("comet.perihelion").Place()})
	}
	for _, list := range lists {
		if warning := list.stale(year); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	return warnings
}

// stale judges the bodies that are named one by one, and a catalogue by its newest elements.
func (l bodyList) stale(year int) error {
	const hint = "the places may be wrong by degrees; take newer elements, with an epoch in or near %d, from the MPC or JPL"
	var old []string
	var catalogue, trusted bool
	for _, given := range l.bodies {
		if given.Orbit == nil {
			continue
		}
		switch b := orbit.BodyOf(given, l.comets); {
		case given.BrighterThan != nil:
			catalogue, trusted = true, trusted || b.Trusted(year)
		case !b.Trusted(year):
			old = append(old, fmt.Sprintf("%s are of %d", given.Name, unit.UT1(b.Epoch).Time().Year()))
		}
	}
	switch {
	case len(old) > 0:
		return l.place.Errorf("the elements of %s, too far from %d to be trusted", strings.Join(old, ", and those of "), year).Hintf(hint, year)
	case catalogue && !trusted:
		return l.place.Errorf("all these elements are too far from %d to be trusted", year).Hintf(hint, year)
	}
	return nil
}
