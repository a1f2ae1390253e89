package compute

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// The limits of Yallop's classes A and B (NAO Technical Note 69, 1997), and the days for which a crescent is sought.
const (
	easyCrescent       = 0.216
	perfectSkyCrescent = -0.014
	crescentDays       = 7
)

func (y *year) lunations() (part, error) {
	c := schema.Lunations
	numbered, crescents := c.Draft(), schema.Crescents.Draft()
	phases, err := y.phases(y.from, y.to)
	for _, p := range phases {
		number := lunationNumber(p)
		numbered.Add(c.UT.Is(p.At), c.Phase.Is(phaseNames[p.Mark]), c.Lunation.Is(number))
		if p.Mark != newMoon {
			continue
		}
		first, err := y.firstCrescent(p.At)
		if err != nil {
			return part{}, err
		}
		crescents.Add(first.cells(p.At, number)...)
	}
	return partOf(numbered, crescents), err
}

// lunationNumber returns Brown's number for the lunation of a phase.
func lunationNumber(phase search.Passage[unit.UT1]) int {
	const known, itsNewMoon, synodicMonth = 953, 5.1, 29.530589 // that of 6 January 2000, in days
	return known + int(math.Round(float64(phase.At-itsNewMoon)/synodicMonth-float64(phase.Mark)/quarters))
}

// A crescent is the young Moon on one evening. The zero value is not seen.
type crescent struct {
	sunset         unit.UT1
	moonset        *unit.UT1
	look           *glance
	q, illuminated float64
}

// firstCrescent returns the first evening after a new Moon that passes Yallop's test for the naked eye.
func (y *year) firstCrescent(newMoon unit.UT1) (crescent, error) {
	// A day at a time, since the first or second evening usually serves.
	for day := newMoon; day < newMoon+crescentDays-0.5; day++ {
		found, err := y.observer.Crossings(place.Sun, y.horizon, day, day+1)
		if err != nil {
			return crescent{}, err
		}
		for _, sunset := range slices.DeleteFunc(found, isRising) {
			if c, err := y.crescentAfter(sunset.At); err != nil || c.look != nil && c.q > perfectSkyCrescent {
				return c, err
			}
		}
	}
	return crescent{}, nil
}

func isRising(r search.Root[unit.UT1]) bool { return r.Rising }

// crescentAfter tests the Moon at Yallop's best time: four ninths of the way from sunset to moonset. Towards the poles
// that can fall after sunrise, or never, so it is held to an hour after sunset, and the Sun must be down then.
func (y *year) crescentAfter(sunset unit.UT1) (crescent, error) {
	if y.observer.Above(place.Moon, y.horizon, sunset) <= 0 {
		return crescent{}, nil
	}
	c, best := crescent{sunset: sunset}, sunset+oneHour
	found, err := y.observer.Crossings(place.Moon, y.horizon, sunset, sunset+0.5)
	if len(found) > 0 {
		c.moonset, best = &found[0].At, min(best, sunset+(found[0].At-sunset)*4/9)
	}
	if y.observer.Above(place.Sun, y.horizon, best) > 0 {
		return crescent{}, err
	}
	moon := y.observer.Horizontal(place.Moon, best)
	// The arc of vision is geocentric, and the width topocentric.
	arcOfVision := moon.Latitude() + place.Parallax(moon.Length())*unit.Angle(moon.Latitude().Cos()) - y.observer.Altitude(place.Sun, best)
	w := place.Moon.Semidiameter(moon.Length()).ArcMinutes() * (1 - y.elongation(place.Moon, best).Cos())
	c.q = (arcOfVision.Degrees() - (11.8371 - 6.3226*w + 0.7319*w*w - 0.1018*w*w*w)) / 10
	c.look, c.illuminated = y.lookAt("moon", best), place.Moon.Illuminated(y.sky.TT(best))
	return c, err
}

func (first crescent) cells(newMoon unit.UT1, lunation int) []schema.Cell {
	c := schema.Crescents
	seen, sight, age := first.look != nil, "unseen", c.Age.Absent(edition.NotApplicable)
	if seen {
		sight, age = either(first.q > easyCrescent, "easy", "perfect_sky"), c.Age.Is(unit.Days(float64(first.look.at-newMoon)))
	}
	return append(first.look.cells(c.Look), c.UT.Is(newMoon), c.Lunation.Is(lunation), c.Sight.Is(sight), age,
		c.Sunset.Is(first.sunset).If(seen), ifGiven(c.Moonset.Is, first.moonset), c.Illuminated.Is(first.illuminated).If(seen), c.Q.Is(first.q).If(seen))
}
