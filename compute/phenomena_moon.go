package compute

import (
	"cmp"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// moonPhases notes the phases twice, in longitude and in right ascension.
func (s *survey) moonPhases() {
	phases, err := s.phases(s.from, s.to)
	s.err = cmp.Or(s.err, err)
	for _, p := range phases {
		s.note(phenomenon{ut: p.At, group: "phase", kind: phaseNames[p.Mark], body: place.Moon})
	}
	for _, p := range s.passages(s.leadInRightAscension(place.Moon, place.Sun), quarters, lunarStep) {
		s.note(phenomenon{ut: p.At, group: "phase_ra", kind: phaseNames[p.Mark] + "_ra", body: place.Moon})
	}
}

// lunarPoints notes the apsides, the nodes and limits, and the equator and tropics.
func (s *survey) lunarPoints() {
	point := func(t unit.UT1, kind, detail string, angle *unit.Angle) {
		s.note(phenomenon{ut: t, group: "lunar_point", kind: kind, body: place.Moon, detail: detail, angle: angle})
	}
	latitude := func(t unit.UT1) float64 { return s.ecliptic(place.Moon, t).Latitude().Radians() }
	declination := func(t unit.UT1) float64 { return s.equatorial(place.Moon, t).Latitude().Radians() }
	for _, e := range s.apsides(place.Moon, lunarStep) {
		point(e.At, either(e.Minimum, "perigee", "apogee"), "", nil)
	}
	for _, r := range s.roots(latitude, lunarStep) {
		point(r.At, either(r.Rising, "ascending_node", "descending_node"), "", nil)
	}
	for _, e := range s.extrema(latitude, lunarStep) {
		point(e.At, either(e.Minimum, "south_limit", "north_limit"), "", new(unit.Angle(e.Value)))
	}
	for _, r := range s.roots(declination, lunarStep) {
		point(r.At, "equator", either(r.Rising, "north", "south"), nil)
	}
	for _, e := range s.extrema(declination, lunarStep) {
		point(e.At, either(e.Minimum, "south_tropic", "north_tropic"), "", new(unit.Angle(e.Value)))
	}
}
