package compute

import (
	"math"
	"testing"
	"time"

	"almanac/edition"
)

// The Coimbra ephemeris for 1848 works these two, in its own time and from its own tables. Those put Venus 0.23′
// short of its true right ascension, which is five minutes of its motion, so the book's time is first corrected for that.
func TestFaintConjunctionsOf1848(t *testing.T) {
	spec := specAt(1848, 40.2072, -8.4292, "local-mean")
	spec.Time.Astronomical, spec.MeanEquinox = true, true
	if usual := monthly(t, spec, (*year).phenomena); entries(usual, "phenomena", "other=eta_lib") != nil {
		t.Error("η Librae is listed unasked")
	}
	spec.ConjunctionMagnitude, spec.ConjunctionSeparation = new(5.5), new(1.2)
	e, err := Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	const booksVenus, booksHourlyMotion = 232*60 + 46.70, 67.353 / 24 // minutes of arc, on 1 January
	short := 60*entries(e, "planets", "body=venus", "date=1848-01-01")[0].degrees("right_ascension") - booksVenus
	if math.Abs(short-0.23) > 0.01 {
		t.Errorf("the book's Venus is %.2f′ short", short)
	}
	for _, c := range []struct {
		body, star   string
		hours, north float64
		within       time.Duration
	}{{"moon", "zubenelhakrabi", 21 + 42.8/60, -39.4, time.Minute}, {"venus", "eta_lib", 23 + 32.4/60 - short/booksHourlyMotion, -67.0, 2 * time.Minute}} {
		at := e.Clock.ZeroHour(edition.NewDate(1848, 1, 1)) + edition.Instant(c.hours*edition.Hour)
		got := nearestEntry(t, entries(e, "phenomena", "body="+c.body, "other="+c.star), at)
		late, north := got.ut().Time().Sub(at.Time()), got.degrees("angle")*60
		if t.Logf("%s: %v late, %.1f′", c.body, late, north); late.Abs() > c.within || math.Abs(north-c.north) > 0.5 {
			t.Errorf("%s and %s: %v late and %.1f′, want %.1f′", c.body, c.star, late, north, c.north)
		}
	}
}

// A narrow search must find every conjunction that a wide one finds within its limit.
func TestSeparationOnlyFilters(t *testing.T) {
	within := func(limit float64) (count int) {
		spec := specAt(2027, 0, 0, "ut")
		spec.ConjunctionMagnitude, spec.ConjunctionSeparation = new(4.5), &limit
		for _, r := range entries(monthly(t, spec, (*year).phenomena), "phenomena", "group=conjunction") {
			if r.word("body") != "moon" && math.Abs(r.degrees("angle")) <= 0.8 {
				count++
			}
		}
		return count
	}
	if narrow, wide := within(0.8), within(10); narrow != wide || narrow == 0 {
		t.Errorf("%d conjunctions within 0.8°, but %d when looking as far as 10°", narrow, wide)
	}
}
