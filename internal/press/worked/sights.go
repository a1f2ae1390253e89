package worked

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// nautical returns an example of the nautical book.
func nautical(work func(worksheet), more ...*schema.Table) Example {
	return example(func(w worksheet) { work(w.atSea()) }, append(more,
		schema.Nautical.Table, schema.NauticalHours.Table, schema.NauticalBodies.Table, schema.NauticalStars.Table, schema.NauticalStarList.Table,
		schema.NauticalDays.Table, schema.LatitudeRisings.Table, schema.Increments.Table, schema.Dips.Table, schema.AltitudeCorrections.Table)...)
}

// longitudeInTime is what the ship adds to its mean time to have UT, to the minute.
var longitudeInTime = edition.Instant(math.Round(-60*reckoned.longitude.Hours())) * edition.Minute

func (w worksheet) sailingDay() edition.Date {
	return edition.NewDate(w.Edition.Spec.Year, exampleMonth, exampleDay)
}

// atThirtyNorth notes the time of one of the Sun's events on the middle day of a date's pages, and returns it for the ship.
func (w worksheet) atThirtyNorth(d edition.Date, event schema.Instant) edition.Instant {
	c := schema.LatitudeRisings
	rows := w.spreadOf(d).Rows(query.From(c.Table))
	var r query.Row
	if i := slices.IndexFunc(rows, func(r query.Row) bool { return math.Round(c.Latitude.Of(r).Degrees()) == 30 }); i >= 0 {
		r = rows[i]
	}
	return w.carried(r, event)
}

// carried notes a time at Greenwich, which is the ship's mean time too, and returns the ship's UT.
func (w worksheet) carried(r query.Row, event schema.Instant) edition.Instant {
	at := edition.Instant(w.copy("local", r, event, "h m")) + longitudeInTime
	w.values["in_time"] = query.Literal(edition.KindDuration, edition.Value{N: int64(longitudeInTime)}, "+h m")
	return at
}

// dusk returns a time for stars, soon after civil twilight ends.
func (w worksheet) dusk(d edition.Date) edition.Instant {
	return w.scrap().atThirtyNorth(d, schema.LatitudeRisings.CivilDusk) + 4*edition.Minute + 38*edition.Second
}

func wellPlaced(altitude unit.Angle) bool {
	return 20*unit.Degree < altitude && altitude < 68*unit.Degree
}

// suits reports whether the body of a sight is well placed for the ship.
func (w worksheet) suits(s sight) bool {
	altitude, _ := w.seen(s)
	return wellPlaced(altitude)
}

func sunSight(w worksheet) { w.reduce(sight{"sun", "lower", onDate(w.sailingDay(), 11, 47, 23)}) }

// moonSight takes the Moon by day, when the horizon is sure.
func moonSight(w worksheet) {
	const lunation = 30
	days := schema.NauticalDays
	for d := w.sailingDay(); d < w.sailingDay()+lunation && !w.Failed(); d++ {
		lit := days.MoonLit.Of(w.Days(d, 1).First(query.From(days.Table)))
		for hour := 10; hour < 19 && 0.35 < lit && lit < 0.85; hour++ {
			if s := (sight{body: "moon", at: onDate(d, hour, 38, 52)}); w.suits(s) {
				w.reduce(w.atLitLimb(s))
				return
			}
		}
	}
	w.Fail(diag.Errorf("the Moon is never well placed for this example"))
}

// atLitLimb returns a sight of the Moon with the limb that the Sun lights.
func (w worksheet) atLitLimb(moon sight) sight {
	altitude, azimuth := w.seen(moon)
	sunAltitude, sunAzimuth := w.seen(sight{body: "sun", at: moon.at})
	moon.limb = litLimb(altitude, sunAltitude, sunAzimuth-azimuth)
	return moon
}

// litLimb says whether the way from the Moon to the Sun leads up or down.
func litLimb(moon, sun, azimuthApart unit.Angle) string {
	if sun.Sin()*moon.Cos() > sun.Cos()*moon.Sin()*azimuthApart.Cos() {
		return "upper"
	}
	return "lower"
}

// planetSight takes the first planet that an evening offers.
func planetSight(w worksheet) {
	const step, longest = 12, 290 // days
	for d := w.sailingDay(); d < w.sailingDay()+longest && !w.Failed(); d += step {
		for _, planet := range []string{"venus", "mars", "jupiter", "saturn"} {
			if s := (sight{body: planet, at: w.dusk(d) - 209*edition.Second}); w.suits(s) {
				w.reduce(s)
				return
			}
		}
	}
	w.Fail(diag.Errorf("no planet is ever well placed for this example"))
}

