package compute

import (
	"math"
	"strings"
	"testing"
	"time"

	"almanac/edition"
)

// A chapterFunc is a chapter that runs once.
type chapterFunc = func(*year) (part, error)

var monthlyChapters = []chapterFunc{
	(*year).editionRecord, (*year).sun, (*year).moon, (*year).planets, (*year).planetMonths,
	(*year).risings, (*year).phenomena, (*year).lunarDistances,
}

// monthly computes some of the chapters of pages I to IX, or, given none, all of them.
func monthly(tb testing.TB, spec edition.Spec, only ...chapterFunc) *edition.Edition {
	tb.Helper()
	y, err := newYear(spec)
	if err != nil {
		tb.Fatal(err)
	}
	if len(only) == 0 {
		only = monthlyChapters
	}
	var chosen []chapter
	for _, once := range only {
		chosen = append(chosen, chapter{once: once})
	}
	e, err := y.edition(tb.Context(), chosen)
	if err != nil {
		tb.Fatalf("%+v: %v", spec, err)
	}
	return e
}

func specAt(year int, latitude, longitude float64, clock string) edition.Spec {
	return edition.Spec{Year: year, Site: edition.Site{Latitude: latitude, Longitude: longitude}, Time: edition.Time{Clock: clock}}
}

// An entry is a row of a table, read by the names of its columns.
type entry struct {
	table *edition.Table
	cells []edition.Value
}

func (r entry) n(id string) int64         { return r.cells[r.table.Index(id)].N }
func (r entry) word(id string) string     { return r.cells[r.table.Index(id)].S }
func (r entry) ut() edition.Instant       { return edition.Instant(r.n("ut")) }
func (r entry) degrees(id string) float64 { return float64(r.n(id)) / edition.Degree }
func (r entry) number(id string) float64  { return float64(r.n(id)) / edition.One }

// entries returns the rows that meet every condition, such as "body=moon".
func entries(e *edition.Edition, table string, conditions ...string) []entry {
	t := e.Table(table)
	var found []entry
rows:
	for _, cells := range t.Rows {
		for _, condition := range conditions {
			id, want, _ := strings.Cut(condition, "=")
			if i := t.Index(id); t.Columns[i].Text(cells[i]) != want {
				continue rows
			}
		}
		found = append(found, entry{t, cells})
	}
	return found
}

// nearestEntry returns the one of rows whose instant is nearest to at.
func nearestEntry(tb testing.TB, rows []entry, at edition.Instant) entry {
	tb.Helper()
	if len(rows) == 0 {
		tb.Fatalf("no row to match %v", at)
	}
	best := rows[0]
	for _, r := range rows {
		if apart(r.ut(), at) < apart(best.ut(), at) {
			best = r
		}
	}
	return best
}

func apart(a, b edition.Instant) time.Duration { return milliseconds(int64(a - b)).Abs() }

// universal reads "2027-03-20 20:25".
func universal(tb testing.TB, text string) edition.Instant {
	tb.Helper()
	at, err := time.Parse("2006-01-02 15:04", text)
	if err != nil {
		tb.Fatal(err)
	}
	return edition.Instant(at.UnixMilli())
}

// expectEvent checks that one of the rows which meet the conditions falls at an instant.
func expectEvent(tb testing.TB, e *edition.Edition, at edition.Instant, tolerance time.Duration, table string, conditions ...string) entry {
	tb.Helper()
	found := nearestEntry(tb, entries(e, table, conditions...), at)
	if apart(found.ut(), at) > tolerance {
		tb.Errorf("%s %v: at %v, want %v within %v", table, conditions, found.ut(), at, tolerance)
	}
	return found
}

func expectNumber(tb testing.TB, what string, got, want, tolerance float64) {
	tb.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		tb.Errorf("%s is %.7f, want %.7f within %g", what, got, want, tolerance)
	}
}
