package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"math"
	"runtime"

	"almanac/internal/diag"
)

// Resolutions, in dots an inch.
const (
	leastResolution = 200 // below which the pixels show
	printResolution = 300 // that printers ask for
	mostResolution  = 450 // above which a photograph that is made grey is also reduced
)

const (
	// largePicture is the count of pixels from which a photograph that is made grey stays a JPEG.
	largePicture = 2_000_000
	jpegQuality  = 92
)

// A Plate is a picture as a PDF holds it. Its pixels lie as the camera stored them.
type Plate struct {
	Width, Height int
	Orientation   Orientation
	RGB           bool // or else grey
	// Data is a JPEG file if IsJPEG, and else rows of 8-bit samples from the top.
	Data   []byte
	IsJPEG bool
	// Doubts say that it lost its colours, or has too few pixels for its size.
	Doubts []error
}

// Prepare makes the plate of a picture that is printed so many points wide: in its own colours, or else in grey.
// The paper shows through what is transparent. A JPEG that needs no change keeps its bytes.
func Prepare(name string, data []byte, width float64, colour bool) (*Plate, error) {
	h, err := readHeader(name, data)
	if err != nil {
		return nil, err
	}
	place := diag.Place{File: name}
	p := &Plate{Width: h.Width, Height: h.Height, Orientation: h.Orientation, RGB: colour && !h.IsGrey()}
	if h.Orientation.Sideways() {
		p.Width, p.Height = p.Height, p.Width
	}
	resolution := float64(h.Width) / width * 72
	if math.Round(resolution) < leastResolution {
		p.Doubts = append(p.Doubts, place.Errorf("the picture is printed at %.0f dots an inch, and looks coarse under %d", resolution, leastResolution).
			Hintf("give it %.0f pixels across, or print it smaller", math.Ceil(width/72*printResolution)))
	}
	if h.isJPEG && (h.model == color.GrayModel || colour && h.model == color.YCbCrModel) && reachesItsEnd(data) {
		p.Data, p.IsJPEG = data, true
		return p, nil
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, place.Errorf("the picture cannot be read: %v", err).Hintf("it may be cut short; save it again as PNG or JPEG")
	}
	isLarge := p.Width*p.Height >= largePicture
	if isLarge {
		// The files of a book's photographs fill the heap, and the collector would let as much again go to waste.
		defer runtime.GC()
	}
	if p.RGB {
		p.Data = rgbOf(decoded)
		return p, nil
	}
	if hasColour(decoded) {
		p.Doubts = append(p.Doubts, place.Errorf("the picture is in colour, and is printed in grey").
			Hintf("save it in grey to choose its tones yourself, or write colour: true"))
	}
	grey := greyOf(decoded)
	if !h.isJPEG || !isLarge {
		p.Data = samplesOf(grey)
		return p, nil
	}
	if resolution > mostResolution {
		scale := printResolution / resolution
		grey = Shrink(grey, image.Pt(int(math.Ceil(scale*float64(p.Width))), int(math.Ceil(scale*float64(p.Height)))))
	}
	var out bytes.Buffer
	err = jpeg.Encode(&out, grey, &jpeg.Options{Quality: jpegQuality})
	p.Width, p.Height, p.Data, p.IsJPEG = grey.Rect.Dx(), grey.Rect.Dy(), bytes.Clone(out.Bytes()), true
	return p, err
}

// reachesItsEnd tells a whole JPEG from one that is cut short, without decoding it.
func reachesItsEnd(data []byte) bool {
	for marker, body := range jpegSegments(data) {
		if marker == startOfScan {
			return bytes.Contains(body, []byte(endOfImage))
		}
	}
	return false
}

// onPaper paints a picture over white.
func onPaper(paper draw.Image, picture image.Image) {
	draw.Draw(paper, paper.Bounds(), image.White, image.Point{}, draw.Src)
	draw.Draw(paper, paper.Bounds(), picture, picture.Bounds().Min, draw.Over)
}

func rgbOf(picture image.Image) []byte {
	paper := image.NewRGBA(picture.Bounds())
	onPaper(paper, picture)
	samples := paper.Pix[:0]
	for i := 0; i < len(paper.Pix); i += 4 {
		samples = append(samples, paper.Pix[i:i+3]...)
	}
	return samples
}

func greyOf(picture image.Image) *image.Gray {
	switch p := picture.(type) {
	case *image.Gray:
		return p
	case *image.YCbCr:
		return &image.Gray{Pix: p.Y, Stride: p.YStride, Rect: p.Rect}
	}
	rgb, grey := rgbOf(picture), image.NewGray(picture.Bounds())
	for i := range grey.Pix {
		grey.Pix[i], _, _ = color.RGBToYCbCr(rgb[3*i], rgb[3*i+1], rgb[3*i+2])
	}
	return grey
}

func samplesOf(grey *image.Gray) []byte {
	samples := make([]byte, 0, grey.Rect.Dx()*grey.Rect.Dy())
	for y := range grey.Rect.Dy() {
		samples = append(samples, grey.Pix[y*grey.Stride:][:grey.Rect.Dx()]...)
	}
	return samples
}

// hasColour looks at a grid of pixels, since many a grey picture is saved as if it had colours.
func hasColour(picture image.Image) bool {
	const across, visible = 256, 12 << 8
	bounds := picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y += 1 + bounds.Dy()/across {
		for x := bounds.Min.X; x < bounds.Max.X; x += 1 + bounds.Dx()/across {
			if r, g, b, _ := picture.At(x, y).RGBA(); max(r, g, b)-min(r, g, b) > visible {
				return true
			}
		}
	}
	return false
}
