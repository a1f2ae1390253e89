package pdfproof_test

import (
	"bytes"
	"context"
	"errors"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
	"almanac/layout"
)

var (
	coimbra = sync.OnceValues(func() (*edition.Edition, error) {
		return compute.Edition(context.Background(), edition.Spec{
			Year: 2027, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292}, Time: edition.Time{Clock: "Europe/Lisbon"},
		})
	})
	wholeBook = sync.OnceValues(func() (*page.Document, error) { return compose.Book(must(coimbra()), layout.Settings{}) })
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// pamphlet returns the ten pages of January.
func pamphlet() *page.Document {
	doc := *must(wholeBook())
	first := 0
	for sunCells(doc.Pages[first]) < 100 {
		first++
	}
	doc.Bookmarks, doc.Pages = nil, doc.Pages[first:first+10]
	return &doc
}

func sunCells(p *page.Page) (count int) {
	for _, cell := range p.Cells {
		if cell.Table.ID == "sun" {
			count++
		}
	}
	return count
}

func written(doc *page.Document, options pdf.Options) []byte {
	var out bytes.Buffer
	must(0, pdf.Write(&out, doc, options))
	return out.Bytes()
}

func check(data []byte, doc *page.Document) *proof.Report {
	return must(must(pdfproof.Open("book.pdf", data)).Check(doc))
}

func rewritten(t *testing.T, data []byte, by pdfplant.Rewriter) []byte {
	t.Helper()
	data, err := by.Rewrite(data)
	if errors.Is(err, exec.ErrNotFound) {
		t.Skipf("%s is not installed", by.Program())
	}
	return must(data, err)
}

func wantClean(t *testing.T, report *proof.Report, pages int) {
	t.Helper()
	if !report.Clean() || report.Pages != pages {
		var text strings.Builder
		must(0, report.WriteText(&text))
		t.Errorf("want %d clean pages, got %.1000s", pages, &text)
	}
}

func figuresIn(doc *page.Document) (count int) {
	for _, p := range doc.Pages {
		for _, cell := range p.Cells {
			if cell.Format != nil {
				count++
			}
		}
	}
	return count
}

// Each printed figure is parsed and held to the edition that the file carries, with nothing else at hand.
func TestEveryFigureReadsBackAsItsValue(t *testing.T) {
	for name, settings := range map[string]layout.Settings{
		"default": {},
		"Italian, seconds of arc, A5 booklet": {
			Language: layout.Source{Name: "it.yaml"}, Sexagesimal: true, RightAscensionInArc: true, Paper: "a5", Booklet: true, CropMarks: true,
		},
		"pocket edition in a font that is not attached": {
			Template: layout.Source{Name: "firenze.yaml"}, Paper: "a4", Font: &layout.Font{Regular: &layout.Asset{Name: "go.ttf", Data: goregular.TTF}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var out bytes.Buffer
			if err := layout.Write(&out, must(coimbra()), settings); err != nil {
				t.Fatal(err)
			}
			file := must(pdfproof.Open("book.pdf", out.Bytes()))
			doc, report, err := file.Proofread(must(file.Contents()))
			must(0, err)
			wantClean(t, report, len(doc.Pages))
			if report.Checked != figuresIn(doc) || report.Checked < 2000 || file.Scanned() {
				t.Errorf("checked %d of %d figures", report.Checked, figuresIn(doc))
			}
			if admits := strings.Contains(strings.Join(report.NotChecked, ""), "shapes"); admits != (settings.Font != nil) {
				t.Errorf("not checked: %q", report.NotChecked)
			}
		})
	}
}

func TestPlantedFaultsAreLocatedAfterEachRewriter(t *testing.T) {
	doc := pamphlet()
	editor := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	planted := editor.Plant(130, 1)
	if planted = append(planted, editor.PlantOutsideCells(40, 1, planted)...); len(planted) != 170 {
		t.Fatalf("only %d faults were planted", len(planted))
	}
	for _, rewriter := range []pdfplant.Rewriter{
		"none",
		"gs -q -sDEVICE=pdfwrite -sColorConversionStrategy=CMYK -dDEVICEWIDTHPOINTS=500 -dDEVICEHEIGHTPOINTS=400 -dFIXEDMEDIA -dPDFFitPage -o out.pdf in.pdf",
		"pdftocairo -pdf -paper letter in.pdf out.pdf",
		"qpdf --rotate=90 --qdf in.pdf out.pdf",
	} {
		t.Run(string(rewriter), func(t *testing.T) {
			t.Parallel()
			data := editor.Bytes()
			if rewriter != "none" {
				data = rewritten(t, data, rewriter)
			}
			if missed, invented := pdfplant.Score(planted, check(data, doc)); len(missed)+len(invented) > 0 {
				t.Errorf("missed %d faults; invented %v", len(missed), invented)
			}
		})
	}
}

func TestAnotherBookIsRefused(t *testing.T) {
	doc := booklet(2)
	letter := *doc
	letter.Pages = []*page.Page{{Runs: []page.Run{{X: 50, Y: 50, Text: "Dear Sir,", Face: doc.Pages[0].Runs[0].Face, Size: 10}}}}
	file := must(pdfproof.Open("letter.pdf", written(&letter, pdf.Options{})))
	if _, err := file.Contents(); !errors.Is(err, book.ErrNotCarried) {
		t.Errorf("Contents: %v", err)
	}
	if _, err := file.Check(doc); err == nil || !strings.Contains(err.Error(), "no page of the PDF is a page of this book") {
		t.Errorf("Check: %v", err)
	}
}

func BenchmarkWholeBook(b *testing.B) {
	doc := must(wholeBook())
	data := written(doc, pdf.Options{})
	for b.Loop() {
		check(data, doc)
	}
}
