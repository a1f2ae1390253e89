package page

// ThinnestLine is the least width that a press is sure to hold, in points.
const ThinnestLine = 0.25

// Accent gives the second ink to the runs drawn since the first.
func (p *Page) Accent(first int) {
	for i := first; i < len(p.Runs); i++ {
		p.Runs[i].Accent = true
	}
}
