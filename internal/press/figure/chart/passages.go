package chart

import (
	"fmt"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// Passages shows the local mean time at which the Sun and the navigator's planets pass the meridian, down the year.
var Passages = pen.Figure{Draw: drawPassages, Reads: []*schema.Table{schema.NauticalBodies.Table}}

func drawPassages(p *pen.Pen) {
	const sunGlare = 0.75 * unit.Hour
	// The elongations' frame serves, with midnight at both sides and the morning on the left.
	e := newElongations(p)

	sun := beforeNoon(p, "sun")
	var band page.Line
	for d := e.first; d <= e.last; d++ {
		band.Points = append(band.Points, e.at(sun(d)+sunGlare, float64(d)))
	}
	for d := e.last; d >= e.first; d-- {
		band.Points = append(band.Points, e.at(sun(d)-sunGlare, float64(d)))
	}
	p.Fill(0.1, band)
	p.WriteLevel(p.Phrase("nautical.passages_axis"), canvas.Centred, e.at(0, 0).X, e.plot.Y-2.4*p.Em)
	e.grid(func(degrees int) string { return fmt.Sprint(12 - degrees/15) })

	curves := []namedCurve{{stroke{eclipticInk, e.curve(sun)}, measure(p, bold, p.Phrase("term.sun"))}}
	for _, planet := range []string{"venus", "mars", "jupiter", "saturn"} {
		curves = append(curves, namedCurve{stroke{planetInks[planet].Accented(), e.curve(beforeNoon(p, planet))}, measure(p, bold, p.Phrase("term."+planet))})
	}
	e.drawCurves(curves)
}

// beforeNoon returns how long before mean noon a body passes the meridian on any date.
func beforeNoon(p *pen.Pen, body string) func(edition.Date) unit.Angle {
	c := schema.NauticalBodies
	rows := p.AllRows(query.From(c.Table).Having(c.Body, body))
	lead := func(r query.Row) unit.Angle { return unit.Turn * unit.Angle(c.UT.Of(r)-c.Transit.Of(r)) / edition.Day }
	return func(d edition.Date) unit.Angle {
		start := c.UT.Of(rows[0])
		steps := float64(edition.Instant(d*edition.Day)+edition.Day/2-start) / float64(c.UT.Of(rows[1])-start)
		i := max(0, min(int(steps), len(rows)-2))
		return lead(rows[i]) + unit.Angle(steps-float64(i))*(lead(rows[i+1])-lead(rows[i])).Signed()
	}
}
