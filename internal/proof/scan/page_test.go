package scan_test

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/draw"

	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

func TestWrongIsKeptApartFromUnreadable(t *testing.T) {
	t.Parallel()
	const june = 5
	doc := longitudes()
	r, p := readerOf(t, doc), retyped(doc.Pages[june])
	cells := longitudesOn(p)
	misprinted, lost, blotted := cells[3], cells[20], cells[41]
	run := &p.Runs[misprinted.End-1]
	last := len(run.Text) - 1
	run.Text = run.Text[:last] + string('0'+(run.Text[last]-'0'+5)%10)
	for i := lost.First; i < lost.End; i++ {
		p.Runs[i].Text = ""
	}
	corner := page.Rect{W: 20, H: 20}.Outline() // a drawing hides nothing beyond its clip
	p.Paths = append(p.Paths, page.Path{Lines: []page.Line{{Points: []page.Point{{}, {X: 900, Y: 900}}}}, Width: 1, Clip: &corner})
	picture, under := printed(t, doc, p, modest), p.Runs[blotted.End-1]
	draw.Draw(picture, pixelsOf(page.Rect{X: under.X, Y: under.Y - 0.8*under.Size, W: under.Size, H: 0.9 * under.Size}), image.Black, image.Point{}, draw.Src)

	kept, done := 0, 0
	r.Keep = func(straightened *page.Page, faults []proof.Fault) { kept += len(straightened.Images) * len(faults) }
	report := must(r.Check(t.Context(), "x", sheets{paper(image.Rect(0, 0, 600, 800)), scanned(picture, 181.7)}, func() { done++ }))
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

func TestWordsRulesAndTintsAreChecked(t *testing.T) {
	t.Parallel()
	doc := longitudes()
	p := retyped(doc.Pages[0], "JANEIRO", "JUNEIRO", "Longitude", "Latitude", "horizontal", "horizotnal")
	places := []page.Rect{
		{X: p.Area.X - 2, Y: 200, W: 3.2, H: 20},                 // a gap in the outer rule of the table's double frame
		{X: p.Area.X + 150, Y: p.Area.Bottom() - 5, W: 60, H: 1}, // a stroke
		{X: p.Area.X + 60, Y: 280, W: 120, H: 14},                // a stem of a watermark's letter
	}
	paint(p, places[0], page.Paper)
	paint(p, places[1], page.Black)
	paint(p, places[2], 0.15)
	p.Paths = slices.Insert(p.Paths[:len(p.Paths)-1], 0, p.Paths[len(p.Paths)-1]) // which lies under the rules
	report := check(t, doc, scanned(printed(t, doc, p, modest), 0.7))
	expect(t, report, []int{1}, "wrong JUNEIRO JANEIRO", "wrong Latitude Longitude", "wrong horizotnal horizontal", "missing_ink", "added_ink", "added_ink")
	for i, f := range report.Faults[max(0, len(report.Faults)-len(places)):] {
		if math.Hypot(f.Box.X-places[i].X, f.Box.Y-places[i].Y) > 5 {
			t.Errorf("%s is placed at %v, want %v", f.Kind, f.Box, places[i])
		}
	}
}

func TestAPoorPictureInventsNothing(t *testing.T) {
	t.Parallel()
	doc := longitudes()
	sound := printed(t, doc, doc.Pages[0], 300)
	dithered := paper(sound.Rect)
	screen := [16]float64{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5}
	for i, level := range sound.Pix {
		if 0.92*float64(level) < 16*screen[i/sound.Stride%4*4+i%sound.Stride%4]+8 {
			dithered.Pix[i] = 0
		}
	}
	expect(t, check(t, doc, dithered), []int{1})

	faded := func(from, to, strength float64) image.Image { // as when the toner runs out
		picture := printed(t, doc, doc.Pages[0], modest)
		for i := int(from * float64(len(picture.Pix))); i < int(to*float64(len(picture.Pix))); i++ {
			picture.Pix[i] = 255 - uint8(strength*float64(255-picture.Pix[i]))
		}
		return scanned(picture, 0.5)
	}
	report := check(t, doc, faded(0.35, 0.6, 0.12), faded(0.5, 1, 0.02))
	if expect(t, report, []int{1, 1}, "unreadable", "unreadable"); report.Checked > 0 {
		t.Errorf("%d figures were checked on faded pages", report.Checked)
	}
}

func TestPicturesAndDiscsAreChecked(t *testing.T) {
	t.Parallel()
	doc := *longitudes()
	plain := doc.Pages[len(doc.Pages)-1]
	adorned := func(waves float64, discs ...page.Line) *page.Page {
		picture, p := image.NewGray(image.Rect(0, 0, 64, 64)), retyped(plain)
		for i := range picture.Pix {
			picture.Pix[i] = uint8(128 + 100*math.Sin(waves*float64(i%64)/10)*math.Cos(float64(i/64)/9))
		}
		var data bytes.Buffer
		must(0, png.Encode(&data, picture))
		p.Images = []page.Image{{Box: page.Rect{X: p.Area.X + 5, Y: 250, W: 64, H: 64}, Data: data.Bytes()}}
		if discs != nil {
			p.Paths = append(p.Paths, page.Path{Lines: discs, Filled: true, Fill: 0.8})
		}
		return p
	}
	doc.Pages = []*page.Page{adorned(1, page.Circle(page.Point{X: plain.Area.Right() - 30, Y: 280}, 15))}
	report := check(t, &doc, printed(t, &doc, doc.Pages[0], modest), printed(t, &doc, adorned(3), modest))
	if expect(t, report, []int{1, 1}, "missing_ink", "wrong"); report.Faults[0].Sheet != 2 {
		t.Errorf("got %v", report.Faults)
	}
}

// The font is that of Debian's fonts-ebgaramond.
func TestABookInTheEditorsFontAndItsNightChart(t *testing.T) {
	t.Parallel()
	data, err := os.ReadFile(filepath.Join(cmp.Or(os.Getenv("XDG_DATA_HOME"), "/usr/share"), "fonts/opentype/ebgaramond/EBGaramond12-Regular.otf"))
	if err != nil {
		t.Skip(err)
	}
	doc := composed(book.Settings{Template: book.Source{Name: "firenze.yaml"}, Paper: "a5", Font: &book.Font{Regular: &book.Asset{Name: "Garamond", Data: data}}})
	prints := func(text string) int {
		return slices.IndexFunc(doc.Pages, func(p *page.Page) bool {
			return slices.ContainsFunc(p.Runs, func(run page.Run) bool { return strings.Contains(run.Text, text) })
		})
	}
	table, chart := prints("JANEIRO"), prints("AS NOITES")
	p := retyped(doc.Pages[table])
	cell := p.Cells[slices.IndexFunc(p.Cells, func(c page.Cell) bool { return c.End == c.First+1 && p.Runs[c.First].Text == "13" })]
	p.Runs[cell.First].Text = "18"
	report := check(t, doc, printed(t, doc, p, modest), scanned(printed(t, doc, doc.Pages[chart], modest), -1))
	expect(t, report, []int{table + 1, chart + 1}, "wrong_digit 18 13")
}
