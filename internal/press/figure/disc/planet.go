package disc

import (
	"math"

	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

var planets = schema.PlanetsPhysical

// belts are the chief ones, between planetocentric latitudes in degrees.
var belts = map[string][][2]float64{"jupiter": {{7, 17}, {-7, -18}}, "saturn": {{14, 24}, {-14, -24}}}

// rings are Saturn's A and B, with their edges as shares of A's outer one, and their tints where the Sun lights them.
var rings = []struct {
	outer, inner float64
	tint         page.Tint
}{{1, 0.893, 0.3}, {0.860, 0.673, 0.08}}

const beltTint page.Tint = 0.3

// drawPlanet draws that of a row, at so many points to the second of arc.
func drawPlanet(p *pen.Pen, r query.Row, centre page.Point, scale float64) {
	diameter, tilt := planets.Diameter.Of(r), planets.SubEarthLatitude.Of(r)
	d := disc{Pen: p, centre: centre, radius: scale * diameter.ArcSeconds() / 2, face: face{
		planets.PositionAngle.Of(r), planets.BrightLimb.Of(r), planets.PhaseAngle.Of(r), float64(planets.PolarDiameter.Of(r) / diameter)}}
	ringed := planets.RingMajor.Present(r)
	if ringed {
		d.rings(r, pen.Hairline)
	}
	d.axis()
	p.Fill(page.Paper, d.limb())
	for _, belt := range belts[planets.Body.Of(r)] {
		p.FillWithin(d.limb(), beltTint, d.belt(unit.Degrees(belt[0]), unit.Degrees(belt[1]), tilt))
	}
	d.shade()
	p.Draw(pen.Hairline, d.limb())
	if ringed {
		// Seen from the north, the near half passes south of the centre. It starts a hair beyond, for rings that are edge on.
		near := -math.Copysign(1, tilt.Radians())
		d.rings(r, pen.Hairline.Within(d.band(-near*page.ThinnestLine/d.radius, 2*near)))
	}
}

// belt returns the near side of a zone of latitude, for a globe that is tilted so far towards the Earth.
func (d disc) belt(from, to, tilt unit.Angle) page.Line {
	line := page.Line{Closed: true, Curved: true}
	for i, latitude := range []unit.Angle{from, to} {
		sin, cos := latitude.SinCos()
		way := float64(1 - 2*i)
		half := d.circle(func(x, y float64) (float64, float64) {
			return way * x * cos, sin*d.squash*tilt.Cos() - y*cos*tilt.Sin()
		}).Points[:7]
		// Straight on from the end of the parallel to beyond the limb, which clips it.
		before, after := d.at(way*1.1, sin*d.squash*tilt.Cos()), d.at(-way*1.1, sin*d.squash*tilt.Cos())
		if i > 0 {
			line.Points = append(line.Points, before, before)
		}
		line.Points = append(append(append(line.Points, before, before, before), half...), after, after, after)
	}
	return line
}

// rings paints both. They are dark when the Sun and the Earth are on opposite sides of them.
func (d disc) rings(r query.Row, edge pen.Ink) {
	major, tilt := float64(planets.RingMajor.Of(r)/planets.Diameter.Of(r)), planets.SubEarthLatitude.Of(r)
	for _, ring := range rings {
		if tilt*planets.SubSolarLatitude.Of(r) < 0 {
			ring.tint = night
		}
		outer, inner := major*ring.outer, major*ring.inner
		d.Paint(ring.tint, edge, d.ellipse(outer, outer*tilt.Sin()), d.ellipse(inner, inner*tilt.Sin()))
	}
}

// extent returns the greatest width and height among some rows' planets, in seconds of arc.
func extent(rows []query.Row) (width, height float64) {
	for _, r := range rows {
		globe, major, minor := planets.Diameter.Of(r).ArcSeconds(), planets.RingMajor.Of(r).ArcSeconds(), planets.RingMinor.Of(r).ArcSeconds()
		sin, cos := planets.PositionAngle.Of(r).SinCos()
		width, height = max(width, globe, major), max(height, globe, math.Hypot(major*sin, minor*cos))
	}
	return width, height
}
