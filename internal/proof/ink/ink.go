// Package ink compares the picture of a page with the picture that it should be. The two must already lie one on the
// other, to within a pixel or two. Places are in points on the page.
package ink

import (
	"bytes"
	"encoding/binary"
	"image"
	"math"

	"almanac/internal/press/page"
)

// A Tolerance says how two pictures of the same page may differ.
type Tolerance struct {
	// window is the side of the square over which darkness is averaged, up to 3, and reach how far ink may have moved, in pixels.
	window, reach int
	// Ink is missing or added where one picture is darker than gain times the other, plus floor; black is 255.
	gain  float32
	floor int
	// fewest is the least count of pixels that makes a patch.
	fewest int
	// hair is how much more may be added to the faintest ink: a press paints each dot that the tip of a swelled rule touches.
	hair int
}

var (
	// Drawn allows for two PDFs whose places are rounded otherwise, and whose black is that of another colour space.
	Drawn = Tolerance{window: 2, reach: 1, gain: 1.4, floor: 12, fewest: 3}
	// Outlined also allows for letters that are paths. The renderer widens a plain bar, such as a minus, to whole pixels.
	Outlined = Tolerance{window: 2, reach: 2, gain: 2, floor: 12, fewest: 4}
	// Rasterised also allows for another renderer's lines, for tints that are screened, and for compression.
	Rasterised = Tolerance{window: 3, reach: 2, gain: 3.5, floor: 22, fewest: 12, hair: 110}
	// Coarse is for a picture whose pixels are larger than those compared, and whose letters stand on whole ones.
	Coarse = Tolerance{window: 3, reach: 3, gain: 3.5, floor: 22, fewest: 12, hair: 110}
)

// A Change is a set of the ways in which a pixel differs.
type Change uint8

// The changes.
const (
	Missing Change = 1 << iota
	Added
	// Darkened is ink that is added, and is dark enough to be taken for print.
	Darkened
)

// dark is the least contrast of print.
const dark = 90

// A Comparison holds the differences between two pictures.
type Comparison struct {
	found, expected *image.Gray
	scale           float64
	tolerance       Tolerance
	// Identical is set if not one pixel differs.
	Identical bool
	changes   []Change // by pixel; nil if there are none
}

// Compare finds the ink that is missing or added. The pictures have the same size, and so many pixels to the point.
func Compare(found, expected *image.Gray, scale float64, t Tolerance) *Comparison {
	const word = 8 // pixels
	order := binary.LittleEndian
	c := &Comparison{found: found, expected: expected, scale: scale, tolerance: t, Identical: bytes.Equal(found.Pix, expected.Pix)}
	inner := found.Rect.Inset(t.window + t.reach) // which also passes over the marks for cutting and folding
	for y := inner.Min.Y; y < inner.Max.Y && !c.Identical; y++ {
		for start, rowEnd := y*found.Stride+inner.Min.X, y*found.Stride+inner.Max.X; start < rowEnd; start += word {
			if order.Uint64(found.Pix[start:]) != order.Uint64(expected.Pix[start:]) {
				c.comparePixels(start, min(start+word, rowEnd))
			}
		}
	}
	return c
}

func (c *Comparison) comparePixels(start, end int) {
	found, floor := c.found.Pix[start:end], c.tolerance.floor
	for i, expected := range c.expected.Pix[start:end] {
		switch difference := int(expected) - int(found[i]); {
		case difference > floor:
			c.noteDarker(start + i)
		case difference < -floor && c.excess(c.expected, c.found, start+i) > 0:
			c.note(start+i, Missing)
		}
	}
}

func (c *Comparison) noteDarker(i int) {
	switch excess := c.excess(c.found, c.expected, i); {
	case excess <= 0, excess <= c.tolerance.hair && c.isFaintNear(i):
	case excess > dark/2:
		c.note(i, Added|Darkened)
	default:
		c.note(i, Added)
	}
}

func (c *Comparison) note(i int, change Change) {
	if c.changes == nil {
		c.changes = make([]Change, len(c.found.Pix))
	}
	c.changes[i] = change
}

// excess returns how much darker a picture is at a pixel than the other is allowed to explain anywhere near.
func (c *Comparison) excess(picture, other *image.Gray, i int) int {
	t := &c.tolerance
	own := c.darkness(picture, i) - t.floor
	least := own - int(t.gain*float32(c.darkness(other, i)))
	for dy := -t.reach; dy <= t.reach && least > 0; dy++ {
		for dx := -t.reach; dx <= t.reach; dx++ {
			least = min(least, own-int(t.gain*float32(c.darkness(other, i+dy*other.Stride+dx))))
		}
	}
	return least
}

