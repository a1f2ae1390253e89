// Package record stores a book's finished pages, so that no later release has to set them again to proofread them.
//
// One set of methods both writes and reads. To store a new field, add a column at the end of the list and a line to
// the method for its type: an older record lacks the column, and reads as zeros.
package record

import (
	"reflect"
	"slices"

	"almanac/edition"
	"almanac/internal/press/face"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
)

// The columns, in the order in which they are stored. Their numbers are part of the format.
const (
	counts column = iota
	wordLengths
	wordBytes
	sundries // what a book has few of
	runX
	runY
	runFace
	runSize
	runTracking
	runWordGap
	cellTable
	cellRow
	cellColumn
	cellFirst
	cellRuns
	cellX
	cellY
	cellWidth
	cellHeight
	cellLine
	cellFormat
	cellShift
	pathStyle
	lineShape
	pointX
	pointY
	inks
	thumbnailBytes
	columnCount
)

// Lengths are kept about as finely as the PDF has them, in these parts of a point.
const (
	coarse = 100
	fine   = 10_000 // for what adds up along a line of type
)

// Read returns the pages that a Writer recorded, with their cells in e and their text in that family.
func Read(data []byte, e *edition.Edition, family face.Family) (*page.Document, error) {
	c, doc := newCodec(e, family), &page.Document{Family: family}
	if c.open(data); c.err == nil {
		c.document(doc)
	}
	for i := 0; i < c.pages && c.err == nil; i++ {
		doc.Pages = append(doc.Pages, new(page.Page))
		c.page(doc.Pages[i])
	}
	if c.err != nil {
		return nil, c.err
	}
	return doc, nil
}

type codec struct {
	coder
	tables  []*edition.Table
	faces   []*face.Face
	formats []*notation.Format // those met so far on the page, after nil
	pages   int
}

func newCodec(e *edition.Edition, f face.Family) *codec {
	return &codec{tables: e.Tables, faces: []*face.Face{f.Regular, f.Italic, f.Bold, f.Symbols}}
}

// document codes the first part of a record. Each page follows as a part of its own.
func (c *codec) document(d *page.Document) {
	const longestSide, mostPages = 1001 * page.Millimetre, 10_000
	for _, text := range []*string{&d.Title, &d.Author, &d.Language, &d.DecimalMark} {
		c.text(text)
	}
	whole(&c.coder, sundries, &d.Year)
	c.length(sundries, &d.Width, fine)
	c.length(sundries, &d.Height, fine)
	c.flag(inks, &d.Colour)
	whole(&c.coder, sundries, &c.pages)
	list(&c.coder, &d.Bookmarks, func(b *page.Bookmark) {
		c.text(&b.Title)
		whole(&c.coder, sundries, &b.Level)
		c.index(sundries, &b.Page, c.pages)
	})
	c.require(min(d.Width, d.Height) > 1 && max(d.Width, d.Height) < longestSide && c.pages > 0 && c.pages <= mostPages, "the paper")
}

func (c *codec) page(p *page.Page) {
	c.restart()
	c.formats = []*notation.Format{nil}
	c.text(&p.Label)
	c.box(&p.Area)
	list(&c.coder, &p.Images, func(image *page.Image) {
		c.box(&image.Box)
		c.text(&image.File)
		c.thumbnail(image)
	})
	list(&c.coder, &p.Paths, c.path)
	list(&c.coder, &p.Runs, c.run)
	list(&c.coder, &p.Cells, func(cell *page.Cell) { c.cell(cell, len(p.Runs)) })
	list(&c.coder, &p.Links, func(link *page.Link) {
		c.box(&link.Box)
		c.index(sundries, &link.Page, c.pages)
	})
}

func (c *codec) box(r *page.Rect) {
	for _, length := range []*float64{&r.X, &r.Y, &r.W, &r.H} {
		c.length(sundries, length, coarse)
	}
}

