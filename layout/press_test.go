package layout_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	reader "rsc.io/pdf"

	"almanac/internal/press/pagetest"
	"almanac/layout"
)

// forPress is a short book with a little of everything: links, a picture, a chart, maps and Sundays.
func forPress(colour bool, x *layout.PDFX) layout.Settings {
	picture := image.NewRGBA(image.Rect(0, 0, 30, 20))
	for i := range 600 {
		picture.Set(i%30, i/30, color.RGBA{R: 200, G: uint8(i / 3), A: 255})
	}
	var data bytes.Buffer
	must(0, png.Encode(&data, picture))
	return layout.Settings{
		Sections: []string{"title", "imprint", "contents", "year_chart", "eclipses", "calendar"},
		Articles: []layout.Article{{Name: "a.md", Text: "[A link](https://example.org)"}},
		Logo:     &layout.Logo{Asset: layout.Asset{Name: "logo.png", Data: data.Bytes()}},
		Imprint:  &layout.Imprint{ISBN: "978-0-306-40615-7"}, Colour: colour, PDFX: x, CropMarks: true, Bleed: 3,
	}
}

// profileHeader stands in for a printer's profile, of which only the header is read.
func profileHeader() *layout.Asset {
	data := make([]byte, 132)
	copy(data, "\x00\x00\x00\x84none\x02\x10\x00\x00prtrCMYKLab ")
	copy(data[36:], "acsp")
	return &layout.Asset{Name: "press.icc", Data: data}
}

func coverOf(settings layout.Settings) []byte {
	var out bytes.Buffer
	must(0, layout.WriteCover(&out, must(coimbra()), settings))
	return out.Bytes()
}

// tool runs an outside program in a folder that holds the file as in.pdf, and skips the test if it is not installed.
func tool(t *testing.T, pdf []byte, commands ...string) (output string) {
	t.Helper()
	folder := t.TempDir()
	must(0, os.WriteFile(filepath.Join(folder, "in.pdf"), pdf, 0o600))
	for _, command := range commands {
		args := strings.Fields(command)
		if _, err := exec.LookPath(args[0]); err != nil {
			t.Skipf("%s is not installed", args[0])
		}
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Dir = folder
		out, err := cmd.CombinedOutput()
		if output = string(out); err != nil {
			t.Fatalf("%s: %v\n%s", command, err, out)
		}
	}
	return output
}

