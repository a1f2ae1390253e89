package compute

import (
	"cmp"
	"math"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/atlas"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The Sun's altitudes below which a chart's sky is night, and its brighter stars are out.
const (
	chartNight = -12 * unit.Degree
	starsOut   = -9 * unit.Degree
)

// skyFrame places the year's equator and ecliptic among the fixed stars of the atlas.
func (y *year) skyFrame() (part, error) {
	c, middle := schema.SkyFrame, (y.begins+y.ends)/2
	axes := equinox.Equator(y.sky.TT(middle), equinox.Nutation{})
	return partOf(c.Draft().Add(c.UT.Is(middle), c.Obliquity.Is(equinox.MeanObliquity(y.sky.TT(middle))),
		c.PoleRightAscension.Is(axes.Z.Longitude()), c.PoleDeclination.Is(axes.Z.Latitude()),
		c.EquinoxRightAscension.Is(axes.X.Longitude()), c.EquinoxDeclination.Is(axes.X.Latitude()))), nil
}

// skyCharts says what each month's chart shows, but for the stars, which are the atlas's.
func (y *year) skyCharts() (part, error) {
	c := schema.SkyCharts
	charts, times, bodies, objects := c.Draft(), schema.SkyChartTimes.Draft(), schema.SkyChartBodies.Draft(), schema.SkyChartObjects.Draft()
	top := either(y.site.Latitude >= 0, "north", "south")
	if math.Abs(y.site.Latitude) == 90 {
		top = "pole"
	}
	for month := time.January; month <= time.December; month++ {
		d := y.date(month, 15)
		at := y.chartInstant(d)
		sun, horizon := y.observer.Altitude(place.Sun, at), y.horizonAxes(at)
		sky := either(sun < chartNight, "night", either(y.observer.Above(place.Sun, y.horizon, at) < 0, "twilight", "day"))
		charts.Add(c.Date.Is(d), c.UT.Is(at), c.SiderealTime.Is(y.observer.Sidereal(at, y.equinox)), c.Sky.Is(sky), c.Top.Is(top),
			c.ZenithRightAscension.Is(horizon.Z.Longitude()), c.ZenithDeclination.Is(horizon.Z.Latitude()),
			c.NorthRightAscension.Is(horizon.X.Longitude()), c.NorthDeclination.Is(horizon.X.Latitude()))
		for _, other := range y.sameSky(at) {
			times.Add(schema.SkyChartTimes.Date.Is(d), schema.SkyChartTimes.UT.Is(other))
		}
		y.chartBodies(bodies, d, at)
		chartObjects(objects, d, horizon)
	}
	return partOf(charts, times, bodies, objects), nil
}

// chartInstant chooses a whole hour of the clock, in the night that follows a date.
func (y *year) chartInstant(d edition.Date) unit.UT1 {
	const earliest, usual = 5, 2 // hours before the Sun's lower transit
	at := y.civilMidnight(d+1) - usual*oneHour
	toMidnight := (unit.Turn/2 - y.observer.HourAngle(place.Sun, at)).Signed().Hours()
	hours := int(math.Round(toMidnight))
	if hours < 0 || hours > earliest { // the clock is far from the site's own time
		at, hours = at+unit.UT1(hours-usual)*oneHour, usual
	}
	for ; hours > 0 && y.observer.Altitude(place.Sun, at) >= chartNight; hours-- {
		at += oneHour
	}
	return at
}

// horizonAxes returns the site's north, east and zenith in the ICRS.
func (y *year) horizonAxes(t unit.UT1) space.Axes {
	ofDate, sidereal := y.sky.OfDate(y.sky.TT(t)), y.observer.Sidereal(t, place.TrueEquinox)
	zenith := ofDate.Compose(space.Direction(sidereal, y.observer.Latitude))
	north := ofDate.Compose(space.Direction(sidereal, y.observer.Latitude+unit.Turn/4))
	return space.Axes{X: north, Y: north.Cross(zenith), Z: zenith}
}

// sameSky returns the dark instants at which the stars stand as they do at t, from the latest hour to the earliest.
func (y *year) sameSky(t unit.UT1) (others []unit.UT1) {
	const most = 8
	sidereal := y.observer.Sidereal(t, place.TrueEquinox)
	for half := range 24 {
		midnight := y.civilMidnight(y.date(time.Month(1+half/2), 1+14*(half%2)))
		other := midnight + unit.UT1((sidereal-y.observer.Sidereal(midnight, place.TrueEquinox)).Positive()/unit.Turn/unit.SiderealRate)
		if math.Abs(float64(other-t)) > 2 && y.observer.Altitude(place.Sun, other) < starsOut {
			others = append(others, other)
		}
	}
	// The stars return each year, so December's dates serve January's chart.
	since := func(other unit.UT1) float64 { return math.Remainder(float64(other-t), unit.DaysPerYear) }
	slices.SortFunc(others, func(a, b unit.UT1) int { return cmp.Compare(math.Abs(since(a)), math.Abs(since(b))) })
	others = others[:min(len(others), most)]
	slices.SortFunc(others, func(a, b unit.UT1) int { return cmp.Compare(since(a), since(b)) })
	return others
}

func (y *year) chartBodies(t *schema.Draft, d edition.Date, at unit.UT1) {
	c, tt := schema.SkyChartBodies, y.sky.TT(at)
	for body := range place.Earth {
		seen, magnitude := y.observer.Horizontal(body, at), c.Magnitude.Absent(edition.NotApplicable)
		if body > place.Moon {
			magnitude = c.Magnitude.Is(body.Magnitude(tt))
		}
		t.Add(c.Date.Is(d), c.Body.Is(body.String()), c.Altitude.Is(seen.Latitude()), c.Azimuth.Is(seen.Longitude()),
			magnitude, c.Constellation.Is(constellation.Of(body, tt)))
	}
}

func chartObjects(t *schema.Draft, d edition.Date, horizon space.Axes) {
	const most, mostTogether, faintest, lowest = 8, 2, 7, 20 * unit.Degree
	c, all := schema.SkyChartObjects, slices.Concat(atlas.Messier(), atlas.Showpieces())
	slices.SortStableFunc(all, func(a, b atlas.Object) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	first, together := t.Len(), map[string]int{}
	for _, o := range all {
		direction := constellation.Direction(o.Place)
		seen := horizon.Resolve(direction)
		if t.Len()-first == most || o.Magnitude > faintest || seen.Latitude() < lowest {
			continue
		}
		in := constellation.At(direction)
		if together[in]++; together[in] <= mostTogether {
			t.Add(c.Date.Is(d), c.Object.Is(o.Label()), c.Kind.Is(o.Kind), c.Magnitude.Is(o.Magnitude),
				c.Altitude.Is(seen.Latitude()), c.Azimuth.Is(seen.Longitude()), c.Constellation.Is(in))
		}
	}
}
