// Package face measures typefaces and prepares them for embedding.
package face

import (
	"iter"
	"sync/atomic"
	"unicode"
)

// Em is the size of the type in the units of Advance and Kern, which are those of PDF.
const Em = 1000

const (
	blockSize = 256
	// repertoire bounds the characters that can be printed: the Basic Multilingual Plane.
	repertoire = 1 << 16
	// lacking is the advance of a character that the face does not have.
	lacking = -1
)

// A Face is one typeface. It is safe for concurrent use.
type Face struct {
	name   string
	source source
	// Both tables are filled a block at a time, when first needed.
	advances [repertoire / blockSize]atomic.Pointer[block]
	kerning  [blockSize]atomic.Pointer[block]
}

type block [blockSize]int16

// A source is where a face's measures and shapes come from.
type source interface {
	advance(r rune) int
	kern(left, right rune) int
	contours(r rune) []contour
}

// Name returns the face's PostScript name.
func (f *Face) Name() string { return f.name }

// Has reports whether the face can print r.
func (f *Face) Has(r rune) bool { return f.advance(r) != lacking }

// Advance returns the width of r in thousandths of an em, or 0 if the face lacks it.
func (f *Face) Advance(r rune) int { return max(0, f.advance(r)) }

func (f *Face) advance(r rune) int {
	if r < 0 || r >= repertoire {
		return lacking
	}
	slot := &f.advances[r/blockSize]
	advances := slot.Load()
	if advances == nil {
		advances = fill(slot, func(i rune) int { return f.source.advance(r - r%blockSize + i) })
	}
	return int(advances[r%blockSize])
}

// Kern returns what is added between two characters, in thousandths of an em.
// Only the letters of Latin-1 are kerned, with each other and with punctuation.
func (f *Face) Kern(left, right rune) int {
	if left <= ' ' || left >= blockSize || right <= ' ' || right >= blockSize {
		return 0
	}
	slot := &f.kerning[left]
	pairs := slot.Load()
	if pairs == nil {
		pairs = fill(slot, func(right rune) int {
			if !kerned(left, right) || !f.Has(left) || !f.Has(right) {
				return 0
			}
			return f.source.kern(left, right)
		})
	}
	return int(pairs[right])
}

func kerned(left, right rune) bool {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsPunct(r) }
	return inWord(left) && inWord(right) && (unicode.IsLetter(left) || unicode.IsLetter(right))
}

// fill computes a block. Two callers may race to do so, and they store the same thing.
func fill(slot *atomic.Pointer[block], measure func(rune) int) *block {
	filled := new(block)
	for i := range filled {
		filled[i] = int16(measure(rune(i)))
	}
	slot.Store(filled)
	return filled
}

// Width returns the width of text in ems, kerned as it will be printed.
func (f *Face) Width(text string) float64 {
	var width int
	var previous rune
	for _, r := range text {
		width += f.Kern(previous, r) + f.Advance(r)
		previous = r
	}
	return float64(width) / Em
}

// Place yields each character of text with the distance of its origin from the start of the line.
// Tracking follows every character and wordGap every space; both are in the units of size.
func (f *Face) Place(text string, size, tracking, wordGap float64) iter.Seq2[rune, float64] {
	return func(yield func(rune, float64) bool) {
		var x float64
		var previous rune
		for _, r := range text {
			x += float64(f.Kern(previous, r)) * size / Em
			if !yield(r, x) {
				return
			}
			x += float64(f.Advance(r))*size/Em + tracking
			if r == ' ' {
				x += wordGap
			}
			previous = r
		}
	}
}
