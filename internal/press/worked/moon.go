package worked

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// rate notes A + Bt/1000, the mean hourly motion over t hours.
func (w worksheet) rate(a, b, t float64) float64 {
	return w.writeNumber("rate", "+n.4", a+w.writeNumber("b_term", "+n.4", b*t/1000))
}

// moonAtAnHour carries the Moon's longitude from the row of 12h by its A and B.
func moonAtAnHour(w worksheet) {
	c := schema.Moon
	r := w.First(query.From(c.Table).Having(c.Date, w.day(exampleDay).String()).Having(c.Hour, "12"))
	t := w.writeNumber("t", "n.1", w.write("hour", "h m", 19.5*unit.Hour).Hours()-12)
	longitude := w.read("at_twelve", r, c.Longitude, "direction")
	rate := w.rate(w.readNumber("a", r, c.LongitudeA, "a"), w.readNumber("b", r, c.LongitudeB, "b"), t)
	motion := w.write("motion", "+min.2", unit.Angle(rate*t)*unit.ArcMinute)
	w.writeTurning("longitude", "direction", longitude+w.write("change", "signed_angle", motion))
}

// moonOnAnotherMeridian finds when the Moon passes a meridian to the west, by the site's own clock.
func moonOnAnotherMeridian(w worksheet) {
	const hoursWest = 3
	// A passage in the middle of its day leaves the other one on the same date, and clear of any change of the clock.
	passages := w.Rows(query.From(risings.Table).Having(risings.Body, "moon").Having(risings.Event, "transit"))
	i := slices.IndexFunc(passages, func(r query.Row) bool {
		at := risings.UT.Of(r)
		hours := angleOf(int64(at)+w.Shift(at), edition.KindInstant).Hours()
		return w.DateOf(at, edition.Minute) >= w.day(1) && 6 < hours && hours < 18 && w.Offset(at) == w.Offset(at+edition.Day/2)
	})
	var passage query.Row
	if i >= 0 {
		passage = passages[i]
	}
	w.values["date"] = passage.Cell(risings.UT)
	c := schema.MoonTransits
	r := w.First(query.From(c.Table).Having(c.UT, risings.UT.Of(passage).String()))
	west := w.write("west", "h", hoursWest*unit.Hour)
	rate := w.rate(w.readNumber("a", r, c.A, "transit_a"), w.readNumber("b", r, c.B, "b"), hoursWest)
	delay := w.write("delay", "+m.1", unit.Angle(rate*hoursWest/60)*unit.Hour)
	w.writeTurning("there", "fine_time", w.read("here", passage, risings.UT, "fine_time")+west+delay)
}

// lunarHours is about how long after its row a lunar distance is observed.
const lunarHours = 7

// longitudeByADistance starts from a distance that is already cleared.
func longitudeByADistance(w worksheet) {
	w.longitudeBy(func(_ query.Row, distance, _ unit.Angle) unit.Angle { return distance })
}

// longitudeBy finds the time of a lunar distance by inverse interpolation, and from it the observer's longitude.
// The observation is made up: a whole minute of arc some seven hours after a row, where the meridian
// lies midway between the Sun and the Moon, so that both are up. What the observer makes of that distance, at that
// local time, is for measure to say.
func (w worksheet) longitudeBy(measure func(r query.Row, distance, local unit.Angle) unit.Angle) {
	w.Scope = w.During(exampleMonth, 2)
	c := schema.LunarDistances
	r := w.First(query.From(c.Table).Having(c.Body, "sun").Having(c.Side, "west").Having(c.Hour, "0").Having(c.Rank, "0")) // that rank is always printed
	w.values["date"] = r.Cell(c.Date)
	atZero := w.read("at_zero", r, c.Distance, "angle")
	a, b := w.readNumber("a", r, c.DistanceA, "a"), w.readNumber("b", r, c.DistanceB, "b")
	distance := unit.Angle(math.Round(atZero.ArcMinutes()+a*lunarHours)) * unit.ArcMinute
	local := w.writeTurning("local", "h m s", unit.Angle(math.Round(60*(12+distance.Hours()/2))/60)*unit.Hour)
	if w.Failed() {
		return
	}
	observed := w.write("observed", "angle", measure(r, distance, local))

	gap := w.write("gap", "+min.2", observed-atZero).ArcMinutes()
	rate := w.rate(a, b, w.writeNumber("first", "n.2", gap/a))
	elapsed := w.writeTurning("time", "h m s", unit.Angle(w.writeNumber("second", "n.4", gap/rate))*unit.Hour)

	clock := w.Edition.Clock
	toUniversal := w.write("to_universal", "+h m s", angleOf(clock.DayStart-clock.Tabular, edition.KindDuration))
	universal := w.writeTurning("universal", "h m s", elapsed+toUniversal)
	longitude := w.write("in_time", "+h m s", (local - universal).Signed())
	w.write("longitude", "deg min", longitude.Abs())
	w.values["side"] = query.Term("east")
	if longitude < 0 {
		w.values["side"] = query.Term("west")
	}
}
