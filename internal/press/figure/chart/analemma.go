package chart

import (
	"fmt"
	"math"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// Analemma shows the Sun's declination against the equation of time, as one sees it who faces the equator.
var Analemma = pen.Figure{Draw: drawAnalemma, Reads: []*schema.Table{schema.Sun.Table}}

// The plot's half width in minutes of time, and half height in degrees.
const analemmaMinutes, analemmaDegrees = 20, 26

// analemma is the figure being drawn.
type analemma struct {
	*pen.Pen
	plot page.Rect
	// facing is 1 for a reader who faces south, and −1 for one who faces north.
	facing float64
}

func drawAnalemma(p *pen.Pen) {
	c, em := schema.Sun, p.Em
	a := analemma{p, page.Rect{X: p.Box.X + 2.8*em, Y: p.Box.Y + 1.7*em, W: p.Box.W - 5.6*em, H: p.Box.H - 4.8*em}, 1}
	if p.Edition.Spec.Site.Latitude < 0 {
		a.facing = -1
	}
	grid := a.axes()
	var curve page.Line
	var days []page.Line
	var dates []edition.Date
	for _, r := range p.Rows(query.From(c.Table)) {
		at := a.at(c.EquationOfTime.Of(r).Minutes(), c.Declination.Of(r).Degrees())
		curve.Points, days, dates = append(curve.Points, at), append(days, page.Dot(at)), append(dates, c.Date.Of(r))
	}
	p.Barriers = []page.Line{curve}
	var rings, tens []page.Line
	for _, pass := range []struct {
		days   [2]int
		format string
		style  labelStyle
		radius float64
	}{{[2]int{1, 1}, "short_day_month", labelStyle{size: 1.05, Style: bold.Style}, 0.36 * em}, {[2]int{11, 21}, "day", labelStyle{size: 0.9}, 0.22 * em}} {
		for i, d := range dates {
			if day := d.Time().Day(); day != pass.days[0] && day != pass.days[1] {
				continue
			}
			at, l := curve.Points[i], measure(p, pass.style, p.DateWords(d, pass.format))
			before, after := curve.Points[max(i-1, 0)], curve.Points[min(i+1, len(dates)-1)]
			length := page.Distance(before, after)
			dx, dy, gap := (after.Y-before.Y)/length, (before.X-after.X)/length, pass.radius+0.25*em
			// The outer side of a lobe is that away from the middle of its five weeks either way.
			inner := page.Between(curve.Points[(i+35)%len(dates)], curve.Points[(i+len(dates)-35)%len(dates)], 0.5)
			if dx*(inner.X-at.X)+dy*(inner.Y-at.Y) > 0 {
				dx, dy = -dx, -dy
			}
			l.place(p, &p.Lettering, []page.Rect{
				projection.Beyond(page.Point{X: at.X + gap*dx, Y: at.Y + gap*dy}, dx, dy, l.w, l.h),
				projection.Beyond(page.Point{X: at.X - gap*dx, Y: at.Y - gap*dy}, -dx, -dy, l.w, l.h),
			}, a.plot.Holds)
			if pass.days[0] == 1 {
				rings = append(rings, page.Circle(at, pass.radius))
			} else {
				tens = append(tens, page.Circle(at, pass.radius))
			}
		}
	}
	p.Draw(gridInk, p.Broken(grid)...)
	p.Draw(pen.Hairline.Accented(), curve)
	p.Draw(pen.Ink{Width: 0.19 * em, Tint: page.Black}.Accented(), days...)
	p.PaintAccent(page.Black, pen.Ink{}, tens...)
	p.Paint(page.Paper, pen.Thick.Accented(), rings...)
	p.Draw(pen.Thick, a.plot.Outline())
}

// at puts a Sun that is ahead of the clock to the west.
func (a analemma) at(minutes, declination float64) page.Point {
	return page.Point{
		X: a.plot.Centre().X + a.facing*a.plot.W/2*minutes/analemmaMinutes,
		Y: a.plot.Centre().Y - a.facing*a.plot.H/2*declination/analemmaDegrees,
	}
}

// axes numbers the scales, and returns their lines. That on the right is the Sun's altitude on the site's meridian.
func (a analemma) axes() (grid []page.Line) {
	plot, em := a.plot, a.Em
	for minutes := 5 - analemmaMinutes; minutes < analemmaMinutes; minutes += 5 {
		grid = append(grid, pen.Segment(a.at(float64(minutes), -analemmaDegrees), a.at(float64(minutes), analemmaDegrees)))
		a.WriteLevel(append(signed(minutes, ""), query.UnitMark("m")), canvas.Centred, a.at(float64(minutes), 0).X, plot.Bottom()+em)
	}
	for degrees := -25; degrees <= 25; degrees += 5 {
		grid = append(grid, pen.Segment(a.at(-analemmaMinutes, float64(degrees)), a.at(analemmaMinutes, float64(degrees))))
		a.WriteLevel(signed(degrees, "°"), canvas.FlushRight, plot.X-0.4*em, a.at(0, float64(degrees)).Y)
	}
	latitude := a.Edition.Spec.Site.Latitude
	for fromZenith := -120; fromZenith <= 120; fromZenith += 5 {
		if declination := latitude + float64(fromZenith); math.Abs(declination) < analemmaDegrees-0.3 {
			y, altitude := a.at(0, declination).Y, 90-max(fromZenith, -fromZenith)
			words := text(fmt.Sprintf("%d°", altitude))
			if altitude < 0 {
				words = signed(altitude, "°")
			}
			a.Rule(plot.Right(), y, plot.Right()+0.3*em, y, canvas.ThinRule)
			a.WriteLevel(words, canvas.FlushLeft, plot.Right()+0.55*em, y)
		}
	}
	a.WriteLevel(a.Phrase("head.declination"), canvas.FlushLeft, a.Box.X, plot.Y-em)
	a.WriteLevel(a.Phrase("analemma.altitude"), canvas.FlushRight, a.Box.Right(), plot.Y-em)
	a.WriteLevel(a.Phrase("head.equation_of_time"), canvas.Centred, plot.Centre().X, plot.Bottom()+2.4*em)
	a.WriteLevel(a.Phrase("analemma.ahead"), canvas.Centred, a.at(12.5, 0).X, plot.Bottom()+2.4*em)
	a.WriteLevel(a.Phrase("analemma.behind"), canvas.Centred, a.at(-12.5, 0).X, plot.Bottom()+2.4*em)
	return grid
}
