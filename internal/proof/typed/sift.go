package typed

import (
	"cmp"
	"math"
	"slices"
)

const (
	// fewestRows is the least that shows a column's course; with fewer, a figure is held to ours alone.
	fewestRows = 5
	// In a table of no more rows than this, one misprint disturbs the prediction of most.
	shortTable = 12
	// A residual of more than this many errors of an old theory is not due to the theory.
	beyondTheory = 12
	// Among too few rows, one of more than this many is taken for a misprint.
	beyondFewRows = 4
	// A misprint stands this many standard deviations from what its neighbours predict.
	misprintDeviations = 5.5
)

// rounding is the standard deviation that rounding gives the figures. However many digits a table
// has, it is not held to ours more finely than two good modern computations agree.
func (c *column) rounding() float64 { return max(c.step/math.Sqrt(12), c.theory/1000, 1) }

// sift tells the column's misprints from its smooth offset.
func (c *column) sift(smoothers []*smoother) {
	sizes := c.collect(func(x *cell) float64 { return math.Abs(x.residual) }, sound)
	const fewestAstray = 3 // fewer may all be misprints
	c.astray = len(sizes) >= fewestAstray && quantile(sizes, 0.25) > beyondTheory*c.theory && sizes[len(sizes)-fewestAstray] > beyondTheory*c.theory
	for _, cells := range c.series {
		for i := range cells {
			if cells[i].state == sound && !c.astray && math.Abs(cells[i].residual) > beyondTheory*c.theory {
				cells[i].state = suspect
			}
		}
		if countSound(cells) < fewestRows || c.listed {
			c.siftFew(cells)
			c.siftApart(cells)
			continue
		}
		c.screen(cells)
		if len(cells) <= shortTable {
			c.screenShort(smoothers, cells)
		}
		const rounds = 3
		for round := range rounds {
			if changed := c.settle(bestSmoother(smoothers, cells, c.rounding()), cells); !changed && round > 0 {
				break
			}
		}
		if len(cells) <= shortTable {
			c.siftApart(cells)
		}
	}
}

// siftApart suspects the figure whose residual lies well outside the span of all the others.
// A few rows bend to fit it, if it is the first or the last; a theory's error does not.
func (c *column) siftApart(cells []cell) {
	const fewestOthers, spans, theories = 3, 2, 1.25
	if countSound(cells) <= fewestOthers {
		return
	}
	for i := range cells {
		x := &cells[i]
		if x.state != sound {
			continue
		}
		others := nearestSound(nil, cells, i, len(cells))
		least, greatest := math.Inf(1), math.Inf(-1)
		for _, other := range others {
			least, greatest = min(least, other.residual), max(greatest, other.residual)
		}
		span := greatest - least
		if max(x.residual-greatest, least-x.residual) > max(spans*span, theories*c.theory, 3*c.step) {
			x.state, x.smooth, x.spread, x.evidence = suspect, others[0].residual, max(span/2, c.step), byComputation
			return
		}
	}
}

func countSound(cells []cell) int {
	count := 0
	for _, x := range cells {
		if x.state == sound {
			count++
		}
	}
	return count
}

// siftFew holds each figure to ours, within what a theory may err by.
func (c *column) siftFew(cells []cell) {
	var residuals []float64
	offset := 0.0
	if c.listed && countSound(cells) >= fewestRows {
		offset = median(c.collect(func(x *cell) float64 { return x.residual }, sound))
	}
	for i := range cells {
		if x := &cells[i]; x.state == sound && math.Abs(x.residual-offset) > beyondFewRows*c.theory && !c.astray {
			x.state = suspect
		} else if x.state == sound {
			residuals = append(residuals, x.residual)
		}
	}
	for i := range cells {
		cells[i].smooth, cells[i].spread, cells[i].evidence = median(residuals), c.theory/2, byComputation
	}
}

// screen sets aside what stands out from a running median, so that it does not sway the choice of smoother.
func (c *column) screen(cells []cell) {
	const window, outstanding = 4, 6
	misses := make([]float64, len(cells))
	var sizes []float64
	for i, x := range cells {
		if x.state != sound {
			continue
		}
		near := nearestSound(nil, cells, i, window)
		around := []float64{near[0].residual, near[1].residual, near[2].residual, near[3].residual}
		slices.Sort(around)
		misses[i] = math.Abs(x.residual - (around[1]+around[2])/2)
		if a, b := near[0], near[1]; a.t != b.t { // at an end, the median lags behind a slope
			misses[i] = min(misses[i], math.Abs(x.residual-a.residual-(b.residual-a.residual)*float64(x.t-a.t)/float64(b.t-a.t)))
		}
		sizes = append(sizes, misses[i])
	}
	limit := outstanding * max(median(sizes), 2*c.rounding())
	for i := range cells {
		if misses[i] > limit {
			cells[i].state = suspect
		}
	}
}

// screenShort sets aside the figure that stands out most when the smoother is chosen without it.
func (c *column) screenShort(smoothers []*smoother, cells []cell) {
	if countSound(cells) < fewestRows {
		return
	}
	worst, most := -1, misprintDeviations
	for i := range cells {
		if x := &cells[i]; x.state == sound {
			x.state = suspect
			s := bestSmoother(smoothers, cells, c.rounding())
			prediction, stencil := s.predict(cells, i)
			if deviations := math.Abs(x.residual-prediction) / (s.noise * stencil.spread); deviations > most {
				worst, most = i, deviations
			}
			x.state = sound
		}
	}
	if worst >= 0 {
		cells[worst].state = suspect
	}
}

// settle clears the suspects that their neighbours bear out, and suspects the figures that they do
// not. A misprint also disturbs the prediction of its neighbours, so only the worst of each
// neighbourhood is taken at a time. It reports whether any verdict changed.
func (c *column) settle(s smoother, cells []cell) (changed bool) {
	const mostPasses, smallSample = 30, 10
	limit := misprintDeviations + smallSample/float64(countSound(cells))
	deviations := func(i int) float64 {
		x := &cells[i]
		var stencil stencil
		x.smooth, stencil = s.predict(cells, i)
		x.spread, x.evidence = s.noise*stencil.spread, byDifferences
		return math.Abs(x.residual-x.smooth) / x.spread
	}
	scores := make([]float64, len(cells))
	for range mostPasses {
		moved := false
		for _, i := range suspectsByMiss(cells, deviations) {
			if deviations(i) < limit {
				cells[i].state, moved = sound, true
			}
		}
		for i := range cells {
			if scores[i] = deviations(i); cells[i].state != sound {
				scores[i] = 0
			}
		}
		left := countSound(cells)
		for i, score := range scores {
			if score > limit && left > 3 && score == slices.Max(scores[max(0, i-neighbours):min(len(scores), i+neighbours+1)]) {
				cells[i].state, moved = suspect, true
				left--
			}
		}
		if !moved {
			break
		}
		changed = true
	}
	return changed
}

// suspectsByMiss lists the suspects, those nearest to their prediction first.
func suspectsByMiss(cells []cell, predict func(int) float64) []int {
	var suspects []int
	for i := range cells {
		if cells[i].state == suspect {
			predict(i)
			suspects = append(suspects, i)
		}
	}
	miss := func(i int) float64 { return math.Abs(cells[i].residual - cells[i].smooth) }
	slices.SortStableFunc(suspects, func(i, j int) int { return cmp.Compare(miss(i), miss(j)) })
	return suspects
}
