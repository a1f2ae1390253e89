// Package picture reads scans and photographs: PNG, JPEG, WebP, BMP, and TIFF of one page or many.
package picture

import (
	"bytes"
	"image"
	"math"

	"golang.org/x/image/draw"

	"almanac/internal/diag"
)

// mostPixels bounds a picture, and so the memory that it takes. A4 at 600 dots an inch has 35 million.
// A TIFF is reduced as it is read, so it may have more: A3 at 1200 dots an inch has 278 million.
const mostPixels, mostTIFFPixels = 80_000_000, 300_000_000

const mostSheets = 2000

// A File holds one picture or more.
type File struct {
	place  diag.Place
	data   []byte
	format format
	// pages are those of a TIFF.
	pages []directory
}

// Is reports whether data begins as a file of pictures does, whether or not its format can be read.
func Is(data []byte) bool { return formatOf(data).name != "" }

// Open finds the pictures of a file, and keeps data. Messages call the file name.
func Open(name string, data []byte) *File {
	f := &File{place: diag.Place{File: name}, data: data, format: formatOf(data)}
	if f.format.name == "TIFF" {
		f.pages = directories(data)
	}
	return f
}

// Sheets counts the file's pictures.
func (f *File) Sheets() int { return max(1, len(f.pages)) }

// Picture decodes one of them, counted from 0. Its pixels are square.
func (f *File) Picture(sheet int) (image.Image, error) {
	switch {
	case len(f.pages) > mostSheets:
		return nil, f.place.Errorf("the file has more than the limit of %d pages", mostSheets)
	case len(f.pages) > 0:
		d := f.pages[sheet]
		return f.decode(d.size(), mostTIFFPixels, d.pixelShape(), d.decode)
	case f.format.converter != "":
		return nil, f.place.Errorf("the picture is in the format %s, which cannot be read", f.format.name).
			Hintf("convert it first: %s", conversion(f.format.converter, f.place.File))
	case f.format.decode == nil:
		return nil, f.unreadable(errNoPage)
	}
	header, err := f.format.header(bytes.NewReader(f.data))
	if err != nil {
		return nil, f.unreadable(err)
	}
	return f.decode(image.Pt(header.Width, header.Height), mostPixels, pixelShape(f.data), func() (image.Image, error) {
		return f.format.decode(bytes.NewReader(f.data))
	})
}

func (f *File) decode(size image.Point, limit int, shape float64, decode func() (image.Image, error)) (image.Image, error) {
	if size.X < 1 || size.Y < 1 || size.X > limit/size.Y {
		return nil, f.place.Errorf("the picture has %d by %d pixels, and the limit is %d million", size.X, size.Y, limit/1_000_000).
			Hintf("scan at 300 dots an inch")
	}
	decoded, err := decode()
	if err != nil {
		return nil, f.unreadable(err)
	}
	return squared(decoded, shape), nil
}

func (f *File) unreadable(err error) error {
	return f.place.Errorf("the picture cannot be read: %v", err).
		Hintf("it is damaged, or of a rare kind; save it again, as with: %s", conversion(imageMagick, f.place.File))
}

// squared shrinks a picture along its finer axis, if its pixels are that many times as high as wide.
func squared(picture image.Image, shape float64) image.Image {
	const nearlySquare, mostOblong = 1.01, 4.5
	if oblong := max(shape, 1/shape); !(oblong > nearlySquare && oblong < mostOblong) {
		return picture
	}
	size := picture.Bounds().Size()
	square := image.NewGray(image.Rect(0, 0, int(math.Ceil(float64(size.X)/max(1, shape))), int(math.Ceil(float64(size.Y)*min(1, shape)))))
	draw.Draw(square, square.Rect, image.White, image.Point{}, draw.Src)
	draw.ApproxBiLinear.Scale(square, square.Rect, picture, picture.Bounds(), draw.Over, nil)
	return square
}