// roundOfStars returns the brightest star that is well placed at dusk, and two that lie a third of the horizon from it.
func (w worksheet) roundOfStars() []sight {
	const between = edition.Minute + 47*edition.Second
	type star struct {
		sight
		azimuth unit.Angle
	}
	c, dusk := schema.NauticalStarList, w.dusk(w.sailingDay())
	rows := w.Rows(query.From(c.Table).Without(c.Star, "polaris"))
	slices.SortStableFunc(rows, func(a, b query.Row) int { return cmp.Compare(c.Magnitude.Of(a), c.Magnitude.Of(b)) })
	scrap := w.scrap()
	scrap.subpoint(sight{body: "polaris", at: dusk})
	aries := scrap.angle("aries")
	var up []star
	for _, r := range rows {
		if altitude, azimuth := horizontal(actual.latitude, c.Declination.Of(r), aries+c.SHA.Of(r)+actual.longitude); wellPlaced(altitude) {
			up = append(up, star{sight{body: c.Star.Of(r)}, azimuth})
		}
	}
	if len(up) < 3 {
		w.Fail(diag.Errorf("too few stars are up for this example"))
		return nil
	}
	var round []sight
	for i := range 3 {
		off := func(s star) unit.Angle { return (s.azimuth - up[0].azimuth - unit.Angle(i)*unit.Turn/3).Signed().Abs() }
		best := slices.MinFunc(up, func(a, b star) int { return cmp.Compare(off(a), off(b)) })
		round = append(round, sight{body: best.body, at: dusk + edition.Instant(i)*between})
	}
	return round
}

func starSight(w worksheet) {
	if round := w.roundOfStars(); round != nil {
		w.reduce(round[0])
	}
}

// fixByStars crosses three lines of position by least squares. Each sight's values are cited with its number, as azimuth_2.
func fixByStars(w worksheet) {
	var a, b, c, d, e float64
	for i, s := range w.roundOfStars() {
		own := w.scrap()
		intercept, azimuth := own.reduce(s)
		for name, cell := range own.values {
			w.values[name+"_"+strconv.Itoa(i+1)] = cell
		}
		sin, cos := azimuth.SinCos()
		a, b, c = a+cos*cos, b+sin*cos, c+sin*sin
		d, e = d+intercept.ArcMinutes()*cos, e+intercept.ArcMinutes()*sin
	}
	a, b, c = w.writeNumber("a", "n.3", a), w.writeNumber("b", "+n.3", b), w.writeNumber("c", "n.3", c)
	d, e = w.writeNumber("d", "+n.2", d), w.writeNumber("e", "+n.2", e)
	g := w.writeNumber("g", "n.3", a*c-b*b)
	north := w.write("north", correction, unit.Angle((c*d-b*e)/g)*unit.ArcMinute)
	east := w.write("east", correction, unit.Angle((a*e-b*d)/g)*unit.ArcMinute)
	w.write("fix_latitude", arc, reckoned.latitude+north)
	w.write("fix_longitude", arc, -reckoned.longitude-w.write("in_longitude", correction, east/unit.Angle(reckoned.latitude.Cos())))
}

func noonLatitude(w worksheet) {
	c := schema.NauticalDays
	observed := w.shoot(sight{"sun", "lower", w.carried(w.Days(w.sailingDay(), 1).First(query.From(c.Table)), c.SunTransit)})
	w.write("latitude", arc, w.write("zenith_distance", arc, unit.Turn/4-observed)+w.angle("declination"))
}

func latitudeByPolaris(w worksheet) {
	c, s := schema.Polaris, sight{body: "polaris", at: w.dusk(w.sailingDay()) + 383*edition.Second}
	observed := w.shoot(s)
	degrees := w.writeTurning("lha", arc, w.angle("aries")+reckoned.longitude).Degrees()
	rows := w.Rows(query.From(c.Table))
	if int(degrees)/10 >= len(rows) {
		w.Fail(diag.Errorf("the table of Polaris lacks a row"))
		return
	}
	r, units := rows[int(degrees)/10], int(degrees)%10
	below, above := w.read("below", r, c.A0[units], correction), w.read("above", r, c.A0[units+1], correction)
	thirty := slices.IndexFunc(c.A1, func(column schema.Angle) bool { return column.Argument() == 30 })
	w.write("latitude", arc, observed+w.write("a0", correction, below+unit.Angle(degrees-math.Floor(degrees))*(above-below))+
		w.read("a1", r, c.A1[thirty], correction)+w.read("a2", r, c.A2[s.at.Time().Month()-1], correction))
	w.read("azimuth", r, c.Azimuth[thirty], bearing)
}

// compassByAmplitude is worked in May, when the Sun rises well away from east.
func compassByAmplitude(w worksheet) {
	const daysLater, compassError = 66, -11.5 * unit.Degree
	_, declination := w.subpoint(sight{body: "sun", at: w.atThirtyNorth(w.sailingDay()+daysLater, schema.LatitudeRisings.Sunrise)})
	amplitude := w.write("amplitude", "+deg.1", unit.Asin(declination.Sin()/reckoned.latitude.Cos()))
	azimuth := w.write("azimuth", bearing, unit.Turn/4-amplitude)
	w.write("error", "+deg.1", azimuth-w.write("by_compass", "deg", azimuth-compassError))
}
