package pen

import "almanac/internal/press/page"

// The accent is the second ink of a book in colour. A book in one ink prints the same tint of black in its place,
// so no meaning may rest on it alone.

// Accented returns the ink in the accent.
func (i Ink) Accented() Ink {
	i.Accent = true
	return i
}

// PaintAccent is Paint with a tint of the accent. The edge keeps its own ink, and may be the zero Ink.
func (p *Pen) PaintAccent(fill page.Tint, edge Ink, outlines ...page.Line) {
	p.add(page.Path{Lines: outlines, Filled: true, Fill: fill, AccentFill: true}, edge)
}

// InAccent gives the accent to all the words, lines and fills that draw makes.
func (p *Pen) InAccent(draw func()) {
	firstPath, firstRun := len(p.canvas.Paths), len(p.canvas.Runs)
	draw()
	for i := firstPath; i < len(p.canvas.Paths); i++ {
		p.canvas.Paths[i].AccentFill, p.canvas.Paths[i].AccentStroke = true, true
	}
	for i := firstRun; i < len(p.canvas.Runs); i++ {
		p.canvas.Runs[i].Accent = true
	}
}

// AccentSample is TintSample in the accent.
func (p *Pen) AccentSample(tint page.Tint) func(page.Rect) {
	return func(r page.Rect) { p.PaintAccent(tint, Hairline, r.Outline()) }
}
