package pdfread

import "math"

// A Point is a position on a sheet, in points, with y running down. In an Outline it is in ems.
type Point struct{ X, Y float64 }

func (p Point) towards(q Point, share float64) Point {
	return Point{p.X + (q.X-p.X)*share, p.Y + (q.Y-p.Y)*share}
}

// Turned returns p turned clockwise about the origin, by so many right angles.
func (p Point) Turned(turns int) Point {
	for range turns & 3 {
		p = Point{-p.Y, p.X}
	}
	return p
}

// A Box is an upright rectangle.
type Box struct{ Min, Max Point }

// Around returns the least box that holds the points.
func Around(lines ...[]Point) Box {
	b := Box{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
	for _, line := range lines {
		for _, p := range line {
			b = b.With(p)
		}
	}
	return b
}

// With returns the least box that holds b and p.
func (b Box) With(p Point) Box {
	return Box{Point{min(b.Min.X, p.X), min(b.Min.Y, p.Y)}, Point{max(b.Max.X, p.X), max(b.Max.Y, p.Y)}}
}

// Centre returns the middle of b.
func (b Box) Centre() Point { return b.Min.towards(b.Max, 0.5) }

// Grow returns b with each edge moved outwards by d.
func (b Box) Grow(d float64) Box {
	return Box{Point{b.Min.X - d, b.Min.Y - d}, Point{b.Max.X + d, b.Max.Y + d}}
}

// Distance returns how far p lies outside b.
func (b Box) Distance(p Point) float64 {
	return math.Hypot(max(0, b.Min.X-p.X, p.X-b.Max.X), max(0, b.Min.Y-p.Y, p.Y-b.Max.Y))
}

// Size returns the width and height of b.
func (b Box) Size() Point { return Point{b.Max.X - b.Min.X, b.Max.Y - b.Min.Y} }

// Area is 0 for a box that holds nothing.
func (b Box) Area() float64 { return max(0, b.Size().X) * max(0, b.Size().Y) }

// Within returns the part of b that lies in c.
func (b Box) Within(c Box) Box {
	return Box{Point{max(b.Min.X, c.Min.X), max(b.Min.Y, c.Min.Y)}, Point{min(b.Max.X, c.Max.X), min(b.Max.Y, c.Max.Y)}}
}

// Union returns the least box that holds b and c.
func (b Box) Union(c Box) Box { return b.With(c.Min).With(c.Max) }

// A matrix is an affine map, in PDF's order: a b c d e f.
type matrix [6]float64

var identity = matrix{1, 0, 0, 1, 0, 0}

func shift(x, y float64) matrix { return matrix{1, 0, 0, 1, x, y} }

// then returns the map that applies m, and then n.
func (m matrix) then(n matrix) matrix {
	return matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3],
		m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		m[4]*n[0] + m[5]*n[2] + n[4], m[4]*n[1] + m[5]*n[3] + n[5],
	}
}

func (m matrix) point(x, y float64) Point {
	return Point{m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]}
}

// rectangle returns the corners of a rectangle given as PDF does, by two opposite ones.
func (m matrix) rectangle(r ...float64) []Point {
	if len(r) != 4 {
		return nil
	}
	return []Point{m.point(r[0], r[1]), m.point(r[2], r[1]), m.point(r[2], r[3]), m.point(r[0], r[3])}
}
