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

// Print returns the digits of each field. It rounds first and carries, so that no field shows 60, 24h or 360°,
// and what rounds to zero has no sign. An instant is given as the clock reads it.
func (f *Format) Print(n int64, decimalMark string) []string {
	n = f.Round(n)
	texts := make([]string, 0, len(f.Fields))
	fields := f.Fields
	if f.Cycle == edition.Day && fields[0].Size == edition.Day {
		texts, fields = append(texts, strconv.Itoa(edition.Instant(n).Time().Day())), fields[1:]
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
		if len(texts) == 0 {
			texts = append(texts, sign+strconv.FormatInt(n/field.Size, 10))
		} else {
			texts = append(texts, padded(n/field.Size, 2))
		}
		n %= field.Size
	}
	if f.Decimals > 0 {
		texts[len(texts)-1] += decimalMark + padded(n/f.Step(), f.Decimals)
	}
	return texts
}

func (f *Format) last() Field { return f.Fields[len(f.Fields)-1] }

func padded(n int64, digits int) string {
	text := strconv.FormatInt(n, 10)
	return strings.Repeat("0", max(0, digits-len(text))) + text
}

func powerOfTen(exponent int) int64 {
	power := int64(1)
	for range exponent {
		power *= 10
	}
	return power
}
