package edition

import (
	"strings"
)

// A Table holds one subject for the whole year.
//
// A column named "ut" is the instant to which a row belongs; such a table may run a day past
// either end of the year. A table without a Key is a record: it has one row.
type Table struct {
	ID      string
	Key     []string // the columns that tell its rows apart
	Columns []Column
	Rows    [][]Value
}

// A Column names a quantity and says how its values are held.
type Column struct {
	ID       string `json:"id"`
	Kind     Kind   `json:"kind"`
	Unit     string `json:"unit,omitempty"`     // of a number; of an exported duration, "s" or "min"
	Decimals int    `json:"decimals,omitempty"` // of an exported number, where six are too few
}

// An Address names a cell, in layout, proof, errata and diff alike.
type Address struct {
	Table  string `json:"table"`
	Row    string `json:"row"` // as Table.RowKey gives it
	Column string `json:"column"`
}

// Index returns the position of a column in each row, or -1.
func (t *Table) Index(column string) int {
	for i := range t.Columns { // slices.IndexFunc would copy each column
		if t.Columns[i].ID == column {
			return i
		}
	}
	return -1
}

// RowKey names a row by the exported form of its key columns, parted by spaces.
func (t *Table) RowKey(row int) string {
	parts := make([]string, 0, len(t.Key))
	for _, id := range t.Key {
		i := t.Index(id)
		if text := t.Columns[i].Text(t.Rows[row][i]); text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, " ")
}
