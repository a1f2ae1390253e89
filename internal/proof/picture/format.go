package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/image/bmp"
	"golang.org/x/image/webp"
)

// A format is a kind of file.
type format struct {
	name string
	// signatures are how it may begin; ? stands for any byte.
	signatures []string
	header     func(io.Reader) (image.Config, error)
	decode     func(io.Reader) (image.Image, error)
	// converter is a command that turns it into a format that can be read, if it is none.
	converter string
}

const imageMagick = "magick IN OUT.png"

var formats = []format{
	{name: "PNG", signatures: []string{"\x89PNG"}, header: png.DecodeConfig, decode: png.Decode},
	{name: "JPEG", signatures: []string{"\xff\xd8\xff"}, header: jpeg.DecodeConfig, decode: jpeg.Decode},
	{name: "WebP", signatures: []string{"RIFF????WEBP"}, header: webp.DecodeConfig, decode: webp.Decode},
	{name: "BMP", signatures: []string{"BM????\x00\x00\x00\x00"}, header: bmp.DecodeConfig, decode: bmp.Decode},
	{name: "TIFF", signatures: []string{"II*\x00", "MM\x00*", "II+\x00", "MM\x00+"}},
	{name: "AVIF", signatures: []string{"????ftypavi"}, converter: "heif-convert IN OUT.jpg"},
	{name: "HEIC", signatures: []string{"????ftyphe", "????ftypmif1", "????ftypmsf1"}, converter: "heif-convert IN OUT.jpg"},
	{name: "JPEG 2000", signatures: []string{"\x00\x00\x00\x0cjP  ", "\xff\x4f\xff\x51"}, converter: imageMagick},
	{name: "JPEG XL", signatures: []string{"\x00\x00\x00\x0cJXL ", "\xff\x0a"}, converter: "djxl IN OUT.png"},
	{name: "DjVu", signatures: []string{"AT&TFORM"}, converter: "ddjvu -format=tiff IN OUT.tif"},
	{name: "GIF", signatures: []string{"GIF87a", "GIF89a"}, converter: imageMagick},
	{name: "PNM", signatures: []string{"P4\n", "P5\n", "P6\n"}, converter: imageMagick},
}

// formatOf returns the format that data begins as, or one with no name.
func formatOf(data []byte) format {
	begins := func(signature string) bool {
		return len(data) >= len(signature) &&
			slices.EqualFunc([]byte(signature), data[:len(signature)], func(want, got byte) bool { return want == '?' || want == got })
	}
	for _, f := range formats {
		if slices.ContainsFunc(f.signatures, begins) {
			return f
		}
	}
	return format{}
}

// conversion returns a converter's command for that file.
func conversion(converter, name string) string {
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	if strings.HasSuffix(converter, strings.ToLower(filepath.Ext(name))) {
		stem += "-converted"
	}
	if strings.ContainsAny(name, " '()&;") {
		name, stem = `"`+name+`"`, `"`+stem+`"`
	}
	return strings.NewReplacer("IN", name, "OUT", stem).Replace(converter)
}

// pixelShape returns how many times as high as wide the pixels of a JPEG or PNG are said to be.
func pixelShape(data []byte) float64 {
	const header = 4096
	if len(data) >= 18 && string(data[6:11]) == "JFIF\x00" {
		return float64(binary.BigEndian.Uint16(data[14:])) / float64(binary.BigEndian.Uint16(data[16:]))
	}
	if _, chunk, _ := bytes.Cut(data[:min(len(data), header)], []byte("\x00\x00\x00\x09pHYs")); len(chunk) >= 8 {
		return float64(binary.BigEndian.Uint32(chunk)) / float64(binary.BigEndian.Uint32(chunk[4:]))
	}
	return 1
}
