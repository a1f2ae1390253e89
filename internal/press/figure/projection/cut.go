package projection

import (
	"math"
	"slices"
	"sync"

	"almanac/internal/press/page"
)

// overlap returns the shares of a segment at which it enters and leaves a rectangle (Liang and Barsky, 1984).
func overlap(a, b page.Point, r page.Rect) (enters, leaves float64, ok bool) {
	if max(a.X, b.X) < r.X || min(a.X, b.X) > r.Right() || max(a.Y, b.Y) < r.Y || min(a.Y, b.Y) > r.Bottom() {
		return 0, 0, false
	}
	enters, leaves = 0, 1
	for _, axis := range [2][4]float64{{a.X, b.X - a.X, r.X, r.Right()}, {a.Y, b.Y - a.Y, r.Y, r.Bottom()}} {
		if start, run := axis[0], axis[1]; run != 0 {
			low, high := (axis[2]-start)/run, (axis[3]-start)/run
			enters, leaves = max(enters, min(low, high)), min(leaves, max(low, high))
		}
	}
	return enters, leaves, enters <= leaves
}

// A pen gathers parts of segments into lines.
type pen struct {
	lines  []page.Line
	points []page.Point // of the last line, with room for the next
	down   bool         // the last part ran to the end of its segment
}

func (p *pen) draw(a, b page.Point, from, to float64) {
	if from >= to {
		p.down = false
		return
	}
	if !p.down || from > 0 {
		p.lines, p.points = append(p.lines, page.Line{}), append(p.points[len(p.points):], page.Between(a, b, from))
	}
	p.points, p.down = append(p.points, page.Between(a, b, to)), to == 1
	p.lines[len(p.lines)-1].Points = slices.Clip(p.points)
}

// cut walks the segments of straight lines, closed or not, with a pen. A curved line is left whole.
func cut(lines []page.Line, segment func(p *pen, a, b page.Point)) []page.Line {
	var p pen
	for _, line := range lines {
		p.follow(line, segment)
	}
	return p.lines
}

func (p *pen) follow(line page.Line, segment func(p *pen, a, b page.Point)) {
	if line.Curved {
		p.lines = append(p.lines, line)
		return
	}
	p.points, p.down = slices.Grow(p.points[len(p.points):], len(line.Points)+2), false
	for i := 1; i < len(line.Points); i++ {
		segment(p, line.Points[i-1], line.Points[i])
	}
	if line.Closed {
		segment(p, line.Points[len(line.Points)-1], line.Points[0])
	}
}

// within returns the parts of lines that are in a rectangle.
func within(lines []page.Line, r page.Rect) []page.Line {
	return cut(lines, func(p *pen, a, b page.Point) {
		enters, leaves, _ := overlap(a, b, r)
		p.draw(a, b, enters, leaves)
	})
}

// without returns the parts of lines that are outside a rectangle.
func without(lines []page.Line, r page.Rect) []page.Line {
	if crossings(lines, r) == 0 {
		return lines
	}
	outside := func(p *pen, a, b page.Point) {
		if enters, leaves, ok := overlap(a, b, r); ok {
			p.draw(a, b, 0, enters)
			p.draw(a, b, leaves, 1)
		} else {
			p.draw(a, b, 0, 1)
		}
	}
	p := pen{lines: make([]page.Line, 0, len(lines)+1)}
	for i, line := range lines {
		if line.Closed || len(line.Points) < 2 || Crosses(lines[i:i+1], r) {
			p.follow(line, outside)
		} else {
			p.lines = append(p.lines, line)
		}
	}
	return p.lines
}

// crossings counts the lines that enter a rectangle.
func crossings(lines []page.Line, r page.Rect) (count int) {
	right, bottom := r.Right(), r.Bottom()
	for _, line := range lines {
		for i := 1; i < len(line.Points); i++ {
			a, b := line.Points[i-1], line.Points[i]
			if a.X < r.X && b.X < r.X || a.X > right && b.X > right || a.Y < r.Y && b.Y < r.Y || a.Y > bottom && b.Y > bottom {
				continue // as nearly all do, and far sooner than overlap would tell
			}
			if _, _, ok := overlap(a, b, r); ok {
				count++
				break
			}
		}
	}
	return count
}

