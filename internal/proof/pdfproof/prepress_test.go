package pdfproof_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"almanac/internal/output/pdf"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
)

// booklet returns so many small pages, each a leaflet with its own first line and a drawing.
func booklet(count int) *page.Document {
	doc := *leaflet()
	doc.Pages = nil
	for i := range count {
		p := leaflet().Pages[0]
		p.Label, p.Area = fmt.Sprint(i+1), page.Rect{X: 15, Y: 15, W: 190, H: 170}
		p.Runs[0].Text = fmt.Sprintf("%c%c%d leaf of the Moon, at noon", 'A'+i%26, 'a'+i*7%26, i+1)
		p.Paths = []page.Path{{Lines: []page.Line{page.Circle(page.Point{X: 40 + 4*float64(i), Y: 140}, 20)}, Width: 0.25, Stroke: page.Black}}
		doc.Pages = append(doc.Pages, p)
	}
	return &doc
}

func edit(doc *page.Document) *pdfplant.Editor {
	return must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
}

// kinds lists each fault's kind and page, and the count of errata if there are any.
func kinds(report *proof.Report) string {
	var all []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		all = append(all, strings.TrimSpace(fmt.Sprint(f.Kind, " ", f.Page)))
	}
	if errata := report.Errata().Errata; errata != nil {
		all = append(all, fmt.Sprint(len(errata), " errata"))
	}
	return strings.Join(all, "; ")
}

func TestWhatAPrintShopMayDoToAPage(t *testing.T) {
	t.Parallel()
	type editor = *pdfplant.Editor
	const stamp = "/Font <</S <</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>>>"
	paint := func(resources, operators string) func(editor) {
		return func(e editor) { e.Provide(resources); e.Paint(1, operators) }
	}
	amend := func(entries string) func(editor) { return func(e editor) { e.Amend(1, entries) } }
	transform := func(m ...float64) func(editor) { return func(e editor) { e.Transform(1, m...) } }
	for name, c := range map[string]struct {
		edit func(editor)
		want string
	}{
		"an erased drawing":   {paint("", "1 g 10 30 200 60 re f"), "missing_ink 2"},
		"a transparent stamp": {paint("/ExtGState <</G <</ca 0.15>>>> /XObject <</X 900 0 R>>", "/G gs /X Do"), "added_ink 2"},
		"a comment box":       {amend("/Annots [<</Subtype /Square /Rect [20 20 200 180] /F 4 /IC [1 1 1]>>]"), ""},
		"a layer that is off": {paint("/Properties <</L 901 0 R>>", "/OC /L BDC 0.5 g 0 0 220 200 re f EMC"), ""},
		"a spot black": {func(e editor) {
			e.Provide("/ColorSpace <</S [/Separation /Pantone /DeviceCMYK <</FunctionType 2 /Domain [0 1] /C0 [0 0 0 0] /C1 [0 0 0 1] /N 1>>]>>")
			e.Rewrite(1, 0, func(show string) string { return "/S cs 1 scn " + show })
		}, ""},
		"a transfer function that blanks the figures": {func(e editor) {
			e.Provide("/ExtGState <</G <</TR <</FunctionType 2 /Domain [0 1] /C0 [1] /C1 [1] /N 1>>>>>>")
			e.Rewrite(1, 3, func(show string) string { return "/G gs " + show })
		}, "missing 2; 1 errata"},
		"a trim box through the table": {amend("/TrimBox [0 0 70 200]"), "page_cut 2"},
		"upside down":                  {amend("/Rotate 180"), "page_turned 2"},
		"at half size":                 {transform(0.5, 0, 0, 0.5, 50, 50), "page_scaled 2"},
		"squashed":                     {transform(1, 0, 0, 0.9, 0, 0), "page_scaled 2"},
		"mirrored":                     {transform(-1, 0, 0, 1, 220, 0), "missing_page 2; foreign_page"},
	} {
		doc := booklet(3)
		e := edit(doc)
		form := "BT /S 50 Tf .8 .6 -.6 .8 40 60 Tm (PROOF) Tj ET"
		e.Add(900, fmt.Sprintf("<</Subtype /Form /BBox [0 0 220 200] /Resources <<%s>> /Length %d>>\nstream\n%s\nendstream", stamp, len(form), form))
		e.Add(901, "<</Type /OCG /Name (guides)>>")
		e.AmendCatalogue("/OCProperties <</OCGs [901 0 R] /D <</OFF [901 0 R]>>>>")
		c.edit(e)
		report := check(e.Bytes(), doc)
		if noted := strings.Contains(strings.Join(report.NotChecked, ""), "annotations"); kinds(report) != c.want || noted != (name == "a comment box") {
			t.Errorf("%s: got %q, want %q; not checked: %q", name, kinds(report), c.want, report.NotChecked)
		}
	}
}

