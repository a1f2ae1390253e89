package pdfproof

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"almanac/internal/proof"
	"almanac/internal/proof/pdfread"
)

// A checker holds the sheets of one file to one book.
type checker struct {
	*Book
	file *File
	// looking is set if the pages' pictures are compared, as well as their glyphs.
	looking bool
	report  *proof.Report
}

// A sheet is a page of the PDF, with what was found on it. One worker has it to itself.
type sheet struct {
	*pdfread.Sheet
	number   int
	readings []reading // by glyph
	findings
}

type findings struct {
	report proof.Report
	slots  []slot
	// annotated is set if it has annotations, and scanned if the reader of scans had to read a whole page.
	annotated, scanned bool
	// refusal is why that reader could not.
	refusal error
}

// check reads every sheet, and then holds the pages to each other.
func (f *File) check(b *Book, looking bool) (*proof.Report, error) {
	c := &checker{Book: b, file: f, looking: looking, report: &proof.Report{}}
	defer b.Pictures.Close()
	defer f.Rendered.Close()
	all, err := c.checkSheets()
	if err != nil {
		return nil, err
	}
	var slots []slot
	var annotated []string
	var refusal error
	scanned := false
	for i, found := range all {
		c.report.Merge("", &found.report)
		slots, scanned, refusal = append(slots, found.slots...), scanned || found.scanned, cmp.Or(refusal, found.refusal)
		if found.annotated {
			annotated = append(annotated, fmt.Sprint(i+1))
		}
	}
	if c.report.Pages == 0 {
		return nil, cmp.Or(refusal, f.notThisBook())
	}
	if annotated != nil {
		c.report.Skip("annotations, such as comments and highlights, which are no fault; they are on " + listOfSheets(annotated))
	}
	if f.slots = slices.Clone(slots); scanned && f.Scanned() {
		c.report.Skip("whether the pages are all there and in order")
	} else {
		c.compareFellows(slots)
		c.collate(slots)
	}
	slices.SortStableFunc(c.report.Faults, func(a, b proof.Fault) int { return a.Sheet - b.Sheet })
	return c.report, nil
}

func listOfSheets(numbers []string) string {
	const most = 20
	switch {
	case len(numbers) == 1:
		return "sheet " + numbers[0]
	case len(numbers) > most:
		return proof.Count(len(numbers), "sheet")
	}
	return "sheets " + strings.Join(numbers, ", ")
}

// checkSheets reads the file in order, while workers draw and judge the sheets that are read.
func (c *checker) checkSheets() ([]findings, error) {
	const mostWorkers = 2 // each has two instances of the renderer
	step := func() error { return nil }
	if c.looking && c.file.Progress != nil {
		step = c.file.Progress(c.file.Sheets())
	}
	var group errgroup.Group
	var failed atomic.Bool
	group.SetLimit(min(mostWorkers, runtime.GOMAXPROCS(0)))
	all := make([]findings, c.file.Sheets())
	for i := 0; i < len(all) && !failed.Load(); i++ {
		s, err := c.read(i)
		if err != nil {
			return nil, cmp.Or(group.Wait(), err)
		}
		group.Go(func() error {
			err := cmp.Or(c.checkSheet(s), step())
			all[i] = s.findings
			failed.CompareAndSwap(false, err != nil)
			return err
		})
	}
	return all, group.Wait()
}

func (c *checker) read(index int) (*sheet, error) {
	painted, err := c.file.Sheet(index)
	if err != nil {
		return nil, err
	}
	s := &sheet{Sheet: painted, number: index + 1, readings: make([]reading, len(painted.Glyphs))}
	s.annotated = painted.Annotations > 0
	for i, g := range s.Glyphs {
		s.readings[i] = c.shapes.reading(g.Character)
	}
	return s, nil
}

// longestSlug is the most glyphs in a print shop's own line, or a stamp.
const longestSlug = 200

// checkSheet proofreads the pages on one sheet, and says which they are.
func (c *checker) checkSheet(s *sheet) error {
	copies, rest := c.find(s)
	inked := len(s.Glyphs) > 0
	if c.looking {
		drawn, hasInk, err := c.findByPicture(s, copies)
		if err != nil {
			return err
		}
		if copies, inked = append(copies, drawn...), hasInk; drawn != nil {
			rest = 0 // the glyphs may be those very pages, in fonts that cannot be read
		}
	}
	for _, m := range copies {
		if err := c.compare(m); err != nil {
			return err
		}
	}
	switch {
	case rest > longestSlug && (copies != nil || inked && !s.IsScan()):
		s.report.Add(proof.Fault{Kind: proof.ForeignPage, Sheet: s.number, Note: "its text is that of no page of this book"})
	case copies == nil && inked && c.looking && (s.IsScan() || len(s.Glyphs) == 0):
		return c.readAsScan(s)
	case copies == nil:
		s.slots = []slot{{sheet: s.number, page: blank, inked: inked, bare: c.looking && !inked}}
	case rest > 0:
		s.report.Skip("text outside the trimmed pages")
	}
	return nil
}
