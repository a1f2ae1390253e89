package pdfproof

import (
	"strconv"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
)

// shows reports whether a printed figure is its cell's value, to within half of the last digit.
// It takes the sizes of the fields from the format, and nothing else from the code that printed it.
func shows(text, decimalMark string, cell *page.Cell) bool {
	format, value := cell.Format, cell.Table.Rows[cell.Row][cell.Column]
	f, ok := parseFigure(text, decimalMark, format)
	if !ok || value.Form == edition.Absent {
		return false
	}
	fields, day := format.Fields, int64(-1)
	if cell.Table.Columns[cell.Column].Kind == edition.KindInstant && fields[0].Mark == "d" {
		day, f.counts, fields = f.counts[0], f.counts[1:], fields[1:]
	}
	var printed int64
	for i, field := range fields {
		if i > 0 && f.counts[i]*field.Size >= fields[i-1].Size {
			return false // 60 minutes
		}
		printed += f.counts[i] * field.Size
	}
	step := fields[len(fields)-1].Size
	for range format.Decimals {
		step /= 10
	}
	if printed += f.fraction * step; f.negative {
		printed = -printed
	}
	exact := value.N + cell.Shift
	excess := printed - exact
	if cycle := format.Cycle; cycle != 0 {
		if printed < 0 || printed >= cycle {
			return false
		}
		excess = ((excess+cycle/2)%cycle+cycle)%cycle - cycle/2
	}
	return 2*max(excess, -excess) <= step && (day < 0 || day == int64(time.UnixMilli(exact+excess).UTC().Day()))
}

// A figure is the numbers in a printed value.
type figure struct {
	negative bool
	counts   []int64 // one for each field
	fraction int64   // the decimals of the last, as a whole number
}

// parseFigure reads a sign, and then each field's digits, followed by its mark or a space.
func parseFigure(text, decimalMark string, format *notation.Format) (f figure, ok bool) {
	if text, f.negative = strings.CutPrefix(text, "−"); !f.negative {
		text = strings.TrimPrefix(text, "+")
	}
	digits := func() (int64, int) {
		length := len(text) - len(strings.TrimLeft(text, "0123456789"))
		n, err := strconv.ParseInt(text[:length], 10, 40)
		if err != nil {
			return 0, 0
		}
		text = text[length:]
		return n, length
	}
	for i, field := range format.Fields {
		count, length := digits()
		if length == 0 {
			return f, false
		}
		f.counts = append(f.counts, count)
		if i == len(format.Fields)-1 && format.Decimals > 0 {
			if text, ok = strings.CutPrefix(text, decimalMark); !ok {
				return f, false
			}
			if f.fraction, length = digits(); length != format.Decimals {
				return f, false
			}
		}
		text = strings.TrimPrefix(strings.TrimPrefix(text, field.Mark), " ")
	}
	return f, text == ""
}
