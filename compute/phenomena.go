package compute

import (
	"cmp"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// planetStep, in days, serves every event of the Sun and planets: Mercury's stations, the closest
// turning points, are 19 days apart.
const planetStep = 4

// A phenomenon is a row of the table. Its empty fields are absent.
type phenomenon struct {
	ut                  unit.UT1
	group, kind, detail string
	body                place.Body
	other               string
	angle               *unit.Angle
}

// A survey gathers the year's phenomena. It keeps its first fault, so that each search need not be checked.
type survey struct {
	*year
	found []phenomenon
	err   error
}

func (y *year) phenomena() (part, error) {
	s := &survey{year: y}
	s.moonPhases()
	s.ingresses()
	s.lunarPoints()
	s.conjunctions()
	for _, planet := range place.Planets() {
		s.aspects(planet)
	}
	seasons := s.seasons()
	if s.err != nil {
		return part{}, s.err
	}
	c := schema.Phenomena
	t := c.Draft()
	for _, p := range inOrder(s.found) {
		angle := c.Angle.Absent(edition.NotApplicable)
		if p.angle != nil {
			angle = c.Angle.Is(*p.angle)
		}
		t.Add(c.UT.Is(p.ut), c.Kind.Is(p.kind), c.Body.Is(p.body.String()), c.Other.Is(p.other).If(p.other != ""),
			c.Group.Is(p.group), c.Detail.Is(p.detail).If(p.detail != ""), angle)
	}
	l := schema.ConjunctionLimits
	return partOf(t, seasons, l.Draft().Add(l.Magnitude.Is(y.faintestInConjunction()), l.Separation.Is(y.widestConjunction()))), nil
}

func inOrder(found []phenomenon) []phenomenon {
	slices.SortStableFunc(found, func(a, b phenomenon) int { return cmp.Compare(a.ut, b.ut) })
	return found
}

func (s *survey) note(p phenomenon) { s.found = append(s.found, p) }

func (s *survey) passages(angle func(unit.UT1) unit.Angle, marks int, step unit.UT1) []search.Passage[unit.UT1] {
	found, err := search.Passages(angle, marks, s.from, s.to, step)
	s.err = cmp.Or(s.err, err)
	return found
}

func (s *survey) roots(f func(unit.UT1) float64, step unit.UT1) []search.Root[unit.UT1] {
	found, err := search.Roots(f, s.from, s.to, step)
	s.err = cmp.Or(s.err, err)
	return found
}

func (s *survey) extrema(f func(unit.UT1) float64, step unit.UT1) []search.Extremum[unit.UT1] {
	found, err := search.Extrema(f, s.from, s.to, step)
	s.err = cmp.Or(s.err, err)
	return found
}

// apsides returns the least and greatest geometric distances of the Sun or Moon.
func (s *survey) apsides(body place.Body, step unit.UT1) []search.Extremum[unit.UT1] {
	return s.extrema(func(t unit.UT1) float64 { return s.sky.Apparent(body, s.sky.TT(t)).Length() }, step)
}

var zodiac = [...]string{
	"aries", "taurus", "gemini", "cancer", "leo", "virgo",
	"libra", "scorpio", "sagittarius", "capricorn", "aquarius", "pisces",
}

func (s *survey) ingresses() {
	// The Moon can cross half a sign in a day.
	for body, step := range [...]unit.UT1{place.Sun: planetStep, place.Moon: 0.75} {
		body := place.Body(body)
		for _, p := range s.passages(func(t unit.UT1) unit.Angle { return s.longitude(body, t) }, len(zodiac), step) {
			s.note(phenomenon{ut: p.At, group: "ingress", kind: "ingress", body: body, detail: zodiac[p.Mark]})
		}
	}
}

// seasons notes the Earth's apsides, and lists them with the equinoxes and solstices, which are the
// true ones in any edition.
func (s *survey) seasons() *schema.Draft {
	var events []phenomenon
	for _, e := range s.apsides(place.Sun, planetStep) {
		events = append(events, phenomenon{ut: e.At, group: "apsis", kind: either(e.Minimum, "perihelion", "aphelion"), body: place.Earth})
	}
	s.found = append(s.found, events...)

	names := [...]string{"march_equinox", "june_solstice", "september_equinox", "december_solstice"}
	longitude := func(t unit.UT1) unit.Angle {
		return s.sky.Coordinates(place.Sun, s.sky.TT(t), place.TrueEquinox).Longitude
	}
	for _, p := range s.passages(longitude, len(names), planetStep) {
		events = append(events, phenomenon{ut: p.At, kind: names[p.Mark]})
	}
	c := schema.Seasons
	t := c.Draft()
	for _, e := range inOrder(events) {
		t.Add(c.UT.Is(e.ut), c.Event.Is(e.kind))
	}
	return t
}
