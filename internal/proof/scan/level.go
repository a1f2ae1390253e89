package scan

import (
	"math"

	"almanac/internal/press/page"
)

const degree = math.Pi / 180

// straighten returns the ways in which print may be made square, the likelier first: by turning it, and by undoing
// a perspective too. Each follows a first guess, in units of the picture's length, and leads to a plane in
// which lines and columns of print run along the axes, though any side may be up.
func (t traces) straighten(guess homography) []homography {
	const mostMarks, clearlySharper = 3000, 1.15
	marks := thinned(t.marks, mostMarks)
	centred := homography{1, 0, 0, 0, 1, 0, 0, 0, 1}
	for _, mark := range marks {
		centred[2] -= guess.apply(mark).X / float64(len(marks))
		centred[5] -= guess.apply(mark).Y / float64(len(marks))
	}
	centred = centred.after(guess)
	lines, columns := make([]page.Point, len(marks)), make([]page.Point, len(marks))
	turnBy := func(angle float64) {
		h := rotation(angle).after(centred)
		for i, mark := range marks {
			lines[i] = h.apply(mark)
			columns[i] = page.Point{X: lines[i].Y, Y: lines[i].X}
		}
	}
	var angle, sharpest float64
	try := func(from, to, step float64) {
		for a := from; a < to; a += step {
			turnBy(a)
			if sharp := (pencil{}).sharpness(lines) + (pencil{}).sharpness(columns); sharp > sharpest {
				angle, sharpest = a, sharp
			}
		}
	}
	try(-45*degree, 45*degree, 0.3*degree)
	try(angle-0.3*degree, angle+0.3*degree, 0.03*degree)
	turned := rotation(angle).after(centred)

	turnBy(angle)
	across, sharpAcross := sharpestPencil(lines)
	down, sharpDown := sharpestPencil(columns)
	// The columns of this matrix are the two vanishing points and the origin.
	unskewed := homography{1, down.slope, 0, across.slope, 1, 0, across.convergence, down.convergence, 1}.inverse().after(turned)
	if sharpAcross+sharpDown > clearlySharper*sharpest {
		return []homography{unskewed, turned}
	}
	return []homography{turned, unskewed}
}

// A pencil is the lines through a vanishing point, which lies at x = 1/convergence on the line of
// that slope through the origin. Lengths are in units of the picture's longer side.
type pencil struct{ slope, convergence float64 }

// sharpness says how closely the marks gather on a few of the pencil's lines.
func (p pencil) sharpness(marks []page.Point) float64 {
	const bins, perUnit, apart = 1000, 500, 3
	var counts [bins]float64
	for _, mark := range marks {
		at := (mark.Y-p.slope*mark.X)/(1-p.convergence*mark.X)*perUnit + bins/2
		if i := int(at); at >= 0 && at < bins-1 {
			counts[i] += float64(i+1) - at
			counts[i+1] += at - float64(i)
		}
	}
	sharpness := 0.0
	for i := apart; i < bins-1; i++ {
		step := counts[i] + counts[i+1] - counts[i-apart] - counts[i-apart+1]
		sharpness += step * step
	}
	return sharpness
}

func sharpestPencil(marks []page.Point) (best pencil, sharpest float64) {
	// Slopes to 11° and convergences to 0.4 cover a camera held some 25° off the square.
	step, steps := pencil{0.008, 0.025}, [2]int{25, 16}
	for range 3 {
		centre := best
		for i := -steps[0]; i <= steps[0]; i++ {
			for j := -steps[1]; j <= steps[1]; j++ {
				p := pencil{centre.slope + float64(i)*step.slope, centre.convergence + float64(j)*step.convergence}
				if sharp := p.sharpness(marks); sharp > sharpest {
					best, sharpest = p, sharp
				}
			}
		}
		step, steps = pencil{step.slope / 3, step.convergence / 3}, [2]int{3, 3}
	}
	return best, sharpest
}
