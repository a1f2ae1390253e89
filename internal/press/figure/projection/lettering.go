package projection

import (
	"math"
	"slices"

	"almanac/internal/press/page"
)

// A Lettering finds room for the labels of a drawing, so that no two touch.
type Lettering struct {
	// Lines are what a label had better not lie across.
	Lines []page.Line
	// Barriers are lines that matter more than any number of the others.
	Barriers []page.Line

	// Specks are small marks that a label covers only if it must: each counts as several lines.
	Specks []page.Rect

	labels, marks []page.Rect
}

// Avoid keeps labels off a mark.
func (l *Lettering) Avoid(r page.Rect) { l.marks = append(l.marks, r) }

// Place takes the free one of the candidates that lies across the fewest lines, and of those the first.
func (l *Lettering) Place(candidates []page.Rect, allowed func(page.Rect) bool) (best page.Rect, ok bool) {
	const speckWeight = 3
	if len(candidates) == 0 {
		return best, false
	}
	reach := candidates[0]
	for _, r := range candidates {
		reach = reach.Union(r)
	}
	taken, specks := append(touching(l.labels, reach), touching(l.marks, reach)...), touching(l.Specks, reach)
	lines, barriers := crossing(l.Lines, reach), crossing(l.Barriers, reach)
	barrierWeight, fewest := len(lines)+speckWeight*len(specks)+1, math.MaxInt
	for _, r := range candidates {
		if slices.ContainsFunc(taken, r.Overlaps) {
			continue
		}
		count := crossings(lines, r) + speckWeight*len(touching(specks, r)) + barrierWeight*crossings(barriers, r)
		if count < fewest && allowed(r) {
			best, fewest, ok = r, count, true
		}
		if fewest == 0 {
			break
		}
	}
	if ok {
		l.labels = append(l.labels, best)
	}
	return best, ok
}

// Covers reports whether any label touches a rectangle.
func (l *Lettering) Covers(r page.Rect) bool {
	return slices.ContainsFunc(l.labels, r.Overlaps)
}

func touching(all []page.Rect, r page.Rect) (found []page.Rect) {
	for _, other := range all {
		if r.Overlaps(other) {
			found = append(found, other)
		}
	}
	return found
}

// Clears reports whether a straight leader would keep off the labels, and cross none of the other leaders.
func (l *Lettering) Clears(leader page.Line, others []page.Line) bool {
	parts := func(line, ends page.Line) bool {
		a, b := line.Points[0], line.Points[1]
		side := func(p page.Point) float64 { return (b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X) }
		return side(ends.Points[0])*side(ends.Points[1]) < 0
	}
	return !slices.ContainsFunc(l.labels, func(r page.Rect) bool { return crossings([]page.Line{leader}, r) > 0 }) &&
		!slices.ContainsFunc(others, func(other page.Line) bool { return parts(leader, other) && parts(other, leader) })
}

// Broken returns lines with a gap wherever they would cross a label.
func (l *Lettering) Broken(lines []page.Line) []page.Line {
	var broken []page.Line
	for i := range lines {
		pieces := lines[i : i+1]
		for _, r := range l.labels {
			pieces = without(pieces, r)
		}
		broken = append(broken, pieces...)
	}
	return broken
}

// Centred returns the rectangle of that size about a point.
func Centred(at page.Point, w, h float64) page.Rect {
	return page.Rect{X: at.X - w/2, Y: at.Y - h/2, W: w, H: h}
}

// Beyond returns the rectangle of that size that just clears a point, in the direction (dx, dy) of length 1.
func Beyond(at page.Point, dx, dy, w, h float64) page.Rect {
	// Slide along the side, then round the corner.
	reach := math.Sqrt2
	at.X += w / 2 * max(-1, min(1, reach*dx))
	at.Y += h / 2 * max(-1, min(1, reach*dy))
	return Centred(at, w, h)
}

// Around returns places for a label at a gap from a point, the most legible first.
func Around(at page.Point, gap, w, h float64) (candidates []page.Rect) {
	for _, eighths := range []float64{0, 4, 2, 6, 1, 7, 3, 5} {
		dy, dx := math.Sincos(-eighths * math.Pi / 4)
		candidates = append(candidates, Beyond(page.Point{X: at.X + gap*dx, Y: at.Y + gap*dy}, dx, dy, w, h))
	}
	return candidates
}

// Length returns that of a straight line.
func Length(line page.Line) (length float64) {
	for i := 1; i < len(line.Points); i++ {
		length += page.Distance(line.Points[i-1], line.Points[i])
	}
	return length
}

// Along returns places for a label astride a line, from a share of its length outwards by up to a spread either way.
func Along(line page.Line, share, spread, w, h float64) (candidates []page.Rect) {
	const tries = 25
	length := Length(line)
	for i := range tries {
		left := length * (share + spread*float64((i+1)/2*(1-2*(i%2)))/(tries/2))
		for j := 1; j < len(line.Points) && left >= 0; j++ {
			step := page.Distance(line.Points[j-1], line.Points[j])
			if left < step {
				candidates = append(candidates, Centred(page.Between(line.Points[j-1], line.Points[j], left/step), w, h))
			}
			left -= step
		}
	}
	return candidates
}
