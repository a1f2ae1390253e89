package chart

import (
	"fmt"
	"math"
	"time"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// Elongations shows how far east or west of the Sun each planet is, in longitude, down the year.
var Elongations = pen.Figure{Draw: drawElongations, Reads: []*schema.Table{schema.Sun.Table, schema.Planets.Table, schema.Stars.Table}}

// glare is the distance from the Sun within which little can be seen.
const glare = 15 * unit.Degree

var planetInks = map[string]pen.Ink{
	"mercury": {Width: 0.7, Tint: page.Black}, "venus": {Width: 1.5, Tint: page.Black},
	"mars":    pen.Ink{Width: 1.1, Tint: page.Black}.Dashed(6, 1.6),
	"jupiter": {Width: 1.1, Tint: page.Black}, "saturn": pen.Ink{Width: 0.9, Tint: page.Black}.Dashed(7, 1.5, 1.2, 1.5),
	"uranus": pen.Ink{Width: 0.6, Tint: page.Black}.Dashed(2.6, 1.6), "neptune": pen.Ink{Width: 0.7, Tint: page.Black}.Dashed(0.8, 1.4),
}

var eclipticStarInk = pen.Ink{Width: 0.4, Tint: 0.45}.Accented()

// elongations is the figure being drawn.
type elongations struct {
	*pen.Pen
	plot page.Rect
	// sun is its longitude on each date.
	sun         map[edition.Date]unit.Angle
	first, last edition.Date
}

func newElongations(p *pen.Pen) elongations {
	year, em := p.Edition.Spec.Year, p.Em
	return elongations{
		Pen: p, plot: page.Rect{X: p.Box.X + 3*em, Y: p.Box.Y + 3.2*em, W: p.Box.W - 4.2*em, H: p.Box.H - 4.8*em},
		first: edition.NewDate(year, time.January, 1), last: edition.NewDate(year, time.December, 31),
	}
}

func drawElongations(p *pen.Pen) {
	e := newElongations(p)
	e.sun = map[edition.Date]unit.Angle{}
	for r := range schema.Sun.Rows(p.Edition) {
		e.sun[schema.Sun.Date.Of(r)] = schema.Sun.Longitude.Of(r)
	}
	e.axes()
	var curves []namedCurve
	for _, planet := range schema.Planets.Body.Terms {
		lines := e.curve(e.planet(planet))
		curves = append(curves, namedCurve{stroke{planetInks[planet].Accented(), lines}, measure(p, labelStyle{size: 1.05, Style: bold.Style}, p.Phrase("term."+planet))})
	}
	stars := query.From(schema.Stars.Table).Having(schema.Stars.Star, "aldebaran", "pollux", "regulus", "spica", "antares")
	for _, r := range p.Rows(stars) {
		lines := e.curve(func(edition.Date) unit.Angle { return schema.Stars.Longitude.Of(r) })
		curves = append(curves, namedCurve{stroke{eclipticStarInk, lines}, measure(p, italic, p.Cite(query.Term(schema.Stars.Star.Of(r)), ""))})
	}
	e.drawCurves(curves)
}

type namedCurve struct {
	stroke
	name label
}

// drawCurves draws the first over the rest, and then the frame.
func (e elongations) drawCurves(curves []namedCurve) {
	p, em := e.Pen, e.Em
	for _, c := range curves {
		p.Lines = append(p.Lines, c.lines...)
	}
	for _, c := range curves {
		for _, line := range c.lines {
			if projection.Length(line) > 9*em {
				c.name.place(p, &p.Lettering, projection.Along(line, 0.5, 0.4, c.name.w+0.2*em, c.name.h+0.2*em), e.plot.Holds)
			}
		}
	}
	for i := range curves {
		c := curves[len(curves)-1-i]
		p.Draw(c.ink, p.Broken(c.lines)...)
	}
	p.Draw(pen.Thick, e.plot.Outline())
}

// planet returns a planet's longitude on any date, by a parabola through the three nearest rows.
func (e elongations) planet(body string) func(edition.Date) unit.Angle {
	c := schema.Planets
	rows := e.AllRows(query.From(c.Table).Having(c.Body, body))
	return func(d edition.Date) unit.Angle {
		start := c.Date.Of(rows[0])
		steps := float64(d-start) / float64(c.Date.Of(rows[1])-start)
		i := max(1, min(int(math.Round(steps)), len(rows)-2))
		x, here := unit.Angle(steps-float64(i)), c.Longitude.Of(rows[i])
		behind, ahead := (here - c.Longitude.Of(rows[i-1])).Signed(), (c.Longitude.Of(rows[i+1]) - here).Signed()
		return here + x*(ahead+behind)/2 + x*x*(ahead-behind)/2
	}
}

// at puts the east on the left, as one sees it who faces south.
func (e elongations) at(elongation unit.Angle, day float64) page.Point {
	return page.Point{
		X: e.plot.X + e.plot.W*(0.5-float64(elongation/unit.Turn)),
		Y: e.plot.Y + e.plot.H*(day-float64(e.first))/float64(e.last-e.first),
	}
}

// curve leaves by one side at an opposition, and returns by the other.
func (e elongations) curve(longitude func(edition.Date) unit.Angle) (lines []page.Line) {
	var line page.Line
	var last unit.Angle
	for d := e.first; d <= e.last; d++ {
		elongation := (longitude(d) - e.sun[d]).Signed()
		if d > e.first && (elongation-last).Abs() > unit.Turn/2 {
			edge := unit.Angle(math.Copysign(math.Pi, last.Radians()))
			day := float64(d-1) + float64((edge-last)/(elongation-last).Signed())
			lines = append(lines, page.Line{Points: append(line.Points, e.at(edge, day))})
			line.Points = []page.Point{e.at(-edge, day)}
		}
		if last = elongation; (d-e.first)%2 == 0 || d == e.last {
			line.Points = append(line.Points, e.at(elongation, float64(d)))
		}
	}
	return append(lines, line)
}

func (e elongations) axes() {
	plot, em := e.plot, e.Em
	x := func(elongation unit.Angle) float64 { return e.at(elongation, 0).X }
	e.Fill(0.1, page.Rect{X: x(glare), Y: plot.Y, W: x(-glare) - x(glare), H: plot.H}.Outline())
	for side, phrase := range []string{"elongations.east", "term.sun", "elongations.west"} {
		e.WriteLevel(e.Phrase(phrase), canvas.Centred, x(unit.Angle(1-side)*unit.Turn/4), plot.Y-2.4*em)
	}
	e.grid(func(degrees int) string { return fmt.Sprintf("%d°", max(degrees, -degrees)) })
}

// grid rules the months, and every 30° with its caption.
func (e elongations) grid(caption func(degrees int) string) {
	plot, em := e.plot, e.Em
	var grid []page.Line
	for degrees := -180; degrees <= 180; degrees += 30 {
		at, words := e.at(unit.Degrees(float64(degrees)), 0).X, text(caption(degrees))
		grid = append(grid, pen.Segment(page.Point{X: at, Y: plot.Y}, page.Point{X: at, Y: plot.Bottom()}))
		e.WriteLevel(words, canvas.Centred, at, plot.Y-0.8*em)
		e.WriteLevel(words, canvas.Centred, at, plot.Bottom()+0.9*em)
	}
	for month := time.January; month <= time.December; month++ {
		first := edition.NewDate(e.Edition.Spec.Year, month, 1)
		y := e.at(0, float64(first)).Y
		grid = append(grid, pen.Segment(page.Point{X: plot.X, Y: y}, page.Point{X: plot.Right(), Y: y}))
		e.WriteLevel(e.DateWords(first, "short_month"), canvas.FlushRight, plot.X-0.5*em, e.at(0, float64(first+15)).Y)
	}
	e.Draw(gridInk, grid...)
}
