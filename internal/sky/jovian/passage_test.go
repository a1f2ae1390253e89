package jovian

import (
	"math"
	"slices"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The IMCCE gives each first contact and how long the ingress or egress lasts. It takes the lit disc, so only
// the limb away from the phase can be compared.
func TestPassagesAgainstTheIMCCE(t *testing.T) {
	sky := place.NewSky(nil)
	april := func(day, hour, minute int, seconds, lastsMinutes float64) unit.TT {
		start := time.Date(2026, time.April, day, hour, minute, 0, 0, time.UTC)
		return sky.TT(unit.UT1FromTime(start.Add(unit.Seconds(seconds + 30*lastsMinutes))))
	}
	passages, err := Passages(april(1, 0, 0, 0, 0), april(8, 0, 0, 0, 0))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		satellite    Satellite
		kind         Kind
		begins, ends unit.TT
	}{
		{Io, Transit, april(2, 18, 0, 36.7, 3.62), april(2, 20, 16, 11.3, 3.62)},
		{Io, Shadow, april(2, 19, 17, 10.3, 3.61), april(2, 21, 33, 23.7, 3.61)},
		{Europa, Transit, april(6, 22, 32, 36.2, 3.85), april(7, 1, 21, 5.5, 3.85)},
		{Europa, Shadow, april(7, 1, 4, 31.7, 3.81), april(7, 3, 54, 13.4, 3.81)},
		{Ganymede, Occultation, april(6, 10, 35, 18.6, 8.93), april(6, 13, 54, 58.2, 8.93)},
		{Ganymede, Eclipse, april(6, 15, 47, 24.2, 8.61), april(6, 19, 14, 32.1, 8.61)},
		{Callisto, Transit, april(3, 13, 7, 9.0, 11.99), april(3, 17, 4, 35.9, 11.92)},
		{Callisto, Shadow, april(4, 1, 8, 40.5, 10.94), april(4, 5, 26, 50.1, 10.98)},
	} {
		i := slices.IndexFunc(passages, func(p Passage) bool { return p.Satellite == c.satellite && p.Kind == c.kind && p.Ends.At > c.begins })
		if i < 0 {
			t.Fatalf("no %v of %v", c.kind, c.satellite)
		}
		begins, ends := float64(passages[i].Begins.At-c.begins)*unit.SecondsPerDay, float64(passages[i].Ends.At-c.ends)*unit.SecondsPerDay
		t.Logf("%v of %v: %+.1f s, %+.1f s", c.kind, c.satellite, begins, ends)
		if begins, ends = math.Abs(begins), math.Abs(ends); min(begins, ends) > 10 || max(begins, ends) > 200 {
			t.Errorf("the %v of %v is out by %.0f s and %.0f s", c.kind, c.satellite, begins, ends)
		}
	}
}

// A transit runs from east to west, and an occultation from west to east, each between the limbs.
func TestElongationsAtTheContacts(t *testing.T) {
	passages, err := Passages(9900, 9930)
	if err != nil || len(passages) < 100 {
		t.Fatalf("%d passages: %v", len(passages), err)
	}
	for _, p := range passages {
		east := func(c Contact) float64 {
			jupiter := place.Jupiter.Barycentric(c.At).Sub(place.Earth.Barycentric(c.At))
			return Elongations(jupiter, c.At)[p.Satellite-Io]
		}
		from, to := east(p.Begins), east(p.Ends)
		if p.Kind == Occultation {
			from, to = to, from
		}
		if (p.Kind == Transit || p.Kind == Occultation) && !(0.5 < from && from < 1.02 && -1.02 < to && to < -0.5) {
			t.Errorf("the %v of %v at %v lies between %.2f and %.2f", p.Kind, p.Satellite, p.Begins.At, from, to)
		}
	}
}
