package compute

import (
	"context"
	"errors"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
)

func coimbra2027() edition.Spec { return specAt(2027, 40.2072, -8.4292, "Europe/Lisbon") }

func TestTheEdgesOfTheSpan(t *testing.T) {
	for _, clock := range []string{"+14:00", "-12:00"} {
		for number, inside := range map[int]bool{1582: false, 1583: true, 2649: true, 2650: false} {
			spec := specAt(number, 40, 180, clock)
			spec.Time.Astronomical = clock == "-12:00" // the latest that a year can end
			e, err := Edition(t.Context(), spec)
			var refusal *edition.SpecError
			switch {
			case inside && err != nil:
				t.Errorf("%d at %s: %v", number, clock, err)
			case inside && len(e.Table("moon").Rows) != 730+1: // with the closing row
				t.Errorf("%d at %s has %d rows of the Moon", number, clock, len(e.Table("moon").Rows))
			case !inside && (!errors.As(err, &refusal) || !strings.Contains(err.Error(), "1583") || !strings.Contains(err.Error(), "2649")):
				t.Errorf("%d at %s: got %v, want a refusal that names the span", number, clock, err)
			}
		}
	}
}

func TestTheCoresDoNotMatter(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var editions []*edition.Edition
	for _, cores := range []int{1, 8} {
		runtime.GOMAXPROCS(cores)
		e, err := Edition(t.Context(), coimbra2027())
		if err != nil {
			t.Fatal(err)
		}
		editions = append(editions, e)
	}
	if !reflect.DeepEqual(editions[0], editions[1]) {
		t.Error("one core and eight give different editions")
	}
}

func TestWithoutCurvesTheTablesAreTheSame(t *testing.T) {
	whole, err := Edition(t.Context(), coimbra2027())
	bare, bareErr := Edition(schema.WithoutCurves(t.Context()), coimbra2027())
	if err = errors.Join(err, bareErr); err != nil {
		t.Fatal(err)
	}
	if len(whole.Curves) == 0 || len(bare.Curves) != 0 || !reflect.DeepEqual(whole.Tables, bare.Tables) {
		t.Errorf("the tables differ, or there are %d curves with them and %d without", len(whole.Curves), len(bare.Curves))
	}
}

func TestACancelledRunGivesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if e, err := Edition(ctx, coimbra2027()); e != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestCenturyYears(t *testing.T) {
	for number, want := range map[int]int{2000: 366, 2100: 365} {
		e := monthly(t, specAt(number, 0, 0, "ut"), (*year).sun, (*year).risings)
		if days := entries(e, "days"); len(entries(e, "sun")) != want+1 || len(days) != want || days[want-1].n("day_of_year") != int64(want) {
			t.Errorf("%d has %d rows of the Sun and %d days, want %d", number, len(entries(e, "sun")), len(days), want)
		}
	}
}

// These two declinations are the ones that try the rounding: 2°59′59.34″ by the Swiss Ephemeris, and −0°14.6′.
func TestTheSunNearAWholeDegree(t *testing.T) {
	expectArc(t, entries(monthly(t, specAt(2025, 0, 0, "ut"), (*year).sun), "sun", "date=2025-03-28")[0], "declination", 2, 59+59.34/60, 0.0005)
	expectArc(t, entries(monthly(t, specAt(2026, 0, 0, "ut"), (*year).sun), "sun", "date=2026-03-20")[0], "declination", 0, -14.6, 0.05)
}

func TestTheAstronomicalDay(t *testing.T) {
	spec := specAt(1920, 51.4769, 0, "ut")
	spec.Time.Astronomical = true
	moon := entries(monthly(t, spec, (*year).moon), "moon", "date=1920-01-01", "hour=0")[0]
	if moon.ut() != universal(t, "1920-01-01 12:00") {
		t.Errorf("0h is %v", moon.ut())
	}
	expectNumber(t, "right ascension in seconds", 240*moon.degrees("right_ascension"), 2*3600+25*60+32, 0.5)
	expectArc(t, moon, "declination", 15, 48.9, 0.05)
}

// Rio's year began in summer time; Sitka's of 1867 had a day twice.
func TestRowsStepEvenlyThroughTheWholeYear(t *testing.T) {
	for _, spec := range []edition.Spec{specAt(2019, -22.9, -43.2, "America/Sao_Paulo"), specAt(1867, 57, -135.3, "America/Sitka")} {
		e := monthly(t, spec, (*year).moon)
		rows := entries(e, "moon")
		const step = 12 * edition.Hour
		if rows[0].ut() >= e.Clock.Begins+step || rows[len(rows)-1].ut() < e.Clock.Ends-step {
			t.Errorf("%s: rows run from %v to %v", spec.Time.Clock, rows[0].ut(), rows[len(rows)-1].ut())
		}
		for i, r := range rows {
			if r.ut() != rows[0].ut()+edition.Instant(i*step) || r.ut() != e.Clock.ZeroHour(edition.Date(r.n("date")))+edition.Instant(r.n("hour")*edition.Hour) {
				t.Fatalf("%s: row %d is %v", spec.Time.Clock, i, r.cells[:3])
			}
		}
	}
}

// A minute more of Delta T brings the Moon's events a minute earlier by the Earth's clock.
func TestDeltaTCanBeGiven(t *testing.T) {
	spec := coimbra2027()
	spec.Time.DeltaT = new(70.0)
	phase := entries(monthly(t, spec, (*year).phenomena), "phenomena", "kind=full_moon")[0].ut()
	spec.Time.DeltaT = new(130.0)
	expectEvent(t, monthly(t, spec, (*year).phenomena), phase-edition.Minute, time.Millisecond, "phenomena", "kind=full_moon")
}

func TestTheRecordSaysWhatWasComputed(t *testing.T) {
	given := specAt(2027, 46, 9, "UTC+1")
	given.Time.DeltaT, given.SeaHorizon = new(70.0), true
	for want, spec := range map[string]edition.Spec{
		"clock=Europe/Lisbon day=civil equinox=apparent horizon=level tabular_offset=0.000000 greatest_offset=3600.000000": coimbra2027(),
		"clock=local-mean day=astronomical equinox=mean delta_t_source=observed time_zone_data= name=":                     coimbra1848(),
		"clock=+01:00 horizon=sea delta_t=70.000000 delta_t_source=given time_zone_data=":                                  given,
		"clock=ut delta_t_source=forecast begins=2100-01-01T00:00:00.000Z":                                                 specAt(2100, 0, 0, ""),
	} {
		e := monthly(t, spec, (*year).editionRecord)
		if len(entries(e, "edition", strings.Fields(want)...)) != 1 {
			t.Errorf("got %v, want %s", e.Table("edition").Rows, want)
		}
	}
}

func BenchmarkEdition(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Edition(b.Context(), coimbra2027()); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkMonthlyTables is pages I to IX alone, with the fitting of the year's places.
func BenchmarkMonthlyTables(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		monthly(b, coimbra2027())
	}
}
