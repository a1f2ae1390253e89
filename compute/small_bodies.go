package compute

import (
	"cmp"
	"math"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/ephem"
	"almanac/internal/sky/orbit"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A motion is a conic, or a path among the planets.
type motion interface {
	Position(unit.TT) space.Vector
	Osculating(unit.TT) orbit.Elements
}

// An orbitTarget is a motion as a place.Target.
type orbitTarget struct{ motion }

func (o orbitTarget) Barycentric(t unit.TT) space.Vector {
	return place.Sun.Barycentric(t).Add(o.Position(t).Scale(place.AU))
}

// A smallBody is a candidate that has been followed through the year.
type smallBody struct {
	candidate
	target        orbitTarget
	method        string // a term of small_body_orbits.motion
	best, nearest glimpse
	rows          []smallRow
	track         []edition.Date
}

// A glimpse is how bright and how far a body is at 0h of a day.
type glimpse struct {
	date edition.Date
	// magnitude is on an arbitrary scale for a body that has no absolute one.
	magnitude, distance float64
}

// smallBodies gives the comets and the asteroids.
func (y *year) smallBodies() (part, error) {
	candidates, err := y.candidates()
	if err != nil {
		return part{}, err
	}
	var bodies []*smallBody
	for _, c := range candidates {
		always := slices.Contains(firstFour, c.id)
		if c.brighterThan != nil && !always && !y.mayReach(c, *c.brighterThan) {
			continue
		}
		b := y.follow(c)
		if c.brighterThan != nil && !(b.hasMagnitude() && b.best.magnitude <= *c.brighterThan) {
			b.unasked = true
		}
		if always || !b.unasked {
			b.rows = y.smallRows(b)
			bodies = append(bodies, b)
		}
	}
	slices.SortStableFunc(bodies, func(a, b *smallBody) int {
		return cmp.Or(cmp.Compare(b.kind(), a.kind()), cmp.Compare(a.rank(a.best), b.rank(b.best))) // comets first
	})
	tracks := y.smallTracks(bodies)
	rows, orbits := schema.SmallBodies.Draft(), schema.SmallBodyOrbits.Draft()
	for _, b := range bodies {
		y.addSmallRows(rows, b)
		if !b.unasked {
			y.addSmallOrbit(orbits, b)
		}
	}
	return partOf(rows, orbits, tracks), nil
}

func (b *smallBody) kind() string       { return either(b.given.Comet, "comet", "asteroid") }
func (b *smallBody) hasMagnitude() bool { return !math.IsNaN(b.given.Absolute) }

// rank puts a body with no magnitudes after all the others.
func (b *smallBody) rank(g glimpse) float64 {
	if b.hasMagnitude() {
		return g.magnitude
	}
	return math.Inf(1)
}

// mayReach spares a faint candidate the integration. Within ten years of its epoch, an asteroid that keeps away from
// the Earth is near enough to its conic to be judged there.
func (y *year) mayReach(c candidate, magnitude float64) bool {
	const years, margin = 10, 0.2
	if !c.start.MayReach(magnitude, y.spec.Year) {
		return false
	}
	if c.start.Comet || c.start.Distance <= orbit.NearEarth || c.start.Age(y.spec.Year) > years {
		return true
	}
	onConic := &smallBody{candidate: c, target: orbitTarget{c.start.Elements}}
	return y.least(onConic, byMagnitude).magnitude <= magnitude+margin
}

func byMagnitude(g glimpse) float64 { return g.magnitude }

// follow integrates a candidate over the year and its margins, and finds its best days.
func (y *year) follow(c candidate) *smallBody {
	const margin = trackDays + 30 // the light of the farthest comet takes less than a month
	b := &smallBody{candidate: c, target: orbitTarget{c.start.Elements}, method: "two_body"}
	if c.start.Dated {
		b.method = "unfollowed"
		from, to := y.sky.TT(y.begins)-margin, min(y.sky.TT(y.ends)+margin, ephem.Ends)
		if path, ok := orbit.Integrate(c.start.Elements, c.start.Epoch, from, to); ok {
			b.target, b.method = orbitTarget{path}, "integrated"
		}
	}
	b.best = y.least(b, byMagnitude)
	b.nearest = y.least(b, func(g glimpse) float64 { return g.distance })
	return b
}

// least returns the day of the year on which a measure is least.
func (y *year) least(b *smallBody, measure func(glimpse) float64) glimpse {
	first, last := y.date(time.January, 1), y.date(time.December, 31)
	least := y.glimpse(b, last)
	scan := func(from, to, step edition.Date) {
		for d := max(from, first); d <= min(to, last); d += step {
			if g := y.glimpse(b, d); measure(g) < measure(least) {
				least = g
			}
		}
	}
	// What keeps away from the Earth and the Sun changes slowly.
	const slow = 10 // days
	if b.start.Distance > orbit.NearEarth {
		scan(first, last, slow)
		first, last = max(first, least.date-slow), min(last, least.date+slow)
	}
	scan(first, last, 1)
	return least
}

func (y *year) glimpse(b *smallBody, d edition.Date) glimpse {
	t := y.sky.TT(y.zeroHour(d))
	fromSun, law := b.target.Position(t), b.given
	fromEarth := fromSun.Sub(place.Earth.Heliocentric(t).Scale(1 / place.AU))
	if !b.hasMagnitude() {
		law.Absolute = 0
	}
	return glimpse{d, law.Magnitude(fromSun, fromEarth), fromEarth.Length()}
}

func (y *year) addSmallOrbit(t *schema.Draft, b *smallBody) {
	c := schema.SmallBodyOrbits
	name := c.Name.Literal(b.name)
	if slices.Contains(firstFour, b.id) {
		name = c.Name.Is(b.id)
	}
	// Dates in TT are held apart from their times, so that no clock will shift them.
	dateOf := func(t unit.TT) edition.Date { return edition.NewDate(unit.UT1(t).Time().Date()) }
	best := y.zeroHour(b.best.date)
	e := b.target.Osculating(y.sky.TT(best))
	opposition, opposed := y.smallOpposition(b)
	var first, last edition.Date
	charted := len(b.track) > 0
	if charted {
		first, last = b.track[0], b.track[len(b.track)-1]
	}
	t.Add(c.Body.Is(b.id), name, c.Kind.Is(b.kind()), c.Motion.Is(b.method), c.Epoch.Is(dateOf(b.given.Epoch)).If(b.given.Dated),
		c.Trusted.Is(b.given.Trusted(y.spec.Year) && b.method != "unfollowed"),
		c.Listed.Is(slices.ContainsFunc(b.rows, func(r smallRow) bool { return r.listed })), c.Charted.Is(charted),
		c.Opposition.Is(opposition).If(opposed), c.Best.Is(b.best.date), c.Magnitude.Is(b.best.magnitude).If(b.hasMagnitude()),
		c.Declination.Is(y.coordinates(b.target, best).Declination), c.Constellation.Is(constellation.Of(b.target, y.sky.TT(best))),
		c.Nearest.Is(b.nearest.date), c.Distance.Is(b.nearest.distance),
		c.PerihelionDate.Is(dateOf(e.Perihelion)), c.PerihelionTime.Is(unit.UT1(e.Perihelion).Time().Sub(dateOf(e.Perihelion).Time())),
		c.PerihelionDistance.Is(e.Distance), c.Eccentricity.Is(e.Eccentricity),
		c.Inclination.Is(e.Inclination), c.Node.Is(e.Node), c.Argument.Is(e.Argument),
		c.First.Is(first).If(charted), c.Last.Is(last).If(charted))
}

// smallOpposition returns the year's opposition in longitude that is nearest to a body's best day. The rows bracket it.
func (y *year) smallOpposition(b *smallBody) (nearest unit.UT1, found bool) {
	fromOpposition := func(t unit.UT1) float64 {
		return (y.longitude(b.target, t) - y.longitude(place.Sun, t) - unit.Turn/2).Signed().Radians()
	}
	best := y.zeroHour(b.best.date)
	for i, row := range b.rows {
		from, to := y.zeroHour(row.date), y.ends
		if i+1 < len(b.rows) {
			if to = y.zeroHour(b.rows[i+1].date); row.fromSun*b.rows[i+1].fromSun > 0 {
				continue
			}
		}
		if row.fromSun.Abs() < unit.Turn/4 {
			continue
		}
		at, err := search.Solve(fromOpposition, from, to)
		if err == nil && (!found || math.Abs(float64(at-best)) < math.Abs(float64(nearest-best))) {
			nearest, found = at, true
		}
	}
	return nearest, found
}
