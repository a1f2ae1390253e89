package chart

import (
	"math"
	"slices"

	"almanac/internal/atlas"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// Month is the whole sky over the site, at the instant that the edition gives for the month.
var Month = pen.Figure{Draw: drawMonth, Within: "month", Reads: []*schema.Table{
	schema.SkyFrame.Table, schema.SkyCharts.Table, schema.SkyChartBodies.Table, schema.SkyChartObjects.Table}}

// The rim outside the horizon, in ems: the band of the azimuths' ticks, and all of it with the letters.
const rimBand, rimRoom = 0.45, 1.75

// A month is a Month being drawn.
type month struct {
	*skyChart
	// horizon has the zenith for its pole. Its longitudes run westwards from north, against the azimuths.
	horizon projection.Frame
	top     string
}

func drawMonth(p *pen.Pen) {
	c := schema.SkyCharts
	row := p.First(query.From(c.Table))
	m := month{skyChart: newChart(p, nil), top: c.Top.Of(row), horizon: projection.NewFrame(
		projection.Direction(c.ZenithRightAscension.Of(row), c.ZenithDeclination.Of(row)),
		projection.Direction(c.NorthRightAscension.Of(row), c.NorthDeclination.Of(row)))}
	key := p.ReserveKey(m.key())
	if p.Failed() {
		return
	}
	top := m.at(m.azimuth(180), 0)
	if m.top == "north" {
		top = top.Opposite()
	}
	height := p.Box.H - scaleHeight*p.Em
	m.sky = projection.RoundSky(m.horizon.Pole(), top, unit.Turn/4, page.Point{X: p.Centre().X, Y: p.Box.Y + height/2}, min(p.Box.W, height)/2-rimRoom*p.Em)

	m.paintMilkyWay()
	m.addStars(5)
	m.addFigures()
	eclipticLine, equatorLine := m.equatorOf(ecliptic(p)), m.equatorOf(yearsEquator(p))
	if m.top == "pole" {
		equatorLine = nil // it is the horizon
	}
	m.trace(equatorInk, equatorLine...)
	m.trace(eclipticInk, eclipticLine...)
	m.zenith()
	listed := p.Rows(query.From(schema.SkyChartObjects.Table))
	nameObjects := m.objects(func(o atlas.Object) bool {
		return slices.ContainsFunc(listed, func(r query.Row) bool { return schema.SkyChartObjects.Object.Of(r) == o.Label() })
	})
	m.bodies()
	// The Southern Cross is too small to hold its name, and its stars' names would take all the room round it.
	m.nameThose(func(c atlas.Constellation) bool { return c.Abbreviation == "Cru" })
	m.nameStars(1.45, math.Inf(-1))
	nameObjects()
	m.nameClouds()
	m.nameConstellations(3)
	m.finish()
	m.rim()
	m.magnitudeScale(page.Point{X: p.Centre().X, Y: p.Box.Bottom() - 0.2*p.Em})
	p.DrawKey(key)
}

func (m month) at(azimuth, altitude unit.Angle) projection.Vector {
	return m.horizon.At(-azimuth, altitude)
}

func (m month) key() []pen.KeyEntry {
	return []pen.KeyEntry{
		{Phrase: "sky.key.planet", Sample: func(r page.Rect) { m.planetSign(r.Centre(), planetRadius*m.Em) }},
		{Phrase: "sky.key.zenith", Sample: func(r page.Rect) { m.cross(r.Centre()) }},
		m.objectKey("open_cluster"), m.objectKey("globular_cluster"), m.objectKey("nebula"), m.objectKey("galaxy"),
		{Phrase: "sky.key.ecliptic", Sample: m.LineSample(eclipticInk)},
		{Phrase: "sky.key.equator", Sample: m.LineSample(equatorInk)},
		{Phrase: "sky.key.figure", Sample: m.LineSample(figureInk)},
		{Phrase: "sky.key.milky_way", Sample: func(r page.Rect) { m.PaintAccent(milkyWayTints[2], pen.Ink{}, r.Outline()) }},
	}
}

// crossArm is that of the zenith's cross, in ems.
const crossArm = 0.4

func (m month) zenith() {
	m.room.Avoid(projection.Centred(m.sky.Middle(), 2*crossArm*m.Em, 2*crossArm*m.Em))
	m.marks = append(m.marks, func() { m.cross(m.sky.Middle()) })
}

func (m month) cross(at page.Point) {
	arm := crossArm * m.Em
	m.Draw(pen.Thin, pen.Segment(pen.OnSky(at, 0, arm), pen.OnSky(at, 0, -arm)),
		pen.Segment(pen.OnSky(at, unit.Turn/4, arm), pen.OnSky(at, unit.Turn/4, -arm)))
}

// azimuth returns that of so many degrees on the rim. At a pole every way is south, or north, so the rim counts meridians.
func (m month) azimuth(degrees int) unit.Angle {
	switch site := m.Edition.Spec.Site; {
	case m.top != "pole":
		return unit.Degrees(float64(degrees))
	case site.Latitude > 0:
		return unit.Degrees(site.Longitude + 180 - float64(degrees))
	default:
		return unit.Degrees(float64(degrees) - site.Longitude)
	}
}

// rim draws the scale of azimuths round the horizon, and names its points.
func (m month) rim() {
	centre, inner := m.sky.Middle(), m.sky.Radius
	outer := inner + rimBand*m.Em
	onRim := func(azimuth unit.Angle, radius float64) page.Point {
		at, _ := m.sky.At(m.at(azimuth, 0))
		return page.Between(centre, at, radius/inner)
	}
	var ticks []page.Line
	for degrees := 0; degrees < 360; degrees += 5 {
		end := outer
		if degrees%15 != 0 {
			end = (inner + outer) / 2
		}
		ticks = append(ticks, pen.Segment(onRim(m.azimuth(degrees), inner), onRim(m.azimuth(degrees), end)))
	}
	m.Draw(pen.Hairline, ticks...)
	m.Draw(pen.Thick, page.Circle(centre, outer))
	for i, point := range []string{"north", "north_east", "east", "south_east", "south", "south_west", "west", "north_west"} {
		words, style := m.Phrase("sky.point."+point), labelStyle{size: 1.15, Style: bold.Style}
		if i%2 == 1 {
			style = labelStyle{size: 0.95}
		}
		if m.top == "pole" {
			words, style = m.Phrase("sky.meridian."+[]string{"0", "45e", "90e", "135e", "180", "135w", "90w", "45w"}[i]), plain
		}
		l := measure(m.Pen, style, words)
		at := onRim(m.azimuth(45*i), outer+0.1*m.Em)
		r := projection.Beyond(at, (at.X-centre.X)/outer, (at.Y-centre.Y)/outer, l.w, l.h)
		r.X = max(m.Box.X, min(r.X, m.Box.Right()-r.W))
		m.Put(l.lines[0], r.X+labelMargin*l.size, r.Centre().Y+canvas.DigitHeight*l.size/2)
	}
}
