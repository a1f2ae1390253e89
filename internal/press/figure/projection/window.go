package projection

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// A Window is a rectangular map of a region, cut from a Globe.
type Window struct {
	Box page.Rect
	// Reach is half the arc that the map's shorter side spans.
	Reach unit.Angle

	globe *Globe
}

// WindowAround returns the closest view, of no less than the least reach, that shows the first place
// and those of the others that are in its part of the world.
func WindowAround(places []edition.Point, least unit.Angle, box page.Rect) *Window {
	const (
		farthest = 25 * unit.Degree
		// The shares of the map that the places fill; their names need room at the sides.
		across, down = 0.52, 0.8
	)
	first := towards(places[0])
	places = slices.DeleteFunc(slices.Clone(places), func(p edition.Point) bool { return towards(p).Dot(first) < farthest.Cos() })
	g := GlobeAround(places, 0, unit.Turn/4, page.Point{}, math.Sqrt2) // of scale 1
	half := min(box.W, box.H) / 2
	scale := half / least.Radians()
	for _, p := range places {
		at, _ := g.At(p)
		scale = min(scale, across*box.W/2/math.Abs(at.X), down*box.H/2/math.Abs(at.Y))
	}
	// The corners of a long, low map must stay well clear of the antipode.
	g.Radius = math.Hypot(box.W, box.H)/2 + 1
	g.Centre, g.scale = box.Centre(), max(scale, g.Radius/math.Sqrt2)
	return &Window{Box: box, Reach: unit.Angle(half / g.scale), globe: g}
}

// Cap returns the map's centre, and the arc from there to its corners.
func (w *Window) Cap() (centre edition.Point, arc unit.Angle) {
	up := w.globe.up
	return Place(unit.Atan2(up.y, up.x).Degrees(), unit.Asin(up.z).Degrees()), 2 * unit.Asin(w.globe.Radius/w.globe.scale/2)
}

// At implements Map.
func (w *Window) At(p edition.Point) (page.Point, bool) {
	at, _ := w.globe.At(p)
	return at, w.Holds(page.Rect{X: at.X, Y: at.Y})
}

// Holds implements Map.
func (w *Window) Holds(r page.Rect) bool { return w.Box.Holds(r) }

// Edge implements Map.
func (w *Window) Edge() page.Line { return w.Box.Outline() }

// Line implements Map.
func (w *Window) Line(points []edition.Point) []page.Line { return within(w.globe.Line(points), w.Box) }

// Region implements Map.
func (w *Window) Region(ring []edition.Point) (lines []page.Line) {
	for _, line := range w.globe.Region(ring) {
		if line.Curved { // the globe's own edge
			line = w.Edge()
		}
		lines = append(lines, regionWithin(line.Points, w.Box)...)
	}
	return lines
}
