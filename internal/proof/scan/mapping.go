package scan

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"almanac/internal/press/page"
)

// A homography is a view of one plane in perspective: a 3 × 3 matrix, by rows.
type homography [9]float64

func (h homography) apply(p page.Point) page.Point {
	w := h[6]*p.X + h[7]*p.Y + h[8]
	return page.Point{X: (h[0]*p.X + h[1]*p.Y + h[2]) / w, Y: (h[3]*p.X + h[4]*p.Y + h[5]) / w}
}

// after returns the homography that applies first, and then h.
func (h homography) after(first homography) (both homography) {
	for i := range both {
		for k := range 3 {
			both[i] += h[i/3*3+k] * first[3*k+i%3]
		}
	}
	largest := max(slices.Max(both[:]), -slices.Min(both[:])) // its scale is free, and would grow without end
	for i := range both {
		both[i] /= largest
	}
	return both
}

// inverse returns the adjugate, which serves because a homography has no scale.
func (h homography) inverse() homography {
	return homography{
		h[4]*h[8] - h[5]*h[7], h[2]*h[7] - h[1]*h[8], h[1]*h[5] - h[2]*h[4],
		h[5]*h[6] - h[3]*h[8], h[0]*h[8] - h[2]*h[6], h[2]*h[3] - h[0]*h[5],
		h[3]*h[7] - h[4]*h[6], h[1]*h[6] - h[0]*h[7], h[0]*h[4] - h[1]*h[3],
	}
}

func rotation(angle float64) homography {
	sin, cos := math.Sincos(angle)
	return homography{cos, -sin, 0, sin, cos, 0, 0, 0, 1}
}

// A mapping leads from a page's points to a picture's pixels.
type mapping struct {
	size page.Point // of the page
	flat homography
	// bendX and bendY say how far the paper has moved each point from where it would lie if flat,
	// at steps of bendStep. They are nil until they have been measured.
	bendX, bendY *plane
}

const bendStep = 20 // points

func (m *mapping) apply(p page.Point) page.Point {
	if m.bendX != nil {
		x, y := p.X/bendStep+1.5, p.Y/bendStep+1.5
		p = page.Point{X: p.X + float64(m.bendX.sample(x, y)), Y: p.Y + float64(m.bendY.sample(x, y))}
	}
	return m.flat.apply(p)
}

// resolution returns the picture's pixels to a point, at the middle of the page.
func (m *mapping) resolution() float64 {
	x, y := m.size.X/2, m.size.Y/2
	return page.Distance(m.flat.apply(page.Point{X: x, Y: y}), m.flat.apply(page.Point{X: x + 1, Y: y + 1})) / math.Sqrt2
}

// A tie joins a point of the page to the pixel at which it was found.
type tie struct {
	point, pixel page.Point
	// weight is from 0 to 1, by how well the ink matched.
	weight float64
}

// fit corrects the homography by least squares, giving ever less weight to the ties that disagree.
// The correction is held lightly to none, so that a few ties, or ties along a line, do no harm.
func (m *mapping) fit(ties []tie) {
	const unknowns, stiffness = 8, 1e-3
	// The equations are well conditioned in units of the page's height, from its middle.
	toPage := homography{m.size.Y, 0, m.size.X / 2, 0, m.size.Y, m.size.Y / 2, 0, 0, 1}
	fromPage := toPage.inverse()
	for _, tolerance := range []float64{4, 2, 1, 1} { // points
		fromPixels := m.flat.after(toPage).inverse()
		normal, sums := mat.NewSymDense(unknowns, nil), mat.NewVecDense(unknowns, nil)
		for i := range unknowns {
			normal.SetSym(i, i, stiffness)
		}
		equation := func(weight, miss float64, terms ...float64) {
			row := mat.NewVecDense(unknowns, terms)
			normal.SymRankOne(normal, weight, row)
			sums.AddScaledVec(sums, weight*miss, row)
		}
		for _, t := range ties {
			p, q := fromPage.apply(t.point), fromPixels.apply(t.pixel)
			miss := page.Distance(p, q) * m.size.Y / tolerance
			weight := 1 / (1 + miss*miss)
			equation(weight, q.X-p.X, p.X, p.Y, 1, 0, 0, 0, -p.X*q.X, -p.Y*q.X)
			equation(weight, q.Y-p.Y, 0, 0, 0, p.X, p.Y, 1, -p.X*q.Y, -p.Y*q.Y)
		}
		var change mat.VecDense
		if change.SolveVec(normal, sums) != nil {
			return
		}
		correction := homography{1, 0, 0, 0, 1, 0, 0, 0, 1}
		for i := range unknowns {
			correction[i] += change.AtVec(i)
		}
		m.flat = m.flat.after(toPage).after(correction).after(fromPage)
	}
}

