package query

import (
	"maps"
	"slices"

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

// Table returns the table of that ID.
func (s Scope) Table(id string) (*Table, bool) {
	table, ok := s.tables[id]
	if !ok {
		s.Fail(diag.Errorf("the edition has no table %q", id).Suggest(id, slices.Sorted(maps.Keys(s.tables))))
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
