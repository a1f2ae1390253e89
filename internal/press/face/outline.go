package face

import (
	"math"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// grid is the number of units to the em in which outlines are read and written.
const grid = 2 * Em

// A Point is in ems from a glyph's origin, with y running down as on a page.
type Point struct{ X, Y float64 }

func (p Point) towards(q Point, share float64) Point {
	return Point{p.X + (q.X-p.X)*share, p.Y + (q.Y-p.Y)*share}
}

// A contour is a closed quadratic spline. It starts on the curve, and no two control points are adjacent.
type contour []node

type node struct {
	Point
	control bool
}

// Outline returns r's shape as closed polygons, to be filled by the non-zero winding rule.
func (f *Face) Outline(r rune) [][]Point {
	const steps = 4
	var polygons [][]Point
	for _, c := range f.source.contours(r) {
		var polygon []Point
		for i, n := range c {
			if !n.control {
				polygon = append(polygon, n.Point)
				continue
			}
			from, to := c[i-1].Point, c[i+1].Point
			for step := 1.0; step < steps; step++ {
				t := step / steps
				polygon = append(polygon, from.towards(n.Point, t).towards(n.towards(to, t), t))
			}
		}
		polygons = append(polygons, polygon)
	}
	return polygons
}

func trace(segments sfnt.Segments) []contour {
	point := func(p fixed.Point26_6) Point { return Point{float64(p.X) / grid, float64(p.Y) / grid} }
	var contours []contour
	draft := make(contour, 0, 256)
	for i, segment := range segments {
		a, b, c := point(segment.Args[0]), point(segment.Args[1]), point(segment.Args[2])
		switch {
		case i > 0 && segment.Op == sfnt.SegmentOpQuadTo:
			draft = append(draft, node{a, true}, node{Point: b})
		case i > 0 && segment.Op == sfnt.SegmentOpCubeTo:
			draft = draft.cubicTo(a, b, c)
		default:
			draft = append(draft, node{Point: a})
		}
		if i+1 == len(segments) || segments[i+1].Op == sfnt.SegmentOpMoveTo {
			contours, draft = append(contours, slices.Clone(draft)), draft[:0]
		}
	}
	return contours
}

// cubicTo appends a cubic Bézier arc, halving it until a quadratic one is within the tolerance.
func (c contour) cubicTo(p1, p2, p3 Point) contour {
	const tolerance = 0.5 / Em
	p0 := c[len(c)-1].Point
	// Each end's tangent proposes a control point; the error is √3/18 of their distance apart.
	first, second := p0.towards(p1, 1.5), p3.towards(p2, 1.5)
	if math.Hypot(first.X-second.X, first.Y-second.Y)*math.Sqrt(3)/18 <= tolerance {
		return append(c, node{first.towards(second, 0.5), true}, node{Point: p3})
	}
	a, b, d := p0.towards(p1, 0.5), p1.towards(p2, 0.5), p2.towards(p3, 0.5)
	ab, bd := a.towards(b, 0.5), b.towards(d, 0.5)
	return c.cubicTo(a, ab, ab.towards(bd, 0.5)).cubicTo(bd, d, p3)
}

// moveX stretches contours across and then shifts them, in place.
func moveX(contours []contour, stretch, shift float64) []contour {
	for _, c := range contours {
		for i := range c {
			c[i].X = c[i].X*stretch + shift
		}
	}
	return contours
}
