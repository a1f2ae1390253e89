package place

import (
	"slices"

	"almanac/internal/sky/ephem"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// Lengths, in kilometres, and the Earth's shape (WGS 84).
const (
	AU          = 149597870.7
	LightPerDay = 299792.458 * unit.SecondsPerDay
	EarthRadius = 6378.137
	Flattening  = 1 / 298.257223563
	SunRadius   = 696000.0
	MoonRadius  = 0.2725076 * EarthRadius
)

// A Target is anything that has a place: a Body, a *Star, or an orbit of the caller's own.
type Target interface {
	// Barycentric returns its geometric position from the solar system's barycentre, in km on the ICRS axes.
	Barycentric(t unit.TT) space.Vector
}

// A Body is the Sun, the Moon or a planet.
type Body int

// The bodies, in the order of the ephemeris's orbits. The Earth has a position, but no place in the sky.
const (
	Sun Body = iota
	Moon
	Mercury
	Venus
	Mars
	Jupiter
	Saturn
	Uranus
	Neptune
	Earth
)

var bodyNames = [...]string{"sun", "moon", "mercury", "venus", "mars", "jupiter", "saturn", "uranus", "neptune", "earth"}

// Equatorial radii; those of the planets are the IAU's of 2009. Its report for 2015 changes only Mercury's, by 0.8 km.
var bodyRadii = [...]float64{SunRadius, MoonRadius, 2439.7, 6051.8, 3396.19, 71492, 60268, 25559, 24764, EarthRadius}

// Planets returns the seven planets of the sky, outwards from the Sun.
func Planets() []Body { return []Body{Mercury, Venus, Mars, Jupiter, Saturn, Uranus, Neptune} }

// BodyNamed returns the body of the sky with that lower-case English name.
func BodyNamed(name string) (Body, bool) {
	i := slices.Index(bodyNames[:Earth], name)
	return Body(i), i >= 0
}

// String returns the body's lower-case English name, which is its term in the edition.
func (b Body) String() string { return bodyNames[b] }

// Radius returns the equatorial radius in kilometres.
func (b Body) Radius() float64 { return bodyRadii[b] }

// Semidiameter returns the angle that the body's radius subtends at so many kilometres.
func (b Body) Semidiameter(distance float64) unit.Angle { return unit.Asin(b.Radius() / distance) }

// Parallax returns the equatorial horizontal parallax of anything so many kilometres away.
func Parallax(distance float64) unit.Angle { return Earth.Semidiameter(distance) }

// Barycentric returns the body's geometric position from the solar system's barycentre, in km on the ICRS axes.
func (b Body) Barycentric(t unit.TT) space.Vector { return b.motion(ephem.Orbit.Position, t) }

// Velocity returns the rate of Barycentric, in kilometres a day.
func (b Body) Velocity(t unit.TT) space.Vector { return b.motion(ephem.Orbit.Velocity, t) }

// Heliocentric returns the body's geometric position from the Sun's centre, in km on the ICRS axes.
func (b Body) Heliocentric(t unit.TT) space.Vector { return b.Barycentric(t).Sub(Sun.Barycentric(t)) }

func (b Body) motion(of func(ephem.Orbit, unit.TT) space.Vector, t unit.TT) space.Vector {
	switch b {
	case Earth:
		return of(ephem.EarthAndMoon, t).Sub(of(ephem.Moon, t).Scale(ephem.MoonShare))
	case Moon:
		return of(ephem.EarthAndMoon, t).Add(of(ephem.Moon, t).Scale(1 - ephem.MoonShare))
	default:
		return of(ephem.Orbit(b), t)
	}
}
