package compute

import (
	"math"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// lunarForce is how many times the Moon's tide exceeds the Sun's, after Florence 1799.
const lunarForce = 2.7

// tides gives a high water for each passage of the Moon, above the pole and below. It is the equilibrium tide
// delayed by the port's establishment, and knows nothing of the real sea.
func (y *year) tides() (part, error) {
	if y.spec.Establishment == nil {
		return part{}, nil
	}
	c := schema.Tides
	t := c.Draft()
	delay := *y.spec.Establishment / unit.SecondsPerDay
	port := schema.Port.Draft().Add(schema.Port.Establishment.Is(unit.Days(delay)))

	const step = 0.2 // days: the hour angle gains 70° in it
	hourAngle := func(at unit.UT1) unit.Angle { return y.observer.HourAngle(place.Moon, at) }
	passages, err := search.Passages(hourAngle, 2, y.from-1, y.to+1, step)
	for _, p := range passages {
		// The two tides add as vectors, at twice the angle between the Moon and the Sun.
		sin, cos := (2 * (y.observer.HourAngle(place.Sun, p.At) - hourAngle(p.At))).SinCos()
		correction := float64(unit.Atan2(-sin, lunarForce+cos) / 2 / unit.Turn)
		if at := p.At + unit.UT1(delay+correction); y.from <= at && at < y.to {
			month, day, half := y.civilHalfDay(at)
			t.Add(c.UT.Is(at), c.Month.Is(month), c.Day.Is(day), c.Half.Is(half), c.Transit.Is([...]string{"upper", "lower"}[p.Mark]),
				c.Correction.Is(unit.Days(correction)), c.Range.Is(math.Hypot(sin, lunarForce+cos)/(lunarForce+1)))
		}
	}
	return partOf(port, t), err
}

// civilHalfDay says where a tide table puts an instant, once it is rounded to the minute of legal time.
func (y *year) civilHalfDay(t unit.UT1) (month string, day int, half string) {
	at := edition.Instant(t.UnixMilli())
	legal := (at + edition.Instant(y.clock.Ahead(at))).Time().Round(time.Minute)
	return strings.ToLower(legal.Month().String()), legal.Day(), [...]string{"morning", "afternoon"}[legal.Hour()/12]
}
