// Package projection puts places on the page, cuts lines and regions at the edge of a map,
// and finds room for labels.
// Neighbouring points are taken to be joined the short way round, so the date line and the poles
// need no care from callers.
package projection

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// A Map is a projection with an edge.
type Map interface {
	// At returns where a place falls, and whether that is on the map.
	At(edition.Point) (page.Point, bool)
	// Holds reports whether the whole of a rectangle is on the map.
	Holds(page.Rect) bool
	// Line returns the parts of a line that are on the map.
	Line([]edition.Point) []page.Line
	// Region returns outlines that fill, by the even-odd rule, what lies to the right of a ring.
	Region([]edition.Point) []page.Line
	// Edge returns the map's outline.
	Edge() page.Line
}

const microdegree = unit.Degree / 1e6

// Place returns the point at a longitude and latitude in degrees.
func Place(longitude, latitude float64) edition.Point {
	return edition.Point{int32(math.Round(longitude * 1e6)), int32(math.Round(latitude * 1e6))}
}

// A Vector is a direction from the Earth's centre, to a place on it or in the sky.
type Vector struct{ x, y, z float64 }

// Dot returns the cosine of the arc between two directions.
func (a Vector) Dot(b Vector) float64 { return a.x*b.x + a.y*b.y + a.z*b.z }

// mix returns p·a + q·b.
func mix(p float64, a Vector, q float64, b Vector) Vector {
	return Vector{p*a.x + q*b.x, p*a.y + q*b.y, p*a.z + q*b.z}
}

func towards(p edition.Point) Vector {
	return Direction(unit.Angle(p[0])*microdegree, unit.Angle(p[1])*microdegree)
}

// Directions returns those of some places.
func Directions(places []edition.Point) []Vector {
	vectors := make([]Vector, len(places))
	for i, p := range places {
		vectors[i] = towards(p)
	}
	return vectors
}

// A Globe is a round map in Lambert's azimuthal equal-area projection, with north at the top.
// It looks like a globe, but does not crush what lies near the edge, and can hold more than a hemisphere.
type Globe struct {
	Centre page.Point
	Radius float64
	// Reach is the arc from the centre to the edge.
	Reach unit.Angle

	east, north, up Vector
	scale           float64 // points to the Earth's radius, at the centre
}

// GlobeAround returns the closest view, of no less than the least reach, that shows all the places
// with a margin around them.
func GlobeAround(places []edition.Point, margin, least unit.Angle, centre page.Point, radius float64) *Globe {
	up, reach := enclose(places)
	g := &Globe{Centre: centre, Radius: radius, Reach: max(least, reach+margin), up: up}
	sin, cos := unit.Atan2(up.y, up.x).SinCos()
	g.east = Vector{-sin, cos, 0}
	g.north = Vector{-up.z * cos, -up.z * sin, math.Hypot(up.x, up.y)}
	g.scale = radius / (2 * (g.Reach / 2).Sin())
	return g
}

// enclose finds nearly the smallest cap that holds the places, by ever shorter steps towards the
// farthest of them (Bădoiu and Clarkson, 2003).
func enclose(places []edition.Point) (centre Vector, reach unit.Angle) {
	const steps = 60
	vectors := Directions(places)
	for _, v := range vectors {
		centre = mix(1, centre, 1/float64(len(places)), v)
	}
	for step := 0; ; step++ {
		far, least := centre, math.Inf(1)
		for _, v := range vectors {
			if d := v.Dot(centre); d < least {
				far, least = v, d
			}
		}
		if step == steps {
			length := math.Sqrt(centre.Dot(centre))
			return mix(1/length, centre, 0, far), unit.Acos(least / length)
		}
		share := 1 / float64(step+8)
		centre = mix(1-share, centre, share, far)
	}
}

// At implements Map.
func (g *Globe) At(p edition.Point) (page.Point, bool) { return g.at(towards(p)) }

func (g *Globe) at(v Vector) (page.Point, bool) {
	x, y := v.Dot(g.east), v.Dot(g.north)
	k := g.scale * math.Sqrt(2/max(1+v.Dot(g.up), 1e-15))
	at := page.Point{X: g.Centre.X + k*x, Y: g.Centre.Y - k*y}
	return at, v.Dot(g.up) > -0.999 && k*k*(x*x+y*y) <= g.Radius*g.Radius
}

// Holds implements Map.
func (g *Globe) Holds(r page.Rect) bool {
	return math.Hypot(max(g.Centre.X-r.X, r.Right()-g.Centre.X), max(g.Centre.Y-r.Y, r.Bottom()-g.Centre.Y)) <= g.Radius
}

