package pdfproof

import (
	"fmt"
	"math"
	"slices"

	"almanac/internal/proof"
)

// compareFellows reports the pages that are turned or scaled unlike most. On imposed sheets, a page's fellows are
// those in the same place on the same side.
func (c *checker) compareFellows(slots []slot) {
	const sameScale = 0.01
	slots = slices.DeleteFunc(slices.Clone(slots), func(s slot) bool { return !s.placed() })
	if len(slots) == 0 {
		return
	}
	// Where as many pages lie one way as another, the book's own way prevails.
	scaleX := median(slots, func(s slot) float64 { return s.frame.scaleX }, 1)
	scaleY := median(slots, func(s slot) float64 { return s.frame.scaleY }, 1)
	placeOf := func(slot) [3]int { return [3]int{} }
	if imposed(slots) {
		layout := c.layoutOf(slots)
		placeOf = func(s slot) [3]int { column, row := layout.place(s); return [3]int{column, row, s.sheet % 2} }
	}
	turns := map[[3]int][4]int{}
	for _, s := range slots {
		counts := turns[placeOf(s)]
		counts[s.frame.turn]++
		turns[placeOf(s)] = counts
	}
	for _, s := range slots {
		counts := turns[placeOf(s)]
		if turn := (s.frame.turn - slices.Index(counts[:], slices.Max(counts[:]))) & 3; turn != 0 {
			c.addPageFault(s, proof.PageTurned, fmt.Sprintf("by %d° from the other pages", 90*min(turn, 4-turn)))
		}
		if width, height := s.frame.scaleX/scaleX, s.frame.scaleY/scaleY; max(math.Abs(width-1), math.Abs(height-1)) > sameScale {
			c.addPageFault(s, proof.PageScaled, fmt.Sprintf("it has %.0f%% of the other pages' width, and %.0f%% of their height", 100*width, 100*height))
		}
	}
}

// median returns the middle value, or of two the one nearer to a likely value.
func median[T any](all []T, of func(T) float64, likely float64) float64 {
	values := make([]float64, len(all))
	for i, one := range all {
		values[i] = of(one)
	}
	slices.Sort(values)
	low, high := values[(len(values)-1)/2], values[len(values)/2]
	if math.Abs(low-likely) < math.Abs(high-likely) {
		return low
	}
	return high
}

// cut reports whether the finished page's edge runs through its text.
func (m *impression) cut() bool {
	const overhang = 2 // points, by which the room of a letter exceeds its ink
	letters := m.model.letters
	if m.lettered() && m.matched < len(letters) {
		letters = nil
		for i, partner := range m.partners {
			if partner >= 0 {
				letters = append(letters, m.model.letters[i])
			}
		}
	}
	if len(letters) == 0 {
		return false
	}
	text := m.frame.toSheet(extent(letters).Grow(-overhang))
	return m.sheet.Trim.Distance(text.Min) > 0 || m.sheet.Trim.Distance(text.Max) > 0
}
