package compose

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
)

// A figureBox is the room kept for a drawing.
type figureBox struct {
	scope       scope
	figure      pen.Figure
	with        map[string]string
	least, most float64
}

func (s scope) figureBlock(spec *template.Figure, width float64) stack {
	kind := query.Choose(s.Scope, "the kind of figure", spec.Kind, figure.Kinds)
	s.Fail(spec.Shape())
	_, bound := s.Bound(kind.Within)
	s.Fail(kind.Placed(bound))
	for option, value := range spec.With {
		s.Fail(kind.Takes(option, value))
	}
	if s.Failed() {
		return nil
	}
	box := &figureBox{scope: s, figure: kind, with: spec.With, least: spec.Height[0] * width, most: spec.Height[len(spec.Height)-1] * width}
	return stack{{box: box}}.spaced(0.7 * s.Design.Prose)
}

func (f *figureBox) height() (natural, stretch float64) { return f.least, f.most - f.least }

func (f *figureBox) draw(c *canvas.Canvas, r page.Rect) {
	p := f.scope.Pen(f.scope.Fork(), c, r, f.with)
	first := len(c.Runs)
	f.figure.Draw(p)
	c.Mark(page.Drawing, first)
	c.Fail(p.Err())
}
