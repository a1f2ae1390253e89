package place

import (
	"math"

	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// HorizonRefraction is how far the air lifts a body on the horizon, by convention.
const HorizonRefraction = 34 * unit.ArcMinute

// A Horizon is an altitude whose crossing is an event: a rising, a setting, or the limit of a twilight.
type Horizon struct {
	Altitude unit.Angle // topocentric, without refraction
	// UpperLimb takes a Body's upper limb for its centre.
	UpperLimb bool
}

// Dip returns how far the sea horizon lies below the level one from a height, terrestrial refraction
// included: the navigator's 1.76′ for the square root of each metre.
func Dip(metres float64) unit.Angle {
	return unit.Angle(1.76*math.Sqrt(max(metres, 0))) * unit.ArcMinute
}

// Above returns how far a target stands above a horizon.
func (o *Observer) Above(target Target, h Horizon, t unit.UT1) unit.Angle {
	return o.standing(target, t).above(target, h)
}

// A standing is a target's topocentric altitude, and its distance in km.
type standing struct {
	altitude unit.Angle
	distance float64
}

func (o *Observer) standing(target Target, t unit.UT1) standing {
	place := o.Horizontal(target, t)
	return standing{place.Latitude(), place.Length()}
}

func (s standing) above(target Target, h Horizon) unit.Angle {
	above := s.altitude - h.Altitude
	if body, ok := target.(Body); ok && h.UpperLimb {
		above += body.Semidiameter(s.distance)
	}
	return above
}

// Crossings returns the risings and settings of a target through a horizon in [from, to), grazes included.
func (o *Observer) Crossings(target Target, h Horizon, from, to unit.UT1) ([]search.Root[unit.UT1], error) {
	return search.Roots(func(t unit.UT1) float64 { return o.Above(target, h, t).Radians() }, from, to, o.altitudeStep())
}

// CrossingsOfEach returns the Crossings of several horizons, for less than they would cost apart.
func (o *Observer) CrossingsOfEach(target Target, horizons []Horizon, from, to unit.UT1) (found [][]search.Root[unit.UT1], err error) {
	step := o.altitudeStep()
	at := search.Sampled(func(t unit.UT1) standing { return o.standing(target, t) }, from, to, step)
	found = make([][]search.Root[unit.UT1], len(horizons))
	for i, h := range horizons {
		if found[i], err = search.Roots(func(t unit.UT1) float64 { return at(t).above(target, h).Radians() }, from, to, step); err != nil {
			return nil, err
		}
	}
	return found, nil
}

// altitudeStep is in days. An altitude turns twice a day, about twelve hours apart. Near a pole the change
// of declination rivals the daily circle, and draws the two turning points together.
func (o *Observer) altitudeStep() unit.UT1 {
	if o.Latitude.Abs() > 85*unit.Degree {
		return 0.5 / 24
	}
	return 4.0 / 24
}

// Transits returns the upper meridian passages of a target in [from, to): its geocentric hour angle is zero.
func (o *Observer) Transits(target Target, from, to unit.UT1) ([]unit.UT1, error) {
	var transits []unit.UT1
	next := from - unit.UT1(o.HourAngle(target, from)/unit.Turn)
	for ; !(next > to+transitMargin); next++ {
		var err error
		if next, err = o.TransitNear(target, next); err != nil {
			return nil, err
		}
		if from <= next && next < to {
			transits = append(transits, next)
		}
	}
	return transits, nil
}

// transitMargin, in days, is well over what any target gains or loses on the Sun in a day.
const transitMargin = 0.2

// TransitNear returns the upper meridian passage of a target that is nearest to t in hour angle.
func (o *Observer) TransitNear(target Target, t unit.UT1) (unit.UT1, error) {
	hourAngle := func(t unit.UT1) float64 { return o.HourAngle(target, t).Radians() }
	guess := t - unit.UT1(hourAngle(t)/unit.Turn.Radians())
	return search.Solve(hourAngle, guess-transitMargin, guess+transitMargin)
}
