package proofread

import (
	"bytes"
	"context"
	"errors"
	"maps"
	"slices"

	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfproof"
)

func (r *Run) checkPDF(ctx context.Context, path string, data []byte) (*proof.Report, error) {
	file, err := pdfproof.Open(path, data)
	if err != nil {
		return nil, err
	}
	defer file.Rendered.Close()
	file.ReadScan = scanReader(ctx, path)
	if r.Progress != nil {
		file.Progress = func(sheets int) func() error {
			done := r.Progress(path, sheets)
			return func() error { done(); return ctx.Err() }
		}
	}
	var report *proof.Report
	if file.Scanned() {
		b, err := r.bookForPictures(ctx, path, file)
		if err != nil {
			return nil, err
		}
		if !file.Rasterised(b) {
			return r.checkScans(ctx, path, file.Rendered)
		}
		report, err = file.CheckCopy(b)
		if err != nil {
			return nil, err
		}
	} else {
		if err := r.chooseReference(ctx, path, file); err != nil {
			return nil, err
		}
		if report, err = r.reference.check(file); err != nil {
			return nil, err
		}
	}
	if !r.Marking {
		return report, nil
	}
	pages, err := file.Facsimiles(r.reference.doc, slices.Concat(report.Faults, report.Unreadable))
	r.marked = append(r.marked, pages...)
	return report, err
}

// bookForPictures returns the book for a PDF that is all pictures: that of the file before it; or else the one that
// it carries, as it may if a program has rasterised it; or else the configuration's.
func (r *Run) bookForPictures(ctx context.Context, path string, file *pdfproof.File) (*pdfproof.Book, error) {
	if err := r.needsLostBook(path); err != nil {
		return nil, err
	}
	if r.reference == nil {
		_, err := file.Contents()
		if errors.Is(err, book.ErrNotCarried) || r.Named {
			err = r.useConfigured(ctx)
		} else {
			err = r.chooseReference(ctx, path, file)
		}
		if err != nil {
			return nil, err
		}
	}
	if own := r.reference; own.book == nil && own.Pages != nil {
		b, err := file.Recorded(&own.Contents)
		if err != nil {
			return nil, err
		}
		own.book, own.doc = b, b.Doc
	}
	return r.reference.pictured()
}

// pictured returns the book with the pictures that its pages should be.
func (r *reference) pictured() (*pdfproof.Book, error) {
	if r.book == nil {
		doc, err := r.pages()
		if err != nil {
			return nil, err
		}
		r.book = pdfproof.NewBook(doc, r.current)
	}
	return r.book, nil
}

// check proofreads a PDF. The first that has every page is the original, to which further copies are held.
func (r *reference) check(file *pdfproof.File) (*proof.Report, error) {
	if r.whole {
		return file.CheckCopy(r.book)
	}
	b, report, err := file.CheckOriginal(&r.Contents, func(doc *page.Document) {
		if r.figures != nil {
			takeFigures(doc, r.figures)
		}
	})
	if err != nil && r.figures != nil && r.Pages != nil { // the configuration can do without a damaged record
		r.Pages = nil
		return r.check(file)
	}
	if err != nil {
		return nil, err
	}
	r.book, r.doc, r.reader, r.whole = b, b.Doc, nil, report.Pages == len(b.Doc.Pages)
	return report, nil
}

// isOriginalOf reports whether a PDF that carries those contents is a further copy of r's.
func (r *reference) isOriginalOf(contents *book.Contents) bool {
	if r == nil || !r.whole || r.carried == nil || contents == nil {
		return false
	}
	return r.carried.Fingerprint == contents.Fingerprint && bytes.Equal(r.carried.Pages, contents.Pages) &&
		sameJSON(r.carried.Settings, contents.Settings) && maps.EqualFunc(r.carried.Sources, contents.Sources, bytes.Equal)
}
