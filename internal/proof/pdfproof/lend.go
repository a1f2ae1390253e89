package pdfproof

import (
	"math"
	"slices"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfread"
)

// lendOutlines gives each face that is known only by its metrics the outlines of the PDF's font that has those metrics.
// A book does not carry its editor's font, but its pages need the letters that it uses.
func (f *File) lendOutlines(doc *page.Document) error {
	wanting := slices.DeleteFunc([]*face.Face{doc.Family.Regular, doc.Family.Italic, doc.Family.Bold},
		func(own *face.Face) bool { return own == nil || own.HasOutlines() })
	if len(wanting) == 0 {
		return nil
	}
	for i := range f.Sheets() { // a font is read when a sheet first uses it
		if _, err := f.Sheet(i); err != nil {
			return err
		}
	}
	for _, own := range wanting {
		outlines := map[rune][][]face.Point{}
		for _, font := range f.Fonts() {
			if slices.ContainsFunc(font, func(c *pdfread.Character) bool {
				return c.Outline != nil && math.Abs(c.Advance*face.Em-float64(own.Advance(c.Rune))) > 1
			}) {
				continue
			}
			for _, c := range font {
				if outlines[c.Rune] == nil && c.Outline != nil {
					outlines[c.Rune] = convert[face.Point](c.Outline)
				}
			}
		}
		own.Borrow(outlines)
	}
	return nil
}

// convert copies lines from one package's points to another's.
func convert[To, From ~struct{ X, Y float64 }](lines [][]From) [][]To {
	converted := make([][]To, len(lines))
	for i, line := range lines {
		for _, p := range line {
			converted[i] = append(converted[i], To(p))
		}
	}
	return converted
}
