package pdfplant

import (
	"fmt"
	"slices"
	"strings"
)

// Impose puts the pages on larger sheets, in two rows with a gutter between, as a print shop would. The scheme lists
// the pages of a signature, from 1, by rows on its front and then its back. Heads says that the top row is upside down.
func (e *Editor) Impose(scheme []int, heads bool) {
	const margin, gutter = 30, 18
	columns, width, height := len(scheme)/4, e.doc.Width, e.doc.Height
	var sheets []string
	for first := 0; first < len(e.Order); first += len(scheme) {
		for side := range slices.Chunk(scheme, 2*columns) {
			var text strings.Builder
			for place, number := range side {
				if first+number > len(e.Order) {
					continue
				}
				x, y, way := margin+float64(place%columns)*width, margin+float64(1-place/columns)*(height+gutter), 1
				if heads && place < columns {
					x, y, way = x+width, y+height, -1
				}
				fmt.Fprintf(&text, "q %d 0 0 %[1]d %.2f %.2f cm 0 0 %.2f %.2f re W n\n%s Q\n", way, x, y, width, height, e.pages[e.Order[first+number-1]].text())
			}
			sheets = append(sheets, text.String())
		}
	}
	e.Order = e.Order[:0]
	box := fmt.Sprintf("[0 0 %.2f %.2f]", 2*margin+float64(columns)*width, 2*(margin+height)+gutter)
	for i, text := range sheets {
		e.pages[i].pieces, e.pages[i].over, e.Order = []string{text}, "", append(e.Order, i)
		e.Amend(i, fmt.Sprintf("/MediaBox %s /TrimBox %[1]s /BleedBox %[1]s", box))
	}
}
