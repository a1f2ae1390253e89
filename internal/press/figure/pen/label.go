package pen

import (
	"slices"

	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
	"almanac/internal/unit"
)

// InBox reports whether a label lies within the figure.
func (p *Pen) InBox(r page.Rect) bool { return p.Box.Holds(r) }

// Label sets words in the best free one of the places that candidates offers for their size, if there is any.
func (p *Pen) Label(words []typeset.Span, allowed func(page.Rect) bool, candidates func(w, h float64) []page.Rect) (page.Rect, bool) {
	line, margin := p.Set(words), 0.15*p.Em
	r, ok := p.Lettering.Place(candidates(line.Width+2*margin, (canvas.Ascent+canvas.Descent)*p.Em+margin), allowed)
	if ok {
		p.canvas.Text(line, r.X+margin, r.Y+margin+canvas.Ascent*p.Em)
	}
	return r, ok
}

// LabelByLeader sets words at the end of a line from a disc, at one of the angles and of the lengths, in ems.
func (p *Pen) LabelByLeader(words []typeset.Span, allowed func(page.Rect) bool, at page.Point, radius float64, angles []unit.Angle, lengths ...float64) {
	var leaders []page.Line
	var candidates []page.Rect
	r, ok := p.Label(words, allowed, func(w, h float64) []page.Rect {
		for _, length := range lengths {
			for _, angle := range angles {
				end := OnSky(at, angle, radius+length*p.Em)
				if leader := Segment(OnSky(at, angle, radius), end); p.Clears(leader, p.leaders) {
					leaders, candidates = append(leaders, leader), append(candidates, projection.Beyond(end, -angle.Sin(), -angle.Cos(), w, h))
				}
			}
		}
		return candidates
	})
	if ok {
		p.AddLeader(leaders[slices.Index(candidates, r)])
	}
}

// AddLeader keeps a line from a label to its subject, for DrawLeaders.
func (p *Pen) AddLeader(leader page.Line) {
	p.leaders, p.Lines = append(p.leaders, leader), append(p.Lines, leader)
}

// DrawLeaders draws the leaders, broken where they meet a label.
func (p *Pen) DrawLeaders() { p.Draw(Hairline, p.Broken(p.leaders)...) }

// LabelBeyond sets words just outside a point, as seen from a centre, if there is room.
func (p *Pen) LabelBeyond(words []typeset.Span, centre, at page.Point) bool {
	dy, dx := unit.Atan2(at.Y-centre.Y, at.X-centre.X).SinCos()
	gap := 0.2 * p.Em
	_, ok := p.Label(words, p.InBox, func(w, h float64) []page.Rect {
		return []page.Rect{projection.Beyond(page.Point{X: at.X + gap*dx, Y: at.Y + gap*dy}, dx, dy, w, h)}
	})
	return ok
}
