package figure

import (
	"almanac/internal/input/picture"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
)

// drawOrnament draws a swelled rule, as the old title pages have.
func drawOrnament(p *pen.Pen) {
	x, y, reach, swell := p.Centre().X, p.Centre().Y, 0.2*p.Box.W, 0.09*p.Design.Prose
	p.Fill(page.Black, page.Line{Closed: true, Points: []page.Point{
		{X: x - reach, Y: y}, {X: x, Y: y - swell}, {X: x + reach, Y: y}, {X: x, Y: y + swell},
	}})
}

// drawLogo centres the publisher's logo, as large as fits.
func drawLogo(p *pen.Pen) {
	logo, r := p.Settings.Logo, p.Box
	if logo == nil || logo.Width <= 0 || logo.Height <= 0 {
		return
	}
	w, h := float64(logo.Width), float64(logo.Height)
	if picture.OrientationOf(logo.Data).Sideways() {
		w, h = h, w
	}
	scale := min(r.W/2/w, r.H/h)
	w, h = scale*w, scale*h
	box := page.Rect{X: r.X + (r.W-w)/2, Y: r.Y + (r.H-h)/2, W: w, H: h}
	p.Picture(page.Image{Box: box, File: logo.Name, Data: logo.Data})
}
