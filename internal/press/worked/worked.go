// Package worked works the examples that a book's explanation prints, from the book's own printed figures.
package worked

import (
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// An Example is a calculation whose values a phrase cites by name.
type Example struct {
	work func(worksheet)
	// Reads are the tables that it takes figures from.
	Reads []*schema.Table
}

// Examples are the worked examples, by the name that a template gives.
var Examples = map[string]Example{
	"hour_angle":     example(hourAngleOfAStar, julianDates.Table, schema.BrightStars.Table),
	"julian_date":    example(julianDateAtAnHour, julianDates.Table),
	"lunar_distance": example(longitudeByADistance, schema.LunarDistances.Table),
	"meteor_rate":    example(meteorsAtAnAltitude, schema.MeteorShowers.Table),
	"moon":           example(moonAtAnHour, schema.Moon.Table),
	"moon_transit":   example(moonOnAnotherMeridian, risings.Table, schema.MoonTransits.Table),
	"refraction":     example(trueAltitude, schema.Refraction.Table, schema.RefractionPressure.Table, schema.RefractionTemperature.Table),
	"rising":         example(sunrise, sun.Table, risings.Table, schema.SemidiurnalArcs.Table, schema.RisingCorrections.Table),
	"sidereal_time":  example(siderealTimeAtAnHour, sun.Table, siderealAndMean.Table),
	"star_transit":   example(transitOfAStar, sun.Table, siderealAndMean.Table, schema.StarTransits.Table, schema.StarPlaces.Table),
	"sun":            example(sunAtAnHour, sun.Table),
	"sextant_lunar":  example(longitudeBySextant, schema.LunarDistances.Table, sun.Table, schema.Moon.Table, schema.Refraction.Table, schema.Dips.Table),

	"amplitude":        nautical(compassByAmplitude),
	"fix":              nautical(fixByStars),
	"lunar_at_sea":     nautical(lunarAtSea, schema.NauticalDistances.Table),
	"moon_sight":       nautical(moonSight),
	"noon_latitude":    nautical(noonLatitude),
	"planet_sight":     nautical(planetSight),
	"polaris_latitude": nautical(latitudeByPolaris, schema.Polaris.Table),
	"star_sight":       nautical(starSight),
	"sun_sight":        nautical(sunSight),
}

var sun, risings, siderealAndMean = schema.Sun, schema.Risings, schema.SiderealAndMean

func example(work func(worksheet), reads ...*schema.Table) Example { return Example{work, reads} }

// Work returns the values that the example's text cites.
func (e Example) Work(s query.Scope) map[string]query.Cell {
	w := worksheet{s, map[string]query.Cell{}}
	e.work(w)
	return w.values
}