func TestFontsThatAreTakenOutAreOneFaultAPage(t *testing.T) {
	t.Parallel()
	doc := booklet(2)
	data := bytes.ReplaceAll(written(doc, pdf.Options{}), []byte("/FontFile2"), []byte("/NoFileAt2"))
	if got := kinds(check(data, doc)); got != "missing_font 1; missing_font 2" {
		t.Errorf("got %q", got)
	}
}

func TestSignaturesAreHeldToTheirFolding(t *testing.T) {
	t.Parallel()
	quarto, octavo := []int{5, 4, 8, 1, 3, 6, 2, 7}, []int{5, 12, 9, 8, 4, 13, 16, 1, 7, 10, 11, 6, 2, 15, 14, 3}
	for _, c := range []struct {
		scheme []int
		heads  bool
		sound  bool
	}{
		{quarto, true, true}, {quarto, false, true}, {octavo, true, true},
		{[]int{1, 2, 3, 4, 5, 6, 7, 8}, false, true},
		{[]int{5, 4, 8, 1, 6, 3, 2, 7}, true, false}, // two pages change places in every signature
		{[]int{4, 5, 1, 8, 6, 3, 7, 2}, true, false}, // it would be bound on the right
	} {
		doc := booklet(20)
		e := edit(doc)
		e.Impose(c.scheme, c.heads)
		report := check(e.Bytes(), doc)
		if got := kinds(report); (got == "") != c.sound || report.Pages != 20 || strings.Count(got, "page_out_of_order") != len(report.Faults) {
			t.Errorf("%v: got %q on %d pages", c.scheme, got, report.Pages)
		}
	}
}

func TestPagesWithoutGlyphsAreJudgedByTheirPictures(t *testing.T) {
	t.Parallel()
	doc := booklet(8)
	clean, spoilt := edit(doc), edit(doc)
	spoilt.Retype(2, 2, "+1 14,53")
	spoilt.Paint(4, "1 g 10 30 200 60 re f")
	spoilt.Order = []int{0, 1, 2, 3, 4, 6, 5, 7}
	imposed := edit(doc)
	imposed.Impose([]int{5, 4, 8, 1, 3, 6, 2, 7}, true)
	for _, by := range []pdfplant.Rewriter{pdfplant.Outliner, pdfplant.Rasteriser} {
		wantClean(t, check(rewritten(t, clean.Bytes(), by), doc), 8)
		// With no reader of scans at hand, the wrong figure is only doubted.
		report := check(rewritten(t, spoilt.Bytes(), by), doc)
		if got := kinds(report); got != "missing_ink 5; page_out_of_order 7; unreadable 3" || report.Unreadable[0].Row != "2" {
			t.Errorf("%s: got %q", by, got)
		}
	}
	wantClean(t, check(rewritten(t, imposed.Bytes(), pdfplant.Outliner), doc), 8)
}

