package cover

import (
	"almanac/internal/book"
	"almanac/internal/input/picture"
	"almanac/internal/press/page"
)

// picture places the editor's picture, whole, and returns the hole that the ground must leave for it.
// One that is wide enough runs from the spine off the fore edge.
func (c *cover) picture(file *book.Asset) (hole page.Line) {
	const overlap = 0.5 // points of the picture under the ground, so that no paper shows between them
	header, err := picture.Inspect(file.Name, file.Data)
	if c.Fail(err); err != nil {
		return hole
	}
	room, shape := c.window(), float64(header.Width)/float64(header.Height)
	box := page.Rect{X: room.X, W: room.W + c.Bleed}
	if box.W/shape > room.H {
		box.W = min(shape*room.H, room.W-2*c.margin())
		box.X += (room.W - box.W) / 2
	}
	box.H = box.W / shape
	box.Y = room.Y + (room.H-box.H)/2
	c.Picture(page.Image{Box: box, File: file.Name, Data: file.Data})
	return box.Inset(overlap).Outline()
}
