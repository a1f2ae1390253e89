package compute

import (
	"cmp"
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const (
	distancesInADay = 4
	// bendLimit is the greatest second difference of a day's distances. Simple proportion errs by an eighth of it.
	bendLimit = 0.64 * unit.ArcMinute
	// leastPace is the share of the Moon's motion that must show in a distance.
	leastPace = 0.8
)

// A dayOfDistances is one body's distances from the Moon through a day.
type dayOfDistances struct {
	body *distanceBody
	east bool
	at   []unit.Angle
	cost float64
}

// nauticalDistances takes each day the best body on either side of the Moon, and then the best of the rest.
func (y *year) nauticalDistances() (part, error) {
	c, bodies := schema.NauticalDistances, y.distanceBodies(place.LunarStars())
	t := c.Draft()
	for _, d := range y.dates() {
		fortnight := y.date(d.Time().Month(), 1+15*min(1, (d.Time().Day()-1)/15))
		usable := y.usableDistances(d, bodies)
		byCost := func(a, b dayOfDistances) int { return cmp.Compare(a.cost, b.cost) }
		slices.SortStableFunc(usable, byCost)
		if i := slices.IndexFunc(usable, func(other dayOfDistances) bool { return other.east != usable[0].east }); i >= distancesInADay {
			usable[distancesInADay-1] = usable[i]
		}
		for _, line := range usable[:min(len(usable), distancesInADay)] {
			cells := []schema.Cell{c.Date.Is(d), c.Fortnight.Is(fortnight), c.Body.Is(line.body.name), c.Side.Is(either(line.east, "east", "west"))}
			for i, column := range c.At {
				cells = append(cells, column.Is(line.at[i]))
			}
			t.Add(cells...)
		}
	}
	return partOf(t), nil
}

// usableDistances applies Coimbra's rules of choice to a whole day, and asks that simple proportion should serve.
func (y *year) usableDistances(d edition.Date, bodies []distanceBody) (usable []dayOfDistances) {
	var times []unit.TT
	var moon []space.Vector
	for _, column := range schema.NauticalDistances.At {
		tt := y.sky.TT(greenwichMidnight(d) + unit.UT1(column.Argument())*oneHour)
		times, moon = append(times, tt), append(moon, y.sky.Apparent(place.Moon, tt))
	}
	noon, last := greenwichMidnight(d)+0.5, len(times)-1
	eastOfMoon := func(target place.Target) unit.Angle {
		return (y.longitude(target, noon) - y.longitude(place.Moon, noon)).Signed()
	}
	sunEast := eastOfMoon(place.Sun)
	if sunEast.Abs() < sunGlare {
		return nil
	}
	for i := range bodies {
		body := &bodies[i]
		east := eastOfMoon(body.target)
		sunBetween := 0 < sunEast/east && sunEast/east < 1
		if east.Abs() > greatestDistance || body.target != place.Sun && (sunBetween || y.elongation(body.target, noon) < sunGlare) {
			continue
		}
		at, bend := make([]unit.Angle, len(times)), unit.Angle(0)
		for k, tt := range times {
			if at[k] = y.sky.Apparent(body.target, tt).Separation(moon[k]); k >= 2 {
				bend = max(bend, (at[k] - 2*at[k-1] + at[k-2]).Abs())
			}
		}
		pace := math.Abs(float64((at[last] - at[0]) / moon[0].Separation(moon[last])))
		if slices.Min(at) >= leastDistance && slices.Max(at) <= greatestDistance && bend <= bendLimit && pace >= leastPace {
			usable = append(usable, dayOfDistances{body, east > 0, at, body.baseCost + slowCost*(1-pace)})
		}
	}
	return usable
}
