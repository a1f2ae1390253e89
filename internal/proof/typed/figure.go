package typed

import (
	"fmt"
	"iter"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"almanac/internal/unit"
)

// The numerals read one column's figures. They learn what each digit is worth by asking the parser,
// so that a correction can be written just as the misprint was.
type numerals struct {
	number bool // a plain number, not an angle or a time
	// scales say what 1 as read is worth in each style, in the units of edition.Value.N.
	scales [styles]float64
}

// A style is how a figure states its unit. A typist may change it from row to row.
type style int

const (
	unmarked style = iota
	inHours
	otherwiseMarked
	styles
)

func styleOf(text string) style {
	text = strings.Trim(text, "NS ()") // the side of the equator, or the sign
	switch {
	case strings.ContainsAny(text, "hHʰ") || strings.Contains(text, "or"):
		return inHours
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsSpace(r) && !strings.ContainsRune("0123456789.,:+-−–", r) }):
		return otherwiseMarked
	}
	return unmarked
}

// withoutExponent writes out a figure that a spreadsheet has saved as 5E-05.
func withoutExponent(text string) string {
	if x, err := unit.ParseNumber(text); err == nil && strings.ContainsAny(text, "eE") {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return text
}

// cutLedgerMinus returns a figure without the brackets about it or the minus after it, and whether it had either.
func cutLedgerMinus(text string) (rest string, negative bool) {
	if rest = strings.TrimRight(text, "-−–"); len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' {
		rest = text[1 : len(text)-1]
	}
	if rest == text || strings.ContainsAny(rest, "+-−–") {
		return text, false
	}
	return strings.TrimSpace(rest), true
}

func (s numerals) parse(text string) (float64, bool) {
	if rest, negative := cutLedgerMinus(text); negative {
		x, ok := s.parse(rest)
		return -x, ok
	}
	if s.number {
		x, err := unit.ParseNumber(strings.NewReplacer("′", "", "'", "").Replace(text))
		return x * s.scales[styleOf(text)], err == nil
	}
	if fields := strings.Fields(text); len(fields) == 4 && strings.Trim(text, "0123456789 ") == "" { // the first counts signs
		text = fields[0] + "s " + strings.Join(fields[1:], " ")
	}
	angle, err := unit.ParseAngle(text)
	if err != nil {
		angle, err = unit.ParseLatitude(text)
	}
	return angle.Degrees() * s.scales[styleOf(text)], err == nil
}

var digitGroups = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[0-9]+`) })

// weights returns where text's groups of digits lie, and what 1 in each is worth; nil if it is no figure.
func (s numerals) weights(text string) (groups [][]int, weights []float64) {
	zeros := strings.Map(func(r rune) rune {
		if isDigit(r) {
			return '0'
		}
		return r
	}, text)
	groups = digitGroups().FindAllStringIndex(text, -1)
	for _, group := range groups {
		weight, ok := s.parse(zeros[:group[1]-1] + "1" + zeros[group[1]:])
		if !ok || weight == 0 {
			return nil, nil
		}
		weights = append(weights, math.Abs(weight))
	}
	return groups, weights
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// lastPlace returns what the last digit of text is worth, or 0.
func (s numerals) lastPlace(text string) float64 {
	if _, weights := s.weights(text); weights != nil {
		return weights[len(weights)-1]
	}
	return 0
}

// padded restores the final zeros that a spreadsheet drops, down to the column's last place.
func (s numerals) padded(text string, lastPlace float64) string {
	own := s.lastPlace(text)
	if own == 0 || lastPlace == 0 || strings.Trim(text, "+-−0123456789.,") != "" {
		return text
	}
	zeros := int(math.Round(math.Log10(own / lastPlace)))
	if zeros > 0 && !strings.ContainsAny(text, ".,") {
		text += "."
	}
	return text + strings.Repeat("0", max(0, zeros))
}

// write gives a value in the manner of another figure.
func (s numerals) write(value float64, like string) string {
	groups, weights := s.weights(like)
	if weights == nil {
		return strconv.FormatFloat(value/s.scales[unmarked], 'g', 9, 64)
	}
	last := weights[len(weights)-1]
	count := math.Round(math.Abs(value) / last)
	negative := value < 0 && count > 0
	text, end := "", 0
	for i, group := range groups {
		size := math.Round(weights[i] / last)
		field := math.Floor(count / size)
		count -= field * size
		width := group[1] - group[0]
		if i == 0 && like[group[0]] != '0' {
			width = 1
		}
		text += fmt.Sprintf("%s%0*.0f", like[end:group[0]], width, field)
		end = group[1]
	}
	text += like[end:]
	if written, _ := s.parse(text); written != 0 && written < 0 != negative {
		return otherSign(text)
	}
	return text
}

func otherSign(text string) string {
	if rest, negative := cutLedgerMinus(text); negative {
		return rest
	}
	for _, pair := range [][2]string{{"−", "+"}, {"–", "+"}, {"-", "+"}, {"+", "-"}, {"N", "S"}, {"S", "N"}} {
		if rest, ok := strings.CutPrefix(text, pair[0]); ok {
			return pair[1] + rest
		}
		if rest, ok := strings.CutSuffix(text, pair[0]); ok {
			return rest + pair[1]
		}
	}
	return "-" + text
}

// slips yields every figure from which one slip of a compositor's leads to text: another sign, two
// neighbouring digits swapped, or another digit.
func slips(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		const longestFigure = 40
		runes := []rune(text)
		if len(runes) > longestFigure || !yield(otherSign(text)) {
			return
		}
		previous := -1
		for i, r := range runes {
			if !isDigit(r) {
				continue
			}
			slip := slices.Clone(runes)
			for slip[i] = '0'; slip[i] <= '9'; slip[i]++ {
				if slip[i] != r && !yield(string(slip)) {
					return
				}
			}
			if previous >= 0 && runes[previous] != r {
				slip[i], slip[previous] = runes[previous], r
				if !yield(string(slip)) {
					return
				}
			}
			previous = i
		}
	}
}
