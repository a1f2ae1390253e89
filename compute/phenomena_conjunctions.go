package compute

import (
	"cmp"
	"slices"

	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const (
	usualConjunctionMagnitude = 3.0
	usualSeparation           = unit.Degree
	// moonReach is more than the Moon's parallax and semidiameter on the most slanting path.
	moonReach = 1.6 * unit.Degree
	// planetBend is more than a planet's path bends away from a straight line in planetStep days.
	planetBend = 0.6 * unit.Degree
)

// faintestInConjunction returns the magnitude of the faintest star whose conjunctions are listed.
func (y *year) faintestInConjunction() float64 {
	return *cmp.Or(y.spec.ConjunctionMagnitude, new(usualConjunctionMagnitude))
}

// widestConjunction returns the greatest difference of declination between a planet and a star that is listed.
func (y *year) widestConjunction() unit.Angle {
	if y.spec.ConjunctionSeparation == nil {
		return usualSeparation
	}
	return unit.Degrees(*y.spec.ConjunctionSeparation)
}

// conjunctions notes those in right ascension: of the Moon with the planets, of the planets with each
// other, and of them all with the bright stars.
func (s *survey) conjunctions() {
	bodies := append([]place.Body{place.Moon}, place.Planets()...)
	stars := s.meetingStars()
	for i, body := range bodies {
		step, window := unit.UT1(planetStep), unit.UT1(planetStep)
		if body == place.Moon {
			step, window = lunarStep, 0.25
		}
		ascension := search.Sampled(func(t unit.UT1) unit.Angle { return s.equatorial(body, t).Longitude() }, s.from, s.to, step)
		for _, other := range bodies[i+1:] {
			lead := func(t unit.UT1) unit.Angle { return ascension(t) - s.equatorial(other, t).Longitude() }
			for _, p := range s.passages(lead, 1, step) {
				s.note(s.conjunction(p.At, body, other, other.String()))
			}
		}
		s.starConjunctions(body, stars, window)
	}
}

// leadInRightAscension returns the right ascension of a less that of b, as a function of time.
func (y *year) leadInRightAscension(a, b place.Target) func(unit.UT1) unit.Angle {
	return func(t unit.UT1) unit.Angle { return y.equatorial(a, t).Longitude() - y.equatorial(b, t).Longitude() }
}

func (y *year) conjunction(t unit.UT1, body place.Body, other place.Target, name string) phenomenon {
	north := y.equatorial(body, t).Latitude() - y.equatorial(other, t).Latitude()
	return phenomenon{ut: t, group: "conjunction", kind: "conjunction", body: body, other: name, angle: &north}
}

// A meetingStar is one that is bright enough for its conjunctions to be listed.
type meetingStar struct {
	*place.Star
	direction space.Vector // at mid-year, which is good to a minute of arc
}

func (y *year) meetingStars() (stars []meetingStar) {
	faintest := y.faintestInConjunction()
	for _, star := range place.Stars() {
		if star.Magnitude <= faintest {
			stars = append(stars, meetingStar{star, y.equatorial(star, (y.from+y.to)/2).Unit()})
		}
	}
	return stars
}

// starConjunctions follows a body through windows of so many days, and searches only those in which it
// comes near a star.
func (s *survey) starConjunctions(body place.Body, stars []meetingStar, window unit.UT1) {
	reach := s.widestConjunction() + planetBend
	if body == place.Moon { // only the planets stray from the zodiac
		reach, stars = moonReach, slices.DeleteFunc(slices.Clone(stars), func(star meetingStar) bool { return !star.Zodiacal })
	}
	for from, start := s.from, s.equatorial(body, s.from).Unit(); from < s.to; from += window {
		to := min(from+window, s.to)
		end := s.equatorial(body, to).Unit()
		middle, near := start.Add(end).Unit(), (start.Separation(end)/2 + reach).Cos()
		for _, star := range stars {
			if star.direction.Dot(middle) > near {
				s.starConjunction(body, star.Star, from, to)
			}
		}
		start = end
	}
}

func (s *survey) starConjunction(body place.Body, star *place.Star, from, to unit.UT1) {
	passages, err := search.Passages(s.leadInRightAscension(body, star), 1, from, to, to-from)
	s.err = cmp.Or(s.err, err)
	for _, p := range passages {
		c := s.conjunction(p.At, body, star, star.ID)
		if body == place.Moon && s.hidesSomewhere(star, p.At) || body != place.Moon && c.angle.Abs() <= s.widestConjunction() {
			s.note(c)
		}
	}
}

// hidesSomewhere reports whether the Moon, in conjunction with a star at t, occults it from some place on the Earth.
func (y *year) hidesSomewhere(star *place.Star, t unit.UT1) bool {
	tt := y.sky.TT(t)
	axis := y.sky.Apparent(star, tt).Unit()
	// In the hour or so to its nearest approach, the Moon's shadow runs straight across the Earth.
	before, after := y.sky.Apparent(place.Moon, tt-oneHour), y.sky.Apparent(place.Moon, tt+oneHour)
	across := after.Sub(before).Cross(axis).Unit()
	miss := across.Dot(y.sky.Apparent(place.Moon, tt))
	reach := place.EarthRadius*(1-place.Flattening*across.Z*across.Z) + place.MoonRadius
	return -reach < miss && miss < reach
}
