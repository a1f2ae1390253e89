package template

import (
	"maps"
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// A catalogue knows the tables that a template may name: those that the schema declares, and those that an
// edition holds, which may be fewer or, if a later release made it, more.
type catalogue struct {
	held map[string]*edition.Table
	// terms returns all that the schema declares, and the stars that the edition mentions.
	terms func() []string
}

func newCatalogue(e *edition.Edition) *catalogue {
	c := &catalogue{held: map[string]*edition.Table{}}
	for _, table := range slices.Concat(e.Tables, query.SettingsTables(e.Spec.Site, book.Settings{}, "", "")) {
		c.held[table.ID] = table
	}
	c.terms = sync.OnceValue(func() (terms []string) {
		for _, table := range schema.Tables() {
			for _, column := range table.Columns {
				terms = append(terms, column.Terms...)
			}
		}
		for row := range schema.StarNames.Rows(e) {
			terms = append(terms, schema.StarNames.Star.Of(row))
		}
		return distinct(terms)
	})
	return c
}

func (c *catalogue) knows(table string) bool {
	return c.held[table] != nil || schema.Find(table) != nil
}

// holds reports whether the edition has a table, and is no older than any of those columns.
func (c *catalogue) holds(table string, columns ...string) bool {
	return c.held[table] != nil && !query.Predates(c.held[table], columns...)
}

// find returns a column, or nil.
func (c *catalogue) find(table, id string) *schema.Column {
	if declared := schema.Find(table); declared != nil && declared.Column(id) != nil {
		return declared.Column(id)
	}
	if held := c.held[table]; held != nil && held.Index(id) >= 0 {
		return &schema.Column{ID: id, Kind: held.Columns[held.Index(id)].Kind}
	}
	return nil
}

func (c *catalogue) tableIDs() []string {
	return distinct(append(slices.Sorted(maps.Keys(c.held)), schema.IDs()...))
}

func (c *catalogue) columnIDs(table string) (ids []string) {
	if declared := schema.Find(table); declared != nil {
		ids = declared.ColumnIDs()
	}
	if held := c.held[table]; held != nil {
		for _, column := range held.Columns {
			ids = append(ids, column.ID)
		}
	}
	return distinct(ids)
}

func distinct(names []string) []string {
	slices.Sort(names)
	return slices.Compact(names)
}
