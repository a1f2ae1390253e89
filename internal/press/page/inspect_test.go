package page

import (
	"math"
	"strings"
	"testing"

	"almanac/internal/press/face"
)

func TestInspect(t *testing.T) {
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	run := func(x, y float64, text string) Run {
		return Run{X: x, Y: y, Text: text, Face: family.Regular, Size: 10}
	}
	for _, c := range []struct {
		second Run
		want   string
	}{
		{run(40, 20, "beside"), ""},
		{run(10, 31, "below"), ""},
		{run(25, 24, "across"), "overlaps"},
		{run(90, 50, "too far right"), "leaves the type area"},
		{run(10, 3, "too high"), "leaves the type area"},
		{run(math.NaN(), 50, "nowhere"), "leaves the type area"},
		{run(10, 50, "♃"), "lacks a glyph"},
	} {
		doc := Document{Pages: []*Page{{Area: Rect{W: 100, H: 100}, Runs: []Run{run(10, 20, "12345"), c.second}}}}
		if err := doc.Inspect(); (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.second.Text, err, c.want)
		}
	}
}

func TestPaperSize(t *testing.T) {
	if w, h, err := PaperSize("letter"); err != nil || math.Abs(w-8.5*72) > 1e-9 || math.Abs(h-11*72) > 1e-9 {
		t.Errorf("letter is %v by %v points (%v), want 8.5 by 11 inches", w, h, err)
	}
	for _, paper := range []string{"a9", "170x240", "170mm", "10x240mm", "NaNx240mm", "170x5000mm"} {
		if _, _, err := PaperSize(paper); err == nil {
			t.Errorf("%q was taken", paper)
		}
	}
}
