package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"math"
	"os"
	"path/filepath"
	"testing"
)

func waves(width, height int) []byte {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		x, y := i%width, i/width
		picture.Set(x, y, color.RGBA{uint8(128 + 100*math.Sin(float64(x+2*y)/30)), uint8(x*y%31 + y%200), uint8(x), 255})
	}
	var out bytes.Buffer
	_ = jpeg.Encode(&out, picture, &jpeg.Options{Quality: 95})
	return out.Bytes()
}

// samples are JPEGs of our own encoder's, and those that libjpeg wrote in other ways.
func samples(t testing.TB) map[string][]byte {
	all := map[string][]byte{"Go's": waves(203, 117)}
	paths, _ := filepath.Glob("testdata/blocks-*.jpg")
	for _, path := range paths {
		all[path], _ = os.ReadFile(path)
	}
	if len(all) != 5 {
		t.Fatalf("there are %d samples", len(all))
	}
	return all
}

func TestBlocksHaveTheMeansOfTheirPixels(t *testing.T) {
	for name, data := range samples(t) {
		decoded, err := jpeg.Decode(bytes.NewReader(data))
		means := blockMeans(data)
		if err != nil || means == nil {
			t.Fatalf("%s cannot be read: %v", name, err)
		}
		blocks := decoded.Bounds().Size().Div(8)
		want := Shrink(greyOf(decoded).SubImage(image.Rectangle{Max: blocks.Mul(8)}).(*image.Gray), blocks)
		for i, grey := range want.Pix {
			if got := means.GrayAt(2*(i%blocks.X), 2*(i/blocks.X)).Y; math.Abs(float64(got)-float64(grey)) > 3 {
				t.Fatalf("%s: block %d is %d, want %d", name, i, got, grey)
			}
		}
	}
}

func TestAThumbnailIsUpright(t *testing.T) {
	stored := &image.Gray{Pix: []byte("abcdef"), Stride: 3, Rect: image.Rect(0, 0, 3, 2)}
	for o, want := range map[Orientation]string{1: "abcdef", 2: "cbafed", 3: "fedcba", 6: "daebfc", 8: "cfbead"} {
		if got := string(o.undo(stored).Pix); got != want {
			t.Errorf("orientation %d gives %s, want %s", o, got, want)
		}
	}
}

func FuzzThumbnail(f *testing.F) {
	for _, data := range samples(f) {
		f.Add(data)
		f.Add(data[:len(data)/2])
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if h, err := Inspect("", data); err != nil || h.Width*h.Height > 1e6 {
			return
		}
		if small := Thumbnail(data, image.Pt(8, 8)); small != nil {
			if h, err := Inspect("", small); err != nil || max(h.Width, h.Height) > 8 {
				t.Errorf("got %+v, %v", h, err)
			}
		}
	})
}

func BenchmarkThumbnail(b *testing.B) {
	data := waves(4000, 3000)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		Thumbnail(data, image.Pt(240, 180))
	}
}
