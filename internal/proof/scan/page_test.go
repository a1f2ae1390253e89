package scan_test

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/draw"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/render"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

// modest is a resolution that keeps these tests quick.
const modest = 200

// warped returns a picture of that size. from says where each pixel lies in the source, and how brightly it is lit.
func warped(source *image.Gray, size image.Point, from func(x, y float64) (u, v, light float64)) *image.Gray {
	const desk = 70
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

func check(t *testing.T, picture image.Image) *proof.Report {
	t.Helper()
	return must(reader(t).Check(t.Context(), "x", sheets{picture}, func() {}))
}

func TestASpreadIsTwoPagesAndAStripIsNone(t *testing.T) {
	t.Parallel()
	left, right := printed(t, longitudes().Pages[2], modest), printed(t, longitudes().Pages[3], modest)
	size := left.Rect.Size()
	flat := paper(image.Rect(0, 0, 2*size.X, size.Y))
	draw.Draw(flat, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(flat, right.Rect.Add(image.Pt(size.X, 0)), right, image.Point{}, draw.Src)
	spine, middle := float64(size.X), float64(size.Y)/2
	open := warped(flat, flat.Rect.Size(), func(x, y float64) (u, v, light float64) {
		near := math.Exp(-math.Abs(x-spine) / modest)
		return x + math.Copysign(45*(1-near), x-spine), middle + (y-middle)*(1+0.025*near), 1 - 0.7*near*near
	})
	for width, want := range map[int][]int{2 * size.X: {3, 4}, size.X + size.X/4: {3}} {
		if report := check(t, open.SubImage(image.Rect(0, 0, width, size.Y))); !slices.Equal(report.Seen, want) || !report.Clean() {
			t.Errorf("saw the pages %v, want %v; found %v and %v", report.Seen, want, report.Faults, report.Unreadable)
		}
	}
}

func TestATitlePageIsKnownOnADeskFromASlant(t *testing.T) {
	t.Parallel()
	last := len(longitudes().Pages)
	title := printed(t, longitudes().Pages[last-1], modest)
	w, h := float64(title.Rect.Dx()), float64(title.Rect.Dy())
	report := check(t, warped(title, image.Pt(int(1.4*w), int(1.3*h)), func(x, y float64) (u, v, light float64) {
		x, y = x-0.7*w, y-0.55*h
		depth := 1 + 0.35*y/h
		return w/2 + (x+0.05*y)/depth, h/2 + y/depth, 0.8 - 0.1*x/w
	}))
	if !slices.Equal(report.Seen, []int{last}) || !report.Clean() {
		t.Errorf("saw the pages %v; found %v and %v", report.Seen, report.Faults, report.Unreadable)
	}
}

func TestWordsAndRulesAreChecked(t *testing.T) {
	t.Parallel()
	p := *longitudes().Pages[0]
	p.Runs = slices.Clone(p.Runs)
	for _, change := range [][2]string{{"JANEIRO", "JUNEIRO"}, {"Longitude", "Latitude"}} {
		run := &p.Runs[slices.IndexFunc(p.Runs, func(run page.Run) bool { return strings.Contains(run.Text, change[0]) })]
		run.Text = strings.Replace(run.Text, change[0], change[1], 1)
	}
	stroke := page.Rect{X: p.Area.X + 150, Y: p.Area.Bottom() - 5, W: 60, H: 1}
	p.Paths = append(slices.Clone(p.Paths), page.Path{Lines: []page.Line{stroke.Outline()}, Filled: true, Fill: page.Black})
	picture := printed(t, &p, 300)
	gap := page.Rect{X: p.Area.X - 2, Y: 300, W: 6, H: 50} // in the table's frame
	dots := func(points float64) int { return int(points * 300 / 72) }
	draw.Draw(picture, image.Rect(dots(gap.X), dots(gap.Y), dots(gap.Right()), dots(gap.Bottom())), image.White, image.Point{}, draw.Src)

	report := check(t, scanned(picture, 0.7))
	var got []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		got = append(got, strings.TrimSpace(fmt.Sprint(f.Kind, " ", f.Printed, " ", f.Correct)))
		if place, ok := map[proof.Kind]page.Rect{proof.MissingInk: gap, proof.AddedInk: stroke}[f.Kind]; ok && math.Hypot(f.Box.X-place.X, f.Box.Y-place.Y) > 5 {
			t.Errorf("%s is placed at %v, want %v", f.Kind, f.Box, place)
		}
	}
	if want := []string{"wrong JUNEIRO JANEIRO", "wrong Latitude Longitude", "missing_ink", "added_ink"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPoorPictureInventsNothing(t *testing.T) {
	t.Parallel()
	sound := printed(t, longitudes().Pages[0], 300)
	dithered, faded := paper(sound.Rect), paper(sound.Rect)
	screen := [16]float64{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5}
	for i, level := range sound.Pix {
		x, y := i%sound.Stride, i/sound.Stride
		if 0.92*float64(level) < 16*screen[y%4*4+x%4]+8 {
			dithered.Pix[i] = 0
		}
		strength := 1.0
		if share := float64(y) / float64(sound.Rect.Dy()); 0.35 < share && share < 0.6 { // as when the toner runs out
			strength = 0.12
		}
		faded.Pix[i] = 255 - uint8(strength*float64(255-level))
	}
	if report := check(t, dithered); !report.Clean() {
		t.Errorf("the dithered page has %v and %v", report.Faults, report.Unreadable)
	}
	if report := check(t, faded); len(report.Faults) > 0 || len(report.Unreadable) != 1 || report.Checked > 0 {
		t.Errorf("the faded page has %v, %d doubts and %d figures checked", report.Faults, len(report.Unreadable), report.Checked)
	}
}

func TestPicturesAndDiscsAreChecked(t *testing.T) {
	t.Parallel()
	ocr, err := tesseract.Find()
	if err != nil {
		t.Skip(err)
	}
	doc := *longitudes()
	plain := doc.Pages[len(doc.Pages)-1]
	adorned := func(waves float64, discs ...page.Line) *page.Page {
		picture, p := image.NewGray(image.Rect(0, 0, 64, 64)), *plain
		for i := range picture.Pix {
			picture.Pix[i] = uint8(128 + 100*math.Sin(waves*float64(i%64)/10)*math.Cos(float64(i/64)/9))
		}
		var data bytes.Buffer
		must(0, png.Encode(&data, picture))
		p.Images = []page.Image{{Box: page.Rect{X: p.Area.X + 5, Y: 340, W: 90, H: 90}, Data: data.Bytes()}}
		if p.Paths = slices.Clone(p.Paths); discs != nil {
			p.Paths = append(p.Paths, page.Path{Lines: discs, Filled: true, Fill: 0.8})
		}
		return &p
	}
	doc.Pages = []*page.Page{adorned(1, page.Circle(page.Point{X: plain.Area.Right() - 40, Y: 380}, 18))}
	r := scan.NewReader(&doc, scan.Drawings{Book: render.NewBook(&doc), Known: func(int) bool { return true }}, ocr)
	report := must(r.Check(t.Context(), "x", sheets{printed(t, doc.Pages[0], modest), printed(t, adorned(3), modest)}, func() {}))
	var got []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		got = append(got, fmt.Sprint(f.Sheet, " ", f.Kind))
	}
	if want := []string{"2 missing_ink", "2 wrong"}; !slices.Equal(got, want) {
		t.Errorf("got %v and %v, want %q", report.Faults, report.Unreadable, want)
	}
}
