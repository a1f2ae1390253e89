package ink

import (
	"image"
	"math"
	"slices"

	"almanac/internal/input/picture"
)

// A Thumbnail is a page in squares of a few points.
type Thumbnail struct {
	darkness     []uint8
	sum, squares int64
}

// ThumbnailOf reduces the picture of a page of that size, in points.
func ThumbnailOf(page *image.Gray, width, height float64) Thumbnail {
	const square = 4 // points
	t := Thumbnail{darkness: picture.Shrink(page, image.Pt(max(1, int(width/square)), max(1, int(height/square)))).Pix}
	for i, grey := range t.darkness {
		t.darkness[i], t.sum, t.squares = ^grey, t.sum+int64(^grey), t.squares+int64(^grey)*int64(^grey)
	}
	return t
}

// Turn turns the page upside down.
func (t Thumbnail) Turn() { slices.Reverse(t.darkness) }

// Blank reports whether no square is darker than paper may be.
func (t Thumbnail) Blank() bool {
	const paper = 12
	return slices.Max(t.darkness) <= paper
}

// Likeness returns the correlation of two thumbnails of one size, which is 1 if they are the same, and 0 for a blank.
func (t Thumbnail) Likeness(other Thumbnail) float64 {
	var products int64
	for i, darkness := range other.darkness[:len(t.darkness)] {
		products += int64(darkness) * int64(t.darkness[i])
	}
	n := int64(len(t.darkness))
	spread := func(t Thumbnail) float64 { return float64(n*t.squares - t.sum*t.sum) }
	return float64(n*products-t.sum*other.sum) / max(1, math.Sqrt(spread(t)*spread(other)))
}
