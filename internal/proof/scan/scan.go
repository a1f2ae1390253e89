// Package scan proofreads scans and photographs of a book's pages.
//
// It straightens the picture, finds which page it shows, and lays that page on it. Then it compares
// the ink of every glyph with the one expected and with its rivals, and has Tesseract read each
// cell or line that the ink does not plainly bear out. Last it compares the rules and drawings with the page's picture.
package scan

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"slices"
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
	// sketches and glyphs, which counts them, are by page.
	sketches []*sketch
	glyphs   []int
	// drawnSketches are made when those fail.
	drawnSketches func() []*sketch
	alphabets     map[*face.Face]string
	cases         map[float64]*typecase
}

// fewestMarks is the least print by which a page can be known from its sketch.
const fewestMarks = 20

// NewReader returns a reader of that book's pages.
func NewReader(doc *page.Document, drawings Drawings, ocr OCR) *Reader {
	r := &Reader{doc: doc, drawings: drawings, ocr: ocr, alphabets: alphabetsOf(doc), cases: map[float64]*typecase{}}
	for _, p := range doc.Pages {
		r.sketches, r.glyphs = append(r.sketches, r.sketchOf(p)), append(r.glyphs, len(slices.Collect(glyphsOf(p.Runs))))
	}
	r.drawnSketches = sync.OnceValue(r.sketchDrawings)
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

// Check proofreads every sheet of a file, and calls done after each. Messages call the file name.
// It is an error if no sheet can be read.
func (r *Reader) Check(ctx context.Context, name string, file Pictures, done func()) (*proof.Report, error) {
	report := &proof.Report{}
	first := &refusal{cause: "the file has no pages", hint: "scan it again", blank: true}
	for i := range file.Sheets() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		picture, err := file.Picture(i)
		if err != nil && report.Pages == 0 {
			return nil, err
		}
		if err != nil { // the sheets before it keep their faults
			report.Add(proof.Fault{Kind: proof.Unreadable, Sheet: i + 1, Note: "the picture is damaged, too large, or of a rare kind"})
			done()
			continue
		}
		var refused *refusal
		switch err := r.checkSheet(ctx, picture, i+1, report); {
		case errors.As(err, &refused) && refused.blank:
			report.Skip("blank sheets")
		case refused != nil:
			report.Add(proof.Fault{Kind: proof.Unreadable, Sheet: i + 1, Note: refused.cause})
		case err != nil:
			return nil, err
		}
		if refused != nil && first.blank {
			first = refused
		}
		done()
	}
	if report.Pages == 0 {
		return nil, diag.Place{File: name}.Errorf("%s", first.cause).Hintf("%s", first.hint)
	}
	return report, nil
}

