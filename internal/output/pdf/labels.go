package pdf

import (
	"fmt"
	"strconv"
	"strings"
)

// pageLabels numbers the sheets as the book does. Folios that follow on share one range.
func (j *job) pageLabels() string {
	var ranges strings.Builder
	var lastStyle string
	var lastNumber int
	for i, s := range j.sheets {
		var folios []string
		for _, index := range s {
			folios = append(folios, j.doc.Pages[index].Label)
		}
		label := strings.Join(folios, ", ")
		style, number := numbering(label)
		switch {
		case style == "":
			fmt.Fprintf(&ranges, "%d <</P %s>> ", i, text(label))
		case style != lastStyle || number != lastNumber+1:
			fmt.Fprintf(&ranges, "%d <</S /%s /St %d>> ", i, style, number)
		}
		lastStyle, lastNumber = style, number
	}
	return ranges.String()
}

// numbering reads a folio as a decimal (style D) or a small Roman numeral (r). Any other has no style.
func numbering(label string) (style string, number int) {
	if n, err := strconv.Atoi(label); err == nil && n > 0 && strconv.Itoa(n) == label {
		return "D", n
	}
	units := strings.TrimLeft(label, "x")
	tens := len(label) - len(units)
	for n, numeral := range []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"} {
		if units == numeral && label != "" && tens < 4 {
			return "r", 10*tens + n
		}
	}
	return "", 0
}
