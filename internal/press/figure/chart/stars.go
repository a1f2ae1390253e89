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
	"almanac/internal/unit"
)

// A star is one of the atlas, as it is drawn.
type star struct {
	number            int
	at                page.Point
	magnitude, radius float64
}

// starSizes gives each quarter of a magnitude its disc.
type starSizes struct{ faintest, em float64 }

func (s starSizes) radius(magnitude float64) float64 {
	const least, growth, power, span = 0.056, 0.033, 1.3, 6.5 // in ems, and magnitudes
	brighter := max(0, min(span, math.Round(4*(s.faintest-magnitude))/4))
	return s.em * (least + growth*math.Pow(brighter, power))
}

// direction returns where a star is in the edition's year.
func (c *skyChart) direction(s atlas.Star) projection.Vector {
	centuries := unit.Angle(c.Edition.Spec.Year-2000) / 100
	if s.East != 0 {
		s.RightAscension += centuries * s.East / unit.Angle(s.Declination.Cos())
	}
	return projection.Direction(s.RightAscension, s.Declination+centuries*s.North)
}

// addStars takes those down to a magnitude.
func (c *skyChart) addStars(faintest float64) {
	// A label may take the place of a star this near to the limit, if it must.
	const slight = 1.2
	c.sizes = starSizes{faintest, c.Em}
	if c.sky.Reach() < 25*unit.Degree { // a close view has few stars, and room for larger ones
		c.sizes.em *= 1.4
	}
	_, declination := c.sky.Centre().Angles()
	reach := c.sky.Reach() + unit.Degree
	for number := range atlas.StarsTo(faintest) {
		s := atlas.StarAt(number)
		if (s.Declination - declination).Abs() > reach {
			continue
		}
		at, on := c.sky.At(c.direction(s))
		if !on {
			continue
		}
		radius := c.sizes.radius(s.Magnitude)
		c.stars = append(c.stars, star{number, at, s.Magnitude, radius})
		if box := projection.Centred(at, 2*radius, 2*radius); s.Magnitude < faintest-slight {
			c.room.Avoid(box)
		} else {
			c.room.Specks = append(c.room.Specks, box)
		}
	}
}

// paintStars goes from the brightest, so that a faint star shows over a bright neighbour, in a ring of paper.
func (c *skyChart) paintStars() {
	const ring = 0.22
	c.stars = slices.DeleteFunc(c.stars, func(s star) bool { return c.room.Covers(projection.Centred(s.at, s.radius, s.radius)) })
	for first := 0; first < len(c.stars); {
		radius := c.stars[first].radius
		var dots, rings []page.Line
		for _, s := range c.stars[first:] {
			if s.radius != radius {
				break
			}
			dots = append(dots, page.Dot(s.at))
			if slices.ContainsFunc(c.stars[:first], func(other star) bool {
				apart := other.radius + radius + ring
				return math.Abs(other.at.X-s.at.X) < apart && page.Distance(other.at, s.at) < apart
			}) {
				rings = append(rings, page.Dot(s.at))
			}
		}
		// A companion at the very centre would turn its primary into a ring.
		rings = slices.DeleteFunc(rings, func(dot page.Line) bool {
			return slices.ContainsFunc(c.stars[:first], func(other star) bool { return page.Distance(other.at, dot.Points[0]) < other.radius })
		})
		c.Draw(pen.Ink{Width: 2 * (radius + ring), Tint: page.Paper}, rings...)
		c.Draw(pen.Ink{Width: 2 * radius, Tint: page.Black}, dots...)
		first += len(dots)
	}
}

// addFigures joins the stars of each constellation, once addStars has given them their sizes.
func (c *skyChart) addFigures() {
	gap, near := 0.1*c.Em, min(c.sky.Reach()+30*unit.Degree, 135*unit.Degree).Cos()
	var lines []page.Line
	for _, constellation := range atlas.Constellations() {
		for _, part := range constellation.Parts {
			for _, figure := range part.Figure {
				for i, number := range figure[1:] {
					a, b := atlas.StarAt(figure[i]), atlas.StarAt(number)
					if c.direction(a).Dot(c.sky.Centre()) < near {
						continue
					}
					from, _ := c.sky.At(c.direction(a))
					to, _ := c.sky.At(c.direction(b))
					start, end, length := c.sizes.radius(a.Magnitude)+gap, c.sizes.radius(b.Magnitude)+gap, page.Distance(from, to)
					if start+end < length {
						lines = append(lines, pen.Segment(page.Between(from, to, start/length), page.Between(to, from, end/length)))
					}
				}
			}
		}
	}
	c.trace(figureInk, c.sky.Cut(lines...)...)
}

// scaleHeight is the room that magnitudeScale takes, in ems.
const scaleHeight = 1.6

// magnitudeScale shows the disc of each whole magnitude, on a line centred on a point.
func (c *skyChart) magnitudeScale(at page.Point) {
	const classes, pitch = 6, 2.5
	caption := c.Phrase("sky.key.magnitudes")
	width, faintest := c.Set(caption).Width, int(c.sizes.faintest)
	x := at.X - (width+classes*pitch*c.Em)/2
	c.WriteLevel(caption, canvas.FlushLeft, x, at.Y)
	for i := range classes {
		magnitude := faintest - classes + 1 + i
		radius := c.sizes.radius(float64(magnitude))
		disc := page.Point{X: x + width + (float64(i)*pitch+1.4)*c.Em, Y: at.Y}
		c.Fill(page.Black, page.Circle(disc, radius))
		c.WriteLevel(c.Cite(query.Integer(magnitude), ""), canvas.FlushLeft, disc.X+radius+0.3*c.Em, at.Y)
	}
}
