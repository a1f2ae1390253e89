package reduce

import (
	"cmp"
	"fmt"
	"slices"

	"almanac/internal/calendar/clock"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

const (
	// reach is how far from the guess a longitude is sought.
	reach = 20 * unit.Degree
	// likely is the most that a guess should be off, with room for the error of the observation.
	likely = 7 * unit.Degree
	// clockReach is how wrong a clock may be, where the longitude is known.
	clockReach = 3 * hour
)

// A fix is an instant and a longitude.
type fix struct {
	ut        unit.UT1
	longitude unit.Angle
}

// A guess is a local mean time and a longitude. By a local clock the time is known, and the longitude is sought.
// By any other the longitude is known, and the time is sought.
type guess struct {
	local     unit.UT1
	longitude unit.Angle
	watch     *watch // nil for local mean time that was read from no clock
}

func (g guess) seeksTime() bool { return g.watch != nil && !g.watch.kept.isLocal() }

// at returns the place that fits the guess at an instant.
func (g guess) at(ut unit.UT1) fix {
	switch {
	case g.watch == nil:
		return fix{ut, turned(g.local - ut).Signed()}
	case g.seeksTime():
		return fix{ut, g.longitude}
	}
	return fix{ut, (g.longitude + turned(g.watch.corrected()-g.watch.kept.face(ut))).Signed()}
}

// scope says how far the search goes.
func (g guess) scope() string {
	if g.seeksTime() {
		return fmt.Sprintf("within %.0f hours of the clock", clockReach/hour)
	}
	return fmt.Sprintf("within %.0f° of the guess", reach.Degrees())
}

func (g guess) fix() fix { return fix{g.local - timed(g.longitude), g.longitude} }

func (g guess) off(f fix) unit.Angle {
	if g.seeksTime() {
		return turned(f.ut - g.fix().ut).Abs()
	}
	return (f.longitude - g.longitude).Signed().Abs()
}

// spans returns the stretches of Universal Time that are within reach. A guess near the date line
// may be on the wrong side of it, where the same local time is a day away.
func (g guess) spans() [][2]unit.UT1 {
	if ut := g.fix().ut; g.seeksTime() {
		return [][2]unit.UT1{{ut - clockReach, ut + clockReach}}
	}
	between := func(west, east unit.Angle) [2]unit.UT1 {
		return [2]unit.UT1{g.local - timed(east), g.local - timed(west)}
	}
	const dateLine = unit.Turn / 2
	west, east := g.longitude-reach, g.longitude+reach
	spans := [][2]unit.UT1{between(west, east)}
	if east > dateLine {
		spans = append(spans, between(-dateLine, east-unit.Turn))
	}
	if west < -dateLine {
		spans = append(spans, between(west+unit.Turn, dateLine))
	}
	return spans
}

// solve returns the fixes within reach at which miss is zero, the nearest to the guess first. At one local
// time the Earth has turned alike at every longitude and only the Moon moves, so miss turns once at most.
func (g guess) solve(miss func(fix) float64) ([]fix, error) {
	var fixes []fix
	for _, span := range g.spans() {
		roots, err := search.Roots(func(ut unit.UT1) float64 { return miss(g.at(ut)) }, span[0], span[1], hour/2)
		if err != nil {
			return nil, err
		}
		for _, root := range roots {
			fixes = append(fixes, g.at(root.At))
		}
	}
	slices.SortStableFunc(fixes, func(a, b fix) int { return cmp.Compare(g.off(a), g.off(b)) })
	return fixes, nil
}

// nearest returns the first of fixes, or the guess itself if there is none.
func (g guess) nearest(fixes []fix) fix {
	if len(fixes) == 0 {
		return g.fix()
	}
	return fixes[0]
}

// conclude ends a worksheet with the first of fixes. The suspect is the input that is likeliest to be wrong.
func (g guess) conclude(s *sheet, fixes []fix, suspect string) {
	found := fixes[0]
	if g.seeksTime() {
		giveInstant(s, found.ut, found.longitude)
		s.conclude("clock_error", "the clock's error: + is fast", g.watch.kept.check(s, g.watch.reading, found.ut))
		if len(fixes) > 1 && g.off(fixes[1]) < g.off(found)+likely {
			s.warnf("%s UT fits the observation too: another observation must decide", universal(fixes[1].ut))
		}
		s.doubt("longitude", arcMinutes(unit.ArcMinute))
		return
	}
	s.begin("The longitude")
	if g.watch != nil && g.watch.kept.name != clock.LocalMean {
		s.step("", "local mean time", localTime(found.ut+timed(found.longitude)))
	}
	s.step("", "local mean time less Universal Time", lapse(timed(found.longitude)))
	s.step("", "the same at 15° an hour", easting(found.longitude))
	s.give("ut", "Universal Time", universal(found.ut))
	s.conclude("longitude", "longitude", easting(found.longitude))
	if g.off(found) > likely {
		s.warnf("the longitude is %.1f° from the guess: check %s, the time, and the guess's sign", g.off(found).Degrees(), suspect)
	}
	if len(fixes) > 1 && g.off(fixes[1]) < g.off(found)+2*likely {
		s.give("other_longitude", "another longitude that fits", easting(fixes[1].longitude))
		s.warnf("%s fits the observation too: another observation must decide. To work that one, give it as the guess", easting(fixes[1].longitude))
	}
}

// lookUp shows the inverse interpolation by which a quantity of the almanac, called symbol, gives the instant ut.
// It returns the quantity's change in an hour.
func lookUp(s *sheet, symbol, what string, quantity func(unit.UT1) unit.Angle, ut unit.UT1) unit.Angle {
	row := floorTo(ut, hour)
	start := quantity(row)
	midway, whole := (quantity(row+hour/2) - start).Signed(), (quantity(row+hour) - start).Signed()
	a, b := 4*midway-whole, 2*whole-4*midway
	s.begin("Universal Time, from the almanac")
	s.step("T₀", "the whole hour before", universal(row))
	s.step(symbol+"₀", what+" then", direction(start))
	s.step("A", "its number A, in ′ an hour", number(a.ArcMinutes()))
	s.step("B", "its number B", number(1000*b.ArcMinutes()))
	s.step("x", "hours since: ("+symbol+" − "+symbol+"₀) / (A + B x/1000)", number(float64((ut-row)/hour)))
	s.step("T", "Universal Time: T₀ + x", universal(ut))
	return whole
}
