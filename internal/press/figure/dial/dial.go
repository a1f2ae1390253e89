// Package dial draws sundials.
package dial

import (
	"math"

	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
)

// Sundial is the dial in scope, with its hours and the paths of its shadow.
var Sundial = plan{level.Table, level.Line, level.Number, level.X, level.Y, "sundials.top"}.figure()

// Wall is the dial of the declining wall.
var Wall = plan{wall.Table, wall.Line, wall.Number, wall.X, wall.Y, "wall_dial.top"}.figure()

var level, wall = schema.SundialLines, schema.WallDialLines

// A plan is a table of a dial's lines, and the phrase that says which way is up.
type plan struct {
	table  *schema.Table
	line   schema.Term
	number schema.Integer
	x, y   schema.Number
	top    string
}

func (of plan) figure() pen.Figure {
	return pen.Figure{Draw: of.draw, Reads: []*schema.Table{of.table}}
}

// A dialDrawing puts a sundial's plate on the page, at one scale in both directions.
type dialDrawing struct {
	*pen.Pen
	plan
	foot   page.Point // of the style
	scale  float64    // points for the style's height
	plate  page.Rect
	border float64 // the width of the band that holds the hours
}

func (of plan) draw(p *pen.Pen) {
	r := p.Box
	d := dialDrawing{Pen: p, plan: of, scale: 1, border: 2.1 * p.Em}
	plates := d.lines("plate")
	if len(plates) == 0 {
		return
	}
	caption := 2 * p.Em
	room := page.Rect{X: r.X, Y: r.Y, W: r.W, H: r.H - caption}.Inset(d.border + canvas.ThickRule)
	corners := d.trace(plates[0]).Points
	width, height := math.Abs(corners[1].X-corners[0].X), math.Abs(corners[1].Y-corners[0].Y)
	d.scale = min(room.W/width, room.H/height)
	d.plate = page.Rect{W: width * d.scale, H: height * d.scale}
	d.plate.X, d.plate.Y = room.X+(room.W-d.plate.W)/2, room.Y+(room.H-d.plate.H)/2
	d.foot = page.Point{X: d.plate.X - d.scale*min(corners[0].X, corners[1].X), Y: d.plate.Y - d.scale*min(corners[0].Y, corners[1].Y)}

	p.Draw(pen.Thick, d.plate.Inset(-d.border).Outline())
	p.Draw(pen.Hairline, d.plate.Outline())
	d.hours()
	d.days()
	p.Fill(page.Black, page.Circle(d.foot, 0.24*p.Em))
	p.Draw(pen.Hairline, page.Circle(d.foot, 0.45*p.Em))
	d.legend(d.plate.Bottom() + d.border + 1.4*p.Em)
}

// lines returns the rows of each line of that kind.
func (d dialDrawing) lines(kind string) [][]query.Row {
	return d.Gather(d.Rows(query.From(d.table).Having(d.line, kind)), d.number.Name())
}

func (d dialDrawing) trace(rows []query.Row) page.Line {
	var line page.Line
	for _, r := range rows {
		x, y := d.x.Of(r), d.y.Of(r)
		line.Points = append(line.Points, page.Point{X: d.foot.X + x*d.scale, Y: d.foot.Y - y*d.scale})
	}
	return line
}

// hours draws the hour lines, and numbers each in the border where it leaves the plate.
func (d dialDrawing) hours() {
	var taken []page.Point
	for _, rows := range d.lines("hour") {
		line, hour := d.trace(rows), d.number.Of(rows[0])
		ink := pen.Thin
		if hour == 12 {
			ink = pen.Thick
		}
		d.Draw(ink, line)
		at := d.inBorder(line.Points[1])
		if isClear(at, taken, 1.2*d.Em) {
			taken = append(taken, at)
			d.label(d.Cite(query.Integer(hour), ""), at)
		}
	}
}

// inBorder returns the middle of the border beside a point on the plate's edge.
func (d dialDrawing) inBorder(p page.Point) page.Point {
	const onEdge = 0.01
	switch half := d.border / 2; {
	case p.Y < d.plate.Y+onEdge:
		p.Y -= half
	case p.Y > d.plate.Bottom()-onEdge:
		p.Y += half
	default:
		p.X += math.Copysign(half, p.X-d.foot.X)
	}
	return p
}

// signsEntered are the signs that the Sun enters on each day's path, by the path's number: rising, then falling.
var signsEntered = map[int][2]string{
	-90: {"capricorn", "capricorn"}, -60: {"aquarius", "sagittarius"}, -30: {"pisces", "scorpio"}, 0: {"aries", "libra"},
	30: {"taurus", "virgo"}, 60: {"gemini", "leo"}, 90: {"cancer", "cancer"},
}

// days draws the shadow's paths, each with a sign near either end, where there is room for one.
func (d dialDrawing) days() {
	clip := d.plate.Outline()
	var taken []page.Point
	for _, rows := range append(d.lines("day"), d.lines("day_again")...) {
		line, number := d.trace(rows), d.number.Of(rows[0])
		ink := pen.Hairline.Dashed(2, 1.2)
		if number%90 == 0 {
			ink = pen.Thin
		}
		d.Draw(ink.Within(clip), line)
		for end, sign := range signsEntered[number] {
			if at, ok := d.spotOn(line.Points, end == 1, taken); ok {
				taken = append(taken, at)
				d.label(d.Phrase("sign."+sign), at)
			}
		}
	}
	for _, at := range taken {
		d.Fill(page.Paper, page.Circle(at, 0.62*d.Em))
	}
}

// spotOn looks for a free place on the plate, along a path from one of its ends to its middle.
func (d dialDrawing) spotOn(path []page.Point, fromEnd bool, taken []page.Point) (page.Point, bool) {
	const finer = 16
	inner, last := d.plate.Inset(d.Em), float64(len(path)-1)
	for along := 0.0; along < last/2; along += 1.0 / finer {
		i, part := int(along), along-math.Floor(along)
		a, b := path[i], path[i+1]
		if fromEnd {
			a, b = path[len(path)-1-i], path[len(path)-2-i]
		}
		p := page.Between(a, b, part)
		if inner.X < p.X && p.X < inner.Right() && inner.Y < p.Y && p.Y < inner.Bottom() && isClear(p, taken, 1.6*d.Em) {
			return p, true
		}
	}
	return page.Point{}, false
}

func isClear(p page.Point, taken []page.Point, gap float64) bool {
	for _, q := range taken {
		if math.Abs(p.X-q.X) < gap && math.Abs(p.Y-q.Y) < gap {
			return false
		}
	}
	return true
}

func (d dialDrawing) label(spans []typeset.Span, centre page.Point) {
	d.WriteLevel(spans, canvas.Centred, centre.X, centre.Y)
}

// legend gives the style's height at the drawing's scale, and says which way is up.
func (d dialDrawing) legend(baseline float64) {
	outer := d.plate.Inset(-d.border)
	y, tick := baseline-0.3*d.Em, 0.3*d.Em
	d.Rule(outer.X, y, outer.X+d.scale, y, canvas.ThickRule)
	for _, x := range []float64{outer.X, outer.X + d.scale} {
		d.Rule(x, y-tick, x, y+tick, canvas.ThinRule)
	}
	d.Write(d.Phrase("sundials.style"), canvas.FlushLeft, outer.X+d.scale+0.6*d.Em, baseline)
	d.Write(d.Phrase(d.top), canvas.FlushRight, outer.Right(), baseline)
}
