package proof

import (
	"strings"
	"unicode"
)

// A Kind says what is the matter.
type Kind string

// The kinds of fault.
const (
	WrongDigit    Kind = "wrong_digit"
	SwappedDigits Kind = "swapped_digits"
	WrongSign     Kind = "wrong_sign"
	ShiftedRow    Kind = "shifted_row" // the figure of a neighbouring row
	Wrong         Kind = "wrong"       // in no way that one slip explains
	Missing       Kind = "missing"
	Extra         Kind = "extra"
	Displaced     Kind = "displaced"

	MissingRow  Kind = "missing_row" // of a typed table
	RepeatedRow Kind = "repeated_row"

	MissingInk  Kind = "missing_ink"
	AddedInk    Kind = "added_ink"
	MissingFont Kind = "missing_font"

	MissingPage    Kind = "missing_page"
	RepeatedPage   Kind = "repeated_page"
	PageOutOfOrder Kind = "page_out_of_order"
	ForeignPage    Kind = "foreign_page" // no page of this book
	PageTurned     Kind = "page_turned"
	PageScaled     Kind = "page_scaled"
	PageCut        Kind = "page_cut"

	Unreadable Kind = "unreadable"
)

// Words returns the kind as a reader is told it.
func (k Kind) Words() string { return strings.ReplaceAll(string(k), "_", " ") }

// Classify names the slip that turns the correct figure into the printed one. Spaces do not count.
func Classify(printed, correct string) Kind {
	a, aNegative := unsigned(printed)
	b, bNegative := unsigned(correct)
	switch {
	case strings.TrimSpace(printed) == "":
		return Missing
	case strings.TrimSpace(correct) == "":
		return Extra
	case string(a) == string(b):
		return WrongSign
	case len(a) != len(b) || aNegative != bNegative:
		return Wrong
	}
	var differ []int
	for i := range a {
		if a[i] == b[i] {
			continue
		}
		if !unicode.IsDigit(a[i]) || !unicode.IsDigit(b[i]) {
			return Wrong
		}
		differ = append(differ, i)
	}
	if len(differ) == 1 {
		return WrongDigit
	}
	i, j := differ[0], differ[1]
	if len(differ) == 2 && a[i] == b[j] && a[j] == b[i] && !strings.ContainsFunc(string(a[i+1:j]), unicode.IsDigit) {
		return SwappedDigits
	}
	return Wrong
}

// unsigned returns a figure without its sign and spaces.
func unsigned(figure string) (rest []rune, negative bool) {
	for _, r := range figure {
		switch {
		case r == '-' || r == '−':
			negative = true
		case r != '+' && !unicode.IsSpace(r):
			rest = append(rest, r)
		}
	}
	return rest, negative
}
