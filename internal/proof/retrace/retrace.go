// Package retrace works out the pages of a book that carries no record of them, as those of release 1.0.0 do not.
//
// This release sets the book's galley: all its text, in order, with no page breaks. Each printed page is aligned with
// that, letter by letter. The result has the galley's text in the places where the print has it, so it does not
// depend on how any release breaks lines or pages, and the print can be proofread against it like any other.
package retrace

import (
	"cmp"
	"maps"
	"slices"
	"unicode"

	"almanac/internal/press/page"
)

// A Page is what one page of the print shows.
type Page struct {
	Letters []Letter // in the order of painting
	Paths   []page.Path
	Images  []page.Image
}

// A copyOfPage is a printed page on its way to its place in the book.
type copyOfPage struct {
	Page
	// text is its letters above the foot. The hyphens of words are set aside, by the count of letters before them.
	text        []Letter
	hyphens     map[int][]Letter
	note, folio []Letter

	column *column // nil if it is blank, foreign or repeated
	steps  []step
	shows  span
	// lacks is what should follow on it, and stands on no page.
	lacks []sort
	// index is its place in the book, or unplaced.
	index int
}

// A tracer holds the pages of a print to a galley.
type tracer struct {
	galley  *page.Document
	columns []*column
	index   map[phrase][]spot
	copies  []*copyOfPage
	// front counts the pages that are numbered in Roman.
	front int
}

// Book returns what a print should show, given its pages in order. Today is the book as this release sets it, or nil.
// Unless every page is as today's, places, the lettering of drawings and the choice of optional rows are taken as they stand.
func Book(galley, today *page.Document, pages []Page) (doc *page.Document, asToday bool) {
	t := &tracer{galley: galley}
	for _, p := range galley.Pages {
		t.columns = append(t.columns, newColumn(p))
	}
	t.index = indexOf(t.columns)
	foot := t.footLine(pages)
	latest := t.columns[0]
	patience := 12 // pages that are not found, beyond those that are, before the print is taken for another book
	for _, p := range pages {
		c := newCopy(p, foot)
		if t.copies = append(t.copies, c); patience == 0 || len(c.text) == 0 {
			continue
		}
		if t.find(c, latest); c.column != nil {
			latest, patience = c.column, patience+1
		} else {
			patience--
		}
	}
	doc = t.bind(cmp.Or(today, galley))
	asToday = true
	for _, c := range t.copies {
		if c.column == nil {
			continue
		}
		p := doc.Pages[c.index]
		if t.set(c, p); today != nil && c.index < len(today.Pages) && setAlike(p, today.Pages[c.index]) {
			same := today.Pages[c.index]
			p.Runs, p.Cells, p.Parts = same.Runs, same.Cells, same.Parts
		} else {
			asToday = false
		}
	}
	return doc, asToday
}

// find aligns a copy with the galley. Most likely it goes on from the latest column, or starts the next.
func (t *tracer) find(c *copyOfPage, latest *column) {
	s := &search{letters: c.text}
	likely := t.lookUp(s)
	next := t.columns[slices.Index(t.columns, latest)+1:]
	if i := slices.IndexFunc(next, func(c *column) bool { return len(c.text) > 0 }); i >= 0 {
		likely = append(likely, next[i])
	}
	for _, column := range append(likely, latest) {
		s.try(column)
	}
	c.accept(s.run())
}

// lookUp returns the columns that have most of a page's rarer phrases, and lets the search start ahead of those.
func (t *tracer) lookUp(s *search) []*column {
	const commonest, kept, tried, reach = 24, 2, 3, 600
	votes, starts := map[*column]float64{}, map[*column][]span{}
	for i := 0; i+len(phrase{}) <= len(s.letters); i++ {
		var p phrase
		for k := range p {
			p[k] = s.letters[i+k].Rune
		}
		spots := t.index[p]
		if len(spots) > commonest {
			continue
		}
		for _, at := range spots {
			c := at.column
			votes[c] += 1 / float64(len(spots))
			if len(spots) == 1 && len(starts[c]) < tried && at.letter >= c.body.first && at.letter < c.body.end && !c.isRepeated(at.letter) {
				starts[c] = append(starts[c], span{max(c.body.first, at.letter-min(reach, 3*i)), at.letter + 1})
			}
		}
	}
	likely := slices.SortedFunc(maps.Keys(votes), func(a, b *column) int {
		return cmp.Or(cmp.Compare(votes[b], votes[a]), slices.Index(t.columns, a)-slices.Index(t.columns, b))
	})
	s.starts = starts
	return likely[:min(kept, len(likely))]
}

func (c *column) isRepeated(letter int) bool {
	return slices.ContainsFunc(c.tables, func(t tableHeads) bool { return letter >= t.repeats[0].first && letter < t.after })
}

// accept takes an alignment, unless it is mostly misprints, or mostly what another page has shown.
func (c *copyOfPage) accept(steps []step) {
	const fewestBesideDrawing = 5
	if steps == nil {
		return
	}
	column := steps[0].column
	var right, wrong, drawn, again int
	for _, s := range steps {
		switch {
		case s.move == filling:
			drawn++
		case s.move == adding || s.move == pairing && c.text[s.seen-1].Rune != column.text[s.wants-1].Rune:
			wrong++
		case s.move == pairing:
			right++
			if s.stop == 0 && column.shownOn[s.wants-1] != nil {
				again++
			}
		}
	}
	if right <= 2*wrong || drawn > 0 && right < fewestBesideDrawing || 2*again > right {
		return
	}
	c.column, c.steps = column, steps
	c.shows = span{steps[slices.IndexFunc(steps, func(s step) bool { return s.move == beginning })].position(), steps[len(steps)-1].position()}
	for i := c.shows.first; i < c.shows.end; i++ {
		column.shownOn[i] = cmp.Or(column.shownOn[i], c)
	}
	column.resume = c.shows.end
}

// position returns how far the column's body has been read.
func (s state) position() int {
	if s.stop != 0 {
		return int(s.back)
	}
	return int(s.wants)
}

// setAlike reports whether this release sets a page as it was retraced, but for what only a misprint explains:
// another digit in a drawing, or a figure that has left its column's line while its neighbour has not.
func setAlike(retraced, today *page.Page) bool {
	got, want := sortsOf(retraced), sortsOf(today)
	if retraced.Label != today.Label || len(got) != len(want) {
		return false
	}
	moved := map[*page.Cell]bool{}
	for i, w := range want {
		switch inPlace := got[i].isAt(w.Letter); {
		case inPlace && got[i].Rune == w.Rune:
		case inPlace && unicode.IsDigit(got[i].Rune) && unicode.IsDigit(w.Rune) && today.Has(page.Drawing, w.index):
		case got[i].Rune == w.Rune && w.cell != nil && w.cell.Format != nil && !today.Has(page.Drawing, w.index):
			moved[w.cell] = true
		default:
			return false
		}
	}
	return !slices.ContainsFunc(slices.Collect(maps.Keys(moved)), func(cell *page.Cell) bool { return !standsAlone(cell, today, moved) })
}

// standsAlone reports whether a cell has a neighbour in its column, and no such neighbour has moved.
func standsAlone(cell *page.Cell, p *page.Page, moved map[*page.Cell]bool) (alone bool) {
	for i := range p.Cells {
		if other := &p.Cells[i]; other.Box.X == cell.Box.X && max(other.Line-cell.Line, cell.Line-other.Line) == 1 {
			if alone = true; moved[other] {
				return false
			}
		}
	}
	return alone
}
