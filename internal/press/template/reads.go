package template

import (
	"maps"
	"slices"

	"almanac/edition"
	"almanac/internal/input/article"
	"almanac/internal/parallel"
	"almanac/internal/schema"
)

// Reads are the tables that a book reads, and their columns in the form "book.preface".
type Reads map[string]bool

// OnRequest returns those of the tables that are computed only on request.
func (r Reads) OnRequest() []string { return schema.OnRequest(slices.Sorted(maps.Keys(r))) }

// Reads returns what the chosen sections read, and what the articles cite.
func (t *Template) Reads() Reads {
	names, _ := t.chosen() // Plan reports a wrong name
	var halves [2]Reads    // side by side, since nothing can be computed until this is known
	_ = parallel.Do(len(halves), func(half int) error {
		c := newChecker(t, &edition.Edition{}, Choices{})
		for i := half; i < len(names); i += len(halves) {
			c.section(t.sections[names[i]])
		}
		halves[half] = c.read
		return nil
	})
	all := halves[0]
	maps.Copy(all, halves[1])
	for _, table := range article.CitedTables(t.settings) {
		all[table] = true
	}
	return all
}
