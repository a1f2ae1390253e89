package compute

import (
	"fmt"
	"slices"

	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// localOccultations gives what the site and each place see of each occultation, and the elements of those that any sees.
// An occultation is listed whole if some station sees an event of it within its own year.
func (y *year) localOccultations() (part, error) {
	stations, from, to := y.stations(), y.from, y.to
	for _, s := range stations {
		from, to = min(from, s.from), max(to, s.to)
	}
	appulses, err := eclipse.Appulses(y.sky, y.occultable(), from, to)
	if err != nil {
		return part{}, err
	}
	elements, events := schema.OccultationElements.Draft(), schema.LocalOccultations.Draft()
	for _, a := range appulses {
		magnitude := y.magnitudeOf(a.Target, a.Conjunction)
		seen, err := sightings(a, magnitude, stations)
		if err != nil {
			return part{}, err
		}
		if !slices.ContainsFunc(seen, func(s sighting) bool { return s.inYear(s.Time) }) {
			continue
		}
		number := elements.Len() + 1
		addOccultationElements(elements, a, number, magnitude)
		for _, s := range seen {
			c := schema.LocalOccultations
			name := c.Name.Literal(s.name())
			if s.number == 0 && s.site.Name == "" {
				name = c.Name.Is("unnamed_site")
			}
			events.Add(c.Occultation.Is(a.Conjunction), c.Number.Is(number), c.Place.Is(s.number), name, c.Event.Is(s.Event), c.Time.Is(s.Time),
				c.Body.Is(fmt.Sprint(a.Target)), c.Magnitude.Is(magnitude), c.PositionAngle.Is(s.Bearing.Position), c.VertexAngle.Is(s.Bearing.Vertex),
				c.Limb.Is(either(s.Bright, "bright", "dark")), c.Altitude.Is(s.Altitude), c.SunAltitude.Is(s.observer.Altitude(place.Sun, s.Time)))
		}
	}
	return partOf(elements, events), nil
}

// A sighting is an immersion or an emersion that a station sees.
type sighting struct {
	*station
	eclipse.Occultation
}

func sightings(a *eclipse.Appulse, magnitude float64, stations []*station) (seen []sighting, err error) {
	for _, s := range stations {
		events, err := a.Occultations(shadowSite(s.site))
		if err != nil {
			return nil, err
		}
		for _, o := range events {
			if s.sees(o) && s.isDarkEnough(o.Time, magnitude) {
				seen = append(seen, sighting{s, o})
			}
		}
	}
	return seen, nil
}

// sees reports whether an occultation happens with the star or planet up, and the Sun down.
func (s *station) sees(o eclipse.Occultation) bool {
	return o.Altitude >= s.horizon.Altitude && s.observer.Above(place.Sun, s.horizon, o.Time) <= 0
}

func (y *year) magnitudeOf(target place.Target, at unit.UT1) float64 {
	if star, ok := target.(*place.Star); ok {
		return star.Magnitude
	}
	return target.(place.Body).Magnitude(y.sky.TT(at))
}

func addOccultationElements(t *schema.Draft, a *eclipse.Appulse, number int, magnitude float64) {
	c, now := schema.OccultationElements, a.At(a.Conjunction)
	before, after := a.At(a.Conjunction-oneHour/2), a.At(a.Conjunction+oneHour/2)
	northern, southern := a.Parallels()
	t.Add(c.Occultation.Is(a.Conjunction), c.Body.Is(fmt.Sprint(a.Target)), c.Number.Is(number), c.Magnitude.Is(magnitude),
		c.Declination.Is(now.D), c.HourAngle.Is(now.Mu.Signed()), c.Y.Is(now.Y), c.XRate.Is(after.X-before.X), c.YRate.Is(after.Y-before.Y),
		c.NorthLatitude.Is(northern), c.SouthLatitude.Is(southern))
}
