package compute

import (
	"time"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/unit"
)

// civilMidnight returns the first instant at which the legal date is d or later.
func (s *station) civilMidnight(d edition.Date) unit.UT1 {
	return ut1(clock.FirstReading(s.clock.Offsets, int64(d)*edition.Day))
}

// printedDay returns the span of the events that print on a date, their times being rounded to the
// minute. It is empty if the clock skipped the date.
func (s *station) printedDay(d edition.Date) (from, to unit.UT1) {
	shift := unit.UT1(s.clock.DayStart)/edition.Day - halfMinute
	return s.civilMidnight(d) + shift, s.civilMidnight(d+1) + shift
}

// civilDate returns the legal date at t.
func (s *station) civilDate(t unit.UT1) edition.Date {
	at := edition.Instant(t.UnixMilli())
	day, _ := civilReading(at, s.clock.Ahead(at))
	return day
}

// civilReading returns the date and the time of day, in milliseconds, of a clock that is so far ahead.
func civilReading(t edition.Instant, ahead int64) (edition.Date, int64) {
	local := t + edition.Instant(ahead)
	day := edition.NewDate(local.Time().Date())
	return day, int64(local) - int64(day)*edition.Day
}

func milliseconds(n int64) time.Duration { return time.Duration(n) * time.Millisecond }
