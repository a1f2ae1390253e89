package eclipse

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// eclipseRegion shows the site and the further places, with the path and the curves of equal magnitude.
func (p *plate) eclipseRegion() {
	marks := []mapMark{p.siteMark()}
	var seen []edition.Point
	if p.Has(query.From(phases.Table)) {
		seen = append(seen, p.sitePlace())
	}
	c := schema.EclipsePlaces
	for _, r := range p.Rows(query.From(c.Table)) {
		place := projection.Place(c.Longitude.Of(r).Degrees(), c.Latitude.Of(r).Degrees())
		marks = append(marks, mapMark{place, p.Cite(r.Cell(c.Name), ""), p.placeSign})
		if c.Kind.Present(r) {
			seen = append(seen, place)
		}
	}
	// The curves are some degrees apart, so with no places to tell apart the map is wider.
	leastReach := 7 * unit.Degree
	if len(seen) > 1 {
		leastReach = 5 * unit.Degree
	}
	curves := slices.DeleteFunc(p.Curves(), func(c edition.Curve) bool { return c.Kind == schema.CurveOutline })
	p.drawRegion(append(seen, p.sitePlace()), leastReach, curves, marks)
}

// country shows the site and the further places alone.
func (p *plate) country() {
	c := schema.Places
	marks, places := []mapMark{p.siteMark()}, []edition.Point{p.sitePlace()}
	for _, r := range p.Rows(query.From(c.Table)) {
		place := projection.Place(c.Longitude.Of(r).Degrees(), c.Latitude.Of(r).Degrees())
		marks, places = append(marks, mapMark{place, p.Cite(r.Cell(c.Name), ""), p.placeSign}), append(places, place)
	}
	p.drawRegion(places, 3*unit.Degree, nil, marks)
}

// drawRegion draws a map that shows the first place, and those of the others that are in its part of the world.
func (p *plate) drawRegion(places []edition.Point, leastReach unit.Angle, curves []edition.Curve, marks []mapMark) {
	beside, above := p.graduationRoom()
	frame := page.Rect{X: p.Box.X + beside, Y: p.Box.Y + above, W: p.Box.W - 2*beside, H: p.Box.H - 2*above}
	if frame.W <= 0 || frame.H <= 0 {
		p.TooSmall("a map needs more room")
		return
	}
	window := projection.WindowAround(places, leastReach, frame)
	grid := graticule(window, gridStep(window.Reach))
	switch latitude := math.Abs(p.Edition.Spec.Site.Latitude); { // meridians crowd towards the poles
	case latitude > 75:
		grid = fewerMeridians(grid, 30)
	case latitude > 55:
		grid = fewerMeridians(grid, 10)
	}
	p.drawEclipse(window, grid, curves, marks)
	p.graduate(window, grid, 60*unit.Degree, squareTo(frame))
}
