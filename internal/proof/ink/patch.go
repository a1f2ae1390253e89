package ink

import (
	"image"
	"slices"

	"almanac/internal/press/page"
)

// A patch is some changed pixels that lie together.
type patch struct {
	image.Rectangle
	count int
}

// Patches returns the places of one kind of change. What would be seen as one thing, such as the letters of a stamp or
// the curves of a map, is one patch.
func (c *Comparison) Patches(kind Change) []page.Rect {
	const least = 4 // points between patches
	var patches []patch
	for _, tile := range c.tiles(kind) {
		patches = join(patches, tile, int(least*c.scale))
	}
	var boxes []page.Rect
	for _, p := range patches {
		if p.count >= c.tolerance.fewest {
			boxes = append(boxes, page.Rect{
				X: float64(p.Min.X) / c.scale, Y: float64(p.Min.Y) / c.scale, W: float64(p.Dx()) / c.scale, H: float64(p.Dy()) / c.scale,
			})
		}
	}
	return boxes
}

// tiles gathers the changed pixels by small squares, from the top of the page.
func (c *Comparison) tiles(kind Change) []patch {
	const side = 8
	if c.changes == nil {
		return nil
	}
	width := c.found.Stride
	across := width/side + 1
	tiles := make([]patch, across*(c.found.Rect.Dy()/side+1))
	for i, change := range c.changes {
		if change&kind != 0 {
			x, y := i%width, i/width
			tile := &tiles[y/side*across+x/side]
			tile.Rectangle, tile.count = tile.Union(image.Rect(x, y, x+1, y+1)), tile.count+1
		}
	}
	return slices.DeleteFunc(tiles, func(tile patch) bool { return tile.count == 0 })
}

// join adds a patch to a list, and merges into it each that is nearer than the gap, or than half the smaller one's size.
func join(patches []patch, p patch, gap int) []patch {
	const farthest = 12 // gaps
	for i := 0; i < len(patches); i++ {
		other := patches[i]
		reach := min(max(p.Dx(), p.Dy()), max(other.Dx(), other.Dy())) / 2
		if p.Inset(-min(max(gap, reach), farthest*gap)).Overlaps(other.Rectangle) {
			p = patch{p.Union(other.Rectangle), p.count + other.count}
			patches, i = slices.Delete(patches, i, i+1), -1
		}
	}
	return append(patches, p)
}
