// Package jovian gives the places and phenomena of Jupiter's four great satellites, from series fitted to JPL's jup365.
package jovian

import (
	"time"

	"almanac/internal/sky/jovian/series"
	"almanac/internal/unit"
)

// A Satellite is one of the four, by its number.
type Satellite int

// The satellites, outwards from Jupiter.
const (
	Io Satellite = iota + 1
	Europa
	Ganymede
	Callisto
)

// Satellites returns all four, outwards from Jupiter.
func Satellites() []Satellite { return []Satellite{Io, Europa, Ganymede, Callisto} }

// String returns the satellite's English name.
func (s Satellite) String() string { return [...]string{"Io", "Europa", "Ganymede", "Callisto"}[s-Io] }

// A theory is a satellite's orbit, with the measure of its fit.
type theory struct {
	series.Orbit
	first, last unit.TT // of the vectors to which it was fitted
	// The worst errors, in seconds of travel: among those vectors, and among any that a trial fit was denied.
	errorWithin, errorWithheld float64
}

func (s Satellite) theory() *theory { return &theories[s-Io] }

// Uncertainty returns the error to be expected in the time of an eclipse that is not a graze, and whether
// t is among the years to which the series were fitted. Beyond them, it grows twice as fast as it did when years
// were withheld: that one trial says little of the slowest inequalities, and other theories differ by more.
func Uncertainty(s Satellite, t unit.TT) (doubt time.Duration, fitted bool) {
	th := s.theory()
	yearsBeyond := 100 * max(th.first-t, t-th.last).Centuries()
	if yearsBeyond <= 0 {
		return unit.Seconds(th.errorWithin), true
	}
	return unit.Seconds(2 * th.errorWithheld * max(1, yearsBeyond/withheldYears)), false
}
