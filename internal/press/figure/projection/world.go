package projection

import (
	"math"

	"almanac/edition"
	"almanac/internal/press/page"
)

// A World is a rectangular map of the whole Earth, with evenly spaced meridians and parallels.
type World struct {
	Box page.Rect
	// Middle is the longitude of the middle of the map, in degrees.
	Middle float64
}

// At implements Map.
func (w World) At(p edition.Point) (page.Point, bool) {
	east := float64(p[0])/1e6 - w.Middle
	east -= 360 * math.RoundToEven(east/360)
	return page.Point{X: w.Box.X + w.Box.W*(0.5+east/360), Y: w.Box.Y + w.Box.H*(0.5-float64(p[1])/180e6)}, true
}

// Holds implements Map.
func (w World) Holds(r page.Rect) bool { return w.Box.Holds(r) }

// Edge implements Map.
func (w World) Edge() page.Line { return w.Box.Outline() }

// unrolled projects a line without a break, so that it may run past either side. After the last point comes the first again,
// until there are so many.
func (w World) unrolled(points []edition.Point, count int) []page.Point {
	line := make([]page.Point, count)
	for i := range line {
		line[i], _ = w.At(points[i%len(points)])
		if i > 0 && math.Abs(line[i-1].X-line[i].X) > w.Box.W/4 {
			line[i].X += w.Box.W * math.Round((line[i-1].X-line[i].X)/w.Box.W)
		}
	}
	return line
}

// copies returns line at each whole turn that brings some of it onto the map.
func (w World) copies(line []page.Point) (copies [][]page.Point) {
	left, right := math.Inf(1), math.Inf(-1)
	for _, p := range line {
		left, right = min(left, p.X), max(right, p.X)
	}
	for turn := math.Ceil((w.Box.X - right) / w.Box.W); left+turn*w.Box.W <= w.Box.Right(); turn++ {
		if turn == 0 {
			copies = append(copies, line)
		} else {
			copies = append(copies, shifted(line, turn*w.Box.W))
		}
	}
	return copies
}

func shifted(line []page.Point, by float64) []page.Point {
	moved := make([]page.Point, len(line))
	for i, p := range line {
		moved[i] = page.Point{X: p.X + by, Y: p.Y}
	}
	return moved
}

// Line implements Map.
func (w World) Line(points []edition.Point) (lines []page.Line) {
	for _, line := range w.copies(w.unrolled(points, len(points))) {
		lines = append(lines, page.Line{Points: line})
	}
	return within(lines, w.Box)
}

// Region implements Map. A ring that goes round a pole gives a single outline.
func (w World) Region(ring []edition.Point) (lines []page.Line) {
	line := w.unrolled(ring, len(ring)+1)
	if turn := line[len(line)-1].X - line[0].X; math.Abs(turn) > w.Box.W/2 {
		return regionWithin(w.aboutPole(line, turn), w.Box)
	}
	for _, moved := range w.copies(line) {
		lines = append(lines, regionWithin(moved, w.Box)...)
	}
	return lines
}

// aboutPole repeats a line that ends a turn from its start until it spans the map, and closes it
// along the pole on its right.
func (w World) aboutPole(line []page.Point, turn float64) (closed []page.Point) {
	closed = make([]page.Point, 0, 5*len(line))
	for i := -2.0; i <= 2; i++ {
		for _, p := range line[1:] {
			closed = append(closed, page.Point{X: p.X + i*turn, Y: p.Y})
		}
	}
	pole := w.Box.Y
	if turn > 0 {
		pole = w.Box.Bottom()
	}
	return append(closed, page.Point{X: closed[len(closed)-1].X, Y: pole}, page.Point{X: closed[0].X, Y: pole})
}
