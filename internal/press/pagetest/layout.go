// Package pagetest lets tests see what a page shows. It compares pages with golden files, and finds labels and
// shapes on them for assertions of meaning. The books' own tests are in package golden.
package pagetest

import (
	"slices"
	"testing"
	"testing/fstest"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
)

// Lay sets an edition, checks that no text overlaps or overflows, and returns the book with its printed pages.
// Its imprint has a fixed release and fingerprint, so that no golden depends on them, and the edition need not be encoded.
func Lay(t testing.TB, e *edition.Edition, settings book.Settings) (doc *page.Document, printed []*page.Page) {
	t.Helper()
	doc, err := compose.Again(&book.Contents{Edition: e, Settings: settings, Program: "0.0.0", Fingerprint: "0123456789ab"})
	if err == nil {
		err = doc.Inspect()
	}
	if err != nil {
		t.Fatal(err)
	}
	return doc, slices.DeleteFunc(slices.Clone(doc.Pages), func(p *page.Page) bool {
		return len(p.Runs)+len(p.Paths)+len(p.Images) == 0
	})
}

// Block sets one block of a template, written as a YAML flow mapping, on pages with no head or foot.
// The block may use the built-in parts and formats.
func Block(t testing.TB, e *edition.Edition, settings book.Settings, block string) []*page.Page {
	t.Helper()
	template := "include: [pages/*.yaml]\norder: [test]\nsections:\n  test: {plain: true, blocks: [" + block + "]}\n"
	settings.Template = book.Source{Name: "test.yaml", Files: fstest.MapFS{"test.yaml": {Data: []byte(template)}}}
	_, pages := Lay(t, e, settings)
	return pages
}

// Figure sets a figure on a page of its own for each group of an "each", such as "from: eclipses, by: eclipse".
// With no each, it sets one page.
func Figure(t testing.TB, e *edition.Edition, each, figure string) []*page.Page {
	t.Helper()
	block := "{pages: [{blocks: [{figure: {" + figure + "}}]}]}"
	if each != "" {
		block = "{each: {" + each + ", blocks: [" + block + "]}}"
	}
	return Block(t, e, book.Settings{}, block)
}
