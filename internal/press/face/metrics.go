package face

import "almanac/internal/book"

// Measure returns the metrics of each of a font's files, by hash: enough to lay the book out again without them.
func Measure(font *book.Font) (map[string]book.Metrics, error) {
	family, err := Load(font)
	if err != nil {
		return nil, err
	}
	all := map[string]book.Metrics{font.Regular.SHA256: family.Regular.metrics()}
	if font.Italic != nil {
		all[font.Italic.SHA256] = family.Italic.metrics()
	}
	if font.Bold != nil {
		all[font.Bold.SHA256] = family.Bold.metrics()
	}
	return all, nil
}

func (f *Face) metrics() book.Metrics {
	metrics := book.Metrics{Advances: map[string]int{}, Kerning: map[string]int{}}
	for r := range rune(repertoire) {
		if f.Has(r) {
			metrics.Advances[string(r)] = f.Advance(r)
		}
	}
	for left := range rune(blockSize) {
		for right := range rune(blockSize) {
			if kern := f.Kern(left, right); kern != 0 {
				metrics.Kerning[string(left)+string(right)] = kern
			}
		}
	}
	return metrics
}

// measured is a face known only by its metrics.
type measured struct {
	book.Metrics
	standIn *Face
}

func (m measured) advance(r rune) int {
	if advance, ok := m.Advances[string(r)]; ok && printable(r) {
		return advance
	}
	return lacking
}

func (m measured) kern(left, right rune) int { return m.Kerning[string(left)+string(right)] }

// contours stretches the stand-in's glyph to the true width.
func (m measured) contours(r rune) []contour {
	lender := m.standIn
	if !lender.Has(r) {
		lender = stix().Symbols
	}
	if lender.Advance(r) == 0 {
		return nil
	}
	stretch := float64(m.advance(r)) / float64(lender.Advance(r))
	return moveX(lender.source.contours(r), stretch, 0)
}

// StandsIn reports whether f is known only by its metrics, so that its outlines are not the true ones.
func (f *Face) StandsIn() bool {
	_, ok := f.source.(measured)
	return ok
}
