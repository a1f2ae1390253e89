package query

import (
	"fmt"
	"strings"

	"almanac/edition"
)

// A Row is one row of a table. The zero value is no row, and has every value absent.
type Row struct {
	Table *Table
	Index int
}

// A Column is one that the schema declares.
type Column interface{ Name() string }

var notApplicable = edition.Value{S: string(edition.NotApplicable), Form: edition.Absent}

// Exists tells a row from the zero value.
func (r Row) Exists() bool { return r.Table != nil }

// Value returns the row's value in a column, so that the schema's columns can read it.
func (r Row) Value(column string) edition.Value {
	if r.Exists() {
		if i := r.Table.Index(column); i >= 0 {
			return r.values()[i]
		}
	}
	return notApplicable
}

// Cell returns the row's cell in a declared column, to be cited.
func (r Row) Cell(column Column) Cell {
	if r.Exists() {
		if i := r.Table.Index(column.Name()); i >= 0 {
			return r.CellAt(i)
		}
	}
	return Literal(edition.KindText, notApplicable, "")
}

// CellAt returns the row's cell at a position.
func (r Row) CellAt(column int) Cell { return Cell{Row: r, Column: column} }

func (r Row) values() []edition.Value { return r.Table.Rows[r.Index] }

// A Cell is one value, with where it stands.
type Cell struct {
	Row    Row
	Column int
	Format string // to print it by, where a citation names none
}

// Value returns what the cell holds.
func (c Cell) Value() edition.Value { return c.Row.values()[c.Column] }

// Kind returns the kind of the cell's column.
func (c Cell) Kind() edition.Kind { return c.Row.Table.Columns[c.Column].Kind }

// Absent reports whether the cell holds a reason in place of a value.
func (c Cell) Absent() bool { return c.Value().Form == edition.Absent }

// Addressed reports whether the cell is one of the edition's.
func (c Cell) Addressed() bool { return !c.Row.Table.unaddressed }

func (c Cell) id() string { return c.Row.Table.Columns[c.Column].ID }

// Literal holds a value that is not the edition's, so that it can be cited like one.
func Literal(kind edition.Kind, value edition.Value, format string) Cell {
	return Cell{Row: literalRow([]edition.Column{{Kind: kind}}, []edition.Value{value}), Format: format}
}

func literalRow(columns []edition.Column, values []edition.Value) Row {
	return Row{Table: &Table{Table: &edition.Table{Columns: columns, Rows: [][]edition.Value{values}}, unaddressed: true}}
}

// Term is a Literal term.
func Term(term string) Cell { return Literal(edition.KindTerm, edition.Value{S: term}, "") }

// Integer is a Literal integer.
func Integer(n int) Cell { return Literal(edition.KindInteger, edition.Value{N: int64(n)}, "") }

// Date is a Literal date.
func Date(date edition.Date) Cell {
	return Literal(edition.KindDate, edition.Value{N: int64(date)}, "")
}

// termOf returns the term for a month or a weekday.
func termOf(named fmt.Stringer) string { return strings.ToLower(named.String()) }

// nothing stands in for a cell that could not be found, once the fault is recorded.
func nothing() Cell { return Literal(edition.KindText, edition.Value{}, "") }

// Cell returns a row's cell in a column that a template names.
func (s Scope) Cell(r Row, column string) Cell {
	if r.Exists() {
		if i, ok := s.Column(r.Table, column); ok {
			return r.CellAt(i)
		}
	}
	return nothing()
}

// Curves returns the edition's curves of the eclipse in scope.
func (s Scope) Curves() []edition.Curve {
	var curves []edition.Curve
	if eclipse, ok := s.Bound("eclipse"); ok {
		for _, curve := range s.Edition.Curves {
			if int64(curve.Eclipse) == eclipse.Value().N {
				curves = append(curves, curve)
			}
		}
	}
	return curves
}
