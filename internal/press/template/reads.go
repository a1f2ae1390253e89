package template

import (
	"almanac/edition"
	"almanac/internal/input/article"
)

// Reads returns the tables that the chosen sections read, and their columns in the form "book.preface".
func (t *Template) Reads() map[string]bool {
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