// breaches lists the rules of PDF/X-1a, or of PDF/X-4, that a file breaks.
func breaches(data []byte, x4 bool) (broken []string) {
	require := func(kept bool, rule string) {
		if !kept && !slices.Contains(broken, rule) {
			broken = append(broken, rule)
		}
	}
	file := must(reader.NewReader(bytes.NewReader(data), int64(len(data))))
	root, info := file.Trailer().Key("Root"), file.Trailer().Key("Info")
	version, name := "%PDF-1.3", "PDF/X-1:2001"
	if x4 {
		version, name = "%PDF-1.6", "PDF/X-4"
	}
	require(bytes.HasPrefix(data, []byte(version)), "version of PDF")
	require(info.Key("GTS_PDFXVersion").Text() == name && (x4 || info.Key("GTS_PDFXConformance").Text() == "PDF/X-1a:2001"), "identification")
	require(info.Key("Trapped").Name() == "False", "trapping")
	require(info.Key("Title").Text() != "" && info.Key("CreationDate").Text() != "" && info.Key("ModDate").Text() != "", "title and dates")
	require(file.Trailer().Key("ID").Len() == 2 && file.Trailer().Key("Encrypt").IsNull(), "identifier, and no encryption")
	metadata := must(io.ReadAll(root.Key("Metadata").Reader()))
	for _, property := range []string{"pdfxid:GTS_PDFXVersion>" + name, "pdf:Trapped>False", "xmpMM:DocumentID", "xmpMM:VersionID", "xmpMM:RenditionClass", "xmp:MetadataDate"} {
		require(bytes.Contains(metadata, []byte("<"+property)), "XMP")
	}
	intent := root.Key("OutputIntents").Index(0)
	require(root.Key("OutputIntents").Len() == 1 && intent.Key("S").Name() == "GTS_PDFX" && intent.Key("OutputConditionIdentifier").Text() != "", "output intent")
	require(intent.Key("DestOutputProfile").Key("N").Int64() == 4 || !x4 && intent.Key("RegistryName").Text() != "", "profile or registered condition")

	dictionaries := regexp.MustCompile(`(?s)\nstream\n.*?\nendstream`).ReplaceAll(data, nil)
	forbid := func(rule, names string) { require(!regexp.MustCompile(`/(`+names+`)\b`).Match(dictionaries), rule) }
	forbid("no annotations", "Annots")
	forbid("no file specifications", "Filespec|EmbeddedFiles|OPI|Ref")
	forbid("no actions or forms", "A|AA|OpenAction|JavaScript|AcroForm")
	forbid("no transparency, transfer curves or halftones", "SMask|Group|ExtGState")
	forbid("filters", "LZWDecode|JBIG2Decode|JPXDecode")
	forbid("colour spaces", "DeviceRGB")
	if !x4 {
		forbid("colour spaces", "CalRGB|CalGray|Lab|ICCBased")
	}
	for i := range file.NumPage() {
		p := file.Page(i + 1)
		media, bleed, trim := p.V.Key("MediaBox"), p.V.Key("BleedBox"), p.V.Key("TrimBox")
		if media.IsNull() {
			media = p.V.Key("Parent").Key("MediaBox")
		}
		require(trim.Len() == 4 && p.V.Key("ArtBox").IsNull() && within(trim, bleed) && within(bleed, media), "page boxes")
		for _, font := range p.Fonts() {
			require(!p.Font(font).V.Key("DescendantFonts").Index(0).Key("FontDescriptor").Key("FontFile2").IsNull(), "embedded fonts")
		}
		content := must(io.ReadAll(p.V.Key("Contents").Reader()))
		require(!regexp.MustCompile(` (rg|RG|sc|SC)\n`).Match(content), "colour spaces")
	}
	return broken
}

func within(inner, outer reader.Value) bool {
	beyond := func(i int) float64 { return inner.Index(i).Float64() - outer.Index(i).Float64() }
	return min(beyond(0), beyond(1)) >= 0 && max(beyond(2), beyond(3)) <= 0
}

func TestPressFilesKeepTheRulesOfPDFX(t *testing.T) {
	for name, settings := range map[string]layout.Settings{
		"X-1a": forPress(false, &layout.PDFX{}), "X-4": forPress(true, &layout.PDFX{Profile: profileHeader()}),
	} {
		for part, data := range map[string][]byte{"book": written(must(coimbra()), settings), "cover": coverOf(settings)} {
			if broken := breaches(data, settings.Colour); broken != nil {
				t.Errorf("the %s in %s breaks: %q", part, name, broken)
			}
		}
	}
	broken := breaches(written(must(coimbra()), forPress(true, nil)), false)
	for _, rule := range []string{"identification", "output intent", "no annotations", "no file specifications", "colour spaces"} {
		if !slices.Contains(broken, rule) {
			t.Errorf("a PDF/A in colour should break %q, and breaks only %q", rule, broken)
		}
	}
}

func TestGhostscriptTakesThePressFile(t *testing.T) {
	const convert = "gs -q -dPDFX -sColorConversionStrategy=CMYK -sDEVICE=pdfwrite -o out.pdf in.pdf"
	settings := forPress(false, &layout.PDFX{})
	settings.Sections = []string{"title", "contents", "year_chart"}
	if complaint := tool(t, written(must(coimbra()), settings), convert); complaint != "" {
		t.Error(complaint)
	}
	if settings.PDFX = nil; tool(t, written(must(coimbra()), settings), convert) == "" {
		t.Error("the links of an ordinary book draw no complaint")
	}
}

