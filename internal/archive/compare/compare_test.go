package compare

import (
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
)

func rising(day, seconds int64, body string, azimuth edition.Value) []edition.Value {
	return []edition.Value{{N: day*edition.Day + seconds*edition.Second}, {S: body}, azimuth}
}

func contents(height float64, rows ...[]edition.Value) *book.Contents {
	return &book.Contents{Edition: &edition.Edition{
		Spec: edition.Spec{Year: 1970, Site: edition.Site{Height: height}},
		Tables: []*edition.Table{{
			ID: "risings", Key: []string{"ut", "body"}, Rows: rows,
			Columns: []edition.Column{
				{ID: "ut", Kind: edition.KindInstant}, {ID: "body", Kind: edition.KindTerm}, {ID: "azimuth", Kind: edition.KindDirection},
			},
		}},
	}}
}

func TestDifferences(t *testing.T) {
	north := edition.Value{N: edition.ArcSecond}
	a := contents(0, rising(0, 100, "sun", north), rising(0, 110, "moon", north), rising(1, 100, "sun", north), rising(2, 0, "sun", north))
	b := contents(99,
		rising(0, 102, "moon", edition.Value{N: edition.Turn - 2*edition.ArcSecond}),
		rising(0, 103, "sun", edition.Value{S: string(edition.StaysUp), Form: edition.Absent}),
		rising(2, 0, "sun", north), rising(3, 0, "sun", north))
	b.Settings.Paper = "a5"
	const want = `Cells
  risings 1970-01-01T00:01:40.000Z sun ut: 1970-01-01T00:01:40.000Z -> 1970-01-01T00:01:43.000Z
  risings 1970-01-01T00:01:50.000Z moon ut: 1970-01-01T00:01:50.000Z -> 1970-01-01T00:01:42.000Z
  risings 1970-01-01T00:01:40.000Z sun azimuth: 0.00027778 -> (stays_up)
  risings 1970-01-01T00:01:50.000Z moon azimuth: 0.00027778 -> 359.99944444

Events and other rows, only in the first (-) or the second (+)
  - risings 1970-01-02T00:01:40.000Z sun
  + risings 1970-01-04T00:00:00.000Z sun

Columns
  column           changed  largest change  at
  risings.ut       2        -8 s            1970-01-01T00:01:50.000Z moon
  risings.azimuth  2        -3 arcsec       1970-01-01T00:01:50.000Z moon

Settings
  paper: (none) -> a5
  site.height: (none) -> 99

settings that differ: 2; cells that differ: 4; rows in only one: 2
`
	report, err := Books(a, b)
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	if err := report.WriteText(&got); err != nil || got.String() != want {
		t.Errorf("got\n%s(%v), want\n%s", &got, err, want)
	}
	if report, err := Books(b, b); err != nil || !report.Same() {
		t.Errorf("an edition differs from itself: %+v (%v)", report, err)
	}
}

func TestTablesAndColumnsThatOnlyOneHas(t *testing.T) {
	a, b := contents(0, rising(0, 0, "sun", edition.Value{})), contents(0, rising(0, 0, "sun", edition.Value{}))
	b.Edition.Tables[0].Columns[2].ID = "bearing"
	tides := *b.Edition.Tables[0]
	tides.ID = "tides"
	b.Edition.Tables = append(b.Edition.Tables, &tides)
	report, err := Books(a, b)
	if err != nil || len(report.Settings) != 2 || len(report.Rows) != 1 || report.Rows[0].Table != "tides" || len(report.Cells) != 0 {
		t.Errorf("got %+v (%v)", report, err)
	}
}
