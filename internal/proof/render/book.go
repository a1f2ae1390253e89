package render

import (
	"bytes"
	"image"
	"slices"
	"sync"

	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A Book draws pages as they should be: from the original PDF where one is given, and otherwise from their layout.
// Once its originals are given, it is safe for concurrent use.
type Book struct {
	doc       *page.Document
	originals map[int]original
	write     sync.Once
	// written has all but the plain text, which letters prints.
	written *PDF
	letters typecase
	err     error
}

type original struct {
	pdf   *PDF
	sheet int
	view  View
}

// NewBook returns the pages of a layout. A picture whose data is not at hand is left blank.
func NewBook(doc *page.Document) *Book {
	return &Book{doc: doc, originals: map[int]original{}, letters: typecase{colour: doc.Colour}}
}

// SetOriginal says that a page is to be drawn from a sheet of a PDF. The view leads to the page, in points.
func (b *Book) SetOriginal(index int, pdf *PDF, sheet int, view View) {
	b.originals[index] = original{pdf, sheet, view}
}

// HasOriginal reports whether a page is drawn from a PDF, and so has all its pictures and its true letters.
func (b *Book) HasOriginal(index int) bool { return b.originals[index].pdf != nil }

// Page returns the page of that index, counted from 0, at so many pixels to the point, as PDFium would draw its PDF.
func (b *Book) Page(index int, scale float64) (*image.Gray, error) {
	return b.draw(index, scale, false)
}

// Outlined is Page as it would be drawn if its letters were no glyphs.
func (b *Book) Outlined(index int, scale float64) (*image.Gray, error) {
	return b.draw(index, scale, true)
}

// Letter returns one letter on bare paper, as Page or else Outlined would draw it, with its origin at (0, 0).
// A large one is left out, and so is one that the face lacks.
func (b *Book) Letter(f *face.Face, r rune, size, scale float64, outlined bool) *image.Gray {
	if size > largestLetter || !f.Has(r) {
		return &image.Gray{}
	}
	return b.letters.specimen(sort{face: f, size: size * scale, rune: r, outlined: outlined})
}

func (b *Book) draw(index int, scale float64, outlined bool) (*image.Gray, error) {
	size := Size(b.doc.Width, b.doc.Height, scale)
	if from, ok := b.originals[index]; ok {
		return from.pdf.Draw(from.sheet, from.view.Times(scale), size, Manner{Glyphs: true})
	}
	if b.write.Do(b.writeOut); b.err != nil {
		return nil, b.err
	}
	runs := b.doc.Pages[index].Runs
	manner := Manner{Glyphs: slices.ContainsFunc(runs, func(run page.Run) bool { return !b.letters.isPlain(run) })}
	picture, err := b.written.Draw(index, Whole.Times(scale), size, manner)
	if err == nil {
		b.letters.print(picture, runs, scale, outlined)
	}
	return picture, err
}

// Close frees the renderer's memory. Pages can still be drawn afterwards.
func (b *Book) Close() {
	if b.written != nil {
		b.written.Close()
	}
	for _, from := range b.originals {
		from.pdf.Close()
	}
}

func (b *Book) writeOut() {
	doc := *b.doc
	doc.Bookmarks, doc.Pages = nil, nil
	for _, p := range b.doc.Pages {
		own := *p
		own.Links = nil
		own.Images = without(p.Images, func(image page.Image) bool { return image.Data == nil })
		own.Runs = without(p.Runs, func(run page.Run) bool { return b.letters.isPlain(run) || !isPrintable(run) })
		doc.Pages = append(doc.Pages, &own)
	}
	var data bytes.Buffer
	b.err = pdf.Write(&data, &doc, pdf.Options{})
	b.written = New("the book", data.Bytes(), len(doc.Pages))
}

func without[T any](list []T, unwanted func(T) bool) (kept []T) {
	for _, item := range list {
		if !unwanted(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
