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

// shadeOf returns a page's brightness without its fine print, and by how much that falls short of the paper's about it.
func shadeOf(light *plane) (ground, shade *plane) {
	closed := func(p *plane, reach int) *plane { return p.spread(reach, greater).spread(reach, lesser) }
	ground = closed(light, narrowestTint)
	shade = closed(ground, broadestTint)
	for i, paper := range shade.ink {
		shade.ink[i] = 1 - ground.ink[i]/(paper+1e-6)
	}
	return ground, shade
}

// findTints returns the pale, even patches that are added to a page's type area, such as the letters of a watermark. They are
// told from shadows by their sharp edges, and from the print that shows through the paper by their breadth.
// light is the page's brightness, with a pixel for each tintStep. printed says where a tint is due, or may show through.
func findTints(light *plane, area page.Rect, printed func() *plane) (tints []page.Rect) {
	const (
		depth, fewest = 0.08, 120
		leastSharp    = 0.5 // of its edge
	)
	inside := image.Rect(int(area.X/tintStep), int(area.Y/tintStep), int(area.Right()/tintStep), int(area.Bottom()/tintStep)).Intersect(light.bounds())
	ground, all := shadeOf(light)
	shade := newPlane(light.w, light.h)
	shade.add(all.crop(inside), inside.Min, 1)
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
			// Close print is a tint too, and a scanner may darken one of the page's own without bound.
			if due.ink[i] < depth && shade.ink[i] > depth+due.ink[i] {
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

// dueTints returns the shade that a page's own print gives, and that on its back, with a pixel for each tintStep.
func (r *Reader) dueTints(index int, size image.Point) *plane {
	due := newPlane(size.X, size.Y)
	for _, side := range []struct {
		index, astray int // squares
		share         float32
	}{{index, 1, 1}, {index ^ 1, 3, showThrough}} {
		if side.index == len(r.doc.Pages) {
			continue
		}
		drawn, _ := r.drawn(side.index, 4/tintStep) // a back that cannot be drawn is taken to be bare
		if drawn == nil {
			continue
		}
		light := drawn.halved().halved().blurred(0.8) // drawn any smaller, its hairlines would be too heavy
		for i, ink := range light.ink {
			light.ink[i] = 1 - side.share*ink
		}
		for y := 0; y < light.h && side.index != index; y++ {
			slices.Reverse(light.row(light.bounds(), y))
		}
		_, shade := shadeOf(light)
		due.add(shade.spread(side.astray, greater), image.Point{}, 1)
	}
	return due
}
