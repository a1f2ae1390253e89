package chart

import (
	"cmp"
	"fmt"
	"slices"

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
	c.addStars(faintest)
	c.addFigures()
	c.grid(equator, 30*unit.Degree, 2*unit.Hour)
	c.trace(equatorInk, c.equatorOf(equator)...)
	c.trace(eclipticInk, c.equatorOf(ecliptic(p))...)
	list := schema.NauticalStarList
	rows := p.Rows(query.From(list.Table))
	slices.SortStableFunc(rows, func(a, b query.Row) int { return cmp.Compare(list.Magnitude.Of(a), list.Magnitude.Of(b)) })
	for _, r := range rows {
		words := p.Cite(r.Cell(list.Star), "star_name")
		if list.Number.Present(r) {
			words = p.At(r).Phrase("nautical.chart_star")
		}
		c.name(equator.At(-list.SHA.Of(r), list.Declination.Of(r)), words, labelStyle{size: 0.8, Style: bold.Style})
	}
	c.nameConstellations(1)
	c.finish()
	for sha := 0; sha < 360; sha += 30 {
		edge, _ := c.sky.At(equator.At(-unit.Degrees(float64(sha)), hand*(unit.Turn/4-reach)))
		at := page.Between(p.Centre(), edge, 1+1.3*p.Em/radius)
		p.WriteLevel(text(fmt.Sprintf("%d°", sha)), canvas.Centred, at.X, at.Y)
	}
}
