package jovian

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/sky/jovian/series"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// polarRadius is Jupiter's, in kilometres.
const polarRadius = 66854

// An Event is the passage of a satellite's centre through the edge of the shadow that Jupiter casts from the Sun's centre.
type Event struct {
	Satellite Satellite
	Emersion  bool
	At        unit.TT // when it is seen from the Earth's centre
	// East and North are its place from Jupiter's centre, along the belts and across them, in equatorial radii.
	East, North float64
	Hidden      bool // behind the planet
}

// Eclipses returns every immersion and emersion that is seen in [from, to), in order.
func Eclipses(from, to unit.TT) ([]Event, error) {
	const lightAndShadow = 0.2 // days: more than the light time and half the longest eclipse
	var events []Event
	for _, s := range Satellites() {
		period := s.period()
		for t := s.opposition(sunlightAt(from), from) - period; t < to+lightAndShadow; t += period {
			t = s.opposition(sunlightAt(t), t)
			contacts, err := s.contacts(sunlightAt, t)
			if err != nil {
				return nil, err
			}
			for i, contact := range contacts {
				if event := s.event(i == 1, contact, contact); from <= event.At && event.At < to {
					events = append(events, event)
				}
			}
		}
	}
	slices.SortFunc(events, func(a, b Event) int { return cmp.Compare(a.At, b.At) })
	return events, nil
}

// Configuration returns the immersion and emersion that the satellite would have if its eclipse fell at t:
// those of its nearest revolution, with the Sun and the Earth as they are at t. It has none if it misses the shadow.
func Configuration(s Satellite, t unit.TT) ([]Event, error) {
	light := sunlightAt(t)
	contacts, err := s.contacts(func(unit.TT) beam { return light }, s.opposition(light, t))
	var events []Event
	for i, contact := range contacts {
		events = append(events, s.event(i == 1, contact, t))
	}
	return events, err
}

// A beam is the light that reaches Jupiter from the Sun, or leaves it for the Earth. On the axes of the equator, it has the
// planet's place from that body, and its velocity: reversed for the Earth, since that light runs the other way.
type beam struct{ position, velocity space.Vector }

func sunlightAt(t unit.TT) beam {
	const sunToJupiter = 0.03 // days of light
	equator := series.Equator(t)
	return beam{
		position: equator.Resolve(place.Jupiter.Barycentric(t).Sub(place.Sun.Barycentric(t - sunToJupiter))),
		velocity: equator.Resolve(place.Jupiter.Velocity(t)),
	}
}

// clearance returns the equatorial radii by which the ray through a point misses Jupiter.
func (l beam) clearance(point space.Vector) float64 {
	ray := l.position.Add(point).Unit()
	// The shadow at the point was cast from where Jupiter stood when that light passed it.
	return beyondLimb(point.Add(l.velocity.Scale(point.Dot(ray)/place.LightPerDay)), ray)
}

// beyondLimb returns the equatorial radii by which a line through a point misses the planet.
func beyondLimb(point, direction space.Vector) float64 {
	radius := place.Jupiter.Radius()
	// Stretched along its axis, the planet is a sphere.
	point.Z, direction.Z = point.Z*radius/polarRadius, direction.Z*radius/polarRadius
	return point.Cross(direction.Unit()).Length()/radius - 1
}

func (s Satellite) period() unit.TT { return unit.TT(2 * math.Pi / s.theory().Longitude.Rate) }

// opposition returns the instant nearest t at which the satellite stands opposite the beam's source.
func (s Satellite) opposition(light beam, t unit.TT) unit.TT {
	longitude := &s.theory().Longitude
	for range 2 {
		t += unit.TT((light.position.Longitude() - unit.Angle(longitude.At(t))).Signed().Radians() / longitude.Rate)
	}
	return t
}

// contacts returns when the satellite comes into line with the disc and leaves it, about the middle of a passage; or nothing, if it misses.
func (s Satellite) contacts(light func(unit.TT) beam, opposition unit.TT) ([]unit.TT, error) {
	orbit := s.theory()
	middle := light(opposition).clearance(orbit.Position(opposition))
	if middle >= 0 {
		return nil, nil
	}
	clearance := func(t unit.TT) float64 {
		if t == opposition { // both searches start there
			return middle
		}
		return light(t).clearance(orbit.Position(t))
	}
	reach := unit.TT(1.2 * place.Jupiter.Radius() / (orbit.Radius.Constant * orbit.Longitude.Rate))
	immersion, err := search.Solve(clearance, opposition-reach, opposition)
	if err != nil {
		return nil, err
	}
	emersion, err := search.Solve(clearance, opposition, opposition+reach)
	return []unit.TT{immersion, emersion}, err
}

// event returns the satellite at a contact, as the Earth sees it by the light that leaves Jupiter at t.
func (s Satellite) event(emersion bool, contact, t unit.TT) Event {
	equator, point := series.Equator(t), s.theory().Position(contact)
	sight, seen := toEarth(place.Jupiter.Barycentric(t).Add(equator.Compose(point)), t)
	sight = equator.Resolve(sight).Unit()
	east := space.Vector{Z: 1}.Cross(sight).Unit()
	inRadii := point.Scale(1 / place.Jupiter.Radius())
	return Event{
		Satellite: s, Emersion: emersion, At: seen,
		East: inRadii.Dot(east), North: inRadii.Dot(sight.Cross(east)), Hidden: beyondLimb(point, sight) < 0,
	}
}