func TestOnlyABookInColourUsesOtherPlates(t *testing.T) {
	for _, settings := range []layout.Settings{forPress(false, &layout.PDFX{}), forPress(true, nil)} {
		for _, section := range []string{"year_chart", "calendar"} {
			settings.Sections = []string{section}
			inks := tool(t, written(must(coimbra()), settings), "gs -q -r40 -dLastPage=2 -o - -sDEVICE=inkcov in.pdf")
			if hasCyan := regexp.MustCompile(`(?m)^ *[01]\.\d*[1-9]`).MatchString(inks); hasCyan != settings.Colour {
				t.Errorf("%s, colour %v: the inks cover\n%s", section, settings.Colour, inks)
			}
		}
	}
}

func TestNoLineIsTooFineForAPress(t *testing.T) {
	const finestSolid, finestTinted = 0.25, 0.5
	_, pages := pagetest.Lay(t, must(coimbra()), forPress(false, nil))
	for _, p := range pages {
		for _, path := range p.Paths {
			if tinted := path.Stroke > 0 && path.Stroke < 1; path.Width > 0 && (path.Width < finestSolid || tinted && path.Width < finestTinted) {
				t.Errorf("page %s has a line of %g pt at a tint of %g", p.Label, path.Width, path.Stroke)
			}
		}
	}
}

func TestTheCoverWrapsTheBook(t *testing.T) {
	settings := forPress(false, nil)
	data := written(must(coimbra()), settings)
	leaves := float64(must(reader.NewReader(bytes.NewReader(data), int64(len(data)))).NumPage() / 2)
	for spine, cover := range map[float64]*layout.Cover{leaves * 0.1: nil, leaves * 0.13: {Leaf: 0.13}, 11: {Spine: 11}} {
		settings.Cover, settings.Bleed = cover, 0
		data := coverOf(settings)
		p := must(reader.NewReader(bytes.NewReader(data), int64(len(data)))).Page(1).V
		for box, want := range map[string]float64{"TrimBox": 420 + spine, "BleedBox": 426 + spine} {
			if got := (p.Key(box).Index(2).Float64() - p.Key(box).Index(0).Float64()) * 25.4 / 72; math.Abs(got-want) > 0.01 {
				t.Errorf("%+v: the %s is %.2f mm wide, want %.2f", cover, box, got, want)
			}
		}
	}
}

func TestAScannerReadsTheCover(t *testing.T) {
	for i, c := range []struct {
		imprint layout.Imprint
		want    string
	}{
		{layout.Imprint{ISBN: "978-0-306-40615-7", ISSN: "0378-5955"}, "9780306406157"},
		{layout.Imprint{ISSN: "0378-5955"}, "9770378595002"},
	} {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			settings := layout.Settings{Sections: []string{"title"}, Paper: "a5", Imprint: &c.imprint, Colour: i == 0}
			got := tool(t, coverOf(settings), "pdftoppm -r 150 -gray -singlefile in.pdf cover", "zbarimg --nodbus -q cover.pgm")
			if want := fmt.Sprintf("EAN-13:%s\n", c.want); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestVeraPDFPassesTheBookAndItsCover(t *testing.T) {
	if _, err := exec.LookPath("verapdf"); err != nil {
		t.Skip("verapdf is not installed")
	}
	folder := t.TempDir()
	for _, colour := range []bool{false, true} {
		settings := forPress(colour, nil)
		settings.Sections = []string{"title", "year_chart"} // veraPDF is slow over many pages
		for part, data := range map[string][]byte{"book": written(must(coimbra()), settings), "cover": coverOf(settings)} {
			must(0, os.WriteFile(filepath.Join(folder, fmt.Sprintf("%s-%v.pdf", part, colour)), data, 0o600))
		}
	}
	report, err := exec.Command("verapdf", "--flavour", "3b", "--format", "text", folder).CombinedOutput()
	if err != nil || bytes.Count(report, []byte("PASS ")) != 4 {
		t.Errorf("%v\n%s", err, report)
	}
}
