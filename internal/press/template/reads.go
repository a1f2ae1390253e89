package template

import (
	"maps"
	"slices"

	"almanac/edition"
	"almanac/internal/input/article"
	"almanac/internal/schema"
)

// Reads are the tables that a book reads, and their columns in the form "book.preface".
type Reads map[string]bool

// OnRequest returns those of the tables that are computed only on request.
func (r Reads) OnRequest() []string { return schema.OnRequest(slices.Sorted(maps.Keys(r))) }

// Reads returns what the chosen sections read, and what the articles cite.
func (t *Template) Reads() Reads {
	names, _ := t.chosen() // Plan reports a wrong name
	c := newChecker(t, &edition.Edition{}, Choices{})
	for _, name := range names {
		c.section(t.sections[name])
	}
	for _, table := range article.CitedTables(t.settings) {
		c.read[table] = true
	}
	return c.read
}
