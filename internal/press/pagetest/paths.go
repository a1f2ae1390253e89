package pagetest

import (
	"iter"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// Bounds returns the least box that holds the lines.
func Bounds(lines ...page.Line) page.Rect {
	left, top, right, bottom := math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, line := range lines {
		for _, p := range flattened(line) {
			left, top, right, bottom = min(left, p.X), min(top, p.Y), max(right, p.X), max(bottom, p.Y)
		}
	}
	return page.Rect{X: left, Y: top, W: right - left, H: bottom - top}
}

// Discs returns the boxes of the circles and ellipses in the paths that pass a test, in the order of painting.
func Discs(p *page.Page, test func(page.Path) bool) (discs []page.Rect) {
	for _, path := range p.Paths {
		for _, line := range path.Lines {
			if line.Curved && line.Closed && test(path) {
				discs = append(discs, Bounds(line))
			}
		}
	}
	return discs
}

// TintAt returns the tint that the page's fills leave at a point. Strokes and text do not count.
func TintAt(p *page.Page, at page.Point) page.Tint {
	for _, path := range slices.Backward(p.Paths) {
		if path.Filled && inside(at, path.Lines...) && (path.Clip == nil || inside(at, *path.Clip)) {
			return path.Fill
		}
	}
	return page.Paper
}

// inside follows the even-odd rule.
func inside(p page.Point, outlines ...page.Line) (in bool) {
	for _, outline := range outlines {
		in = in != page.Encloses(flattened(outline), p)
	}
	return in
}

// segments yields the ends of each straight piece of the lines.
func segments(lines ...page.Line) iter.Seq2[page.Point, page.Point] {
	return func(yield func(a, b page.Point) bool) {
		for _, line := range lines {
			points := flattened(line)
			for i, a := range points {
				if (i+1 < len(points) || line.Closed) && !yield(a, points[(i+1)%len(points)]) {
					return
				}
			}
		}
	}
}

// flattened returns a line's points, with chords in place of its Bézier arcs.
func flattened(line page.Line) []page.Point {
	const chords = 8
	if !line.Curved || len(line.Points) == 0 {
		return line.Points
	}
	points := []page.Point{line.Points[0]}
	for arc := line.Points; len(arc) >= 4; arc = arc[3:] {
		for i := range chords {
			t := float64(i+1) / chords
			var p page.Point
			for k, weight := range [4]float64{(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t} {
				p.X, p.Y = p.X+weight*arc[k].X, p.Y+weight*arc[k].Y
			}
			points = append(points, p)
		}
	}
	return points
}
