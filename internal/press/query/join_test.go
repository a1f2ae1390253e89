package query

import (
	"math/rand/v2"
	"slices"
	"testing"

	"almanac/edition"
)

func TestGatherFindsEveryRowOfAKeyInAnyOrder(t *testing.T) {
	const keys = 8
	random := rand.New(rand.NewPCG(1, 2))
	keyOf := func(values []edition.Value) lineKey { return lineKey{values[0]} }
	for range 200 {
		numbers := make([]int64, random.IntN(20))
		for i := range numbers {
			numbers[i] = random.Int64N(keys)
		}
		slices.Sort(numbers[:random.IntN(len(numbers)+1)])

		table, want := &Table{Table: &edition.Table{}}, map[int64][]Row{}
		var rows []Row
		for i, n := range numbers {
			table.Rows = append(table.Rows, []edition.Value{{N: n}})
			rows, want[n] = append(rows, Row{table, i}), append(want[n], Row{table, i})
		}
		g := gather(rows, keyOf)
		if len(g.groups) != len(want) || !slices.IsSortedFunc(g.groups, func(a, b []Row) int { return a[0].Index - b[0].Index }) {
			t.Fatalf("%v: the groups are %v", numbers, g.groups)
		}
		for _, n := range random.Perm(keys) {
			var got []Row
			if i, found := g.find(lineKey{{N: int64(n)}}); found {
				got = g.groups[i]
			}
			if !slices.Equal(got, want[int64(n)]) {
				t.Fatalf("%v: the rows of %d are %v, want %v", numbers, n, got, want[int64(n)])
			}
		}
	}
}
