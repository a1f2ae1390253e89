package chart

import (
	"cmp"
	"slices"

	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// The radii of the bodies' signs, in ems. The Sun and the Moon are drawn some ten times too large.
const planetRadius, faintPlanetRadius, luminaryRadius = 0.42, 0.27, 0.62

// bodies marks and names the Sun, the Moon and the planets that are above the horizon.
func (m month) bodies() {
	type mark struct {
		body   string
		at     page.Point
		radius float64
	}
	c := schema.SkyChartBodies
	var marks []mark
	var sun projection.Vector
	for _, r := range m.Rows(query.From(c.Table)) {
		body, v := c.Body.Of(r), m.at(c.Azimuth.Of(r), c.Altitude.Of(r))
		if body == "sun" {
			sun = v
		}
		at, on := m.sky.At(v)
		if !on {
			continue
		}
		radius := planetRadius * m.Em
		paint := func() { m.planetSign(at, radius) }
		switch {
		case body == "sun":
			radius, paint = luminaryRadius*m.Em, func() { m.sunSign(at, radius) }
		case body == "moon":
			radius, paint = luminaryRadius*m.Em, func() { m.moonSign(v, sun, radius) }
		case c.Magnitude.Of(r) > m.sizes.faintest:
			radius = faintPlanetRadius * m.Em
		}
		m.room.Avoid(projection.Centred(at, 2*radius, 2*radius))
		m.marks, marks = append(m.marks, paint), append(marks, mark{body, at, radius})
	}
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(b.radius, a.radius) })
	for _, mark := range marks {
		style := bold
		if mark.radius < planetRadius*m.Em {
			style.size = italic.size
		}
		if l := measure(m.Pen, style, m.Phrase("term."+mark.body)); !m.beside(l, mark.at, mark.radius) {
			m.byLeader(l, mark.at, mark.radius, 0)
		}
	}
}

// planetSign is a disc in a ring, which no star is.
func (c *skyChart) planetSign(at page.Point, radius float64) {
	c.Paint(page.Paper, pen.Thin, page.Circle(at, radius))
	c.PaintAccent(page.Black, pen.Ink{}, page.Circle(at, 0.6*radius))
}

func (c *skyChart) sunSign(at page.Point, radius float64) {
	const count = 12
	rays := make([]page.Line, count)
	for i := range rays {
		angle := unit.Turn * unit.Angle(i) / count
		rays[i] = pen.Segment(pen.OnSky(at, angle, 0.75*radius), pen.OnSky(at, angle, 1.1*radius))
	}
	c.Paint(page.Paper, pen.Thin, page.Circle(at, 0.6*radius))
	c.Draw(pen.Thin, rays...)
}

// moonSign shows the phase, with the lit side towards the Sun.
func (c *skyChart) moonSign(moon, sun projection.Vector, radius float64) {
	const sides = 12
	at, _ := c.sky.At(moon)
	sunwards, _ := c.sky.At(moon.Towards(sun, 0.01))
	sin, cos := unit.Atan2(sunwards.Y-at.Y, sunwards.X-at.X).SinCos()
	dark := page.Line{Closed: true}
	for i := range 2 * sides {
		along, across := (unit.Turn / 2 * unit.Angle(i) / sides).SinCos()
		if i < sides { // the terminator; the rest is the dark limb
			along *= moon.Dot(sun)
		}
		dark.Points = append(dark.Points, page.Point{X: at.X + radius*(along*cos-across*sin), Y: at.Y + radius*(along*sin+across*cos)})
	}
	c.Fill(page.Paper, page.Circle(at, radius))
	c.Fill(0.7, dark)
	c.Draw(pen.Thin, page.Circle(at, radius))
}
