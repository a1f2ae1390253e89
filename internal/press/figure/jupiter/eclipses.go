// Package jupiter draws Jupiter and its four great satellites.
package jupiter

import (
	"math"
	"strconv"

	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
)

// Eclipses shows, for the middle date of jupiter_positions, where each satellite is eclipsed. North is up and east left.
var Eclipses = pen.Figure{Draw: drawSatellites, Reads: []*schema.Table{positions.Table}}

var positions = schema.JupiterPositions

const (
	jupiterSatellites = 4
	jupiterSquash     = 0.935 // its polar radius over its equatorial
	satelliteField    = 2.5   // the height of a diagram, in Jupiter's radii
	nameGap           = 0.4   // ems, from a point to its name
)

func drawSatellites(p *pen.Pen) {
	r := p.Box
	dates := p.Gather(p.Rows(query.From(positions.Table)), positions.Date.Name())
	if len(dates) == 0 {
		return
	}
	rows := dates[len(dates)/2]
	caption, width := 1.5*p.Em, r.W/jupiterSatellites
	radius := (r.H - caption) / satelliteField
	for _, event := range rows {
		room := width - 2*(p.Set(eventName(p, event)).Width+nameGap*p.Em)
		radius = min(radius, room/(1+max(1, math.Abs(west(event)))))
	}
	for i := range jupiterSatellites {
		var events []query.Row
		for _, event := range rows {
			if positions.Satellite.Of(event) == i+1 {
				events = append(events, event)
			}
		}
		panel := page.Rect{X: r.X + float64(i)*width, Y: r.Y + (r.H-caption-satelliteField*radius)/2, W: width, H: satelliteField * radius}
		drawSatellite(p, panel, radius, events)
		label := p.At(rows[0]).Phrase("satellites.diagram_" + strconv.Itoa(i+1))
		p.Write(label, canvas.Centred, panel.X+width/2, panel.Bottom()+caption-canvas.Descent*p.Em)
	}
}

// drawSatellite draws the planet, the satellite's path through the shadow, and those of its ends that can be seen.
func drawSatellite(p *pen.Pen, panel page.Rect, radius float64, events []query.Row) {
	var path page.Line
	left, right := -radius, radius
	for _, event := range events {
		at := page.Point{X: radius * west(event), Y: radius * south(event)}
		path.Points, left, right = append(path.Points, at), min(left, at.X), max(right, at.X)
	}
	centre := page.Point{X: panel.X + (panel.W-left-right)/2, Y: panel.Y + panel.H/2}
	for i := range path.Points {
		path.Points[i].X += centre.X
		path.Points[i].Y += centre.Y
	}
	if events != nil {
		p.Draw(pen.Thin.Dashed(1, 1.2), path)
	}
	drawJupiter(p, centre, radius)
	for i, event := range events {
		if positions.Hidden.Of(event) {
			continue
		}
		at, other := path.Points[i], path.Points[len(events)-1-i]
		p.Fill(page.Black, page.Circle(at, 0.17*p.Em))
		// The farther end is named beyond it; the nearer, on the side of the equator. Both names clear the disc.
		name := eventName(p, event)
		reach, y, gap := math.Abs(at.X-centre.X), at.Y+0.25*p.Em, p.Set(name).Width/2+nameGap*p.Em
		if reach >= math.Abs(other.X-centre.X) {
			reach += gap
		} else {
			y -= math.Copysign(p.Em, at.Y-centre.Y)
		}
		p.Write(name, canvas.Centred, centre.X+math.Copysign(max(reach, radius+gap), at.X-centre.X), y)
	}
}

func eventName(p *pen.Pen, event query.Row) []typeset.Span {
	return p.Cite(event.Cell(positions.Event), "short")
}

// west returns how far a satellite is to that side of the planet, in its radii.
func west(r query.Row) float64 {
	return signed(positions.Along.Of(r), positions.AlongSide.Of(r) == "west")
}

// south returns how far it is to that side of the equator.
func south(r query.Row) float64 {
	return signed(positions.Across.Of(r), positions.AcrossSide.Of(r) == "south")
}

func signed(distance float64, positive bool) float64 {
	if positive {
		return distance
	}
	return -distance
}

// drawJupiter draws the flattened disc with its two equatorial belts.
func drawJupiter(p *pen.Pen, centre page.Point, radius float64) {
	disc := page.Circle(centre, radius)
	for i, at := range disc.Points {
		disc.Points[i].Y = centre.Y + (at.Y-centre.Y)*jupiterSquash
	}
	belt := func(top float64) page.Line {
		return page.Rect{X: centre.X - radius, Y: centre.Y + top*radius, W: 2 * radius, H: 0.18 * radius}.Outline()
	}
	p.Fill(page.Paper, disc)
	p.FillWithin(disc, 0.3, belt(-0.33), belt(0.15))
	p.Draw(pen.Thin, disc)
}
