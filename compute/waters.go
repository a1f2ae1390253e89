package compute

import (
	"math"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// tidalForce returns a body's, as a share of its mean: it goes as cos²δ over the cube of the distance (Florence 1799).
func (y *year) tidalForce(body place.Body, meanKilometres float64, at unit.UT1) float64 {
	const meanCosineSquared = 0.92 // 1 − ½ sin² ε
	p := y.sky.Apparent(body, y.sky.TT(at))
	nearness, cos := meanKilometres/p.Length(), p.Latitude().Cos()
	return nearness * nearness * nearness * cos * cos / meanCosineSquared
}

// waters finds the high waters as tides does, but with each day's forces, and puts a low water midway between each two.
func (y *year) waters() (part, error) {
	if y.spec.Establishment == nil {
		return part{}, nil
	}
	const step, moonDistance, sunDistance = 0.2, 384_400, 149_597_871 // days, and km
	hourAngle := func(at unit.UT1) unit.Angle { return y.observer.HourAngle(place.Moon, at) }
	passages, err := search.Passages(hourAngle, 2, y.from-2, y.to+1, step)
	highs, lows := schema.HighWaters.Draft(), schema.LowWaters.Draft()
	add := func(t *schema.Draft, c schema.Waters, at unit.UT1, size float64) {
		if y.from <= at && at < y.to {
			month, day, half := y.civilHalfDay(at)
			t.Add(c.UT.Is(at), c.Month.Is(month), c.Day.Is(day), c.Half.Is(half), c.Range.Is(size))
		}
	}
	var lastHigh unit.UT1
	var lastRange float64
	for i, p := range passages {
		moon, sun := lunarForce*y.tidalForce(place.Moon, moonDistance, p.At), y.tidalForce(place.Sun, sunDistance, p.At)
		sin, cos := (2 * (y.observer.HourAngle(place.Sun, p.At) - hourAngle(p.At))).SinCos()
		high := p.At + unit.UT1(*y.spec.Establishment/unit.SecondsPerDay) + unit.UT1(unit.Atan2(-sun*sin, moon+sun*cos)/2/unit.Turn)
		size := math.Hypot(sun*sin, moon+sun*cos) / (lunarForce + 1)
		if add(highs, schema.HighWaters, high, size); i > 0 {
			add(lows, schema.LowWaters, (lastHigh+high)/2, (lastRange+size)/2)
		}
		lastHigh, lastRange = high, size
	}
	return partOf(highs, lows), err
}
