package compute

import (
	"flag"
	"math/rand/v2"
	"testing"

	"almanac/edition"
)

var everyYear = flag.Bool("every-year", false, "have TestSweep compute each year of the span, which takes minutes")

// awkwardSpec draws a site and a clock, with the poles and the date line far likelier than on the Earth.
func awkwardSpec(year int) edition.Spec {
	random := rand.New(rand.NewPCG(uint64(year), 0))
	pick := func(choices ...float64) float64 {
		return choices[random.IntN(len(choices))] * float64(1-2*random.IntN(2))
	}
	clocks := []string{"ut", "local-mean", "+14:00", "-12:00", "Europe/Lisbon", "America/Sao_Paulo", "Pacific/Apia", "Australia/Lord_Howe"}
	clock := random.IntN(len(clocks))
	spec := specAt(year, pick(90*random.Float64(), 60+30*random.Float64(), 88+2*random.Float64(), 90), pick(180*random.Float64(), 180), clocks[clock])
	spec.Time.Astronomical = clock < 4 && random.IntN(2) == 0
	spec.MeanEquinox, spec.SeaHorizon, spec.Site.Height = random.IntN(2) == 0, random.IntN(2) == 0, 4000*random.Float64()
	return spec
}

// TestSweep holds the monthly tables to what must be true of any site and year. The self-check must
// never fire, and the log says how near it came.
func TestSweep(t *testing.T) {
	stride := 82
	if *everyYear {
		stride = 1
	}
	roughest := make([]int64, len(smoothness))
	for year := edition.FirstYear; year <= edition.LastYear; year += stride {
		spec := awkwardSpec(year)
		e := monthly(t, spec)
		if err := check(e); err != nil {
			t.Errorf("%+v: %v", spec, err)
		}
		expectDistinctKeys(t, e)
		expectSoundRanks(t, e)
		for i, rule := range smoothness {
			for _, c := range rule.columns {
				size, _ := seriesOf(e, rule.table, rule.body).roughest(c, rule.order)
				roughest[i] = max(roughest[i], size)
			}
		}
	}
	for i, rule := range smoothness {
		t.Logf("%s %s %s: at most %d, %.0f%% of the limit", rule.table.ID, rule.body, rule.columns[0].Name(), roughest[i], 100*float64(roughest[i])/float64(rule.limit))
	}
}

func expectDistinctKeys(t *testing.T, e *edition.Edition) {
	t.Helper()
	for _, table := range e.Tables {
		seen := map[[4]edition.Value]bool{}
		for i, row := range table.Rows {
			var key [4]edition.Value
			for k, id := range table.Key {
				key[k] = row[table.Index(id)]
			}
			if seen[key] {
				t.Errorf("table %s has two rows %s", table.ID, table.RowKey(i))
			}
			seen[key] = true
		}
	}
}

// expectSoundRanks checks that rank 0 serves every half day that needs it and fits a page, and that
// no rank, kept with those below it, breaks a run.
func expectSoundRanks(t *testing.T, e *edition.Edition) {
	t.Helper()
	type line struct {
		body, side string
		date       edition.Date
	}
	ranks, served := map[line]int64{}, map[edition.Instant]bool{}
	for _, r := range entries(e, "lunar_distances") {
		l := line{r.word("body"), r.word("side"), edition.Date(r.n("date"))}
		if rank, ok := ranks[l]; ok && rank != r.n("rank") {
			t.Errorf("%v has two ranks", l)
		}
		ranks[l], served[r.ut()] = r.n("rank"), served[r.ut()] || r.n("rank") == 0
	}
	const litAt35Degrees, linesOnAPage = 0.0904, 40
	for _, r := range entries(e, "moon") {
		if r.number("illuminated_fraction") > litAt35Degrees && r.ut() < e.Clock.Ends && edition.Date(r.n("date")).Time().Year() == e.Spec.Year && !served[r.ut()] {
			t.Errorf("no distance of rank 0 at %v", r.ut())
		}
	}
	essential := map[line]int{}
	for l, rank := range ranks {
		first := l.date - edition.Date(l.date.Time().Day()-1)
		if page := (line{side: l.side, date: first}); rank == 0 {
			if essential[page]++; essential[page] == linesOnAPage {
				t.Errorf("the page %v is full of rank 0", page)
			}
		}
		sooner := func(direction edition.Date) bool {
			for next := (line{l.body, l.side, l.date + direction}); next.date.Time().Month() == first.Time().Month(); next.date += direction {
				if other, ok := ranks[next]; !ok || other < rank {
					return ok
				}
			}
			return false
		}
		if sooner(-1) && sooner(1) {
			t.Errorf("dropping %v would break its run", l)
		}
	}
}
