package worked

import (
	"math"
	"slices"
	"strconv"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// The nautical book's figures, whatever the configuration says of angles.
const arc, signedArc, arcMinutes, correction, bearing = "deg min.1", "+deg min.1", "min.1", "+min.1", "deg.1"

// A position is a latitude and a longitude, positive to the north and east.
type position struct{ latitude, longitude unit.Angle }

// Every example is of one ship, in the Atlantic whatever the book's site, where Polaris and the Sun both stand well.
var (
	reckoned = position{30*unit.Degree + 10*unit.ArcMinute, -32*unit.Degree - 40*unit.ArcMinute}
	actual   = position{reckoned.latitude + 5.2*unit.ArcMinute, reckoned.longitude - 7.4*unit.ArcMinute}
)

const (
	indexCorrection = -1.2 * unit.ArcMinute
	heightOfEye     = 3 // metres
)

// A sight is of a body, by its term, at a whole second. Its limb is "lower" or "upper", or empty for a star or planet.
type sight struct {
	body, limb string
	at         edition.Instant
}

func (s sight) date() edition.Date { return edition.Date(unit.FloorDiv(int64(s.at), edition.Day)) }

// isHourly tells the bodies that have columns of their own from the stars.
func (s sight) isHourly() bool { return slices.Contains(schema.Nautical.Body.Terms, s.body) }

func onDate(d edition.Date, hours, minutes, seconds int) edition.Instant {
	return edition.Instant(int64(d)*edition.Day + int64(hours*edition.Hour+minutes*edition.Minute+seconds*edition.Second))
}

// atSea returns the worksheet in the nautical book's time, with what all its examples cite.
func (w worksheet) atSea() worksheet {
	w.Scope = w.InClock("ut")
	w.write("reckoned_latitude", "deg min", reckoned.latitude)
	w.write("reckoned_longitude", "deg min", reckoned.longitude.Abs())
	w.write("longitude", signedArc, reckoned.longitude)
	return w
}

// scrap returns a worksheet for what is not to be printed.
func (w worksheet) scrap() worksheet { return worksheet{w.Scope, map[string]query.Cell{}} }

// spreadOf returns the scope of the daily pages that have a date.
func (w worksheet) spreadOf(d edition.Date) query.Scope {
	const days = 3
	newYear := edition.NewDate(w.Edition.Spec.Year, time.January, 1)
	return w.Days(d-(d-newYear)%days, days)
}

// hourly returns a selection's row for the whole hour before a sight.
func (w worksheet) hourly(of query.Selection, s sight) query.Row {
	rows := w.Days(s.date(), 1).Rows(of)
	if hour := s.at.Time().Hour(); hour < len(rows) {
		return rows[hour]
	}
	w.Fail(diag.Errorf("the table %s has no hours for %s", of.From, s.date()))
	return query.Row{}
}

func (w worksheet) slowRow(s sight) query.Row {
	return w.spreadOf(s.date()).First(query.From(schema.NauticalBodies.Table).Having(schema.NauticalBodies.Body, s.body))
}

// subpoint finds a body's Greenwich hour angle and declination, from the daily pages and the increments.
func (w worksheet) subpoint(s sight) (gha, declination unit.Angle) {
	c, inc, t := schema.Nautical, schema.Increments, s.at.Time()
	w.values["body"], w.values["date"] = query.Term(s.body), query.Date(s.date())
	w.values["time"] = query.Literal(edition.KindDuration, edition.Value{N: unit.Mod(int64(s.at), edition.Day)}, "h m s")
	w.values["hour"] = query.Integer(t.Hour())
	w.values["past"] = query.Literal(edition.KindDuration, edition.Value{N: unit.Mod(int64(s.at), edition.Hour)}, "m s")
	minute := w.Rows(query.From(inc.Table).Having(inc.Minute, strconv.Itoa(t.Minute())))
	if len(minute) <= t.Second() {
		w.Fail(diag.Errorf("the table of increments lacks the minute %d", t.Minute()))
		return 0, 0
	}
	line := minute[t.Second()]
	if !s.isHourly() {
		stars := schema.NauticalStars
		star := w.spreadOf(s.date()).First(query.From(stars.Table).Having(stars.Body, s.body))
		aries := w.read("at_hour", w.hourly(query.From(c.Table).Having(c.Body, "aries"), s), c.GHA, arc) + w.read("increment", line, inc.Aries, arc)
		aries = w.writeTurning("aries", arc, aries)
		return w.writeTurning("gha", arc, aries+w.read("sha", star, stars.SHA, arc)), w.read("declination", star, stars.Declination, signedArc)
	}
	var v, d, increment unit.Angle
	share := (unit.Angle(t.Minute()) + 0.5) / 60 // as the table of corrections has it
	if s.body == "moon" {
		h := schema.NauticalHours
		r := w.hourly(query.From(h.Table), s)
		v, d, increment = w.read("v", r, h.V, correction), w.read("d", r, h.D, correction), w.read("increment", line, inc.Moon, arc)
		w.read("parallax", r, h.Parallax, arcMinutes)
		share = unit.Angle(w.readNumber("fraction", line, inc.Fraction, "n.3"))
	} else {
		b, r := schema.NauticalBodies, w.slowRow(s)
		v, d, increment = w.read("v", r, b.V, correction), w.read("d", r, b.D, correction), w.read("increment", line, inc.Sun, arc)
	}
	r := w.hourly(query.From(c.Table).Having(c.Body, s.body), s)
	gha = w.read("at_hour", r, c.GHA, arc) + increment + w.write("v_part", correction, v*share)
	declination = w.read("declination_at_hour", r, c.Declination, signedArc) + w.write("d_part", correction, d*share)
	return w.writeTurning("gha", arc, gha), w.write("declination", signedArc, declination)
}

// horizontal solves the navigational triangle.
func horizontal(latitude, declination, hourAngle unit.Angle) (altitude, azimuth unit.Angle) {
	sin, cos := latitude.SinCos()
	return unit.Asin(sin*declination.Sin() + cos*declination.Cos()*hourAngle.Cos()),
		unit.Atan2(-declination.Cos()*hourAngle.Sin(), cos*declination.Sin()-sin*declination.Cos()*hourAngle.Cos()).Positive()
}

// seen returns where a body truly stands for the ship.
func (w worksheet) seen(s sight) (altitude, azimuth unit.Angle) {
	gha, declination := w.scrap().subpoint(s)
	return horizontal(actual.latitude, declination, gha+actual.longitude)
}

// dip notes that of the examples' height of eye.
func (w worksheet) dip() unit.Angle {
	c := schema.Dips
	w.values["height"] = query.Integer(heightOfEye)
	for _, r := range w.Rows(query.From(c.Table)) {
		if c.Height.Of(r) == heightOfEye {
			return w.write("dip", correction, -w.scrap().read("dip", r, c.Dip, arcMinutes))
		}
	}
	w.Fail(diag.Errorf("the table of dips has no height of %d m", heightOfEye))
	return 0
}

// observed takes an altitude from the sextant's reading to the true one of the centre, which it returns.
// The Moon needs its azimuth, roughly, and its parallax to have been read.
func (w worksheet) observed(s sight, reading, azimuth unit.Angle) unit.Angle {
	c := schema.AltitudeCorrections
	apparent := w.write("apparent", arc, w.write("reading", arc, reading)+w.write("index", correction, indexCorrection)+w.dip())
	at, next := entered(w.Rows(query.From(c.Table)), c.Altitude, apparent)
	share, scrap := (apparent-c.Altitude.Of(at))/(c.Altitude.Of(next)-c.Altitude.Of(at)), w.scrap()
	main := func(column schema.Angle) unit.Angle {
		below, above := scrap.read("", at, column, correction), scrap.read("", next, column, correction)
		return w.write("main", correction, below+share*(above-below))
	}
	factor := func(column schema.Number) unit.Angle {
		below, above := scrap.readNumber("", at, column, "n.2"), scrap.readNumber("", next, column, "n.2")
		return unit.Angle(w.writeNumber("factor", "n.2", below+float64(share)*(above-below)))
	}
	w.values["limb"] = query.Term(s.limb)
	var sum unit.Angle
	switch b := schema.NauticalBodies; {
	case s.body == "sun":
		semidiameter := scrap.read("", w.slowRow(s), b.Semidiameter, arcMinutes)
		sum = main(c.Sun) + w.write("semidiameter", correction, semidiameter) // the examples take its lower limb
	case s.body == "moon":
		column, slope := c.Lower, c.LowerFactor
		if s.limb == "upper" {
			column, slope = c.Upper, c.UpperFactor
		}
		excess := w.write("excess", correction, w.angle("parallax")-57*unit.ArcMinute)
		sum = main(column) + w.write("parallax_part", correction, factor(slope)*excess) + w.write("flattening", correction, flattening(apparent, azimuth))
	case s.isHourly():
		sum = main(c.Star) + w.write("parallax_part", correction, factor(c.Cosine)*w.read("parallax", w.slowRow(s), b.Parallax, arcMinutes))
	default:
		sum = main(c.Star)
	}
	return w.write("observed", arc, apparent+sum)
}

// flattening returns what the Earth's figure adds to the Moon's altitude. 0.19′ is its usual parallax over 298.
func flattening(altitude, azimuth unit.Angle) unit.Angle {
	latitude := reckoned.latitude
	return 0.19 * unit.ArcMinute * unit.Angle((2*latitude).Sin()*azimuth.Cos()*altitude.Sin()-math.Pow(latitude.Sin(), 2)*altitude.Cos())
}

// angle returns a value that has been noted, as it is printed.
func (w worksheet) angle(name string) unit.Angle {
	cell, noted := w.values[name]
	if !noted || w.Failed() {
		return 0
	}
	return angleOf(w.Printed(cell, cell.Format), edition.KindAngle)
}

// readingFor makes up an observation: it finds the reading from which a working leads to what is wanted, and works that.
func readingFor(wanted unit.Angle, work func(reading unit.Angle) unit.Angle) unit.Angle {
	const tenth = unit.ArcMinute / 10
	reading := wanted
	for range 4 {
		reading += wanted - work(reading)
	}
	return work(tenth * unit.Angle(math.Round(float64(reading/tenth))))
}

// shoot notes a sight as far as the true altitude, which it returns.
func (w worksheet) shoot(s sight) unit.Angle {
	w.subpoint(s)
	altitude, azimuth := w.seen(s)
	return readingFor(altitude, func(reading unit.Angle) unit.Angle { return w.observed(s, reading, azimuth) })
}

// reduce notes a whole sight, by the method of Marcq Saint-Hilaire.
func (w worksheet) reduce(s sight) (intercept, azimuth unit.Angle) {
	observed := w.shoot(s)
	computed, azimuth := horizontal(reckoned.latitude, w.angle("declination"), w.writeTurning("lha", arc, w.angle("gha")+reckoned.longitude))
	return w.write("intercept", correction, observed-w.write("computed", arc, computed)), w.writeTurning("azimuth", bearing, azimuth)
}
