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
	// advances are filled a block at a time, and kerning a pair at a time, when first needed.
	advances [repertoire / blockSize]atomic.Pointer[block]
	kerning  [blockSize]atomic.Pointer[[blockSize]atomic.Int32] // twice the kern, plus 1 once it is known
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

// HasAll reports whether the face can print every character of a text.
func (f *Face) HasAll(text string) bool {
	latin := f.advancesFrom(0)
	for _, r := range text {
		if r < blockSize && latin[r] == lacking || r >= blockSize && !f.Has(r) {
			return false
		}
	}
	return true
}

// Advance returns the width of r in thousandths of an em, or 0 if the face lacks it.
func (f *Face) Advance(r rune) int { return max(0, f.advance(r)) }

func (f *Face) advance(r rune) int {
	if r < 0 || r >= repertoire {
		return lacking
	}
	return int(f.advancesFrom(r - r%blockSize)[r%blockSize])
}

func (f *Face) advancesFrom(first rune) *block {
	slot := &f.advances[first/blockSize]
	if advances := slot.Load(); advances != nil {
		return advances
	}
	advances := new(block) // two callers may race to fill it, and they store the same thing
	for i := range advances {
		advances[i] = int16(f.source.advance(first + rune(i)))
	}
	slot.Store(advances)
	return advances
}

// Kern returns what is added between two characters, in thousandths of an em.
// Only the letters of Latin-1 are kerned, with each other and with punctuation.
func (f *Face) Kern(left, right rune) int {
	if left < 'A' && right < 'A' { // no letter, as in any figure
		return 0
	}
	return f.kernOfPair(left, right)
}

func (f *Face) kernOfPair(left, right rune) int {
	if left <= ' ' || left >= blockSize || right <= ' ' || right >= blockSize {
		return 0
	}
	if f.kerning[left].Load() == nil {
		f.kerning[left].CompareAndSwap(nil, new([blockSize]atomic.Int32))
	}
	pair := &f.kerning[left].Load()[right]
	if known := pair.Load(); known != 0 {
		return int(known >> 1)
	}
	var kern int16
	if kerned(left, right) && f.Has(left) && f.Has(right) {
		kern = int16(f.source.kern(left, right))
	}
	pair.Store(int32(kern)<<1 | 1)
	return int(kern)
}

func kerned(left, right rune) bool {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsPunct(r) }
	return inWord(left) && inWord(right) && (unicode.IsLetter(left) || unicode.IsLetter(right))
}

// Width returns the width of text in ems, kerned as it will be printed.
func (f *Face) Width(text string) float64 {
	var width int
	var previous rune
	latin := f.advancesFrom(0)
	for _, r := range text {
		if r < blockSize {
			width += f.Kern(previous, r) + max(0, int(latin[r]))
		} else {
			width += f.Advance(r)
		}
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
