package compute

import (
	"math"
	"testing"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// nauticalChapter returns an edition that has one table, and its year.
func nauticalChapter(t *testing.T, number int, table *schema.Table) (*edition.Edition, *year) {
	t.Helper()
	y, err := newYear(edition.Spec{Year: number, Tables: []string{table.ID}, Site: edition.Site{Longitude: 100}, Time: edition.Time{Clock: "ut"}})
	if err != nil {
		t.Fatal(err)
	}
	var wanted []chapter
	for _, c := range y.wantedChapters() {
		if c.fills[0].OnRequest {
			wanted = append(wanted, c)
		}
	}
	e, err := y.edition(t.Context(), wanted)
	if err != nil {
		t.Fatal(err)
	}
	return e, y
}

// The figures are those of thenauticalalmanac.com's daily pages, as the project ion1/sextant-fix quotes them.
func TestNauticalFiguresAsPublished(t *testing.T) {
	for _, published := range []struct {
		year             int
		table            *schema.Table
		ut, body, column string
		degrees, minutes float64
	}{
		{2021, schema.Nautical.Table, "2021-09-18T17", "sun", "gha", 76, 30.3},
		{2021, schema.Nautical.Table, "2021-09-18T17", "sun", "declination", 1, 35.5},
		{2018, schema.Nautical.Table, "2018-11-15T08", "aries", "gha", 174, 21.6},
		{2018, schema.NauticalStars.Table, "2018-11-16T12", "regulus", "sha", 207, 39.7},
		{2018, schema.NauticalStars.Table, "2018-11-16T12", "regulus", "declination", 11, 52.5},
	} {
		e, _ := nauticalChapter(t, published.year, published.table)
		tenths := math.NaN()
		for r := range published.table.Rows(e) {
			if r.Value("body").S == published.body && edition.Instant(r.Value("ut").N).String()[:13] == published.ut {
				tenths = math.Round(10 * float64(r.Value(published.column).N) / edition.ArcMinute)
			}
		}
		miss := tenths - math.Round(10*(60*published.degrees+published.minutes))
		if t.Logf("%s %s: %+.0f tenths", published.body, published.column, miss); !(math.Abs(miss) <= 1) {
			t.Errorf("%s %s at %s is %+.1f′ from the published figure", published.body, published.column, published.ut, miss/10)
		}
	}
}

// The table interpolates geocentric places. The site's own search, which is topocentric, must find the same events.
func TestRisingsByLatitudeAreTheObservers(t *testing.T) {
	c := schema.LatitudeRisings
	e, y := nauticalChapter(t, 2025, c.Table)
	limb, worst, row := place.Horizon{Altitude: -place.HorizonRefraction, UpperLimb: true}, 0.0, 0
	for r := range c.Rows(e) {
		if row++; row%7 != 0 {
			continue
		}
		observer := y.sky.Observer(c.Latitude.Of(r), 0, 0)
		hold := func(rise, set schema.Instant, body place.Body, h place.Horizon, d edition.Date) {
			from := greenwichMidnight(d) - halfMinute
			found, err := observer.Crossings(body, h, from, from+1)
			if err != nil {
				t.Fatal(err)
			}
			direct := horizonWatch{func(at unit.UT1) float64 { return observer.Above(body, h, at).Radians() }, found}
			for rising, column := range map[bool]schema.Instant{true: rise, false: set} {
				at, reason := direct.first(d, rising)
				if reason != column.Reason(r) {
					t.Errorf("%s on %s at %.0f° is %q, and for an observer %q", column.ID, d, c.Latitude.Of(r).Degrees(), column.Reason(r), reason)
				} else if reason == "" {
					worst = max(worst, math.Abs(float64(at-ut1(column.Of(r))))*unit.SecondsPerDay)
				}
			}
		}
		d := c.Date.Of(r)
		hold(c.NauticalDawn, c.NauticalDusk, place.Sun, place.Horizon{Altitude: -nauticalDepression}, d)
		hold(c.CivilDawn, c.CivilDusk, place.Sun, place.Horizon{Altitude: -civilDepression}, d)
		hold(c.Sunrise, c.Sunset, place.Sun, limb, d)
		for n := range c.Moonrise {
			hold(c.Moonrise[n], c.Moonset[n], place.Moon, limb, d+edition.Date(n-1))
		}
	}
	if t.Logf("%d rows, worst %.1f s", row/7, worst); row == 0 || worst > 15 {
		t.Error("a rising is more than 15 s from the observer's")
	}
}
