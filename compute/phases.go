package compute

import (
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// The marks of the Moon's phases.
const (
	newMoon = iota
	firstQuarter
	fullMoon
	lastQuarter
	quarters
)

var phaseNames = [quarters]string{"new_moon", "first_quarter", "full_moon", "last_quarter"}

// longestLunation is in days, rounded up.
const longestLunation = 30

// lunarStep, in days, serves the Moon's monthly events: it moves at most 31° in that time.
const lunarStep = 2

// phases returns the Moon's phases in [from, to), by longitude.
func (y *year) phases(from, to unit.UT1) ([]search.Passage[unit.UT1], error) {
	return search.Passages(func(t unit.UT1) unit.Angle {
		return y.longitude(place.Moon, t) - y.longitude(place.Sun, t)
	}, quarters, from, to, lunarStep)
}
