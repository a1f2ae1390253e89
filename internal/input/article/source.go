package article

import (
	"path/filepath"
	"strings"

	"almanac/internal/book"
)

// Of reads a book's article: as Markdown, unless its name says that it is plain text.
func Of(a book.Article) *Document {
	name := filepath.Join(a.Folder, a.Name)
	text := strings.ReplaceAll(a.Text, "\r\n", "\n")
	if strings.EqualFold(filepath.Ext(name), ".txt") {
		return Plain(name, text)
	}
	return readMarkdown(name, text)
}

// CitedTables returns those of the edition that a book's preface, articles and cover cite.
func CitedTables(s book.Settings) (tables []string) {
	for _, a := range append([]book.Article{book.Blurb(s)}, book.Articles(s)...) {
		if strings.Contains(a.Text, "{{") {
			tables = append(tables, Of(a).Tables()...)
		}
	}
	return tables
}
