package page

import (
	"cmp"
	"slices"
)

// NumberLines gives each cell its line of figures, from the top.
func (p *Page) NumberLines() {
	order := make([]int, 0, 1024) // on the stack, and enough for most pages
	for i := range p.Cells {
		order = append(order, i)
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
