package compute

import (
	"math"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/jovian"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

var (
	// An eclipse is visible with Jupiter this far above the horizon and the Sun as far below (Coimbra, 1849).
	satelliteAltitude = unit.Degrees(8)
	// Jupiter is within this of the Sun for 30 days either side of its conjunction, give or take one.
	satelliteGlare = unit.Degrees(22.5)
)

// usefulSatelliteError is the greatest error with which the times are still worth printing.
const usefulSatelliteError = 10 * time.Minute

func (y *year) jupiterSatellites() (part, error) {
	eclipses, err := y.jupiterEclipses()
	if err != nil {
		return part{}, err
	}
	positions, err := y.jupiterPositions()
	return partOf(eclipses, positions, y.jupiterMonths()), err
}

func (y *year) jupiterEclipses() (*schema.Draft, error) {
	c := schema.JupiterEclipses
	t := c.Draft()
	events, err := jovian.Eclipses(y.sky.TT(y.from), y.sky.TT(y.to))
	for _, e := range events {
		at := y.sky.UT1(e.At)
		t.Add(c.UT.Is(at), c.Satellite.Is(int(e.Satellite)), c.Event.Is(satelliteEvent(e)),
			c.View.Is(y.satelliteView(e.Hidden, at)), c.East.Is(e.East), c.North.Is(e.North))
	}
	return t, err
}

func satelliteEvent(e jovian.Event) string { return either(e.Emersion, "emersion", "immersion") }

// satelliteView says from where an event can be seen, or why from nowhere.
func (y *year) satelliteView(hidden bool, at unit.UT1) string {
	switch {
	case hidden:
		return "hidden"
	case y.jupiterInGlare(at):
		return "near_sun"
	case y.observer.Altitude(place.Jupiter, at) >= satelliteAltitude && y.observer.Altitude(place.Sun, at) <= -satelliteAltitude:
		return "site"
	default:
		return "elsewhere"
	}
}

func (y *year) jupiterInGlare(t unit.UT1) bool {
	return y.elongation(place.Jupiter, t) < satelliteGlare
}

// jupiterPositions says where to look for each satellite's eclipses, on three days of each month.
func (y *year) jupiterPositions() (*schema.Draft, error) {
	c := schema.JupiterPositions
	t := c.Draft()
	for _, d := range y.dates() {
		if day := d.Time().Day(); day%10 != 5 || y.jupiterInGlare(y.zeroHour(d)) {
			continue
		}
		for _, satellite := range jovian.Satellites() {
			events, err := jovian.Configuration(satellite, y.sky.TT(y.zeroHour(d)))
			if err != nil {
				return nil, err
			}
			for _, e := range events {
				t.Add(c.Date.Is(d), c.Satellite.Is(int(satellite)), c.Event.Is(satelliteEvent(e)), c.Hidden.Is(e.Hidden),
					c.Along.Is(math.Abs(e.East)), c.AlongSide.Is(either(e.East < 0, "west", "east")),
					c.Across.Is(math.Abs(e.North)), c.AcrossSide.Is(either(e.North < 0, "south", "north")))
			}
		}
	}
	return t, nil
}

// jupiterMonths says how finely each month's eclipses can be printed, and on which days the Sun forbids them.
func (y *year) jupiterMonths() *schema.Draft {
	c := schema.JupiterMonths
	t := c.Draft()
	for month := time.January; month <= time.December; month++ {
		first, end := y.date(month, 1), y.date(month+1, 1)
		precision, uncertainty := y.satellitePrecision(first, end)
		var inGlare []edition.Date
		for d := first; d < end; d++ {
			if y.jupiterInGlare(y.zeroHour(d) + 0.5) {
				inGlare = append(inGlare, d)
			}
		}
		glare, from, to := "none", first, first
		if n := len(inGlare); n > 0 {
			glare, from, to = either(n == int(end-first), "all", "part"), inGlare[0], inGlare[n-1]
		}
		t.Add(c.Date.Is(first), c.Precision.Is(precision), c.Error.Is(uncertainty),
			c.Glare.Is(glare), c.GlareFrom.Is(from).If(inGlare != nil), c.GlareTo.Is(to).If(inGlare != nil))
	}
	return t
}

// satellitePrecision returns the unit to which times are good between two dates, and their greatest error.
func (y *year) satellitePrecision(dates ...edition.Date) (precision string, worst time.Duration) {
	precision = "second"
	for _, d := range dates {
		for _, satellite := range jovian.Satellites() {
			uncertainty, fitted := jovian.Uncertainty(satellite, y.sky.TT(y.zeroHour(d)))
			if worst = max(worst, uncertainty); !fitted {
				precision = "minute"
			}
		}
	}
	if precision == "minute" {
		worst = worst.Truncate(time.Minute) + time.Minute
	}
	if worst > usefulSatelliteError {
		precision = "none"
	}
	return precision, worst
}
