package record

import (
	"image"

	"almanac/internal/input/picture"
	"almanac/internal/parallel"
	"almanac/internal/press/page"
)

// A picture is recorded as a grey JPEG, with a pixel for every 2 points, and no more than this on a side.
const thumbnailPixel, longestThumbnail = 2, 600

func thumbnailsOf(doc *page.Document) map[*page.Image][]byte {
	var images []*page.Image
	for _, p := range doc.Pages {
		for i := range p.Images {
			images = append(images, &p.Images[i])
		}
	}
	small := make([][]byte, len(images))
	_ = parallel.Do(len(images), func(i int) error { // a picture that cannot be read is for the PDF's writer to report
		box := images[i].Box
		pixel := max(thumbnailPixel, max(box.W, box.H)/longestThumbnail)
		small[i] = picture.Thumbnail(images[i].Data, image.Pt(int(box.W/pixel), int(box.H/pixel)))
		return nil
	})
	thumbnails := map[*page.Image][]byte{}
	for i, image := range images {
		thumbnails[image] = small[i]
	}
	return thumbnails
}

func (c *codec) thumbnail(image *page.Image) {
	data := c.thumbnails[image]
	if c.blob(thumbnailBytes, &data); c.reading && data != nil {
		header, err := picture.Inspect(image.File, data)
		c.require(err == nil && max(header.Width, header.Height) <= longestThumbnail, "a thumbnail")
		c.allocate(header.Width * header.Height)
		image.Data = data
	}
}
