package scan_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/press/template"
	"almanac/internal/proof"
	"almanac/internal/proof/render"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

// modest is a resolution that keeps these tests quick, in dots an inch.
const modest = 220

func dots(points float64) int { return int(points * modest / 72) }

func pixelsOf(r page.Rect) image.Rectangle {
	return image.Rect(dots(r.X), dots(r.Y), dots(r.Right()), dots(r.Bottom()))
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func composed(settings book.Settings) *page.Document {
	spec := edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}, Tables: must(template.Load(settings)).Reads().OnRequest()}
	doc := must(compose.Book(must(compute.Edition(context.Background(), spec)), settings))
	doc.Bookmarks = nil
	return doc
}

// longitudes is a book of twelve pages that look alike: those of the Moon's longitude. The title page comes last.
var longitudes = sync.OnceValue(func() *page.Document {
	doc := composed(book.Settings{Paper: "a5"})
	title := doc.Pages[0]
	doc.Pages = append(slices.DeleteFunc(doc.Pages, func(p *page.Page) bool { return len(longitudesOn(p)) < 56 }), title)
	return doc
})

func longitudesOn(p *page.Page) []page.Cell {
	return slices.DeleteFunc(slices.Clone(p.Cells), func(c page.Cell) bool { return c.Table.ID != "moon" || c.Address().Column != "longitude" })
}

// retyped returns a copy of a page with the first of each pair of texts changed to the second, once.
func retyped(p *page.Page, pairs ...string) *page.Page {
	copied := *p
	copied.Runs, copied.Paths = slices.Clone(p.Runs), slices.Clone(p.Paths)
	for pair := range slices.Chunk(pairs, 2) {
		run := &copied.Runs[slices.IndexFunc(copied.Runs, func(run page.Run) bool { return strings.Contains(run.Text, pair[0]) })]
		run.Text = strings.Replace(run.Text, pair[0], pair[1], 1)
	}
	return &copied
}

func paint(p *page.Page, r page.Rect, tint page.Tint) {
	p.Paths = append(p.Paths, page.Path{Lines: []page.Line{r.Outline()}, Filled: true, Fill: tint})
}

// sheets are a file's pictures. One that is nil is damaged.
type sheets []image.Image

func (s sheets) Sheets() int { return len(s) }

func (s sheets) Picture(i int) (image.Image, error) {
	if s[i] == nil {
		return nil, errors.New("it is damaged")
	}
	return s[i], nil
}

// printed has poppler rasterise a page of a book.
func printed(t *testing.T, of *page.Document, p *page.Page, dotsPerInch int) *image.Gray {
	t.Helper()
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip(err)
	}
	doc := *of
	doc.Pages = []*page.Page{{Area: p.Area, Images: p.Images, Paths: p.Paths, Runs: p.Runs}}
	var file bytes.Buffer
	must(0, pdf.Write(&file, &doc, pdf.Options{}))
	command := exec.Command("pdftoppm", "-gray", "-r", fmt.Sprint(dotsPerInch), "-")
	command.Stdin = &file
	graymap := must(command.Output())
	var w, h int
	must(fmt.Sscanf(string(graymap[:20]), "P5\n%d %d", &w, &h))
	return &image.Gray{Pix: graymap[len(graymap)-w*h:], Stride: w, Rect: image.Rect(0, 0, w, h)}
}

func paper(size image.Rectangle) *image.Gray {
	return &image.Gray{Pix: bytes.Repeat([]byte{255}, size.Dx()*size.Dy()), Stride: size.Dx(), Rect: size}
}

// warped returns a picture of that size. from says where each pixel lies in the source, and how brightly it is lit.
func warped(source *image.Gray, size image.Point, desk uint8, from func(x, y float64) (u, v, light float64)) *image.Gray {
	picture := image.NewGray(image.Rectangle{Max: size})
	for i := range picture.Pix {
		u, v, light := from(float64(i%size.X), float64(i/size.X))
		if picture.Pix[i] = desk; u >= 0 && v >= 0 && int(u) < source.Rect.Dx()-1 && int(v) < source.Rect.Dy()-1 {
			at, across, down := source.PixOffset(int(u), int(v)), u-math.Floor(u), v-math.Floor(v)
			row := func(at int) float64 { return (1-across)*float64(source.Pix[at]) + across*float64(source.Pix[at+1]) }
			picture.Pix[i] = uint8(light * ((1-down)*row(at) + down*row(at+source.Stride)))
		}
	}
	return picture
}

// scanned turns a picture about its centre, and adds noise.
func scanned(picture *image.Gray, degrees float64) *image.Gray {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	middleX, middleY := float64(picture.Rect.Dx())/2, float64(picture.Rect.Dy())/2
	turned := warped(picture, picture.Rect.Size(), 216, func(x, y float64) (u, v, light float64) {
		return middleX + cos*(x-middleX) + sin*(y-middleY), middleY - sin*(x-middleX) + cos*(y-middleY), 0.85
	})
	random := rand.New(rand.NewPCG(1, 2))
	for i := range turned.Pix {
		turned.Pix[i] += uint8(random.IntN(30))
	}
	return turned
}

// photographed shows a page on a desk, at a slant.
func photographed(picture *image.Gray) *image.Gray {
	w, h := float64(picture.Rect.Dx()), float64(picture.Rect.Dy())
	return warped(picture, image.Pt(int(1.4*w), int(1.3*h)), 70, func(x, y float64) (u, v, light float64) {
		x, y = x-0.7*w, y-0.55*h
		depth := 1 + 0.35*y/h
		return w/2 + (x+0.05*y)/depth, h/2 + y/depth, 0.8 - 0.1*x/w
	})
}

func readerOf(t *testing.T, doc *page.Document) *scan.Reader {
	t.Helper()
	ocr, err := tesseract.Find()
	if err != nil {
		t.Skip(err)
	}
	drawings := render.NewBook(doc)
	t.Cleanup(drawings.Close)
	return scan.NewReader(doc, scan.Drawings{Book: drawings, Known: func(int) bool { return true }}, ocr)
}

func check(t *testing.T, doc *page.Document, pictures ...image.Image) *proof.Report {
	t.Helper()
	return must(readerOf(t, doc).Check(t.Context(), "x", sheets(pictures), func() {}))
}

// expect holds a report to the pages that it should have seen, and to its faults as "kind printed correct".
func expect(t *testing.T, report *proof.Report, seen []int, faults ...string) {
	t.Helper()
	var got []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		got = append(got, strings.TrimSpace(fmt.Sprint(f.Kind, " ", f.Printed, " ", f.Correct)))
	}
	if !slices.Equal(report.Seen, seen) || !slices.Equal(got, faults) {
		t.Errorf("saw the pages %v, want %v; found %v and %v, want %q", report.Seen, seen, report.Faults, report.Unreadable, faults)
	}
}
