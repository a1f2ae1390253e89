// Package picture reads an editor's PNG and JPEG files, and makes them ready for print.
package picture

import (
	"bytes"
	"image"
	"image/color"
	_ "image/jpeg" // the kinds of picture
	_ "image/png"

	"almanac/internal/diag"
)

// Limits of a picture. They bound the memory that decoding one takes.
const (
	Largest    = 64 << 20 // bytes
	mostPixels = 64_000_000
)

// A Header is what can be known of a picture without decoding it.
type Header struct {
	Width, Height int // in pixels, once it is upright
	Orientation   Orientation

	isJPEG bool
	model  color.Model
}

// Inspect reads the header of a picture. Messages call the file name.
func Inspect(name string, data []byte) (Header, error) {
	h, err := readHeader(name, data)
	if pixels := int64(h.Width) * int64(h.Height); err == nil && (pixels == 0 || pixels > mostPixels) {
		return h, diag.Place{File: name}.Errorf("the picture has %d by %d pixels", h.Width, h.Height).
			Hintf("it may have up to %d million; 3000 across fills an A4 page", mostPixels/1_000_000)
	}
	return h, err
}

func readHeader(name string, data []byte) (Header, error) {
	stored, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "jpeg" && format != "png" {
		return Header{}, diag.Place{File: name}.Errorf("the picture cannot be read: it is not a whole PNG or JPEG file").
			Hintf("save it as PNG or JPEG")
	}
	h := Header{Width: stored.Width, Height: stored.Height, Orientation: OrientationOf(data), isJPEG: format == "jpeg", model: stored.ColorModel}
	if h.Orientation.Sideways() {
		h.Width, h.Height = h.Height, h.Width
	}
	return h, nil
}

// IsGrey reports whether the picture is stored without colours.
func (h Header) IsGrey() bool { return h.model == color.GrayModel || h.model == color.Gray16Model }
