package place

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// An Observer stands at a site on the WGS 84 spheroid. Polar motion (0.5″) and diurnal aberration
// (0.3″) are left out.
type Observer struct {
	Latitude, Longitude unit.Angle // geodetic; north and east are positive

	sky *Sky
	// These are on the axes of the meridian: x where it meets the equator, y east, z to the north pole.
	position, zenith space.Vector
}

// Observer returns an observer so many metres above the spheroid.
func (s *Sky) Observer(latitude, longitude unit.Angle, metres float64) *Observer {
	const squash = (1 - Flattening) * (1 - Flattening)
	zenith := space.Direction(0, latitude)
	normal := EarthRadius / math.Sqrt(zenith.X*zenith.X+squash*zenith.Z*zenith.Z)
	surface := space.Vector{X: normal * zenith.X, Z: normal * squash * zenith.Z}
	return &Observer{latitude, longitude, s, surface.Add(zenith.Scale(metres / 1000)), zenith}
}

// Sidereal returns local sidereal time, from 0 to 2π.
func (o *Observer) Sidereal(t unit.UT1, e Equinox) unit.Angle {
	return (o.sky.Sidereal(t, e) + o.Longitude).Positive()
}

// sight returns a target's geocentric place, and the local apparent sidereal time.
func (o *Observer) sight(target Target, t unit.UT1) (space.Vector, unit.Angle) {
	tt := o.sky.TT(t)
	return o.sky.Apparent(target, tt), (o.sky.sidereal(t, tt, TrueEquinox) + o.Longitude).Positive()
}

// Position returns the observer's own geocentric place.
func (o *Observer) Position(t unit.UT1) space.Vector {
	return o.position.AboutZ(-o.Sidereal(t, TrueEquinox))
}

// Topocentric returns the place of a target as seen from the site, without refraction.
func (o *Observer) Topocentric(target Target, t unit.UT1) space.Vector {
	return o.sky.Apparent(target, o.sky.TT(t)).Sub(o.Position(t))
}

// HourAngle returns the geocentric hour angle of a target, from −π to π, west positive.
func (o *Observer) HourAngle(target Target, t unit.UT1) unit.Angle {
	place, sidereal := o.sight(target, t)
	return (sidereal - place.Longitude()).Signed()
}

// Horizontal returns the topocentric place of a target with x north, y east and z up: the result's
// Longitude is the azimuth, from north through east, and its Latitude the altitude.
func (o *Observer) Horizontal(target Target, t unit.UT1) space.Vector {
	place, sidereal := o.sight(target, t)
	return o.level(place.AboutZ(sidereal).Sub(o.position))
}

// Altitude returns the topocentric altitude of a target's centre, without refraction.
func (o *Observer) Altitude(target Target, t unit.UT1) unit.Angle {
	return o.Horizontal(target, t).Latitude()
}

// Azimuth returns the topocentric azimuth of a target, from north through east.
func (o *Observer) Azimuth(target Target, t unit.UT1) unit.Angle {
	return o.Horizontal(target, t).Longitude()
}

// level turns a vector from the axes of the meridian to those of the horizon.
func (o *Observer) level(v space.Vector) space.Vector {
	return space.Vector{X: v.Z*o.zenith.X - v.X*o.zenith.Z, Y: v.Y, Z: v.Dot(o.zenith)}
}
