package record

import (
	"cmp"
	"sync"

	"almanac/edition"
	"almanac/internal/parallel"
	"almanac/internal/press/page"
)

// A Writer makes the record of a book that is set from an edition. It leaves out the sources, and has thumbnails for the pictures.
type Writer struct {
	Edition *edition.Edition
	taken   sync.Map // of *part, by *page.Page
}

// Take records a page ahead of its book, so that the page need not be kept whole. It is safe for concurrent use.
func (w *Writer) Take(doc *page.Document, p *page.Page) error {
	recorded, err := w.code(doc, func(c *codec) { c.page(p) })
	w.taken.Store(p, recorded)
	return err
}

// Write returns the record, in pieces that follow one another.
func (w *Writer) Write(doc *page.Document) ([][]byte, error) {
	parts := make([]*part, 1+len(doc.Pages))
	err := parallel.Do(len(doc.Pages), func(i int) (err error) {
		if recorded, taken := w.taken.LoadAndDelete(doc.Pages[i]); taken {
			parts[1+i] = recorded.(*part)
		} else {
			parts[1+i], err = w.code(doc, func(c *codec) { c.page(doc.Pages[i]) })
		}
		return err
	})
	head, headErr := w.code(doc, func(c *codec) { c.document(doc) })
	parts[0] = head
	return interleaved(parts), cmp.Or(headErr, err)
}

var spareColumns = sync.Pool{New: func() any { return new(part) }}

func (w *Writer) code(doc *page.Document, fill func(*codec)) (*part, error) {
	c, room := newCodec(w.Edition, doc.Family), spareColumns.Get().(*part)
	defer spareColumns.Put(room)
	c.columns, c.pages = *room, len(doc.Pages)
	fill(c)
	recorded := c.written()
	*room = c.columns
	return recorded, c.err
}
