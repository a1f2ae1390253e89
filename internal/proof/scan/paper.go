package scan

import (
	"cmp"
	"image"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"almanac/internal/press/page"
)

// A quad is four corners, clockwise.
type quad [4]page.Point

func quadOf(r page.Rect) quad { return quad(r.Outline().Points) }

// turn is twice the area of a triangle, positive if it runs clockwise.
func turn(a, b, c page.Point) float64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }

func (q quad) area() float64 { return (turn(q[0], q[1], q[2]) + turn(q[2], q[3], q[0])) / 2 }

func (q quad) holds(p page.Point) bool {
	return min(turn(q[0], q[1], p), turn(q[1], q[2], p), turn(q[2], q[3], p), turn(q[3], q[0], p)) > 0
}

// onto returns the homography that takes each corner to its fellow in another quad.
func (q quad) onto(other quad) (h homography, ok bool) {
	var terms, sums []float64
	for i, p := range q {
		to := other[i]
		terms = append(terms, p.X, p.Y, 1, 0, 0, 0, -p.X*to.X, -p.Y*to.X, 0, 0, 0, p.X, p.Y, 1, -p.X*to.Y, -p.Y*to.Y)
		sums = append(sums, to.X, to.Y)
	}
	h[8] = 1
	return h, mat.NewVecDense(8, h[:8]).SolveVec(mat.NewDense(8, 8, terms), mat.NewVecDense(8, sums)) == nil
}

// findPaper returns the corners of the largest bright patch, and whether it lies on something darker.
// If not, they are the picture's own.
func (s *sheet) findPaper() (corners quad, onDesk bool) {
	const mostCover, leastCover, lightestDesk = 0.9, 0.1, 0.85
	whole := page.Rect{W: float64(s.levels[0].w), H: float64(s.levels[0].h)}
	var largest []image.Point
	s.light.blots(divide(s.light.ink), func(pixels []image.Point, _ image.Rectangle) {
		if len(pixels) > len(largest) {
			largest = slices.Clone(pixels)
		}
	})
	if float64(len(largest)) < leastCover*float64(len(s.light.ink)) {
		return quadOf(whole), false
	}
	corners = widestQuad(largest, s.lightStep)
	if cover := corners.area() / (whole.W * whole.H); cover > mostCover || cover < leastCover {
		return quadOf(whole), false
	}
	var inside, outside []float32
	for i := 0; i < len(s.light.ink); i += 97 {
		p := page.Point{X: float64(i%s.light.w) * s.lightStep, Y: float64(i/s.light.w) * s.lightStep}
		if corners.holds(p) {
			inside = append(inside, s.light.ink[i])
		} else {
			outside = append(outside, s.light.ink[i])
		}
	}
	if quantile(outside, 0.7) > lightestDesk*quantile(inside, 0.5) { // as when a table's frame bounds the patch
		return quadOf(whole), false
	}
	return corners, true
}

// widestQuad returns the four of some pixels, each of that size, that hold the most between them.
func widestQuad(pixels []image.Point, size float64) (widest quad) {
	ends := map[int][2]int{} // of each row
	for _, p := range pixels {
		end, begun := ends[p.Y]
		if !begun {
			end = [2]int{p.X, p.X}
		}
		ends[p.Y] = [2]int{min(end[0], p.X), max(end[1], p.X)}
	}
	var outline []page.Point
	for _, y := range slices.Sorted(maps.Keys(ends)) {
		for _, x := range ends[y] {
			outline = append(outline, page.Point{X: (float64(x) + 0.5) * size, Y: (float64(y) + 0.5) * size})
		}
	}
	farthest := func(by func(page.Point) float64) page.Point {
		return slices.MaxFunc(outline, func(a, b page.Point) int { return cmp.Compare(by(a), by(b)) })
	}
	for _, first := range []float64{45 * degree, 0} { // the paper may lie square, or on a corner
		var q quad
		for i := range q {
			sin, cos := math.Sincos(first + float64(i)*90*degree)
			q[i] = farthest(func(p page.Point) float64 { return -cos*p.X - sin*p.Y })
		}
		for i := range 2 * len(q) { // each corner lies farthest from the diagonal between its neighbours
			q[i%4] = farthest(func(p page.Point) float64 { return turn(q[(i+3)%4], p, q[(i+1)%4]) })
		}
		if q.area() > widest.area() {
			widest = q
		}
	}
	return widest
}

// divide returns the level that best parts the light from the dark (Otsu, 1979), lowered so that shaded paper is light.
func divide(levels []float32) (threshold float32) {
	const fromDark = 0.35
	sorted := slices.Clone(thinned(levels, 5003))
	slices.Sort(sorted)
	var total, below, best float32
	for _, level := range sorted {
		total += level
	}
	for i := 1; i < len(sorted); i++ {
		below += sorted[i-1]
		few, many := float32(i), float32(len(sorted)-i)
		dark, light := below/few, (total-below)/many
		if parting := few * many * (light - dark) * (light - dark); parting > best {
			threshold, best = dark+fromDark*(light-dark), parting
		}
	}
	return threshold
}

// lightOn returns the brightness of a part of the page, in squares of that many points.
func (s *sheet) lightOn(m *mapping, r page.Rect, step float64) *plane {
	light := newPlane(int(r.W/step)+1, int(r.H/step)+1)
	for i := range light.ink {
		p := m.apply(page.Point{X: r.X + float64(i%light.w)*step, Y: r.Y + float64(i/light.w)*step})
		light.ink[i] = s.light.sample(p.X/s.lightStep, p.Y/s.lightStep)
	}
	return light
}
