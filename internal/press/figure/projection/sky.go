package projection

import (
	"math"

	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// Direction returns that of a longitude and latitude, or of a right ascension and declination.
func Direction(longitude, latitude unit.Angle) Vector {
	sinLon, cosLon := longitude.SinCos()
	sinLat, cosLat := latitude.SinCos()
	return Vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// Angles undoes Direction. The longitude runs from 0 to 2π.
func (a Vector) Angles() (longitude, latitude unit.Angle) {
	return unit.Atan2(a.y, a.x).Positive(), unit.Asin(a.z)
}

// Opposite returns the other end of the diameter.
func (a Vector) Opposite() Vector { return Vector{-a.x, -a.y, -a.z} }

// Towards returns the direction at a share of the chord from a to b.
func (a Vector) Towards(b Vector, share float64) Vector { return mix(1-share, a, share, b).unit() }

func (a Vector) cross(b Vector) Vector {
	return Vector{a.y*b.z - a.z*b.y, a.z*b.x - a.x*b.z, a.x*b.y - a.y*b.x}
}

func (a Vector) unit() Vector { return mix(1/math.Sqrt(a.Dot(a)), a, 0, a) }

// A Frame is a system of longitudes and latitudes.
type Frame struct{ origin, east, pole Vector }

// NewFrame returns the frame with that pole, whose longitudes start at the meridian through another direction.
func NewFrame(pole, meridian Vector) Frame {
	east := pole.cross(meridian).unit()
	return Frame{east.cross(pole), east, pole}
}

// At returns the direction that has those coordinates in the frame.
func (f Frame) At(longitude, latitude unit.Angle) Vector {
	v := Direction(longitude, latitude)
	return mix(1, mix(v.x, f.origin, v.y, f.east), v.z, f.pole)
}

// Of undoes At.
func (f Frame) Of(v Vector) (longitude, latitude unit.Angle) {
	return Vector{v.Dot(f.origin), v.Dot(f.east), v.Dot(f.pole)}.Angles()
}

// Pole returns the frame's north pole.
func (f Frame) Pole() Vector { return f.pole }

// Arc returns directions at even steps of the coordinates, from one place to another.
func (f Frame) Arc(fromLongitude, fromLatitude, toLongitude, toLatitude, step unit.Angle) []Vector {
	across, up := toLongitude-fromLongitude, toLatitude-fromLatitude
	steps := int(max(across.Abs(), up.Abs())/step) + 1
	arc := make([]Vector, steps+1)
	for i := range arc {
		share := unit.Angle(i) / unit.Angle(steps)
		arc[i] = f.At(fromLongitude+share*across, fromLatitude+share*up)
	}
	return arc
}

// A Sky is a chart of the sky as it is seen from within, in the stereographic projection, which keeps the shapes of
// the constellations. It is round or rectangular, and reaches no more than about 120° from its centre.
type Sky struct {
	Box page.Rect
	// Radius is that of a round chart, and else 0.
	Radius float64
	// Scale is the points to a radian, at the centre.
	Scale float64

	view Frame // its pole is the centre, its origin is up, and its east is to the right
}

// RoundSky returns the chart of all within a reach of a centre, with another direction towards the top.
func RoundSky(centre, top Vector, reach unit.Angle, middle page.Point, radius float64) *Sky {
	return &Sky{Box: Centred(middle, 2*radius, 2*radius), Radius: radius, Scale: radius / (2 * (reach / 2).Tan()), view: NewFrame(centre, top)}
}

// SkyWindow returns a rectangular chart whose shorter side spans twice the reach.
func SkyWindow(centre, top Vector, reach unit.Angle, box page.Rect) *Sky {
	return &Sky{Box: box, Scale: min(box.W, box.H) / (4 * (reach / 2).Tan()), view: NewFrame(centre, top)}
}

// SkyAround returns the closest rectangular chart, of no less than the least reach, in which some directions
// fill no more than a share of the width and of the height.
func SkyAround(all []Vector, top Vector, share float64, least unit.Angle, box page.Rect) *Sky {
	s := SkyWindow(all[len(all)/2], top, least, box)
	var extent page.Rect
	for range 4 {
		for i, v := range all {
			if at, _ := s.At(v); i == 0 {
				extent = Centred(at, 0, 0)
			} else {
				extent = extent.Union(Centred(at, 0, 0))
			}
		}
		s.view = NewFrame(s.Seen(extent.Centre()), top)
	}
	s.Scale *= min(1, share*box.W/extent.W, share*box.H/extent.H)
	return s
}

// Centre returns the direction in the middle of the chart.
func (s *Sky) Centre() Vector { return s.view.pole }

// Middle returns where the centre falls.
func (s *Sky) Middle() page.Point { return s.Box.Centre() }

// Reach returns the arc from the centre to the farthest part of the edge.
func (s *Sky) Reach() unit.Angle {
	if s.Radius > 0 {
		return 2 * unit.Atan2(s.Radius, 2*s.Scale)
	}
	return 2 * unit.Atan2(math.Hypot(s.Box.W, s.Box.H), 4*s.Scale)
}

// At returns where a direction falls, and whether that is on the chart.
func (s *Sky) At(v Vector) (page.Point, bool) {
	k, middle := 2*s.Scale/max(1+v.Dot(s.view.pole), 1e-12), s.Middle()
	at := page.Point{X: middle.X + k*v.Dot(s.view.east), Y: middle.Y - k*v.Dot(s.view.origin)}
	return at, s.Holds(page.Rect{X: at.X, Y: at.Y})
}

// Seen undoes At.
func (s *Sky) Seen(at page.Point) Vector {
	x, y := (at.X-s.Middle().X)/(2*s.Scale), (s.Middle().Y-at.Y)/(2*s.Scale)
	return mix(2, mix(x, s.view.east, y, s.view.origin), 1-x*x-y*y, s.view.pole).unit()
}

// Holds reports whether the whole of a rectangle is on the chart.
func (s *Sky) Holds(r page.Rect) bool {
	if s.Radius == 0 {
		return s.Box.Holds(r)
	}
	middle := s.Middle()
	x, y := max(middle.X-r.X, r.Right()-middle.X), max(middle.Y-r.Y, r.Bottom()-middle.Y)
	return x*x+y*y <= s.Radius*s.Radius
}

// Edge returns the chart's outline.
func (s *Sky) Edge() page.Line {
	if s.Radius == 0 {
		return s.Box.Outline()
	}
	return page.Circle(s.Middle(), s.Radius)
}

// Cut returns the parts of lines that are on the chart.
func (s *Sky) Cut(lines ...page.Line) []page.Line {
	if s.Radius == 0 {
		return within(lines, s.Box)
	}
	return withinCircle(lines, s.Middle(), s.Radius)
}

// Line returns the parts of a line that are on the chart.
func (s *Sky) Line(through []Vector) []page.Line {
	// A short step behind the viewer would be a long one across the chart.
	const behind = -0.8
	lines := []page.Line{{}}
	for _, v := range through {
		if last := &lines[len(lines)-1]; v.Dot(s.view.pole) > behind {
			at, _ := s.At(v)
			last.Points = append(last.Points, at)
		} else if last.Points != nil {
			lines = append(lines, page.Line{})
		}
	}
	return s.Cut(lines...)
}

// Region returns outlines that fill, by the even-odd rule and within Edge, what some rings enclose. Both ends of the
// axis must lie outside the region.
func (s *Sky) Region(rings [][]Vector, axis Vector) (outlines []page.Line) {
	if axis.Dot(s.view.pole) < 0 {
		axis = axis.Opposite()
	}
	outside, _ := s.At(axis)
	inverted := false
	for _, ring := range rings {
		points := make([]page.Point, len(ring))
		for i, v := range ring {
			points[i], _ = s.At(v)
		}
		inverted = inverted != page.Encloses(points, outside)
		outlines = append(outlines, regionWithin(points, s.Box)...)
	}
	if inverted {
		outlines = append(outlines, s.Box.Outline())
	}
	return outlines
}
