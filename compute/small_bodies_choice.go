package compute

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/sky/asteroid"
	"almanac/internal/sky/orbit"
)

// A candidate is a comet or an asteroid that the edition may hold.
type candidate struct {
	id, name string
	// given has the elements as they were published, and start those from which the year is reached.
	given, start orbit.Body
	brighterThan *float64
	// unasked is for one of the first four asteroids that is there for the export alone.
	unasked bool
}

// firstFour are in every edition that has small bodies.
var firstFour = []string{"ceres", "pallas", "juno", "vesta"}

// candidates returns each body once. The editor's elements come before the built-in ones, and a body that is named
// is kept however faint it is.
func (y *year) candidates() ([]candidate, error) {
	var own, builtIn []candidate
	comets, asteroids := y.spec.Comets, y.spec.Asteroids
	if y.spec.Comet != nil {
		comets = append(slices.Clip(comets), orbit.CometOf(y.spec.Comet))
	}
	for _, c := range comets {
		own = append(own, candidateOf(c, true))
	}
	if len(asteroids) == 0 {
		asteroids = []edition.SmallBody{{BrighterThan: new(asteroid.Faintest)}}
		for _, name := range firstFour {
			asteroids = append(asteroids, edition.SmallBody{Name: name})
		}
	}
	for i, a := range asteroids {
		if a.Orbit != nil {
			own = append(own, candidateOf(a, false))
			continue
		}
		found := y.builtIn(a)
		if len(found) == 0 {
			fault := diag.Errorf("no built-in asteroid is named %.40q", a.Name).Suggest(a.Name, asteroid.IDs())
			return nil, &edition.SpecError{Key: fmt.Sprint("asteroids.", i), Cause: fault.Cause, Hint: fault.Hint}
		}
		builtIn = append(builtIn, found...)
	}
	all := distinct(append(own, builtIn...))
	for _, name := range firstFour {
		if !slices.ContainsFunc(all, func(c candidate) bool { return c.id == name }) {
			c := y.builtIn(edition.SmallBody{Name: name})[0]
			c.unasked = true
			all = append(all, c)
		}
	}
	return all, nil
}

var namedAsteroid = regexp.MustCompile(`^(?:\(\d+\) |\d+ )?(\pL\p{Ll}[\pL' -]*)$`)

func candidateOf(given edition.SmallBody, comet bool) candidate {
	b := orbit.BodyOf(given, comet)
	c := candidate{id: given.Name, name: given.Name, given: b, start: b, brighterThan: given.BrighterThan}
	if m := namedAsteroid.FindStringSubmatch(given.Name); m != nil && !comet {
		c.id = strings.ToLower(m[1])
	}
	return c
}

func (y *year) builtIn(wanted edition.SmallBody) (found []candidate) {
	for i := range asteroid.All() {
		if r := &asteroid.All()[i]; wanted.Name == "" || strings.EqualFold(wanted.Name, r.ID()) {
			found = append(found, candidate{id: r.ID(), name: r.Name(), brighterThan: wanted.BrighterThan,
				given: r.Near(asteroid.EpochYear), start: r.Near(y.spec.Year)})
		}
	}
	return found
}

// distinct keeps the first elements of each body, with the most generous of its limits.
func distinct(all []candidate) (kept []candidate) {
	positions := map[string]int{}
	for _, c := range all {
		i, known := positions[c.id]
		if !known {
			positions[c.id], kept = len(kept), append(kept, c)
		} else if limit := kept[i].brighterThan; limit != nil && *cmp.Or(c.brighterThan, limit) >= *limit {
			kept[i].brighterThan = c.brighterThan
		}
	}
	return kept
}
