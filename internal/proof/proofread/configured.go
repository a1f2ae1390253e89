package proofread

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/page"
)

// sameBook reports whether a configuration gives the book that a PDF carries, apart from the values of its
// figures and from what a release brings: built-in templates, and further tables and columns.
func sameBook(carried, configured *book.Contents) bool {
	a, b := carried.Edition, configured.Edition
	settings, err := book.Canonical(configured.Settings)
	if err != nil || !sameJSON(carried.Settings, settings) ||
		!sameJSON([]any{a.Spec.Year, a.Spec.Site, a.Spec.Time, a.Clock}, []any{b.Spec.Year, b.Spec.Site, b.Spec.Time, b.Clock}) {
		return false
	}
	own := map[string]fs.FS{"template": settings.Template.Files, "language": settings.Language.Files}
	for path, data := range carried.Sources {
		if kind, name, _ := strings.Cut(path, "/"); own[kind] != nil {
			if now, err := fs.ReadFile(own[kind], name); err == nil && !bytes.Equal(now, data) {
				return false
			}
		}
	}
	return !slices.ContainsFunc(a.Tables, func(table *edition.Table) bool {
		other := b.Table(table.ID) // which is not computed if the template prints nothing from it
		return other != nil && !sameWords(table, other)
	})
}

func sameJSON(a, b any) bool {
	first, _ := json.Marshal(a)
	second, _ := json.Marshal(b)
	return bytes.Equal(first, second)
}

// sameWords reports whether two tables have the same rows, told by all that is not a figure.
func sameWords(a, b *edition.Table) bool {
	if len(a.Rows) != len(b.Rows) {
		return false
	}
	for i, column := range a.Columns {
		j := b.Index(column.ID)
		if j < 0 {
			return false
		}
		counts := column.Kind == edition.KindDate || column.Kind == edition.KindInteger // which phrases put into words
		for row := range a.Rows {
			if x, y := a.Rows[row][i], b.Rows[row][j]; x.S != y.S || x.Form != y.Form || counts && x.N != y.N {
				return false
			}
		}
	}
	return true
}

// takeFigures ties a book's cells to the tables of another edition of the same book.
func takeFigures(doc *page.Document, e *edition.Edition) {
	for _, p := range doc.Pages {
		for i := range p.Cells {
			cell := &p.Cells[i]
			if table := e.Table(cell.Table.ID); table != nil {
				column := table.Index(cell.Table.Columns[cell.Column].ID)
				cell.Table, cell.Column = table, column
			}
		}
	}
}
