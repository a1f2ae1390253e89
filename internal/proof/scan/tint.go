package scan

import (
	"image"
	"slices"

	"almanac/internal/press/page"
)

// tintStep is the side of the squares in which tints are sought, in points.
const tintStep = 1.5

// A tint's stroke has between these many squares to either side of its middle.
const narrowestTint, broadestTint = 2, 10

// findTints returns the pale, even patches that are added to a page's type area, such as the letters of a watermark. They are
// told from shadows by their sharp edges, and from the print that shows through the paper by their breadth.
// light is the page's brightness, with a pixel for each tintStep. printed says where a tint is due, or may show through.
func findTints(light *plane, area page.Rect, printed func() *plane) (tints []page.Rect) {
	const (
		depth, fewest       = 0.08, 120
		leastSharp          = 0.5 // of its edge
	)
	inside := image.Rect(int(area.X/tintStep), int(area.Y/tintStep), int(area.Right()/tintStep), int(area.Bottom()/tintStep)).Intersect(light.bounds())
	closed := func(p *plane, reach int) *plane { return p.spread(reach, greater).spread(reach, lesser) }
	ground := closed(light, narrowestTint)
	paper, shade := closed(ground, broadestTint), newPlane(light.w, light.h)
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		for i := y*light.w + inside.Min.X; i < y*light.w+inside.Max.X; i++ {
			shade.ink[i] = 1 - ground.ink[i]/(paper.ink[i]+1e-6)
		}
	}
	var due, lightest, darkest *plane
	shade.blots(depth, func(pixels []image.Point, bounds image.Rectangle) {
		if len(pixels) < fewest {
			return
		}
		if due == nil {
			due, lightest, darkest = printed(), ground.spread(1, greater), ground.spread(1, lesser)
		}
		own, edge, sharp := 0, 0, 0
		for _, pixel := range pixels {
			i := pixel.Y*light.w + pixel.X
			if due.ink[i] < depth/3 {
				own++
			}
			if slices.ContainsFunc(around[:], func(step image.Point) bool {
				next := pixel.Add(step)
				return next.In(inside) && shade.ink[next.Y*light.w+next.X] <= depth
			}) {
				if edge++; darkest.ink[i] < (1-depth)*lightest.ink[i] {
					sharp++
				}
			}
		}
		if own >= fewest && 2*own > len(pixels) && float64(sharp) > leastSharp*float64(edge) {
			tints = append(tints, page.Rect{X: float64(bounds.Min.X) * tintStep, Y: float64(bounds.Min.Y) * tintStep, W: float64(bounds.Dx()) * tintStep, H: float64(bounds.Dy()) * tintStep})
		}
	})
	return tints
}

// dueTints returns, with a pixel for each tintStep, the broad ink that is printed about each place of a page or of its back.
func (r *Reader) dueTints(index int, size image.Point) *plane {
	const astray = 3 // squares
	due := newPlane(size.X, size.Y)
	for _, side := range []int{index, index ^ 1} {
		if side == len(r.doc.Pages) {
			continue
		}
		drawn, _ := r.drawn(side, 1/tintStep) // a back that cannot be drawn is taken to be bare
		if drawn == nil {
			continue
		}
		if side != index {
			for y := range drawn.h {
				slices.Reverse(drawn.row(drawn.bounds(), y))
			}
		}
		due.add(drawn.spread(narrowestTint, lesser).spread(astray, greater), image.Point{}, 1)
	}
	return due
}
