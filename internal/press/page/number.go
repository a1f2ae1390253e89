package page

import (
	"cmp"
	"slices"
)

// NumberLines gives each cell its line of figures, from the top.
func (p *Page) NumberLines() {
	order := make([]int, len(p.Cells))
	for i := range order {
		order[i] = i
	}
	baseline := func(i int) float64 { return p.Runs[p.Cells[i].First].Y }
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(baseline(a), baseline(b)) })
	line, lineY := 0, 0.0
	for _, i := range order {
		if baseline(i)-lineY > p.Cells[i].Box.H/2 {
			line, lineY = line+1, baseline(i)
		}
		p.Cells[i].Line = line
	}
}

// Roman returns a folio of the front matter.
func Roman(n int) string {
	text := ""
	for i, letters := range []string{"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"} {
		for worth := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}[i]; n >= worth; n -= worth {
			text += letters
		}
	}
	return text
}
