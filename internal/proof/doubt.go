package proof

import (
	"fmt"
	"slices"

	"almanac/internal/press/page"
)

// Condense makes one line of each page that is mostly unreadable. What seemed wrong on such a page is as doubtful as the rest.
func (r *Report) Condense(doc *page.Document) {
	const fewDoubts = 10
	type leaf struct{ sheet, index int }
	type tally struct{ unreadable, missing, all int }
	inPlace := func(f Fault) bool { return f.Index >= 1 && f.Index <= len(doc.Pages) && f.Box.W > 0 }
	tallies := map[leaf]*tally{}
	var leaves []leaf
	for _, f := range slices.Concat(r.Unreadable, r.Faults) {
		l := leaf{f.Sheet, f.Index}
		if !inPlace(f) {
			continue
		}
		if tallies[l] == nil {
			tallies[l], leaves = &tally{}, append(leaves, l)
		}
		switch tallies[l].all++; f.Kind {
		case Unreadable:
			tallies[l].unreadable++
		case Missing: // as a figure seems to be on a pale page
			tallies[l].missing++
		}
	}
	for _, l := range leaves {
		t, p := tallies[l], doc.Pages[l.index-1]
		figures := len(slices.DeleteFunc(slices.Clone(p.Cells), func(c page.Cell) bool { return c.Format == nil }))
		if doubts := t.unreadable + t.missing; t.unreadable == 0 || doubts <= fewDoubts || 2*t.all <= figures || 2*doubts <= t.all {
			continue
		}
		here := func(f Fault) bool { return inPlace(f) && l == leaf{f.Sheet, f.Index} }
		r.Faults, r.Unreadable = slices.DeleteFunc(r.Faults, here), slices.DeleteFunc(r.Unreadable, here)
		r.Checked = max(0, r.Checked-max(0, figures-t.unreadable))
		whole := OnPage(doc, l.index-1, Unreadable)
		whole.Sheet, whole.Box = l.sheet, Box(p.Area)
		whole.Note = fmt.Sprintf("most of the page is in doubt, in %d places; look at it, or scan it again", t.all)
		r.Add(whole)
	}
}
