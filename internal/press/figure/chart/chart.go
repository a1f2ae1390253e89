// Package chart draws the sky: the month's round chart, finder charts, the planets' elongations and the analemma.
//
// The edition says all that depends on the year or the site: the instant, where the horizon and the equator lie among
// the stars, the planets and their tracks. The stars, the constellations and the Milky Way are the atlas's, which is
// fixed, as the coasts are. Everything is drawn in the ICRS, so precession needs no astronomy here.
package chart

import (
	"almanac/internal/atlas"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// A skyChart is a piece of the sky being drawn. Its lines and marks wait for finish, which breaks the lines at the labels.
type skyChart struct {
	*pen.Pen
	sky *projection.Sky

	stars   []star
	sizes   starSizes
	strokes []stroke
	marks   []func() // painted over the stars
	room    projection.Lettering
	leaders []page.Line
	tried   []string // the constellations that have had their turn to be named
}

type stroke struct {
	ink   pen.Ink
	lines []page.Line
}

// The inks of the lines, which differ in one ink too.
var (
	figureInk   = pen.Ink{Width: 0.4, Tint: 0.62}.Accented()
	eclipticInk = pen.Ink{Width: 0.45, Tint: 0.85}.Dashed(3.2, 1.8)
	equatorInk  = pen.Ink{Width: canvas.Hairline, Tint: 0.6}.Dashed(5, 1.3, 0.7, 1.3)
	gridInk     = pen.Ink{Width: 0.25, Tint: 0.3}
	boundaryInk = pen.Ink{Width: 0.45, Tint: 0.6}.Dashed(0.6, 1.4)
)

// newChart starts a chart. Add its stars and lines, then its labels, the most wanted first, and then finish it.
func newChart(p *pen.Pen, sky *projection.Sky) *skyChart { return &skyChart{Pen: p, sky: sky} }

// yearsEquator returns the frame of the year's right ascensions and declinations. A figure that uses it reads sky_frame.
func yearsEquator(p *pen.Pen) projection.Frame {
	c := schema.SkyFrame
	r := c.Record(p.Edition)
	return projection.NewFrame(projection.Direction(c.PoleRightAscension.Of(r), c.PoleDeclination.Of(r)),
		projection.Direction(c.EquinoxRightAscension.Of(r), c.EquinoxDeclination.Of(r)))
}

func ecliptic(p *pen.Pen) projection.Frame {
	equator, obliquity := yearsEquator(p), schema.SkyFrame.Obliquity.Of(schema.SkyFrame.Record(p.Edition))
	return projection.NewFrame(equator.At(18*unit.Hour, unit.Turn/4-obliquity), equator.At(0, 0))
}

func towards(p atlas.Place) projection.Vector {
	return projection.Direction(p.RightAscension, p.Declination)
}

// trace adds lines that labels had better avoid, and that give way to those that cannot.
func (c *skyChart) trace(ink pen.Ink, lines ...page.Line) {
	c.strokes, c.room.Lines = append(c.strokes, stroke{ink, lines}), append(c.room.Lines, lines...)
}

// step is the length of the sides that make a curve look smooth at this scale.
func (c *skyChart) step() unit.Angle { return min(3*unit.Degree, unit.Angle(25/c.sky.Scale)) }

func (c *skyChart) equatorOf(f projection.Frame) []page.Line {
	return c.sky.Line(f.Arc(0, 0, unit.Turn, 0, c.step()))
}

// A gridLine is the pieces of a meridian or a parallel that are on the chart.
type gridLine struct {
	value  unit.Angle
	pieces []page.Line
}

// grid draws a frame's parallels and meridians, at those intervals, and returns them.
func (c *skyChart) grid(f projection.Frame, latitudes, longitudes unit.Angle) (parallels, meridians []gridLine) {
	longitude, latitude := f.Of(c.sky.Centre())
	reach, wide := c.sky.Reach(), unit.Turn/2
	if latitude.Abs()+reach < unit.Turn/4 {
		wide = unit.Asin(reach.Sin() / latitude.Cos())
	}
	south, north := max(latitude-reach, latitudes-unit.Turn/4), min(latitude+reach, unit.Turn/4-latitudes)
	var all []page.Line
	for _, at := range multiples(latitudes, south, north) {
		parallels = append(parallels, gridLine{at, c.sky.Line(f.Arc(longitude-wide, at, longitude+wide, at, c.step()))})
		all = append(all, parallels[len(parallels)-1].pieces...)
	}
	for _, at := range multiples(longitudes, longitude-wide, longitude+wide) {
		meridians = append(meridians, gridLine{at, c.sky.Line(f.Arc(at, south, at, north, c.step()))})
		all = append(all, meridians[len(meridians)-1].pieces...)
	}
	c.strokes = append([]stroke{{gridInk, all}}, c.strokes...)
	return parallels, meridians
}

func multiples(step, from, to unit.Angle) (all []unit.Angle) {
	const slack = 1e-9
	for i := int(from/step) - 1; unit.Angle(i)*step <= to+slack; i++ {
		if at := unit.Angle(i) * step; at >= from-slack {
			all = append(all, at)
		}
	}
	return all
}

// finish paints the lines, the stars, the marks and the edge.
func (c *skyChart) finish() {
	for _, s := range c.strokes {
		c.Draw(s.ink, c.room.Broken(s.lines)...)
	}
	c.Draw(pen.Hairline, c.room.Broken(c.leaders)...)
	c.paintStars()
	for _, paint := range c.marks {
		paint()
	}
	c.Draw(pen.Thin, c.sky.Edge())
}
