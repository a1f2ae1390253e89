package archive

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/internal/input/config"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfplant"
	"almanac/layout"
)

// illustratedBook returns a few pages of the editor's example, and the index of the one with its photograph.
func illustratedBook(t *testing.T) (data []byte, doc *page.Document, index int) {
	t.Helper()
	c, err := config.Load("../../examples/editor/config.yaml", config.Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	e, err := compute.Edition(t.Context(), c.Spec)
	if err != nil {
		t.Fatal(err)
	}
	c.Settings.Sections = []string{"visible_eclipses"}
	var out bytes.Buffer
	if doc, err = compose.Book(e, c.Settings); cmp.Or(err, layout.Write(&out, e, c.Settings)) != nil {
		t.Fatal("the book cannot be set: ", err)
	}
	return out.Bytes(), doc, slices.IndexFunc(doc.Pages, func(p *page.Page) bool { return p.Images != nil })
}

func TestASpoiltBookIsNotArchived(t *testing.T) {
	t.Parallel()
	data, doc, at := illustratedBook(t)
	drawn := slices.IndexFunc(doc.Pages, func(p *page.Page) bool { return len(p.Paths) > 5 })
	picture := doc.Pages[at].Images[0].Box
	type editor = *pdfplant.Editor
	for says, spoil := range map[string]func(editor){
		"":            func(e editor) { e.Amend(at, "/Annots [<</Subtype /Square /Rect [20 20 200 180] /F 4 /IC [1 1 1]>>]") },
		"missing":     func(e editor) { e.Paint(drawn, "1 g "+e.Rectangle(doc.Pages[drawn].Area.Inset(60))+"f") },
		"added ink":   func(e editor) { e.Underlay(at, "0.9 g "+e.Rectangle(page.Rect{X: 5, Y: 5, W: 15, H: 90})+"f") },
		"page turned": func(e editor) { e.Amend(at, "/Rotate 180") },
		"page scaled": func(e editor) { e.Transform(at, 1, 0, 0, 0.9, 0, 0) },
		"page cut":    func(e editor) { e.Amend(at, fmt.Sprintf("/TrimBox [0 0 %f %f]", doc.Width/2, doc.Height)) },
		"picture is not the book's": func(e editor) {
			e.Paint(at, "0.5 g "+e.Rectangle(page.Rect{X: picture.X + 10, Y: picture.Y + 10, W: 8, H: 8})+"f")
		},
		"missing font": func(editor) {},
	} {
		e, err := pdfplant.Edit(data, doc)
		if err != nil {
			t.Fatal(err)
		}
		spoil(e)
		spoilt := e.Bytes()
		if says == "missing font" {
			spoilt = bytes.ReplaceAll(spoilt, []byte("/FontFile2"), []byte("/NoFileAt2"))
		}
		path := filepath.Join(t.TempDir(), "book.pdf")
		if err := os.WriteFile(path, spoilt, 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := readBook(path); (err == nil) != (says == "") || err != nil && !strings.Contains(err.Error(), says) {
			t.Errorf("%q: got %v", says, err)
		}
	}
}
