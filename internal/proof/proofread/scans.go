package proofread

import (
	"context"
	"image"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/marked"
	"almanac/internal/proof/pdfproof"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

// checkScans holds pictures to the book of a PDF that came before them, or else to the configuration's: as this
// release sets it, unless the words of release 1.0.0 explain them better.
func (r *Run) checkScans(ctx context.Context, path string, file scan.Pictures) (*proof.Report, error) {
	if err := r.needsLostBook(path); err != nil {
		return nil, err
	}
	ocr, err := tesseract.Find()
	if err != nil {
		return nil, diag.Place{File: path}.Wrap(err)
	}
	done := r.Progress(path, file.Sheets())
	if r.reference == nil {
		if err := r.useConfigured(ctx); err != nil {
			return nil, err
		}
	}
	read := func(of *reference, done func()) (report *proof.Report, faulty []marked.Page, err error) {
		if of.reader == nil {
			b, err := of.pictured()
			if err != nil {
				return nil, nil, err
			}
			of.reader = newScanReader(b, ocr)
		}
		if r.Marking {
			of.reader.Keep = func(straightened *page.Page, faults []proof.Fault) {
				faulty = append(faulty, marked.Page{Copy: straightened, Faults: faults})
			}
		}
		report, err = of.reader.Check(ctx, path, file, done)
		return report, faulty, err
	}
	report, faulty, err := read(r.reference, done)
	if r.reference == r.configured && r.former != nil && (err != nil || misspelt(report) >= report.Pages) {
		other, otherFaulty, refusal := read(r.former, func() {})
		if refusal == nil && (err != nil || other.Pages >= report.Pages && misspelt(other) < misspelt(report)) {
			r.reference, report, faulty, err = r.former, other, otherFaulty, nil
		}
	}
	r.marked = append(r.marked, faulty...)
	return report, err
}

// misspelt counts the faults that another release's words may explain: all but those of ink, and slips in a figure.
func misspelt(report *proof.Report) int {
	return len(slices.DeleteFunc(slices.Concat(report.Faults, report.Unreadable), func(f proof.Fault) bool {
		return f.Kind == proof.MissingInk || f.Kind == proof.AddedInk || f.Table != "" && (f.Kind == proof.WrongDigit || f.Kind == proof.SwappedDigits)
	}))
}

func newScanReader(b *pdfproof.Book, ocr scan.OCR) *scan.Reader {
	return scan.NewReader(b.Doc, scan.Drawings{Book: b.Pictures, Known: b.KnowsDrawings}, ocr)
}

// scanReader returns a way to read those pages of a PDF that have no glyphs. It needs Tesseract only if it is used.
func scanReader(ctx context.Context, path string) func(*pdfproof.Book, image.Image) (*proof.Report, error) {
	var reader *scan.Reader
	return func(b *pdfproof.Book, picture image.Image) (*proof.Report, error) {
		if reader == nil {
			ocr, err := tesseract.Find()
			if err != nil {
				return nil, diag.Place{File: path}.Wrap(err)
			}
			reader = newScanReader(b, ocr)
		}
		return reader.Check(ctx, path, onePicture{picture}, func() {})
	}
}

type onePicture struct{ image.Image }

func (onePicture) Sheets() int { return 1 }

func (p onePicture) Picture(int) (image.Image, error) { return p.Image, nil }
