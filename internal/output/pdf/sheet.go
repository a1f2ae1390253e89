package pdf

import (
	"fmt"

	"almanac/internal/press/page"
)

// Crop marks stand clear of the trimmed edge and of the bleed.
const (
	leastMarkGap = 3 * page.Millimetre
	markLength   = 5 * page.Millimetre
	markWidth    = 0.25
)

// A sheet is a page of the PDF. It holds the indices of the book's pages that lie on it, from the left.
type sheet []int

// impose deals the pages out to sheets. A booklet's are nested and folded once: 8 and 1, 2 and 7, 6 and 3, 4 and 5.
func impose(doc *page.Document, booklet bool) ([]sheet, error) {
	count := len(doc.Pages)
	var sheets []sheet
	if !booklet {
		for i := range count {
			sheets = append(sheets, sheet{i})
		}
		return sheets, nil
	}
	if count%4 != 0 {
		return nil, fmt.Errorf("a booklet needs a multiple of 4 pages, not %d", count)
	}
	for i := 0; i < count/2; i += 2 {
		sheets = append(sheets, sheet{count - 1 - i, i}, sheet{i + 1, count - 2 - i})
	}
	return sheets, nil
}

// paper is the size of every sheet.
type paper struct {
	width, height float64 // once trimmed
	bleed         float64
	margin        float64 // from the trimmed edge to the paper's
}

func newPaper(doc *page.Document, options Options) paper {
	p := paper{width: doc.Width, height: doc.Height, bleed: options.Bleed, margin: options.Bleed}
	if options.Booklet {
		p.width *= 2
	}
	if options.CropMarks {
		p.margin = p.markGap() + markLength
	}
	return p
}

func (p paper) markGap() float64 { return max(p.bleed, leastMarkGap) }

// box returns the trimmed sheet, grown by that much on every side, as a PDF rectangle.
func (p paper) box(grown float64) string {
	low := p.margin - grown
	return fmt.Sprintf("[%.2f %.2f %.2f %.2f]", low, low, p.margin+p.width+grown, p.margin+p.height+grown)
}

// cropMarks returns the marks around the trimmed sheet, and those of a booklet's or a cover's folds.
func (p paper) cropMarks(options Options) page.Path {
	near, far := p.markGap(), p.markGap()+markLength
	marks := page.Path{Width: markWidth, Stroke: page.Black}
	mark := func(x1, y1, x2, y2 float64) {
		marks.Lines = append(marks.Lines, page.Line{Points: []page.Point{{X: x1, Y: y1}, {X: x2, Y: y2}}})
	}
	uprights := append([]float64{0, p.width}, options.Folds...)
	if options.Booklet {
		uprights = append(uprights, p.width/2)
	}
	for _, x := range uprights {
		mark(x, -near, x, -far)
		mark(x, p.height+near, x, p.height+far)
	}
	for _, y := range []float64{0, p.height} {
		mark(-near, y, -far, y)
		mark(p.width+near, y, p.width+far, y)
	}
	return marks
}
