package compute

import (
	"math"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

const (
	spreadDays = 3
	aries      = "aries"
	// moonHourly is the least that the Moon's hour angle gains in an hour, so that its v is never negative.
	moonHourly = 14*unit.Degree + 19*unit.ArcMinute
)

var nauticalPlanets = []place.Body{place.Venus, place.Mars, place.Jupiter, place.Saturn}

// greenwichMidnight returns the start of a date in the nautical book, which keeps UT1 whatever the edition's clock.
func greenwichMidnight(d edition.Date) unit.UT1 { return ut1(edition.Instant(d * edition.Day)) }

// spreads returns the first day of each pair of daily pages. The last pair reaches into the next year.
func (y *year) spreads() (firsts []edition.Date) {
	for d := y.date(time.January, 1); d <= y.date(time.December, 32); d += spreadDays {
		firsts = append(firsts, d)
	}
	return firsts
}

// spreadSpan returns the first day of the daily pages, and the day after their last.
func (y *year) spreadSpan() (first, end edition.Date) {
	firsts := y.spreads()
	return firsts[0], firsts[len(firsts)-1] + spreadDays
}

// A subpoint is where on the Earth a body stands overhead.
type subpoint struct {
	gha, declination unit.Angle
	distance         float64 // km
}

func (y *year) subpoint(target place.Target, t unit.UT1) subpoint {
	return y.subpointAt(target, y.sky.TT(t), y.sky.Sidereal(t, place.TrueEquinox))
}

func (y *year) subpointAt(target place.Target, tt unit.TT, sidereal unit.Angle) subpoint {
	at := y.sky.Apparent(target, tt)
	return subpoint{sidereal - at.Longitude(), at.Latitude(), at.Length()}
}

// nauticalHours is the hourly columns of the daily pages.
func (y *year) nauticalHours() (part, error) {
	c, h := schema.Nautical, schema.NauticalHours
	places, hours := c.Draft(), h.Draft()
	bodies := append([]place.Body{place.Sun, place.Moon}, nauticalPlanets...)
	first, end := y.spreadSpan()
	// A clock ahead of Greenwich begins its year before the pages do.
	early := max(0, int(math.Ceil(float64(greenwichMidnight(first)-y.begins)*hoursPerDay-1e-6)))
	for n := -early; n < int(end-first)*hoursPerDay; n++ {
		ut := ut1(edition.Instant(first*edition.Day) + edition.Instant(n)*edition.Hour)
		tt, sidereal := y.sky.TT(ut), y.sky.Sidereal(ut, place.TrueEquinox)
		places.Add(c.UT.Is(ut), c.Body.Is(aries), c.GHA.Is(sidereal), c.Declination.Is(0))
		for _, body := range bodies {
			now := y.subpointAt(body, tt, sidereal)
			places.Add(c.UT.Is(ut), c.Body.Is(body.String()), c.GHA.Is(now.gha), c.Declination.Is(now.declination))
			if body == place.Moon && n >= 0 {
				next := y.subpoint(body, ut+oneHour)
				hours.Add(h.UT.Is(ut), h.Date.Is(first+edition.Date(n/hoursPerDay)), h.Hour.Is(n%hoursPerDay),
					h.V.Is((next.gha - now.gha - moonHourly).Signed()), h.D.Is(next.declination-now.declination),
					h.Parallax.Is(place.Parallax(now.distance)))
			}
		}
	}
	return partOf(places, hours), nil
}

// nauticalSpreads is what the daily pages give once in three days.
func (y *year) nauticalSpreads() (part, error) {
	s, b, c := schema.NauticalSpreads, schema.NauticalBodies, schema.NauticalStars
	spreads, bodies, stars := s.Draft(), b.Draft(), c.Draft()
	greenwich, navigational := y.sky.Observer(0, 0, 0), place.NavigationalStars()
	for _, first := range y.spreads() {
		spreads.Add(s.Date.Is(first), s.Second.Is(first+1), s.Third.Is(first+2), s.Fourth.Is(first+3))
		midnight := greenwichMidnight(first + 1)
		noon := midnight + 0.5
		tt := y.sky.TT(noon)
		toGo := (-y.sky.Sidereal(midnight, place.TrueEquinox)).Positive()
		const none = edition.NotApplicable
		bodies.Add(b.UT.Is(noon), b.Body.Is(aries), b.Transit.Is(midnight+unit.UT1(toGo/unit.Turn/unit.SiderealRate)),
			b.V.Absent(none), b.D.Absent(none), b.SHA.Absent(none), b.Magnitude.Absent(none), b.Parallax.Absent(none), b.Semidiameter.Absent(none))
		for _, body := range append([]place.Body{place.Sun}, nauticalPlanets...) {
			transits, err := greenwich.Transits(body, midnight, midnight+1.1)
			if err != nil {
				return part{}, err
			}
			magnitude := b.Magnitude.Absent(none)
			if body != place.Sun {
				magnitude = b.Magnitude.Is(body.Magnitude(tt))
			}
			before, at, after := y.subpoint(body, noon-oneHour/2), y.subpointAt(body, tt, 0), y.subpoint(body, noon+oneHour/2)
			bodies.Add(b.UT.Is(noon), b.Body.Is(body.String()), b.Transit.Is(transits[0]), magnitude, b.SHA.Is(at.gha),
				b.V.Is((after.gha - before.gha - unit.Hour).Signed()), b.D.Is(after.declination-before.declination),
				b.Parallax.Is(place.Parallax(at.distance)), b.Semidiameter.Is(body.Semidiameter(at.distance)))
		}
		for _, star := range navigational {
			at := y.subpointAt(star, tt, 0)
			stars.Add(c.UT.Is(noon), c.Body.Is(star.ID), c.SHA.Is(at.gha), c.Declination.Is(at.declination))
		}
	}
	days, err := y.nauticalDays(greenwich)
	return partOf(spreads, bodies, stars, days, y.nauticalStarList()), err
}

func (y *year) nauticalStarList() *schema.Draft {
	c := schema.NauticalStarList
	t := c.Draft()
	for i, star := range place.NavigationalStars() {
		at := star.Mean(y.newYearsDay())
		t.Add(c.Star.Is(star.ID), c.Number.Is(i+1).If(star.ID != "polaris"), c.Side.Is(either(at.Z >= 0, "north", "south")),
			c.Magnitude.Is(star.Magnitude), c.SHA.Is(-at.Longitude()), c.Declination.Is(at.Latitude()))
	}
	return t
}

func (y *year) nauticalDays(greenwich *place.Observer) (*schema.Draft, error) {
	first, end := y.spreadSpan()
	phases, err := y.phases(greenwichMidnight(first)-longestLunation, greenwichMidnight(end))
	if err != nil {
		return nil, err
	}
	c, antipodes := schema.NauticalDays, y.sky.Observer(0, unit.Turn/2, 0)
	t := c.Draft()
	for d := first; d < end; d++ {
		midnight := greenwichMidnight(d)
		noon := midnight + 0.5
		transit := func(column schema.Instant, from *place.Observer, body place.Body) schema.Cell {
			found, fault := from.Transits(body, midnight-halfMinute, midnight+1-halfMinute)
			if fault != nil {
				err = fault
			}
			if len(found) == 0 {
				return column.Absent(edition.NoneToday)
			}
			return column.Is(found[0])
		}
		// The mean Sun is on the meridian at noon, and 180° from it at midnight.
		equation := func(t unit.UT1, mean unit.Angle) time.Duration {
			return unit.Days(float64((greenwich.HourAngle(place.Sun, t) - mean).Signed() / unit.Turn))
		}
		var born unit.UT1
		for _, phase := range phases {
			if phase.Mark == newMoon && phase.At <= noon {
				born = phase.At
			}
		}
		t.Add(c.Date.Is(d), c.Equation[0].Is(equation(midnight, unit.Turn/2)), c.Equation[1].Is(equation(noon, 0)),
			transit(c.SunTransit, greenwich, place.Sun), transit(c.MoonTransit, greenwich, place.Moon), transit(c.MoonLowerTransit, antipodes, place.Moon),
			c.MoonSemidiameter.Is(place.Moon.Semidiameter(y.subpoint(place.Moon, noon).distance)),
			c.MoonAge.Is(float64(noon-born)), c.MoonLit.Is(place.Moon.Illuminated(y.sky.TT(noon))))
	}
	return t, err
}
