package pdfproof

import "almanac/internal/proof"

// CheckGlyphs is CheckCopy without the pages' pictures, which take most of its time.
func (f *File) CheckGlyphs(b *Book) (*proof.Report, error) { return f.check(b, false) }
