package schema

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/unit"
)

func TestEveryDeclarationIsWhole(t *testing.T) {
	isID := regexp.MustCompile(`^[a-z][a-z0-9_]*$`).MatchString
	isSentence := func(text string) bool { return strings.HasSuffix(text, ".") && !strings.Contains(text, "|") }
	for _, table := range Tables() {
		if !isID(table.ID) || !isSentence(table.Meaning) || Find(table.ID) != table {
			t.Errorf("table %s: %q", table.ID, table.Meaning)
		}
		for _, c := range table.Columns {
			hasUnit := c.Kind == edition.KindNumber || c.Kind == edition.KindDuration
			if !isID(c.ID) || !isSentence(c.Meaning) || c.Unit != "" && !hasUnit || c.Terms != nil && c.Kind != edition.KindTerm {
				t.Errorf("table %s: %+v", table.ID, *c)
			}
		}
	}
}

func TestAColumnIsNamedAfterItsField(t *testing.T) {
	for want, c := range map[string]*Column{
		"ut": Sun.UT.Column, "delta_t_source": Edition.DeltaTSource.Column, "tan_f1": BesselianElements.TanF1.Column,
		"b_factor": Interpolation.BFactor.Column, "table": OmittedTables.Omitted.Column, "radius": SiteFigure.Radius.Column,
		"parallax_55": MoonParallax.Parallax[1].Column, "spica_latitude": StarAberration.Stars[3].Latitude.Column,
	} {
		if c.Name() != want || c.table.Column(want) != c {
			t.Errorf("got %s, want %s", c.Name(), want)
		}
	}
}

func TestOnRequestKeepsOnlySuchTables(t *testing.T) {
	got := OnRequest([]string{"sun", "places", "nothing", "place_risings", "places"})
	if want := []string{"place_risings", "places"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// sunrise is a sound row of Risings, less its altitude.
func sunrise(more ...Cell) []Cell {
	c := Risings
	return append([]Cell{c.Azimuth.Is(-90 * unit.Degree), c.Event.Is("rise"), c.Body.Is("sun"), c.UT.Is(0.25)}, more...)
}

func TestWhatIsWrittenIsRead(t *testing.T) {
	c := Risings
	held, err := c.Draft().Add(sunrise(c.Altitude.Absent(edition.StaysUp))...).Finish()
	if err != nil {
		t.Fatal(err)
	}
	row := c.Record(&edition.Edition{Tables: []*edition.Table{held}})
	if ut := c.UT.Of(row).String(); ut != "2000-01-01T18:00:00.000Z" || c.Body.Of(row) != "sun" || c.Azimuth.Of(row) != unit.Degrees(270) {
		t.Errorf("got %v", held.Rows)
	}
	if c.Altitude.Present(row) || c.Altitude.Reason(row) != edition.StaysUp || !c.Azimuth.Present(row) {
		t.Errorf("got %v", held.Rows)
	}
}

func TestADirectionNeverRoundsUpToAWholeTurn(t *testing.T) {
	if got := Risings.Azimuth.Is(-1e-12).value.N; got != 0 {
		t.Errorf("got %d", got)
	}
}

func TestAnOlderEditionIsReadByItsOwnColumns(t *testing.T) {
	older := &edition.Edition{Tables: []*edition.Table{{
		ID: "jupiter_months", Columns: []edition.Column{{ID: "error"}, {ID: "date"}},
		Rows: [][]edition.Value{{{N: 90 * edition.Second}, {N: 31}}},
	}}}
	c := JupiterMonths
	rows := slices.Collect(c.Rows(older))
	if len(rows) != 1 || c.Error.Of(rows[0]) != 90*time.Second || c.Date.Of(rows[0]).String() != "1970-02-01" {
		t.Fatalf("got %v", rows)
	}
	if c.Glare.Present(rows[0]) || c.Glare.Of(rows[0]) != "" {
		t.Error("a missing column has a value")
	}
	if slices.Collect(Sun.Rows(older)) != nil || Calendar.Easter.Present(Calendar.Record(older)) {
		t.Error("a missing table has a row")
	}
}

func TestAFaultyRowIsAnError(t *testing.T) {
	c := Risings
	for want, cells := range map[string][]Cell{
		"altitude is left out":                 sunrise(),
		"azimuth is given twice":               sunrise(c.Azimuth.Is(0)),
		"declination is a column of table sun": sunrise(Sun.Declination.Is(0)),
		"altitude is not finite":               sunrise(c.Altitude.Is(unit.Angle(math.NaN()))),
		"azimuth is not finite":                {c.Azimuth.Is(unit.Angle(math.Inf(1)))},
		"ut is not finite":                     {c.UT.Is(unit.UT1(math.NaN()))},
		`body has no term "marz"`:              {c.Body.Is("marz")},
	} {
		sound := sunrise(c.Altitude.Is(0))
		_, err := c.Draft().Add(sound...).Add(cells...).Add(sound...).Finish()
		if want = "table risings, row 2: " + want; err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
