package scan_test

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/render"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// longitudes is a book of twelve pages that look alike: those of the Moon's longitude. The title page comes last.
var longitudes = sync.OnceValue(func() *page.Document {
	e := must(compute.Edition(context.Background(), edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}}))
	doc := must(compose.Book(e, book.Settings{}))
	title := doc.Pages[0]
	doc.Bookmarks, doc.Pages = nil, slices.DeleteFunc(doc.Pages, func(p *page.Page) bool { return p != title && len(longitudesOn(p)) < 56 })
	doc.Pages = append(doc.Pages[1:], title)
	return doc
})

func longitudesOn(p *page.Page) []page.Cell {
	return slices.DeleteFunc(slices.Clone(p.Cells), func(c page.Cell) bool { return c.Table.ID != "moon" || c.Address().Column != "longitude" })
}

type sheets []image.Image

func (s sheets) Sheets() int                        { return len(s) }
func (s sheets) Picture(i int) (image.Image, error) { return s[i], nil }

// printed has poppler rasterise a page.
func printed(t *testing.T, p *page.Page, dotsPerInch int) *image.Gray {
	t.Helper()
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip(err)
	}
	doc := *longitudes()
	doc.Pages = []*page.Page{p}
	var file bytes.Buffer
	must(0, pdf.Write(&file, &doc, pdf.Options{}))
	command := exec.Command("pdftoppm", "-png", "-r", fmt.Sprint(dotsPerInch), "-")
	command.Stdin = &file
	colour := must(png.Decode(bytes.NewReader(must(command.Output()))))
	grey := image.NewGray(colour.Bounds())
	draw.Draw(grey, grey.Rect, colour, image.Point{}, draw.Src)
	return grey
}

func paper(size image.Rectangle) *image.Gray {
	return &image.Gray{Pix: bytes.Repeat([]byte{255}, size.Dx()*size.Dy()), Stride: size.Dx(), Rect: size}
}

// scanned turns a picture about its centre, and adds noise.
func scanned(picture *image.Gray, degrees float64) *image.Gray {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	x, y := float64(picture.Rect.Dx())/2, float64(picture.Rect.Dy())/2
	turned := paper(picture.Rect)
	draw.ApproxBiLinear.Transform(turned, f64.Aff3{cos, -sin, x - cos*x + sin*y, sin, cos, y - sin*x - cos*y}, picture, picture.Rect, draw.Src, nil)
	random := rand.New(rand.NewPCG(1, 2))
	for i, level := range turned.Pix {
		turned.Pix[i] = uint8(0.85*float64(level)) + uint8(random.IntN(30))
	}
	return turned
}

func reader(t *testing.T) *scan.Reader {
	t.Helper()
	ocr, err := tesseract.Find()
	if err != nil {
		t.Skip(err)
	}
	return scan.NewReader(longitudes(), scan.Drawings{Book: render.NewBook(longitudes()), Known: func(int) bool { return true }}, ocr)
}

func TestWrongIsKeptApartFromUnreadable(t *testing.T) {
	const june, dotsPerInch = 5, 300
	r, p := reader(t), *longitudes().Pages[june]
	p.Runs = slices.Clone(p.Runs)
	cells := longitudesOn(&p)
	misprinted, lost, blotted := cells[3], cells[20], cells[41]
	run := &p.Runs[misprinted.End-1]
	last := len(run.Text) - 1
	run.Text = run.Text[:last] + string('0'+(run.Text[last]-'0'+5)%10)
	for i := lost.First; i < lost.End; i++ {
		p.Runs[i].Text = ""
	}
	corner := page.Rect{W: 20, H: 20}.Outline() // a drawing hides nothing beyond its clip
	p.Paths = append(slices.Clone(p.Paths), page.Path{Lines: []page.Line{{Points: []page.Point{{}, {X: 900, Y: 900}}}}, Width: 1, Clip: &corner})
	picture := printed(t, &p, dotsPerInch)
	blot := image.Pt(int(p.Runs[blotted.End-1].X*dotsPerInch/72), int(p.Runs[blotted.End-1].Y*dotsPerInch/72))
	draw.Draw(picture, image.Rect(0, -32, 45, 4).Add(blot), image.Black, image.Point{}, draw.Src)

	kept, done := 0, 0
	r.Keep = func(straightened *page.Page, faults []proof.Fault) { kept += len(straightened.Images) * len(faults) }
	report := must(r.Check(t.Context(), "x", sheets{paper(picture.Rect), scanned(picture, 181.7)}, func() { done++ }))
	var got []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		got = append(got, fmt.Sprint(f.Sheet, f.Index, f.Address, f.Kind))
	}
	want := []string{
		fmt.Sprint(2, june+1, misprinted.Address(), proof.WrongDigit),
		fmt.Sprint(2, june+1, lost.Address(), proof.Missing),
		fmt.Sprint(2, june+1, blotted.Address(), proof.Unreadable),
	}
	if !slices.Equal(got, want) || !strings.HasSuffix(report.Faults[0].Printed, run.Text) {
		t.Errorf("got %v and %v, want %v", report.Faults, report.Unreadable, want)
	}
	if report.Checked < 8*30-1 || kept != 3 || done != 2 || !slices.Contains(report.NotChecked, "blank sheets") {
		t.Errorf("checked %d, kept %d, did %d, and left %q", report.Checked, kept, done, report.NotChecked)
	}
}

func TestAPageOfAnotherBookOrTooCoarseIsRefused(t *testing.T) {
	others := *longitudes()
	others.Pages = others.Pages[1:]
	for want, picture := range map[string]image.Image{
		"x: the picture shows no page of this edition of 2027": printed(t, longitudes().Pages[0], 150),
		"x: the picture has about 100 dots an inch":            printed(t, others.Pages[0], 100),
	} {
		if _, err := scan.NewReader(&others, scan.Drawings{}, nil).Check(t.Context(), "x", sheets{picture}, func() {}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAPictureOfNothingIsRefused(t *testing.T) {
	r, small := scan.NewReader(longitudes(), scan.Drawings{}, nil), image.Rect(0, 0, 600, 800)
	for name, picture := range map[string]image.Image{
		"white": paper(small), "black": image.NewGray(small), "transparent": image.NewNRGBA(small), "noise": scanned(paper(small), 0),
		"a dot": paper(image.Rect(0, 0, 1, 1)), "a thread": paper(image.Rect(0, 0, 5000, 1)),
	} {
		if _, err := r.Check(t.Context(), name, sheets{picture}, func() {}); err == nil || !strings.HasPrefix(err.Error(), name+": the picture is blank") {
			t.Errorf("%s gives %v", name, err)
		}
	}
}
