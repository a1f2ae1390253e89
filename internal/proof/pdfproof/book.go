package pdfproof

import (
	"slices"
	"sync"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/render"
)

// A Book is what copies are held to: its pages, and the pictures that they should be.
type Book struct {
	Doc      *page.Document
	Pictures *render.Book
	// recorded is set if Doc's drawings are the book's own, and not this release's or those traced from a print.
	recorded bool
	// reservations say what a copy cannot be held to, unless the original is at hand.
	reservations []string

	shapes *shapes
	// These are made only when a page is not where it is expected, or must be judged by its picture.
	index      func() *index
	rivals     func() rivals
	thumbnails func() ([]ink.Thumbnail, error)
}

// NewBook returns the book that has those pages. Unless they are known to be its own, only their text is trusted.
func NewBook(doc *page.Document, own bool) *Book {
	b := &Book{Doc: doc, Pictures: render.NewBook(doc), recorded: own, shapes: newShapes(doc)}
	b.index, b.rivals, b.thumbnails = sync.OnceValue(b.newIndex), sync.OnceValue(b.newRivals), sync.OnceValues(b.drawThumbnails)
	return b
}

// KnowsDrawings reports whether the picture of a page, counted from 0, has the right rules and drawings.
func (b *Book) KnowsDrawings(index int) bool { return b.recorded || b.Pictures.HasOriginal(index) }

// takeOriginal lets the sound pages of a file that was just checked stand for what the layout lacks:
// drawings, pictures, or the editor's font.
func (b *Book) takeOriginal(f *File, report *proof.Report) {
	faulty := map[int]bool{}
	for _, fault := range slices.Concat(report.Faults, report.Unreadable) {
		faulty[fault.Index-1] = true
	}
	for _, s := range f.slots {
		if s.lettered && !faulty[s.page] && (!b.recorded || b.shapes.standIns || len(b.Doc.Pages[s.page].Images) > 0) {
			b.Pictures.SetOriginal(s.page, f.Rendered, s.sheet-1, s.frame.view())
		}
	}
}
