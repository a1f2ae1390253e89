package pdfproof_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
)

// The pocket book is printed on its own paper, and held to a galley for other paper, so that no size of type, line
// or page break is the same.
var (
	pocket = sync.OnceValue(func() *page.Document {
		return must(compose.Book(must(coimbra()), book.Settings{Template: book.Source{Name: "firenze.yaml"}, Paper: "a5"}))
	})
	pocketGalley = sync.OnceValue(func() *page.Document {
		b := &book.Contents{Edition: must(coimbra()), Settings: book.Settings{Template: book.Source{Name: "firenze.yaml"}, Paper: "a4"}}
		galley := must(compose.Galley(b))
		galley.Width, galley.Height = pocket().Width, pocket().Height
		return galley
	})
)

func checkRetraced(data []byte, check func(*pdfproof.File, *pdfproof.Book) (*proof.Report, error)) *proof.Report {
	file := must(pdfproof.Open("book.pdf", data))
	return must(check(file, must(file.Retraced(pocketGalley(), nil))))
}

func TestABookSetOtherwiseIsClean(t *testing.T) {
	t.Parallel()
	report := checkRetraced(written(pocket(), pdf.Options{Booklet: true, CropMarks: true}), (*pdfproof.File).CheckGlyphs)
	wantClean(t, report, len(pocket().Pages))
	if all := figuresIn(pocket()); report.Checked < all*99/100 || !strings.Contains(strings.Join(report.NotChecked, ""), "lettering of drawings") {
		t.Errorf("checked %d of %d figures, and not %q", report.Checked, all, report.NotChecked)
	}
}

func TestMisprintsAreFoundInABookSetOtherwise(t *testing.T) {
	t.Parallel()
	doc := *pocket()
	doc.Pages = slices.Clone(doc.Pages)
	want := map[int]string{} // by page, the column of the cell
	for i, original := range doc.Pages {
		p := *original
		p.Runs, doc.Pages[i] = slices.Clone(p.Runs), &p
		var runs []int
		for n, run := range p.Runs {
			if strings.ContainsAny(run.Text, "12345678") && !p.Has(page.Drawing, n) && !p.Has(page.FootNote, n) {
				runs = append(runs, n)
			}
		}
		if runs == nil {
			continue
		}
		n := runs[i*37%len(runs)]
		if i%7 == 0 {
			n = runs[len(runs)-1] // the folio
		}
		text := []byte(p.Runs[n].Text)
		text[strings.IndexAny(p.Runs[n].Text, "12345678")]++
		p.Runs[n].Text, want[i+1] = string(text), ""
		for _, cell := range p.Cells {
			if n >= cell.First && n < cell.End {
				want[i+1] = cell.Address().Row + cell.Address().Column
			}
		}
	}
	report := checkRetraced(written(&doc, pdf.Options{}), (*pdfproof.File).CheckGlyphs)
	for _, fault := range report.Faults {
		if address, ok := want[fault.Index]; !ok || fault.Kind != proof.WrongDigit || fault.Row+fault.Column != address {
			t.Errorf("invented %v", fault)
		}
		delete(want, fault.Index)
	}
	if len(want) > 0 || len(report.Faults) < 30 {
		t.Errorf("found %d, and missed %v", len(report.Faults), want)
	}
}

func TestFaultsOfBindingAreFoundInABookSetOtherwise(t *testing.T) {
	t.Parallel()
	doc := *pocket()
	p := doc.Pages
	letter := &page.Page{Runs: []page.Run{{X: 50, Y: 50, Text: "Dear Sir,", Face: doc.Family.Regular, Size: 10}}}
	doc.Pages, doc.Bookmarks = slices.Concat(p[:12], p[13:16], p[15:20], p[21:22], p[20:21], p[22:26], []*page.Page{letter}, p[26:]), nil
	for i, original := range doc.Pages {
		unlinked := *original
		unlinked.Links, doc.Pages[i] = nil, &unlinked
	}
	var got []string
	for _, fault := range checkRetraced(written(&doc, pdf.Options{}), (*pdfproof.File).CheckGlyphs).Faults {
		got = append(got, string(fault.Kind)+" "+fault.Page)
	}
	want := []string{"missing_page " + p[12].Label, "repeated_page " + p[15].Label, "page_out_of_order " + p[21].Label, "foreign_page "}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPlantedFaultsAreLocatedInABookSetOtherwise(t *testing.T) {
	t.Parallel()
	doc := pocket()
	editor := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	planted := editor.Plant(260, 1)
	found := checkRetraced(editor.Bytes(), (*pdfproof.File).CheckCopy).Faults
	is := func(p pdfplant.Fault, f proof.Fault) bool {
		return f.Index == p.Index+1 && f.Address == p.Cell.Address()
	}
	for _, p := range planted {
		drawn := doc.Pages[p.Index].Has(page.Drawing, p.Cell.First)
		if p.How != "displaced" && !drawn && !slices.ContainsFunc(found, func(f proof.Fault) bool { return is(p, f) }) {
			t.Errorf("missed: %s in %v", p.How, p.Cell.Address())
		}
	}
	for _, f := range found {
		if !slices.ContainsFunc(planted, func(p pdfplant.Fault) bool { return is(p, f) }) {
			t.Errorf("invented %v", f)
		}
	}
}

func TestACorrectionKeepsItsSpaces(t *testing.T) {
	t.Parallel()
	with := func(text string) *page.Document {
		doc := booklet(1)
		p := doc.Pages[0]
		p.Runs[2].Text, p.Runs[2].WordGap, p.Cells[1].Format = text, 0, nil
		return doc
	}
	file := must(pdfproof.Open("book.pdf", written(with("nnnnnnnnnnnnnnnn"), pdf.Options{})))
	report := must(file.CheckGlyphs(must(file.Retraced(with("nnnnun nnun nnunnn"), nil))))
	if len(report.Faults) != 1 || report.Faults[0].Correct != "nnnnun nnun nnunnn" {
		t.Errorf("got %s", summary(report))
	}
}
