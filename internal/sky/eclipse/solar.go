package eclipse

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The kinds of eclipse.
const (
	Penumbral = "penumbral"
	Partial   = "partial"
	Annular   = "annular"
	Total     = "total"
	Hybrid    = "hybrid"
)

// The events of an eclipse over the whole Earth, besides Greatest.
const (
	Begins        = "begins"
	CentralBegins = "central_begins"
	AtNoon        = "noon"
	AtMidnight    = "midnight"
	CentralEnds   = "central_ends"
	Ends          = "ends"
)

// A Landmark is the time and place of an event on the Earth.
type Landmark struct {
	Event string
	Time  unit.UT1
	Place
}

// A Solar eclipse.
type Solar struct {
	*Elements
	Kind  string
	Saros int
	// Gamma is the axis's least distance from the Earth's centre, positive to the north.
	Gamma float64
	// Greatest is at that instant, on the axis, or else at the point of the Earth's outline nearest to it.
	Greatest Track
	// Magnitude is that of the greatest eclipse.
	Magnitude float64
	// Central is whether the axis strikes the Earth.
	Central bool
	// Conjunction is that in right ascension.
	Conjunction unit.UT1
	// Landmarks are the general circumstances, in order of time.
	Landmarks []Landmark
}

// SolarEclipses returns those whose greatest phase is in [from, to).
func SolarEclipses(sky *place.Sky, from, to unit.UT1) (eclipses []*Solar, err error) {
	newMoons, err := syzygies(sky, place.Moon, conjunction, eclipticLimit, from, to)
	if err != nil {
		return nil, err
	}
	bodies := pair{sky, place.Sun, place.Moon, SolarSizes, lunarReach}
	for _, newMoon := range newMoons {
		s, err := newSolar(bodies.elements(newMoon))
		if err != nil {
			return nil, err
		}
		if s != nil && from <= s.Greatest.Time && s.Greatest.Time < to {
			eclipses = append(eclipses, s)
		}
	}
	return eclipses, nil
}

// newSolar returns the eclipse that has these elements, or nil if the penumbra misses the Earth.
func newSolar(e *Elements) (*Solar, error) {
	const firstSaros = 112
	contacts, err := e.touches(nearSide, true, Begins, Ends)
	if err != nil || contacts == nil {
		return nil, err
	}
	ends, err := e.touches(nearSide, false, CentralBegins, CentralEnds)
	// The axis crosses the meridian of the plane when the two right ascensions are equal.
	noon, unsolved := search.Solve(e.X.at, -e.Reach, e.Reach)
	p := e.plane(e.nearest())
	zenith, central := p.central()
	if !central {
		zenith, _ = p.limb(nearSide, 0)
	}
	s := &Solar{
		Elements: e, Saros: saros(e.instant(p.t), firstSaros),
		Gamma:    math.Copysign(math.Hypot(e.X.at(p.t), e.Y.at(p.t)), e.Y.at(p.t)),
		Greatest: p.track(zenith), Central: central && ends != nil, Conjunction: e.instant(noon),
	}
	s.classify(p.offsetAt(zenith), ends)
	s.Landmarks = slices.Concat(contacts, ends, e.plane(noon).onMeridian(), []Landmark{{Greatest, s.Greatest.Time, s.Greatest.Place}})
	slices.SortStableFunc(s.Landmarks, func(a, b Landmark) int { return cmp.Compare(a.Time, b.Time) })
	return s, cmp.Or(err, unsolved)
}

// classify takes the shadow at greatest eclipse, and the ends of the central line.
func (s *Solar) classify(o offset, ends []Landmark) {
	s.Magnitude = max(0, o.covered())
	if !o.inUmbra() && !s.Central {
		s.Kind = Partial
		return
	}
	least, most := o.l2, o.l2
	if s.Central {
		s.Magnitude = o.ratio()
		// The umbra's vertex is deepest in the Earth near the middle of the line, and shallowest at an end.
		const parts = 32
		first, last := s.hours(ends[0].Time), s.hours(ends[1].Time)
		for i := range parts + 1 {
			p := s.plane(first + (last-first)*float64(i)/parts)
			zenith, _ := p.central()
			least, most = min(least, p.offsetAt(zenith).l2), max(most, p.offsetAt(zenith).l2)
		}
	}
	switch {
	case most < 0:
		s.Kind = Total
	case least > 0:
		s.Kind = Annular
	default:
		s.Kind = Hybrid
	}
}

// touches returns when and where the penumbra, or else the axis, first and last touches one side of the Earth.
func (e *Elements) touches(side float64, penumbra bool, first, last string) ([]Landmark, error) {
	return e.firstAndLast(first, last, func(p plane) (zenith space.Vector, gap float64) {
		if !penumbra {
			return p.limb(side, 0)
		}
		zenith, distance := p.limb(side, e.TanF1)
		return zenith, distance - p.offsetAt(zenith).l1
	})
}

// firstAndLast returns the two instants at which a gap between the shadow and a point of the Earth closes, or none.
func (e *Elements) firstAndLast(first, last string, touch func(plane) (zenith space.Vector, gap float64)) ([]Landmark, error) {
	roots, err := search.Roots(func(t float64) float64 {
		_, gap := touch(e.plane(t))
		return gap
	}, -e.Reach, e.Reach, contactStep)
	if len(roots) < 2 {
		return nil, err
	}
	landmark := func(event string, t float64) Landmark {
		zenith, _ := touch(e.plane(t))
		return Landmark{event, e.instant(t), e.plane(t).place(zenith)}
	}
	return []Landmark{landmark(first, roots[0].At), landmark(last, roots[1].At)}, nil
}

// onMeridian returns the central eclipse at apparent noon, or beyond the pole at midnight, given the plane of conjunction.
func (p plane) onMeridian() []Landmark {
	zenith, ok := p.central()
	if !ok {
		return nil
	}
	event := AtNoon
	if zenith.Z*p.pole.Y < zenith.Y*p.pole.Z {
		event = AtMidnight
	}
	return []Landmark{{event, p.instant(p.t), p.place(zenith)}}
}
