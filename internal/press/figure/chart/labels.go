package chart

import (
	"math"
	"slices"
	"strings"

	"almanac/internal/atlas"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/unit"
)

// A labelStyle is the type of one kind of label. Its size and tracking are in ems of the figure.
type labelStyle struct {
	size, tracking float64
	typeset.Style
}

// The styles: bodies are bold, stars italic, and the rest plain.
var (
	bold   = labelStyle{size: 0.98, Style: typeset.Style{Bold: true}}
	italic = labelStyle{size: 0.84, Style: typeset.Style{Italic: true}}
	plain  = labelStyle{size: 0.72}

	// capitals name the constellations, by rank.
	capitals = [...]labelStyle{1: {size: 0.76, tracking: 0.07}, 2: {size: 0.7, tracking: 0.05}, 3: {size: 0.63, tracking: 0.03}}
)

// A label is measured words, on one line or more.
type label struct {
	lines      []typeset.Line
	size, w, h float64
}

// The measures of a label, in its own ems.
const labelMargin, labelLeading = 0.14, 1.12

func measure(p *pen.Pen, style labelStyle, lines ...[]typeset.Span) label {
	l := label{size: style.size * p.Em}
	for _, words := range lines {
		line, err := p.Setter.Line(query.Styled(slices.Clone(words), style.Style), typeset.Type{Size: l.size, Tracking: style.tracking * p.Em})
		p.Fail(err)
		l.lines, l.w = append(l.lines, line), max(l.w, line.Width+2*labelMargin*l.size)
	}
	l.h = (canvas.Ascent + canvas.Descent + labelLeading*float64(len(lines)-1)) * l.size
	return l
}

// place sets the label in the best free one of the candidates, if there is any.
func (l label) place(p *pen.Pen, room *projection.Lettering, candidates []page.Rect, allowed func(page.Rect) bool) (page.Rect, bool) {
	r, ok := room.Place(candidates, allowed)
	for i := 0; ok && i < len(l.lines); i++ {
		p.Put(l.lines[i], r.X+(r.W-l.lines[i].Width)/2, r.Y+(canvas.Ascent+0.03+labelLeading*float64(i))*l.size)
	}
	return r, ok
}

func text(words string) []typeset.Span { return []typeset.Span{{Text: words}} }

// name labels a star of the chart, or any other point, and reports whether there was room.
func (c *skyChart) name(v projection.Vector, words []typeset.Span, style labelStyle) bool {
	at, on := c.sky.At(v)
	radius := 0.0
	if i := slices.IndexFunc(c.stars, func(s star) bool { return page.Distance(s.at, at) < s.radius }); i >= 0 {
		radius = c.stars[i].radius
	}
	l := measure(c.Pen, style, words)
	return on && (c.beside(l, at, radius) || c.byLeader(l, at, radius, 0))
}

// free reports whether a label is on the chart and off the leaders, where it would seem to be their own.
func (c *skyChart) free(r page.Rect) bool { return c.sky.Holds(r) && !projection.Crosses(c.leaders, r) }

// beside sets a label against a disc.
func (c *skyChart) beside(l label, at page.Point, radius float64) bool {
	gap := radius + 0.06*c.Em
	candidates := append(projection.Around(at, gap, l.w, l.h), projection.Around(at, math.Sqrt2*gap, l.w, l.h)[4:]...)
	_, ok := l.place(c.Pen, &c.room, candidates, c.free)
	return ok
}

// byLeader sets a label at the end of a short line from a disc, as near as may be to an angle anticlockwise from the top.
func (c *skyChart) byLeader(l label, at page.Point, radius float64, angle unit.Angle) bool {
	short, ahead := []float64{0.7, 1.3, 2, 2.9}, []unit.Angle{0, 20, -20, 40, -40}
	aside := []unit.Angle{60, -60, 75, -75, 90, -90, 105, -105, 120, -120, 135, -135, 150, -150, 165, -165, 180}
	for _, try := range []struct {
		lengths []float64 // ems
		turns   []unit.Angle
		hemmed  bool // by other labels, so that the leader must pass under one
	}{{short, ahead, false}, {short, aside, false}, {[]float64{2, 2.9, 3.6, 4.4, 5.2}, slices.Concat(ahead, aside), true}} {
		var leaders []page.Line
		var candidates []page.Rect
		for _, length := range try.lengths {
			for _, turn := range try.turns {
				way := angle + turn*unit.Degree
				end := pen.OnSky(at, way, radius+length*c.Em)
				if leader := pen.Segment(pen.OnSky(at, way, radius), end); try.hemmed || c.room.Clears(leader, c.leaders) {
					leaders, candidates = append(leaders, leader), append(candidates, projection.Beyond(end, -way.Sin(), -way.Cos(), l.w, l.h))
				}
			}
		}
		if r, ok := l.place(c.Pen, &c.room, candidates, c.free); ok {
			leader := leaders[slices.Index(candidates, r)]
			c.leaders, c.room.Barriers = append(c.leaders, leader), append(c.room.Barriers, leader)
			return true
		}
	}
	return false
}

// along sets a label astride the longest of some lines.
func (c *skyChart) along(lines []page.Line, share float64, words []typeset.Span) {
	if len(lines) > 0 {
		longest := slices.MaxFunc(lines, func(a, b page.Line) int { return int(projection.Length(a) - projection.Length(b)) })
		l := measure(c.Pen, labelStyle{size: plain.size, Style: italic.Style}, words)
		l.place(c.Pen, &c.room, projection.Along(longest, share, 0.45, l.w, l.h), c.sky.Holds)
	}
}

// nameStars gives their proper names to the stars down to one magnitude, and their letters to the rest down to another.
func (c *skyChart) nameStars(named, lettered float64) {
	for _, s := range c.stars {
		name := atlas.NameOf(s.number)
		switch {
		case name.Proper != "" && (s.magnitude <= named || name.Term == "polaris"):
			words := text(name.Proper)
			if key := "term." + name.Term; c.Language.Phrase(key) != nil {
				words = c.Phrase(key)
			}
			if l := measure(c.Pen, italic, words); !c.beside(l, s.at, s.radius) {
				c.byLeader(l, s.at, s.radius, 0)
			}
		case name.Letter != "" && s.magnitude <= lettered:
			c.beside(measure(c.Pen, plain, text(name.Letter)), s.at, s.radius)
		}
	}
}

// inTwo parts a name at the space nearest to its middle.
func inTwo(name string) (first, second string, ok bool) {
	words := strings.Fields(name)
	for i := 1; i < len(words); i++ {
		if a, b := strings.Join(words[:i], " "), strings.Join(words[i:], " "); !ok || max(len(a), len(b)) < max(len(first), len(second)) {
			first, second, ok = a, b, true
		}
	}
	return first, second, ok
}
