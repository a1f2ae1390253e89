package face

import (
	"bytes"
	"encoding/binary"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"almanac/fonts"
	"almanac/internal/book"
)

func goFont() *book.Font {
	return &book.Font{Regular: &book.Asset{Name: "go.ttf", SHA256: "1", Data: goregular.TTF}}
}

func loaded(t *testing.T, font *book.Font) Family {
	t.Helper()
	family, err := Load(font)
	if err != nil {
		t.Fatal(err)
	}
	return family
}

func TestWordsAreKernedAndFiguresAreNot(t *testing.T) {
	f := loaded(t, nil).Regular
	if f.Width("AV") >= f.Width("A")+f.Width("V") {
		t.Error("AV is not kerned")
	}
	for _, f := range []*Face{f, loaded(t, goFont()).Regular} {
		if f.Width("1,17") != f.Width("0,\u20078") {
			t.Errorf("the digits of %s are not all of one width", f.Name())
		}
		for _, r := range "\u00a0\u2007\u2009−" {
			if !f.Has(r) || f.Advance(r) == 0 {
				t.Errorf("%s lacks %U", f.Name(), r)
			}
		}
		if f.Has('東') || f.Has('🌙') || f.Has('\n') {
			t.Errorf("%s claims what it cannot print", f.Name())
		}
	}
}

func TestSymbolsHaveTheAlmanacsSigns(t *testing.T) {
	for _, r := range "☉☽☾☿♀♁♂♃♄♅♆♈♉♊♋♌♍♎♏♐♑♒♓●○◐◑☌☍□☊☋′″αω" {
		if len(loaded(t, nil).Symbols.Outline(r)) == 0 {
			t.Errorf("there is no %c", r)
		}
	}
}

func TestMetricsStandInForTheFile(t *testing.T) {
	_, italic, _, _ := fonts.STIXTwo()
	font := goFont()
	font.Italic = &book.Asset{Name: "italic.otf", SHA256: "2", Data: italic}
	whole := loaded(t, font)
	var err error
	if font.Metrics, err = Measure(font); err != nil {
		t.Fatal(err)
	}
	font.Regular.Data, font.Italic.Data = nil, nil
	recovered := loaded(t, font)
	const text = "AVATAR, Tomé −12′ ω"
	for known, standIn := range map[*Face]*Face{whole.Regular: recovered.Regular, whole.Italic: recovered.Italic, whole.Bold: recovered.Bold} {
		if known.Width(text) != standIn.Width(text) || known.Has('♀') != standIn.Has('♀') || known.StandsIn() || !standIn.StandsIn() {
			t.Errorf("%s is %v ems wide, and by its metrics %v", known.Name(), known.Width(text), standIn.Width(text))
		}
	}
}

func TestUnusableFontsAreRefused(t *testing.T) {
	restricted := bytes.Clone(goregular.TTF)
	restricted[binary.BigEndian.Uint32(restricted[bytes.Index(restricted, []byte("OS/2"))+8:])+9] = 2
	for want, data := range map[string][]byte{
		"not a font that can be read":   []byte("wOF2 and so on"),
		"not a font":                    goregular.TTF[:5000],
		"forbid embedding":              restricted,
		"neither the font nor its metr": nil,
	} {
		_, err := Load(&book.Font{Regular: &book.Asset{Name: "my.ttf", Data: data}})
		if err == nil || !strings.HasPrefix(err.Error(), "my.ttf: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// raster draws a glyph 200 pixels to the em, with none of this package's code.
func raster(t *testing.T, font *sfnt.Font, r rune) []byte {
	t.Helper()
	const side = 300
	index, _ := font.GlyphIndex(nil, r)
	segments, err := font.LoadGlyph(nil, index, fixed.I(200), nil)
	if err != nil {
		t.Fatal(err)
	}
	pen := vector.NewRasterizer(side, side)
	for _, s := range segments {
		x := func(i int) float32 { return 50 + float32(s.Args[i].X)/64 }
		y := func(i int) float32 { return 220 + float32(s.Args[i].Y)/64 }
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			pen.MoveTo(x(0), y(0))
		case sfnt.SegmentOpLineTo:
			pen.LineTo(x(0), y(0))
		case sfnt.SegmentOpQuadTo:
			pen.QuadTo(x(0), y(0), x(1), y(1))
		default:
			pen.CubeTo(x(0), y(0), x(1), y(1), x(2), y(2))
		}
	}
	ink := image.NewAlpha(pen.Bounds())
	pen.Draw(ink, ink.Rect, image.Opaque, image.Point{})
	return ink.Pix
}

func TestTrueTypeKeepsTheShapes(t *testing.T) {
	runes := []rune("38Sgãç")
	regular, _, _, _ := fonts.STIXTwo()
	data, _, err := loaded(t, nil).Regular.TrueType(runes)
	if err != nil {
		t.Fatal(err)
	}
	original, _ := sfnt.Parse(regular)
	converted, err := sfnt.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range runes {
		want, got := raster(t, original, r), raster(t, converted, r)
		var ink, difference float64
		for i := range want {
			ink, difference = ink+float64(want[i]), difference+math.Abs(float64(want[i])-float64(got[i]))
		}
		if !(difference/ink < 0.03) {
			t.Errorf("%.1f%% of the ink of %c has moved", 100*difference/ink, r)
		}
	}
}

// A font that is taken can be measured, and what is embedded of it is a font again.
func FuzzFont(f *testing.F) {
	letters := []rune(" 0123456789Aã")
	small, _, err := stix().Regular.TrueType(letters)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(small)
	f.Fuzz(func(t *testing.T, data []byte) {
		family, err := Load(&book.Font{Regular: &book.Asset{Name: "f.ttf", Data: data}})
		if err != nil {
			if bytes.Equal(data, small) {
				t.Fatal(err)
			}
			return
		}
		held := slices.DeleteFunc(slices.Clone(letters), func(r rune) bool { return !family.Regular.Has(r) })
		if regular := family.Regular; regular.Width("11") != regular.Width("00") {
			t.Error("its figures are not of one width")
		}
		family.Regular.Width(string(held)) // reads the kerning
		if embedded, _, err := family.Regular.TrueType(held); err == nil {
			if _, err := sfnt.Parse(embedded); err != nil {
				t.Errorf("what is embedded is no font: %v", err)
			}
		}
	})
}
