package compute

import (
	"cmp"

	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/unit"
)

// eclipseBounds gives each solar eclipse's interior contacts and extreme parallels.
func (y *year) eclipseBounds() (part, error) {
	c := schema.EclipseBounds
	t := c.Draft()
	eclipses, err := eclipse.SolarEclipses(y.sky, y.begins, y.ends)
	for _, s := range eclipses {
		whose := c.Eclipse.Is(s.Greatest.Time)
		contacts, unfound := s.InteriorContacts()
		err = cmp.Or(err, unfound)
		for _, l := range contacts {
			t.Add(whose, c.Event.Is(l.Event), c.Time.Is(l.Time), c.Latitude.Is(l.Latitude), c.Longitude.Is(l.Longitude))
		}
		parallel := func(event string, latitude unit.Angle) {
			t.Add(whose, c.Event.Is(event), c.Latitude.Is(latitude), c.Time.Is(0).If(false), c.Longitude.Is(0).If(false))
		}
		northern, southern := s.Parallels()
		parallel("north_parallel", northern)
		parallel("south_parallel", southern)
	}
	return partOf(t), err
}

// placePhases follows each lunar eclipse and transit at each of the further places.
func (y *year) placePhases() (part, error) {
	c := schema.PlacePhases
	t := c.Draft()
	lunar, lunarErr := eclipse.LunarEclipses(y.sky, y.from, y.to)
	transits, err := eclipse.Transits(y.sky, y.from, y.to)
	add := func(greatest unit.UT1, at func(*station) (eclipse.Local, error)) {
		if !y.inYear(greatest) {
			return
		}
		for _, p := range y.places {
			local, unfound := at(p)
			err = cmp.Or(err, unfound)
			for _, phase := range local {
				t.Add(c.Eclipse.Is(greatest), c.Place.Is(p.number), c.Name.Is(p.name()), c.Time.Is(phase.Time), c.Event.Is(phase.Event),
					c.Seen.Is(phase.Seen), c.Altitude.Is(phase.Altitude))
			}
		}
	}
	for _, l := range lunar {
		add(l.Greatest.Time, func(p *station) (eclipse.Local, error) { return l.Local(p.observer, p.horizon) })
	}
	for _, tr := range transits {
		add(tr.Greatest.Time, func(p *station) (eclipse.Local, error) { return tr.Local(shadowSite(p.site), p.horizon) })
	}
	t.SortBy(c.Eclipse)
	return partOf(t), cmp.Or(lunarErr, err)
}
