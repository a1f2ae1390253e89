package page

import "slices"

// Dot returns a line of no length. A stroked path of such lines alone is a disc on each, as wide as the stroke, and
// takes a tenth of the room of as many circles.
func Dot(at Point) Line { return Line{Points: []Point{at, at}} }

// Dotted reports whether the path is made of dots alone.
func (p Path) Dotted() bool {
	return len(p.Lines) > 0 && !slices.ContainsFunc(p.Lines, func(l Line) bool { return len(l.Points) != 2 || l.Points[0] != l.Points[1] })
}
