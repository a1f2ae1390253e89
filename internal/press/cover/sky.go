package cover

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

const unlitTint page.Tint = 0.8

// innerTurn is the radius of the spiral's first turn, as a share of its last.
const innerTurn = 0.42

var barePaper = pen.Ink{Width: 0.5, Tint: page.Paper}

// sky draws the year's Moons round its chief eclipse, and returns words that say so.
func (c *cover) sky(room page.Rect) (caption []typeset.Span) {
	centre, radius := room.Centre(), min(0.42*room.W, 0.49*room.H)
	c.moons(centre, radius)
	return slices.Concat(c.Phrase("cover.moons"), plain(" "), c.emblem(centre, 0.88*innerTurn*radius))
}

// moons winds the Moon of every twelfth hour outwards. Its angle is its elongation, so that each turn is a lunation,
// with the full Moon at the top. Each is lit from the side that is nearer to the new Moon.
func (c *cover) moons(centre page.Point, radius float64) {
	const meanSemidiameter, size = 0.259 * unit.Degree, 0.029 // of a Moon, as a share of its distance from the centre
	moons, suns := c.Rows(query.From(schema.Moon.Table)), c.Rows(query.From(schema.Sun.Table))
	if len(suns) == 0 {
		return
	}
	var discs, lit []page.Line
	for i, moon := range moons {
		day := suns[min(i/2, len(suns)-1)]
		hours := float64(schema.Moon.UT.Of(moon)-schema.Sun.UT.Of(day)) / edition.Hour
		elongation := schema.Moon.Longitude.Of(moon) - schema.Sun.Longitude.Of(day) - unit.Angle(hours)*schema.Sun.LongitudeMotion.Of(day)
		distance := radius * math.Pow(innerTurn, 1-float64(i)/float64(len(moons)))
		angle := unit.Turn/2 + elongation
		at, r := pen.OnSky(centre, angle, distance), size*distance*float64(schema.Moon.Semidiameter.Of(moon)/meanSemidiameter)
		sunward := angle - unit.Angle(math.Copysign(1, elongation.Sin()))*unit.Turn/4
		discs = append(discs, page.Circle(at, r))
		if share := schema.Moon.IlluminatedFraction.Of(moon); 2*r*share >= page.ThinnestLine {
			lit = append(lit, phase(at, r, sunward, share))
		}
	}
	c.PaintAccent(unlitTint, pen.Ink{}, discs...)
	c.Fill(page.Paper, lit...)
}

// phase returns the outline of the lit share of a disc.
func phase(centre page.Point, radius float64, sunward unit.Angle, share float64) page.Line {
	outline := page.Circle(page.Point{}, radius)
	sin, cos := sunward.SinCos()
	for i, p := range outline.Points {
		if p.X < 0 { // the far limb becomes the terminator
			p.X *= 2*share - 1
		}
		outline.Points[i] = page.Point{X: centre.X - p.X*sin + p.Y*cos, Y: centre.Y - p.X*cos - p.Y*sin}
	}
	return outline
}

// emblem draws the chief eclipse as the site sees it at its deepest, with the zenith up; or else the Sun.
func (c *cover) emblem(centre page.Point, room float64) (caption []typeset.Span) {
	eclipse, deepest, found := c.chiefEclipse()
	radius := 0.56 * room
	disc := page.Circle(centre, radius)
	if !found {
		c.rays(centre, 1.1*radius, room)
		c.Fill(page.Paper, disc)
		return c.Phrase("cover.sun")
	}
	phases := schema.EclipsePhases
	isSolar := schema.Eclipses.Phenomenon.Of(eclipse) == "solar_eclipse"
	if !isSolar {
		radius = 0.8 * room
		disc = page.Circle(centre, radius)
	}
	scale := radius / float64(phases.Semidiameter.Of(deepest))
	apart, shade := scale*float64(phases.Separation.Of(deepest)), scale*float64(phases.OcculterSemidiameter.Of(deepest))
	axis := pen.OnSky(centre, phases.CentreVertexAngle.Of(deepest), apart)
	shadow := page.Circle(axis, shade)
	switch {
	case !isSolar:
		c.Fill(page.Paper, disc)
		c.umbra(disc, axis, shade)
		c.Draw(barePaper, disc)
		return c.At(eclipse).Phrase("cover.lunar_eclipse")
	case apart+radius <= shade: // only the corona shows
		c.rays(centre, radius, room)
		c.Fill(page.Paper, page.Circle(centre, 1.04*shade))
		c.PaintAccent(page.Black, pen.Ink{}, shadow)
	default:
		c.rays(centre, 1.1*radius, room)
		c.Fill(page.Paper, disc)
		c.PaintAccent(page.Black, pen.Ink{}.Within(page.Circle(centre, 1.02*radius)), shadow)
		c.Draw(barePaper, disc)
	}
	return c.At(eclipse).Phrase("cover.solar_eclipse")
}

// umbra shades a disc with the Earth's shadow, which deepens from its edge to its axis.
func (c *cover) umbra(disc page.Line, axis page.Point, radius float64) {
	const steps, atEdge, depth = 50, 0.3, 0.7
	for i := range steps {
		inward := float64(i) / steps
		c.PaintAccent(page.Tint(atEdge+depth*math.Sin(inward*math.Pi/2)), pen.Ink{}.Within(disc), page.Circle(axis, (1-inward)*radius))
	}
}

// rays draws a glory of tapering rays, long and short by turns, between two radii.
func (c *cover) rays(centre page.Point, from, to float64) {
	const count = 96
	var rays []page.Line
	for i := range count {
		angle, half := unit.Turn*unit.Angle(i)/count, unit.Turn/count/6
		reach := from + (to-from)*[]float64{1, 0.45, 0.7, 0.45}[i%4]
		rays = append(rays, page.Line{Closed: true, Points: []page.Point{
			pen.OnSky(centre, angle-half, from), pen.OnSky(centre, angle, reach), pen.OnSky(centre, angle+half, from),
		}})
	}
	c.Fill(page.Paper, rays...)
}

// chiefEclipse returns the most striking that the site sees, and its deepest phase there.
// An eclipse of the Sun counts for twice one of the Moon, and a slight one for nothing.
func (c *cover) chiefEclipse() (chief, deepest query.Row, found bool) {
	eclipses, phases := schema.Eclipses, schema.EclipsePhases
	best := 0.15
	for _, eclipse := range c.Rows(query.From(eclipses.Table).Having(eclipses.SiteKind, "partial", "annular", "total")) {
		weight := min(1, eclipses.SiteMagnitude.Of(eclipse))
		if eclipses.Phenomenon.Of(eclipse) == "solar_eclipse" {
			weight *= 2
		}
		seen := c.Narrowed(eclipse, "eclipse").AllRows(query.From(phases.Table).Having(phases.View, "site"))
		i := slices.IndexFunc(seen, func(r query.Row) bool { return phases.Time.Of(r) == eclipses.SiteGreatest.Of(eclipse) })
		if i >= 0 && weight > best {
			chief, deepest, found, best = eclipse, seen[i], true, weight
		}
	}
	return chief, deepest, found
}
