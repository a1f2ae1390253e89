package main

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/blas/blas32"
)

const dotsPerInch = 300

// A span is the range from which a figure is drawn.
type span [2]float64

func (s span) draw(random *rand.Rand) float64 { return s[0] + (s[1]-s[0])*random.Float64() }

func about0(most float64) span { return span{-most, most} }

// A device takes pictures of a page.
type device struct {
	zoom   span    // the picture's pixels to one of the page's
	margin float64 // about the page, as a share of its size
	desk   float64 // its grey level
	skew   float64 // degrees
	tilt   float64 // by how much the scale changes across the page
	curl   float64 // pixels by which the paper's edge is bent
	shade  float64 // by how much the light falls across the page
	spread bool    // it takes two pages of an open book, which dip into the gutter
	// screen holds the levels, in a square of 4 by 4 pixels, that part black from white. With none, the picture is grey.
	screen  *[16]uint8
	turns   bool // any side may be up
	blur    span // standard deviation in pixels
	noise   span // standard deviation in grey levels
	quality span // of the JPEG
	// showThrough is the share of the ink on the back that is seen.
	showThrough span
}

var devices = map[string]device{
	"scanner":      {zoom: span{1, 1}, margin: 0.02, desk: 240, skew: 2, shade: 0.05, blur: span{0.5, 1.3}, noise: span{3, 12}, quality: span{40, 85}, showThrough: span{0, 0.25}},
	"poor-scanner": {zoom: span{1, 1}, margin: 0.02, desk: 30, skew: 2, shade: 0.2, turns: true, blur: span{1.3, 2}, noise: span{12, 25}, quality: span{20, 40}},
	"camera":       {zoom: span{0.75, 1.1}, margin: 0.16, desk: 70, skew: 8, tilt: 0.15, curl: 12, shade: 0.45, turns: true, blur: span{0.7, 1.3}, noise: span{3, 8}, quality: span{70, 90}},
	"steep-camera": {zoom: span{0.7, 0.9}, margin: 0.3, desk: 80, skew: 8, tilt: 0.4, curl: 6, shade: 0.45, turns: true, blur: span{0.7, 1.1}, noise: span{3, 8}, quality: span{70, 90}},
	"spread":       {zoom: span{0.8, 1}, margin: 0.02, desk: 40, skew: 2, shade: 0.1, spread: true, turns: true, blur: span{0.5, 1.2}, noise: span{3, 8}, quality: span{60, 85}},
	"dither":       {zoom: span{1, 1}, margin: 0.02, desk: 240, skew: 2, screen: &bayer, blur: span{0.5, 0.9}, noise: span{2, 5}},
	"bitonal":      {zoom: span{1, 1}, margin: 0.02, desk: 240, skew: 2, screen: (*[16]uint8)(bytes.Repeat([]byte{160}, 16)), blur: span{0.5, 0.9}, noise: span{2, 5}},
}

var bayer = [16]uint8{8, 136, 40, 168, 200, 72, 232, 104, 56, 184, 24, 152, 248, 120, 216, 88}

// capture returns a picture of the page, or of the two side by side, and its extension.
func (d device) capture(sheet *image.Gray, random *rand.Rand) (data []byte, extension string, err error) {
	const paper, ink = 240, 25
	w, h := float64(sheet.Rect.Dx()), float64(sheet.Rect.Dy())
	zoom, quarters := d.zoom.draw(random), 0
	size := image.Pt(int(w*zoom*(1+2*d.margin)), int(h*zoom*(1+2*d.margin)))
	if d.turns {
		if quarters = random.IntN(4); quarters%2 == 1 {
			size.X, size.Y = size.Y, size.X
		}
	}
	sin, cos := math.Sincos((about0(d.skew).draw(random) + 90*float64(quarters)) * math.Pi / 180)
	tiltX, tiltY := about0(d.tilt).draw(random)/w, about0(d.tilt).draw(random)/h
	curl, shade := about0(d.curl).draw(random), d.shade*random.Float64()
	offX, offY := about0(d.margin/4).draw(random)*w, about0(d.margin/4).draw(random)*h
	dip, reach := 0.0, w/16
	if d.spread {
		dip = span{0.5, 1.2}.draw(random)
	}
	levels := make([]float32, size.X*size.Y)
	for i := range levels {
		x, y := float64(i%size.X-size.X/2)/zoom+offX, float64(i/size.X-size.Y/2)/zoom+offY
		x, y = cos*x+sin*y, cos*y-sin*x
		depth := 1 + tiltX*x + tiltY*y
		x, y = x/depth+w/2, y/depth+h/2
		y += curl * (x / w) * (x / w) * (x / w)
		level, light := d.desk, 1.0
		if d.spread { // the paper is foreshortened, farther from the lens and in shadow
			near := math.Exp(-math.Abs(x-w/2) / reach)
			x, y, light = x+math.Copysign(dip*reach/4*(1-near), x-w/2), h/2+(y-h/2)*(1+dip*0.025*near), 1-dip*0.7*near*near
		}
		if x >= 0 && y >= 0 && x < w-1 && y < h-1 {
			level = light * (ink + (paper-ink)*sample(sheet, x, y)/255)
		}
		levels[i] = float32(level * (1 - shade*(x*x/w/w+y/h)/2))
	}
	deviation := d.blur.draw(random)
	levels = blur(blur(levels, 1, deviation), size.X, deviation)
	taken, noise := image.NewGray(image.Rectangle{Max: size}), d.noise.draw(random)
	for i, level := range levels {
		taken.Pix[i] = uint8(max(0, min(255, float64(level)+noise*random.NormFloat64())))
	}
	var file bytes.Buffer
	if d.screen != nil {
		for i, level := range taken.Pix {
			if taken.Pix[i] = 0; level >= d.screen[i/size.X%4*4+i%size.X%4] {
				taken.Pix[i] = 255
			}
		}
		err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, taken)
		return file.Bytes(), "png", err
	}
	err = jpeg.Encode(&file, taken, &jpeg.Options{Quality: int(d.quality.draw(random))})
	return file.Bytes(), "jpg", err
}

// opened lays two pages side by side.
func opened(left, right *image.Gray) *image.Gray {
	both := image.NewGray(image.Rect(0, 0, 2*left.Rect.Dx(), left.Rect.Dy()))
	draw.Draw(both, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(both, right.Rect.Add(image.Pt(left.Rect.Dx(), 0)), right, image.Point{}, draw.Src)
	return both
}

func sample(sheet *image.Gray, x, y float64) float64 {
	at, fx, fy := int(y)*sheet.Stride+int(x), x-float64(int(x)), y-float64(int(y))
	across := func(at int) float64 { return (1-fx)*float64(sheet.Pix[at]) + fx*float64(sheet.Pix[at+1]) }
	return (1-fy)*across(at) + fy*across(at+sheet.Stride)
}

// blur is a Gaussian blur along the axis on which pixels are that far apart in memory.
func blur(levels []float32, stride int, deviation float64) []float32 {
	blurred, reach := make([]float32, len(levels)), int(3*deviation)+1
	weight := func(k int) float64 { return math.Exp(-float64(k*k) / (2 * deviation * deviation)) }
	total := 0.0
	for k := -reach; k <= reach; k++ {
		total += weight(k)
	}
	for k := -reach; k <= reach; k++ {
		from, to := levels[max(0, k*stride):], blurred[max(0, -k*stride):]
		blas32.Implementation().Saxpy(min(len(from), len(to)), float32(weight(k)/total), from, 1, to, 1)
	}
	return blurred
}
