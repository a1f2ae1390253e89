package record

import (
	"image"

	"almanac/internal/input/picture"
	"almanac/internal/press/page"
)

// A picture is recorded as a grey JPEG, with a pixel for every 2 points, and no more than this on a side.
const thumbnailPixel, longestThumbnail = 2, 600

// thumbnailOf returns nil for a picture that cannot be read, which is for the PDF's writer to report.
func thumbnailOf(i *page.Image) []byte {
	pixel := max(thumbnailPixel, max(i.Box.W, i.Box.H)/longestThumbnail)
	return picture.Thumbnail(i.Data, image.Pt(int(i.Box.W/pixel), int(i.Box.H/pixel)))
}

func (c *codec) thumbnail(image *page.Image) {
	var data []byte
	if !c.reading {
		data = thumbnailOf(image)
	}
	if c.blob(thumbnailBytes, &data); c.reading && data != nil {
		header, err := picture.Inspect(image.File, data)
		c.require(err == nil && max(header.Width, header.Height) <= longestThumbnail, "a thumbnail")
		c.allocate(header.Width * header.Height)
		image.Data = data
	}
}
