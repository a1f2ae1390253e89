// Package series is the form of the theory of Jupiter's satellites, which the theory shares with its generator.
package series

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A Term is Amplitude × sin(Frequency × t + Phase), in radians and days from J2000.0.
type Term struct{ Amplitude, Frequency, Phase float64 }

// A Series is a straight line in time, with periodic terms.
type Series struct {
	Constant, Rate float64
	Terms          []Term
}

// At returns the series' value.
func (s *Series) At(t unit.TT) float64 {
	sum := 0.0
	for _, term := range s.Terms {
		sum += term.Amplitude * sine(term.Frequency*float64(t)+term.Phase)
	}
	return s.Constant + s.Rate*float64(t) + sum
}

// An Orbit gives a satellite's cylindrical coordinates on the axes of Equator, in radians and kilometres.
type Orbit struct{ Longitude, Radius, Height Series }

// Position returns the satellite's position from Jupiter's centre, in km on the axes of Equator.
func (o *Orbit) Position(t unit.TT) space.Vector {
	position := o.OnEquator(t)
	position.Z = o.Height.At(t)
	return position
}

// OnEquator returns the Position without its height.
func (o *Orbit) OnEquator(t unit.TT) space.Vector {
	sin, cos := math.Sincos(o.Longitude.At(t))
	radius := o.Radius.At(t)
	return space.Vector{X: radius * cos, Y: radius * sin}
}

// Equator returns the axes of Jupiter's equator in the ICRS: z is the IAU's pole without its nutation,
// and x the ascending node on the ICRS equator.
func Equator(t unit.TT) space.Axes {
	rightAscension := unit.Degrees(268.056595 - 0.006499*t.Centuries())
	declination := unit.Degrees(64.495303 + 0.002413*t.Centuries())
	return space.Tilted(rightAscension+unit.Degrees(90), unit.Degrees(90)-declination)
}
