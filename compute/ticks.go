package compute

import (
	"math"

	"almanac/edition"
	"almanac/internal/unit"
)

const (
	hoursPerDay = 24
	oneHour     = 1.0 / hoursPerDay // days
	halfMinute  = 30.0 / unit.SecondsPerDay
)

// A tick is an instant at which a table of positions has a row.
type tick struct {
	ut   unit.UT1
	date edition.Date
	hour int
}

// ticks steps evenly through the year from 0h of 1 January. Where a clock crossed the date line,
// its year can outlast the calendar's at the tabular offset; the ticks then cover both.
func (y *year) ticks(hours int) []tick {
	first, end := y.date(1, 1), y.date(13, 1)
	origin, step := y.clock.ZeroHour(first), edition.Instant(hours*edition.Hour)
	at := origin
	for at-step >= y.clock.Begins {
		at -= step
	}
	ticks := make([]tick, 0, int(end-first)*hoursPerDay/hours+2)
	for ; at < max(y.clock.ZeroHour(end), y.clock.Ends); at += step {
		date := first + edition.Date(math.Floor(float64(at-origin)/edition.Day))
		ticks = append(ticks, tick{ut1(at), date, int((at - y.clock.ZeroHour(date)) / edition.Hour)})
	}
	return ticks
}

// closedTicks adds to the ticks the first of the next year, without which the last interval could not be interpolated.
func (y *year) closedTicks(hours int) []tick {
	ticks := y.ticks(hours)
	last := ticks[len(ticks)-1]
	date, hour := last.date+edition.Date((last.hour+hours)/hoursPerDay), (last.hour+hours)%hoursPerDay
	return append(ticks, tick{ut1(y.clock.ZeroHour(date) + edition.Instant(hour*edition.Hour)), date, hour})
}
