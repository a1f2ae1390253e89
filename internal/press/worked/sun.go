package worked

import (
	"math"
	"slices"
	"strconv"
	"time"

	"almanac/edition"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// sunAtAnHour interpolates the Sun's declination between two days of page I.
func sunAtAnHour(w worksheet) {
	date := w.day(exampleDay)
	hour := w.write("hour", "h", 15*unit.Hour)
	today := w.read("today", w.sunOn(date), sun.Declination, "signed_angle")
	tomorrow := w.read("tomorrow", w.sunOn(date+1), sun.Declination, "signed_angle")
	w.write("declination", "signed_angle", today+w.part("change", "signed_angle", tomorrow-today, hour.Hours()/24))
}

// siderealTimeAtAnHour carries the sidereal time of page II to an hour of the evening.
func siderealTimeAtAnHour(w worksheet) {
	const hours = 21
	atZero := w.read("at_zero", w.sunOn(w.day(exampleDay)), sun.SiderealTime, "sidereal_time")
	hour := w.write("hour", "sidereal_time", hours*unit.Hour)
	gain := w.read("gain", w.conversion(hours), siderealAndMean.HoursGain, "sidereal_gain")
	w.writeTurning("sidereal_time", "sidereal_time", atZero+hour+gain)
}

// transitOfAStar finds when the sidereal time equals a star's right ascension.
func transitOfAStar(w worksheet) {
	transits, places := schema.StarTransits, schema.StarPlaces
	star := "sirius"
	if !w.Has(query.From(transits.Table).Having(transits.Star, star)) {
		star = "regulus" // in the far north
	}
	date := w.day(1)
	w.values["star"] = query.Term(star)
	place := w.First(query.From(places.Table).Having(places.Star, star).Having(places.Date, date.String()))
	ascension := w.read("right_ascension", place, places.RightAscension, "star_right_ascension")
	ascension = w.writeTurning("in_time", "sidereal_time", ascension)
	// A right ascension that is printed in time needs no line to convert it.
	w.values["unit"] = query.Term("arc")
	if f := w.FigureFormat("star_right_ascension", edition.KindDirection); f != nil && query.IsRaised(f.Fields[0].Mark) {
		w.values["unit"] = query.Term("time")
	}
	atZero := w.read("at_zero", w.sunOn(date), sun.SiderealTime, "sidereal_time")
	interval := w.writeTurning("interval", "sidereal_time", ascension-atZero)

	seconds := int(math.Round(interval.Hours()*3600*100)) / 100
	loss := w.loss("hours", seconds/3600, siderealAndMean.HoursLoss, "sidereal_gain") +
		w.loss("minutes", seconds/60%60, siderealAndMean.MinutesLoss, "sidereal_gain_small") +
		w.loss("seconds", seconds%60, siderealAndMean.SecondsLoss, "sidereal_gain_small")
	w.writeTurning("transit", "sidereal_time", interval-loss)
	w.read("tabulated", w.First(query.From(transits.Table).Having(transits.Star, star)), transits.Months[exampleMonth-time.January], "star_transit")
}

// conversion returns the row for a count of hours, minutes or seconds.
func (w worksheet) conversion(count int) query.Row {
	return w.First(query.From(siderealAndMean.Table).Having(siderealAndMean.Count, strconv.Itoa(count)))
}

// loss notes what so many hours, minutes or seconds of sidereal time lose as mean time. Above 30 it takes two entries of the table.
func (w worksheet) loss(field string, count int, column query.Column, format string) unit.Angle {
	counts := []int{count}
	if count > 30 {
		counts = []int{count / 10 * 10, count % 10}
	}
	var sum unit.Angle
	for _, n := range slices.DeleteFunc(counts, func(n int) bool { return n == 0 }) {
		sum += w.read(field+"_loss", w.conversion(n), column, format)
	}
	w.values[field] = query.Integer(count)
	return w.write(field+"_loss", format, sum)
}

// sunrise takes the semidiurnal arc from the Sun's transit, and holds the result against page II.
func sunrise(w worksheet) {
	arcs, corrections := schema.SemidiurnalArcs, schema.RisingCorrections
	transit, rise, day := w.springMorning()
	w.values["date"] = transit.Cell(risings.UT)
	w.values["row_date"] = day.Cell(sun.Date)
	declination := w.read("declination", day, sun.Declination, "signed_angle")

	at, next := entered(w.Rows(query.From(arcs.Table)), arcs.Declination, declination)
	degrees := w.read("degrees", at, arcs.Declination, "deg")
	w.read("next_degrees", next, arcs.Declination, "deg")
	arc := w.read("arc", at, arcs.North, "arc_in_time")
	rest := w.write("rest", "min", declination-degrees)
	arc += w.part("part", "+m.1", w.read("next_arc", next, arcs.North, "arc_in_time")-arc, rest.Degrees())

	// The corrections are printed for even degrees.
	even := 2 * unit.Angle(math.Round(declination.Degrees()/2)) * unit.Degree
	northern := w.Rows(query.From(corrections.Table).Having(corrections.Side, "north"))
	nearest, _ := entered(northern, corrections.Declination, even+unit.ArcMinute)
	w.read("even_degrees", nearest, corrections.Declination, "deg")
	const upperLimb = 50 // minutes of arc below the horizon: refraction and the semidiameter
	column := corrections.Depression[slices.IndexFunc(corrections.Depression, func(c schema.Angle) bool { return c.Argument() == upperLimb })]
	arc = w.write("whole_arc", "arc_in_time", arc+w.read("correction", nearest, column, "rising_correction"))

	noon := w.writeTurning("noon", "fine_time", w.read("transit", transit, risings.UT, "h m s"))
	w.writeTurning("rising", "fine_time", noon-arc)
	w.read("tabulated", rise, risings.UT, "instant")
}

// springMorning picks a transit of the Sun, the rising before it, and the row of page I that is nearest to that rising.
// The nearer the solstice, the less the declination moves; but far from the equator the Sun may then not rise or set.
func (w worksheet) springMorning() (transit, rise, nearest query.Row) {
	year := w.Edition.Spec.Year
	greatest := unit.Degrees(max(0.9, 0.7*(80-math.Abs(w.Edition.Spec.Site.Latitude))))
	days := w.Rows(query.From(sun.Table))
	if len(days) == 0 {
		return transit, rise, nearest
	}
	when := risings.UT.Of
	var lastRise query.Row
	for _, r := range w.Rows(query.From(risings.Table).Having(risings.Body, "sun").Having(risings.Event, "rise", "transit")) {
		if risings.Event.Of(r) == "rise" {
			lastRise = r
			continue
		}
		if w.DateOf(when(r), edition.Second) > edition.NewDate(year, 6, 21) {
			break
		}
		if !lastRise.Exists() || when(r)-when(lastRise) > edition.Day/2 || w.Offset(when(r)) != w.Offset(when(lastRise)) {
			continue
		}
		day := days[max(0, min(len(days)-1, int((when(lastRise)-sun.UT.Of(days[0])+edition.Day/2)/edition.Day)))]
		if declination := sun.Declination.Of(day); 0 < declination && declination < greatest {
			transit, rise, nearest = r, lastRise, day
		}
	}
	return transit, rise, nearest
}
