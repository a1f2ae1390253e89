// Package scan proofreads scans and photographs of a book's pages.
//
// It straightens the picture, finds which page it shows, and lays that page on it. Then it compares
// the ink of every glyph with the one expected and with its rivals, and has Tesseract read each
// cell or line that the ink does not plainly bear out. Last it compares the rules and drawings with the page's picture.
package scan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"sync"

	"almanac/internal/diag"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// An OCR reads pictures of one line each, as tesseract.Program does.
type OCR interface {
	Read(ctx context.Context, lines []*image.Gray, alphabet string) ([]string, error)
}

// Pictures are the sheets of one file.
type Pictures interface {
	Sheets() int
	// Picture returns a sheet, counted from 0.
	Picture(sheet int) (image.Image, error)
}

// A Reader holds pictures to one book. It is not safe for concurrent use.
type Reader struct {
	// Keep, if set, is given the straightened copy of each page that has faults, and those faults.
	Keep func(straightened *page.Page, faults []proof.Fault)

	doc      *page.Document
	drawings Drawings
	ocr      OCR
	// Each page has its sketch, and its count of glyphs.
	sketches []*sketch
	glyphs   []int
	// glances and drawnSketches are made only when the sketches do not find a page.
	glances       func() [][]float32
	drawnSketches func() []*sketch
	// samples holds the witnesses of the pages that have been tried.
	samples   map[int][]glyph
	alphabets map[*face.Face]string
	cases     map[float64]*typecase
}

// fewestMarks is the least print by which a page can be known from its sketch.
const fewestMarks = 20

// NewReader returns a reader of that book's pages.
func NewReader(doc *page.Document, drawings Drawings, ocr OCR) *Reader {
	r := &Reader{doc: doc, drawings: drawings, ocr: ocr, alphabets: alphabetsOf(doc), samples: map[int][]glyph{}, cases: map[float64]*typecase{}}
	for _, p := range doc.Pages {
		count := 0
		for range glyphsOf(p.Runs) {
			count++
		}
		r.sketches, r.glyphs = append(r.sketches, r.sketchOf(p, count)), append(r.glyphs, count)
	}
	r.glances, r.drawnSketches = sync.OnceValue(r.glanceAtPages), sync.OnceValue(r.sketchDrawings)
	return r
}

// typecase returns one that draws at that many pixels to the point, about as sharply as a picture is viewed.
func (r *Reader) typecase(scale float64) *typecase {
	if r.cases[scale] == nil {
		r.cases[scale] = newTypecase(scale, 0.7)
	}
	return r.cases[scale]
}

// A refusal says why a picture cannot be proofread at all.
type refusal struct {
	cause, hint string
	blank       bool
}

func (r *refusal) Error() string { return r.cause }

func (r *refusal) in(file string) *diag.Error {
	return diag.Place{File: file}.Errorf("%s", r.cause).Hintf("%s", r.hint)
}

// Check proofreads every sheet of a file, and calls done after each. Messages call the file name.
// It is an error if no sheet can be read.
func (r *Reader) Check(ctx context.Context, name string, file Pictures, done func()) (*proof.Report, error) {
	report := &proof.Report{}
	var first error // why the first sheet that is not blank was not read
	blank := diag.Place{File: name}.Errorf("the file has no pages").Hintf("scan it again")
	for i := range file.Sheets() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		picture, err := file.Picture(i)
		if err != nil {
			first = cmp.Or(first, err)
			report.Add(proof.Fault{Kind: proof.Unreadable, Sheet: i + 1, Note: "the picture is damaged, too large, or of a rare kind"})
			done()
			continue
		}
		var refused *refusal
		switch err := r.checkSheet(ctx, picture, i+1, report); {
		case errors.As(err, &refused) && refused.blank:
			blank = refused.in(name)
			report.Skip("blank sheets")
		case refused != nil:
			first = cmp.Or(first, error(refused.in(name)))
			report.Add(proof.Fault{Kind: proof.Unreadable, Sheet: i + 1, Note: refused.cause})
		case err != nil:
			return nil, err
		}
		done()
	}
	if report.Pages == 0 {
		return nil, cmp.Or(first, error(blank))
	}
	return report, nil
}

// locate finds a page that a picture shows, and where.
func (r *Reader) locate(s *sheet) (candidate, error) {
	const coarsest = 130.0 // dots an inch
	var c candidate
	if len(s.marks) > 1 {
		c = r.recognise(s, s.traces, nil)
	}
	switch {
	case c.score < leastAgreement && len(s.marks) < fewestMarks:
		return c, &refusal{cause: "the picture is blank, or too faint or small to read", hint: "scan a printed page at 300 dots an inch", blank: true}
	case c.score > leastAgreement/2 && 72*c.mapping.resolution() < coarsest:
		return c, &refusal{cause: fmt.Sprintf("the picture has about %.0f dots an inch, too few to tell the digits apart", 72*c.mapping.resolution()), hint: "scan at 300 dots an inch"}
	case c.score < leastAgreement:
		return c, &refusal{
			cause: fmt.Sprintf("the picture shows no page of this edition of %d", r.doc.Year),
			hint:  "show a whole page or spread, in focus and not too pale, and check that the PDF or the configuration is this book's",
		}
	}
	return c, nil
}

func (r *Reader) checkSheet(ctx context.Context, picture image.Image, number int, report *proof.Report) error {
	s := newSheet(picture)
	c, err := r.locate(s)
	if err != nil {
		return err
	}
	pages, stranger := r.withFacing(s, c)
	if stranger {
		report.Add(proof.Fault{Kind: proof.Unreadable, Sheet: number, Note: "the page that faces " + r.doc.Pages[c.index].Label + " is unclear, or is not the book's"})
	}
	for _, c := range pages {
		c = r.amongTwins(s, c)
		faults, err := r.checkPage(ctx, s, c, report)
		if err != nil {
			return err
		}
		for i := range faults {
			faults[i].Sheet, faults[i].Page, faults[i].Index = number, r.doc.Pages[c.index].Label, c.index+1
			report.Add(faults[i])
		}
		report.Pages, report.Seen = report.Pages+1, append(report.Seen, c.index+1)
		if err := r.keep(s, c, faults); err != nil {
			return err
		}
	}
	return nil
}
