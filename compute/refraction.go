package compute

import (
	"math"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/refraction"
	"almanac/internal/unit"
)

// meanRefraction gives the refraction in standard air by apparent altitude. Near the horizon it outruns the air's
// density, so each of the two factors has a weight: R = R₀ (1 + p·P)(1 + q·T), with P and T from their tables.
func meanRefraction() *schema.Draft {
	c := schema.Refraction
	t := c.Draft()
	// The weights are slopes, taken across the usual range of the weather.
	standard := refraction.Standard
	low, high, warm, cold := standard, standard, standard, standard
	low.Pressure, high.Pressure = standard.Pressure-30, standard.Pressure+30
	warm.Temperature, cold.Temperature = standard.Temperature+15, standard.Temperature-15

	for arcMinutes := 0; arcMinutes < 90*60; arcMinutes += refractionStep(arcMinutes / 60) {
		altitude := unit.Angle(arcMinutes) * unit.ArcMinute
		mean := standard.At(altitude)
		weight := func(thin, dense refraction.Air) float64 {
			return float64((dense.At(altitude)-thin.At(altitude))/mean) / (dense.Density() - thin.Density())
		}
		t.Add(c.Altitude.Is(altitude), c.Refraction.Is(mean), c.PressureWeight.Is(weight(low, high)), c.TemperatureWeight.Is(weight(warm, cold)))
	}
	t.Add(c.Altitude.Is(unit.Turn/4), c.Refraction.Is(0),
		c.PressureWeight.Absent(edition.NotApplicable), c.TemperatureWeight.Absent(edition.NotApplicable))
	return t
}

// refractionStep returns the interval of the table, in minutes of arc, from an altitude in degrees.
func refractionStep(degrees int) int {
	for _, band := range [][2]int{{10, 10}, {20, 30}, {50, 60}} {
		if degrees < band[0] {
			return band[1]
		}
	}
	return 300
}

// pressureFactors gives the excess of the air's density over the standard's, around the pressure that is usual at a height.
func pressureFactors(metres float64) *schema.Draft {
	const millimetresPerHectopascal = 760 / 1013.25
	usual := refraction.Standard.Pressure * math.Pow(1-2.25577e-5*metres, 5.25588) // the ICAO standard atmosphere
	middle := 10 * int(math.Round(usual/10))
	c := schema.RefractionPressure
	t := c.Draft()
	for pressure := range steps(middle-50, middle+45, 5) {
		air := refraction.Air{Pressure: float64(pressure), Temperature: refraction.Standard.Temperature}
		t.Add(c.Pressure.Is(pressure), c.Mercury.Is(air.Pressure*millimetresPerHectopascal), c.Excess.Is(air.Density()-1))
	}
	return t
}

// temperatureFactors gives the excess of the air's density over the standard's, by degrees Celsius.
func temperatureFactors() *schema.Draft {
	c := schema.RefractionTemperature
	t := c.Draft()
	for temperature := range steps(-45, 50, 5) {
		air := refraction.Air{Pressure: refraction.Standard.Pressure, Temperature: float64(temperature)}
		t.Add(c.Temperature.Is(temperature), c.Excess.Is(air.Density()-1))
	}
	return t
}
