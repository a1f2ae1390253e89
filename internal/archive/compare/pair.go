package compare

import (
	"cmp"
	"slices"
	"strings"

	"almanac/edition"
)

// farthestShift is how far an event may move and still be the same one: under half the interval between two risings.
const farthestShift = 12 * edition.Hour

// Counterparts returns, for the table and key of each row of a, the key of the same row or event in b, if it has it.
func Counterparts(a, b *edition.Edition) map[edition.Address]string {
	keys := map[edition.Address]string{}
	for _, t := range a.Tables {
		other := b.Table(t.ID)
		if other == nil {
			continue
		}
		for i, j := range pairRows(t, other) {
			if j >= 0 {
				keys[edition.Address{Table: t.ID, Row: t.RowKey(i)}] = other.RowKey(j)
			}
		}
	}
	return keys
}

// pairRows returns, for each row of a, its counterpart in b or -1. Rows pair by their keys; and since an event's
// key holds its instant, those left over pair with the nearest in time whose key is otherwise the same.
func pairRows(a, b *edition.Table) []int {
	byKey := map[string][]int{}
	for j := range b.Rows {
		key := b.RowKey(j)
		byKey[key] = append(byKey[key], j)
	}
	partners, paired := make([]int, len(a.Rows)), make([]bool, len(b.Rows))
	for i := range a.Rows {
		partners[i] = -1
		if key := a.RowKey(i); len(byKey[key]) > 0 {
			partners[i], byKey[key] = byKey[key][0], byKey[key][1:]
			paired[partners[i]] = true
		}
	}
	leftInB := events(b, func(j int) bool { return !paired[j] })
	for kind, inA := range events(a, func(i int) bool { return partners[i] < 0 }) {
		for _, e := range inA {
			if other, ok := nearest(leftInB[kind], e.at); ok {
				if back, _ := nearest(inA, other.at); back == e {
					partners[e.row] = other.row
				}
			}
		}
	}
	return partners
}

type event struct {
	at  int64
	row int
}

// events groups the chosen rows by their key less its instants, each group in order of time.
func events(t *edition.Table, chosen func(row int) bool) map[string][]event {
	when := -1
	var others []int
	for _, id := range t.Key {
		switch i := t.Index(id); {
		case t.Columns[i].Kind != edition.KindInstant:
			others = append(others, i)
		case when < 0 || id != "eclipse": // which many rows share
			when = i
		}
	}
	if when < 0 {
		return nil
	}
	groups := map[string][]event{}
	for row, values := range t.Rows {
		if !chosen(row) {
			continue
		}
		var kind strings.Builder
		for _, i := range others {
			kind.WriteString(t.Columns[i].Text(values[i]) + "\n")
		}
		groups[kind.String()] = append(groups[kind.String()], event{values[when].N, row})
	}
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b event) int { return cmp.Compare(a.at, b.at) })
	}
	return groups
}

func nearest(group []event, at int64) (e event, ok bool) {
	next, _ := slices.BinarySearchFunc(group, at, func(e event, at int64) int { return cmp.Compare(e.at, at) })
	least := int64(farthestShift)
	for _, candidate := range group[max(0, next-1):min(len(group), next+1)] {
		if distance := max(candidate.at-at, at-candidate.at); distance < least {
			e, least, ok = candidate, distance, true
		}
	}
	return e, ok
}
