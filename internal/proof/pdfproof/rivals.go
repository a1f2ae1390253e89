package pdfproof

import (
	"image"
	"iter"
	"maps"
	"math"
	"slices"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/render"
)

// rivals has, for each face and letter, the others that the eye must tell it from.
type rivals map[*face.Face]map[rune][]rune

// legibleEm is the fewest pixels to the em at which a picture's letters are surely told apart, and smallType the size of a
// book's notes, in points.
const legibleEm, smallType = 24, 6.5

func (s *sight) isLegible(l letter) bool { return l.size*s.density >= legibleEm }

func isSign(r rune) bool { return r == '+' || r == '−' }

// newRivals sets each digit against the rest, each sign against the other, and each letter against those of about its
// size that the book has. Letters that are little more than a stem are too like each other.
func (b *Book) newRivals() rivals {
	const asWide, asTall, stem = 0.2 * face.Em, 0.06, 0.36 * face.Em
	all := rivals{}
	for f, bounds := range b.shapes.bounds {
		all[f] = map[rune][]rune{}
		for r, own := range bounds {
			var others []rune
			switch width := float64(f.Advance(r)); {
			case isDigit(r):
				others = []rune("0123456789")
			case isSign(r):
				others = []rune("+−")
			case unicode.IsLetter(r) && width >= stem:
				others = slices.DeleteFunc(slices.Sorted(maps.Keys(bounds)), func(other rune) bool {
					return !unicode.IsLetter(other) || math.Abs(float64(f.Advance(other))-width) >= asWide || math.Abs(bounds[other].H-own.H) >= asTall
				})
			}
			all[f][r] = slices.DeleteFunc(others, func(other rune) bool { return other == r })
		}
	}
	return all
}

// rivalsOn returns a function that draws the rivals of a letter of the page's model.
func (c *checker) rivalsOn(m *impression, scale float64, form render.Form) func(i int) iter.Seq[*image.Gray] {
	return func(i int) iter.Seq[*image.Gray] {
		l, f := m.model.letters[i], m.sight.inks[i].face
		others := c.rivals()[f][l.rune]
		if len(others) == 0 {
			return nil
		}
		return func(yield func(*image.Gray) bool) {
			for _, r := range others {
				if !yield(c.Pictures.Letter(f, r, l.size, scale, form)) {
					return
				}
			}
		}
	}
}

// misread reports whether a letter of the model looks like a rival. Of those whose glyphs are read, only digits are tried,
// since a small patch can make one into another.
func (m *impression) misread(i int) bool {
	const signHeight, tiny = 0.62, 5.5 // ems, which hold a plus; and points
	l := m.model.letters[i]
	if m.sight.cleared[i] || m.partners[i] >= 0 && !isDigit(l.rune) || unicode.IsLetter(l.rune) && !m.sight.isLegible(l) {
		return false
	}
	own := m.sight.inks[i].box
	box := page.Rect{X: l.X, Y: own.Y, W: l.width, H: own.H}
	if isSign(l.rune) {
		box.Y, box.H = own.Y+own.H/2-signHeight*l.size/2, signHeight*l.size
	}
	rivals, within := m.sight.rivals(i), ink.Close
	if unicode.IsLetter(l.rune) && (!math.IsInf(m.sight.density, 1) || l.size < tiny) {
		within = ink.Loose
	}
	m.sight.cleared[i] = rivals == nil || !m.sight.LooksMoreLike(box, page.Point(l.Point), rivals, within)
	return !m.sight.cleared[i]
}

// plainlyMisread reports whether a letter of a passage looks like another, and is too sharp for chance to have made it so.
func (m *impression) plainlyMisread(p passage) bool {
	for i := p.first; i < p.end; i++ {
		if m.sight.isLegible(m.model.letters[i]) && m.misread(i) {
			return true
		}
	}
	return false
}
