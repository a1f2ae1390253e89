package compute

import (
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A view is how a planet is seen in the night that follows a date, from noon to noon.
type view struct {
	date      edition.Date
	midnight  unit.UT1 // by the mean Sun
	magnitude float64
	spell     []glance // the longest unbroken one
	period    string
}

// planetViews gives each planet a line for each month.
func (y *year) planetViews() (part, error) {
	c := schema.PlanetViews
	t := c.Draft()
	for month := time.January; month <= time.December; month++ {
		for _, planet := range place.Planets() {
			v := y.viewOfMonth(planet, month)
			from, until := c.From.Absent(edition.NotApplicable), c.Until.Absent(edition.NotApplicable)
			if len(v.spell) > 0 {
				from, until = c.From.Is(v.spell[0].at), c.Until.Is(v.spell[len(v.spell)-1].at)
			}
			t.Add(append(highest(v.spell).cells(c.Look), c.Date.Is(v.date), c.Body.Is(planet.String()), c.Period.Is(v.period),
				c.Constellation.Is(constellation.Of(planet, y.sky.TT(v.midnight))), c.Magnitude.Is(v.magnitude), from, until)...)
		}
	}
	return partOf(t), nil
}

// viewOfMonth takes the night of the 15th. Mercury comes and goes within weeks, so for it, and for
// a planet that is hidden then, it takes the night in which the planet stands highest.
func (y *year) viewOfMonth(planet place.Body, month time.Month) view {
	best := y.view(planet, y.date(month, 15))
	if best.spell != nil && planet != place.Mercury {
		return best
	}
	for d := y.date(month, 1); d < y.date(month+1, 1); d++ {
		if v := y.view(planet, d); v.spell != nil && (best.spell == nil || highest(v.spell).altitude > highest(best.spell).altitude) {
			best = v
		}
	}
	return best
}

func (y *year) view(planet place.Body, d edition.Date) view {
	// A clock can be a whole day from its meridian's time, as in the Line Islands.
	legal := y.civilMidnight(d + 1)
	meanTime := unit.Angle(legal+0.5)*unit.Turn + y.observer.Longitude
	v := view{date: d, midnight: legal - unit.UT1(meanTime.Signed()/unit.Turn)}
	v.magnitude = y.brightness(planet, v.midnight)
	dark := y.darkAround(v.midnight, darkFor(v.magnitude))
	switch v.spell = longestSpell(y.glances(dark, planet)); {
	case v.spell == nil:
		v.period = "unseen"
	case 4*len(v.spell) >= 3*len(dark):
		v.period = "night"
	default:
		v.period = either(v.spell[len(v.spell)/2].at < v.midnight, "evening", "morning")
	}
	return v
}

func longestSpell(seen []glance) (longest []glance) {
	const gap = 1.5 * glanceStep / edition.Day
	first := 0
	for i := range seen {
		if i > 0 && seen[i].at-seen[i-1].at > gap {
			first = i
		}
		if i+1-first > len(longest) {
			longest = seen[first : i+1]
		}
	}
	return longest
}
