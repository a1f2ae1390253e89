package compute

import (
	"math"
	"slices"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The rules of choice of the Coimbra ephemeris (1849), and one more for A and B.
const (
	leastDistance    = 20 * unit.Degree
	greatestDistance = 120 * unit.Degree
	sunGlare         = 20 * unit.Degree
	darkDays         = 1.5 // either side of new Moon
	parabolaLimit    = 0.1 // minutes of arc
)

// distanceHours are those after a row at which distances are taken: the three that fix A and B, then
// the two at which their parabola strays most.
var distanceHours = [...]float64{0, halfDay / 2, halfDay, 2.5, 9.5}

// A distanceBody is one whose distance from the Moon is given.
type distanceBody struct {
	name   string
	target place.Target
	// baseCost, in the ranking, orders the book's preferences: the Sun, then the planets, then the stars.
	baseCost float64
}

// A lunarDistance is a row of pages VIII and IX.
type lunarDistance struct {
	tick
	parabola
	body     *distanceBody
	east     bool
	distance unit.Angle
	// pace is the share of the Moon's motion that shows in the distance: 1 is best for finding the time.
	pace float64
	rank int
}

func (y *year) distanceBodies(stars []*place.Star) []distanceBody {
	bodies := []distanceBody{{place.Sun.String(), place.Sun, 0}}
	for _, planet := range []place.Body{place.Venus, place.Mars, place.Jupiter, place.Saturn} {
		bodies = append(bodies, distanceBody{planet.String(), planet, 1})
	}
	for _, star := range stars {
		bodies = append(bodies, distanceBody{star.ID, y.sky.Fitted(star), 1.5 + star.Magnitude/3})
	}
	return bodies
}

// lunarDistances is pages VIII and IX.
func (y *year) lunarDistances() (part, error) {
	phases, err := y.phases(y.from-darkDays, y.to+darkDays)
	if err != nil {
		return part{}, err
	}
	bodies := y.distanceBodies(place.DistanceStars())
	var rows []*lunarDistance
	for _, row := range y.ticks(halfDay) {
		dark := slices.ContainsFunc(phases, func(p search.Passage[unit.UT1]) bool {
			return p.Mark == newMoon && math.Abs(float64(row.ut-p.At)) <= darkDays
		})
		if !dark {
			rows = append(rows, y.distancesAt(row, bodies)...)
		}
	}
	rankDistances(rows)
	c := schema.LunarDistances
	t := c.Draft()
	for _, r := range rows {
		t.Add(c.UT.Is(r.ut), c.Body.Is(r.body.name), c.Date.Is(r.date), c.Hour.Is(r.hour), c.Side.Is(either(r.east, "east", "west")),
			c.Distance.Is(r.distance), c.DistanceA.Is(r.a), c.DistanceB.Is(r.b), c.Rank.Is(r.rank))
	}
	return partOf(t), nil
}

// distancesAt returns the distances that the rules allow at one row.
func (y *year) distancesAt(row tick, bodies []distanceBody) []*lunarDistance {
	var times [len(distanceHours)]unit.TT
	var moon [len(distanceHours)]space.Vector
	for i, hours := range distanceHours {
		times[i] = y.sky.TT(row.ut + unit.UT1(hours*oneHour))
		moon[i] = y.sky.Apparent(place.Moon, times[i])
	}
	longitudeOf := func(at space.Vector) unit.Angle { return y.sky.Ecliptic(at, times[0], y.equinox).Longitude() }
	longitude, travel := longitudeOf(moon[0]), moon[0].Separation(moon[2]).ArcMinutes()
	sun := y.sky.Apparent(place.Sun, times[0])
	sunEast := (longitudeOf(sun) - longitude).Signed()

	var allowed []*lunarDistance
	for i := range bodies {
		body := &bodies[i]
		at := y.sky.Apparent(body.target, times[0])
		distance := at.Separation(moon[0])
		if distance < leastDistance || distance > greatestDistance {
			continue
		}
		east := (longitudeOf(at) - longitude).Signed()
		sunBetween := 0 < sunEast/east && sunEast/east < 1
		if body.target != place.Sun && (sunBetween || at.Separation(sun) < sunGlare) {
			continue
		}
		after := func(k int) unit.Angle { return y.sky.Apparent(body.target, times[k]).Separation(moon[k]) }
		p := halfDayParabola(distance, after(1), after(2))
		stray := func(k int) float64 { return math.Abs(p.change(distanceHours[k]) - (after(k) - distance).ArcMinutes()) }
		if max(stray(3), stray(4)) <= parabolaLimit {
			pace := math.Abs(p.change(halfDay)) / travel
			allowed = append(allowed, &lunarDistance{tick: row, parabola: p, body: body, east: east > 0, distance: distance, pace: pace})
		}
	}
	return allowed
}
