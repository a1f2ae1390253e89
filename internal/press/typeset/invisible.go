package typeset

import (
	"slices"
	"strings"
	"unicode"
)

// legible mends what comes unseen with text from a word processor or a web page, where the font lacks it.
// It reports whether it changed anything.
func (s *Setter) legible(spans []Span) (mended []Span, changed bool) {
	mended = slices.Clone(spans)
	for i, span := range spans {
		mended[i].Text = strings.Map(func(r rune) rune {
			if s.faceFor(r, span.Style) != nil {
				return r
			}
			return standIn(r)
		}, span.Text)
		changed = changed || mended[i].Text != span.Text
	}
	return mended, changed
}

// standIn returns what is printed for r, or −1 for nothing.
func standIn(r rune) rune {
	const wordBullets = "\uf0b7\uf0a7\uf0a8\uf06c\uf06e\uf076\uf0d8\uf0fc" // of the fonts Symbol and Wingdings
	switch {
	case strings.ContainsRune(wordBullets, r):
		return '•'
	case r == '\u2010' || r == '\u2011':
		return '-'
	case unicode.IsSpace(r):
		return ' '
	case r == '\u034f' || r == '\ufffc' || unicode.In(r, unicode.Cf, unicode.Cc, unicode.Variation_Selector):
		return -1 // soft hyphens, joiners, marks of direction, and the place of a picture
	}
	return r
}

// wordWith returns the first word of text that has r, cut to a length that a message can quote.
func wordWith(text string, r rune) string {
	const longest = 30
	for word := range strings.FieldsSeq(text) {
		if letters := []rune(word); slices.Contains(letters, r) {
			first := max(0, slices.Index(letters, r)-longest/2)
			return string(letters[first:min(len(letters), first+longest)])
		}
	}
	return string(r)
}
