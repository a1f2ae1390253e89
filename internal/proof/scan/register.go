package scan

import (
	"image"
	"math"

	"almanac/internal/press/page"
)

// A pass is one round of matching tiles of the expected page with the picture.
type pass struct {
	scale float64 // pixels to a point
	tile  int     // pixels
	// reach is the pixels by which a tile may be out; or farthest, if it seems to lie beyond.
	reach, farthest int
	mostTiles       int
	// rounds is how often it may be repeated, while each finds more tiles, as it does along a page that is bent.
	rounds int
}

// The rough passes serve to tell which page it is, the wide ones where only the paper's edges say where it lies,
// and the fine ones to read it.
var (
	roughPasses = []pass{{0.5, 36, 4, 4, 60, 2}, {1, 48, 3, 3, 80, 2}}
	widePasses  = []pass{{0.5, 48, 12, 12, 20, 2}, {1, 48, 5, 5, 40, 1}, {1, 48, 3, 3, 70, 1}}
	finePasses  = []pass{{1, 40, 3, 5, 400, 6}, {2, 56, 2, 6, 700, 4}, {2, 56, 2, 4, 700, 1}}
)

// guide returns a way to draw what a page is laid by: its text, or all of it if it has pictures and few words.
func (r *Reader) guide(index int) func(scale float64) *plane {
	return func(scale float64) *plane {
		if p := r.doc.Pages[index]; len(p.Images) > 0 && r.glyphs[index] < fewestMarks {
			if drawn, _ := r.drawn(index, scale); drawn != nil { // a failure is met again when the page is read
				return drawn
			}
		}
		return r.render(r.doc.Pages[index], scale)
	}
}

// register improves the mapping of a page, and reports whether enough of the page was found.
func (r *Reader) register(s *sheet, guide func(scale float64) *plane, m *mapping, passes []pass) bool {
	var expected *plane
	for i, pass := range passes {
		if i == 0 || pass.scale != passes[i-1].scale {
			expected = guide(pass.scale)
		}
		tiles, found := thinned(inkedTiles(expected, pass.tile), pass.mostTiles), 0
		for range pass.rounds {
			var ties []tie
			for _, tile := range tiles {
				if t, ok := pass.match(s, m, expected, tile); ok {
					ties = append(ties, t)
				}
			}
			if len(ties) <= len(tiles)/3 {
				return false
			}
			m.fit(ties)
			m.bend(ties, 1.5*float64(pass.tile)/pass.scale)
			if len(ties) <= found || len(ties) == len(tiles) {
				break
			}
			found = len(ties)
		}
	}
	return true
}

// render draws a page's text.
func (r *Reader) render(p *page.Page, scale float64) *plane {
	t := r.typecase(scale)
	ink := newPlane(int(r.doc.Width*scale), int(r.doc.Height*scale))
	for g := range glyphsOf(p.Runs) {
		t.print(ink, g.sort, t.spot(g.origin), 1)
	}
	return ink
}

// inkedTiles lists the squares of that side that hold a few glyphs, and no mere line, which could slide along itself.
func inkedTiles(ink *plane, side int) (tiles []image.Rectangle) {
	const leastCover = 0.012
	for y := 0; y+side <= ink.h; y += side {
		for x := 0; x+side <= ink.w; x += side {
			tile := image.Rect(x, y, x+side, y+side)
			if mass, _ := ink.sums(tile); mass > leastCover*float64(side*side) && ink.hasCorners(tile) {
				tiles = append(tiles, tile)
			}
		}
	}
	return tiles
}

// hasCorners reports whether the ink in a rectangle has edges that run in every direction (Harris and Stephens, 1988).
func (p *plane) hasCorners(r image.Rectangle) bool {
	const leastRoundness = 0.08 // of 0.25
	var xx, xy, yy float32
	for y := r.Min.Y + 1; y < r.Max.Y; y++ {
		above, row := p.row(r, y-1), p.row(r, y)
		for x := 1; x < len(row); x++ {
			dx, dy := row[x]-row[x-1]+above[x]-above[x-1], row[x]-above[x]+row[x-1]-above[x-1]
			xx, xy, yy = xx+dx*dx, xy+dx*dy, yy+dy*dy
		}
	}
	return xx*yy-xy*xy > leastRoundness*(xx+yy)*(xx+yy)
}

// match finds a tile in the picture by correlation, to a fraction of a pixel.
func (p pass) match(s *sheet, m *mapping, expected *plane, tile image.Rectangle) (tie, bool) {
	const leastCorrelation = 0.4
	want, seen := expected.crop(tile), s.view(m, tile.Inset(-p.reach), p.scale)
	centre := want.centreOfInk()
	standardised(want.ink)
	padded := want.crop(image.Rect(0, 0, seen.w, want.h)).ink[:(want.h-1)*seen.w+want.w] // so that one sum serves for all its rows
	side := 2*p.reach + 1
	scores, best := make([]float64, side*side), 0
	for i := range scores {
		if scores[i] = float64(dot(seen.ink[i/side*seen.w+i%side:], padded)); scores[i] > scores[best] {
			best = i
		}
	}
	x, y := best%side, best/side
	mass, energy := seen.sums(want.bounds().Add(image.Pt(x, y)))
	correlation := scores[best] / math.Sqrt(max(1e-9, energy-mass*mass/float64(len(want.ink))))
	atEdge := x == 0 || y == 0 || x == side-1 || y == side-1
	if atEdge && p.reach < p.farthest {
		p.reach = p.farthest
		return p.match(s, m, expected, tile)
	}
	if atEdge || correlation <= leastCorrelation {
		return tie{}, false
	}
	vertex := func(step int) float64 {
		before, after := scores[best-step], scores[best+step]
		return (after - before) / (2*(2*scores[best]-before-after) + 1e-12)
	}
	centre = page.Point{X: (float64(tile.Min.X) + centre.X) / p.scale, Y: (float64(tile.Min.Y) + centre.Y) / p.scale}
	found := page.Point{X: centre.X + (float64(x-p.reach)+vertex(1))/p.scale, Y: centre.Y + (float64(y-p.reach)+vertex(side))/p.scale}
	return tie{centre, m.apply(found), math.Pow(correlation, 4)}, true
}
