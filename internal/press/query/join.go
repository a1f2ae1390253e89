package query

import "almanac/edition"

// dater returns how to tell the date of a table's rows: by their column "date", or else by "ut" as it is printed.
// It is nil for a table with neither.
func (s Scope) dater(table *Table) func([]edition.Value) edition.Date {
	if i := table.Index("date"); i >= 0 && table.Columns[i].Kind == edition.KindDate {
		return func(values []edition.Value) edition.Date { return edition.Date(values[i].N) }
	}
	if i := table.Index("ut"); i >= 0 {
		step := s.step("ut")
		return func(values []edition.Value) edition.Date {
			return s.atPlaceOf(table, values).DateOf(edition.Instant(values[i].N), step)
		}
	}
	return nil
}

// MostGathered is the greatest number of columns on which rows are gathered or joined.
const MostGathered = 3

// A lineKey holds a row's values in the columns on which rows are gathered or joined.
type lineKey [MostGathered]edition.Value

// keyer returns how to find the key of a table's rows in those columns; "date" need not be a real one.
func (s Scope) keyer(table *Table, columns []string) func([]edition.Value) lineKey {
	var parts []func([]edition.Value) edition.Value
	for _, id := range columns[:min(len(columns), MostGathered)] {
		if dateOf := s.dater(table); id == "date" && dateOf != nil {
			parts = append(parts, func(values []edition.Value) edition.Value { return edition.Value{N: int64(dateOf(values))} })
		} else if i, ok := s.Column(table, id); ok {
			parts = append(parts, func(values []edition.Value) edition.Value { return values[i] })
		}
	}
	return func(values []edition.Value) (key lineKey) {
		for i, part := range parts {
			key[i] = part(values)
		}
		return key
	}
}

// Gather parts rows by their key in those columns, in the order in which each key first appears.
func (s Scope) Gather(rows []Row, columns ...string) (groups [][]Row) {
	if len(rows) == 0 {
		return nil
	}
	keyOf, positions := s.keyer(rows[0].Table, columns), map[lineKey]int{}
	for _, r := range rows {
		key := keyOf(r.values())
		i, seen := positions[key]
		if !seen {
			i, groups = len(groups), append(groups, nil)
			positions[key] = i
		}
		groups[i] = append(groups[i], r)
	}
	return groups
}

// Join returns how to find, for a row of another table, the selected rows that agree with it in those columns.
// With civilDates, the selected events belong to their civil dates, whatever the scope's clock.
func (s Scope) Join(to *Table, of Selection, on []string, civilDates bool) func(Row) []Row {
	ownKeyOf := s.keyer(to, on)
	if civilDates {
		s.clock = CivilClock
	}
	var joined map[lineKey][]Row
	if from, ok := s.Table(of.From); ok {
		keyOf, rows := s.keyer(from, on), s.Rows(of)
		joined = make(map[lineKey][]Row, len(rows))
		for _, r := range rows {
			key := keyOf(r.values())
			joined[key] = append(joined[key], r)
		}
	}
	return func(r Row) []Row { return joined[ownKeyOf(r.values())] }
}
