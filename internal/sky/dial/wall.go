package dial

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A Wall is an upright plane that may face any way. Its vectors are on the axes right, up and out, for one who faces it.
type Wall struct {
	Pole       space.Vector // the north pole of the sky
	noon, west space.Vector // the equator, at hour angles of 0h and 6h
}

// A Spot is a place on a wall, from the foot of the style.
type Spot struct{ Right, Up float64 }

// NewWall takes the azimuth that it faces, from north through east.
func NewWall(latitude, azimuth unit.Angle) Wall {
	sin, cos := azimuth.SinCos()
	onWall := func(north, east, up float64) space.Vector {
		return space.Vector{X: north*sin - east*cos, Y: up, Z: north*cos + east*sin}
	}
	return Wall{onWall(latitude.Cos(), 0, latitude.Sin()), onWall(-latitude.Sin(), 0, latitude.Cos()), onWall(0, -1, 0)}
}

// Sun returns the direction of the Sun.
func (w Wall) Sun(declination, hourAngle unit.Angle) space.Vector {
	return w.noon.Scale(hourAngle.Cos()).Add(w.west.Scale(hourAngle.Sin())).Scale(declination.Cos()).Add(w.Pole.Scale(declination.Sin()))
}

// Cast returns where the line of a direction through the style's tip meets the wall: the shadow, for that of the Sun.
func Cast(direction space.Vector) Spot {
	return Spot{-direction.X / direction.Z, -direction.Y / direction.Z}
}

// Slant returns the angle from straight down, positive to the right, at which an hour line leaves the centre.
func (w Wall) Slant(hourAngle unit.Angle) unit.Angle {
	sun := w.Sun(0, hourAngle)
	away := w.Pole.Scale(sun.Z).Sub(sun.Scale(w.Pole.Z)).Scale(math.Copysign(1, w.Pole.Z))
	return unit.Atan2(away.X, -away.Y)
}

// Ray returns the ends of the part of an hour line that lies between two corners, from the centre outwards.
func (w Wall) Ray(hourAngle unit.Angle, least, most Spot) (from, to Spot, ok bool) {
	const far = 1e3
	sun, square := w.Sun(0, hourAngle), w.Sun(0, hourAngle+rightAngle)
	sin, cos := w.Slant(hourAngle).SinCos()
	// The line is where the hour's plane cuts the wall, and this is its nearest point to the foot.
	share := square.Z / (square.X*square.X + square.Y*square.Y)
	nearest, enters, leaves := Spot{share * square.X, share * square.Y}, -far, far
	// Each pair is a quantity that must not be negative, and its change along the line. The last keeps the Sun's side of the axis.
	for _, limit := range [][2]float64{
		{nearest.Right - least.Right, sin}, {most.Right - nearest.Right, -sin}, {nearest.Up - least.Up, -cos}, {most.Up - nearest.Up, cos},
		{sun.Z - sun.X*nearest.Right - sun.Y*nearest.Up, sun.Y*cos - sun.X*sin},
	} {
		switch value, change := limit[0], limit[1]; {
		case change > 0:
			enters = max(enters, -value/change)
		case change < 0:
			leaves = min(leaves, -value/change)
		case value < 0:
			return from, to, false
		}
	}
	at := func(length float64) Spot { return Spot{nearest.Right + length*sin, nearest.Up - length*cos} }
	return at(enters), at(leaves), enters < leaves
}
