package worked

import (
	"math"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// A height is a centre's altitude as it is seen, and as it would be from the Earth's centre without air.
type height struct{ apparent, true unit.Angle }

// cleared frees an apparent distance of refraction and parallax, which leave the angle at the zenith as it is.
func (w worksheet) cleared(format string, apparent unit.Angle, moon, sun height) unit.Angle {
	ratio := w.writeNumber("ratio", "n.6", moon.true.Cos()*sun.true.Cos()/(moon.apparent.Cos()*sun.apparent.Cos()))
	cosine := w.writeNumber("cosine", "+n.6", (moon.true-sun.true).Cos()+ratio*(apparent.Cos()-(moon.apparent-sun.apparent).Cos()))
	return w.write("cleared", format, unit.Acos(cosine))
}

// lunarAtSea finds the chronometer's error by a distance of the Sun, on the first afternoon that suits.
func lunarAtSea(w worksheet) {
	c := schema.NauticalDistances
	for _, r := range w.Days(w.sailingDay(), 90).Rows(query.From(c.Table).Having(c.Body, "sun").Having(c.Side, "west")) {
		for hour := 15; hour < 19 && c.At[0].Of(r) > 50*unit.Degree; hour++ {
			at := onDate(c.Date.Of(r), hour, 24, 10)
			moon, sun := sight{body: "moon", at: at}, sight{"sun", "lower", at}
			if w.suits(moon) && w.suits(sun) {
				w.chronometerByLunar(r, w.atLitLimb(moon), sun)
				return
			}
		}
	}
	w.Fail(diag.Errorf("the Sun and Moon are never well placed for this example"))
}

func (w worksheet) chronometerByLunar(r query.Row, moon, sun sight) {
	const interval, moonRadius, slow = 3, 0.2725, 2*edition.Minute + 35*edition.Second // hours; of the Earth's; the chronometer
	c, hours := schema.NauticalDistances, angleOf(int64(moon.at), edition.KindInstant).Hours()
	ofMoon, ofSun := w.scrap(), w.scrap()
	var m, s height
	m.true, s.true = ofMoon.shoot(moon), ofSun.shoot(sun)
	for name, own := range map[string]worksheet{"moon_": ofMoon, "sun_": ofSun} {
		for value, cell := range own.values {
			w.values[name+value] = cell
		}
	}
	parallax, limb := ofMoon.angle("parallax"), ofMoon.angle("apparent")
	semidiameter := w.write("moon_semidiameter", correction, moonRadius*parallax*unit.Angle(1+limb.Sin()*parallax.Sin()))
	m.apparent = w.write("moon_centre", arc, towardsCentre(limb, semidiameter, moon.limb))
	s.apparent = w.write("sun_centre", arc, ofSun.angle("apparent")+ofSun.angle("semidiameter"))

	i := int(hours) / interval
	w.values["from"], w.values["to"] = query.Integer(i*interval), query.Integer((i+1)*interval)
	before, after := w.read("before", r, c.At[i], arc), w.read("after", r, c.At[i+1], arc)
	change := w.write("change", correction, after-before)
	cleared := readingFor(before+change*unit.Angle(hours/interval-float64(i)), func(reading unit.Angle) unit.Angle {
		apparent := w.write("reading", arc, reading) + w.write("index", correction, indexCorrection) + semidiameter + ofSun.angle("semidiameter")
		return w.cleared(arc, w.write("apparent", arc, apparent), m, s)
	})
	elapsed := w.write("elapsed", "h m s", interval*unit.Hour*w.write("gap", correction, cleared-before)/change)
	universal := w.write("universal", "h m s", unit.Angle(i*interval)*unit.Hour+elapsed)
	w.write("error", "+m s", universal-w.write("chronometer", "h m s", angleOf(int64(moon.at-slow), edition.KindInstant)))
}

func towardsCentre(altitude, semidiameter unit.Angle, limb string) unit.Angle {
	if limb == "upper" {
		return altitude - semidiameter
	}
	return altitude + semidiameter
}

// longitudeBySextant is longitudeByADistance from the sextant's readings, with the classical book's tables.
func longitudeBySextant(w worksheet) {
	const latitude, sunParallax = 15 * unit.Degree, 0.147 * unit.ArcMinute
	w.longitudeBy(func(r query.Row, distance, local unit.Angle) unit.Angle {
		c, date := schema.Moon, schema.LunarDistances.Date.Of(r)
		moonRow, sunRow := w.First(query.From(c.Table).Having(c.Date, date.String()).Having(c.Hour, "0")), w.sunOn(date)
		carried := func(a unit.Angle, hourly float64) unit.Angle { return a + unit.Angle(hourly*lunarHours)*unit.ArcMinute }
		hourAngle := local - unit.Turn/2 + unit.Angle(sun.EquationOfTime.Of(sunRow).Hours())*unit.Hour
		sunAltitude, sunAzimuth := horizontal(latitude, carried(sun.Declination.Of(sunRow), sun.DeclinationMotion.Of(sunRow).ArcMinutes()), hourAngle)
		hourAngle += carried(sun.RightAscension.Of(sunRow), sun.RightAscensionMotion.Of(sunRow).ArcMinutes()) -
			carried(c.RightAscension.Of(moonRow), c.RightAscensionA.Of(moonRow))
		moonAltitude, moonAzimuth := horizontal(latitude, carried(c.Declination.Of(moonRow), c.DeclinationA.Of(moonRow)), hourAngle)
		limb := litLimb(moonAltitude, sunAltitude, sunAzimuth-moonAzimuth)
		w.values["limb"] = query.Term(limb)

		// Page I gives the semidiameter every six days. The Moon's figures are those of the middle of the half day.
		noonRow := w.First(query.From(c.Table).Having(c.Date, date.String()).Having(c.Hour, "12"))
		mean := func(name string, column schema.Angle) unit.Angle {
			return w.write(name, "small_angle", (w.scrap().read("", moonRow, column, "small_angle")+w.scrap().read("", noonRow, column, "small_angle"))/2)
		}
		sunDisc := w.read("sun_semidiameter", w.sunOn(date-edition.Date((date.Time().Day()-1)%6)), sun.Semidiameter, "fine_small_angle")
		parallax, moonDisc := mean("parallax", c.Parallax), mean("tabular_semidiameter", c.Semidiameter)
		moonDisc = w.write("moon_semidiameter", "small_angle", moonDisc*unit.Angle(1+moonAltitude.Sin()*parallax.Sin()))
		s := w.heightBySextant("sun_", sunAltitude, sunDisc, sunParallax, "lower")
		m := w.heightBySextant("moon_", moonAltitude, moonDisc, parallax, limb)
		return readingFor(distance, func(reading unit.Angle) unit.Angle {
			apparent := w.write("reading", "rough_angle", reading) + indexCorrection + moonDisc + sunDisc
			return w.cleared("angle", w.write("apparent", "angle", apparent), m, s)
		})
	})
}

// heightBySextant makes up the reading of a limb's altitude, to the whole minute, and corrects it.
func (w worksheet) heightBySextant(prefix string, altitude, semidiameter, parallax unit.Angle, limb string) (h height) {
	c := schema.Refraction
	corrections := w.write("index", correction, indexCorrection) + w.dip() + towardsCentre(0, semidiameter, limb)
	reading := unit.Angle(math.Round((altitude - parallax*unit.Angle(altitude.Cos()) - corrections).ArcMinutes())) * unit.ArcMinute
	h.apparent = w.write(prefix+"centre", "angle", w.write(prefix+"reading", "deg min", reading)+corrections)
	at, next := entered(w.Rows(query.From(c.Table)), c.Altitude, h.apparent)
	below, above := w.scrap().read("", at, c.Refraction, "refraction"), w.scrap().read("", next, c.Refraction, "refraction")
	share := (h.apparent - c.Altitude.Of(at)) / (c.Altitude.Of(next) - c.Altitude.Of(at))
	airless := h.apparent - w.write(prefix+"refraction", "small_angle", below+share*(above-below))
	h.true = w.write(prefix+"true", "angle", airless+w.write(prefix+"parallax", "small_angle", parallax*unit.Angle(airless.Cos())))
	return h
}