// locate finds a page that a picture shows, and where.
func (r *Reader) locate(s *sheet) (candidate, error) {
	const coarsest = 130.0 // dots an inch
	var c candidate
	if len(s.marks) > 1 {
		c = r.recognise(s, s.traces)
	}
	switch {
	case c.score < leastAgreement && len(s.marks) < fewestMarks:
		return c, &refusal{cause: "the picture is blank, or too faint or small to read", hint: "scan a printed page at 300 dots an inch", blank: true}
	case c.score > leastAgreement/2 && 72*c.mapping.resolution() < coarsest:
		return c, &refusal{cause: fmt.Sprintf("the picture has about %.0f dots an inch, too few to tell the digits apart", 72*c.mapping.resolution()), hint: "scan at 300 dots an inch"}
	case c.score < leastAgreement:
		return c, &refusal{
			cause: fmt.Sprintf("the picture shows no page of this edition of %d", r.doc.Year),
			hint:  "show a whole page or spread, in focus, and check that the PDF or the configuration is this book's",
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

// checkPage returns the faults of one page. It tells the report only what was checked, and what was not.
func (r *Reader) checkPage(ctx context.Context, s *sheet, c candidate, report *proof.Report) (placed []proof.Fault, err error) {
	p := r.doc.Pages[c.index]
	drawn, err := r.drawn(c.index, drawingScale)
	if err != nil {
		return nil, err
	}
	if drawn != nil && len(p.Paths) > 0 { // a map has more to lay it by than its lettering, unless it is erased
		r.register(s, func(float64) *plane { return drawn }, c.mapping, finePasses[1:])
	}
	seen := r.whole(s, c.mapping, readingScale)
	coarse := seen.halved()
	reading := newReading(seen, drawn, p, r.alphabets)
	reading.findStrays(p.Area)
	shown := func(box page.Rect) bool { return s.shows(c.mapping, box) }
	faults, err := r.settle(ctx, reading, shown)
	if err != nil {
		return nil, err
	}
	if reading.temper(faults); reading.mostlyUnreadable(faults) {
		return []proof.Fault{{Kind: proof.Unreadable, Box: proof.Box(p.Area), Note: "much of the page is too pale, blurred or hidden to read; scan it again"}}, nil
	}
	for _, it := range reading.items {
		fault, faulty := faults[it]
		if it.checked && it.hasDigits() && fault.Kind != proof.Unreadable {
			report.Checked++
		}
		if fault.Box = proof.Box(it.box); it.cell != nil {
			fault = fault.InCell(*it.cell)
		}
		if faulty {
			placed = append(placed, fault)
		}
	}
	if drawn == nil {
		report.Skip("the rules, drawings and pictures of the scans; to have them checked, name the book's original PDF first")
		return placed, nil
	}
	if reading.overdrawn {
		report.Skip("in the scans, the spelling of what is lettered over a drawing; it was only seen to be there")
	}
	if slices.ContainsFunc(p.Images, func(picture page.Image) bool { return picture.Data == nil }) && !r.drawings.HasOriginal(c.index) {
		report.Skip("what the pictures in the scans show; to have that checked, name the book's original PDF first")
	}
	return slices.Concat(placed, reading.compareInk(coarse, s.lightOn(c.mapping, page.Rect{W: r.doc.Width, H: r.doc.Height}, shadeStep), drawn, p, faults, shown), s.comparePictures(c.mapping, drawn, p)), nil
}

func (r *Reader) keep(s *sheet, c candidate, placed []proof.Fault) error {
	if r.Keep == nil || len(placed) == 0 {
		return nil
	}
	const keptScale, keptQuality = 3, 80
	var data bytes.Buffer
	if err := jpeg.Encode(&data, r.whole(s, c.mapping, keptScale).picture(1), &jpeg.Options{Quality: keptQuality}); err != nil {
		return err
	}
	r.Keep(&page.Page{Label: r.doc.Pages[c.index].Label, Images: []page.Image{{Box: page.Rect{W: r.doc.Width, H: r.doc.Height}, Data: data.Bytes()}}}, placed)
	return nil
}

// whole returns the page as the picture shows it, at that many pixels to the point.
func (r *Reader) whole(s *sheet, m *mapping, scale float64) *plane {
	return s.view(m, image.Rect(0, 0, int(r.doc.Width*scale), int(r.doc.Height*scale)), scale)
}

// settle gives its verdict on every item that is not plainly sound and in its place.
func (r *Reader) settle(ctx context.Context, reading *reading, shown func(page.Rect) bool) (map[*item]proof.Fault, error) {
	faults := map[*item]proof.Fault{}
	doubts := map[string][]*item{} // by alphabet
	for _, it := range reading.items {
		switch {
		case !it.checked:
		case it.moved > 0:
			faults[it] = proof.Fault{Kind: proof.Displaced, Printed: it.found(), Correct: it.expected(), Note: fmt.Sprintf("by %.1f points", it.moved)}
		case !it.some(func(s slot) bool { return !reading.passes(it, s) }):
		case !shown(it.box):
			faults[it] = proof.Fault{Kind: proof.Unreadable, Correct: it.expected(), Note: "it lies outside the picture"}
		case !it.some(func(s slot) bool { return !s.pale }):
			faults[it] = proof.Fault{Kind: proof.Unreadable, Correct: it.expected(), Note: "it is too pale"}
		case it.figure:
			doubts[figureAlphabet] = append(doubts[figureAlphabet], it)
		default:
			doubts[""] = append(doubts[""], it)
		}
	}
	for _, alphabet := range []string{figureAlphabet, ""} {
		var cuttings []*image.Gray
		for _, it := range doubts[alphabet] {
			cuttings = append(cuttings, reading.cutting(it))
		}
		texts, err := r.ocr.Read(ctx, cuttings, alphabet)
		if err != nil {
			return nil, err
		}
		for i, it := range doubts[alphabet] {
			if fault, faulty := reading.judge(it, texts[i]); faulty {
				faults[it] = fault
			}
		}
	}
	return faults, nil
}
