package query

import (
	"fmt"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
)

// A Table is one that a template can print.
type Table struct {
	*edition.Table
	// unaddressed marks a table that is not the edition's, whose cells therefore have no address.
	unaddressed bool
	// ticks marks a table whose rows have both a date and an instant, as those of positions do.
	ticks bool
	// nearDates, if the rows have dates, gives each within a day or two, whatever the clock and the rounding.
	nearDates []edition.Date
	inOrder   bool // of nearDates
	// byPlace, if the rows have places, lists those of each; place is then the position of that column.
	byPlace map[int64][]int32
	place   int
}

func newTable(table *edition.Table) *Table {
	t := &Table{Table: table, ticks: table.Index("ut") >= 0 && table.Index("date") >= 0}
	t.indexPlaces()
	column, perDay := table.Index("date"), int64(1)
	if column < 0 || table.Columns[column].Kind != edition.KindDate {
		column, perDay = table.Index("ut"), edition.Day
	}
	if column >= 0 {
		t.nearDates = make([]edition.Date, len(table.Rows))
		for i, values := range table.Rows {
			t.nearDates[i] = edition.Date(values[column].N / perDay)
		}
		t.inOrder = slices.IsSorted(t.nearDates)
	}
	return t
}

func (t *Table) columnIDs() (ids []string) {
	for i := 0; t != nil && i < len(t.Columns); i++ {
		ids = append(ids, t.Columns[i].ID)
	}
	return ids
}

// dateMargin is more than the days by which a clock can move a row from its near date.
const dateMargin = 3

// around returns the positions between which the rows of some dates lie.
func (t *Table) around(dates dateRange) (first, end int) {
	if !t.inOrder || dates == (dateRange{}) {
		return 0, len(t.Rows)
	}
	first, _ = slices.BinarySearch(t.nearDates, dates.first-dateMargin)
	end, _ = slices.BinarySearch(t.nearDates, dates.end+dateMargin)
	return first, end
}

// mayFallIn rules out most rows of other months at little cost.
func (t *Table) mayFallIn(dates dateRange, i int) bool {
	return t.nearDates == nil || dates == dateRange{} || dates.first-dateMargin <= t.nearDates[i] && t.nearDates[i] < dates.end+dateMargin
}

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
	table := &edition.Table{Columns: []edition.Column{{Kind: kind}}, Rows: [][]edition.Value{{value}}}
	return Cell{Row: Row{Table: &Table{Table: table, unaddressed: true}}, Format: format}
}

// Term is a Literal term.
func Term(term string) Cell { return Literal(edition.KindTerm, edition.Value{S: term}, "") }

// Integer is a Literal integer.
func Integer(n int) Cell { return Literal(edition.KindInteger, edition.Value{N: int64(n)}, "") }

// Date is a Literal date.
func Date(date edition.Date) Cell {
	return Literal(edition.KindDate, edition.Value{N: int64(date)}, "")
}

// TermOf returns the term for a month or a weekday.
func TermOf(named fmt.Stringer) string { return strings.ToLower(named.String()) }

// nothing stands in for a cell that could not be found, once the fault is recorded.
func nothing() Cell { return Literal(edition.KindText, edition.Value{}, "") }

// Table returns the table of that ID.
func (s Scope) Table(id string) (*Table, bool) {
	table, ok := s.tables[id]
	if !ok {
		s.Fail(diag.Errorf("the edition has no table %q", id).Suggest(id, sortedKeys(s.tables)))
	}
	return table, ok
}

// Column returns the position of a column in a table.
func (s Scope) Column(table *Table, id string) (int, bool) {
	i := table.Index(id)
	if i < 0 {
		s.Fail(diag.Errorf("the table %s has no column %q", table.ID, id).Suggest(id, table.columnIDs()))
	}
	return i, i >= 0
}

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
