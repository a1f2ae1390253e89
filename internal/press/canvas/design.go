package canvas

import (
	"math"

	"almanac/internal/press/page"
)

// A Design is the page's geometry and sizes of type, in points. All follow from the paper.
type Design struct {
	Width, Height             float64
	inner, outer, top, bottom float64 // margins round the type area

	Prose  float64
	Figure float64 // in tables
	Small  float64 // the least for figures; also heads and notes
	// Legible is the least size that a book on this paper should have. Only a dense page can fall below it.
	Legible float64
}

// Rules, in points.
const (
	Hairline  = 0.3
	ThinRule  = 0.5
	ThickRule = 0.95
)

// NewDesign scales the A4 page. Type shrinks less than the paper, to stay legible.
func NewDesign(width, height float64) Design {
	const a4Width, a4Height, a5Scale = 210 * page.Millimetre, 297 * page.Millimetre, 0.705
	scale := min(width/a4Width, height/a4Height)
	between := func(onA5, onA4 float64) float64 {
		size := onA5 + (onA4-onA5)*max(0, scale-a5Scale)/(1-a5Scale)
		return float64(int(size*4+0.5)) / 4
	}
	d := Design{
		Width: width, Height: height,
		inner: 0.1 * width, outer: 0.072 * width, top: 0.05 * height, bottom: 0.048 * height,
		Prose: between(9, 11), Figure: between(7.5, 10), Small: between(6.5, 8.25), Legible: 6.5,
	}
	// The least size is 7 pt from 170×240 mm up, and 8 pt from Letter up.
	if scale > 0.8 {
		d.Legible = 7
	}
	if scale > 0.93 {
		d.Legible = 8
	}
	d.Small = max(d.Small, d.Legible)
	return d
}

// Dense returns the design of a page that must hold three days of hours on any paper. All its type is of one size,
// which is 8 pt on A4.
func (d Design) Dense() Design {
	const emsDown, emsAcross, frames, step = 89, 60.3, 10, 0.05 // the last two in points
	body := d.Body(0)
	size := min(d.Small, math.Floor(min(body.H/emsDown, (body.W-frames)/emsAcross)/step)*step)
	d.Prose, d.Figure, d.Small = size, size, size
	return d
}

// Area returns the type area of the book's page of that index; even ones are right-hand pages.
func (d Design) Area(index int) page.Rect {
	left := d.inner
	if index%2 == 1 {
		left = d.outer
	}
	return page.Rect{X: left, Y: d.top, W: d.Width - d.inner - d.outer, H: d.Height - d.top - d.bottom}
}

// Body returns the part of the type area between the running head and the foot.
func (d Design) Body(index int) page.Rect {
	r := d.Area(index)
	head, foot := 1.9*d.Prose, 2.2*d.Small
	return page.Rect{X: r.X, Y: r.Y + head, W: r.W, H: r.H - head - foot}
}
