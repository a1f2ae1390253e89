package pdfproof

import (
	"math"

	"almanac/internal/press/page"
	"almanac/internal/proof/pdfread"
	"almanac/internal/proof/retrace"
)

// retraced aligns the PDF with a galley, wherever its lines and pages break. Today may be nil.
func (f *File) retraced(galley, today *page.Document) (*Book, error) {
	if err := f.lendOutlines(galley); err != nil {
		return nil, err
	}
	shapes := newShapes(galley)
	var pages []retrace.Page
	paired := false
	for i := range f.Sheets() {
		sheet, err := f.Sheet(i)
		if err != nil {
			return nil, err
		}
		frames := framesOn(sheet, galley)
		paired = paired || len(frames) == 2
		for _, frame := range frames {
			pages = append(pages, pageIn(sheet, frame, galley, shapes))
		}
	}
	if paired && len(pages)%4 == 0 && retrace.Folded(pages) {
		pages = unfolded(pages)
	}
	doc, asToday := retrace.Book(galley, today, pages)
	b := NewBook(doc, false)
	if !asToday {
		b.reservations = []string{"on pages that this release would set otherwise: the lettering of drawings, where the text stands, " +
			"and which rows were left out for want of room"}
	}
	return b, nil
}

// framesOn places one page on a sheet, or two. Paper of the book's own size is the page, whatever its trim says.
func framesOn(sheet *pdfread.Sheet, doc *page.Document) []frame {
	if size := turned(sheet.Paper, sheet.Turn).Size(); math.Hypot(size.X-doc.Width, size.Y-doc.Height) < placeTolerance {
		return fitted(sheet.Paper, sheet.Turn, doc)
	}
	return fitted(sheet.Trim, sheet.Turn, doc)
}

// unfolded puts a booklet's pages in order. It has them as 8 and 1, 2 and 7, 6 and 3, 4 and 5.
func unfolded(pages []retrace.Page) []retrace.Page {
	ordered := make([]retrace.Page, len(pages))
	for side := range len(pages) / 2 {
		ordered[side], ordered[len(pages)-1-side] = pages[2*side+1-side%2], pages[2*side+side%2]
	}
	return ordered
}

// pageIn returns what a sheet shows within a frame.
func pageIn(sheet *pdfread.Sheet, f frame, doc *page.Document, shapes *shapes) (p retrace.Page) {
	paper := boxOf(page.Rect{W: doc.Width, H: doc.Height})
	for _, g := range sheet.Glyphs {
		if at := f.toPage(g.Origin); paper.Distance(at) == 0 && g.Height > 0 && g.Turn == f.turn {
			read := shapes.reading(g.Character)
			if read.face == nil {
				read.face = doc.Family.Regular
			}
			p.Letters = append(p.Letters, retrace.Letter{
				Point: page.Point(at), Rune: read.rune, Size: g.Height / f.scaleY, Width: g.Advance * g.Width / f.scaleX, Face: read.face,
			})
		}
	}
	for _, mark := range sheet.Marks {
		if mark.IsPicture {
			p.Images = append(p.Images, page.Image{Box: f.boxToPage(pdfread.Around(mark.Lines...))})
		} else {
			p.Paths = append(p.Paths, pathOf(mark, f))
		}
	}
	return p
}

func pathOf(mark pdfread.Mark, f frame) page.Path {
	const paleTint = 0.15
	path := page.Path{Filled: mark.Width == 0, Width: mark.Width / f.scaleY, Fill: page.Black, Stroke: page.Black}
	if mark.Pale {
		path.Fill, path.Stroke = paleTint, paleTint
	}
	if mark.Clip != nil {
		outline := f.boxToPage(pdfread.Around(mark.Clip...)).Outline()
		path.Clip = &outline
	}
	for _, points := range mark.Lines {
		line := page.Line{Points: make([]page.Point, len(points))}
		for i, point := range points {
			line.Points[i] = page.Point(f.toPage(point))
		}
		path.Lines = append(path.Lines, line)
	}
	return path
}
