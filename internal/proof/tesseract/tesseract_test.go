package tesseract

import (
	"image"
	"image/draw"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

func line(t *testing.T, text string) *image.Gray {
	t.Helper()
	outlines, err := opentype.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	face, err := opentype.NewFace(outlines, &opentype.FaceOptions{Size: 10, DPI: 300})
	if err != nil {
		t.Fatal(err)
	}
	picture := image.NewGray(image.Rect(0, 0, 240, 64))
	draw.Draw(picture, picture.Rect, image.White, image.Point{}, draw.Src)
	(&font.Drawer{Dst: picture, Src: image.Black, Face: face, Dot: fixed.P(12, 46)}).DrawString(text)
	return picture
}

func TestEachLineKeepsItsPlace(t *testing.T) {
	program, err := Find()
	if err != nil {
		t.Skip(err)
	}
	got, err := program.Read(t.Context(), []*image.Gray{line(t, "234,56"), line(t, ""), line(t, "-789")}, "0123456789,-")
	if want := []string{"234,56", "", "-789"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestWithoutTesseractTheMessageSaysHowToGetIt(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Find(); err == nil || !strings.Contains(err.Error(), "apt install tesseract-ocr") {
		t.Errorf("got %v", err)
	}
}

func TestWordsAreGatheredByPicture(t *testing.T) {
	row := func(page, text string) string { return "5\t" + page + strings.Repeat("\t0", 9) + "\t" + text + "\r\n" }
	table := row("page_num", "text") + row("1", "") + row("1", "12") + row("1", "34,5") + row("3", "6") + row("4", "7") + "Page 2\n"
	if got := parseWords(table, 3); !slices.Equal(got, []string{"12 34,5", "", "6"}) {
		t.Errorf("got %q", got)
	}
}

func FuzzWords(f *testing.F) {
	f.Add("level\tpage_num\n5\t1\t1\t1\t1\t1\t0\t0\t9\t9\t96\t12,5\n")
	f.Fuzz(func(t *testing.T, table string) {
		for _, text := range parseWords(table, 2) {
			if strings.ContainsAny(text, "\t\n") {
				t.Errorf("got %q", text)
			}
		}
	})
}
