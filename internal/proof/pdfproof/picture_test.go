package pdfproof_test

import (
	"bytes"
	"image"
	"image/jpeg"
	"math"
	"testing"

	"almanac/edition"
	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/press/page/record"
)

// A shading gives the lightness of a photograph, from 0 to 1, over the unit square.
type shading func(x, y float64) float64

func clouds(x, y float64) float64 {
	return 0.45 + 0.25*math.Sin(9*x+4*y)*math.Cos(7*y) + 0.15*math.Copysign(1, x-0.37)
}

func photograph(of shading, pixels, quality int) []byte {
	picture := image.NewGray(image.Rect(0, 0, pixels, pixels))
	for i := range picture.Pix {
		picture.Pix[i] = uint8(255 * of((float64(i%pixels)+0.5)/float64(pixels), (float64(i/pixels)+0.5)/float64(pixels)))
	}
	var data bytes.Buffer
	must(0, jpeg.Encode(&data, picture, &jpeg.Options{Quality: quality}))
	return data.Bytes()
}

// illustrated has a picture among the text of its first page, and alone on its second. With no data it has neither.
func illustrated(data []byte) *page.Document {
	doc := booklet(3)
	doc.Family, doc.Pages[1] = must(face.Load(nil)), &page.Page{Label: "2"}
	if data != nil {
		doc.Pages[0].Images = []page.Image{{Box: page.Rect{X: 110, Y: 95, W: 90, H: 90}, Data: data}}
		doc.Pages[1].Images = []page.Image{{Box: page.Rect{X: 10, Y: 10, W: 150, H: 150}, Data: data}}
	}
	return doc
}

func TestAPictureIsHeldToItsThumbnail(t *testing.T) {
	t.Parallel()
	own, e := illustrated(photograph(clouds, 700, 90)), &edition.Edition{}
	for _, p := range own.Pages {
		if p.Cells != nil {
			e.Tables = append(e.Tables, p.Cells[0].Table)
		}
	}
	recorded := must(record.Read(bytes.Join(must((&record.Writer{Edition: e}).Write(own)), nil), e, own.Family))
	const both = "wrong 1; wrong 2"
	for name, c := range map[string]struct {
		picture []byte
		want    string
	}{
		"the same":                    {photograph(clouds, 700, 90), ""},
		"coarser and more compressed": {photograph(clouds, 150, 30), ""},
		"darker":                      {photograph(func(x, y float64) float64 { return math.Pow(clouds(x, y), 1.4) }, 300, 80), ""},
		"mirrored":                    {photograph(func(x, y float64) float64 { return clouds(1-x, y) }, 300, 80), both},
		"a negative":                  {photograph(func(x, y float64) float64 { return 1 - clouds(x, y) }, 300, 80), both},
		"retouched": {photograph(func(x, y float64) float64 {
			if math.Hypot(x-0.7, y-0.3) < 0.05 {
				return clouds(x, y) - 0.15
			}
			return clouds(x, y)
		}, 300, 80), both},
		"taken out": {nil, "missing_ink 1; missing_ink 2"},
	} {
		if got := kinds(check(written(illustrated(c.picture), pdf.Options{}), recorded)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestADimPictureIsToldFromAnother(t *testing.T) {
	t.Parallel()
	dim := func(of shading) *page.Document {
		return illustrated(photograph(func(x, y float64) float64 { return 0.2 + of(x, y)/5 }, 200, 90))
	}
	if got := kinds(check(written(dim(func(x, y float64) float64 { return clouds(y, x) }), pdf.Options{}), dim(clouds))); got != "wrong 1; wrong 2" {
		t.Errorf("got %q", got)
	}
}

func TestAPictureThatIsNotRecordedIsOnlySeenToBeThere(t *testing.T) {
	t.Parallel()
	data := photograph(clouds, 50, 80)
	unknown := illustrated(data)
	unknown.Pages[0].Images[0].Data, unknown.Pages[1].Images[0].Data = nil, nil
	if report := check(written(illustrated(data), pdf.Options{}), unknown); !report.Clean() || len(report.NotChecked) != 1 {
		t.Errorf("got %q; not checked: %q", kinds(report), report.NotChecked)
	}
	if got := kinds(check(written(illustrated(nil), pdf.Options{}), unknown)); got != "missing_ink 1; missing_ink 2" {
		t.Errorf("got %q", got)
	}
}
