package compute

import (
	"sort"
	"time"

	"almanac/edition"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// crossings are a body's passages through one altitude, rising and setting in turn.
// The Sun has at least two a year, even at a pole.
type crossings []search.Root[unit.UT1]

// during returns the crossings in [from, to), and whether the body is up at the start.
func (c crossings) during(from, to unit.UT1) (within crossings, up bool) {
	first, end := c.firstFrom(from), c.firstFrom(to)
	if first < len(c) {
		return c[first:end], !c[first].Rising
	}
	return nil, c[len(c)-1].Rising
}

func (c crossings) firstFrom(t unit.UT1) int {
	return sort.Search(len(c), func(i int) bool { return c[i].At >= t })
}

// whyNone says why a span lacks a rising or a setting, should it lack one.
func (c crossings) whyNone(from, to unit.UT1) edition.Reason {
	switch within, up := c.during(from, to); {
	case len(within) > 0:
		return edition.NoneToday
	case up:
		return edition.StaysUp
	default:
		return edition.StaysDown
	}
}

func (c crossings) timeAbove(from, to unit.UT1) time.Duration {
	within, up := c.during(from, to)
	var days unit.UT1
	for _, crossing := range within {
		if up {
			days += crossing.At - from
		}
		from, up = crossing.At, crossing.Rising
	}
	if up {
		days += to - from
	}
	return unit.Days(float64(days))
}
