package sphere

import (
	"math"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A Spheroid is a figure of the Earth. Its methods take geodetic latitudes, and give lengths in the unit of Radius.
type Spheroid struct {
	Radius     float64 // of the equator
	Flattening float64
}

// WGS84 is the spheroid of the sites' coordinates, in kilometres.
var WGS84 = Spheroid{Radius: place.EarthRadius, Flattening: place.Flattening}

// reduced returns the reduced, or parametric, latitude.
func (s Spheroid) reduced(latitude unit.Angle) unit.Angle {
	return unit.Atan2((1-s.Flattening)*latitude.Sin(), latitude.Cos())
}

// Geocentric returns the latitude of a point of the surface as seen from the centre, and its distance from there.
// The geodetic latitude less the geocentric is the angle of the vertical.
func (s Spheroid) Geocentric(latitude unit.Angle) (geocentric unit.Angle, distance float64) {
	x, z := s.Parallel(latitude), s.Radius*(1-s.Flattening)*s.reduced(latitude).Sin()
	return unit.Atan2(z, x), math.Hypot(x, z)
}

// Parallel returns the radius of a circle of latitude.
func (s Spheroid) Parallel(latitude unit.Angle) float64 { return s.Radius * s.reduced(latitude).Cos() }

// Meridian returns the meridian's radius of curvature.
func (s Spheroid) Meridian(latitude unit.Angle) float64 {
	e2, sin := s.Flattening*(2-s.Flattening), latitude.Sin()
	return s.Radius * (1 - e2) / math.Pow(1-e2*sin*sin, 1.5)
}

// Normal returns the length of the vertical from the surface to the Earth's axis.
func (s Spheroid) Normal(latitude unit.Angle) float64 {
	return s.Radius / math.Hypot(latitude.Cos(), (1-s.Flattening)*latitude.Sin())
}
