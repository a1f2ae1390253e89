package compute

import (
	"math"
	"slices"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/unit"
)

// nauticalTables are those that follow the daily pages.
func (y *year) nauticalTables() (part, error) {
	return partOf(increments(), altitudeCorrections(), weatherCorrections(), y.polaris(), arcInTime(), risingsByLatitude(), risingsByLongitude()), nil
}

func increments() *schema.Draft {
	c := schema.Increments
	t := c.Draft()
	for minute := range 60 {
		for second := range steps(0, 60, 1) {
			hours := unit.Angle(60*minute+second) / 3600
			cells := []schema.Cell{c.Minute.Is(minute), c.Second.Is(second), c.Sheet.Is(minute / 2), c.Fraction.Is(float64(hours)),
				c.Sun.Is(hours * unit.Hour), c.Aries.Is(hours * siderealMotion), c.Moon.Is(hours * moonHourly)}
			for i, column := range c.Rate {
				rate := arcMinutesOf(column) + unit.Angle(second)*unit.ArcMinute/10
				cells = append(cells, column.Is(rate), c.Correction[i].Is(rate*(unit.Angle(minute)+0.5)/60))
			}
			t.Add(cells...)
		}
	}
	return t
}

// dips is a chapter to itself, since the classical book prints it too.
func (y *year) dips() (part, error) {
	const foot, milesToTheHorizon = 0.3048, 2.08 // metres; nautical miles for the square root of each metre
	c := schema.Dips
	t := c.Draft()
	for _, decimetres := range slices.Concat(slices.Collect(steps(10, 95, 5)), slices.Collect(steps(100, 290, 10)), slices.Collect(steps(300, 720, 20))) {
		height := float64(decimetres) / 10
		t.Add(c.Height.Is(height), c.Feet.Is(height/foot), c.Dip.Is(place.Dip(height)), c.Distance.Is(milesToTheHorizon*math.Sqrt(height)))
	}
	return partOf(t), nil
}

func altitudeCorrections() *schema.Draft {
	const usualParallax, moonRatio = 57 * unit.ArcMinute, place.MoonRadius / place.EarthRadius
	c := schema.AltitudeCorrections
	t := c.Draft()
	for arcMinutes := 0; arcMinutes <= 90*60; arcMinutes += min(60, refractionStep(arcMinutes/60)) {
		apparent := unit.Angle(arcMinutes) * unit.ArcMinute
		lift := refraction.Standard.At(apparent)
		cos := (apparent - lift).Cos()
		// The line of sight to a limb passes the Earth's centre and the Moon's at known distances, so on a sphere this is exact.
		limb := func(factor float64) unit.Angle { return unit.Asin(usualParallax.Sin()*factor) - lift }
		t.Add(c.Altitude.Is(apparent), c.Star.Is(-lift), c.Sun.Is(place.Parallax(place.AU)*unit.Angle(cos)-lift), c.Cosine.Is(cos),
			c.Lower.Is(limb(cos+moonRatio)), c.LowerFactor.Is(cos+moonRatio), c.Upper.Is(limb(cos-moonRatio)), c.UpperFactor.Is(cos-moonRatio))
	}
	return t
}

func weatherCorrections() *schema.Draft {
	c, standard := schema.WeatherCorrections, refraction.Standard
	t := c.Draft()
	for _, degrees := range []float64{0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 70, 90} {
		altitude := unit.Degrees(degrees)
		cells, mean := []schema.Cell{c.Altitude.Is(altitude)}, standard.At(altitude)
		add := func(column schema.Angle, pressure, temperature float64) {
			cells = append(cells, column.Is(mean-refraction.Air{Pressure: pressure, Temperature: temperature}.At(altitude)))
		}
		for _, column := range c.Frost {
			add(column, standard.Pressure, -float64(column.Argument()))
		}
		for _, column := range c.Warmth {
			add(column, standard.Pressure, float64(column.Argument()))
		}
		for _, column := range c.Pressure {
			add(column, float64(column.Argument()), standard.Temperature)
		}
		t.Add(cells...)
	}
	return t
}

// polaris parts the latitude less the altitude, −p cos t + ½ p sin p sin² t tan φ, into a term for the year's mean
// place, a term for the latitude, and one for the month's place.
func (y *year) polaris() *schema.Draft {
	c, star := schema.Polaris, place.StarNamed("polaris")
	var months []subpoint
	for month := time.January; month <= time.December; month++ {
		months = append(months, y.subpointAt(star, y.sky.TT(greenwichMidnight(y.date(month, 16))), 0))
	}
	middle := star.Mean(y.sky.TT(greenwichMidnight(y.date(time.July, 2))))
	mean := subpoint{gha: -middle.Longitude(), declination: middle.Latitude()}
	firstTerm := func(at subpoint, aries unit.Angle) unit.Angle {
		return (at.declination - unit.Turn/4) * unit.Angle((aries + at.gha).Cos())
	}
	t := c.Draft()
	for aries := range degreeSteps(0, 350, 10) {
		cells, centre := []schema.Cell{c.Aries.Is(aries)}, aries+5*unit.Degree
		for _, column := range c.A0 {
			cells = append(cells, column.Is(firstTerm(mean, aries+unit.Degrees(float64(column.Argument())))))
		}
		p := unit.Turn/4 - mean.declination
		sin, cos := (centre + mean.gha).SinCos()
		for i, column := range c.A1 {
			latitude := unit.Degrees(float64(column.Argument()))
			cells = append(cells, column.Is(p/2*unit.Angle(p.Sin()*sin*sin*latitude.Tan())),
				c.Azimuth[i].Is(unit.Atan2(-sin, latitude.Cos()/p.Tan()-latitude.Sin()*cos)))
		}
		for i, column := range c.A2 {
			cells = append(cells, column.Is(firstTerm(months[i], centre)-firstTerm(mean, centre)))
		}
		t.Add(cells...)
	}
	return t
}

func arcInTime() *schema.Draft {
	c := schema.ArcInTime
	t := c.Draft()
	for count := range 60 {
		cells := []schema.Cell{c.Count.Is(count), c.ArcMinutes.Is(time.Duration(count) * 4 * time.Second)}
		for _, column := range c.Degrees {
			cells = append(cells, column.Is(time.Duration(count+column.Argument())*4*time.Minute))
		}
		t.Add(cells...)
	}
	return t
}

// sharesOf returns the cells of columns that are headed by a count of minutes, each with a share of its own.
func sharesOf(columns []schema.Minutes, share float64) (cells []schema.Cell) {
	for _, column := range columns {
		cells = append(cells, column.Is(unit.Seconds(60*share*float64(column.Argument()))))
	}
	return cells
}

func risingsByLatitude() *schema.Draft {
	const parts = 20
	c := schema.RisingsByLatitude
	t := c.Draft()
	for step := range steps(1, parts, 1) {
		share := float64(step) / parts
		cells := append(sharesOf(c.Correction, share), c.Step.Is(step))
		for _, column := range c.Excess {
			cells = append(cells, column.Is(unit.Degrees(share*float64(column.Argument()))))
		}
		t.Add(cells...)
	}
	return t
}

func risingsByLongitude() *schema.Draft {
	c := schema.RisingsByLongitude
	t := c.Draft()
	for longitude := range degreeSteps(10, 180, 10) {
		t.Add(append(sharesOf(c.Correction, float64(longitude/unit.Turn)), c.Longitude.Is(longitude))...)
	}
	return t
}
