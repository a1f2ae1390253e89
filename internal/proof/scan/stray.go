package scan

import (
	"cmp"
	"image"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// findStrays looks in the type area for digits and signs where there should be paper. One that
// stands in a cell joins it, and the others become items of their own.
func (r *reading) findStrays(area page.Rect) {
	const mostStrays = 300
	model := r.nearestFigure(page.Point{})
	if model == nil {
		return
	}
	eight, _ := r.stamp(model.slots[0].with('8'), spot{})
	unexplained := r.rest.crop(r.rest.bounds())
	for _, drawn := range r.drawn {
		unexplained.erase(drawn.Inset(-1))
	}
	for _, it := range r.items {
		for i := range it.slots {
			unexplained.erase(r.window(&it.slots[i]))
		}
	}
	var blots []image.Rectangle
	unexplained.blots(0.35*slices.Max(eight.ink), func(pixels []image.Point, bounds image.Rectangle) {
		extent := float64(max(bounds.Dx(), bounds.Dy())) / (model.slots[0].size * readingScale)
		if 0.25 < extent && extent < 1.2 && len(pixels) > 12 && bounds.In(r.pixels(area)) {
			blots = append(blots, bounds)
		}
	})
	for _, blot := range thinned(blots, mostStrays) {
		r.readStray(blot)
	}
}

// nearestFigure returns the cell of digits that is nearest to a point, or nil.
func (r *reading) nearestFigure(p page.Point) (nearest *item) {
	least := math.Inf(1)
	for _, it := range r.items {
		away := math.Hypot(max(0, it.box.X-p.X, p.X-it.box.Right()), 3*max(0, it.box.Y-p.Y, p.Y-it.box.Bottom()))
		if away < least && it.cell != nil && it.checked && it.figure {
			nearest, least = it, away
		}
	}
	return nearest
}

func (r *reading) readStray(blot image.Rectangle) {
	const halfWidth, halfHeight = 0.27, 0.3 // from a digit's or sign's middle to its origin, in ems
	middle := page.Point{X: float64(blot.Min.X+blot.Max.X) / 2 / readingScale, Y: float64(blot.Min.Y+blot.Max.Y) / 2 / readingScale}
	neighbour := r.nearestFigure(middle)
	s := slot{glyph: glyph{sort: neighbour.slots[0].with(none)}}
	s.origin = page.Point{X: middle.X - halfWidth*s.size, Y: middle.Y + halfHeight*s.size}
	s.at = r.spot(s.origin)
	r.contest(&s, digits+signs, 12)
	if s.found == none {
		return
	}
	s.origin = page.Point{X: float64(s.at.X) / 2 / readingScale, Y: float64(s.at.Y) / 2 / readingScale}
	r.take(&s, 1)
	r.measure(&s)
	onItsLine := math.Abs(s.origin.Y-neighbour.slots[0].origin.Y) < 0.2*s.size
	switch room := r.pixels(neighbour.cell.Box); {
	case onItsLine && blot.Overlaps(room):
		neighbour.insert(s)
	case r.isMisprint(s) && s.found != '−': // a lone dash is more likely a scratch
		r.addExtra(s)
	default:
		r.take(&s, -1)
	}
}

func (it *item) insert(s slot) {
	it.slots = append(it.slots, s)
	slices.SortStableFunc(it.slots, func(a, b slot) int { return cmp.Compare(a.origin.X, b.origin.X) })
	it.box = union(it.box, s.body())
}

// addExtra joins a stray to others beside it, or else makes it an item.
func (r *reading) addExtra(s slot) {
	near := r.pixels(page.Rect{X: s.origin.X - 2*s.size, Y: s.origin.Y - s.size/2, W: 4.5 * s.size, H: 1})
	for _, it := range r.items {
		if it.cell == nil && it.slots[0].char == none && near.Overlaps(r.pixels(it.box)) {
			it.insert(s)
			return
		}
	}
	r.items = append(r.items, &item{box: s.body(), slots: []slot{s}, checked: true, figure: true})
}
