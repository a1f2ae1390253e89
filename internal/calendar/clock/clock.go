// Package clock turns the name of a clock into its offsets through a year.
package clock

import (
	"fmt"
	"math"
	"time"

	"almanac/edition"
)

// margin is how far past either end of the year the offsets are listed, for the events that straddle it.
const margin = 40 * edition.Day

// Resolve returns the clock of an edition. A fault of the spec is an *edition.SpecError.
//
// With the astronomical day, Begins and Ends are noons.
func Resolve(spec edition.Spec) (edition.Clock, error) {
	r, err := parse(spec.Time.Clock, spec.Site.Longitude, spec.Time.Zones)
	if err != nil {
		return edition.Clock{}, err
	}
	var c edition.Clock
	if spec.Time.Astronomical {
		c.DayStart = 12 * edition.Hour
	}
	first, next := newYear(spec.Year), newYear(spec.Year+1)
	from, to := edition.Instant(first-margin), edition.Instant(next+margin)
	switch {
	case r.zone == nil:
		c.Offsets = fixedOffsets(r.ahead, spec.Time.Summer, from, to)
	case len(spec.Time.Summer) == 0:
		c.Offsets = zoneOffsets(r.zone, from, to)
	default:
		return edition.Clock{}, &edition.SpecError{Key: "time.summer", Cause: r.name + " has its own summer time",
			Hint: "leave summer out, or give the clock as a fixed offset such as +01:00"}
	}
	c.Begins = FirstReading(c.Offsets, first+c.DayStart)
	c.Ends = FirstReading(c.Offsets, next+c.DayStart)

	least, greatest := Extremes(c)
	if spec.Time.Astronomical && least != greatest {
		return edition.Clock{}, &edition.SpecError{Key: "time.day",
			Cause: fmt.Sprintf("the astronomical day needs a clock with one offset, but in %d this one has %s and %s",
				spec.Year, offsetName(least), offsetName(greatest)),
			Hint: fmt.Sprintf("use the clock ut, local-mean or %s without summer time, or the civil day", offsetName(least))}
	}
	c.Tabular = least
	return c, nil
}

// newYear returns the reading of any clock at the start of a year, in milliseconds.
func newYear(year int) int64 { return int64(edition.NewDate(year, time.January, 1)) * edition.Day }

// meanTime returns how far the mean time of a longitude, in degrees east, is ahead of Greenwich.
func meanTime(longitude float64) int64 { return int64(math.Round(longitude / 360 * edition.Day)) }

// fixedOffsets lists the offsets of a clock that goes an hour forward and back at each of changes in turn.
func fixedOffsets(standard int64, changes []edition.Instant, from, to edition.Instant) []edition.Offset {
	offsets := []edition.Offset{{From: from, Ahead: standard}}
	for i, change := range changes {
		ahead := standard
		if i%2 == 0 {
			ahead += edition.Hour
		}
		if change <= from {
			offsets[0].Ahead = ahead
		} else if change < to {
			offsets = append(offsets, edition.Offset{From: change, Ahead: ahead})
		}
	}
	return offsets
}

// FirstReading returns the first instant at which the clock shows reading, or jumps past it.
func FirstReading(offsets []edition.Offset, reading int64) edition.Instant {
	var t edition.Instant
	for i, offset := range offsets {
		t = max(offset.From, edition.Instant(reading-offset.Ahead))
		if i+1 < len(offsets) && t < offsets[i+1].From {
			break
		}
	}
	return t
}

// Extremes returns the least and the greatest offset within the year.
func Extremes(c edition.Clock) (least, greatest int64) {
	least = c.Ahead(c.Begins)
	greatest = least
	for _, offset := range c.Offsets {
		if c.Begins < offset.From && offset.From < c.Ends {
			least, greatest = min(least, offset.Ahead), max(greatest, offset.Ahead)
		}
	}
	return least, greatest
}
