package compute

import (
	"slices"
	"time"

	"almanac/internal/schema"
	"almanac/internal/unit"
)

// countsToSixty are the arguments of a table of proportional parts: any count up to 60 is one of them or the sum of two.
func countsToSixty() []int { return append(slices.Collect(steps(1, 30, 1)), 40, 50, 60) }

// timeAndArc gives so many degrees, minutes and seconds of arc in time, so many hours, minutes and seconds
// in arc, and the same as decimal fractions.
func timeAndArc() *schema.Draft {
	c := schema.TimeAndArc
	t := c.Draft()
	for _, count := range countsToSixty() {
		n, inTime, inArc := float64(count), time.Duration(count)*4*time.Minute, unit.Angle(count)*unit.Hour
		withinDay := count <= hoursPerDay
		t.Add(c.Count.Is(count), c.Degrees.Is(inTime), c.ArcMinutes.Is(inTime/60), c.ArcSeconds.Is(inTime/3600),
			c.Hours.Is(inArc).If(withinDay), c.Minutes.Is(inArc/60), c.Seconds.Is(inArc/3600),
			c.HoursInDays.Is(n/24).If(withinDay), c.MinutesInDays.Is(n/24/60), c.MinutesInHours.Is(n/60), c.SecondsInHours.Is(n/3600))
	}
	return t
}

// siderealAndMean gives what so many hours, minutes and seconds of mean time gain as sidereal time, and the reverse lose.
// They are angles, to be printed as time, since a duration holds only milliseconds and would be rounded twice.
func siderealAndMean() *schema.Draft {
	c := schema.SiderealAndMean
	t := c.Draft()
	for _, count := range countsToSixty() {
		gain := unit.Angle(count) * unit.Hour * (unit.SiderealRate - 1)
		loss := gain / unit.SiderealRate
		withinDay := count <= hoursPerDay
		t.Add(c.Count.Is(count), c.HoursGain.Is(gain).If(withinDay), c.MinutesGain.Is(gain/60), c.SecondsGain.Is(gain/3600),
			c.HoursLoss.Is(loss).If(withinDay), c.MinutesLoss.Is(loss/60), c.SecondsLoss.Is(loss/3600))
	}
	return t
}
