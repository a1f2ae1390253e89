package compute

import (
	"cmp"
	"math"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// risingLatitudes are those of the nautical almanacs, in degrees.
var risingLatitudes = []float64{
	72, 70, 68, 66, 64, 62, 60, 58, 56, 54, 52, 50, 45, 40, 35, 30, 20, 10, 0, -10, -20, -30, -35, -40, -45, -50, -52, -54, -56, -58, -60,
}

// An hourlyTrack is a body's subpoint at every hour. All the latitudes share it, and interpolate it linearly,
// which misplaces the Moon by 0.03′ at most.
type hourlyTrack struct {
	from  unit.UT1
	hours []trackPoint
}

// A trackPoint has a declination as its sine and cosine, and the sine of the horizontal parallax.
type trackPoint struct{ gha, sin, cos, parallax float64 }

func (y *year) hourlyTrack(body place.Body, from unit.UT1, days int) hourlyTrack {
	track := hourlyTrack{from, make([]trackPoint, days*hoursPerDay+1)}
	var gha unit.Angle // never wrapped, so that it can be interpolated
	for i := range track.hours {
		at := y.subpoint(body, from+unit.UT1(i)*oneHour)
		gha += (at.gha - gha).Signed()
		sin, cos := at.declination.SinCos()
		track.hours[i] = trackPoint{gha.Radians(), sin, cos, place.EarthRadius / at.distance}
	}
	return track
}

// above returns a function that is positive while the body's centre, or the point so many kilometres above it,
// is higher than an altitude, at a latitude on the meridian of Greenwich.
func (track hourlyTrack) above(latitude, altitude unit.Angle, radius float64) func(unit.UT1) float64 {
	sin, cos := latitude.SinCos()
	sinAltitude, cosAltitude := altitude.SinCos()
	lift := (1-place.Flattening*sin*sin)*cosAltitude*cosAltitude - radius/place.EarthRadius*cosAltitude
	return func(t unit.UT1) float64 {
		whole, share := math.Modf(float64(t-track.from) * hoursPerDay)
		a, b := &track.hours[int(whole)], &track.hours[int(whole)+1]
		between := func(a, b float64) float64 { return a + share*(b-a) }
		return sin*between(a.sin, b.sin) + cos*between(a.cos, b.cos)*math.Cos(between(a.gha, b.gha)) -
			sinAltitude - lift*between(a.parallax, b.parallax)
	}
}

// A horizonWatch is the crossings of one altitude at one latitude.
type horizonWatch struct {
	above func(unit.UT1) float64
	found crossings
}

// first returns a date's first rising or setting, or the reason why it has none.
func (w horizonWatch) first(d edition.Date, rising bool) (unit.UT1, edition.Reason) {
	from := greenwichMidnight(d) - halfMinute // a later event is printed as 0h
	within := w.found[w.found.firstFrom(from):w.found.firstFrom(from+1)]
	for _, crossing := range within {
		if crossing.Rising == rising {
			return crossing.At, ""
		}
	}
	switch {
	case len(within) > 0:
		return 0, edition.NoneToday
	case w.above(from) > 0:
		return 0, edition.StaysUp
	}
	return 0, edition.StaysDown
}

func (w horizonWatch) cell(c schema.Instant, d edition.Date, rising bool) schema.Cell {
	at, reason := w.first(d, rising)
	if reason != "" {
		return c.Absent(reason)
	}
	return c.Is(at)
}

// latitudeRisings gives the twilights, risings and settings of the daily pages.
func (y *year) latitudeRisings() (part, error) {
	const step = 4 * oneHour // an altitude turns twice a day, about twelve hours apart
	var err error
	watch := func(above func(unit.UT1) float64, first, end edition.Date) horizonWatch {
		found, fault := search.Roots(above, greenwichMidnight(first)-halfMinute, greenwichMidnight(end), step)
		err = cmp.Or(err, fault)
		return horizonWatch{above, found}
	}
	first, end := y.spreadSpan()
	from, days := greenwichMidnight(first-1), int(end-first)+3
	sun, moon := y.hourlyTrack(place.Sun, from, days), y.hourlyTrack(place.Moon, from, days)
	moons := make([]horizonWatch, len(risingLatitudes))
	for i, degrees := range risingLatitudes {
		moons[i] = watch(moon.above(unit.Degrees(degrees), -place.HorizonRefraction, place.MoonRadius), first, end+1)
	}
	c := schema.LatitudeRisings
	t := c.Draft()
	for _, d := range y.spreads() {
		for i, degrees := range risingLatitudes {
			latitude, middle := unit.Degrees(degrees), d+1
			cells := []schema.Cell{c.Date.Is(middle), c.Latitude.Is(latitude)}
			add := func(morning, evening schema.Instant, altitude unit.Angle, radius float64) {
				w := watch(sun.above(latitude, altitude, radius), middle, middle+1)
				cells = append(cells, w.cell(morning, middle, true), w.cell(evening, middle, false))
			}
			add(c.NauticalDawn, c.NauticalDusk, -nauticalDepression, 0)
			add(c.CivilDawn, c.CivilDusk, -civilDepression, 0)
			add(c.Sunrise, c.Sunset, -place.HorizonRefraction, place.SunRadius)
			for n := range c.Moonrise {
				day := d + edition.Date(n)
				cells = append(cells, moons[i].cell(c.Moonrise[n], day, true), moons[i].cell(c.Moonset[n], day, false))
			}
			t.Add(cells...)
		}
	}
	return partOf(t), err
}
