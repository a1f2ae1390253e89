package picture

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"slices"
	"strings"
	"testing"
)

// shot returns a JPEG of one colour, with that orientation in its Exif data.
func shot(t testing.TB, canvas draw.Image, ink color.Color, orientation byte) []byte {
	t.Helper()
	draw.Draw(canvas, canvas.Bounds(), image.NewUniform(ink), image.Point{}, draw.Src)
	var out bytes.Buffer
	if err := jpeg.Encode(&out, canvas, nil); err != nil {
		t.Fatal(err)
	}
	exif := "\xff\xe1\x00\x22Exif\x00\x00II*\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00" + string(orientation) + "\x00\x00\x00\x00\x00\x00\x00"
	return slices.Concat(out.Bytes()[:2], []byte(exif), out.Bytes()[2:])
}

var red = color.RGBA{R: 255, A: 255}

// Exif 2.3 defines each orientation by the sides on which the first row and the first column are seen.
func TestOrientations(t *testing.T) {
	side := func(m [6]float64, x, y float64) string {
		return map[[2]float64]string{{0.5, 1}: "top", {0.5, 0}: "bottom", {0, 0.5}: "left", {1, 0.5}: "right"}[[2]float64{m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]}]
	}
	for i, want := range []string{"top left", "top right", "bottom right", "bottom left", "left top", "right top", "right bottom", "left bottom"} {
		h, err := Inspect("a.jpg", shot(t, image.NewGray(image.Rect(0, 0, 40, 20)), red, byte(i+1)))
		if err != nil {
			t.Fatal(err)
		}
		m := h.Orientation.Matrix()
		if got := side(m, 0.5, 1) + " " + side(m, 0, 0.5); got != want || (h.Width < h.Height) != (i >= 4) {
			t.Errorf("orientation %d: %s, %d by %d; want %s", i+1, got, h.Width, h.Height, want)
		}
	}
}

func TestPlates(t *testing.T) {
	small := image.Rect(0, 0, 300, 200)
	grey, coloured := shot(t, image.NewGray(small), red, 6), shot(t, image.NewRGBA(small), red, 1)
	for _, c := range []struct {
		name         string
		data         []byte
		width        float64
		colour, kept bool
		doubt        string
	}{
		{"grey", grey, 72, false, true, "[]"},
		{"coarse", grey, 73, false, true, "at 197 dots an inch"},
		{"in colour", coloured, 72, true, true, "[]"},
		{"made grey", coloured, 72, false, false, "is printed in grey"},
		{"grey, saved as colour", shot(t, image.NewRGBA(small), color.Gray{Y: 90}, 1), 72, false, false, "[]"},
	} {
		p, err := Prepare("a.jpg", c.data, c.width, c.colour)
		if err != nil {
			t.Fatal(err)
		}
		if bytes.Equal(p.Data, c.data) != c.kept || p.RGB != c.colour || !strings.Contains(fmt.Sprint(p.Doubts), c.doubt) {
			t.Errorf("%s: %d bytes of %d, RGB %v, doubts %v", c.name, len(p.Data), len(c.data), p.RGB, p.Doubts)
		}
	}
	if _, err := Prepare("a.jpg", grey[:len(grey)-40], 72, false); err == nil {
		t.Error("a JPEG that is cut short is accepted")
	}
}

func TestAPhotographMadeGreyIsReduced(t *testing.T) {
	p, err := Prepare("a.jpg", shot(t, image.NewRGBA(image.Rect(0, 0, 2000, 1000)), red, 1), 144, false)
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := jpeg.Decode(bytes.NewReader(p.Data))
	if err != nil {
		t.Fatal(err)
	}
	// Red's luma is 0.299 (ITU-R BT.601), or 76.
	if y := decoded.(*image.Gray).GrayAt(599, 299).Y; p.Width != 600 || p.Height != 300 || y < 75 || y > 77 {
		t.Errorf("%d by %d, of luma %d", p.Width, p.Height, y)
	}
}

func TestThePaperShowsThrough(t *testing.T) {
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewNRGBA(image.Rect(0, 0, 1, 1))); err != nil {
		t.Fatal(err)
	}
	for colour, want := range map[bool]string{false: "\xff", true: "\xff\xff\xff"} {
		if p, err := Prepare("a.png", data.Bytes(), 1, colour); err != nil || string(p.Data) != want {
			t.Errorf("colour %v: %+v, %v", colour, p, err)
		}
	}
}

func FuzzOrientation(f *testing.F) {
	f.Add(shot(f, image.NewGray(image.Rect(0, 0, 1, 1)), red, 6))
	f.Add([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\x08eXIfMM\x00*\xff\xff\xff\xffcrc."))
	f.Fuzz(func(t *testing.T, data []byte) {
		if o := OrientationOf(data); o < 1 || o > 8 {
			t.Errorf("orientation %d", o)
		}
	})
}

func FuzzPrepare(f *testing.F) {
	var small bytes.Buffer
	if err := png.Encode(&small, image.NewNRGBA(image.Rect(0, 0, 3, 2))); err != nil {
		f.Fatal(err)
	}
	f.Add(small.Bytes(), false)
	f.Add(shot(f, image.NewRGBA(image.Rect(0, 0, 9, 5)), red, 6), false)
	f.Add(shot(f, image.NewGray(image.Rect(0, 0, 9, 5)), red, 1), true)
	f.Fuzz(func(t *testing.T, data []byte, colour bool) {
		if h, err := Inspect("a", data); err != nil || h.Width*h.Height > 1<<16 { // larger ones are only slower
			return
		}
		if p, err := Prepare("a", data, 1, colour); err == nil && (p.Width < 1 || p.Height < 1 || len(p.Data) == 0) {
			t.Errorf("a plate of %d by %d, in %d bytes", p.Width, p.Height, len(p.Data))
		}
	})
}
