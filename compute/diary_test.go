package compute

import (
	"math"
	"slices"
	"testing"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

func withDiary(t *testing.T, spec edition.Spec) (*year, *edition.Edition) {
	t.Helper()
	spec.Tables = []string{"diary", "planet_views", "meteor_showers", "constellations", "bright_stars", "messier_objects", "julian_dates"}
	y, err := newYear(spec)
	if err != nil {
		t.Fatal(err)
	}
	needed := []string{"calendar", "calendars", "catalogues", "diary", "eclipses", "meteors", "phenomena", "planets from the site"}
	e, err := y.edition(t.Context(), slices.DeleteFunc(y.wantedChapters(), func(c chapter) bool { return !slices.Contains(needed, c.name) }))
	if err != nil {
		t.Fatal(err)
	}
	expectDistinctKeys(t, e)
	return y, e
}

// 2020 had the great conjunction, Mars at opposition in Pisces, and Venus in the evenings of spring and the mornings of autumn.
func TestTheSkyOf2020(t *testing.T) {
	_, e := withDiary(t, specAt(2020, 38.71, -9.19, "Europe/Lisbon"))
	for _, c := range []struct {
		table, day string
		conditions []string
	}{
		{"diary", "2020-12-21", []string{"body=jupiter", "other=saturn", "detail=south", "direction=south_west", "highlight=yes"}},
		{"diary", "2020-10-13", []string{"body=mars", "kind=opposition", "direction=south", "highlight=yes"}},
		{"diary", "2020-03-24", []string{"body=venus", "kind=greatest_elongation", "direction=west", "highlight=yes"}},
		{"diary", "2020-04-08", []string{"kind=full_moon", "highlight=yes"}},
		{"diary", "2020-12-14", []string{"kind=solar_eclipse", "detail=total", "sight=unseen", "look="}},
		{"meteor_showers", "2020-12-14", []string{"shower=gem", "moonlight=slight"}},
		{"meteor_showers", "2020-05-05", []string{"shower=eta", "moonlight=strong", "direction=east"}},
	} {
		if rows := entries(e, c.table, c.conditions...); len(rows) != 1 || rows[0].ut().String()[:10] != c.day {
			t.Errorf("%v: %d rows, want one on %s", c.conditions, len(rows), c.day)
		}
	}
	for _, c := range [][]string{
		{"planet_views", "date=2020-03-15", "body=venus", "period=evening", "constellation=Ari"},
		{"planet_views", "date=2020-09-15", "body=venus", "period=morning", "constellation=Cnc"},
		{"planet_views", "date=2020-10-15", "body=mars", "period=night", "constellation=Psc"},
		{"planet_views", "date=2020-12-15", "body=mercury", "period=unseen"},
		{"constellations", "constellation=UMi", "seen=always"}, {"constellations", "constellation=Ori", "seen=whole"},
		{"constellations", "constellation=Cen", "seen=part"}, {"constellations", "constellation=Cru", "seen=never"},
		{"bright_stars", "star=canopus", "constellation=Car", "altitude="},
		{"messier_objects", "number=31", "constellation=And", "kind=galaxy"},
		{"julian_dates", "date=2020-01-01", "julian_date=2458849.5"},
	} {
		if len(entries(e, c[0], c[1:]...)) != 1 {
			t.Errorf("no row %v", c)
		}
	}
}

// Meeus, Astronomical Algorithms, example 12.a.
func TestGreenwichSiderealTime(t *testing.T) {
	y, err := newYear(specAt(1987, -23, -43, "America/Sao_Paulo"))
	if err != nil {
		t.Fatal(err)
	}
	table, err := y.julianDates().Finish()
	if err != nil {
		t.Fatal(err)
	}
	got := entries(&edition.Edition{Tables: []*edition.Table{table}}, "julian_dates", "date=1987-04-10")[0].degrees("greenwich") * 240
	if want := 13*3600 + 10*60 + 46.1351; math.Abs(got-want) > 0.01 {
		t.Errorf("got %.4f s, want %.4f", got, want)
	}
}

// Wherever the book says to look, the spherical triangle must put the body there, in a dark sky.
func TestEveryLookIsTrue(t *testing.T) {
	astronomical := specAt(1583, -33.9, 18.5, "local-mean")
	astronomical.Time.Astronomical = true
	for _, spec := range []edition.Spec{astronomical, specAt(2649, -90, 0, "+12:00"), specAt(2027, 1.87, -157.4, "Pacific/Kiritimati")} {
		y, e := withDiary(t, spec)
		altitude := func(target place.Target, at unit.UT1) float64 {
			return sphere.Altitude(y.observer.Latitude, y.coordinates(target, at).Declination, y.observer.HourAngle(target, at)).Degrees()
		}
		rows := slices.Concat(entries(e, "planet_views"), entries(e, "diary", "kind=meeting"), entries(e, "diary", "kind=opposition"))
		rows = slices.DeleteFunc(rows, func(r entry) bool { return r.word("look") != "" })
		for _, r := range rows {
			const parallax = 1.03 // degrees
			at, body := ut1(edition.Instant(r.n("look"))), targetNamed(r.word("body"))
			side, hourAngle := r.word("direction"), y.observer.HourAngle(body, at)
			if math.Abs(altitude(body, at)-r.degrees("altitude")) > parallax || r.degrees("altitude") < 5 || altitude(place.Sun, at) > -5.99 ||
				side == "east" && hourAngle > 0 || side == "west" && hourAngle < 0 {
				t.Errorf("latitude %g: %s is not to be seen %s at %v", spec.Site.Latitude, r.word("body"), side, at.Time())
			}
			if r.table.ID == "planet_views" && spec.Site.Latitude > -60 {
				// The night follows the row's date, whatever the clock.
				if day, _ := civilReading(edition.Instant(r.n("from")), y.clock.Tabular-12*edition.Hour); int64(day) != r.n("date") {
					t.Errorf("latitude %g: the night of %s begins on %s", spec.Site.Latitude, edition.Date(r.n("date")), day)
				}
			}
		}
		if len(rows) < 30 {
			t.Errorf("latitude %g: only %d things to see", spec.Site.Latitude, len(rows))
		}
	}
}

func TestTheDiaryHasOnlyTheOccultationsThatCanBeObserved(t *testing.T) {
	_, e := withDiary(t, edition.Spec{Year: 1848, Site: edition.Site{Latitude: 40.2072, Longitude: -8.4292}})
	all, observable, listed := 0, 0, 0
	for r := range schema.Occultations.Rows(e) {
		if all++; schema.Occultations.Observable.Of(r) {
			observable++
		}
	}
	for r := range schema.Diary.Rows(e) {
		if schema.Diary.Kind.Of(r) == "occultation" {
			listed++
		}
	}
	if listed != observable || observable == all {
		t.Errorf("the diary has %d of %d occultations, of which %d can be observed", listed, all, observable)
	}
}
