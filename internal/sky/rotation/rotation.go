// Package rotation says which face the Sun, the Moon or a planet turns to the Earth's centre, and how it is lit.
// It follows the IAU's rotational elements; docs/physical.md gives the measured errors.
package rotation

import (
	"math"

	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const quarterTurn = unit.Turn / 4

// A Face is a body as it is seen at an instant, and so as it was when the light left it.
type Face struct {
	// Earth and Sun are the directions of those bodies on its own axes: their longitudes are east, and their latitudes planetocentric.
	Earth, Sun space.Vector
	// Pole and BrightLimb are the position angles of its north pole and of the Sun, from the true pole of date through east.
	Pole, BrightLimb unit.Angle
	Distance         float64 // km
	// Sight is its place from the Earth in the ICRS, which for the Sun and the planets is astrometric.
	Sight space.Vector

	body place.Body
	left unit.TT // when the light left it
}

// FaceOf returns a body's face at t. The Sun's own has no Sun and no BrightLimb.
func FaceOf(sky *place.Sky, body place.Body, t unit.TT) Face {
	ofDate, seen := sky.OfDate(t), sky.Apparent(body, t)
	f := Face{Distance: seen.Length(), body: body}
	f.left = t - unit.TT((f.Distance-body.Radius())/place.LightPerDay)
	own := iau[body].axes(f.left)
	// The Earth's motion shifts a body's place, but not its face. The Moon shares that motion, which its apparent place allows for.
	f.Sight = ofDate.Compose(seen)
	if body != place.Moon {
		f.Sight = body.Barycentric(f.left).Sub(place.Earth.Barycentric(t))
	}
	f.Earth = own.Resolve(f.Sight).Unit().Scale(-1)
	f.Pole = positionAngle(seen, ofDate.Resolve(own.Z))
	if body != place.Sun {
		sun := sky.Apparent(place.Sun, t)
		// Going back by the light time from the Sun allows for aberration.
		f.Sun = own.Resolve(body.Heliocentric(f.left - unit.TT(sun.Sub(seen).Length()/place.LightPerDay))).Unit().Scale(-1)
		f.BrightLimb = positionAngle(seen, sun)
	}
	return f
}

// positionAngle returns the way in which a direction points on the sky at a place.
func positionAngle(at, direction space.Vector) unit.Angle {
	east := space.Vector{Z: 1}.Cross(at).Unit()
	return unit.Atan2(direction.Dot(east), direction.Dot(at.Unit().Cross(east))).Positive()
}

// CentralMeridian returns the longitude of the disc's centre. A planet's is counted so that it grows with time,
// and Jupiter's and Saturn's are in System III. The Sun's and the Moon's are counted east.
func (f Face) CentralMeridian() unit.Angle {
	if f.body == place.Sun || f.body == place.Moon || iau[f.body].meridian.rate < 0 {
		return f.Earth.Longitude()
	}
	return (-f.Earth.Longitude()).Positive()
}

// JovianMeridians returns Jupiter's central meridian in Systems I and II, for the whole disc, lit or not.
func (f Face) JovianMeridians() (first, second unit.Angle) {
	days := float64(f.left)
	fromNode := f.CentralMeridian() - iau[place.Jupiter].meridian.after(days)
	return (fromNode + systemI.after(days)).Positive(), (fromNode + systemII.after(days)).Positive()
}

// PhaseAngle returns the angle between the Sun and the Earth, seen from the body.
func (f Face) PhaseAngle() unit.Angle { return f.Earth.Separation(f.Sun) }

// Illuminated returns the lit fraction of the disc.
func (f Face) Illuminated() float64 { return (1 + f.Earth.Dot(f.Sun)) / 2 }

// Colongitude returns the longitude of the Moon's morning terminator, counted west.
func (f Face) Colongitude() unit.Angle { return (quarterTurn - f.Sun.Longitude()).Positive() }

// Diameters returns the disc's greatest and least, which lie along its equator and its axis.
func (f Face) Diameters() (equatorial, polar unit.Angle) {
	equatorial = 2 * f.body.Semidiameter(f.Distance)
	radius, flattened := polarRadii[f.body]
	if !flattened {
		return equatorial, equatorial
	}
	sin, cos := f.Earth.Latitude().SinCos()
	return equatorial, equatorial * unit.Angle(math.Hypot(sin, cos*radius/f.body.Radius()))
}

// RingAxes returns those of the outer edge of Saturn's ring A.
func (f Face) RingAxes() (major, minor unit.Angle) {
	major = 2 * unit.Asin(ringRadius/f.Distance)
	return major, major * unit.Angle(math.Abs(f.Earth.Z))
}

// A Rotation is the start of one of Carrington's rotations of the Sun, when the central meridian passes 0°.
type Rotation struct {
	Number int
	At     unit.TT
}

// Carrington returns the rotations that begin in [from, to). The first began on 9 November 1853.
func Carrington(sky *place.Sky, from, to unit.TT) ([]Rotation, error) {
	const (
		first, period = -53377.5, 27.2753 // days: near enough to number them
		step          = 5                 // days, in which the Sun turns 66°
	)
	passages, err := search.Passages(func(t unit.TT) unit.Angle { return FaceOf(sky, place.Sun, t).CentralMeridian() }, 1, from, to, step)
	var rotations []Rotation
	for _, p := range passages {
		if number := 1 + int(math.Round(float64(p.At-first)/period)); number > 0 {
			rotations = append(rotations, Rotation{number, p.At})
		}
	}
	return rotations, err
}
