package pdfproof

import (
	"slices"
	"sort"

	"almanac/internal/proof"
)

// A slot is a page of the book on a sheet of the file.
type slot struct {
	sheet, page int
	// frame is zero if the page's place on the sheet is not known.
	frame frame
	// lettered is set if its text is glyphs.
	lettered bool
	// inked is set if it shows something though it is no page, and bare if it was seen to show nothing.
	inked, bare bool
	// rank is its place in the book as the file would be bound.
	rank int
}

func (s slot) placed() bool { return s.frame.scaleX != 0 }

// blank is the page of a slot that shows no page.
const blank = -1

// collate reports pages that are repeated, out of order or missing.
// A file with at most half of the book's pages is an excerpt, and lacks nothing.
func (c *checker) collate(slots []slot) {
	pages := slices.DeleteFunc(slices.Clone(slots), func(s slot) bool { return s.page == blank })
	imposed := imposed(pages) && !slices.ContainsFunc(pages, func(s slot) bool { return !s.placed() })
	if !imposed {
		pages = c.nameBlanks(slots)
	}
	present := make([]bool, len(c.Doc.Pages))
	var firsts []slot
	for _, s := range pages {
		switch {
		case s.page == blank:
		case present[s.page]:
			c.addPageFault(s, proof.RepeatedPage, "")
		default:
			present[s.page], firsts = true, append(firsts, s)
		}
	}
	out := disordered
	if imposed {
		out = c.misbound
	}
	for _, s := range out(firsts) {
		c.addPageFault(s, proof.PageOutOfOrder, "")
	}
	excerpt := 2*len(firsts) <= len(c.Doc.Pages)
	c.report.Seen = nil
	for i, p := range c.Doc.Pages {
		switch {
		case present[i], imposed && !excerpt && !hasText(p): // on an imposed sheet nothing tells a blank page from bare paper
			c.report.Seen = append(c.report.Seen, i+1)
		case !excerpt:
			c.addPageFault(slot{page: i}, proof.MissingPage, "")
		}
	}
	c.report.Pages = len(c.report.Seen)
	for _, s := range slots {
		switch {
		case s.inked && s.page != blank && len(c.Doc.Pages[s.page].Images) > 0 && c.knowsPictures(s.page):
			c.addPageFault(s, proof.Wrong, anotherPicture)
		case s.inked && s.page != blank && len(c.Doc.Pages[s.page].Images) > 0:
			c.report.Skip(picturesUnchecked)
		case s.bare && s.page != blank && len(c.Doc.Pages[s.page].Images) > 0:
			c.addPageFault(s, proof.MissingInk, noPicture)
		case s.inked && s.page != blank:
			c.addPageFault(s, proof.AddedInk, "the page should be blank")
		case s.inked:
			c.report.Add(proof.Fault{Kind: proof.ForeignPage, Sheet: s.sheet, Note: "it shows no page of this book"})
		case s.page == blank && !excerpt && !imposed:
			c.report.Add(proof.Fault{Kind: proof.ForeignPage, Sheet: s.sheet, Note: "it is blank"})
		}
	}
}

func (c *checker) addPageFault(s slot, kind proof.Kind, note string) {
	fault := proof.OnPage(c.Doc, s.page, kind)
	fault.Sheet, fault.Note = s.sheet, note
	c.report.Add(fault)
}

// nameBlanks takes a blank sheet for the blank page that follows or precedes its neighbour.
func (c *checker) nameBlanks(slots []slot) []slot {
	named := map[int]bool{}
	name := func(i, page int) {
		if slots[i].page == blank && page >= 0 && page < len(c.Doc.Pages) && c.showsNoText(page) && !named[page] {
			slots[i].page, named[page] = page, true
		}
	}
	for i := 1; i < len(slots); i++ {
		if before := slots[i-1].page; before != blank {
			name(i, before+1)
		}
	}
	for i := len(slots) - 2; i >= 0; i-- {
		name(i, slots[i+1].page-1)
	}
	return slots
}

// showsNoText reports whether a page can pass for blank: to a check that does not look, one with only a drawing does.
func (c *checker) showsNoText(page int) bool {
	p := c.Doc.Pages[page]
	return !hasText(p) && (!c.looking || len(p.Paths) == 0)
}

// disordered returns the fewest slots without which the rest are in order.
func disordered(slots []slot) []slot {
	var ends []int // of the rising sequence of each length that ends lowest
	before := make([]int, len(slots))
	for i, s := range slots {
		length := sort.Search(len(ends), func(k int) bool { return slots[ends[k]].page > s.page })
		if before[i] = -1; length > 0 {
			before[i] = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, i)
		}
		ends[length] = i
	}
	inOrder := make([]bool, len(slots))
	for i := ends[len(ends)-1]; i >= 0; i = before[i] {
		inOrder[i] = true
	}
	var out []slot
	for i, s := range slots {
		if !inOrder[i] {
			out = append(out, s)
		}
	}
	return out
}
