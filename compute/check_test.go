package compute

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/schema"
)

func expectCaught(t *testing.T, e *edition.Edition, fault, want string) {
	t.Helper()
	if err := check(e); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want %q", fault, err, want)
	}
}

func TestTheCheckCatchesAWrongFigure(t *testing.T) {
	e, random := monthly(t, coimbra2027()), rand.New(rand.NewPCG(1, 2))
	if err := check(e); err != nil {
		t.Fatal(err)
	}
	// Down to the Moon's, each slip is at most a unit of the last figure printed.
	const hundredth = edition.ArcMinute / 100
	for _, c := range []struct {
		table, body, column string
		slip                int64
	}{
		{"sun", "", "longitude", hundredth}, {"sun", "", "declination", -hundredth}, {"sun", "", "sidereal_time", hundredth / 10},
		{"sun", "", "equation_of_time", 100}, {"sun", "", "distance", 100}, {"sun", "", "semidiameter", hundredth / 10},
		{"moon", "", "longitude", hundredth}, {"moon", "", "latitude", hundredth}, {"moon", "", "right_ascension", -hundredth},
		{"moon", "", "declination_a", edition.One / 1000}, {"moon", "", "longitude_b", edition.One / 10}, {"moon", "", "parallax", hundredth},
		{"moon_transits", "", "a", edition.One / 1000}, {"moon_transits", "", "ut", edition.Second},
		{"planets", "mercury", "longitude", edition.Degree}, {"planets", "mars", "declination", 10 * edition.ArcMinute},
		{"planets", "neptune", "right_ascension", edition.ArcMinute},
	} {
		for range 5 {
			s := seriesOf(e, schema.Find(c.table), c.body)
			row := s.rows[4+random.IntN(len(s.rows)-8)]
			cell := &s.table.Rows[row][s.table.Index(c.column)]
			cell.N += c.slip
			expectCaught(t, e, c.table+" "+c.column+" at "+s.table.RowKey(row), "table "+c.table+" at ")
			cell.N -= c.slip
		}
	}
}

func TestTheCheckCatchesAAndBThatAreWrongTogether(t *testing.T) {
	e := monthly(t, coimbra2027())
	moon := e.Table("moon")
	moon.Rows[100][moon.Index("longitude_a")].N += 12 * edition.One / 1000
	moon.Rows[100][moon.Index("longitude_b")].N -= edition.One
	expectCaught(t, e, "A and B", "table moon at 2027-02-20T00:00:00.000Z: the differences of longitude_a are not smooth")
}

func TestTheCheckCatchesAWrongDistance(t *testing.T) {
	e := monthly(t, coimbra2027())
	s := seriesOf(e, schema.LunarDistances.Table, "sun")
	s.table.Rows[s.rows[2]][s.table.Index("distance_b")].N += edition.One / 10
	expectCaught(t, e, "B of a distance", "A and B do not rebuild the next distance")
}

func TestTheCheckCatchesALostEvent(t *testing.T) {
	e := monthly(t, coimbra2027())
	risings := e.Table("risings")
	whole := risings.Rows
	for _, body := range []string{"sun", "moon"} {
		for event, want := range map[string]string{"rise": "do not alternate", "set": "do not alternate", "transit": "not a day after"} {
			lost := entries(e, "risings", "body="+body, "event="+event)[200]
			risings.Rows = slices.DeleteFunc(slices.Clone(whole), func(row []edition.Value) bool { return &row[0] == &lost.cells[0] })
			expectCaught(t, e, body+" "+event, want)
			risings.Rows = whole
		}
	}
}

func TestAFailedCheckGivesNoEdition(t *testing.T) {
	defer func(limit int64) { smoothness[0].limit = limit }(smoothness[0].limit)
	smoothness[0].limit = 0
	if e, err := Edition(t.Context(), coimbra2027()); e != nil || err == nil || !strings.Contains(err.Error(), "self-check failed") {
		t.Errorf("got %v", err)
	}
}
