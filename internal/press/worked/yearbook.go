package worked

import (
	"almanac/edition"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// The yearbook's examples are worked for this hour, with sidereal time to this precision.
const eveningHour, yearbookSidereal = 21, "h m s.1"

var julianDates = schema.JulianDates

func (w worksheet) julianDateRow() query.Row {
	return w.First(query.From(julianDates.Table).Having(julianDates.Date, w.day(exampleDay).String()))
}

// julianDateAtAnHour adds a fraction of a day to the Julian date of 0h.
func julianDateAtAnHour(w worksheet) {
	hour := w.write("hour", "h", eveningHour*unit.Hour)
	atZero := w.readNumber("at_zero", w.julianDateRow(), julianDates.JulianDate, "n.1")
	w.writeNumber("julian_date", "n.3", atZero+w.writeNumber("fraction", "n.3", hour.Hours()/24))
}

// hourAngleOfAStar carries the site's sidereal time to the evening, and takes Regulus's right ascension from it.
func hourAngleOfAStar(w worksheet) {
	const gainInAnHour = 9.8565 / 3600 * unit.Hour
	stars := schema.BrightStars
	atZero := w.read("at_zero", w.julianDateRow(), julianDates.Local, yearbookSidereal)
	hour := w.write("hour", yearbookSidereal, eveningHour*unit.Hour)
	sidereal := w.writeTurning("sidereal_time", yearbookSidereal, atZero+hour+w.write("gain", "m s.1", eveningHour*gainInAnHour))
	w.values["star"] = query.Term("regulus")
	ascension := w.read("right_ascension", w.First(query.From(stars.Table).Having(stars.Star, "regulus")), stars.RightAscension, "h m s")
	w.write("hour_angle", "+h m", (sidereal - ascension).Signed())
}

// meteorsAtAnAltitude scales the Geminids' zenithal rate to a lower radiant.
func meteorsAtAnAltitude(w worksheet) {
	showers := schema.MeteorShowers
	zhr := w.copy("zhr", w.First(query.From(showers.Table).Having(showers.Shower, "gem")), showers.ZHR, "n")
	sine := w.writeNumber("sine", "n.2", w.write("altitude", "deg", 40*unit.Degree).Sin())
	w.note("rate", edition.KindInteger, "n", float64(zhr)*sine)
}
