// Package pen is what every figure is drawn with: its rows, its inks, its labels and its key.
package pen

import (
	"almanac/internal/book"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/unit"
)

// A Press is what all the figures of a book share.
type Press struct {
	Design   canvas.Design
	Setter   *typeset.Setter
	Settings *book.Settings
}

// A Pen draws one figure, from the rows in its scope.
type Pen struct {
	Press
	query.Scope
	projection.Lettering
	// Box is the room that the figure has.
	Box page.Rect
	// Em is the size of its words, in points.
	Em float64
	// With holds the template's options.
	With map[string]string

	canvas  *canvas.Canvas
	leaders []page.Line
}

// Pen returns a pen for a figure in that box.
func (press Press) Pen(s query.Scope, c *canvas.Canvas, box page.Rect, with map[string]string) *Pen {
	return &Pen{Press: press, Scope: s, Box: box, Em: press.Design.Small, With: with, canvas: c}
}

// Centre returns that of the box.
func (p *Pen) Centre() page.Point { return p.Box.Centre() }

// Draw strokes lines.
func (p *Pen) Draw(with Ink, lines ...page.Line) { p.add(page.Path{Lines: lines}, with) }

// Paint fills outlines, and draws their edges.
func (p *Pen) Paint(fill page.Tint, edge Ink, outlines ...page.Line) {
	p.add(page.Path{Lines: outlines, Filled: true, Fill: fill}, edge)
}

// Fill paints the inside of outlines.
func (p *Pen) Fill(fill page.Tint, outlines ...page.Line) { p.Paint(fill, Ink{}, outlines...) }

// FillWithin paints the part of outlines that is inside another.
func (p *Pen) FillWithin(clip page.Line, fill page.Tint, outlines ...page.Line) {
	p.Paint(fill, Ink{}.Within(clip), outlines...)
}

func (p *Pen) add(path page.Path, with Ink) {
	if len(path.Lines) > 0 {
		path.Width, path.Stroke, path.Dash, path.Clip = with.Width, with.Tint, with.Dash, with.Clip
		path.AccentStroke = with.Accent
		p.canvas.Paths = append(p.canvas.Paths, path)
	}
}

// Rule draws a straight black line, over all else.
func (p *Pen) Rule(x1, y1, x2, y2, width float64) { p.canvas.Rule(x1, y1, x2, y2, width) }

// Picture places a picture, under all else.
func (p *Pen) Picture(image page.Image) { p.canvas.Images = append(p.canvas.Images, image) }

// Set measures words as one line, in the figure's type.
func (p *Pen) Set(words []typeset.Span) typeset.Line {
	line, err := p.Setter.Line(words, typeset.Type{Size: p.Em})
	p.Fail(err)
	return line
}

// Put draws a line that the figure has set in a type of its own.
func (p *Pen) Put(line typeset.Line, x, baseline float64) { p.canvas.Text(line, x, baseline) }

// Write sets words on a baseline, aligned on x.
func (p *Pen) Write(words []typeset.Span, a canvas.Alignment, x, baseline float64) {
	p.canvas.Aligned(p.Set(words), a, x, 0, baseline)
}

// WriteLevel sets words with the middle of their figures at y.
func (p *Pen) WriteLevel(words []typeset.Span, a canvas.Alignment, x, y float64) {
	p.Write(words, a, x, y+canvas.DigitHeight*p.Em/2)
}

// TellsTime has the page's foot explain an instant that the figure shows without printing it.
func (p *Pen) TellsTime(t *query.Tag) { p.canvas.Time.Note(t) }

// OnSky returns the point at a distance from another, at an angle anticlockwise from the top: a position
// angle, with north up and east to the left.
func OnSky(from page.Point, angle unit.Angle, distance float64) page.Point {
	sin, cos := angle.SinCos()
	return page.Point{X: from.X - distance*sin, Y: from.Y - distance*cos}
}

// Segment returns the straight line between two points.
func Segment(a, b page.Point) page.Line { return page.Line{Points: []page.Point{a, b}} }
