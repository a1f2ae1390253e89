// Package deltat gives Delta T, the lead of Terrestrial Time over UT1.
//
// It is one smooth curve through three sources: the splines of Morrison, Stephenson, Hohenkerk and
// Zawilski (2021) before 1962, the IERS series since, and then a forecast that eases into the long-term
// parabola of Stephenson, Morrison and Hohenkerk (2016).
package deltat

import (
	"math"
	"sort"

	"almanac/internal/unit"
)

// A knot fixes the curve's value and slope; between two knots it is the cubic that fits both.
type knot struct {
	at      unit.UT1
	seconds float64
	perDay  float64
}

// Seconds returns TT − UT1 at t, from 1500 to 2800, and NaN outside those years.
func Seconds(t unit.UT1) float64 {
	i := len(knots) - 1 // the forecast is one cubic, and most editions lie in it
	if forecast := knots[i-1].at <= t && t < knots[i].at; !forecast {
		i = sort.Search(len(knots), func(i int) bool { return knots[i].at > t })
	}
	if i == 0 || i == len(knots) {
		return math.NaN()
	}
	a, b := &knots[i-1], &knots[i]
	days := float64(b.at - a.at)
	x, rise := float64(t-a.at)/days, b.seconds-a.seconds
	bow := (1-x)*(a.perDay*days-rise) - x*(b.perDay*days-rise)
	return a.seconds + x*(rise+(1-x)*bow)
}

// Observed reports whether the value at t rests on observations, and is not a forecast.
func Observed(t unit.UT1) bool { return t <= lastObserved }
