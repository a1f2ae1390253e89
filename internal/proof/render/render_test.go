package render

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// square is a page of 100 by 200 points, with a black square of 20 at (10, 30).
func square() *page.Document {
	black := page.Path{Lines: []page.Line{page.Rect{X: 10, Y: 30, W: 20, H: 20}.Outline()}, Filled: true, Fill: page.Black}
	return &page.Document{Width: 100, Height: 200, Pages: []*page.Page{{Paths: []page.Path{black}}}}
}

func inkOf(t *testing.T, picture *image.Gray, err error) (ink image.Rectangle) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	for i, grey := range picture.Pix {
		if x, y := i%picture.Stride, i/picture.Stride; grey < 128 {
			ink = ink.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return ink
}

func TestAPageIsDrawnFromItsLayoutOrItsOriginal(t *testing.T) {
	doc := square()
	var data bytes.Buffer
	if err := pdf.Write(&data, doc, pdf.Options{Bleed: 5}); err != nil {
		t.Fatal(err)
	}
	doc.Pages[0].Images = []page.Image{{Box: page.Rect{W: 50, H: 50}}}
	book := NewBook(doc)
	defer book.Close()
	picture, err := book.Page(0, 2)
	if ink := inkOf(t, picture, err); ink != image.Rect(20, 60, 60, 100) || picture.Rect.Max != image.Pt(200, 400) {
		t.Errorf("the layout has ink in %v of %v", ink, picture.Rect)
	}
	book.SetOriginal(0, New("book.pdf", data.Bytes(), 1), 0, View{-1, 0, 0, -1, 105, 205})
	picture, err = book.Page(0, 1)
	if ink := inkOf(t, picture, err); ink != image.Rect(70, 150, 90, 170) {
		t.Errorf("the original, turned, has ink in %v", ink)
	}
}

func TestWhatIsNoPDFIsRefusedByName(t *testing.T) {
	if _, err := New("x.pdf", []byte("%PDF-1.4\n%%EOF"), 1).Picture(0); err == nil || !strings.HasPrefix(err.Error(), "x.pdf: page 1 cannot be drawn") {
		t.Errorf("got %v", err)
	}
}

func TestNoHomeFolderIsMadeForTheCache(t *testing.T) {
	home := filepath.Join(t.TempDir(), "absent")
	for _, name := range []string{CacheVariable, "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(name, "")
	}
	t.Setenv("HOME", home)
	if _, err := os.Stat(home); Cache() != "" || err == nil {
		t.Errorf("the cache is %q", Cache())
	}
}

func TestOurLettersAreLikeTheRenderers(t *testing.T) {
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	doc := &page.Document{Width: 200, Height: 60, Pages: []*page.Page{{Runs: []page.Run{
		{X: 10.13, Y: 20.3, Text: "Júpiter, 1234567890", Face: family.Regular, Size: 9.5},
		{X: 10.61, Y: 40.9, Text: "Occultações −0,58", Face: family.Italic, Size: 6, Tracking: 0.4},
	}}}}
	var data bytes.Buffer
	if err := pdf.Write(&data, doc, pdf.Options{}); err != nil {
		t.Fatal(err)
	}
	ours, err := NewBook(doc).Page(0, 2)
	theirs, other := New("book.pdf", data.Bytes(), 1).Draw(0, Whole.Times(2), Size(200, 60, 2), Manner{Glyphs: true})
	if inkOf(t, ours, err).Empty() || other != nil {
		t.Fatal(other)
	}
	farthest := 0
	for i, grey := range ours.Pix {
		farthest = max(farthest, int(grey)-int(theirs.Pix[i]), int(theirs.Pix[i])-int(grey))
	}
	if farthest > 24 {
		t.Errorf("a pixel differs by %d", farthest)
	}
}

func TestAPlainPictureIsTakenAsItWouldBeDrawn(t *testing.T) {
	for name, c := range map[string]struct{ entries, ink, paper string }{
		"grey":     {"/ColorSpace /DeviceGray /BitsPerComponent 8", "\x10", "\xff"},
		"inverted": {"/ColorSpace /DeviceGray /BitsPerComponent 8 /Decode [1 0]", "\xef", "\x00"},
		"red":      {"/ColorSpace /DeviceRGB /BitsPerComponent 8", "\xc0\x00\x00", "\xff\xff\xff"},
		"indexed":  {"/ColorSpace [/Indexed /DeviceRGB 1 <ffffff0000a0>] /BitsPerComponent 8", "\x01", "\x00"},
		"inks":     {"/ColorSpace /DeviceCMYK /BitsPerComponent 8", "\x00\x00\x00\xff", "\x00\x00\x00\x00"},
		"one bit":  {"/ColorSpace /DeviceGray /BitsPerComponent 1", "\x00", "\xff"},
		"negative": {"/ColorSpace /DeviceGray /BitsPerComponent 1 /Decode [1 0]", "\xff", "\x00"},
	} {
		third := 16 // of 48 pixels
		if strings.Contains(c.entries, "Component 1") {
			third /= 8
		}
		samples := strings.Repeat(strings.Repeat(c.ink, third)+strings.Repeat(c.paper, 2*third), 16) + strings.Repeat(c.paper, 3*third*32)
		file := New(name, fmt.Appendf(nil, `%%PDF-1.4
			1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
			2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
			3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 30 30] /Resources <</XObject <</P 5 0 R>>>> /Contents 4 0 R>> endobj
			4 0 obj <</Length 22>> stream`+"\n30 0 0 30 0 0 cm /P Do\n"+`endstream endobj
			5 0 obj <</Subtype /Image /Width 48 /Height 48 %s /Length %d>> stream`+"\n%s\n"+`endstream endobj
			trailer <</Root 1 0 R>>`, c.entries, len(samples), samples), 1)
		drawn, err := file.Draw(0, Whole, image.Pt(30, 30), Manner{Fineness: 1.6})
		want := inkOf(t, drawn, err)
		stored, err := use(file, (*viewer).stored)
		if inkOf(t, stored, err) != image.Rect(0, 0, 16, 16) || want != image.Rect(0, 0, 10, 10) || max(stored.Pix[0], drawn.Pix[0])-min(stored.Pix[0], drawn.Pix[0]) > 4 {
			t.Errorf("%s: drawn as %v, and taken as %v", name, drawn, stored)
		}
		file.Close()
	}
}

func TestADotOfARasterisedPageHasItsTrueInk(t *testing.T) {
	doc := square()
	doc.Pages[0].Paths = []page.Path{{Lines: []page.Line{page.Dot(page.Point{X: 20, Y: 20})}, Width: 1, Stroke: page.Black}}
	picture, err := NewBook(doc).PageAs(Rasterised, 0, 3)
	if err != nil {
		t.Fatal(err)
	}
	ink := 0.0
	for _, grey := range picture.Pix {
		ink += float64(255-grey) / 255
	}
	if disc := math.Pi * 1.5 * 1.5; math.Abs(ink/disc-1) > 0.15 {
		t.Errorf("it has %.1f pixels of ink, and should have %.1f", ink, disc)
	}
}
