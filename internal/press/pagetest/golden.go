package pagetest

import (
	"bytes"
	"errors"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
)

var update = flag.Bool("update", false, "rewrite the golden pages that differ, and delete those that have no case")

// A Case chooses a page to keep as a golden. Its section is set alone, so that no other can move it or its folio.
type Case struct {
	Section string
	// Name tells apart the cases of one section. The golden is SECTION.txt or SECTION.NAME.txt.
	Name string
	// Table keeps the pages that print from that table of the edition, and Row those where its key starts so.
	Table, Row string
	// Label keeps the pages that have that label, such as a numeral.
	Label string
	// Index counts from 0 among the printed pages that are left.
	Index int
	// With are sections to set after this one, for a page that speaks of others, as the contents do.
	With []string
	// Cover takes the cover of the book that those sections make, in place of a page.
	Cover bool
}

func (c Case) file() string { return strings.TrimSuffix(c.Section+"."+c.Name, ".") + ".txt" }

func (c Case) keeps(p *page.Page) bool {
	inTable := func(cell page.Cell) bool {
		return cell.Table.ID == c.Table && strings.HasPrefix(cell.Address().Row, c.Row)
	}
	return (c.Table == "" || slices.ContainsFunc(p.Cells, inTable)) &&
		(c.Label == "" || slices.ContainsFunc(Labels(p), func(l Label) bool { return l.Text == c.Label }))
}

// Goldens compares the page of each case with its file in testdata/FOLDER, or with -update rewrites the file.
// Either way, the pages that differ are written as a PDF in a temporary folder, to be looked at.
func Goldens(t *testing.T, folder string, e *edition.Edition, settings book.Settings, cases []Case) {
	t.Helper()
	folder = filepath.Join("testdata", folder)
	var doc, changed *page.Document
	var printed []*page.Page
	var files []string
	settings.Sections = nil
	for _, c := range cases {
		if sections := append([]string{c.Section}, c.With...); !slices.Equal(sections, settings.Sections) {
			settings.Sections = sections
			doc, printed = Lay(t, e, settings)
		}
		doc, printed := doc, printed
		if c.Cover {
			var err error
			doc, _, err = compose.Cover(e, settings)
			must(t, err)
			printed = doc.Pages
		}
		file := filepath.Join(folder, c.file())
		if slices.Contains(files, file) {
			t.Fatalf("two cases have the golden %s: give each a Name", file)
		}
		files = append(files, file)
		kept := slices.DeleteFunc(slices.Clone(printed), func(p *page.Page) bool { return !c.keeps(p) })
		if c.Index >= len(kept) {
			t.Errorf("%s: no page is %+v", file, c)
			continue
		}
		if differs(t, file, describe(doc, kept[c.Index])) {
			changed = withPage(changed, doc, kept[c.Index], c.file())
		}
	}
	checkStrays(t, folder, files)
	if changed != nil {
		t.Logf("look at the changed pages in %s", writePDF(t, changed, filepath.Base(folder)))
	}
	if t.Failed() && !*update {
		t.Logf("if the change is meant, run: go test %s -run '^%s$' -update -v", packagePath(t), t.Name())
	}
}

// differs reports whether a golden is other than the description, and fails the test or rewrites the file if so.
func differs(t *testing.T, file, description string) bool {
	t.Helper()
	golden, err := os.ReadFile(file)
	diff := "it does not exist"
	if !errors.Is(err, fs.ErrNotExist) {
		must(t, err)
		diff = difference(string(golden), description)
	}
	switch {
	case diff == "":
		return false
	case *update:
		must(t, os.MkdirAll(filepath.Dir(file), 0o777))
		must(t, os.WriteFile(file, []byte(description), 0o666))
		t.Logf("wrote %s", file)
	default:
		t.Errorf("the page differs from %s:\n%s", file, diff)
	}
	return true
}

// checkStrays finds the goldens that no case uses, which would seem to guard a page and would not.
func checkStrays(t *testing.T, folder string, used []string) {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(folder, "*.txt"))
	must(t, err)
	for _, file := range files {
		switch {
		case slices.Contains(used, file):
		case *update:
			must(t, os.Remove(file))
			t.Logf("deleted %s", file)
		default:
			t.Errorf("%s belongs to no case", file)
		}
	}
}

// withPage adds a page of a book to an extract, which may be nil, under a bookmark.
func withPage(extract, from *page.Document, p *page.Page, title string) *page.Document {
	if extract == nil {
		extract = &page.Document{Title: from.Title, Language: from.Language, Year: from.Year, Width: from.Width, Height: from.Height}
	}
	unlinked := *p
	unlinked.Links = nil
	extract.Bookmarks = append(extract.Bookmarks, page.Bookmark{Title: title, Page: len(extract.Pages)})
	extract.Pages = append(extract.Pages, &unlinked)
	return extract
}

func writePDF(t *testing.T, doc *page.Document, name string) (file string) {
	t.Helper()
	var data bytes.Buffer
	must(t, pdf.Write(&data, doc, pdf.Options{}))
	folder, err := os.MkdirTemp("", "almanac-pages-") //nolint:usetesting // it must outlast the test
	must(t, err)
	file = filepath.Join(folder, name+".pdf")
	must(t, os.WriteFile(file, data.Bytes(), 0o666))
	return file
}

// packagePath returns the folder of the package under test, from the module's root.
func packagePath(t *testing.T) (path string) {
	folder, err := os.Getwd()
	must(t, err)
	for ; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
		path = "/" + filepath.Base(folder) + path
	}
	return "." + path
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
