package compute

import (
	"cmp"

	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
)

func (ch *eclipseChapter) addLunarEclipses() error {
	eclipses, err := eclipse.LunarEclipses(ch.sky, ch.from, ch.to)
	for _, l := range eclipses {
		err = cmp.Or(err, ch.addLunar(l))
	}
	return err
}

func (ch *eclipseChapter) addLunar(l *eclipse.Lunar) error {
	ch.addContacts(lunarEclipse, place.Moon, l.Phases)
	g := l.Greatest
	local, err := l.Local(ch.observer, ch.horizon)
	if err != nil || !ch.inYear(g.Time) {
		return err
	}
	best, _ := local.Best()
	entry := eclipseEntry{
		greatest: g.Time, begins: local[0].Time, ends: local[len(local)-1].Time, phenomenon: lunarEclipse, body: place.Moon,
		kind: eclipse.LunarKind(g.Magnitude), siteKind: eclipse.LunarKind(best.Magnitude), saros: l.Saros, magnitude: g.Magnitude,
		local: local, central: [2]string{eclipse.TotalityBegins, eclipse.TotalityEnds},
	}
	if entry.kind == eclipse.Penumbral {
		entry.magnitude = l.PenumbralMagnitude
	}
	ch.enter(entry)
	lasting := func(c schema.Minutes, first, last string) schema.Cell {
		duration, happens := l.Phases.Between(first, last)
		return c.Is(duration).If(happens)
	}
	c := schema.LunarEclipses
	ch.lunar.Add(c.UT.Is(g.Time), c.Eclipse.Is(g.Time), c.Kind.Is(entry.kind),
		c.UmbralMagnitude.Is(g.Magnitude), c.PenumbralMagnitude.Is(l.PenumbralMagnitude),
		c.Digits.Is(digitsPerDiameter*g.Magnitude).If(g.Magnitude > 0), c.Gamma.Is(l.Gamma), c.Saros.Is(l.Saros),
		lasting(c.PenumbralDuration, eclipse.EntersPenumbra, eclipse.LeavesPenumbra),
		lasting(c.PartialDuration, eclipse.EntersUmbra, eclipse.LeavesUmbra),
		lasting(c.TotalDuration, eclipse.TotalityBegins, eclipse.TotalityEnds),
		c.PenumbraSemidiameter.Is(l.Penumbra), c.UmbraSemidiameter.Is(g.OcculterRadius), c.Semidiameter.Is(g.SourceRadius))
	ch.addVisibility(g.Time, place.Moon, l.Phases)
	return nil
}
