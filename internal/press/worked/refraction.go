package worked

import (
	"strconv"

	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// trueAltitude frees an altitude of refraction, on a warm day with the barometer a little high.
func trueAltitude(w worksheet) {
	const celsius, stepsAboveUsual = 25, 3
	c, pressure, temperature := schema.Refraction, schema.RefractionPressure, schema.RefractionTemperature
	apparent := w.write("apparent", "deg min sec", 12*unit.Degree+20*unit.ArcMinute)
	at, next := entered(w.Rows(query.From(c.Table)), c.Altitude, apparent)
	below, above := w.read("below", at, c.Altitude, "altitude_argument"), w.read("above", next, c.Altitude, "altitude_argument")
	mean := w.read("tabulated", at, c.Refraction, "refraction")
	mean += w.part("part", "+sec.1", w.read("next", next, c.Refraction, "refraction")-mean, float64((apparent-below)/(above-below)))
	mean = w.write("mean", "refraction", mean)

	// The table of pressures is centred on the site's usual one.
	var barometer query.Row
	if rows := w.Rows(query.From(pressure.Table)); len(rows) > 2*stepsAboveUsual {
		barometer = rows[len(rows)/2+stepsAboveUsual]
	}
	thermometer := w.First(query.From(temperature.Table).Having(temperature.Temperature, strconv.Itoa(celsius)))
	factor := func(name string, r query.Row, reading, excess, weight query.Column) float64 {
		w.copy(name, r, reading, "integer")
		share := w.readNumber(name+"_weight", at, weight, "refraction_weight")
		return w.writeNumber(name+"_factor", "n.3", 1+share*w.readNumber(name+"_excess", r, excess, "density_excess"))
	}
	density := factor("pressure", barometer, pressure.Pressure, pressure.Excess, c.PressureWeight) *
		factor("temperature", thermometer, temperature.Temperature, temperature.Excess, c.TemperatureWeight)
	refraction := w.write("refraction", "min sec", mean*unit.Angle(density))
	w.write("altitude", "deg min sec", apparent-refraction)
}