func (c *codec) run(r *page.Run) {
	const largestType = 1000
	c.length(runX, &r.X, coarse)
	c.length(runY, &r.Y, coarse)
	c.text(&r.Text)
	member(&c.coder, runFace, &r.Face, c.faces)
	c.length(runSize, &r.Size, fine)
	c.length(runTracking, &r.Tracking, fine)
	c.length(runWordGap, &r.WordGap, fine)
	c.flag(inks, &r.Accent)
	c.flag(inks, &r.Reversed)
	c.flag(inks, &r.Turned)
	c.require(r.Size >= 0 && r.Size < largestType, "a size of type")
}

func (c *codec) cell(cell *page.Cell, runs int) {
	if member(&c.coder, cellTable, &cell.Table, c.tables); c.err != nil {
		return
	}
	c.index(cellRow, &cell.Row, len(cell.Table.Rows))
	c.index(cellColumn, &cell.Column, len(cell.Table.Columns))
	c.index(cellFirst, &cell.First, runs)
	length := cell.End - cell.First
	c.index(cellRuns, &length, runs-cell.First+1)
	keep(&c.coder, &cell.End, cell.First+length)
	c.length(cellX, &cell.Box.X, coarse)
	c.length(cellY, &cell.Box.Y, coarse)
	c.length(cellWidth, &cell.Box.W, coarse)
	c.length(cellHeight, &cell.Box.H, coarse)
	whole(&c.coder, cellLine, &cell.Line)
	c.format(&cell.Format)
	whole(&c.coder, cellShift, &cell.Shift)
}

// format spells a format out when a page first has it, and afterwards gives its number.
func (c *codec) format(f **notation.Format) {
	number := slices.IndexFunc(c.formats, func(known *notation.Format) bool { return c.reading || sameFormat(known, *f) })
	if number < 0 {
		number = len(c.formats)
	}
	if c.index(cellFormat, &number, len(c.formats)+1); c.err != nil {
		return
	}
	if number == len(c.formats) {
		keep(&c.coder, f, new(notation.Format))
		c.newFormat(*f)
		c.formats = append(c.formats, *f)
		c.allocate(int(reflect.TypeFor[notation.Format]().Size()))
	}
	keep(&c.coder, f, c.formats[number])
}

func sameFormat(a, b *notation.Format) bool {
	return a == b || a != nil && b != nil &&
		a.Decimals == b.Decimals && a.Signed == b.Signed && a.Cycle == b.Cycle && slices.Equal(a.Fields, b.Fields)
}

func (c *codec) newFormat(f *notation.Format) {
	const mostDecimals = 12
	list(&c.coder, &f.Fields, func(field *notation.Field) {
		whole(&c.coder, sundries, &field.Size)
		c.text(&field.Mark)
		c.require(field.Size > 0, "a format")
	})
	c.index(sundries, &f.Decimals, mostDecimals+1)
	c.flag(sundries, &f.Signed)
	whole(&c.coder, sundries, &f.Cycle)
	c.require(c.err == nil && len(f.Fields) > 0 && f.Step() > 0 && f.Cycle >= 0, "a format")
}

func (c *codec) path(p *page.Path) {
	list(&c.coder, &p.Lines, c.line)
	c.flag(pathStyle, &p.Filled)
	c.flag(inks, &p.AccentFill)
	c.flag(inks, &p.AccentStroke)
	for _, measure := range []*float64{(*float64)(&p.Fill), &p.Width, (*float64)(&p.Stroke)} {
		c.length(pathStyle, measure, coarse)
	}
	list(&c.coder, &p.Dash, func(dash *float64) { c.length(pathStyle, dash, coarse) })
	clipped := p.Clip != nil
	if c.flag(pathStyle, &clipped); clipped {
		keep(&c.coder, &p.Clip, new(page.Line))
		c.line(p.Clip)
	}
}

func (c *codec) line(l *page.Line) {
	c.flag(lineShape, &l.Closed)
	c.flag(lineShape, &l.Curved)
	list(&c.coder, &l.Points, func(p *page.Point) {
		c.length(pointX, &p.X, coarse)
		c.length(pointY, &p.Y, coarse)
	})
}
