package eclipse

import (
	"math"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

func solarEclipsesOf(t *testing.T, year, years int) []*Solar {
	t.Helper()
	from := unit.UT1FromUnixMilli(time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC).UnixMilli())
	eclipses, err := SolarEclipses(place.NewSky(nil), from, from+unit.UT1(365*years))
	if err != nil {
		t.Fatal(err)
	}
	return eclipses
}

// The local circumstances along a parallel are another way to the same answer.
func TestNoPlaceBeyondTheParallelsSeesAnEclipse(t *testing.T) {
	for _, s := range append(solarEclipsesOf(t, 2025, 3), solarEclipsesOf(t, 1848, 1)[0]) {
		seenOn := func(latitude unit.Angle) bool {
			for longitude := unit.Angle(0); longitude < unit.Turn; longitude += unit.Degree / 4 {
				if local, _ := s.Local(Place{latitude, longitude}.Site(0), place.Horizon{}); len(local.Seen()) > 0 {
					return true
				}
			}
			return false
		}
		northern, southern := s.Parallels()
		for parallel, outward := range map[unit.Angle]unit.Angle{northern: 2 * unit.ArcMinute, southern: -2 * unit.ArcMinute} {
			if !seenOn(parallel-outward) || parallel.Abs() < unit.Turn/4 && seenOn(parallel+outward) {
				t.Errorf("%v: the eclipse does not end at %.3f°", s.Greatest.Time.Time(), parallel.Degrees())
			}
		}
	}
}

// At an interior contact the penumbra's edge is on the horizon: the place sees its last contact at sunrise, or its first at sunset.
func TestInteriorContactsAreOnTheHorizon(t *testing.T) {
	eclipses := solarEclipsesOf(t, 2024, 2)
	if contacts, err := eclipses[2].InteriorContacts(); contacts != nil || err != nil {
		t.Errorf("a partial eclipse has %v, %v", contacts, err)
	}
	contacts, err := eclipses[0].InteriorContacts()
	if err != nil || len(contacts) != 2 {
		t.Fatalf("got %v, %v", contacts, err)
	}
	for i, event := range []string{FourthContact, FirstContact} {
		local, _ := eclipses[0].Local(contacts[i].Site(0), place.Horizon{})
		phase, _ := local.Find(event)
		if seconds := float64(phase.Time-contacts[i].Time) * unit.SecondsPerDay; math.Abs(seconds) > 0.5 || phase.Altitude.Abs() > 20*unit.ArcMinute {
			t.Errorf("%s is %.1f s from the place's own contact, with the Sun at %.2f°", contacts[i].Event, seconds, phase.Altitude.Degrees())
		}
		t.Log(contacts[i].Time.Time())
	}
}
