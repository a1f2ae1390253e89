package unit

import (
	"math"
	"time"
)

// TT is Terrestrial Time, the argument of the ephemeris, in days from noon of 1 January 2000 (JD 2451545.0).
// Over the almanac's span a float64 resolves 3 µs.
type TT float64

// UT1 counts the same days by the Earth's rotation, and stands in for UTC. Only Delta T turns it into TT.
type UT1 float64

// Lengths of time, for arithmetic on TT and UT1.
const (
	SecondsPerDay  = 86400
	DaysPerYear    = 365.25 // Julian
	DaysPerCentury = 36525
)

// SiderealRate is the length of the mean solar day in sidereal days.
const SiderealRate = 1.00273790935

const (
	millisecondsPerDay = 1000 * SecondsPerDay
	epochUnixMilli     = 946728000000
)

// Centuries returns the Julian centuries since J2000.0.
func (t TT) Centuries() float64 { return float64(t) / DaysPerCentury }

// UT1FromUnixMilli returns the instant ms milliseconds after the start of 1970.
func UT1FromUnixMilli(ms int64) UT1 { return UT1(ms-epochUnixMilli) / millisecondsPerDay }

// UT1FromTime reads t's Universal Time as UT1, to the millisecond.
func UT1FromTime(t time.Time) UT1 { return UT1FromUnixMilli(t.UnixMilli()) }

// UnixMilli returns the nearest count of milliseconds since the start of 1970.
func (t UT1) UnixMilli() int64 {
	return int64(math.Round(float64(t)*millisecondsPerDay)) + epochUnixMilli
}

// Time returns t in the Gregorian calendar, to the millisecond.
func (t UT1) Time() time.Time { return time.UnixMilli(t.UnixMilli()).UTC() }

// Days returns the duration of so many days, up to 292 years.
func Days(days float64) time.Duration { return Seconds(days * SecondsPerDay) }

// Seconds returns the duration of so many seconds.
func Seconds(seconds float64) time.Duration {
	return time.Duration(math.Round(seconds * float64(time.Second)))
}
