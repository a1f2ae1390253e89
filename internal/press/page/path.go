package page

import "slices"

// A Line joins points with straight segments.
type Line struct {
	Points []Point
	Closed bool
	// Curved reads the points after the first in threes, as cubic Bézier segments.
	Curved bool
}

// Circle returns a circle as four Bézier arcs, which stray from it by 0.03% of the radius.
func Circle(centre Point, radius float64) Line {
	x, y, r, k := centre.X, centre.Y, radius, 0.5522847498*radius
	return Line{Closed: true, Curved: true, Points: []Point{
		{x + r, y},
		{x + r, y + k}, {x + k, y + r}, {x, y + r},
		{x - k, y + r}, {x - r, y + k}, {x - r, y},
		{x - r, y - k}, {x - k, y - r}, {x, y - r},
		{x + k, y - r}, {x + r, y - k}, {x + r, y},
	}}
}

// Dot returns a line of no length. A stroked path of such lines alone is a disc on each, as wide as the stroke, and
// takes a tenth of the room of as many circles.
func Dot(at Point) Line { return Line{Points: []Point{at, at}} }

// A Tint is a share of an ink, from Paper to Black, which is solid.
type Tint float64

// The ends of the scale of tints.
const (
	Paper Tint = 0
	Black Tint = 1
)

// ThinnestLine is the least width that a press is sure to hold, in points.
const ThinnestLine = 0.25

// A Path is a set of lines that are filled (by the even-odd rule), stroked, or both.
type Path struct {
	Lines  []Line
	Filled bool
	Fill   Tint
	Width  float64 // of the stroke; 0 for none
	Stroke Tint
	Dash   []float64 // lengths of dash and gap
	Clip   *Line     // nothing is painted outside it
	// AccentFill and AccentStroke make those tints shares of the second ink, if the book has one.
	AccentFill, AccentStroke bool
}

// Dotted reports whether the path is made of dots alone.
func (p Path) Dotted() bool {
	return len(p.Lines) > 0 && !slices.ContainsFunc(p.Lines, func(l Line) bool { return len(l.Points) != 2 || l.Points[0] != l.Points[1] })
}