// Edge implements Map.
func (g *Globe) Edge() page.Line { return page.Circle(g.Centre, g.Radius) }

// Line implements Map.
func (g *Globe) Line(points []edition.Point) (lines []page.Line) {
	var last page.Point
	draft := drafts.Get().(*[]page.Point)
	defer drafts.Put(draft)
	*draft = slices.Grow((*draft)[:0], len(points)+2)
	run := *draft
	for i, p := range points {
		at, inside := g.At(p)
		switch {
		case inside && len(run) == 0 && i > 0:
			run = append(run, g.crossing(at, last), at)
		case inside:
			run = append(run, at)
		case len(run) > 0:
			lines = append(lines, page.Line{Points: slices.Clone(append(run, g.crossing(last, at)))})
			run = run[:0]
		}
		last = at
	}
	if len(run) > 1 {
		lines = append(lines, page.Line{Points: slices.Clone(run)})
	}
	return lines
}

// crossing returns where the segment from a point inside to one outside meets the edge.
func (g *Globe) crossing(in, out page.Point) page.Point {
	x, y, dx, dy := in.X-g.Centre.X, in.Y-g.Centre.Y, out.X-in.X, out.Y-in.Y
	a, b, c := dx*dx+dy*dy, x*dx+y*dy, x*x+y*y-g.Radius*g.Radius
	t := (math.Sqrt(max(0, b*b-a*c)) - b) / a
	return page.Point{X: in.X + t*dx, Y: in.Y + t*dy}
}

func (g *Globe) bearing(p page.Point) unit.Angle { return unit.Atan2(p.Y-g.Centre.Y, p.X-g.Centre.X) }

// Region implements Map, for regions smaller than a hemisphere. Where the ring leaves the map, the
// outline follows the edge through the same bearings.
func (g *Globe) Region(ring []edition.Point) []page.Line { return g.RegionOf(Directions(ring)) }

// RegionOf is Region for a ring whose directions are known.
func (g *Globe) RegionOf(ring []Vector) (lines []page.Line) {
	draft := drafts.Get().(*[]page.Point)
	defer drafts.Put(draft)
	outline := (*draft)[:0]
	var from, swept unit.Angle // of the present stretch off the map
	var area float64           // twice that of the uncut ring
	last, wasInside := g.at(ring[len(ring)-1])
	from = g.bearing(last)
	for _, v := range ring {
		at, inside := g.at(v)
		switch {
		case inside && wasInside:
			outline = append(outline, at)
		case inside:
			entry := g.crossing(at, last)
			outline = append(g.alongEdge(outline, from, swept+(g.bearing(entry)-from-swept).Signed()), at)
		case wasInside:
			from = g.bearing(g.crossing(last, at))
			swept = (g.bearing(at) - from).Signed()
		default:
			swept += (g.bearing(at) - from - swept).Signed()
		}
		area += g.sector(last, at)
		last, wasInside = at, inside
	}
	if !wasInside && (len(outline) > 0 || swept.Abs() > unit.Turn/2) {
		outline = g.alongEdge(outline, from, swept)
	}
	if *draft = outline; len(outline) > 0 {
		lines = append(lines, page.Line{Points: slices.Clone(outline), Closed: true})
	}
	// A ring about the antipode is turned inside out, and so encloses more than a hemisphere.
	if hemisphere := 2 * math.Pi * g.scale * g.scale; math.Abs(area)/2 > hemisphere {
		lines = append(lines, g.Edge())
	}
	return lines
}

// sector returns twice the area that a segment sweeps about the centre. Near the antipode a short
// segment becomes a long arc, which a triangle would not measure.
func (g *Globe) sector(a, b page.Point) float64 {
	ax, ay, bx, by := a.X-g.Centre.X, a.Y-g.Centre.Y, b.X-g.Centre.X, b.Y-g.Centre.Y
	cross, dot := ax*by-ay*bx, ax*bx+ay*by
	if math.Abs(cross) < dot/10 {
		return cross
	}
	return math.Atan2(cross, dot) * math.Hypot(ax, ay) * math.Hypot(bx, by)
}

func (g *Globe) alongEdge(outline []page.Point, from, swept unit.Angle) []page.Point {
	const step = 2 * unit.Degree
	steps := int(swept.Abs()/step) + 1
	for i := range steps + 1 {
		sin, cos := (from + swept*unit.Angle(i)/unit.Angle(steps)).SinCos()
		outline = append(outline, page.Point{X: g.Centre.X + g.Radius*cos, Y: g.Centre.Y + g.Radius*sin})
	}
	return outline
}
