package notation

import (
	"strconv"
	"strings"

	"almanac/edition"
	"almanac/internal/unit"
)

// Step returns what the last printed digit is worth.
func (f *Format) Step() int64 { return f.last().Size / powerOfTen(f.Decimals) }

// Round returns n as it is printed. Halves go away from zero, or forwards in a cycle.
func (f *Format) Round(n int64) int64 {
	step := f.Step()
	if n < 0 && f.Cycle == 0 {
		return -f.Round(-n)
	}
	return unit.FloorDiv(n+step/2, step) * step
}

// Print returns the digits of each field, as Text writes them.
func (f *Format) Print(n int64, decimalMark string) []string {
	return strings.Split(f.Text(n, decimalMark), " ")
}

// Text returns a figure with a space between its fields. It rounds first and carries, so that no field shows 60, 24h
// or 360°, and what rounds to zero has no sign. An instant is given as the clock reads it.
func (f *Format) Text(n int64, decimalMark string) string {
	n = f.Round(n)
	text, fields := make([]byte, 0, 48), f.Fields
	if f.Cycle == edition.Day && fields[0].Size == edition.Day {
		text, fields = strconv.AppendInt(text, int64(edition.Instant(n).Time().Day()), 10), fields[1:]
	}
	if f.Cycle != 0 {
		n = unit.Mod(n, f.Cycle)
	}
	sign := ""
	if n < 0 {
		sign, n = "−", -n
	} else if n > 0 && f.Signed {
		sign = "+"
	}
	for _, field := range fields {
		if len(text) == 0 {
			text = strconv.AppendInt(append(text, sign...), n/field.Size, 10)
		} else {
			text = appendPadded(append(text, ' '), n/field.Size, 2)
		}
		n %= field.Size
	}
	if f.Decimals > 0 {
		text = appendPadded(append(text, decimalMark...), n/f.Step(), f.Decimals)
	}
	return string(text)
}

func (f *Format) last() Field { return f.Fields[len(f.Fields)-1] }

func appendPadded(text []byte, n int64, digits int) []byte {
	for power := powerOfTen(digits - 1); power > max(n, 1); power /= 10 {
		text = append(text, '0')
	}
	return strconv.AppendInt(text, n, 10)
}

func powerOfTen(exponent int) int64 {
	power := int64(1)
	for range exponent {
		power *= 10
	}
	return power
}
