package ink

import (
	"image"
	"iter"
	"math"

	"almanac/internal/press/page"
)

// LooksMoreLike reports whether what is found in a box is clearly more like what is expected at one of those other
// places than like what is expected there. It tells a letter from its rivals, however bold the print.
func (c *Comparison) LooksMoreLike(box page.Rect, rivals iter.Seq[page.Point]) bool {
	const alike, clearly = 28, 0.7 // a root mean square of greys, and a share
	if c.Identical {
		return false
	}
	seen := c.pixels(box)
	enough := alike * alike * seen.Dx() * seen.Dy()
	own := c.unlikeness(seen, seen.Min, enough, math.MaxInt)
	if own <= enough || own == math.MaxInt {
		return false
	}
	limit := min(int(clearly*float64(own)), own-enough)
	for corner := range rivals {
		if c.unlikeness(seen, c.pixels(page.Rect{X: corner.X, Y: corner.Y, W: 1, H: 1}).Min, 0, limit) < limit {
			return true
		}
	}
	return false
}

// shifts are in pixels across and half pixels down, since the renderer puts a glyph's baseline on a whole pixel.
var shifts = [...]image.Point{
	{0, 0}, {0, 1}, {0, -1}, {0, 2}, {0, -2},
	{1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 2}, {-1, 2}, {1, -2}, {-1, -2},
}

// unlikeness returns the least sum of squared differences between some found pixels and those expected at or beside
// a corner. It stops once that is small enough, and gives no more than the limit.
func (c *Comparison) unlikeness(seen image.Rectangle, corner image.Point, enough, limit int) int {
	if !seen.Add(corner.Sub(seen.Min)).Inset(-2).In(c.expected.Rect) {
		return limit
	}
	for _, shift := range shifts {
		sum := 0
		for y := 0; y < seen.Dy() && sum < limit; y++ {
			upper := c.expected.Pix[c.expected.PixOffset(corner.X+shift.X, corner.Y+y+shift.Y>>1):][:seen.Dx()]
			lower := c.expected.Pix[c.expected.PixOffset(corner.X+shift.X, corner.Y+y+(shift.Y+1)>>1):][:len(upper)]
			for x, grey := range c.found.Pix[c.found.PixOffset(seen.Min.X, seen.Min.Y+y):][:len(upper)] {
				difference := int(grey) - (int(upper[x])+int(lower[x]))/2
				sum += difference * difference
			}
		}
		if limit = min(limit, sum); limit <= enough {
			break
		}
	}
	return limit
}

// A Thumbnail is a page's darkness in squares of a few points, by rows. Turned upside down, it is nearly its reverse.
type Thumbnail []uint8

// ThumbnailOf reduces the picture of a page of that size, in points.
func ThumbnailOf(picture *image.Gray, width, height float64) Thumbnail {
	const square = 4 // points
	return reduce(picture, picture.Rect, max(1, int(width/square)), max(1, int(height/square)))
}

func reduce(picture *image.Gray, part image.Rectangle, across, down int) Thumbnail {
	t := make(Thumbnail, 0, across*down)
	for row := range down {
		top, bottom := part.Min.Y+row*part.Dy()/down, part.Min.Y+(row+1)*part.Dy()/down
		for column := range across {
			left, right := part.Min.X+column*part.Dx()/across, part.Min.X+(column+1)*part.Dx()/across
			sum := 0
			for y := top; y < bottom; y++ {
				for _, grey := range picture.Pix[y*picture.Stride:][left:right] {
					sum += 255 - int(grey)
				}
			}
			t = append(t, uint8(sum/max(1, (right-left)*(bottom-top))))
		}
	}
	return t
}

// Blank reports whether no square is darker than paper may be.
func (t Thumbnail) Blank() bool {
	const paper = 12
	for _, darkness := range t {
		if darkness > paper {
			return false
		}
	}
	return true
}

// Likeness returns the correlation of two thumbnails of one size, which is 1 if they are the same, and 0 for a blank.
func (t Thumbnail) Likeness(other Thumbnail) float64 {
	var a, b, aa, bb, ab int64
	for i, darkness := range t {
		x, y := int64(darkness), int64(other[i])
		a, b, aa, bb, ab = a+x, b+y, aa+x*x, bb+y*y, ab+x*y
	}
	n := int64(len(t))
	return float64(n*ab-a*b) / max(1, math.Sqrt(float64(n*aa-a*a)*float64(n*bb-b*b)))
}

// SamePicture reports whether a photograph or a drawing in a box is the one expected, though it may have been
// resampled, compressed, screened or given other colours.
func (c *Comparison) SamePicture(box page.Rect) bool {
	const square, farthest = 6, 70 // points, and greys
	across, down := max(1, int(box.W/square)), max(1, int(box.H/square))
	found := reduce(c.found, c.pixels(box), across, down)
	for i, darkness := range reduce(c.expected, c.pixels(box), across, down) {
		if difference := int(darkness) - int(found[i]); max(difference, -difference) > farthest {
			return false
		}
	}
	return true
}
