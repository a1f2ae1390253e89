package compute

import (
	"math"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/meteor"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A showerMaximum is a shower's peak in this year, with the watch that the site can keep within 12 hours of it.
type showerMaximum struct {
	meteor.Shower
	at    unit.UT1
	watch []glance // of the radiant
}

func (y *year) showerMaxima() (found []showerMaximum, err error) {
	for _, shower := range meteor.Showers() {
		maxima, err := shower.Maxima(y.sky.TT(y.begins), y.sky.TT(y.ends))
		if err != nil {
			return nil, err
		}
		for _, tt := range maxima {
			at := y.sky.UT1(tt)
			found = append(found, showerMaximum{shower, at, y.glances(y.darkAround(at, nauticalDepression), shower)})
		}
	}
	return found, nil
}

// rate returns the meteors to be seen in an hour under a dark sky, when the radiant is highest.
func (m showerMaximum) rate() int {
	if best := highest(m.watch); best != nil {
		return int(math.Round(float64(m.ZHR) * best.altitude.Sin()))
	}
	return 0
}

// moonlight grades the Moon's lit fraction times the share of the watch for which it is up.
func (y *year) moonlight(m showerMaximum) string {
	var light float64
	for _, s := range m.watch {
		if y.observer.Altitude(place.Moon, s.at) > 0 {
			light += place.Moon.Illuminated(y.sky.TT(m.at)) / float64(len(m.watch))
		}
	}
	if light < 0.15 {
		return "slight"
	}
	return either(light < 0.5, "moderate", "strong")
}

func (y *year) meteorShowers() (part, error) {
	maxima, err := y.showerMaxima()
	c := schema.MeteorShowers
	t := c.Draft()
	for _, m := range maxima {
		day, radiant, seen := y.civilDate(m.at), y.coordinates(m.Shower, m.at), len(m.watch) > 0
		t.Add(append(highest(m.watch).cells(c.Look), c.UT.Is(m.at), c.Shower.Is(m.Code), c.ZHR.Is(m.ZHR),
			c.Begins.Is(day-edition.Date(m.Before)), c.Ends.Is(day+edition.Date(m.After)), c.SolarLongitude.Is(unit.Degrees(m.SolarLongitude)),
			c.RightAscension.Is(radiant.RightAscension), c.Declination.Is(radiant.Declination), c.Speed.Is(m.Speed),
			c.Rate.Is(m.rate()).If(seen), c.Illuminated.Is(place.Moon.Illuminated(y.sky.TT(m.at))), c.Moonlight.Is(y.moonlight(m)).If(seen))...)
	}
	t.SortBy(c.UT)
	return partOf(t), err
}
