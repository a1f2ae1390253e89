package textfile

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Key reduces a name to lower_snake case without accents, so that "Right Ascension",
// "right-ascension" and "rightAscension" are all "right_ascension".
func Key(name string) string {
	var key strings.Builder
	parted, afterLower := false, false
	for _, r := range norm.NFD.String(name) {
		switch {
		case unicode.Is(unicode.Mn, r):
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			if key.Len() > 0 && (parted || afterLower && unicode.IsUpper(r)) {
				key.WriteByte('_')
			}
			key.WriteRune(unicode.ToLower(r))
			parted, afterLower = false, unicode.IsLower(r)
		default:
			parted = true
		}
	}
	return key.String()
}

// Unquote trims text, and drops the curly quotes that a word processor puts round it in the place of straight ones.
func Unquote(text string) string {
	text = strings.TrimSpace(text)
	for _, quotes := range [][2]string{{"“", "”"}, {"‘", "’"}} {
		inner, opens := strings.CutPrefix(text, quotes[0])
		inner, closes := strings.CutSuffix(inner, quotes[1])
		if opens && closes && !strings.Contains(inner, quotes[0]) {
			return strings.TrimSpace(inner)
		}
	}
	return text
}
