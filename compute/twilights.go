package compute

import (
	"cmp"
	"fmt"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// The depressions of the Sun's centre at which the twilights end, below the level horizon and without refraction.
const (
	civilDepression        = 6 * unit.Degree
	nauticalDepression     = 12 * unit.Degree
	astronomicalDepression = 18 * unit.Degree
)

// sunCrossings are the Sun's passages through the horizon and the three depressions.
type sunCrossings struct{ horizon, civil, nautical, astronomical crossings }

func (s *station) findSunCrossings() (sunCrossings, error) {
	horizons := []place.Horizon{s.horizon, {Altitude: -civilDepression}, {Altitude: -nauticalDepression}, {Altitude: -astronomicalDepression}}
	found, err := s.observer.CrossingsOfEach(place.Sun, horizons, s.from, s.to)
	if err != nil {
		return sunCrossings{}, err
	}
	return sunCrossings{found[0], found[1], found[2], found[3]}, nil
}

// A twilightEvent is a dawn or a dusk.
type twilightEvent struct {
	ut             unit.UT1
	twilight, name string
}

// twilightEvents returns every dawn and dusk, in order of time.
func (found sunCrossings) twilightEvents() []twilightEvent {
	events := make([]twilightEvent, 0, len(found.civil)+len(found.nautical)+len(found.astronomical))
	add := func(twilight string, roots crossings) {
		for _, root := range roots {
			events = append(events, twilightEvent{root.At, twilight, either(root.Rising, "dawn", "dusk")})
		}
	}
	add("civil", found.civil)
	add("nautical", found.nautical)
	add("astronomical", found.astronomical)
	slices.SortFunc(events, func(a, b twilightEvent) int { return cmp.Compare(a.ut, b.ut) })
	return events
}

// twilights computes each dawn and dusk, and for each civil day how long it is light.
func (y *year) twilights() (part, error) {
	found, err := y.sunCrossings()
	if err != nil {
		return part{}, err
	}
	c := schema.Twilights
	t := c.Draft()
	for _, e := range found.twilightEvents() {
		t.Add(c.UT.Is(e.ut), c.Twilight.Is(e.twilight), c.Event.Is(e.name))
	}
	shortest, err := y.shortestTwilight()
	return partOf(t, y.daylight(found), shortest), err
}

// daylight gives each civil day's hours of sunshine and of full night, and what to print where it has no dawn or no dusk.
func (y *year) daylight(sun sunCrossings) *schema.Draft {
	c := schema.Daylight
	t := c.Draft()
	for _, d := range y.dates() {
		from, to := y.civilMidnight(d), y.civilMidnight(d+1)
		if from == to {
			const none = edition.NoSuchDay
			t.Add(c.Date.Is(d), c.Day.Is(d.Time().Day()), c.DayLength.Absent(none), c.NightLength.Absent(none),
				c.Civil.Absent(none), c.Nautical.Absent(none), c.Astronomical.Absent(none))
			continue
		}
		reason := func(found crossings) edition.Reason { return y.whyNoTwilight(found, d) }
		t.Add(c.Date.Is(d), c.Day.Is(d.Time().Day()), c.DayLength.Is(sun.horizon.timeAbove(from, to)),
			c.NightLength.Is(unit.Days(float64(to-from))-sun.astronomical.timeAbove(from, to)),
			c.Civil.Absent(reason(sun.civil)), c.Nautical.Absent(reason(sun.nautical)), c.Astronomical.Absent(reason(sun.astronomical)))
	}
	return t
}

// whyNoTwilight explains a civil date's lack of a dawn or a dusk.
func (s *station) whyNoTwilight(found crossings, d edition.Date) edition.Reason {
	from, to := s.civilMidnight(d), s.civilMidnight(d+1)
	if from == to {
		return edition.NoSuchDay
	}
	// An event within half a minute of midnight is printed on the next day.
	return found.whyNone(from-halfMinute, to-halfMinute)
}

// shortestTwilight solves Pedro Nunes's problem: the days on which the Sun's centre takes least time
// from the true horizon to the end of twilight (Florence 1799, §961). Within 9° of a pole there are none.
func (y *year) shortestTwilight() (*schema.Draft, error) {
	c := schema.ShortestTwilight
	t := c.Draft()
	latitude, half := y.observer.Latitude, astronomicalDepression/2
	if latitude.Cos() <= half.Sin() {
		return t, nil
	}
	declination := unit.Asin(-half.Tan() * latitude.Sin())
	turn := 2 * unit.Asin(half.Sin()/latitude.Cos())
	const step = 8 // days: any would do that keeps the search within the ephemeris
	roots, err := search.Roots(func(at unit.UT1) float64 {
		return (y.sky.Coordinates(place.Sun, y.sky.TT(at), place.TrueEquinox).Declination - declination).Radians()
	}, y.begins, y.ends, step)
	if err != nil {
		return nil, err
	}
	if len(roots) != 2 { // one near each equinox
		return nil, fmt.Errorf("the shortest twilight falls on %d days, not two", len(roots))
	}
	return t.Add(c.FirstDay.Is(y.civilDate(roots[0].At)), c.SecondDay.Is(y.civilDate(roots[1].At)),
		c.Duration.Is(unit.Days(float64(turn/unit.Turn))), c.Declination.Is(declination)), nil
}
