package compute

import (
	"cmp"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// placeList says where each of the further places is, and which clock it keeps.
func (y *year) placeList() (part, error) {
	c := schema.Places
	t := c.Draft()
	for _, p := range y.places {
		name, err := clock.NameAt(y.spec, p.site)
		if err != nil {
			return part{}, err
		}
		east := (p.observer.Longitude - y.observer.Longitude).Signed()
		t.Add(c.Place.Is(p.number), c.Name.Is(p.name()), c.Latitude.Is(p.observer.Latitude), c.Longitude.Is(p.observer.Longitude),
			c.Height.Is(p.site.Height), clockCell(c.Clock, name), c.TimeDifference.Is(unit.Days(float64(east/unit.Turn))))
	}
	return partOf(t), nil
}

// placeYear follows the Sun and Moon through one place's year.
func (y *year) placeYear(p *station) (part, error) {
	sun, moon, err := p.sunAndMoon()
	light, unfound := p.sunCrossings()
	if err = cmp.Or(err, unfound); err != nil {
		return part{}, err
	}
	r, risings := schema.PlaceRisings, schema.PlaceRisings.Draft()
	for _, e := range p.dailyEvents(sun, moon) {
		risings.Add(r.Place.Is(p.number), r.UT.Is(e.ut), r.Body.Is(e.body.String()), r.Event.Is(e.name), r.Azimuth.Is(e.azimuth))
	}
	t, twilights := schema.PlaceTwilights, schema.PlaceTwilights.Draft()
	for _, e := range light.twilightEvents() {
		twilights.Add(t.Place.Is(p.number), t.UT.Is(e.ut), t.Twilight.Is(e.twilight), t.Event.Is(e.name))
	}
	return partOf(risings, twilights, y.placeDays(p, light, moon.crossings)), nil
}

// placeDays is for a place what "days" and "daylight" are for the site.
func (y *year) placeDays(p *station, sun sunCrossings, moon crossings) *schema.Draft {
	c := schema.PlaceDays
	t := c.Draft()
	for _, d := range y.dates() {
		length := c.DayLength.Absent(edition.NoSuchDay)
		if from, to := p.civilMidnight(d), p.civilMidnight(d+1); from != to {
			length = c.DayLength.Is(sun.horizon.timeAbove(from, to))
		}
		t.Add(c.Place.Is(p.number), c.Date.Is(d), c.Day.Is(d.Time().Day()), length,
			c.Sun.Absent(p.whyNone(place.Sun, sun.horizon, d)), c.Moon.Absent(p.whyNone(place.Moon, moon, d)),
			c.Civil.Absent(p.whyNoTwilight(sun.civil, d)), c.Nautical.Absent(p.whyNoTwilight(sun.nautical, d)),
			c.Astronomical.Absent(p.whyNoTwilight(sun.astronomical, d)))
	}
	return t
}

// stations returns the site, and then the further places.
func (y *year) stations() []*station { return append([]*station{y.station}, y.places...) }
