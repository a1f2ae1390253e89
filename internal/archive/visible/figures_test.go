package visible

import (
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
)

// risings makes a book that prints each rising, given in seconds, as that text.
func risings(printed map[int64]string, seconds ...int64) Book {
	t := &edition.Table{ID: "risings", Key: []string{"ut"}, Columns: []edition.Column{{ID: "ut", Kind: edition.KindInstant}}}
	b := Book{Contents: &book.Contents{Edition: &edition.Edition{Tables: []*edition.Table{t}}}}
	for i, s := range seconds {
		t.Rows = append(t.Rows, []edition.Value{{N: 1000 * s}})
		b.Cells = append(b.Cells, Cell{edition.Address{Table: t.ID, Row: t.RowKey(i), Column: "ut"}, "7", []string{"[" + printed[s] + "]"}})
	}
	return b
}

func TestOnlyWhatIsPrintedOtherwiseCounts(t *testing.T) {
	const day = 86400
	printed := map[int64]string{60: "0 01", 61: "0 01", day + 89: "0 01", day + 91: "0 02", 3*day + 60: "0 01"}
	got := strings.Join(figures(risings(printed, 60, day+89), risings(printed, 61, day+91, 3*day+60)), "\n")
	const want = `1 of 2 printed values changed.
risings, page 7, 1970-01-04 00:01 UT: newly printed: “0 01”
risings, page 7, 1970-01-02 00:01 UT, ut: 0 01 -> 0 02`
	if got != want {
		t.Error(got)
	}
}

func TestABrokenLineIsNoChangeButASignIs(t *testing.T) {
	cell := func(forms ...string) Cell { return Cell{Forms: forms} }
	if got := change(cell("[Quarto cres-]", "[cente]"), cell("[Quarto crescente]")); got != "" {
		t.Error(got)
	}
	if got := change(cell("[-1,5]"), cell("[1,5]")); got != "-1,5 -> 1,5" {
		t.Error(got)
	}
	if got := change(cell("[Lua nova]"), cell("[Lua]")); got != "Lua nova -> Lua" {
		t.Error(got)
	}
}
