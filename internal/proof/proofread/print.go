package proofread

import (
	"cmp"
	"fmt"
	"image"
	"io"
	"slices"
	"strings"

	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/marked"
)

// settleMarked gives the pages that a file has added the faults that its report ends with, and the pictures that they should be.
func (r *Run) settleMarked(pages []marked.Page, report *proof.Report) error {
	if len(pages) == 0 {
		return nil
	}
	b, err := r.reference.pictured()
	if err != nil {
		return err
	}
	r.pictured = append(r.pictured, b)
	for i, p := range pages {
		first := p.Faults[0]
		pages[i].Faults = slices.DeleteFunc(slices.Concat(report.Faults, report.Unreadable), func(f proof.Fault) bool {
			return f.Sheet != first.Sheet || f.Index != first.Index
		})
		pages[i].Expected = func() (image.Image, error) { return b.Pictures.Page(first.Index-1, marked.Scale) }
	}
	return nil
}

// HasBook reports whether any file was held to a book, without which there is nothing to print.
func (r *Run) HasBook() bool { return r.reference != nil && len(r.Report.Files) > 0 }

// HasErrata reports whether an errata sheet can be believed. An empty one says that the book is right, which is not
// known if faults were found and doubted.
func (r *Run) HasErrata() bool {
	return r.HasBook() && (r.Report.Errata().Errata != nil || !slices.ContainsFunc(r.Report.Faults, func(f proof.Fault) bool { return f.Doubtful }))
}

// WriteMarked writes the pages that have faults, with each ringed, and then the report.
func (r *Run) WriteMarked(w io.Writer) error {
	doc, err := r.reference.pages()
	if err != nil {
		return err
	}
	defer func() {
		for _, b := range r.pictured {
			b.Pictures.Close()
		}
	}()
	return marked.Write(w, cmp.Or(r.book, doc), r.marked, &r.Report)
}

// WriteErrata writes the errata sheet, in the book's language and on its paper.
func (r *Run) WriteErrata(w io.Writer) error {
	own, list := r.reference.Settings, r.Report.Errata()
	settings := book.Settings{
		Language: own.Language, Template: book.Source{Name: "errata.yaml"},
		Paper: own.Paper, Title: own.Title, Publisher: own.Publisher, Errata: list.Errata, ErrataColumns: list.Columns,
	}
	if doc := r.reference.doc; doc != nil && own.Paper == "" {
		settings.Paper = fmt.Sprintf("%.1fx%.1fmm", doc.Width/page.Millimetre, doc.Height/page.Millimetre)
	}
	if own.Font != nil && own.Font.Regular.Data != nil {
		settings.Font = own.Font
	}
	family, err := face.Load(settings.Font)
	if err != nil {
		return err
	}
	for i := range settings.Errata {
		erratum := &settings.Errata[i]
		erratum.Printed, erratum.Correct = printable(family, erratum.Printed), printable(family, erratum.Correct)
	}
	for i, head := range settings.ErrataColumns {
		settings.ErrataColumns[i] = printable(family, head)
	}
	sheet, err := compose.Book(r.reference.Edition, settings)
	if err != nil {
		return err
	}
	return pdf.Write(w, sheet, pdf.Options{})
}

// printable replaces what the family cannot print, for a misprint may be any character at all.
func printable(family face.Family, text string) string {
	var replaced strings.Builder
	for _, r := range text {
		_, letter := marked.Fallback(family, r)
		replaced.WriteString(letter)
	}
	return replaced.String()
}
