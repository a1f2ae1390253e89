package compute

import (
	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
)

// days gives each date its number, and the reasons to print where the Sun or Moon does not rise or set.
func (y *year) days(sun, moon crossings) *schema.Draft {
	c := schema.Days
	t := c.Draft()
	for i, d := range y.dates() {
		t.Add(c.Date.Is(d), c.DayOfYear.Is(i+1), c.Sun.Absent(y.whyNone(place.Sun, sun, d)), c.Moon.Absent(y.whyNone(place.Moon, moon, d)))
	}
	return t
}

// whyNone explains a date's lack of a rising or a setting, given the body's crossings of the horizon.
func (s *station) whyNone(body place.Body, found crossings, d edition.Date) edition.Reason {
	from, to := s.printedDay(d)
	switch {
	case from == to:
		return edition.NoSuchDay
	case found.firstFrom(from) < found.firstFrom(to):
		return edition.NoneToday
	case s.observer.Above(body, s.horizon, (from+to)/2) > 0:
		return edition.StaysUp
	default:
		return edition.StaysDown
	}
}
