// Package space holds the vectors and rotations of positional astronomy.
package space

import (
	"math"

	"almanac/internal/unit"
)

// A Vector is a position, a velocity or a direction, in right-handed axes.
type Vector struct{ X, Y, Z float64 }

// Direction returns the unit vector at a longitude and latitude, or a right ascension and declination.
func Direction(longitude, latitude unit.Angle) Vector {
	sinLon, cosLon := longitude.SinCos()
	sinLat, cosLat := latitude.SinCos()
	return Vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }

// Sub returns v − w.
func (v Vector) Sub(w Vector) Vector { return Vector{v.X - w.X, v.Y - w.Y, v.Z - w.Z} }

// Scale returns k times v.
func (v Vector) Scale(k float64) Vector { return Vector{k * v.X, k * v.Y, k * v.Z} }

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Cross returns the vector product v × w.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v.Y*w.Z - v.Z*w.Y, v.Z*w.X - v.X*w.Z, v.X*w.Y - v.Y*w.X}
}

// Length returns the size of v.
func (v Vector) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns the direction of v.
func (v Vector) Unit() Vector { return v.Scale(1 / v.Length()) }

// Longitude returns the angle of v about the z axis, from 0 to 2π: on the equator, its right ascension.
func (v Vector) Longitude() unit.Angle { return unit.Atan2(v.Y, v.X).Positive() }

// Latitude returns the angle of v above the xy plane: on the equator, its declination.
func (v Vector) Latitude() unit.Angle { return unit.Atan2(v.Z, math.Sqrt(v.X*v.X+v.Y*v.Y)) }

// Separation returns the angle between v and w, accurately at any size.
func (v Vector) Separation(w Vector) unit.Angle { return unit.Atan2(v.Cross(w).Length(), v.Dot(w)) }

// AboutX returns v in axes turned anticlockwise by a about the x axis.
func (v Vector) AboutX(a unit.Angle) Vector {
	sin, cos := a.SinCos()
	return Vector{v.X, cos*v.Y + sin*v.Z, cos*v.Z - sin*v.Y}
}

// AboutZ returns v in axes turned anticlockwise by a about the z axis, which takes a from its longitude.
func (v Vector) AboutZ(a unit.Angle) Vector {
	sin, cos := a.SinCos()
	return Vector{cos*v.X + sin*v.Y, cos*v.Y - sin*v.X, v.Z}
}

// Axes are the three unit vectors of one frame, given in another.
type Axes struct{ X, Y, Z Vector }

// Tilted returns the axes of a plane, with x at its ascending node on the frame's own xy plane.
func Tilted(node, inclination unit.Angle) Axes {
	sinNode, cosNode := node.SinCos()
	sin, cos := inclination.SinCos()
	return Axes{Vector{cosNode, sinNode, 0}, Vector{-sinNode * cos, cosNode * cos, sin}, Vector{sinNode * sin, -cosNode * sin, cos}}
}

// Resolve returns the components of v along the axes.
func (m Axes) Resolve(v Vector) Vector { return Vector{m.X.Dot(v), m.Y.Dot(v), m.Z.Dot(v)} }

// Compose returns the vector that has those components along the axes; it undoes Resolve.
func (m Axes) Compose(v Vector) Vector { return m.X.Scale(v.X).Add(m.Y.Scale(v.Y)).Add(m.Z.Scale(v.Z)) }

// AboutX returns the axes turned anticlockwise by a about their own x axis.
func (m Axes) AboutX(a unit.Angle) Axes {
	m.Y, m.Z = turn(m.Y, m.Z, a)
	return m
}

// AboutZ returns the axes turned anticlockwise by a about their own z axis.
func (m Axes) AboutZ(a unit.Angle) Axes {
	m.X, m.Y = turn(m.X, m.Y, a)
	return m
}

func turn(first, second Vector, a unit.Angle) (Vector, Vector) {
	sin, cos := a.SinCos()
	return first.Scale(cos).Add(second.Scale(sin)), second.Scale(cos).Sub(first.Scale(sin))
}
