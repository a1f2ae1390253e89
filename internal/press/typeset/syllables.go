package typeset

import (
	"slices"
	"strings"
	"unicode"
)

// Syllables is a language's rule of hyphenation: between two vowels, a word breaks before the longest
// cluster of consonants that can open a syllable. Vowels are never parted, which is always safe.
type Syllables struct {
	Vowels string   `yaml:"vowels"`
	Onsets []string `yaml:"onsets"` // the clusters of two or more; any one consonant can open a syllable
}

// The fewest letters left before and after a hyphen.
const (
	leastBefore = 2
	leastAfter  = 3
)

// Breaks returns the byte offsets at which word may be hyphenated. Punctuation may surround it.
func (s Syllables) Breaks(word string) []int {
	if len(word) < leastBefore+leastAfter {
		return nil
	}
	var breaks []int
	letters, offsets := make([]rune, 0, 32), make([]int, 0, 32)
	for i, r := range word + " " {
		if unicode.IsLetter(r) {
			letters, offsets = append(letters, unicode.ToLower(r)), append(offsets, i)
			continue
		}
		for _, at := range s.starts(letters) {
			breaks = append(breaks, offsets[at])
		}
		letters, offsets = letters[:0], offsets[:0]
	}
	return breaks
}

// starts returns where the syllables of letters begin.
func (s Syllables) starts(letters []rune) []int {
	var starts []int
	lastVowel := -1
	for i, r := range letters {
		if !strings.ContainsRune(s.Vowels, r) {
			continue
		}
		if start := lastVowel + 1; lastVowel >= 0 && start < i {
			for start < i-1 && !slices.Contains(s.Onsets, string(letters[start:i])) {
				start++
			}
			if start >= leastBefore && len(letters)-start >= leastAfter {
				starts = append(starts, start)
			}
		}
		lastVowel = i
	}
	return starts
}
