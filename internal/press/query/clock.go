package query

import (
	"almanac/edition"
	"almanac/internal/unit"
)

// A Clock says in which time a block prints its instants.
type Clock int

// The clocks.
const (
	legalClock   Clock = iota // the site's or the place's, with its reckoning of days
	civilClock                // the same, but days always start at midnight
	tabularClock              // as the tables of positions step: no summer time
	universalClock
)

// Clocks are the clocks by the name that a template gives.
var Clocks = map[string]Clock{"legal": legalClock, "civil": civilClock, "tabular": tabularClock, "ut": universalClock}

// InClock returns s in the clock that a template names, if it names one.
func (s Scope) InClock(name string) Scope {
	if name != "" {
		s.clock = Choose(s, "the clock", name, Clocks)
	}
	return s
}

// CivilTag stands for an instant of the civil clock that a drawing shows without printing it.
func (s Scope) CivilTag(t edition.Instant) *Tag {
	clock := s.legal()
	return &Tag{Cell: Literal(edition.KindInstant, edition.Value{N: int64(t)}, ""), clock: civilClock, legal: clock, Marked: clock.Ahead(t) != clock.Tabular}
}

// Offset returns how far the scope's clock is ahead of UT at t, in milliseconds.
func (s Scope) Offset(t edition.Instant) int64 {
	switch s.clock {
	case universalClock:
		return 0
	case tabularClock:
		return s.legal().Tabular
	default:
		return s.legal().Ahead(t)
	}
}

// Shift returns what is added to t to give the printed date and time.
func (s Scope) Shift(t edition.Instant) int64 {
	if s.clock == civilClock || s.clock == universalClock {
		return s.Offset(t)
	}
	return s.Offset(t) - s.legal().DayStart
}

// rounded returns the instant that t is printed as. Its offset is the one to use: at the eve of a change of the
// clock, t's own would give a time or a date that never was.
func (s Scope) rounded(t edition.Instant, step int64) edition.Instant {
	shift := s.Shift(t)
	return edition.Instant(unit.FloorDiv(int64(t)+shift+step/2, step)*step - shift)
}

// DateOf returns the date of t once it is rounded to step: 23:59:58 is printed 0:00, on the next day.
func (s Scope) DateOf(t edition.Instant, step int64) edition.Date {
	rounded := unit.FloorDiv(int64(t)+s.Shift(s.rounded(t, step))+step/2, step) * step
	return edition.Date(unit.FloorDiv(rounded, edition.Day))
}

// step returns what the block rounds a column of instants to, where it prints their time; else a minute.
func (s Scope) step(column string) int64 {
	for level := s.citations; level != nil; level = level.outer {
		for _, c := range level.own {
			if c.Name != column {
				continue
			}
			if format, _ := s.figureFormat(c.Format, edition.KindInstant); format != nil {
				return format.Step()
			}
		}
	}
	return edition.Minute
}

// offsetCell writes an offset from UT with no more fields than it needs, and 0 as nothing.
func offsetCell(ahead int64) Cell {
	format := "+h m s"
	switch {
	case ahead == 0:
		return nothing()
	case ahead%edition.Hour == 0:
		format = "+h"
	case ahead%edition.Minute == 0:
		format = "+h m"
	}
	return Literal(edition.KindDuration, edition.Value{N: ahead}, format)
}
