package pdf_test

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
	"runtime"
	"strconv"
	"strings"
	"testing"

	reader "rsc.io/pdf"

	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

const sentence = "AVATAR To São Tomé (Forlì) \\ −12°34′56″ η č"

// specimen has eight pages, and something of everything that a page can hold.
func specimen(t testing.TB) *page.Document {
	t.Helper()
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	doc := &page.Document{Title: "Efemérides <2027>", Author: "Imprensa & Filhos", Language: "pt-PT", Year: 2027, Width: 420, Height: 595}
	for _, label := range strings.Fields("i ii 1 2 3 4 5 6") {
		doc.Pages = append(doc.Pages, &page.Page{Label: label, Runs: []page.Run{
			{X: 40, Y: 40, Text: "folio-" + label, Face: family.Bold, Size: 12},
		}})
	}
	logo := image.NewNRGBA(image.Rect(0, 0, 2, 1))
	logo.Set(0, 0, color.NRGBA{R: 255, A: 255})
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, logo); err != nil {
		t.Fatal(err)
	}
	first, disc := doc.Pages[0], page.Circle(page.Point{X: 200, Y: 300}, 50)
	first.Runs = append(first.Runs,
		page.Run{X: 40, Y: 80, Text: sentence, Face: family.Regular, Size: 12, WordGap: 2},
		page.Run{X: 40, Y: 110, Text: "WAVY", Face: family.Italic, Size: 20, Tracking: 0.5},
		page.Run{X: 40, Y: 140, Text: "☉☽☾☿♀♁♂♃♄♅♆♈♉♊♋♌♍♎♏♐♑♒♓☌☍□☊☋●○◐", Face: family.Symbols, Size: 11})
	first.Paths = []page.Path{
		{Lines: []page.Line{disc}, Width: 1, Stroke: page.Black, Dash: []float64{3, 2}},
		{Lines: []page.Line{page.Rect{X: 100, Y: 300, W: 200, H: 100}.Outline()}, Filled: true, Fill: 0.3, Clip: &disc},
	}
	first.Images = []page.Image{{Box: page.Rect{X: 40, Y: 450, W: 80, H: 40}, Data: encoded.Bytes()}}
	first.Links = []page.Link{{Box: page.Rect{X: 40, Y: 70, W: 100, H: 12}, Page: 5}}
	doc.Bookmarks = []page.Bookmark{{Title: "Março", Page: 2}, {Title: "Sol", Level: 1, Page: 3}, {Title: "Fim", Page: 7}}
	return doc
}

var attachments = []pdf.Attachment{
	{Name: "tábua.yaml", MediaType: "application/yaml", Data: []byte("a: 1\n")},
	{Name: "edition.json", MediaType: "application/json", Data: []byte("{}")},
}

func write(t *testing.T, doc *page.Document, options pdf.Options) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := pdf.Write(&out, doc, options); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func open(t *testing.T, data []byte) *reader.Reader {
	t.Helper()
	r, err := reader.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// run gives a file to an outside program in place of the argument FILE, and skips the test if it is not installed.
func run(t *testing.T, data []byte, command string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "book.pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	args := strings.Fields(command)
	if _, err := exec.LookPath(args[0]); err != nil {
		t.Skipf("%s is not installed", args[0])
	}
	for i := range args {
		args[i] = strings.Replace(args[i], "FILE", path, 1)
	}
	out, err := exec.Command(args[0], args[1:]...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, out)
	}
	return string(out)
}

func TestLinksAndBookmarksLeadToTheirPages(t *testing.T) {
	r := open(t, write(t, specimen(t), pdf.Options{Attachments: attachments}))
	outline := r.Trailer().Key("Root").Key("Outlines")
	for number, from := range map[int]reader.Value{
		6: r.Page(1).V.Key("Annots").Index(0),
		3: outline.Key("First"),
		4: outline.Key("First").Key("First"),
		8: outline.Key("Last"),
	} {
		if got := from.Key("Dest").Index(0).String(); got != r.Page(number).V.String() {
			t.Errorf("%v does not lead to page %d", from, number)
		}
	}
	if got := outline.Key("First").Key("Title").Text(); got != "Março" {
		t.Errorf("the first bookmark is %q", got)
	}
}

func TestPageLabels(t *testing.T) {
	labels := open(t, write(t, specimen(t), pdf.Options{})).Trailer().Key("Root").Key("PageLabels").Key("Nums")
	if got, want := labels.String(), "[0 <</S /r /St 1>> 2 <</S /D /St 1>>]"; got != want {
		t.Errorf("labels are %s, want %s", got, want)
	}
}

func TestBoxes(t *testing.T) {
	first := open(t, write(t, specimen(t), pdf.Options{CropMarks: true, Bleed: 10})).Page(1).V
	// Marks of 5 mm stand outside the bleed.
	got := fmt.Sprint(first.Key("TrimBox"), first.Key("BleedBox"), first.Key("Parent").Key("MediaBox"))
	if want := "[24.17 24.17 444.17 619.17] [14.17 14.17 454.17 629.17] [0 0 468.35 643.35]"; got != want {
		t.Errorf("boxes are %s, want %s", got, want)
	}
}

