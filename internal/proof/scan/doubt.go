package scan

import (
	"image"
	"math"

	"almanac/internal/proof"
)

// isDoubtful reports whether a slot shows neither its own glyph nor plainly another.
func (r *reading) isDoubtful(it *item, s slot) bool {
	return !r.passes(it, s) && !r.isMisprint(s)
}

// showsFaintly reports whether the ink that is left in a slot has the shape of its glyph, however pale.
func (r *reading) showsFaintly(s *slot) bool {
	const leastCorrelation = 0.6
	_, correlation := climb(s.at, 2, func(at spot) float64 {
		stamp, corner := r.stamp(s.sort, at)
		own, left := stamp.crop(stamp.bounds()), r.rest.crop(stamp.bounds().Add(corner))
		standardised(own.ink)
		standardised(left.ink)
		return left.dot(own, image.Point{})
	})
	return correlation > leastCorrelation
}

// temper turns into doubts the verdicts that a poor picture would explain as well as a misprint: those amid other
// print that is unclear, and the loss of a thin mark that the picture loses elsewhere too.
func (r *reading) temper(faults map[*item]proof.Fault) {
	const fewest, oneIn = 4, 4 // glyphs
	const mostBend = 4         // points
	all, lost := map[sort]int{}, map[sort]int{}
	for _, it := range r.items {
		for _, s := range it.slots {
			if all[s.sort]++; it.checked && it.found() != "" && (s.found == none || s.lead < sureLead) {
				lost[s.sort]++
			}
		}
	}
	for it, fault := range faults {
		around, unclear, others := r.neighbours(it)
		frail := it.found() != "" && it.some(func(s slot) bool {
			return s.found == none && lost[s.sort] >= fewest && oneIn*lost[s.sort] > all[s.sort]
		})
		if fault.Kind == proof.Displaced && it.moved < mostBend && (it.cell == nil || around < fewest) {
			delete(faults, it) // nothing near it says how the paper bends there
		} else if fault.Kind != proof.Unreadable && (frail || others > 1 && unclear >= fewest && oneIn*unclear > around) {
			faults[it] = proof.Fault{Kind: proof.Unreadable, Correct: fault.Correct, Note: "the picture is unclear there"}
		}
	}
}

// neighbours counts the other glyphs about an item, those of them that are in doubt, and the items that these belong to.
func (r *reading) neighbours(it *item) (glyphs, unclear, items int) {
	const near = 30 // points
	for _, other := range r.items {
		before := unclear
		for _, s := range other.slots {
			if other != it && other.checked && math.Abs(s.origin.Y-it.box.Y) < near && s.origin.X > it.box.X-near && s.origin.X < it.box.Right()+near {
				if glyphs++; r.isDoubtful(other, s) {
					unclear++
				}
			}
		}
		items += min(1, unclear-before)
	}
	return glyphs, unclear, items
}

// mostlyUnreadable reports whether so much of a page is in doubt that nothing on it can be trusted. So many figures
// are not lost by a compositor, but by a hand over the page or a scanner's lamp.
func (r *reading) mostlyUnreadable(faults map[*item]proof.Fault) bool {
	const few, many, oneIn = 8, 50, 3
	checked, doubts, gone := 0, 0, 0
	for _, it := range r.items {
		if it.checked {
			checked++
		}
		switch faults[it].Kind {
		case proof.Unreadable:
			doubts++
		case proof.Missing:
			gone++
		}
	}
	return doubts+gone > many || doubts > few && oneIn*doubts > checked
}