// Crosses reports whether any of the lines enters a rectangle.
func Crosses(lines []page.Line, r page.Rect) bool { return crossings(lines, r) > 0 }

// crossing returns the lines that enter a rectangle, without their ends that stay well outside it.
func crossing(lines []page.Line, r page.Rect) (found []page.Line) {
	const margin = 1 // point, against rounding
	left, right, top, bottom := r.X-margin, r.Right()+margin, r.Y-margin, r.Bottom()+margin
	outside := func(a, b page.Point) bool {
		return a.X < left && b.X < left || a.X > right && b.X > right || a.Y < top && b.Y < top || a.Y > bottom && b.Y > bottom
	}
	for _, line := range lines {
		points := line.Points
		for len(points) > 1 && outside(points[0], points[1]) {
			points = points[1:]
		}
		for n := len(points); n > 1 && outside(points[n-2], points[n-1]); n-- {
			points = points[:n-1]
		}
		if near := (page.Line{Points: points}); Crosses([]page.Line{near}, r) {
			found = append(found, near)
		}
	}
	return found
}

// withinCircle returns the parts of lines that are in a circle.
func withinCircle(lines []page.Line, centre page.Point, radius float64) []page.Line {
	return cut(lines, func(p *pen, from, to page.Point) {
		x, y, dx, dy := from.X-centre.X, from.Y-centre.Y, to.X-from.X, to.Y-from.Y
		a, b, c := dx*dx+dy*dy, x*dx+y*dy, x*x+y*y-radius*radius
		if root := math.Sqrt(b*b - a*c); root > 0 {
			p.draw(from, to, max(0, (-b-root)/a), min(1, (root-b)/a))
		} else {
			p.down = false
		}
	})
}

// drafts is room for points whose count is not known beforehand. What is kept of them is copied out.
var drafts = sync.Pool{New: func() any { return new([]page.Point) }}

// regionWithin cuts an outline at each side of a rectangle in turn (Sutherland and Hodgman, 1974).
// The result may be the outline itself.
func regionWithin(outline []page.Point, r page.Rect) []page.Line {
	draft := drafts.Get().(*[]page.Point)
	defer drafts.Put(draft)
	kept := (*draft)[:0] // what each cut leaves, one after another
	for _, depth := range []func(page.Point) float64{
		func(p page.Point) float64 { return p.X - r.X },
		func(p page.Point) float64 { return r.Right() - p.X },
		func(p page.Point) float64 { return p.Y - r.Y },
		func(p page.Point) float64 { return r.Bottom() - p.Y },
	} {
		if !slices.ContainsFunc(outline, func(p page.Point) bool { return depth(p) < 0 }) {
			continue
		}
		start, a := len(kept), outline[len(outline)-1]
		for _, b := range outline {
			from, to := depth(a), depth(b)
			if (from < 0) != (to < 0) {
				kept = append(kept, page.Between(a, b, from/(from-to)))
			}
			if to >= 0 {
				kept = append(kept, b)
			}
			a = b
		}
		outline, *draft = kept[start:], kept
	}
	if len(outline) == 0 {
		return nil
	}
	if len(kept) > 0 {
		outline = slices.Clone(outline)
	}
	return []page.Line{{Points: outline, Closed: true}}
}

// Coarsened drops detail finer than a grain: the points that bend an outline less than that,
// and the outlines that are left with no area. It reuses its argument.
func Coarsened(outlines []page.Line, grain float64) []page.Line {
	coarse := outlines[:0]
	for _, line := range outlines {
		if !line.Curved {
			line.Points = coarsened(line.Points, grain)
		}
		if len(line.Points) >= 3 {
			coarse = append(coarse, line)
		}
	}
	return coarse
}

func coarsened(points []page.Point, grain float64) []page.Point {
	kept := points[:1]
	for i := 1; i < len(points); i++ {
		a, b, c := kept[len(kept)-1], points[i], points[(i+1)%len(points)]
		if twiceArea := math.Abs((b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X)); twiceArea > 2*grain*grain {
			kept = append(kept, b)
		}
	}
	return kept
}
