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

// A gathering is rows, parted by their keys.
type gathering struct {
	keys   []lineKey // in the order in which each first appears
	groups [][]Row
	// positions finds a key, once they have ceased to come in increasing order. Most never do.
	positions map[lineKey]int
	latest    int // where the last search ended
}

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
	for _, i := range [...]int{g.latest + 1, g.latest} {
		if i < len(g.keys) && g.keys[i] == key {
			g.latest = i
			return i, true
		}
	}
	if last := len(g.keys) - 1; last < 0 || compareKeys(g.keys[last], key) < 0 {
		g.latest = last + 1
	} else {
		g.latest, found = slices.BinarySearchFunc(g.keys, key, compareKeys)
	}
	return g.latest, found
}

func gather(rows []Row, keyOf func([]edition.Value) lineKey) *gathering {
	const longestMonth = 32 // rows, with the one that closes it
	g := &gathering{keys: make([]lineKey, 0, min(len(rows), longestMonth)), groups: make([][]Row, 0, min(len(rows), longestMonth))}
	for j, r := range rows {
		key := keyOf(r.values())
		i, found := g.find(key)
		if found {
			g.groups[i] = append(g.groups[i], r)
			continue
		}
		if g.positions == nil && i < len(g.keys) {
			g.positions = map[lineKey]int{}
			for i, known := range g.keys {
				g.positions[known] = i
			}
		}
		if g.positions != nil {
			g.positions[key] = len(g.keys)
		}
		g.keys, g.groups = append(g.keys, key), append(g.groups, rows[j:j+1:j+1])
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
