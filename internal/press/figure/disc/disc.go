// Package disc draws the Moon and the planets as they are seen from the site's hemisphere: with north up and east to
// the left, or south of the equator the other way round.
package disc

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

const night page.Tint = 0.8

// Measures, in ems.
const (
	poleTick = 0.4
	leading  = 1.25
)

// A face is a globe as the Earth sees it.
type face struct {
	pole, brightLimb unit.Angle // position angles
	phaseAngle       unit.Angle
	squash           float64 // the polar diameter over the equatorial
}

// A disc is a face on the page. Its own coordinates are in equatorial radii: x along the equator, and y up the axis.
type disc struct {
	*pen.Pen
	face
	centre page.Point
	radius float64
}

// turned returns the angle from the top of the page of a position angle.
func turned(p *pen.Pen, positionAngle unit.Angle) unit.Angle {
	if p.Edition.Spec.Site.Latitude < 0 {
		return positionAngle + unit.Turn/2
	}
	return positionAngle
}

func (d disc) at(x, y float64) page.Point {
	up := turned(d.Pen, d.pole)
	return pen.OnSky(pen.OnSky(d.centre, up, y*d.radius), up-unit.Turn/4, x*d.radius)
}

// circle returns the unit circle with its points moved, and set on the page. Each half keeps its curve under a linear move.
func (d disc) circle(move func(x, y float64) (float64, float64)) page.Line {
	line := page.Circle(page.Point{}, 1)
	for i, point := range line.Points {
		line.Points[i] = d.at(move(point.X, point.Y))
	}
	return line
}

func (d disc) ellipse(across, along float64) page.Line {
	return d.circle(func(x, y float64) (float64, float64) { return x * across, y * along })
}

func (d disc) limb() page.Line { return d.ellipse(1, d.squash) }

// band returns the strip between two heights, which is wider than any ring.
func (d disc) band(from, to float64) page.Line {
	const reach = 3
	return page.Line{Closed: true, Points: []page.Point{d.at(-reach, from), d.at(reach, from), d.at(reach, to), d.at(-reach, to)}}
}

// shade paints the part that lies between the terminator and the limb away from the Sun.
func (d disc) shade() {
	cosPhase := d.phaseAngle.Cos()
	if (1-cosPhase)*d.radius < page.ThinnestLine {
		return
	}
	sin, cos := (d.brightLimb - d.pole).SinCos()
	d.Fill(night, d.circle(func(across, away float64) (float64, float64) {
		if away < 0 {
			away *= -cosPhase
		}
		return across*cos + away*sin, (across*sin - away*cos) * d.squash
	}))
}

// axis ticks both poles, and the north one more boldly.
func (d disc) axis() {
	tick := func(side float64) page.Line {
		return pen.Segment(d.at(0, side*d.squash), d.at(0, side*(d.squash+poleTick*d.Em/d.radius)))
	}
	d.Draw(pen.Thick, tick(1))
	d.Draw(pen.Hairline, tick(-1))
}

// compass shows north and east in a box.
func compass(p *pen.Pen, box page.Rect) {
	arm := min(1.3*p.Em, min(box.W, box.H)/2-p.Em)
	corner := pen.OnSky(box.Centre(), turned(p, unit.Degrees(225)), arm)
	for i, name := range []string{"short.north", "short.east"} {
		way := turned(p, unit.Angle(i)*unit.Turn/4)
		p.Draw(pen.Thin, pen.Segment(corner, pen.OnSky(corner, way, arm)))
		end := pen.OnSky(corner, way, arm+0.7*p.Em)
		p.WriteLevel(p.Phrase(name), canvas.Centred, end.X, end.Y)
	}
}

// cell returns one of the equal parts of a box, in the order of reading.
func cell(box page.Rect, columns, rows, i int) page.Rect {
	w, h := box.W/float64(columns), box.H/float64(rows)
	return page.Rect{X: box.X + float64(i%columns)*w, Y: box.Y + float64(i/columns)*h, W: w, H: h}
}
