package scan_test

import (
	"image"
	"math"
	"strings"
	"testing"

	"golang.org/x/image/draw"

	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/proof/scan"
)

func TestASpreadIsTwoPagesAndAStripIsNone(t *testing.T) {
	t.Parallel()
	doc := longitudes()
	left, right := printed(t, doc, doc.Pages[2], modest), printed(t, doc, doc.Pages[3], modest)
	size := left.Rect.Size()
	flat := paper(image.Rect(0, 0, 2*size.X, size.Y))
	draw.Draw(flat, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(flat, right.Rect.Add(image.Pt(size.X, 0)), right, image.Point{}, draw.Src)
	spine, middle := float64(size.X), float64(size.Y)/2
	open := warped(flat, flat.Rect.Size(), 70, func(x, y float64) (u, v, light float64) {
		near := math.Exp(-math.Abs(x-spine) / (0.7 * modest))
		return x + math.Copysign(35*(1-near), x-spine), middle + (y-middle)*(1+0.025*near), 1 - 0.7*near*near
	})
	expect(t, check(t, doc, open, open.SubImage(image.Rect(0, 0, size.X+size.X/4, size.Y))), []int{3, 4, 3})
}

func TestATitlePageIsKnownOnADeskFromASlant(t *testing.T) {
	t.Parallel()
	doc := longitudes()
	expect(t, check(t, doc, photographed(printed(t, doc, doc.Pages[len(doc.Pages)-1], modest))), []int{len(doc.Pages)})
}

func TestADailyPageIsToldFromItsHundredFellows(t *testing.T) {
	t.Parallel()
	const index = 201
	doc := composed(book.Settings{Template: book.Source{Name: "nautical.yaml"}})
	expect(t, check(t, doc, scanned(printed(t, doc, doc.Pages[index], modest), 1)), []int{index + 1})
}

func TestAPageIsToldFromItsTwinThoughThePictureBeforeIsDamaged(t *testing.T) {
	t.Parallel()
	doc := *longitudes()
	doc.Pages = []*page.Page{doc.Pages[0], retyped(doc.Pages[0], ",17", ",18")}
	report := check(t, &doc, nil, printed(t, &doc, doc.Pages[1], 150), printed(t, &doc, doc.Pages[0], 150))
	if expect(t, report, []int{2, 1}, "unreadable"); report.Unreadable[0].Sheet != 1 {
		t.Errorf("got %v", report.Unreadable)
	}
}

func TestAPageOfAnotherBookOrTooCoarseIsRefused(t *testing.T) {
	t.Parallel()
	others := *longitudes()
	others.Pages = others.Pages[1:3]
	for want, picture := range map[string]image.Image{
		"x: the picture shows no page of this edition of 2027": printed(t, &others, longitudes().Pages[0], 150),
		"x: the picture has about 100 dots an inch":            printed(t, &others, others.Pages[0], 100),
	} {
		if _, err := scan.NewReader(&others, scan.Drawings{}, nil).Check(t.Context(), "x", sheets{picture}, func() {}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAPictureOfNothingIsRefused(t *testing.T) {
	t.Parallel()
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
