package retrace

import (
	"slices"

	"almanac/internal/press/page"
)

// bind returns the book with a page for every copy, as yet empty, and for every page that the print lacks.
// Where the print does not tell how long the book is, it is taken to be like another setting.
func (t *tracer) bind(like *page.Document) *page.Document {
	t.number(like)
	var byIndex []*copyOfPage
	for _, c := range t.copies {
		if c.index != unplaced {
			byIndex = append(byIndex, make([]*copyOfPage, max(0, c.index+1-len(byIndex)))...)
			byIndex[c.index] = c
		}
	}
	lost, lostAtEnd := t.shareOutUnshown(byIndex)
	length := len(byIndex) + lostAtEnd
	if lostAtEnd > 1 {
		length = max(length, len(like.Pages))
	}
	doc := *t.galley
	doc.Pages, doc.Bookmarks = make([]*page.Page, length), nil
	for i := range doc.Pages {
		p := &page.Page{Label: t.label(i)}
		if lost != nil && (i >= len(byIndex) || byIndex[i] == nil) {
			p.Runs = []page.Run{*lost} // so that it is not taken for a blank page
		}
		doc.Pages[i] = p
	}
	return &doc
}

// shareOutUnshown finds the text that no copy shows. If no page is absent where it belongs, the copy before it lacks it.
// Otherwise it went with an absent page: the results are a run of such text, and how many columns end the book unseen.
func (t *tracer) shareOutUnshown(byIndex []*copyOfPage) (lost *page.Run, lostAtEnd int) {
	var before *copyOfPage
	for _, column := range t.columns {
		for first := column.body.first; first < column.body.end; {
			if shown := column.shownOn[first]; shown != nil {
				before, lostAtEnd, first = shown, 0, first+1
				continue
			}
			var unshown []sort
			for ; first < column.body.end && column.shownOn[first] == nil; first++ {
				if column.needed[first] {
					unshown = append(unshown, column.text[first])
				}
			}
			switch {
			case unshown == nil:
			case before == nil:
				lost = unshown[0].run
				lackAtStart(byIndex, unshown)
			case lostAtEnd > 0 || absentNear(byIndex, before, column, len(unshown)):
				lost, lostAtEnd = unshown[0].run, lostAtEnd+1
			default:
				before.lacks = append(before.lacks, unshown...)
			}
		}
	}
	if before == nil || slices.Contains(byIndex[before.index:], nil) {
		lostAtEnd = 0
	}
	return lost, lostAtEnd
}

// lackAtStart gives the text that should open the book to its first page, if that is there.
func lackAtStart(byIndex []*copyOfPage, unshown []sort) {
	if i := slices.IndexFunc(byIndex, func(c *copyOfPage) bool { return c == nil || c.column != nil }); i >= 0 && byIndex[i] != nil {
		byIndex[i].lacks = append(byIndex[i].lacks, unshown...)
	}
}

// absentNear reports whether so many letters of a column can have stood on an absent page after a copy.
// What overflows a page may be carried some pages on, so the absent one need not be the next.
func absentNear(byIndex []*copyOfPage, before *copyOfPage, column *column, letters int) bool {
	const farthest, fewestLetters = 16, 20
	if before.column == column && letters < fewestLetters {
		return false
	}
	after := byIndex[before.index+1:]
	endsBook := !slices.ContainsFunc(after, func(c *copyOfPage) bool { return c != nil && c.column != nil })
	return endsBook || slices.Contains(after[:min(farthest, len(after))], nil)
}
