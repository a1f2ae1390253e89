package pagetest

import (
	"strings"
	"testing"

	"almanac/internal/press/page"
)

func TestDiffForgivesOnlyRounding(t *testing.T) {
	const golden = "path 0.0,12.3\ntext 50.7 10.0–20.0\"1.25\"sun[2026-03-01].date\n"
	for _, c := range []struct {
		from, to string
		same     bool
	}{
		{"12.3", "12.4", true}, {"0.0,", "-0.0,", true},
		{"12.3", "12.5", false}, {"12.3", "NaN", false}, {"1.25", "1.26", false}, {"03-01", "03-02", false}, {".date", ".ut", false},
		{"path 0.0,12.3\n", "", false}, {"path 0.0,12.3\n", "path 0.0,12.3\npath 0.0,12.3\n", false},
	} {
		if diff := difference(golden, strings.Replace(golden, c.from, c.to, 1)); (diff == "") != c.same {
			t.Errorf("with %q for %q the diff is %q", c.to, c.from, diff)
		}
	}
}

func TestDiffIsShort(t *testing.T) {
	const want = "- a\n- b\n- c\n- and 2 more\n+ z\n"
	if got := difference("same\na\nb\nc\nd\ne\n", "same\nz\n"); got != want {
		t.Errorf("the diff is %q, want %q", got, want)
	}
}

// Each drawing keeps its box when it is moved so, and the Z keeps its centre as well.
func TestDescriptionShowsMirroringAndTurning(t *testing.T) {
	ell := []page.Point{{X: 0, Y: 0}, {X: 0, Y: 50}, {X: 0, Y: 100}, {X: 50, Y: 100}, {X: 100, Y: 100}}
	zed := []page.Point{{X: 0, Y: 0}, {X: 100, Y: 0}, {X: 50, Y: 50}, {X: 0, Y: 100}, {X: 100, Y: 100}}
	describe := func(points []page.Point, scaleX, scaleY float64) string {
		var line page.Line
		for _, p := range points {
			line.Points = append(line.Points, page.Point{X: 50 + scaleX*(p.X-50), Y: 50 + scaleY*(p.Y-50)})
		}
		return describe(&page.Document{}, &page.Page{Paths: []page.Path{{Lines: []page.Line{line}, Width: 1}}})
	}
	if difference(describe(zed, 1, 1), describe(zed, -1, 1)) == "" {
		t.Error("a mirrored Z is described as the same")
	}
	if difference(describe(ell, 1, 1), describe(ell, -1, -1)) == "" {
		t.Error("a turned L is described as the same")
	}
}

func TestTintAtFollowsOrderHolesAndClips(t *testing.T) {
	centre, leftHalf := page.Point{}, page.Rect{X: -20, Y: -20, W: 20, H: 40}.Outline()
	p := &page.Page{Paths: []page.Path{
		{Lines: []page.Line{page.Circle(centre, 10), page.Circle(centre, 2)}, Filled: true, Fill: 0.3},
		{Lines: []page.Line{page.Circle(centre, 6)}, Filled: true, Fill: 0.8, Clip: &leftHalf},
	}}
	for at, want := range map[page.Point]page.Tint{{X: 1}: page.Paper, {X: 4}: 0.3, {X: -4}: 0.8, {X: 7.5, Y: 7.5}: page.Paper} {
		if got := TintAt(p, at); got != want {
			t.Errorf("the tint at %v is %v, want %v", at, got, want)
		}
	}
}
