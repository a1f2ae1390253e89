package chart

import (
	"cmp"
	"fmt"
	"slices"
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

// NavigationalStars shows one hemisphere's stars of the nautical almanacs, with sidereal hour angles round the edge.
var NavigationalStars = pen.Figure{
	Draw: drawNavigationalStars, Reads: []*schema.Table{schema.NauticalStarList.Table, schema.SkyFrame.Table},
	Options: map[string][]string{"pole": {"north", "south"}},
}

func drawNavigationalStars(p *pen.Pen) {
	const reach, faintest = 97 * unit.Degree, 4
	equator, hand := yearsEquator(p), unit.Angle(1)
	if p.With["pole"] == "south" {
		hand = -1
	}
	radius := min(p.Box.W, p.Box.H)/2 - 2.4*p.Em
	c := newChart(p, projection.RoundSky(equator.At(0, hand*unit.Turn/4), equator.At(0, 0), reach, p.Centre(), radius))
	c.Stars(faintest)
	c.Figures()
	c.Grid(equator, 30*unit.Degree, 2*unit.Hour)
	c.Trace(equatorInk, c.equatorOf(equator)...)
	c.Trace(eclipticInk, c.equatorOf(ecliptic(p))...)
	list := schema.NauticalStarList
	rows := p.Rows(query.From(list.Table))
	slices.SortStableFunc(rows, func(a, b query.Row) int { return cmp.Compare(list.Magnitude.Of(a), list.Magnitude.Of(b)) })
	for _, r := range rows {
		words := p.Cite(r.Cell(list.Star), "star_name")
		if list.Number.Present(r) {
			words = p.At(r).Phrase("nautical.chart_star")
		}
		c.Name(equator.At(-list.SHA.Of(r), list.Declination.Of(r)), words, Style{size: 0.8, Style: Bold.Style})
	}
	c.NameConstellations(1)
	c.Finish()
	for sha := 0; sha < 360; sha += 30 {
		edge, _ := c.Sky.At(equator.At(-unit.Degrees(float64(sha)), hand*(unit.Turn/4-reach)))
		at := between(p.Centre(), edge, 1+1.3*p.Em/radius)
		p.WriteLevel(text(fmt.Sprintf("%d°", sha)), canvas.Centred, at.X, at.Y)
	}
}

// Passages shows the local mean time at which the Sun and the navigator's planets pass the meridian, down the year.
var Passages = pen.Figure{Draw: drawPassages, Reads: []*schema.Table{schema.NauticalBodies.Table}}

func drawPassages(p *pen.Pen) {
	const sunGlare = 0.75 * unit.Hour
	year, em := p.Edition.Spec.Year, p.Em
	// The elongations' frame serves, with midnight at both sides and the morning on the left.
	e := elongations{Pen: p, first: edition.NewDate(year, time.January, 1), last: edition.NewDate(year, time.December, 31)}
	e.plot = page.Rect{X: p.Box.X + 3*em, Y: p.Box.Y + 3.2*em, W: p.Box.W - 4.2*em, H: p.Box.H - 4.8*em}

	sun := beforeNoon(p, "sun")
	var band page.Line
	for d := e.first; d <= e.last; d++ {
		band.Points = append(band.Points, e.at(sun(d)+sunGlare, float64(d)))
	}
	for d := e.last; d >= e.first; d-- {
		band.Points = append(band.Points, e.at(sun(d)-sunGlare, float64(d)))
	}
	p.Fill(0.1, band)
	p.WriteLevel(p.Phrase("nautical.passages_axis"), canvas.Centred, e.at(0, 0).X, e.plot.Y-2.4*em)
	e.grid(func(degrees int) string { return fmt.Sprint(12 - degrees/15) })

	curves := []namedCurve{{stroke{eclipticInk, e.curve(sun)}, measure(p, Bold, p.Phrase("term.sun"))}}
	for _, planet := range []string{"venus", "mars", "jupiter", "saturn"} {
		curves = append(curves, namedCurve{stroke{planetInks[planet].Accented(), e.curve(beforeNoon(p, planet))}, measure(p, Bold, p.Phrase("term."+planet))})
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