func TestOneSmallLetterOrSignIsToldByEye(t *testing.T) {
	t.Parallel()
	doc := booklet(4)
	for _, p := range doc.Pages {
		for i := range p.Runs {
			p.Runs[i].Size = 6.5
		}
	}
	spoilt := edit(doc)
	spoilt.Retype(0, 1, "+3 03,66")
	spoilt.Retype(1, 2, "−1 14,58")
	spoilt.Retype(2, 0, strings.Replace(doc.Pages[2].Runs[0].Text, "at", "et", 1))
	for _, by := range []pdfplant.Rewriter{pdfplant.Outliner, pdfplant.Rasteriser, "mutool draw -q -r 300 -c gray -F pclm -o out.pdf in.pdf"} {
		if got := kinds(check(rewritten(t, spoilt.Bytes(), by), doc)); got != "unreadable 1; unreadable 2; unreadable 3" {
			t.Errorf("%s: got %q", by, got)
		}
	}
}

// A minus is a plain bar once it is outlined, a swelled rule ends in a hair, and a blank page may have crop marks.
func TestWhatToolsDrawOtherwiseIsNoFault(t *testing.T) {
	t.Parallel()
	doc := booklet(3)
	doc.Width, doc.Height, doc.Pages[1] = 420, 595, &page.Page{Label: "2"}
	p := doc.Pages[0]
	for i := range 8 {
		p.Runs = append(p.Runs, page.Run{X: 150, Y: 60 + 12.1*float64(i), Text: "−29", Face: p.Runs[0].Face, Size: 5 + float64(i)/2})
		y := 200 + 10.07*float64(i)
		p.Paths = append(p.Paths, page.Path{Filled: true, Fill: page.Black, Lines: []page.Line{
			{Points: []page.Point{{X: 100, Y: y}, {X: 200, Y: y - 0.5}, {X: 300, Y: y}, {X: 200, Y: y + 0.5}}, Closed: true},
		}})
	}
	data := written(doc, pdf.Options{CropMarks: true})
	wantClean(t, check(bytes.ReplaceAll(data, []byte("/TrimBox"), []byte("/LostBox")), doc), 3)
	for _, by := range []pdfplant.Rewriter{pdfplant.Outliner, pdfplant.Rasteriser} {
		wantClean(t, check(rewritten(t, written(doc, pdf.Options{}), by), doc), 3)
	}
}

func TestWhatOnlyAViewerOpensIsRewrittenFirst(t *testing.T) {
	t.Parallel()
	doc := booklet(2)
	data := written(doc, pdf.Options{})
	wantClean(t, check(bytes.Replace(data, []byte("\n1 0 obj"), []byte("\n% every offset is now wrong\n1 0 obj"), 1), doc), 2)
	locked := rewritten(t, data, "qpdf --object-streams=generate --encrypt user owner 256 -- in.pdf out.pdf")
	if _, err := pdfproof.Open("book.pdf", locked); err == nil || !strings.Contains(err.Error(), "only with a password") {
		t.Errorf("got %v", err)
	}
}

func TestOnlyOurOwnBytesAreUnchanged(t *testing.T) {
	doc := booklet(1)
	data := written(doc, pdf.Options{})
	for name, other := range map[string][]byte{
		"": data, "a revision": edit(doc).Bytes(), "a box": bytes.Replace(data, []byte("/TrimBox [0"), []byte("/TrimBox [9"), 1),
	} {
		if got := must(pdfproof.Open("book.pdf", other)).Unchanged(); got != (name == "") {
			t.Errorf("%q: got %v", name, got)
		}
	}
}

// The files are the first page of the booklet at 300 dots an inch, from Poppler, libtiff, OpenJPEG and pikepdf.
func TestAPageIsReadInEachCodec(t *testing.T) {
	t.Parallel()
	erased := booklet(1)
	erased.Pages[0].Paths[0].Lines = append(erased.Pages[0].Paths[0].Lines, page.Circle(page.Point{X: 150, Y: 140}, 10))
	for _, name := range []string{"jbig2", "jpeg2000", "mixed-raster"} {
		data := must(os.ReadFile("testdata/" + name + ".pdf"))
		if report := check(data, booklet(1)); !report.Clean() || report.Checked != 3 || !must(pdfproof.Open(name, data)).Scanned() {
			t.Errorf("%s: %d figures, and %q", name, report.Checked, kinds(report))
		}
		if got := kinds(check(data, erased)); got != "missing_ink 1" {
			t.Errorf("%s, held to a page with one more circle: got %q", name, got)
		}
	}
}
