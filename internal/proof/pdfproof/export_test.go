package pdfproof

import (
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// CheckGlyphs is CheckCopy without the pages' pictures, which take most of its time.
func (f *File) CheckGlyphs(b *Book) (*proof.Report, error) { return f.check(b, false) }

func (f *File) Retraced(galley, today *page.Document) (*Book, error) {
	return f.retraced(galley, today)
}
