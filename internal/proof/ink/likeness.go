package ink

import (
	"image"
	"iter"
	"math"

	"almanac/internal/press/page"
)

// A Likeness is the root mean square of greys by which a letter may differ from its picture, and be tried no further.
type Likeness int

const (
	// Close is for most letters, and for every digit.
	Close Likeness = 28
	// Loose is for a tiny letter, or one whose ears and serifs a rasteriser may have dropped.
	Loose Likeness = 48
)

func (l Likeness) over(r image.Rectangle) int { return int(l*l) * r.Dx() * r.Dy() }

// LooksMoreLike reports whether what is found in a box is clearly more like one of some rivals than like what is expected.
// It tells a letter from others, however bold the print. Each rival is drawn on white, with (0, 0) at the letter's origin.
func (c *Comparison) LooksMoreLike(box page.Rect, origin page.Point, rivals iter.Seq[*image.Gray], within Likeness) bool {
	const clearly = 0.7 // a share
	if c.Identical {
		return false
	}
	seen := c.pixels(box)
	enough := within.over(seen)
	own := c.unlikeness(seen, c.expected, seen.Min, 0, enough, math.MaxInt)
	if own <= enough || own == math.MaxInt {
		return false
	}
	corner := seen.Min.Sub(image.Pt(int(math.Round(origin.X*c.scale)), int(math.Round(origin.Y*c.scale))))
	paper, _ := extremesIn(c.expected, seen)
	limit := func() int { return min(int(clearly*float64(own)), own-Close.over(seen)) }
	settled := false
	for picture := range rivals {
		rival := c.unlikeness(seen, picture, corner, 255-paper, 0, limit())
		if rival < limit() && !settled { // the rival may only happen to lie better on the pixels
			own, settled = min(own, c.leastUnlikeness(seen)), true
		}
		if rival < limit() {
			return own > enough
		}
	}
	return false
}

// shifts are in pixels across and half pixels down, since the renderer puts a glyph's baseline on a whole pixel.
var shifts = [...]image.Point{
	{0, 0}, {0, 1}, {0, -1}, {0, 2}, {0, -2},
	{1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 2}, {-1, 2}, {1, -2}, {-1, -2},
}

// unlikeness returns the least sum of squared differences between some found pixels, less the tint that they lie on, and
// those of another picture at or beside a corner. It stops once that is small enough, and gives no more than the limit.
func (c *Comparison) unlikeness(seen image.Rectangle, other *image.Gray, corner image.Point, tint, enough, limit int) int {
	if !seen.Add(corner.Sub(seen.Min)).Inset(-2).In(other.Rect) {
		return limit
	}
	found, width := c.found.Pix[c.found.PixOffset(seen.Min.X, seen.Min.Y):], seen.Dx()
	for _, shift := range shifts {
		upper := other.Pix[other.PixOffset(corner.X+shift.X, corner.Y+shift.Y>>1):]
		lower := upper[(shift.Y&1)*other.Stride:]
		sum := 0
		for y := 0; y < seen.Dy() && sum < limit; y++ {
			sum += squares(found[y*c.found.Stride:][:width], upper[y*other.Stride:], lower[y*other.Stride:], tint)
		}
		if limit = min(limit, sum); limit <= enough {
			break
		}
	}
	return limit
}

// squares adds up the squared differences between a row of greys, less a tint, and the mean of two others.
func squares(greys, upper, lower []uint8, tint int) (sum int) {
	upper, lower = upper[:len(greys)], lower[:len(greys)]
	for x, grey := range greys {
		difference := int(grey) + tint - (int(upper[x])+int(lower[x]))>>1
		sum += difference * difference
	}
	return sum
}

// leastUnlikeness is unlikeness in the letter's own place, for every shift of half a pixel up to one and a half.
func (c *Comparison) leastUnlikeness(seen image.Rectangle) int {
	const reach, side = 3, 7 // half pixels
	least := math.MaxInt
	for shift := range side * side {
		dx, dy, sum := shift%side-reach, shift/side-reach, 0
		for y := seen.Min.Y; y < seen.Max.Y && sum < least; y++ {
			upper, lower := c.expected.Pix[(y+dy>>1)*c.expected.Stride:], c.expected.Pix[(y+(dy+1)>>1)*c.expected.Stride:]
			for x := seen.Min.X; x < seen.Max.X; x++ {
				left, right := x+dx>>1, x+(dx+1)>>1
				difference := int(c.found.Pix[y*c.found.Stride+x]) - (int(upper[left])+int(upper[right])+int(lower[left])+int(lower[right]))/4
				sum += difference * difference
			}
		}
		least = min(least, sum)
	}
	return least
}