// isFaintNear reports whether ink is expected near a pixel, that stands out far less than any line.
func (c *Comparison) isFaintNear(i int) bool {
	const faint = 128 // a black hairline has 255 in one pixel, or half of that in each of two
	near := image.Rect(0, 0, 1, 1).Inset(-c.tolerance.reach).Add(image.Pt(i%c.expected.Stride, i/c.expected.Stride))
	contrast := contrastIn(c.expected, near)
	return contrast > 0 && contrast < faint
}

// darkness is the mean over the window at a pixel. It is written out for each size, since it is most of a comparison's work.
func (c *Comparison) darkness(picture *image.Gray, i int) int {
	greys, stride := picture.Pix, picture.Stride
	switch c.tolerance.window {
	case 1:
		return 255 - int(greys[i])
	case 2:
		return 255 - (int(greys[i])+int(greys[i+1])+int(greys[i+stride])+int(greys[i+stride+1]))/4
	}
	row := func(three []uint8) int { return int(three[2]) + int(three[1]) + int(three[0]) }
	return 255 - (row(greys[i-stride-1:])+row(greys[i-1:])+row(greys[i+stride-1:]))/9
}

// pixels returns those that a box touches.
func (c *Comparison) pixels(box page.Rect) image.Rectangle {
	at := func(length float64, round func(float64) float64) int {
		return int(round(max(-1, min(1e6, length*c.scale))))
	}
	return image.Rect(at(box.X, math.Floor), at(box.Y, math.Floor), at(box.Right(), math.Ceil), at(box.Bottom(), math.Ceil)).
		Intersect(c.found.Rect)
}

// rows calls visit with the start and end of each row of a box, as indices of pixels.
func (c *Comparison) rows(box page.Rect, visit func(start, end int)) {
	r := c.pixels(box)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		visit(y*c.found.Stride+r.Min.X, y*c.found.Stride+r.Max.X)
	}
}

// In returns all the changes within a box.
func (c *Comparison) In(box page.Rect) (all Change) {
	if c.changes != nil {
		c.rows(box, func(start, end int) {
			for _, change := range c.changes[start:end] {
				all |= change
			}
		})
	}
	return all
}

// Forget drops the changes within a box, as when they are already reported.
func (c *Comparison) Forget(box page.Rect) {
	if c.changes != nil {
		c.rows(box, func(start, end int) { clear(c.changes[start:end]) })
	}
}

// KeepAdded drops every change but the ink that is added within those boxes.
func (c *Comparison) KeepAdded(boxes []page.Rect) {
	if c.changes == nil {
		return
	}
	kept := make([]Change, len(c.changes))
	for _, box := range boxes {
		c.rows(box, func(start, end int) {
			for i := start; i < end; i++ {
				kept[i] = c.changes[i] &^ Missing
			}
		})
	}
	c.changes = kept
}

func (c *Comparison) contrast(picture *image.Gray, box page.Rect) int {
	return contrastIn(picture, c.pixels(box))
}

func contrastIn(picture *image.Gray, r image.Rectangle) int {
	lightest, darkest := extremesIn(picture, r)
	return lightest - darkest
}

func extremesIn(picture *image.Gray, r image.Rectangle) (lightest, darkest int) {
	darkest = 255
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for _, grey := range picture.Pix[y*picture.Stride:][r.Min.X:r.Max.X] {
			lightest, darkest = max(lightest, int(grey)), min(darkest, int(grey))
		}
	}
	return lightest, darkest
}

// ShowsPrint reports whether anything in a box stands out as print does.
func (c *Comparison) ShowsPrint(box page.Rect) bool { return c.contrast(c.found, box) >= dark }

// ShowsNothing reports whether a box is all of one tone, or nearly so beside what should be there.
func (c *Comparison) ShowsNothing(box page.Rect) bool {
	const faintest = 4
	return c.contrast(c.found, box) <= max(faintest, c.contrast(c.expected, box)/4)
}

// OnWhite reports whether the paper is as white as it should be, which in a scan it seldom is.
func (c *Comparison) OnWhite() bool {
	const step, white = 97, 250
	var paper, clean int
	for i := 0; i < len(c.found.Pix); i += step {
		if c.expected.Pix[i] >= white {
			if paper++; c.found.Pix[i] >= white {
				clean++
			}
		}
	}
	return 4*clean >= 3*paper
}
