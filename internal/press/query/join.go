package query

import (
	"cmp"
	"slices"

	"almanac/edition"
)

// dater returns how to tell the date of a table's rows: by their column "date", or else by "ut" as it is printed.
// It is nil for a table with neither.
func (s Scope) dater(table *Table) func([]edition.Value) edition.Date {
	if i := table.Index("date"); i >= 0 && table.Columns[i].Kind == edition.KindDate {
		return func(values []edition.Value) edition.Date { return edition.Date(values[i].N) }
	}
	if i := table.Index("ut"); i >= 0 {
		step, s := s.step("ut"), s // a copy, so that only this case allocates one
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
		var dateOf func([]edition.Value) edition.Date
		if id == "date" {
			dateOf = s.dater(table)
		}
		if dateOf != nil {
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

// A gathering is rows, parted by their keys. The keys are not kept, since they would outweigh the rows.
type gathering struct {
	keyOf  func([]edition.Value) lineKey
	groups [][]Row // in the order in which each key first appears
	// positions finds a key, once they have ceased to come in increasing order. Most never do.
	positions map[lineKey]int
	latest    int // the group that was last found
}

func (g *gathering) key(group []Row) lineKey { return g.keyOf(group[0].values()) }

func compareKeys(a, b lineKey) int {
	for i := range a {
		if a[i] != b[i] {
			return cmp.Or(cmp.Compare(a[i].N, b[i].N), cmp.Compare(a[i].S, b[i].S), cmp.Compare(a[i].Form, b[i].Form))
		}
	}
	return 0
}

func (g *gathering) find(key lineKey) (i int, found bool) {
	if g.positions != nil {
		i, found = g.positions[key]
		return i, found
	}
	// Keys are mostly sought in order too.
	compare := func(group []Row, key lineKey) int { return compareKeys(g.key(group), key) }
	if next := g.latest + 1; next < len(g.groups) && compare(g.groups[next], key) == 0 {
		g.latest = next
		return next, true
	}
	if i, found = slices.BinarySearchFunc(g.groups, key, compare); found {
		g.latest = i
	}
	return i, found
}

func gather(rows []Row, keyOf func([]edition.Value) lineKey) *gathering {
	const longestMonth = 32 // rows, with the one that closes it
	g := &gathering{keyOf: keyOf, groups: make([][]Row, 0, min(len(rows), longestMonth))}
	var previous lineKey
	for start, j := 0, 0; j < len(rows); j++ {
		key := keyOf(rows[j].values())
		if g.positions == nil && j > 0 && compareKeys(key, previous) < 0 {
			g.positions = map[lineKey]int{}
			for i, group := range g.groups {
				g.positions[g.key(group)] = i
			}
		}
		i, found := g.positions[key]
		switch {
		case found:
			g.groups[i] = append(g.groups[i], rows[j])
		case j > 0 && key == previous:
			g.groups[len(g.groups)-1] = rows[start : j+1 : j+1]
		default:
			if g.positions != nil {
				g.positions[key] = len(g.groups)
			}
			start, g.groups = j, append(g.groups, rows[j:j+1:j+1])
		}
		previous = key
	}
	return g
}

// Gather parts rows by their key in those columns, in the order in which each key first appears.
func (s Scope) Gather(rows []Row, columns ...string) [][]Row {
	if len(rows) == 0 {
		return nil
	}
	return gather(rows, s.keyer(rows[0].Table, columns)).groups
}

// Join returns how to find, for a row of another table, the selected rows that agree with it in those columns.
// With civilDates, the selected events belong to their civil dates, whatever the scope's clock.
func (s Scope) Join(to *Table, of Selection, on []string, civilDates bool) func(Row) []Row {
	ownKeyOf := s.keyer(to, on)
	if civilDates {
		s.clock = civilClock
	}
	joined := &gathering{}
	if from, ok := s.Table(of.From); ok {
		keyOf := s.keyer(from, on)
		joined = gather(s.Rows(of), keyOf)
	}
	return func(r Row) []Row {
		if i, found := joined.find(ownKeyOf(r.values())); found {
			return joined.groups[i]
		}
		return nil
	}
}
