// Package refraction bends a ray of yellow light through a model atmosphere, from the zenith to below the horizon.
//
// The air is dry. It cools by 6.5 K a kilometre for 11 km and keeps its temperature above that. The integral
// is taken over the ray's zenith distance, which leaves it regular at the horizon (Auer and Standish, 2000).
// Real air departs from any model near the horizon: by some seconds of arc at 5°, and by minutes at 0°.
package refraction

import (
	"math"

	"almanac/internal/unit"
)

// Air is the weather at the observer. A Pressure of zero is no air, and no refraction.
type Air struct {
	Pressure    float64 // hPa, as read on the spot, not reduced to sea level
	Temperature float64 // °C
}

// Standard is the air of the book's table: 760 mm of mercury and 10 °C, as in Coimbra 1849.
var Standard = Air{Pressure: 1013.25, Temperature: 10}

// lowest is the least apparent altitude that is traced, the sea horizon from 4,500 m. Below it the refraction stays the same.
const lowest = -2 * unit.Degree

const (
	freezing     = 273.15   // K
	refractivity = 78.90e-6 // n − 1 of dry air at 574 nm, times K/hPa (IAG, 1999)
	autoconvect  = 34.08    // K/km: gravity over the gas constant of dry air
	lapse        = 6.5      // K/km
	ground       = 6378.12  // km from the Earth's centre
	tropopause   = ground + 11
	ceiling      = ground + 80 // the air above it bends no ray by 0.001″
)

// Density returns the density of a, as a multiple of the Standard's. Above 10° of altitude, refraction is nearly in proportion to it.
func (a Air) Density() float64 {
	return a.Pressure / Standard.Pressure * Standard.kelvin() / a.kelvin()
}

// True returns the altitude of a body that is seen at the apparent one.
func (a Air) True(apparent unit.Angle) unit.Angle { return apparent - a.At(apparent) }

// Apparent returns the altitude at which a body is seen; it is the inverse of True.
func (a Air) Apparent(altitude unit.Angle) unit.Angle {
	// The secant method: True is smooth, and grows at least as fast as its argument.
	const rounds, tolerance = 20, 1e-5 * unit.ArcSecond
	apparent, miss, slope := altitude, a.At(altitude), unit.Angle(1)
	for i := 0; i < rounds && miss.Abs() > tolerance; i++ {
		step := miss / slope
		apparent += step
		next := altitude - a.True(apparent)
		slope, miss = max(1, (miss-next)/step), next
	}
	return apparent
}

// At returns how far the air has raised a body that is seen at an apparent altitude.
func (a Air) At(apparent unit.Angle) unit.Angle {
	zenith := unit.Turn/4 - max(apparent, lowest)
	if a.Pressure <= 0 || zenith < unit.ArcSecond/1000 {
		return 0
	}
	excess := refractivity * a.Pressure / a.kelvin()
	troposphere := func(radius float64) (index, slope float64) {
		const power = autoconvect/lapse - 1
		kelvin := a.kelvin() - lapse*(radius-ground)
		n := excess * math.Exp(power*math.Log(kelvin/a.kelvin())) // faster than math.Pow
		return 1 + n, -n * power * lapse / kelvin
	}
	base, _ := troposphere(tropopause)
	scaleHeight := (a.kelvin() - lapse*(tropopause-ground)) / autoconvect
	stratosphere := func(radius float64) (index, slope float64) {
		n := (base - 1) * math.Exp((tropopause-radius)/scaleHeight)
		return 1 + n, -n / scaleHeight
	}
	r := ray((1 + excess) * ground * zenith.Sin())
	middle := r.zenith(troposphere, tropopause)
	return r.bend(troposphere, ground, zenith, middle) + r.bend(stratosphere, tropopause, middle, r.zenith(stratosphere, ceiling))
}

func (a Air) kelvin() float64 { return a.Temperature + freezing }

// A layer gives the refractive index at a distance from the Earth's centre, and its change in a kilometre.
type layer func(radius float64) (index, slope float64)

// A ray is known by index × radius × sine of its zenith distance, which is the same all along it.
type ray float64

func (r ray) zenith(air layer, radius float64) unit.Angle {
	index, _ := air(radius)
	return unit.Asin(float64(r) / (index * radius))
}

// gauss holds the nodes and weights of Gauss and Legendre's rule of eight points.
var gauss = [...]struct{ node, weight float64 }{
	{-0.9602898564975363, 0.1012285362903763}, {-0.7966664774136267, 0.2223810344533745},
	{-0.5255324099163290, 0.3137066458778873}, {-0.1834346424956498, 0.3626837833783620},
	{0.1834346424956498, 0.3626837833783620}, {0.5255324099163290, 0.3137066458778873},
	{0.7966664774136267, 0.2223810344533745}, {0.9602898564975363, 0.1012285362903763},
}

// bend sums the turning of a ray that enters a layer at radius and crosses it between two zenith distances.
func (r ray) bend(air layer, radius float64, from, to unit.Angle) unit.Angle {
	const newtonRounds = 3
	middle, half := (from+to)/2, (to-from)/2
	index, slope := air(radius)
	sum := 0.0
	for _, point := range gauss {
		reach := float64(r) / (middle + unit.Angle(point.node)*half).Sin()
		for range newtonRounds {
			radius -= (index*radius - reach) / (index + radius*slope)
			index, slope = air(radius)
		}
		sum += point.weight * radius * slope / (index + radius*slope)
	}
	return unit.Angle(sum) * half
}
