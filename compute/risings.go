package compute

import (
	"cmp"
	"slices"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A course is a body's risings, settings and upper transits through a span of time.
type course struct {
	body      place.Body
	crossings crossings
	transits  []unit.UT1
}

func (s *station) course(body place.Body, from, to unit.UT1) (course, error) {
	found, err := s.observer.Crossings(body, s.horizon, from, to)
	if err != nil {
		return course{}, err
	}
	transits, err := s.observer.Transits(body, from, to)
	return course{body, found, transits}, err
}

// sunAndMoon follows both through the station's span.
func (s *station) sunAndMoon() (sun, moon course, err error) {
	light, unfound := s.sunCrossings()
	transits, sunErr := s.observer.Transits(place.Sun, s.from, s.to)
	moon, err = s.course(place.Moon, s.from, s.to)
	return course{place.Sun, light.horizon, transits}, moon, cmp.Or(unfound, sunErr, err)
}

// A dailyEvent is a rising, an upper transit or a setting.
type dailyEvent struct {
	ut                unit.UT1
	body              place.Body
	name              string
	azimuth, altitude unit.Angle
}

// dailyEvents returns the events of some courses, in order of time.
func (s *station) dailyEvents(courses ...course) []dailyEvent {
	count := 0
	for _, c := range courses {
		count += len(c.crossings) + len(c.transits)
	}
	events := make([]dailyEvent, 0, count)
	add := func(ut unit.UT1, body place.Body, name string) {
		seen := s.observer.Horizontal(body, ut)
		events = append(events, dailyEvent{ut, body, name, seen.Longitude(), seen.Latitude()})
	}
	for _, c := range courses {
		for _, crossing := range c.crossings {
			add(crossing.At, c.body, either(crossing.Rising, "rise", "set"))
		}
		for _, transit := range c.transits {
			add(transit, c.body, "transit")
		}
	}
	slices.SortFunc(events, func(a, b dailyEvent) int { return cmp.Or(cmp.Compare(a.ut, b.ut), cmp.Compare(a.body, b.body)) })
	return events
}

// risings follows the Sun and Moon through the year, and the planets through their tabular days.
func (y *year) risings() (part, error) {
	sun, moon, err := y.sunAndMoon()
	if err != nil {
		return part{}, err
	}
	courses := []course{sun, moon}
	for _, planet := range place.Planets() {
		for _, row := range y.planetTicks(planet) {
			// The half minute more serves a page that rounds more finely than to the minute.
			from, to := y.printedDay(row.date)
			day, err := y.course(planet, from, to+halfMinute)
			if err != nil {
				return part{}, err
			}
			courses = append(courses, day)
		}
	}
	c := schema.Risings
	t := c.Draft()
	for _, e := range y.dailyEvents(courses...) {
		t.Add(c.UT.Is(e.ut), c.Body.Is(e.body.String()), c.Event.Is(e.name), c.Azimuth.Is(e.azimuth), c.Altitude.Is(e.altitude))
	}
	passages, err := y.moonTransits(moon.transits)
	return partOf(t, y.days(sun.crossings, moon.crossings), passages), err
}
