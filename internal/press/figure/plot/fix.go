// Package plot draws the lines of position of the explanation's fix.
package plot

import (
	"strconv"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// Fix stands within the example "fix", whose values it draws, at two miles to a square.
var Fix = pen.Figure{Draw: drawFix}

func drawFix(p *pen.Pen) {
	const squaresDown, milesInASquare, sights = 12, 2, 3
	angle := func(name string) unit.Angle { return unit.Degrees(float64(p.LookUp(name).Value().N) / edition.Degree) }
	square := p.Box.H / squaresDown
	mile, frame := square/milesInASquare, p.Box.Outline()
	// The fix and the reckoned position stand either side of the middle.
	east, north := angle("east").ArcMinutes()*mile, angle("north").ArcMinutes()*mile
	reckoned := page.Point{X: p.Centre().X - east/2, Y: p.Centre().Y + north/2}
	fix := page.Point{X: reckoned.X + east, Y: reckoned.Y - north}

	var grid, bearings, lines []page.Line
	for i := -int(p.Box.W / square); i <= int(p.Box.W/square); i++ {
		x, y := reckoned.X+float64(i)*square, reckoned.Y+float64(i)*square
		if p.Box.X < x && x < p.Box.Right() {
			grid = append(grid, pen.Segment(page.Point{X: x, Y: p.Box.Y}, page.Point{X: x, Y: p.Box.Bottom()}))
		}
		if p.Box.Y < y && y < p.Box.Bottom() {
			grid = append(grid, pen.Segment(page.Point{X: p.Box.X, Y: y}, page.Point{X: p.Box.Right(), Y: y}))
		}
	}
	var names []string
	for i := range sights {
		n := strconv.Itoa(i + 1)
		way := -angle("azimuth_" + n) // the pen turns anticlockwise
		foot := pen.OnSky(reckoned, way, angle("intercept_"+n).ArcMinutes()*mile)
		middle := page.Point{X: (foot.X + fix.X) / 2, Y: (foot.Y + fix.Y) / 2}
		half := page.Distance(foot, fix)/2 + 2.5*square
		bearings = append(bearings, pen.Segment(reckoned, foot))
		lines = append(lines, pen.Segment(pen.OnSky(middle, way+unit.Turn/4, half), pen.OnSky(middle, way-unit.Turn/4, half)))
		names = append(names, "body_"+n)
	}
	p.Lines = append(append(p.Lines, lines...), bearings...)
	for i, line := range lines {
		p.Label(p.Cite(p.LookUp(names[i]), "star_name"), p.InBox, func(w, h float64) []page.Rect {
			return append(projection.Around(line.Points[0], 0.3*p.Em, w, h), projection.Around(line.Points[1], 0.3*p.Em, w, h)...)
		})
	}
	for i, at := range []page.Point{reckoned, fix} {
		p.Label(p.Phrase([]string{"navigation.plot_reckoned", "navigation.plot_fix"}[i]), p.InBox, func(w, h float64) []page.Rect {
			return append(projection.Around(at, 0.8*p.Em, w, h), projection.Around(at, 2*p.Em, w, h)...)
		})
	}
	p.Draw(pen.Ink{Width: 0.25, Tint: 0.3}, p.Broken(grid)...)
	p.Draw(pen.Thin.Dashed(3, 2).Within(frame), p.Broken(bearings)...)
	p.Draw(pen.Thick.Accented().Within(frame), p.Broken(lines)...)
	p.Fill(page.Black, page.Circle(reckoned, 0.22*p.Em))
	p.Draw(pen.Ink{Width: canvas.ThickRule, Tint: page.Black}, page.Circle(fix, 0.5*p.Em))
	p.Draw(pen.Thin, frame)
}
