package compute

import (
	"math"
	"slices"
	"testing"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
)

// withTables computes only the chapters that fill those tables.
func withTables(t testing.TB, spec edition.Spec, ids ...string) (*year, *edition.Edition) {
	t.Helper()
	spec.Tables = ids
	y, err := newYear(spec)
	if err != nil {
		t.Fatal(err)
	}
	e, err := y.edition(t.Context(), slices.DeleteFunc(y.wantedChapters(), func(c chapter) bool {
		return !slices.ContainsFunc(c.fills, func(table *schema.Table) bool { return slices.Contains(ids, table.ID) })
	}))
	if err != nil {
		t.Fatal(err)
	}
	return y, e
}

var physicalTables = []string{"sun_physical", "moon_physical", "planets_physical", "jupiter_phenomena", "jupiter_courses", "crescents", "apparitions"}

// The values are JPL Horizons's.
func TestPhysicalRowsAreAtZeroHours(t *testing.T) {
	_, e := withTables(t, specAt(2026, 51.5, 0, "ut"), "sun_physical", "planets_physical")
	sun := entries(e, "sun_physical", "date=2026-04-05")[0]
	saturn := entries(e, "planets_physical", "date=2026-05-01", "body=saturn", "constellation=Cet")[0]
	for i, c := range [][2]float64{
		{sun.degrees("position_angle"), 333.7563}, {sun.degrees("tilt"), 333.7563 - 360}, {sun.degrees("longitude"), 140.7927},
		{saturn.degrees("central_meridian"), 52.6721}, {saturn.degrees("position_angle"), 3.434},
	} {
		if math.Abs(c[0]-c[1]) > 0.02 {
			t.Errorf("value %d is %.4f°, want %g°", i, c[0], c[1])
		}
	}
}

func TestThePhenomenaHoldTheEclipsesOfPageX(t *testing.T) {
	_, e := withTables(t, coimbra2027(), "jupiter_phenomena", "jupiter_passages", "jupiter_eclipses")
	expectDistinctKeys(t, e)
	all, old := entries(e, "jupiter_phenomena", "kind=eclipse"), entries(e, "jupiter_eclipses")
	if len(all) != len(old) {
		t.Fatalf("%d contacts of eclipses, and %d on page X", len(all), len(old))
	}
	for i, r := range all {
		if math.Abs(float64(r.n("ut")-old[i].n("ut"))) > 50 || r.word("view") != old[i].word("view") {
			t.Errorf("%v, %s, is %v, %s, on page X", r.ut(), r.word("view"), old[i].ut(), old[i].word("view"))
		}
	}
	passages := len(entries(e, "jupiter_passages"))
	ends := 2*passages - len(entries(e, "jupiter_passages", "begins=")) - len(entries(e, "jupiter_passages", "ends="))
	if want := len(entries(e, "jupiter_phenomena", "view=site")); ends != want {
		t.Errorf("the passages have %d ends, and the site sees %d", ends, want)
	}
}

func TestLunationsAreNumberedFrom1923(t *testing.T) {
	_, e := withTables(t, specAt(1923, 51.5, 0, "ut"), "lunations")
	first := entries(e, "lunations", "lunation=1")
	if len(first) != 4 || first[0].word("phase") != "new_moon" || first[0].ut().String()[:10] != "1923-01-17" {
		t.Errorf("lunation 1 is %v", first)
	}
}

// Morocco starts its months by the naked eye. Its Ramadan began on 12 March 2024, Shawwal on 10 April and Dhu al-Hijja on 8 June.
func TestFirstCrescents(t *testing.T) {
	_, e := withTables(t, specAt(2024, 34.02, -6.84, "ut"), "crescents")
	var evenings []string
	for _, r := range entries(e, "crescents") {
		evenings = append(evenings, edition.Instant(r.n("look")).String()[:10])
	}
	for _, want := range []string{"2024-03-11", "2024-04-09", "2024-06-07"} {
		if !slices.Contains(evenings, want) {
			t.Errorf("%s is not among %v", want, evenings)
		}
	}
	_, e = withTables(t, specAt(2024, 78.2, 15.6, "ut"), "crescents")
	if unseen := len(entries(e, "crescents", "sight=unseen", "look=")); unseen < 8 {
		t.Errorf("Svalbard has no sunset for eight months, but only %d lunations with no crescent", unseen)
	}
}

// The search by halves must find what a trial of every night finds, but for a few nights at each change.
func TestApparitionsAgreeWithEveryNight(t *testing.T) {
	for _, latitude := range []float64{-22.9, 69.6} {
		y, e := withTables(t, specAt(2027, latitude, 19, "ut"), "apparitions")
		for _, planet := range []string{"mercury", "venus", "saturn"} {
			runs, wrong := entries(e, "apparitions", "body="+planet), 0
			for _, d := range y.dates() {
				period := "unseen"
				for _, r := range runs {
					if r.n("first") <= int64(d) && int64(d) <= r.n("last") {
						period = r.word("period")
					}
				}
				if y.view(targetNamed(planet).(place.Body), d).period != period {
					wrong++
				}
			}
			if t.Logf("%s at %g°: %d runs, %d nights otherwise", planet, latitude, len(runs), wrong); wrong > 2*len(runs)+shortestApparition {
				t.Errorf("%s at %g°: %d nights are not as its %d runs say", planet, latitude, wrong, len(runs))
			}
		}
	}
}

func BenchmarkPhysical(b *testing.B) {
	for _, id := range physicalTables {
		b.Run(id, func(b *testing.B) {
			for b.Loop() {
				withTables(b, coimbra2027(), id)
			}
		})
	}
}
