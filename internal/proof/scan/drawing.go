package scan

import (
	"image"
	"iter"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// setAsideDrawings erases the page's rules from what is seen, and leaves unread the text that a chart or a map touches.
// Without the page's picture, at drawingScale, that is all the text within one.
func (r *reading) setAsideDrawings(p *page.Page, drawn *plane) {
	var figures []image.Rectangle
	for _, picture := range p.Images {
		figures = append(figures, r.pixels(picture.Box))
	}
	spread := int(math.Ceil(2 * r.blur))
	for _, path := range p.Paths {
		clip := r.seen.bounds()
		if path.Clip != nil {
			clip = r.pixels(page.Bounds(path.Clip.Points...))
		}
		for _, line := range path.Lines {
			if path.Filled || !isRuled(line) {
				figures = append(figures, r.pixels(page.Bounds(line.Points...).Inset(-path.Width)).Intersect(clip))
				continue
			}
			for _, rule := range r.rulesOf(line, path.Width, clip) {
				r.drawn, figures = append(r.drawn, rule.Inset(-spread)), append(figures, rule)
			}
		}
	}
	spared := map[image.Rectangle]*plane{} // a label may stand in a gap of its rule
	for _, it := range r.items {
		switch box := r.pixels(it.box.Inset(-0.5)); {
		case !slices.ContainsFunc(figures, r.pixels(it.box.Inset(0.5)).Overlaps):
		case standsClear(it, p, drawn):
			spared[box], it.lettered = r.seen.crop(box), true
		default:
			it.checked, r.overdrawn = false, true
		}
	}
	for _, rule := range r.drawn {
		r.seen.erase(rule)
	}
	for box, ink := range spared {
		r.seen.erase(box)
		r.seen.add(ink, box.Min, 1)
	}
	r.drawn = append(r.drawn, figures...)
}

// standsClear reports whether a page's picture has no ink about an item but the item's own, and a pale tint.
func standsClear(it *item, p *page.Page, drawn *plane) bool {
	const paleTint = 0.15
	const fringe, mostOther = 0.5, 0.06 // points; and a share of the ink of one of its glyphs
	t := newTypecase(drawingScale, 0.5)
	box := t.pixels(it.box.Inset(-fringe))
	if drawn == nil || slices.ContainsFunc(p.Images, func(picture page.Image) bool { return t.pixels(picture.Box).Overlaps(box) }) {
		return false
	}
	// Near a dark ground, the brightness of the paper is not known.
	const near, darkGround = 10 * drawingScale, 0.25
	around := box.Inset(-near)
	if mass, _ := drawn.sums(around); mass > darkGround*float64(around.Dx()*around.Dy()) {
		return false
	}
	own := newPlane(box.Dx(), box.Dy())
	for _, s := range it.slots {
		t.print(own, s.sort, t.spot(s.origin).plus(box.Min.Mul(-2)), 1)
	}
	var other float64
	reach := own.spread(1, greater)
	for i, ink := range drawn.crop(box).ink {
		other += float64(max(0, ink-3*reach.ink[i]-paleTint))
	}
	mass, _ := own.sums(own.bounds())
	return other < mostOther*mass/float64(len(it.slots))
}

// rulesOf returns the pixels of each segment of a ruled line that shows within the clip.
func (r *reading) rulesOf(line page.Line, width float64, clip image.Rectangle) (rules []image.Rectangle) {
	for from, to := range segments(line) {
		if rule := r.pixels(page.Bounds(from, to).Inset(-width / 2)).Intersect(clip); !rule.Empty() {
			rules = append(rules, rule)
		}
	}
	return rules
}

// segments yields the ends of each straight part of a line.
func segments(line page.Line) iter.Seq2[page.Point, page.Point] {
	return func(yield func(from, to page.Point) bool) {
		for i, point := range line.Points {
			if line.Curved || i+1 == len(line.Points) && !line.Closed || !yield(point, line.Points[(i+1)%len(line.Points)]) {
				return
			}
		}
	}
}

// isRuled reports whether a line runs only across and down.
func isRuled(line page.Line) bool {
	for i := 1; i < len(line.Points); i++ {
		if a, b := line.Points[i-1], line.Points[i]; a.X != b.X && a.Y != b.Y {
			return false
		}
	}
	return !line.Curved
}
