package compute

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The rule of what can be seen: a body is at least lowestSeen high, and the Sun is below the civil
// twilight's limit or, for a body fainter than brightMagnitude, below the nautical's.
const (
	lowestSeen      = 5 * unit.Degree
	brightMagnitude = 1.5
	// The sky is tried at every tenth minute of the clock.
	glanceStep = 10 * edition.Minute
)

// A glance is where a body stands in the site's sky at an instant.
type glance struct {
	at                unit.UT1
	altitude, azimuth unit.Angle
}

func (y *year) glance(target place.Target, t unit.UT1) glance {
	v := y.observer.Horizontal(target, t)
	return glance{t, v.Latitude(), v.Longitude()}
}

// darkFor returns how far the Sun must be down for a body of that magnitude to be seen.
func darkFor(magnitude float64) unit.Angle {
	if magnitude > brightMagnitude {
		return nauticalDepression
	}
	return civilDepression
}

// brightness returns the magnitude of a star or planet, and for the Moon one brighter than any of theirs.
func (y *year) brightness(target place.Target, t unit.UT1) float64 {
	if target == place.Moon {
		return math.Inf(-1)
	}
	return y.magnitudeOf(target, t)
}

// darkAround returns the instants within 12 hours of t at which the Sun is so far down.
func (y *year) darkAround(t unit.UT1, depression unit.Angle) (dark []unit.UT1) {
	from := (t - 0.5).UnixMilli()
	from += unit.Mod(-from-y.clock.Tabular, glanceStep)
	for ms := from; ms < from+edition.Day; ms += glanceStep {
		if at := unit.UT1FromUnixMilli(ms); y.observer.Altitude(place.Sun, at) <= -depression {
			dark = append(dark, at)
		}
	}
	return dark
}

// glances returns where a target stands at those of the instants at which it and its companions are high enough.
func (y *year) glances(instants []unit.UT1, target place.Target, companions ...place.Target) (seen []glance) {
	for _, t := range instants {
		low := func(companion place.Target) bool { return y.observer.Altitude(companion, t) < lowestSeen }
		if s := y.glance(target, t); s.altitude >= lowestSeen && !slices.ContainsFunc(companions, low) {
			seen = append(seen, s)
		}
	}
	return seen
}

// highest returns the highest of the glances, or nil if there are none.
func highest(seen []glance) (best *glance) {
	for i := range seen {
		if best == nil || seen[i].altitude > best.altitude {
			best = &seen[i]
		}
	}
	return best
}

// nearest returns the glance nearest to t among those that are comfortably high, or else the highest.
func nearest(seen []glance, t unit.UT1) *glance {
	const comfortable = 20 * unit.Degree
	best := highest(seen)
	for i, s := range seen {
		if s.altitude >= comfortable && math.Abs(float64(s.at-t)) < math.Abs(float64(best.at-t)) {
			best = &seen[i]
		}
	}
	return best
}

// cells returns when and where to look; a nil glance gives absent cells.
func (s *glance) cells(c schema.Look) []schema.Cell {
	if s == nil {
		const none = edition.NotApplicable
		return []schema.Cell{c.Look.Absent(none), c.Direction.Absent(none), c.Altitude.Absent(none)}
	}
	return []schema.Cell{c.Look.Is(s.at), c.Direction.Is(s.direction()), c.Altitude.Is(s.altitude)}
}

func (s *glance) direction() string {
	if s.altitude > 80*unit.Degree {
		return "overhead"
	}
	points := [...]string{"north", "north_east", "east", "south_east", "south", "south_west", "west", "north_west"}
	return points[int(math.Round(s.azimuth.Positive().Degrees()/45))%len(points)]
}
