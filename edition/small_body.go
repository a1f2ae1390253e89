package edition

import (
	"cmp"
	"fmt"
)

// A SmallBody is a comet or an asteroid. An asteroid with no Orbit is a built-in one: that of its Name or, if it has
// none, all that are BrighterThan a magnitude.
type SmallBody struct {
	Name  string `json:"name,omitempty"`
	Orbit *Orbit `json:"orbit,omitempty"`
	// Magnitude is the absolute one, H; nil gives no magnitudes.
	Magnitude *float64 `json:"absolute_magnitude,omitempty"`
	// Slope is an asteroid's G, or a comet's n in 2.5 n log r; nil is 0.15 or 4.
	Slope *float64 `json:"slope,omitempty"`
	// BrighterThan, if not nil, leaves the body out of a year in which it does not reach that magnitude.
	BrighterThan *float64 `json:"brighter_than,omitempty"`
}

// An Orbit is a conic about the Sun. Angles are degrees, on the ecliptic and equinox of J2000.0.
type Orbit struct {
	// Epoch, read as TT, is when the body follows this conic; from there it is integrated among the planets.
	// With none, it keeps to the conic.
	Epoch              *Instant `json:"epoch,omitempty"`
	Perihelion         Instant  `json:"perihelion"`          // read as TT
	PerihelionDistance float64  `json:"perihelion_distance"` // au
	Eccentricity       float64  `json:"eccentricity"`
	Inclination        float64  `json:"inclination"`
	Node               float64  `json:"node"`
	Argument           float64  `json:"argument"` // of perihelion
}

const mostSmallBodies = 2000 // of each kind

func validateSmallBodies(key string, bodies []SmallBody) error {
	faults := []error{atMost(key, len(bodies), mostSmallBodies)}
	for i, b := range bodies {
		faults = append(faults, b.validate(fmt.Sprint(key, ".", i), key == "comets"))
	}
	return cmp.Or(faults...)
}

func (b SmallBody) validate(key string, comet bool) error {
	faults := []error{oneLine(key+".name", b.Name)}
	optional := func(name string, value *float64, least, greatest float64) {
		if value != nil {
			faults = append(faults, within(key+"."+name, *value, least, greatest, ""))
		}
	}
	optional("absolute_magnitude", b.Magnitude, -10, 40)
	optional("slope", b.Slope, -5, 50)
	optional("magnitude", b.BrighterThan, -10, 30)
	o := b.Orbit
	switch {
	case o == nil && comet:
		return &SpecError{key, key + " has no orbit", "no comet is built in"}
	case o == nil:
		return cmp.Or(faults...)
	case b.Name == "":
		return &SpecError{key + ".name", key + " has no name", ""}
	case o.Epoch != nil:
		optional("epoch", new(float64(o.Epoch.Time().Year())), -1000, 3000)
	}
	return cmp.Or(append(faults, o.validate(key, -9999, 9999))...)
}

// validate takes the years between which the perihelion must fall.
func (o Orbit) validate(key string, first, last float64) error {
	return cmp.Or(
		within(key+".perihelion", float64(o.Perihelion.Time().Year()), first, last, ""),
		within(key+".perihelion_distance", o.PerihelionDistance, 0.001, 100, " au"),
		within(key+".eccentricity", o.Eccentricity, 0, 10, ""),
		within(key+".inclination", o.Inclination, 0, 180, "°"),
		within(key+".node", o.Node, -360, 360, "°"),
		within(key+".argument", o.Argument, -360, 360, "°"),
	)
}
