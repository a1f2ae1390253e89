package pdfproof

import (
	"math"

	"almanac/internal/press/page"
	"almanac/internal/proof/pdfread"
	"almanac/internal/proof/render"
)

// A frame places a page on a sheet. The page's point (x, y) lies at (X + x·scaleX, Y + y·scaleY), turned clockwise by
// so many right angles.
type frame struct {
	pdfread.Point
	scaleX, scaleY float64
	turn           int
}

// frameOf returns the frame in which a glyph is a page's letter of that place and size.
func frameOf(g pdfread.Glyph, place pdfread.Point, size float64) frame {
	f, at := frame{scaleX: g.Width / size, scaleY: g.Height / size, turn: g.Turn}, g.Origin.Turned(-g.Turn)
	f.X, f.Y = at.X-place.X*f.scaleX, at.Y-place.Y*f.scaleY
	return f
}

func (f frame) toPage(p pdfread.Point) pdfread.Point {
	p = p.Turned(-f.turn)
	return pdfread.Point{X: (p.X - f.X) / f.scaleX, Y: (p.Y - f.Y) / f.scaleY}
}

func (f frame) toSheet(b pdfread.Box) pdfread.Box {
	at := func(p pdfread.Point) pdfread.Point {
		return pdfread.Point{X: f.X + p.X*f.scaleX, Y: f.Y + p.Y*f.scaleY}.Turned(f.turn)
	}
	return pdfread.Around([]pdfread.Point{at(b.Min), at(b.Max)})
}

func (f frame) boxToPage(b pdfread.Box) page.Rect {
	return rectOf(pdfread.Around([]pdfread.Point{f.toPage(b.Min), f.toPage(b.Max)}))
}

func (f frame) view() render.View {
	x, y := pdfread.Point{X: 1}.Turned(-f.turn), pdfread.Point{Y: 1}.Turned(-f.turn)
	return render.View{x.X / f.scaleX, x.Y / f.scaleY, y.X / f.scaleX, y.Y / f.scaleY, -f.X / f.scaleX, -f.Y / f.scaleY}
}

// upsideDown returns the frame of a page that fills the same place, the other way up.
func (f frame) upsideDown(doc *page.Document) frame {
	f.X, f.Y, f.turn = -f.X-doc.Width*f.scaleX, -f.Y-doc.Height*f.scaleY, (f.turn+2)&3
	return f
}

// turned returns a box of the sheet as it lies for pages of that turn.
func turned(b pdfread.Box, turn int) pdfread.Box {
	return pdfread.Around([]pdfread.Point{b.Min.Turned(-turn), b.Max.Turned(-turn)})
}

// tiled returns the frames of pages that lie edge to edge in the middle of a box of the sheet.
func tiled(b pdfread.Box, turn int, doc *page.Document, across, down, scale float64) (frames []frame) {
	centre := turned(b, turn).Centre()
	for row := 0.0; row < down && scale > 0; row++ {
		for column := 0.0; column < across; column++ {
			corner := pdfread.Point{X: centre.X + (column-across/2)*scale*doc.Width, Y: centre.Y + (row-down/2)*scale*doc.Height}
			frames = append(frames, frame{corner, scale, scale, turn})
		}
	}
	return frames
}

// fitted places one page in a box of the sheet, or two side by side if they fill it better.
func fitted(b pdfread.Box, turn int, doc *page.Document) []frame {
	size := turned(b, turn).Size()
	across := min(2, max(1, math.Round(size.X/size.Y*doc.Height/doc.Width)))
	return tiled(b, turn, doc, across, 1, min(size.X/across/doc.Width, size.Y/doc.Height))
}

// refine fits the frame to all the letters in their places, so that the page's picture lies exactly on the book's.
func (m *impression) refine() {
	var across, down lineFit
	for i, partner := range m.partners {
		if partner >= 0 {
			across.add(m.model.letters[i].X, m.letters[partner].X)
			down.add(m.model.letters[i].Y, m.letters[partner].Y)
		}
	}
	f := &m.frame
	f.X, f.scaleX = across.correct(f.X, f.scaleX)
	f.Y, f.scaleY = down.correct(f.Y, f.scaleY)
}

// A lineFit finds by least squares how the places that were found depend on those that were expected.
type lineFit struct{ n, x, y, xx, xy float64 }

func (l *lineFit) add(x, y float64) { *l = lineFit{l.n + 1, l.x + x, l.y + y, l.xx + x*x, l.xy + x*y} }

// correct returns a frame's origin and scale along one axis, as round as a PDF would have them.
func (l *lineFit) correct(origin, scale float64) (float64, float64) {
	const leastSpread, sameScale = 20, 1e-4 // points, and a share
	if l.n == 0 {
		return origin, scale
	}
	better := scale
	if variance := l.xx/l.n - l.x*l.x/l.n/l.n; variance > leastSpread*leastSpread {
		better *= (l.xy/l.n - l.x*l.y/l.n/l.n) / variance
	}
	if math.Abs(better-1) < sameScale {
		better = 1
	}
	return math.Round(100*(origin+(scale*l.y-better*l.x)/l.n)) / 100, better
}