// bend spreads over the page what the homography leaves of the ties: the curl of the paper, the gutter, and the lens.
func (m *mapping) bend(ties []tie, reach float64) {
	const stray = 1.0 // points from what the neighbouring ties say
	fromPixels := m.flat.inverse()
	shifts := make([]shift, len(ties))
	for i, t := range ties {
		found := fromPixels.apply(t.pixel)
		shifts[i] = shift{t.point, page.Point{X: found.X - t.point.X, Y: found.Y - t.point.Y}, t.weight}
	}
	for range 2 {
		for i, t := range ties {
			shifts[i].trust = 0
			miss := page.Distance(shiftAt(shifts, t.point, reach), shifts[i].by) / stray
			shifts[i].trust = t.weight / (1 + miss*miss*miss*miss)
		}
	}
	w, h := int(m.size.X/bendStep)+4, int(m.size.Y/bendStep)+4
	m.bendX, m.bendY = newPlane(w, h), newPlane(w, h)
	for i := range w * h {
		shift := shiftAt(shifts, page.Point{X: float64(i%w-1) * bendStep, Y: float64(i/w-1) * bendStep}, reach)
		m.bendX.ink[i], m.bendY.ink[i] = float32(shift.X), float32(shift.Y)
	}
}

// A shift is how far the paper has moved a point.
type shift struct {
	at, by page.Point
	trust  float64
}

// shiftAt fits a plane to the shifts about a point, so that a curve is followed beyond the last of them.
// Its slopes are held lightly to none.
func shiftAt(shifts []shift, p page.Point, reach float64) page.Point {
	// Paper bends about its spine, so ties above and below outvote a line whose words have moved.
	const stiffness, alongSpine = 0.01, 3
	across, down := 1/reach, 1/(alongSpine*reach)
	var total, x, y, xx, xy, yy float64
	var sums [2]struct{ plain, x, y float64 }
	for _, s := range shifts {
		dx, dy := (s.at.X-p.X)*across, (s.at.Y-p.Y)*down
		near := 1 / (1 + dx*dx + dy*dy)
		weight := s.trust * near * near * near * near
		wx, wy := weight*dx, weight*dy
		total, x, y, xx, xy, yy = total+weight, x+wx, y+wy, xx+wx*dx, xy+wx*dy, yy+wy*dy
		sums[0].plain, sums[0].x, sums[0].y = sums[0].plain+weight*s.by.X, sums[0].x+wx*s.by.X, sums[0].y+wy*s.by.X
		sums[1].plain, sums[1].x, sums[1].y = sums[1].plain+weight*s.by.Y, sums[1].x+wx*s.by.Y, sums[1].y+wy*s.by.Y
	}
	if total == 0 {
		return page.Point{}
	}
	x, y = x/total, y/total
	held := stiffness * (1 + 4*(x*x+y*y)) // the more, the farther the point is from the shifts
	xx, xy, yy = xx/total-x*x+held, xy/total-x*y, yy/total-y*y+held
	fitted := func(axis int) float64 {
		mean := sums[axis].plain / total
		alongX, alongY := sums[axis].x/total-mean*x, sums[axis].y/total-mean*y
		return mean - (x*(yy*alongX-xy*alongY)+y*(xx*alongY-xy*alongX))/(xx*yy-xy*xy)
	}
	return page.Point{X: fitted(0), Y: fitted(1)}
}
