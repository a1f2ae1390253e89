package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
)

// Thumbnail returns a picture as a grey, upright JPEG of at most that size; or nil if it cannot be read.
// It has the three channels of a colour picture if the picture has them, so that its Header says as much.
func Thumbnail(data []byte, size image.Point) []byte {
	const quality, finerThanBlocks = 90, 5 // the picture's pixels to one of the thumbnail's, from which blocks will do
	h, err := Inspect("", data)
	if err != nil {
		return nil
	}
	var grey *image.Gray
	if (h.model == color.GrayModel || h.model == color.YCbCrModel) && h.isJPEG && h.Width >= finerThanBlocks*size.X {
		grey = blockMeans(data)
	}
	if grey == nil {
		decoded, _, err := image.Decode(bytes.NewReader(data))
		if err != nil {
			return nil
		}
		grey = greyOf(decoded)
	}
	if h.Orientation.Sideways() {
		size.X, size.Y = size.Y, size.X
	}
	grey = Shrink(grey, image.Pt(max(1, min(size.X, grey.Rect.Dx())), max(1, min(size.Y, grey.Rect.Dy()))))
	var small image.Image = h.Orientation.undo(grey)
	if !h.IsGrey() {
		small = struct{ image.Image }{small} // the encoder writes one channel only for an image.Gray
	}
	var out bytes.Buffer
	_ = jpeg.Encode(&out, small, &jpeg.Options{Quality: quality}) // a bytes.Buffer takes everything
	return out.Bytes()
}

// undo turns stored pixels upright.
func (o Orientation) undo(stored *image.Gray) *image.Gray {
	from, m := stored.Rect.Size(), o.Matrix()
	to := from
	if o.Sideways() {
		to.X, to.Y = to.Y, to.X
	}
	turned := image.NewGray(image.Rectangle{Max: to})
	for i, grey := range stored.Pix {
		u, v := (float64(i%from.X)+0.5)/float64(from.X), 1-(float64(i/from.X)+0.5)/float64(from.Y)
		x, y := m[0]*u+m[2]*v+m[4], 1-(m[1]*u+m[3]*v+m[5])
		turned.Pix[int(y*float64(to.Y))*to.X+int(x*float64(to.X))] = grey
	}
	return turned
}
