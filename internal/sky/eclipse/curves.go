package eclipse

import (
	"cmp"
	"fmt"
	"math"

	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The kinds of curve on a map.
const (
	CentralLine       = "central_line"
	Path              = "path"                // closed, around all that sees a total or annular eclipse
	Limit             = "limit"               // northern or southern, of the partial eclipse
	EqualMagnitude    = "magnitude"           // where the greatest phase has one magnitude
	Outline           = "outline"             // of the penumbra, at one instant
	ContactOnHorizon  = "contact_on_horizon"  // the eclipse begins or ends at sunrise or sunset
	GreatestOnHorizon = "greatest_on_horizon" // it is greatest then
)

// A Curve is a line on the map of a solar eclipse. Its horizon is that of the Sun's centre, without refraction.
type Curve struct {
	Kind      string
	Time      unit.UT1 // of an Outline
	Magnitude float64  // of a curve of EqualMagnitude
	Places    []Place
}

// The sides of the shadow's track.
const (
	north = -1.0
	south = 1.0
)

// Curves solves Bessel's five problems, with curves of the given magnitudes and outlines at the given instants.
func (s *Solar) Curves(magnitudes []float64, outlines []unit.UT1) ([]Curve, error) {
	m := &mapper{Elements: s.Elements, horizon: map[space.Vector]offset{}}
	m.addGreatest(Curve{Kind: CentralLine}, offset.across)
	m.addPath()
	for _, side := range []float64{north, south} {
		m.addGreatest(Curve{Kind: Limit}, magnitudeOn(side, 0))
		for _, magnitude := range magnitudes {
			m.addGreatest(Curve{Kind: EqualMagnitude, Magnitude: magnitude}, magnitudeOn(side, magnitude))
		}
	}
	m.addHorizon()
	for _, ut := range outlines {
		m.addOutline(ut)
	}
	if m.err != nil {
		return nil, fmt.Errorf("solar eclipse of %s: %w", s.Greatest.Time.Time().Format("2 January 2006"), m.err)
	}
	return m.curves, nil
}

// A mapper gathers curves, and keeps its first fault.
type mapper struct {
	*Elements
	curves []Curve
	err    error
	// horizon has the shadow at the greatest phase of points on the horizon. Every curve is sought at the same ones.
	horizon map[space.Vector]offset
}

func (m *mapper) add(curve Curve, places []Place) {
	curve.Places = places
	m.curves = append(m.curves, curve)
}

func (m *mapper) trace(f field) [][]space.Vector {
	curves, err := f.curves()
	m.err = cmp.Or(m.err, err)
	return curves
}

func (m *mapper) arcs(f field) []arc {
	arcs, err := f.negativeArcs()
	m.err = cmp.Or(m.err, err)
	return arcs
}

func magnitudeOn(side, magnitude float64) func(offset) float64 {
	return func(o offset) float64 { return side*o.across() - o.l1 + magnitude*(o.l1+o.l2) }
}

// umbraOn is zero at one limit of the path. Those of a hybrid eclipse cross where it changes kind.
func umbraOn(side float64) func(offset) float64 {
	return func(o offset) float64 { return side*o.across() - o.l2 }
}

// atGreatest makes a field of a condition on each place's greatest phase.
func (e *Elements) atGreatest(condition func(offset) float64) field {
	return func(zenith space.Vector) float64 {
		_, o := e.greatestAt(zenith)
		return condition(o)
	}
}

// atGreatest is that of the Elements, but remembers the horizon.
func (m *mapper) atGreatest(condition func(offset) float64) field {
	inland := m.Elements.atGreatest(condition)
	return func(zenith space.Vector) float64 {
		if zenith.Z != 0 {
			return inland(zenith)
		}
		o, known := m.horizon[zenith]
		if !known {
			_, o = m.greatestAt(zenith)
			m.horizon[zenith] = o
		}
		return condition(o)
	}
}

func (e *Elements) placeAtGreatest(zenith space.Vector) Place {
	p, _ := e.greatestAt(zenith)
	return p.place(zenith)
}

func (e *Elements) greatestOnHorizon(from, to float64) []Place {
	return sample(func(angle float64) Place { return e.placeAtGreatest(onHorizon(angle)) }, from, to)
}

func placesOf(zeniths []space.Vector, locate func(space.Vector) Place) []Place {
	places := make([]Place, len(zeniths))
	for i, zenith := range zeniths {
		places[i] = locate(zenith)
	}
	return places
}

func (m *mapper) addGreatest(curve Curve, condition func(offset) float64) {
	for _, zeniths := range m.trace(m.atGreatest(condition)) {
		m.add(curve, placesOf(zeniths, m.placeAtGreatest))
	}
}

// addPath goes out along one limit of the path and back along the other, closing each end on the
// horizon. Where one limit misses the Earth, the horizon stands in for it.
func (m *mapper) addPath() {
	limits := append(m.trace(m.atGreatest(umbraOn(north))), m.trace(m.atGreatest(umbraOn(south)))...)
	var ring []Place
	for i, limit := range limits {
		from, to := limit[len(limit)-1], limits[(i+1)%len(limits)][0]
		angle := unit.Atan2(from.Y, from.X)
		turn := (unit.Atan2(to.Y, to.X) - angle).Signed()
		ring = append(ring, placesOf(limit, m.placeAtGreatest)...)
		ring = append(ring, m.greatestOnHorizon(angle.Radians(), (angle + turn).Radians())[1:]...)
	}
	if ring != nil {
		m.add(Curve{Kind: Path}, ring)
	}
}

// addHorizon adds the curves of sunrise and sunset: two loops, or one where the penumbra overruns a pole.
func (m *mapper) addHorizon() {
	within := m.atGreatest(func(o offset) float64 { return o.u*o.u + o.v*o.v - o.l1*o.l1 })
	for _, a := range m.arcs(within) {
		m.add(Curve{Kind: GreatestOnHorizon}, m.greatestOnHorizon(a.from, a.to))
	}
	for _, a := range m.arcs(func(zenith space.Vector) float64 { return -m.passage(zenith).halfSquared }) {
		// The loop turns back at each end of its arc; a cosine spaces the points evenly there.
		m.add(Curve{Kind: ContactOnHorizon}, sample(func(phase float64) Place {
			zenith := onHorizon((a.from+a.to)/2 + (a.to-a.from)/2*math.Cos(phase))
			return m.plane(m.contactAt(zenith, math.Sin(phase))).place(zenith)
		}, 0, 2*math.Pi))
	}
}

// A passage is that of the penumbra over a zenith that stays fixed to the plane.
type passage struct {
	middle      float64 // hours
	halfSquared float64 // the square of half its length; negative if the penumbra misses
}

func (e *Elements) passage(zenith space.Vector) (pass passage) {
	for range refinements {
		pass = e.plane(pass.middle).passage(zenith)
	}
	return pass
}

// passage takes the shadow to keep its present size and velocity.
func (p plane) passage(zenith space.Vector) passage {
	o := p.offsetAt(zenith)
	o.du, o.dv = p.X.rate(p.t), p.Y.rate(p.t)
	speed2, across := o.du*o.du+o.dv*o.dv, o.across()
	return passage{p.t - o.receding()/speed2, (o.l1*o.l1 - across*across) / speed2}
}

// contactAt returns the hour at which the penumbra reaches a zenith, or leaves it if sign is positive.
func (e *Elements) contactAt(zenith space.Vector, sign float64) float64 {
	t := e.passage(zenith).middle
	for range refinements {
		pass := e.plane(t).passage(zenith)
		t = pass.middle + math.Copysign(math.Sqrt(max(0, pass.halfSquared)), sign)
	}
	return t
}

func (m *mapper) addOutline(ut unit.UT1) {
	p := m.plane(m.hours(ut))
	edge := field(func(zenith space.Vector) float64 {
		o := p.offsetAt(zenith)
		return o.distance() - o.l1
	})
	outlines := m.trace(edge)
	if centre, ok := p.central(); ok && outlines == nil {
		// The whole penumbra is on the Earth: start from where it is nearest to the horizon.
		limb, _ := p.limb(nearSide, 0)
		between := func(share float64) space.Vector { return centre.Scale(1 - share).Add(limb.Scale(share)).Unit() }
		share, unsolved := search.Solve(func(share float64) float64 { return edge(between(share)) }, 0, 1)
		loop, lost := edge.follow(between(share), []space.Vector{between(share)})
		outlines, m.err = append(outlines, loop), cmp.Or(m.err, unsolved, lost)
	}
	for _, zeniths := range outlines {
		m.add(Curve{Kind: Outline, Time: ut}, placesOf(zeniths, p.place))
	}
}
