package compute

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/schema"
)

func tableIDs(e *edition.Edition) (ids []string) {
	for _, t := range e.Tables {
		ids = append(ids, t.ID)
	}
	return ids
}

func TestEveryDeclaredTableIsFilled(t *testing.T) {
	e := withPlaces(t)
	if got := tableIDs(e); !slices.Equal(got, schema.IDs()) {
		t.Errorf("the edition has\n%v\nand the schema\n%v", got, schema.IDs())
	}
	expectDistinctKeys(t, e)
	for _, curve := range e.Curves {
		if !slices.ContainsFunc(schema.CurveKinds(), func(kind schema.CurveKind) bool { return kind.ID == curve.Kind }) {
			t.Errorf("the curve %s is not declared", curve.Kind)
		}
	}
}

func TestEachChapterFillsTheTablesThatItLists(t *testing.T) {
	spec := placesSpec()
	spec.Places, spec.Asteroids = spec.Places[:1], []edition.SmallBody{{Name: "ceres"}}
	y, err := newYear(spec)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range chapters {
		jobs := y.jobs([]chapter{c})
		if c.digest != nil {
			jobs = []job{{compute: func() (part, error) { return c.digest(y, withPlaces(t)) }}}
		}
		p, err := jobs[len(jobs)-1].compute()
		if err != nil || len(p.tables) != len(c.fills) {
			t.Errorf("%s fills %d tables and lists %d (%v)", c.name, len(p.tables), len(c.fills), err)
		}
		for _, draft := range p.tables {
			if !slices.Contains(c.fills, draft.Declared()) {
				t.Errorf("%s does not list %s", c.name, draft.Declared().ID)
			}
		}
	}
}

func TestOnlyWhatIsRequestedIsAdded(t *testing.T) {
	for _, c := range []struct{ asked, want []string }{
		{nil, nil},
		{[]string{"sun"}, nil},
		{[]string{"places", "place_twilights", "moon", "places"}, []string{"place_twilights", "places"}},
	} {
		spec := coimbra2027()
		spec.Tables = c.asked
		y, err := newYear(spec)
		if err != nil {
			t.Fatal(err)
		}
		// Those of the chapters that would run which have tables on request.
		e, err := y.edition(t.Context(), slices.DeleteFunc(y.wantedChapters(), func(c chapter) bool { return !c.fills[0].OnRequest }))
		if err != nil {
			t.Fatal(err)
		}
		if got := schema.OnRequest(tableIDs(e)); !slices.Equal(got, c.want) || !slices.Equal(e.Spec.Tables, c.want) {
			t.Errorf("asking for %v gave %v, and the spec says %v", c.asked, got, e.Spec.Tables)
		}
		for _, chapter := range y.wantedChapters() {
			if chapter.fills[0] == schema.PlacePhases.Table {
				t.Errorf("asking for %v runs %s", c.asked, chapter.name)
			}
		}
	}
}

func TestAnUnknownTableIsRefused(t *testing.T) {
	spec := coimbra2027()
	for name, hint := range map[string]string{"place_rising": `did you mean "place_risings"?`, "horoscope": "the tables on request are "} {
		spec.Tables = []string{"places", name}
		_, err := Edition(t.Context(), spec)
		if fault, ok := errors.AsType[*edition.SpecError](err); !ok || fault.Key != "tables.1" || !strings.HasPrefix(fault.Hint, hint) {
			t.Errorf("%s: got %#v", name, err)
		}
	}
}
