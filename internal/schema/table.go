// Package schema declares every table of an edition once: its columns, with their kinds, units, terms and meaning.
// Compute fills the tables through these declarations, figures read them so, templates are checked against them,
// and the manual's column reference is written from them.
package schema

import (
	"cmp"
	"slices"
)

//go:generate go run ./gen

// A Table is the declaration of one of an edition's tables.
type Table struct {
	ID      string
	Meaning string
	Key     []string // the columns that tell its rows apart; none in a record, which has one row
	Columns []*Column
	// OnRequest marks a table that is computed only if the Spec names it.
	OnRequest bool
}

// tables is filled by declare, in order of ID.
var tables []*Table

// Tables returns every table, in order of ID.
func Tables() []*Table { return slices.Clone(tables) }

// Find returns the table with that ID, or nil.
func Find(id string) *Table {
	if i, found := position(id); found {
		return tables[i]
	}
	return nil
}

func position(id string) (int, bool) {
	return slices.BinarySearchFunc(tables, id, func(t *Table, id string) int { return cmp.Compare(t.ID, id) })
}

// IDs returns the ID of every table, in order.
func IDs() []string {
	ids := make([]string, len(tables))
	for i, t := range tables {
		ids[i] = t.ID
	}
	return ids
}

// OnRequest returns those of ids that name a table on request, each once and in order, as Spec.Tables takes them.
func OnRequest(ids []string) []string {
	var requested []string
	for _, t := range tables {
		if t.OnRequest && slices.Contains(ids, t.ID) {
			requested = append(requested, t.ID)
		}
	}
	return requested
}

// Column returns the column with that ID, or nil.
func (t *Table) Column(id string) *Column {
	for _, c := range t.Columns {
		if c.ID == id {
			return c
		}
	}
	return nil
}

// ColumnIDs returns the ID of each column, in the table's order.
func (t *Table) ColumnIDs() []string {
	ids := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		ids[i] = c.ID
	}
	return ids
}
