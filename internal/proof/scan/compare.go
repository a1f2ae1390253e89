package scan

import (
	"image"
	"math"
	"slices"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/render"
)

// drawingScale is the pixels to a point at which rules and drawings are compared.
const drawingScale = readingScale / 2

// shadeStep is the side of the squares over which a tint is taken to be even, in points.
const shadeStep = 4

// Drawings give the pictures that a book's pages should be. With none, only text is checked.
type Drawings struct {
	*render.Book
	// Known reports whether the picture of a page, counted from 0, has the right rules and drawings.
	Known func(index int) bool
}

// drawn returns the ink that a page should have, or nil if its drawings are not known.
func (r *Reader) drawn(index int, scale float64) (*plane, error) {
	if r.drawings.Book == nil || !r.drawings.Known(index) {
		return nil, nil
	}
	picture, err := r.drawings.Page(index, scale)
	if err != nil {
		return nil, err
	}
	drawn := newPlane(int(r.doc.Width*scale), int(r.doc.Height*scale))
	for y := range min(drawn.h, picture.Rect.Dy()) {
		for x, grey := range picture.Pix[y*picture.Stride:][:min(drawn.w, picture.Rect.Dx())] {
			drawn.ink[y*drawn.w+x] = 1 - float32(grey)/255
		}
	}
	return drawn, nil
}

// inkPatches are places where ink is missing or added.
type inkPatches struct{ missing, added []page.Rect }

// compareInk returns the ink that is missing or added in a page's type area, but for what the faults of its text explain.
// The patches that are already known join them. The planes are at drawingScale, but light has a pixel for each shadeStep.
func (r *reading) compareInk(seen, light, drawn *plane, p *page.Page, faults map[*item]proof.Fault, shown func(page.Rect) bool, known inkPatches, palest float32) (found []proof.Fault) {
	const margin, mostPatches = 3, 12 // points; and more are told as one
	drawn = drawn.blurred(max(0.5, r.blur*drawingScale/readingScale))
	seen = seen.crop(drawn.bounds())
	area, picture := p.Area.Inset(-margin), seen.picture(1)
	least := r.leastInk(drawn, seen, light, palest)
	explained := func(patch page.Rect) bool {
		for it := range faults {
			if room := r.pixels(it.line().Inset(-it.moved - margin)); r.pixels(patch).In(room) {
				return true
			}
		}
		return false
	}
	const far = 1e4
	passedOver := []page.Rect{{W: far, H: area.Y}, {W: area.X, H: far}, {X: area.Right(), W: far, H: far}, {Y: area.Bottom(), W: far, H: far}}
	for _, picture := range p.Images {
		passedOver = append(passedOver, picture.Box.Inset(-margin))
	}
	for _, side := range []struct {
		change            ink.Change
		kind              proof.Kind
		found             *image.Gray
		expected          *plane
		tolerance         ink.Tolerance
		passedOver, known []page.Rect
	}{
		{ink.Missing, proof.MissingInk, seen.picture(1), least, ink.ScannedGaps, r.boxesRead(), known.missing},
		{ink.Added, proof.AddedInk, picture, drawn, ink.ScannedMarks(math.Sqrt(r.noise)), nil, known.added},
	} {
		comparison := ink.Compare(side.found, side.expected.picture(1), drawingScale, side.tolerance)
		for _, box := range slices.Concat(passedOver, side.passedOver) {
			comparison.Forget(box)
		}
		patches := comparison.Patches(side.change)
		for _, patch := range side.known {
			patches = merged(patches, patch)
		}
		patches = slices.DeleteFunc(patches, func(patch page.Rect) bool { return explained(patch) || !shown(patch) })
		if len(patches) > mostPatches {
			for _, patch := range patches[1:] {
				patches[0] = patches[0].Union(patch)
			}
			patches = patches[:1]
		}
		for _, patch := range patches {
			found = append(found, proof.Fault{Kind: side.kind, Box: proof.Box(patch), Note: proof.Whereabouts(patch)})
		}
	}
	return found
}

