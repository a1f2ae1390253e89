package scan

import (
	"image"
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
	farthest := func(by func(page.Point) float64) (found page.Point) {
		most := math.Inf(-1)
		for _, pixel := range largest {
			if p := (page.Point{X: (float64(pixel.X) + 0.5) * s.lightStep, Y: (float64(pixel.Y) + 0.5) * s.lightStep}); by(p) > most {
				found, most = p, by(p)
			}
		}
		return found
	}
	corners[0] = farthest(func(p page.Point) float64 { return -p.X - p.Y })
	corners[2] = farthest(func(p page.Point) float64 { return distance(p, corners[0]) })
	for _, i := range []int{1, 3, 0, 2, 1, 3} { // each corner lies farthest from the diagonal between its neighbours
		corners[i] = farthest(func(p page.Point) float64 { return turn(corners[(i+3)%4], p, corners[(i+1)%4]) })
	}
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
