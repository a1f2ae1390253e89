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
	// These have all but the plain text, which letters prints. In the second, the dots are discs.
	written, withDiscs writing
	letters            typecase
}

// A writing is a PDF that is written when it is first drawn.
type writing struct {
	sync.Once
	*PDF
	err error
}

// A Form is what a copy has made of a page's letters and lines.
type Form uint8

// A page may be as it was written, or have paths for its glyphs, or be a picture that another renderer drew.
const (
	Lettered Form = iota
	Outlined
	Rasterised
)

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
	return b.PageAs(Lettered, index, scale)
}

// Letter returns one letter on bare paper, as PageAs would draw it, with its origin at (0, 0).
// A large one is left out, and so is one that the face lacks.
func (b *Book) Letter(f *face.Face, r rune, size, scale float64, form Form) *image.Gray {
	if size > largestLetter || !f.Has(r) {
		return &image.Gray{}
	}
	return b.letters.specimen(sort{face: f, size: size * scale, rune: r, outlined: form != Lettered})
}

// PageAs is Page for a copy of any form.
func (b *Book) PageAs(form Form, index int, scale float64) (*image.Gray, error) {
	size := Size(b.doc.Width, b.doc.Height, scale)
	if from, ok := b.originals[index]; ok {
		return from.pdf.Draw(from.sheet, from.view.Times(scale), size, Manner{Glyphs: true})
	}
	written := &b.written
	if form == Rasterised && slices.ContainsFunc(b.doc.Pages[index].Paths, page.Path.Dotted) {
		written = &b.withDiscs
	}
	if written.Do(func() { written.PDF, written.err = b.write(written == &b.withDiscs) }); written.err != nil {
		return nil, written.err
	}
	runs := b.doc.Pages[index].Runs
	manner := Manner{Glyphs: slices.ContainsFunc(runs, func(run page.Run) bool { return !b.letters.isPlain(run) })}
	picture, err := written.Draw(index, Whole.Times(scale), size, manner)
	if err == nil {
		b.letters.print(picture, runs, scale, form != Lettered)
	}
	return picture, err
}

// Close frees the renderer's memory. Pages can still be drawn afterwards.
func (b *Book) Close() {
	for _, written := range []*PDF{b.written.PDF, b.withDiscs.PDF} {
		if written != nil {
			written.Close()
		}
	}
	for _, from := range b.originals {
		from.pdf.Close()
	}
}

func (b *Book) write(discs bool) (*PDF, error) {
	doc := *b.doc
	doc.Bookmarks, doc.Pages = nil, nil
	for _, p := range b.doc.Pages {
		own := *p
		own.Links = nil
		own.Images = without(p.Images, func(image page.Image) bool { return image.Data == nil })
		own.Runs = without(p.Runs, func(run page.Run) bool { return b.letters.isPlain(run) || !isPrintable(run) })
		if discs {
			own.Paths = withDiscs(p.Paths)
		}
		doc.Pages = append(doc.Pages, &own)
	}
	var data bytes.Buffer
	err := pdf.Write(&data, &doc, pdf.Options{})
	return New("the book", data.Bytes(), len(doc.Pages)), err
}

// withDiscs turns dots into discs. PDFium draws each dot a pixel too long, which doubles the ink of a faint star.
func withDiscs(paths []page.Path) (all []page.Path) {
	for _, p := range paths {
		if !p.Dotted() {
			all = append(all, p)
			continue
		}
		for _, dot := range p.Lines {
			disc := page.Circle(dot.Points[0], p.Width/2)
			all = append(all, page.Path{Lines: []page.Line{disc}, Filled: true, Fill: p.Stroke, AccentFill: p.AccentStroke, Clip: p.Clip})
		}
	}
	return all
}

func without[T any](list []T, unwanted func(T) bool) (kept []T) {
	for _, item := range list {
		if !unwanted(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
