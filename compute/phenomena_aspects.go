package compute

import (
	"cmp"

	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// aspects notes a planet's aspects with the Sun, its stations and its greatest elongations.
func (s *survey) aspects(planet place.Body) {
	aspect := func(t unit.UT1, kind, other, detail string, angle *unit.Angle) {
		s.note(phenomenon{ut: t, group: "aspect", kind: kind, body: planet, other: other, detail: detail, angle: angle})
	}
	longitude := func(t unit.UT1) unit.Angle { return s.longitude(planet, t) }
	eastOfSun := func(t unit.UT1) unit.Angle { return (longitude(t) - s.longitude(place.Sun, t)).Signed() }
	inner := planet <= place.Venus

	kinds := [...]string{"conjunction", "quadrature", "opposition", "quadrature"}
	for _, p := range s.passages(eastOfSun, len(kinds), planetStep) {
		detail := [...]string{"", "east", "", "west"}[p.Mark]
		if inner {
			detail = either(p.Rising, "superior", "inferior")
		}
		aspect(p.At, kinds[p.Mark], place.Sun.String(), detail, nil)
	}

	stations, err := search.Stations(longitude, s.from, s.to, planetStep)
	s.err = cmp.Or(s.err, err)
	for _, turn := range stations {
		aspect(turn.At, "station", "", either(turn.Rising, "direct", "retrograde"), nil)
	}

	if !inner {
		return
	}
	for _, e := range s.extrema(func(t unit.UT1) float64 { return s.elongation(planet, t).Radians() }, planetStep) {
		if elongation := unit.Angle(e.Value); !e.Minimum && elongation > leastElongation {
			aspect(e.At, "greatest_elongation", "", either(eastOfSun(e.At) > 0, "east", "west"), &elongation)
		}
	}
}

// leastElongation is below any of Mercury's, and above any ripple that its latitude makes near conjunction.
const leastElongation = 15 * unit.Degree