// boxesRead lists the places of the text that was read glyph by glyph.
func (r *reading) boxesRead() (boxes []page.Rect) {
	for _, it := range r.items {
		if it.checked {
			boxes = append(boxes, it.box)
		}
	}
	return boxes
}

// leastInk returns what the picture must show of a page's ink. An even tint was taken for shade on the paper, and a dark
// ground for the desk, so the lines on them count for less, and the darker tints are put back into seen from the light.
func (r *reading) leastInk(drawn, seen, light *plane, palest float32) *plane {
	const cell, thinning, dark, darkReach = shadeStep * drawingScale, 0.8, 0.4, 6 // a cell is in pixels, and the reach in cells
	solid := newPlane((drawn.w-1)/cell+1, (drawn.h-1)/cell+1)
	solid.ink = slices.Repeat([]float32{1}, solid.w*solid.h)
	for y := range drawn.h {
		cells := solid.row(solid.bounds(), y/cell)
		for x, ink := range drawn.row(drawn.bounds(), y) {
			cells[x/cell] = min(cells[x/cell], ink)
		}
	}
	ground, dim := solid.spread(2, greater), solid.spread(1, lesser).spread(darkReach, greater)
	least, white := newPlane(drawn.w, drawn.h), quantile(slices.Clone(light.ink), 0.9)
	for y := range drawn.h {
		for x, ink := range drawn.row(drawn.bounds(), y) {
			switch i, at := y*drawn.w+x, y/cell*solid.w+x/cell; {
			case ink < palest:
			case solid.ink[at] >= dark:
				shade := 1 - light.sample(float64(x)/cell+0.5, float64(y)/cell+0.5)/white
				least.ink[i], seen.ink[i] = min(solid.ink[at], r.black()), max(seen.ink[i], shade)
			case ink > ground.ink[at] && dim.ink[at] < dark:
				least.ink[i] = min(ink, r.tone(thinning*(ink-ground.ink[at])))
			}
		}
	}
	return least
}

// merged adds a patch to a list, and joins to it each that is nearer than half the smaller one's size.
func merged(patches []page.Rect, p page.Rect) []page.Rect {
	for i, other := range patches {
		if both, reach := p.Union(other), min(max(p.W, p.H), max(other.W, other.H))/2; both.W < p.W+other.W+reach && both.H < p.H+other.H+reach {
			return merged(slices.Delete(patches, i, i+1), both)
		}
	}
	return append(patches, p)
}

// comparePictures returns a fault for each of the editor's pictures whose light and dark the scan does not share.
func (s *sheet) comparePictures(m *mapping, drawn *plane, p *page.Page) (found []proof.Fault) {
	const step, leastLikeness, leastContrast = 2.0, 0.5, 0.05
	for _, picture := range p.Images {
		box := picture.Box.Inset(-step)
		light := s.lightOn(m, box, step)
		expected := newPlane(light.w, light.h)
		for i := range expected.ink {
			corner := image.Pt(int((box.X+step*(float64(i%light.w)-0.5))*drawingScale), int((box.Y+step*(float64(i/light.w)-0.5))*drawingScale))
			mass, _ := drawn.sums(image.Rect(0, 0, step*drawingScale, step*drawingScale).Add(corner))
			expected.ink[i] = 1 - float32(mass)/(step*drawingScale*step*drawingScale)
		}
		if slices.Max(expected.ink)-slices.Min(expected.ink) < leastContrast || !s.shows(m, box) {
			continue
		}
		light, expected = &plane{light.w, light.h, standardised(light.ink)}, &plane{light.w, light.h, standardised(expected.ink)}
		if light.dot(expected, image.Point{}) < leastLikeness {
			found = append(found, proof.Fault{Kind: proof.Wrong, Box: proof.Box(picture.Box), Note: "the picture is not the book's"})
		}
	}
	return found
}
