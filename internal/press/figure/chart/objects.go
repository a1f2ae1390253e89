package chart

import (
	"slices"

	"almanac/internal/atlas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// milkyWayTints are those of its steps of brightness. The lightest is one that a press still holds.
var milkyWayTints = []page.Tint{0.06, 0.11, 0.165, 0.22}

// paintMilkyWay does so at once, with the Magellanic Clouds.
func (c *skyChart) paintMilkyWay() {
	within := pen.Ink{}.Within(c.sky.Edge())
	for step, rings := range atlas.MilkyWay() {
		directions := make([][]projection.Vector, len(rings))
		for i, ring := range rings {
			directions[i] = make([]projection.Vector, len(ring))
			for k, p := range ring {
				directions[i][k] = towards(p)
			}
		}
		for _, cloud := range atlas.Clouds {
			directions = append(directions, ellipse(cloud, 1.2-0.22*unit.Angle(step)))
		}
		c.PaintAccent(milkyWayTints[step], within, c.sky.Region(directions, towards(atlas.GalacticPole))...)
	}
}

func ellipse(cloud atlas.Cloud, share unit.Angle) []projection.Vector {
	ring, about := make([]projection.Vector, 24), projection.NewFrame(towards(cloud.Place), projection.Direction(0, unit.Turn/4))
	for i := range ring {
		sin, cos := (unit.Turn * unit.Angle(i) / unit.Angle(len(ring))).SinCos()
		x, y := share*cloud.Length/2*unit.Angle(cos), share*cloud.Breadth/2*unit.Angle(sin)
		ring[i] = about.At(unit.Atan2(y.Radians(), x.Radians())-cloud.PositionAngle,
			unit.Turn/4-unit.Angle(page.Distance(page.Point{}, page.Point{X: x.Radians(), Y: y.Radians()})))
	}
	return ring
}

func (c *skyChart) nameClouds() {
	for _, cloud := range atlas.Clouds {
		if at, on := c.sky.At(towards(cloud.Place)); on {
			first, second, _ := inTwo(c.Plain("sky." + cloud.Term))
			l := measure(c.Pen, labelStyle{size: plain.size, Style: italic.Style}, text(first), text(second))
			c.beside(l, at, cloud.Breadth.Radians()*c.sky.Scale*0.7)
		}
	}
}

// objectRadius is that of an object's sign, in ems.
const objectRadius = 0.31

// objects adds the signs of the clusters, nebulae and galaxies that pass a test, and returns what names them.
func (c *skyChart) objects(wanted func(atlas.Object) bool) (name func()) {
	var names []func()
	radius := objectRadius * c.Em
	for _, o := range slices.Concat(atlas.Messier(), atlas.Showpieces()) {
		at, _ := c.sky.At(towards(o.Place))
		if box := projection.Centred(at, 2*radius, 2*radius); c.sky.Holds(box) && wanted(o) {
			c.room.Avoid(box)
			c.marks = append(c.marks, func() { c.objectSign(o.Kind, at) })
			names = append(names, func() {
				if l := measure(c.Pen, plain, text(o.Label())); !c.beside(l, at, radius) {
					c.byLeader(l, at, radius, 0)
				}
			})
		}
	}
	return func() {
		for _, name := range names {
			name()
		}
	}
}

// objectSign draws the usual sign of a kind of object.
func (c *skyChart) objectSign(kind string, at page.Point) {
	r, ink := objectRadius*c.Em, pen.Ink{Width: 0.35, Tint: page.Black}
	switch kind {
	case "globular_cluster":
		r *= 0.85
		c.Draw(ink, page.Circle(at, r), pen.Segment(pen.OnSky(at, 0, r), pen.OnSky(at, 0, -r)),
			pen.Segment(pen.OnSky(at, unit.Turn/4, r), pen.OnSky(at, unit.Turn/4, -r)))
	case "galaxy":
		oval := page.Circle(page.Point{}, r)
		for i, p := range oval.Points {
			oval.Points[i] = page.Point{X: at.X + 1.1*p.X + 0.2*p.Y, Y: at.Y + 0.5*p.Y - 0.4*p.X}
		}
		c.Draw(ink, oval)
	case "nebula", "planetary_nebula", "supernova_remnant":
		c.Draw(ink, projection.Centred(at, 1.6*r, 1.6*r).Outline())
	default:
		const dots = 10
		ring := make([]page.Line, dots)
		for i := range ring {
			ring[i] = page.Dot(pen.OnSky(at, unit.Turn*unit.Angle(i)/dots, r))
		}
		c.Draw(pen.Ink{Width: 0.55, Tint: page.Black}, ring...)
	}
}

func (c *skyChart) objectKey(kind string) pen.KeyEntry {
	return pen.KeyEntry{Phrase: "sky_object." + kind, Sample: func(r page.Rect) { c.objectSign(kind, r.Centre()) }}
}
