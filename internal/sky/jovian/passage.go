package jovian

import (
	"cmp"
	"slices"

	"almanac/internal/sky/jovian/series"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A Kind is a way in which a satellite lines up with Jupiter.
type Kind int

// The kinds.
const (
	Eclipse     Kind = iota // behind it, from the Sun
	Occultation             // behind it, from the Earth
	Transit                 // before it, from the Earth
	Shadow                  // before it, from the Sun
)

// String returns the kind's term in the edition.
func (k Kind) String() string { return [...]string{"eclipse", "occultation", "transit", "shadow"}[k] }

// A Passage is that of a satellite's centre across the outline of the whole spheroid.
type Passage struct {
	Satellite    Satellite
	Kind         Kind
	Begins, Ends Contact
}

// A Contact is the start or the end of a passage.
type Contact struct {
	At     unit.TT // when it is seen from the Earth's centre
	Hidden bool    // that of an eclipse, behind the disc; that of an occultation, in the shadow
}

// Passages returns those of which any part is seen in [from, to), in the order in which they begin.
func Passages(from, to unit.TT) ([]Passage, error) {
	var passages []Passage
	for _, s := range Satellites() {
		for kind := range Shadow + 1 {
			for t := from - s.period(); t < to+1; t += s.period() {
				light := kind.beamNear(t)
				t = s.opposition(kind.facing(light(t)), t)
				light = kind.beamNear(t)
				t = s.opposition(kind.facing(light(t)), t)
				contacts, err := s.contacts(light, t)
				if err != nil {
					return nil, err
				}
				if contacts == nil {
					continue
				}
				if p := (Passage{s, kind, s.contact(kind, contacts[0]), s.contact(kind, contacts[1])}); p.Ends.At >= from && p.Begins.At < to {
					passages = append(passages, p)
				}
			}
		}
	}
	slices.SortStableFunc(passages, func(a, b Passage) int { return cmp.Compare(a.Begins.At, b.Begins.At) })
	return passages, nil
}

// beamNear returns the kind's beam for the hours about t, in which a straight line moves no satellite by a kilometre.
func (k Kind) beamNear(t unit.TT) func(unit.TT) beam {
	const span = 0.05 // days
	at := sightAt
	if k == Eclipse || k == Shadow {
		at = sunlightAt
	}
	now := at(t)
	rate := at(t + span).position.Sub(now.position).Scale(1 / span)
	return func(then unit.TT) beam { return beam{now.position.Add(rate.Scale(float64(then - t))), now.velocity} }
}

// facing returns the beam turned, if need be, so that it points from Jupiter to the satellite.
func (k Kind) facing(b beam) beam {
	if k == Transit || k == Shadow {
		b.position = b.position.Scale(-1)
	}
	return b
}

// sightAt returns the light that leaves Jupiter for the Earth at t.
func sightAt(t unit.TT) beam {
	equator := series.Equator(t)
	sight, _ := toEarth(place.Jupiter.Barycentric(t), t)
	return beam{equator.Resolve(sight), equator.Resolve(place.Jupiter.Velocity(t)).Scale(-1)}
}

// toEarth follows light that leaves a source at t. It returns the source's place from the Earth, and when the light arrives.
func toEarth(source space.Vector, t unit.TT) (sight space.Vector, seen unit.TT) {
	seen = t
	for range 2 {
		sight = source.Sub(place.Earth.Barycentric(seen))
		seen = t + unit.TT(sight.Length()/place.LightPerDay)
	}
	return sight, seen
}

// contact returns how the Earth sees a contact that the satellite makes at t.
func (s Satellite) contact(kind Kind, t unit.TT) Contact {
	point := s.theory().Position(t)
	if kind == Shadow { // what is seen is on Jupiter, which the light reaches later
		t += unit.TT(point.Length() / place.LightPerDay)
		point = space.Vector{}
	}
	equator := series.Equator(t)
	sight, seen := toEarth(place.Jupiter.Barycentric(t).Add(equator.Compose(point)), t)
	hidden := kind == Eclipse && beyondLimb(point, equator.Resolve(sight)) < 0 || kind == Occultation && sunlightAt(t).clearance(point) < 0
	return Contact{seen, hidden}
}

// Elongations returns how far east of Jupiter each satellite is seen at t, along the belts and in equatorial radii.
// The planet is at that place from the Earth, in km on the ICRS axes.
func Elongations(jupiter space.Vector, t unit.TT) (east [Callisto]float64) {
	t -= unit.TT(jupiter.Length() / place.LightPerDay)
	eastward := space.Vector{Z: 1}.Cross(series.Equator(t).Resolve(jupiter)).Unit()
	for i, s := range Satellites() {
		east[i] = s.theory().OnEquator(t).Dot(eastward) / place.Jupiter.Radius()
	}
	return east
}
