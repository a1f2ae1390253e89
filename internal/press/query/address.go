package query

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
)

// Find returns the one cell that an editor means: that of a column, in the row which has those values.
// Where several rows have them, nth counts from 1, or is "last".
func (s Scope) Find(tableID, column string, where map[string]string, nth string) Cell {
	table, ok := s.Table(tableID)
	if !ok {
		return nothing()
	}
	of, tests, dated := Selection{From: tableID, Where: map[string]OneOf{}}, []test(nil), false
	for _, id := range slices.Sorted(maps.Keys(where)) {
		if t := s.calendarTest(table, id, where[id]); t != nil {
			tests, dated = append(tests, t), dated || len(where[id]) >= len(time.DateOnly)
		} else {
			of.Where[id] = OneOf{where[id]}
		}
	}
	rows := s.Rows(of)
	if dated {
		rows = s.AllRows(of)
	}
	rows = slices.DeleteFunc(rows, func(r Row) bool { return !passes(r.values(), tests) })
	if _, ok := s.Column(table, column); !ok || s.Failed() {
		return nothing()
	}
	row, err := s.only(table, rows, where, nth)
	s.Fail(err)
	cell := s.Cell(row, column)
	if cell.Absent() {
		s.Fail(diag.Errorf("%s.%s has no value in that row: it is %q", tableID, column, cell.Value().S).
			Hintf("see that the sentence still holds for this site in %d", s.Edition.Spec.Year))
	}
	return cell
}

func (s Scope) only(table *Table, rows []Row, where map[string]string, nth string) (Row, error) {
	var terms []string
	for _, id := range slices.Sorted(maps.Keys(where)) {
		terms = append(terms, " "+id+"="+where[id])
	}
	with := ""
	if terms != nil {
		with = " with" + strings.Join(terms, "")
	}
	n, err := strconv.Atoi(nth)
	if nth == "last" {
		n, err = len(rows), nil
	}
	switch {
	case len(rows) == 0:
		return Row{}, diag.Errorf("the table %s has no row%s in %d", table.ID, with, s.Edition.Spec.Year).
			Hintf("almanac export writes out the rows that it has; an article of another year may need rewriting")
	case nth == "" && len(rows) > 1:
		return Row{}, diag.Errorf("the table %s has %d rows%s, and a citation needs one", table.ID, len(rows), with).
			Hintf("add %s, or count with nth=1", s.distinction(rows[0], rows[1]))
	case nth == "":
		return rows[0], nil
	case err != nil || n < 1 || n > len(rows):
		return Row{}, diag.Errorf("nth cannot be %.40q: the table %s has %d rows%s", nth, table.ID, len(rows), with).Hintf("count from 1, or write nth=last")
	}
	return rows[n-1], nil
}

// distinction returns a term of a citation that tells the first row from the second.
func (s Scope) distinction(first, second Row) string {
	if dateOf := s.rowDater(first.Table); dateOf != nil && dateOf(first.values()) != dateOf(second.values()) {
		return "date=" + dateOf(first.values()).Time().Format(time.DateOnly)
	}
	for _, kinds := range [][]edition.Kind{{edition.KindTerm, edition.KindText, edition.KindInteger}, {edition.KindInstant}} {
		for i, column := range first.Table.Columns {
			if v := first.values()[i]; v != second.values()[i] && v.Form != edition.Absent && slices.Contains(kinds, column.Kind) {
				return column.ID + "=" + strconv.Quote(column.Text(v))
			}
		}
	}
	return "a column and its value"
}

// rowDater is dater, with the first column of instants for a table that has no date of its own.
func (s Scope) rowDater(table *Table) func([]edition.Value) edition.Date {
	if dateOf := s.dater(table); dateOf != nil {
		return dateOf
	}
	return s.instantDater(slices.IndexFunc(table.Columns, func(c edition.Column) bool { return c.Kind == edition.KindInstant }))
}

func (s Scope) instantDater(column int) func([]edition.Value) edition.Date {
	if column < 0 {
		return nil
	}
	return func(values []edition.Value) edition.Date {
		return s.DateOf(edition.Instant(values[column].N), edition.Minute)
	}
}

// calendarTest reads date=2027-08-02, date=08-02 or month=8, and a date for a column of instants.
// It returns nil for any other term.
func (s Scope) calendarTest(table *Table, id, value string) test {
	dateOf, column := s.rowDater(table), table.Index(id)
	if column >= 0 && table.Columns[column].Kind == edition.KindInstant {
		dateOf = s.instantDater(column)
	} else if id != "date" && (id != "month" || column >= 0) {
		return nil
	}
	if dateOf == nil {
		return nil
	}
	if id == "month" {
		month, _ := strconv.Atoi(value)
		return func(values []edition.Value) bool { return int(dateOf(values).Time().Month()) == month }
	}
	for _, text := range []string{value, strconv.Itoa(s.Edition.Spec.Year) + "-" + value} {
		if day, err := time.Parse("2006-1-2", text); err == nil {
			return func(values []edition.Value) bool { return dateOf(values) == edition.NewDate(day.Date()) }
		}
	}
	if id == "date" {
		s.Fail(diag.Errorf("the date cannot be %.40q", value).Hintf("write %d-08-02, or 08-02 for that day of the book's year", s.Edition.Spec.Year))
	}
	return nil
}
