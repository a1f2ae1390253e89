// Package pdfproof holds what a PDF shows to the book that it should be.
//
// Each figure is read from the glyphs on the page, parsed back into a value and compared with the
// edition's. All other text is compared with the layout. Then the picture of each page is compared with the picture that
// it should be, which shows what is hidden, erased or added. Attachments prove nothing about the pages.
package pdfproof

import (
	"errors"
	"image"
	"sync"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/press/page/record"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfread"
	"almanac/internal/proof/render"
)

// A File is an open PDF. It is not safe for concurrent use.
type File struct {
	*pdfread.File
	// Rendered draws its sheets.
	Rendered *render.PDF
	// Progress, if set, is told when pictures are to be compared. What it returns is called after each sheet, from any
	// goroutine, and stops the check with an error.
	Progress func(sheets int) (step func() error)
	// ReadScan, if set, reads the picture of a page whose figures have no glyphs. Without it, those in doubt are unreadable.
	ReadScan func(b *Book, picture image.Image) (*proof.Report, error)

	place   diag.Place
	data    []byte
	reading sync.Mutex // held during ReadScan
	// slots are where the latest check found the pages.
	slots []slot
}

// Open reads a PDF's structure. The name is for messages.
func Open(name string, data []byte) (*File, error) {
	file, err := pdfread.Open(name, data, render.Rewrite)
	if err != nil {
		return nil, err
	}
	const longBook = 400 // sheets; its edition and its pages take hundreds of megabytes
	if file.Sheets() > longBook {
		render.SpareMemory()
	}
	return &File{File: file, Rendered: render.New(name, file.Data(), file.Sheets()), place: diag.Place{File: name}, data: data}, nil
}

// Attachments returns the files that the PDF carries: attached, or in PDF/X enclosed.
func (f *File) Attachments() (map[string][]byte, error) {
	files, err := f.File.Attachments()
	if err != nil || files[book.EditionFile] != nil {
		return files, err
	}
	if files, err = book.Enclosed(f.data); err != nil {
		return nil, f.place.Wrap(err)
	}
	return files, nil
}

// Contents returns the edition and settings that the PDF carries. If any are lacking, the error is book.ErrNotCarried.
func (f *File) Contents() (*book.Contents, error) {
	files, err := f.Attachments()
	if err != nil {
		return nil, err
	}
	contents, err := book.Recover(files)
	if err != nil && !errors.Is(err, book.ErrNotCarried) {
		return nil, f.place.Errorf("its attachments cannot be used: %v", err)
	}
	return contents, err
}

// Scanned reports whether the PDF is made of pictures of pages. Blank pages may stand among them.
// A PDF that cannot be read is not; Check says why.
func (f *File) Scanned() bool {
	scans := 0
	for i := range f.Sheets() {
		sheet, err := f.Sheet(i)
		switch {
		case err != nil:
			return false
		case sheet.IsScan():
			scans++
		case len(sheet.Glyphs) > 0, sheet.IsOutlined():
			return false
		}
	}
	return scans > 0
}

// Check proofreads the PDF as a copy of doc, or of some of its pages.
// The report's Pages equals the book's only if every page is there.
func (f *File) Check(doc *page.Document) (*proof.Report, error) {
	if err := f.lendOutlines(doc); err != nil {
		return nil, err
	}
	return f.CheckCopy(NewBook(doc, true))
}

// CheckCopy is Check for a book that is already at hand.
func (f *File) CheckCopy(b *Book) (*proof.Report, error) { return f.check(b, true) }

// Proofread checks the PDF as a copy of a book, and returns the pages that it was held to.
func (f *File) Proofread(contents *book.Contents) (*page.Document, *proof.Report, error) {
	b, report, err := f.CheckOriginal(contents, nil)
	if err != nil {
		return nil, nil, err
	}
	return b.Doc, report, nil
}

// CheckOriginal proofreads the first PDF of a book, and returns the book to which further copies can be held. Its pages
// are those that the book records; or else those that this release sets, if they are the same; or else those retraced
// from the PDF. Revise, if set, may first tie their cells to other figures.
func (f *File) CheckOriginal(contents *book.Contents, revise func(*page.Document)) (*Book, *proof.Report, error) {
	find := f.Recorded
	if contents.Pages == nil {
		find = f.unrecorded
	}
	b, err := find(contents)
	if err != nil {
		return nil, nil, err
	}
	if revise != nil {
		revise(b.Doc)
	}
	// Nothing can have been hidden or added in a file that no tool has touched, so its glyphs say all.
	report, err := f.check(b, !f.Unchanged())
	if err != nil {
		return nil, nil, err
	}
	b.takeOriginal(f, report)
	return b, report, nil
}

// Recorded returns the book whose pages the contents record.
func (f *File) Recorded(contents *book.Contents) (*Book, error) {
	family, err := face.Load(contents.Settings.Font)
	if err != nil {
		return nil, err
	}
	doc, err := record.Read(contents.Pages, contents.Edition, family)
	if err != nil {
		return nil, f.place.Errorf("its attachment %s cannot be used: %v", book.PagesFile, err)
	}
	doc.Sources = contents.Sources
	if err := f.lendOutlines(doc); err != nil {
		return nil, err
	}
	return NewBook(doc, true), nil
}

func (f *File) notThisBook() error {
	return f.place.Errorf("no page of the PDF is a page of this book").
		Hintf("are the year, site, language, template and paper those that it was built with?")
}
