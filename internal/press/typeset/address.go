package typeset

import (
	"regexp"
	"strings"
	"sync"
)

var address = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`://|\bwww\.|\w@\w|\w\w\.[a-z]{2,}(/|\W*$)`)
})

// isAddress reports whether a word is one of the web or of mail, where a reader would type an added hyphen.
func isAddress(word string) bool {
	return strings.ContainsAny(strings.TrimRight(word, ".:"), ".:@") && address().MatchString(word)
}

// addressBreaks returns the byte offsets at which an address may be broken: after a slash, and before other marks,
// so that no line ends in a hyphen or a point. A long run without marks may be broken anywhere.
func addressBreaks(word string) (breaks []int) {
	const leastPart, longestRun = 4, 24 // bytes
	last := 0
	for i, r := range word {
		atMark := i > 0 && word[i-1] == '/' && r != '/' || strings.ContainsRune(".-_?&=#%@~", r)
		if i >= leastPart && len(word)-i >= leastPart && word[i-1] != '-' && (atMark || i-last >= longestRun) {
			breaks, last = append(breaks, i), i
		}
	}
	return breaks
}
