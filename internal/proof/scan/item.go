package scan

import (
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/page"
)

// An item is a piece of a page's text that is read as one: a cell, or a run outside the cells.
type item struct {
	cell  *page.Cell // or nil
	box   page.Rect
	slots []slot
	// tracking is that of its first run.
	tracking float64
	// checked is false for what is drawn over, and figure is true if it has digits and no words.
	checked, figure bool
	// lettered says that it stands within a drawing, whose lines may pass for letters beside it.
	lettered bool
	// moved is how far it stands from its place, in points, if that is a fault.
	moved float64
}

// A slot is the place of one glyph, and what the ink shows there.
type slot struct {
	// The glyph's char is what should be printed; none, for ink where there should be paper.
	glyph
	// found is the character that best explains the ink, at that spot and strength.
	found rune
	at    spot
	gain  float64
	// lead is how clearly it beats the next best, or the expected one if that is another: 0 for a
	// tie, and 1 for a perfect print.
	lead float64
	// misfit is the ink that it leaves unexplained, as a share of its own.
	misfit float64
	// lack is the part of that where its own strokes are not seen, and excess the part that is too dark to come through the paper.
	lack, excess float64
	// blotted says that there is more ink than any character has, and pale that there is only a trace of the right one.
	blotted, pale bool
}

// none is the character of bare paper.
const none rune = 0

// itemsOf parts a page's text into items.
func itemsOf(p *page.Page) []*item {
	var items []*item
	add := func(cell *page.Cell, runs []page.Run) {
		it := &item{cell: cell, checked: true}
		for g := range glyphsOf(runs) {
			it.slots = append(it.slots, slot{glyph: g})
			it.box = union(it.box, g.body())
		}
		if len(it.slots) > 0 {
			it.tracking, it.figure = runs[0].Tracking, it.isFigure()
			items = append(items, it)
		}
	}
	inCell := make([]bool, len(p.Runs))
	for i, cell := range p.Cells {
		if !slices.Contains(inCell[cell.First:cell.End], true) {
			add(&p.Cells[i], p.Runs[cell.First:cell.End])
		}
		for run := cell.First; run < cell.End; run++ {
			inCell[run] = true
		}
	}
	for i := range p.Runs {
		if !inCell[i] {
			add(nil, p.Runs[i:i+1])
		}
	}
	return items
}

// body is the room of a glyph: its width, and from a comma's tail to a figure's head.
func (g glyph) body() page.Rect {
	const above, below = 0.72, 0.14 // ems
	width := g.advance()
	if g.char == none {
		width = g.with('0').advance()
	}
	return page.Rect{X: g.origin.X, Y: g.origin.Y - above*g.size, W: width, H: (above + below) * g.size}
}

func union(a, b page.Rect) page.Rect {
	if a == (page.Rect{}) {
		return b
	}
	return a.Union(b)
}

// isFigure reports whether the item has digits and no words; a raised h, m or s is no word.
func (it *item) isFigure() bool {
	letters := 0
	for _, s := range it.slots {
		if unicode.IsLetter(s.char) && !strings.ContainsRune("dhms", s.char) {
			letters++
		}
	}
	return letters == 0 && it.hasDigits()
}

func (it *item) some(f func(slot) bool) bool { return slices.ContainsFunc(it.slots, f) }

func (it *item) hasDigits() bool {
	return it.some(func(s slot) bool { return unicode.IsDigit(s.char) })
}

// text gives the item with a character for each slot, and a space for each gap.
func (it *item) text(char func(slot) rune) string {
	var text strings.Builder
	for i, s := range it.slots {
		if i > 0 && it.spaceBefore(i) {
			text.WriteByte(' ')
		}
		if c := char(s); c != none {
			text.WriteRune(c)
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

func (it *item) spaceBefore(i int) bool {
	const leastGap = 0.12 // ems
	s := it.slots[i]
	gap := s.origin.X - it.slots[i-1].body().Right()
	return gap-it.tracking > leastGap*s.size || gap < -s.size
}

func (it *item) expected() string { return it.text(func(s slot) rune { return s.char }) }

func (it *item) found() string { return it.text(func(s slot) rune { return s.found }) }
