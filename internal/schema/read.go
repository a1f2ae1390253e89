package schema

import (
	"iter"
	"time"

	"almanac/edition"
	"almanac/internal/unit"
)

// A Row gives its values by their column's ID, since an older edition may lack a column or order them otherwise.
// A column that it lacks reads as absent.
type Row interface {
	Value(column string) edition.Value
}

// Rows yields an edition's rows of the table, in order, and none if the edition lacks the table.
func (t *Table) Rows(e *edition.Edition) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		held := e.Table(t.ID)
		if held == nil {
			return
		}
		for i := range held.Rows {
			if !yield(RowOf(held, i)) {
				return
			}
		}
	}
}

// Record returns an edition's first row of the table. If there is none, every value of the row is absent.
func (t *Table) Record(e *edition.Edition) Row {
	for row := range t.Rows(e) {
		return row
	}
	return heldRow{table: &edition.Table{}}
}

// RowOf returns one row of an edition's table, counting from 0.
func RowOf(t *edition.Table, row int) Row { return heldRow{t, row} }

type heldRow struct {
	table *edition.Table
	row   int
}

func (r heldRow) Value(column string) edition.Value {
	if i := r.table.Index(column); i >= 0 {
		return r.table.Rows[r.row][i]
	}
	return absence(edition.NotApplicable)
}

func absence(reason edition.Reason) edition.Value {
	return edition.Value{S: string(reason), Form: edition.Absent}
}

// Present reports whether the row has a value in the column. Where it has none, Of returns a zero value.
func (c *Column) Present(r Row) bool { return r.Value(c.ID).Form != edition.Absent }

// Reason returns why the row has no value in the column, or "" if it has one.
func (c *Column) Reason(r Row) edition.Reason {
	if v := r.Value(c.ID); v.Form == edition.Absent {
		return edition.Reason(v.S)
	}
	return ""
}

func (c *Column) count(r Row) int64 { return r.Value(c.ID).N }

func (c *Column) words(r Row) string {
	if v := r.Value(c.ID); v.Form != edition.Absent {
		return v.S
	}
	return ""
}

// Of returns the row's angle.
func (c Angle) Of(r Row) unit.Angle { return unit.Degrees(float64(c.count(r)) / edition.Degree) }

// Of returns the row's direction.
func (c Direction) Of(r Row) unit.Angle { return Angle(c).Of(r) }

// Of returns the row's instant.
func (c Instant) Of(r Row) edition.Instant { return edition.Instant(c.count(r)) }

// Of returns the row's date.
func (c Date) Of(r Row) edition.Date { return edition.Date(c.count(r)) }

// Of returns the row's duration.
func (c Seconds) Of(r Row) time.Duration { return time.Duration(c.count(r)) * time.Millisecond }

// Of returns the row's duration.
func (c Minutes) Of(r Row) time.Duration { return Seconds(c).Of(r) }

// Of returns the row's number, in the column's unit.
func (c Number) Of(r Row) float64 { return float64(c.count(r)) / edition.One }

// Of returns the row's integer.
func (c Integer) Of(r Row) int { return int(c.count(r)) }

// Of returns the row's term, or the user's words that stand in its place.
func (c Term) Of(r Row) string { return c.words(r) }

// Of reports whether the row says yes.
func (c Flag) Of(r Row) bool { return c.words(r) == yes }

// Of returns the row's text.
func (c Text) Of(r Row) string { return c.words(r) }
