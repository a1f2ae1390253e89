package pdfproof

import (
	"errors"
	"image"
	"slices"
	"strings"

	"almanac/internal/proof"
	"almanac/internal/proof/render"
)

// scanScale is 300 dots an inch.
const scanScale = 300.0 / 72

var errNoReader = errors.New("only the reader of scans can read it")

// readScan gives a picture to the reader of scans, which takes one at a time.
func (c *checker) readScan(picture image.Image) (*proof.Report, error) {
	if c.file.ReadScan == nil {
		return nil, errNoReader
	}
	c.file.reading.Lock()
	defer c.file.reading.Unlock()
	return c.file.ReadScan(c.Book, picture)
}

// causeOf returns an error without the file's name and the hint.
func (c *checker) causeOf(err error) string {
	first, _, _ := strings.Cut(err.Error(), "\n")
	return strings.TrimPrefix(first, c.file.place.File+": ")
}

// readAsScan reads a sheet that has ink, but on which no page lies squarely.
func (c *checker) readAsScan(s *sheet) error {
	picture, err := c.file.Rendered.Picture(s.number - 1)
	if err != nil {
		return err
	}
	report, err := c.readScan(picture)
	if err != nil {
		if s.slots = []slot{{sheet: s.number, page: blank, inked: true}}; !errors.Is(err, errNoReader) {
			s.refusal = err
		}
		return nil
	}
	s.take(report)
	for _, position := range report.Seen {
		s.slots = append(s.slots, slot{sheet: s.number, page: position - 1})
	}
	return nil
}

// take adds what the reader of scans found on a whole page.
func (s *sheet) take(report *proof.Report) {
	for _, faults := range [][]proof.Fault{report.Faults, report.Unreadable} {
		for i := range faults {
			faults[i].Sheet = s.number
		}
	}
	s.report.Merge("", report)
	s.scanned = true
}

// reread has the reader of scans read a page whose picture leaves a doubt. If it cannot, the result says why.
func (c *checker) reread(m *impression) (report *proof.Report, why string, err error) {
	picture, err := c.draw(m.sheet.number, m.frame, scanScale, render.Manner{Glyphs: true})
	if err != nil {
		return nil, "", err
	}
	report, refusal := c.readScan(picture)
	switch {
	case refusal != nil:
		return nil, c.causeOf(refusal), nil
	case !slices.Contains(report.Seen, m.model.index+1):
		return nil, "it is not sure which page it is", nil
	case report.Checked == 0 && len(report.Unreadable) > 0:
		return nil, "the page is too unclear to read", nil
	}
	return report, "", nil
}

// settle gives the verdict on the cells whose ink is not the book's, and has no glyphs to say what it is instead.
func (c *checker) settle(m *impression, v *verdict) (faults []proof.Fault, err error) {
	const manyFaults = 24 // as on a page of another edition, where a second reading would be slow and settle nothing
	var report *proof.Report
	why := "the page has too many faults to tell what stands there"
	if len(v.faults) < manyFaults {
		if report, why, err = c.reread(m); err != nil {
			return nil, err
		}
	}
	for _, p := range v.doubts {
		doubt := proof.Fault{
			Kind: proof.Unreadable, Correct: m.model.text(p), Note: "its ink is not the book's",
		}.InCell(*p.cell)
		if report == nil {
			doubt.Note += ", and " + why
			faults = append(faults, doubt)
			continue
		}
		all := slices.Concat(report.Faults, report.Unreadable)
		if i := slices.IndexFunc(all, func(f proof.Fault) bool { return f.Box == doubt.Box }); i >= 0 {
			faults = append(faults, all[i])
		} else if m.plainlyMisread(p) {
			faults = append(faults, doubt)
		}
	}
	return faults, nil
}
