package pdfproof_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"almanac/internal/output/pdf"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfplant"
)

func pageFaults(report *proof.Report) string {
	var faults []string
	for _, f := range report.Faults {
		faults = append(faults, fmt.Sprintf("%s %d on sheet %d", f.Kind, f.Index-1, f.Sheet))
	}
	return strings.Join(faults, "; ")
}

// gathering returns twelve small pages, of which the eleventh is blank.
func gathering() *page.Document {
	doc := booklet(12)
	doc.Pages[10] = &page.Page{Label: "11"}
	return doc
}

func TestPagesMissingRepeatedOrOutOfOrder(t *testing.T) {
	t.Parallel()
	doc := gathering()
	editor := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	for want, order := range map[string][]int{
		"":                               {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
		"missing_page 3 on sheet 0":      {0, 1, 2, 4, 5, 6, 7, 8, 9, 10, 11},
		"missing_page 10 on sheet 0":     {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11},
		"missing_page 11 on sheet 0":     {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10},
		"repeated_page 2 on sheet 4":     {0, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
		"page_out_of_order 7 on sheet 2": {0, 7, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11},
		"foreign_page -1 on sheet 2":     {0, 10, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
		"page_out_of_order 5 on sheet 1": {5, 2, 3},
	} {
		editor.Order = order
		if got := pageFaults(check(editor.Bytes(), doc)); got != want {
			t.Errorf("pages %v: got %q, want %q", order, got, want)
		}
	}
}

func TestExcerptSaysWhatItLacks(t *testing.T) {
	t.Parallel()
	doc := gathering()
	editor := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	editor.Order = []int{3, 5}
	report := check(editor.Bytes(), doc)
	wantClean(t, report, 2)
	label := func(i int) string { return doc.Pages[i].Label }
	want := fmt.Sprintf("the pages that were not seen: %s to %s, %s, %s to %s", label(0), label(2), label(4), label(6), label(11))
	var run proof.Report
	run.Merge("excerpt.pdf", report)
	if run.Collate(doc); !slices.Contains(run.NotChecked, want) {
		t.Errorf("not checked: %q", run.NotChecked)
	}
}

func TestBookletIsHeldToItsFolding(t *testing.T) {
	t.Parallel()
	doc, options := gathering(), pdf.Options{Booklet: true, CropMarks: true, Bleed: 9}
	wantClean(t, check(written(doc, options), doc), 12)

	misbound := *doc
	misbound.Pages = slices.Clone(doc.Pages)
	misbound.Pages[4] = &page.Page{}
	misbound.Pages[2], misbound.Pages[9] = doc.Pages[9], doc.Pages[2]
	if got, want := pageFaults(check(written(&misbound, options), doc)), "missing_page 4 on sheet 0; page_out_of_order 9 on sheet 3; page_out_of_order 2 on sheet 3"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