func TestAttachmentsComeBack(t *testing.T) {
	root := open(t, write(t, specimen(t), pdf.Options{Attachments: attachments})).Trailer().Key("Root")
	names := root.Key("Names").Key("EmbeddedFiles").Key("Names")
	for i, want := range []pdf.Attachment{attachments[1], attachments[0]} {
		data, err := io.ReadAll(names.Index(2*i + 1).Key("EF").Key("F").Reader())
		if name := names.Index(2 * i).Text(); err != nil || name != want.Name || !bytes.Equal(data, want.Data) {
			t.Errorf("attachment %d is %q with %q, %v", i, name, data, err)
		}
	}
}

func TestSameBytesOnAnyNumberOfCores(t *testing.T) {
	options := pdf.Options{CropMarks: true, Bleed: 9, Attachments: attachments}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	first := write(t, specimen(t), options)
	runtime.GOMAXPROCS(8)
	for range 3 {
		if !bytes.Equal(first, write(t, specimen(t), options)) {
			t.Fatal("two runs gave different files")
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, spoil := range map[string]func(*page.Document){
		`page ii: the font STIXTwoText-Bold has no '東' (U+6771)`: func(d *page.Document) { d.Pages[1].Runs[0].Text = "東京" },
		"has no '🌙' (U+1F319)":                                   func(d *page.Document) { d.Pages[1].Runs[0].Text = "🌙" },
		"is not UTF-8":                                           func(d *page.Document) { d.Pages[1].Runs[0].Text = "S\xe3o" },
		"multiple of 4 pages, not 7":                             func(d *page.Document) { d.Pages = d.Pages[:7] },
		"not a number":                                           func(d *page.Document) { d.Pages[1].Runs[0].X = math.NaN() },
		"the picture cannot be read":                             func(d *page.Document) { d.Pages[0].Images[0].Data = []byte("GIF") },
		"leads out of the book":                                  func(d *page.Document) { d.Bookmarks[0].Page = 8 },
	} {
		doc := specimen(t)
		spoil(doc)
		if err := pdf.Write(io.Discard, doc, pdf.Options{Booklet: true}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestPopplerReadsTheTextWhereItWasMeasured(t *testing.T) {
	doc := specimen(t)
	data := write(t, doc, pdf.Options{})
	if text := run(t, data, "pdftotext FILE -"); !strings.Contains(text, sentence) || !strings.Contains(text, "♈♉♊") {
		t.Errorf("pdftotext gives %q", text)
	}
	line := doc.Pages[0].Runs[1]
	want := line.X + line.Face.Width(sentence)*line.Size + line.WordGap*float64(strings.Count(sentence, " "))
	match := regexp.MustCompile(`xMax="([\d.]+)"[^>]*>č<`).FindStringSubmatch(run(t, data, "pdftotext -bbox FILE -"))
	if got, _ := strconv.ParseFloat(match[1], 64); math.Abs(got-want) > 0.02 {
		t.Errorf("the line ends at %.3f pt, and was measured to end at %.3f", got, want)
	}
}

func TestTextSurvivesGhostscript(t *testing.T) {
	rewritten := run(t, write(t, specimen(t), pdf.Options{}), "gs -q -sDEVICE=pdfwrite -o - FILE")
	if text := run(t, []byte(rewritten), "pdftotext FILE -"); !strings.Contains(text, sentence) {
		t.Errorf("pdftotext gives %q", text)
	}
}

func TestBookletFoldsIntoOrder(t *testing.T) {
	text := run(t, write(t, specimen(t), pdf.Options{Booklet: true}), "pdftotext -layout FILE -")
	got := strings.ReplaceAll(strings.Join(regexp.MustCompile(`folio-\w+`).FindAllString(text, -1), " "), "folio-", "")
	if want := "6 i ii 5 4 1 2 3"; got != want {
		t.Errorf("the sheets hold %s, want %s", got, want)
	}
}

func TestOnlyBlackInk(t *testing.T) {
	cover := strings.Fields(run(t, write(t, specimen(t), pdf.Options{CropMarks: true}), "gs -q -dLastPage=1 -o - -sDEVICE=inkcov FILE"))
	if strings.Join(cover[:3], " ") != "0.00000 0.00000 0.00000" || cover[3] == "0.00000" {
		t.Errorf("the cover of cyan, magenta, yellow and black is %v", cover)
	}
}

func TestValidators(t *testing.T) {
	doc := specimen(t)
	marks := map[int]*page.Page{1: {Runs: doc.Pages[0].Runs, Paths: doc.Pages[0].Paths}}
	data := write(t, doc, pdf.Options{CropMarks: true, Bleed: 9, Attachments: attachments, Marks: marks})
	t.Run("qpdf", func(t *testing.T) { run(t, data, "qpdf --check FILE") })
	t.Run("veraPDF", func(t *testing.T) { run(t, data, "verapdf --flavour 3b FILE") })
}
