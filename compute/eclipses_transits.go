package compute

import (
	"cmp"

	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
)

func (ch *eclipseChapter) addTransits() error {
	transits, err := eclipse.Transits(ch.sky, ch.from, ch.to)
	for _, t := range transits {
		err = cmp.Or(err, ch.addTransit(t))
	}
	return err
}

func (ch *eclipseChapter) addTransit(t *eclipse.Transit) error {
	local, err := t.Local(ch.shadowSite, ch.horizon)
	ch.addContacts(transit, t.Planet, local.Seen())
	g := t.Greatest
	if err != nil || !ch.inYear(g.Time) {
		return err
	}
	begins, ends := t.Extremes[0].Time, t.Extremes[len(t.Extremes)-1].Time
	ch.enter(eclipseEntry{
		greatest: g.Time, begins: begins, ends: ends, phenomenon: transit, body: t.Planet, kind: transit, siteKind: transit,
		local: local, central: [2]string{eclipse.SecondContact, eclipse.ThirdContact},
	})
	duration, crosses := t.Geocentric.Between(eclipse.FirstContact, eclipse.FourthContact)
	c := schema.Transits
	ch.transits.Add(c.UT.Is(g.Time), c.Eclipse.Is(g.Time), c.Body.Is(t.Planet.String()),
		c.Separation.Is(g.Separation), c.PositionAngle.Is(g.Bearing.Position), c.Duration.Is(duration).If(crosses),
		c.SunSemidiameter.Is(g.SourceRadius), c.Semidiameter.Is(g.OcculterRadius))
	// A planet that misses the Sun for the Earth's centre has no contacts there, and is mapped by its extremes.
	phases, outer := eclipse.Local{g}, eclipse.Local{{Event: eclipse.FirstContact, Time: begins}, {Event: eclipse.FourthContact, Time: ends}}
	if t.Geocentric != nil {
		phases, outer = t.Geocentric, eclipse.Local{t.Geocentric[0], t.Geocentric[len(t.Geocentric)-1]}
	}
	ch.addPhases(g.Time, "geocentre", phases, false)
	ch.addLandmarks(g.Time, t.Extremes...)
	ch.addVisibility(g.Time, place.Sun, outer)
	return nil
}
