package eclipse

import (
	"errors"
	"math"

	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A field is a smooth function of the zenith, whose zeros are a curve of the map.
type field func(zenith space.Vector) float64

const (
	longestStep = float64(2.5 * unit.Degree)
	// sharpestBend is how far a step may end from the tangent, as a share of its length.
	sharpestBend = 0.03
	mostSteps    = 4000
	// nudge is the arc over which a field's slope is taken, and the shortest step.
	nudge = 1e-8
)

var errLostCurve = errors.New("a curve of the map could not be followed")

// onHorizon returns the zenith of the point of the Earth's outline at an angle from the x axis.
func onHorizon(angle float64) space.Vector {
	sin, cos := math.Sincos(angle)
	return space.Vector{X: cos, Y: sin}
}

// An arc of the horizon runs anticlockwise between two angles.
type arc struct{ from, to float64 }

// negativeArcs returns the stretches of the horizon on which f is negative.
func (f field) negativeArcs() (arcs []arc, err error) {
	// Turning points crowd together only where the shadow all but grazes the Earth.
	const step = math.Pi / 36
	zeros, err := search.Roots(func(angle float64) float64 { return f(onHorizon(angle)) }, 0, 2*math.Pi, step)
	for i, zero := range zeros {
		if !zero.Rising {
			length := unit.Angle(zeros[(i+1)%len(zeros)].At - zero.At).Positive()
			arcs = append(arcs, arc{zero.At, zero.At + length.Radians()})
		}
	}
	return arcs, err
}

// curves returns the zeros of f that cross the day side, from horizon to horizon.
func (f field) curves() (curves [][]space.Vector, err error) {
	arcs, err := f.negativeArcs()
	if err != nil {
		return nil, err
	}
	var exits []space.Vector
	for _, a := range arcs {
		exits = append(exits, onHorizon(a.from))
	}
	for _, a := range arcs {
		curve, err := f.follow(onHorizon(a.to), exits)
		if err != nil {
			return nil, err
		}
		curves = append(curves, curve)
	}
	return curves, nil
}

// follow traces the zeros of f from start to the first of the exits that it meets,
// with the negative side on its left. It steps along the tangent, and then back onto the curve.
func (f field) follow(start space.Vector, exits []space.Vector) ([]space.Vector, error) {
	curve := []space.Vector{start}
	at, step := start, longestStep
	uphill, slope := f.gradient(at, f(at))
	for range mostSteps {
		ahead := at.Cross(uphill)
		for _, exit := range exits {
			chord := exit.Sub(at)
			distance := chord.Length()
			// A step that settles to one side is a little longer than it set out to be, and must not pass the exit.
			if distance > (1+sharpestBend)*step || chord.Dot(ahead) <= 0 {
				continue
			}
			if math.Abs(chord.Dot(uphill)) < 2*sharpestBend*distance+nudge {
				return append(curve, exit), nil
			}
			step = distance / 2
		}
		next, value, ok := f.settle(at.Add(ahead.Scale(step)), uphill, slope, step)
		if !ok {
			step /= 2
			continue
		}
		if next.Z < -sharpestBend*longestStep {
			break
		}
		at, step = next, min(longestStep, 1.5*step)
		curve = append(curve, at)
		uphill, slope = f.gradient(at, value)
	}
	return nil, errLostCurve
}

// gradient returns the direction in which f grows fastest, and its rate, given its value here.
func (f field) gradient(at space.Vector, here float64) (uphill space.Vector, slope float64) {
	aside := space.Vector{Z: 1}
	if math.Abs(at.Z) > 0.5 {
		aside = space.Vector{X: 1}
	}
	first := at.Cross(aside).Unit()
	for _, direction := range [2]space.Vector{first, at.Cross(first)} {
		uphill = uphill.Add(direction.Scale((f(at.Add(direction.Scale(nudge))) - here) / nudge))
	}
	return uphill.Unit(), uphill.Length()
}

// settle moves a guess sideways onto the curve, and gives f there. It reports whether the step that led there was short enough.
func (f field) settle(guess, uphill space.Vector, slope, step float64) (at space.Vector, value float64, ok bool) {
	const rounds, settled = 8, 1e-7 // of the Earth's radius: under a metre
	var aside float64
	for range rounds {
		at = guess.Add(uphill.Scale(aside)).Unit()
		value = f(at)
		correction := value / slope
		if math.Abs(correction) < min(settled, sharpestBend*step) {
			return at, value, true
		}
		if aside -= correction; !(math.Abs(aside) < sharpestBend*step) {
			break
		}
	}
	return guess, 0, false
}

// sample returns places along a curve given by a parameter, close enough to be joined by straight lines.
func sample(curve func(float64) Place, from, to float64) []Place {
	const (
		fewest     = 8
		mostHalves = 8
		stray      = float64(0.02 * unit.Degree)
	)
	places := []Place{curve(from)}
	var extend func(from, to float64, end Place, halves int)
	extend = func(from, to float64, end Place, halves int) {
		middle := curve((from + to) / 2)
		a, b := places[len(places)-1].vector(), end.vector()
		if halves == mostHalves || a.Sub(b).Length() < longestStep && a.Add(b).Unit().Sub(middle.vector()).Length() < stray {
			places = append(places, end)
			return
		}
		extend(from, (from+to)/2, middle, halves+1)
		extend((from+to)/2, to, end, halves+1)
	}
	for i, step := 0.0, (to-from)/fewest; i < fewest; i++ {
		extend(from+i*step, from+(i+1)*step, curve(from+(i+1)*step), 0)
	}
	return places
}

// vector returns the place's zenith in axes that turn with the Earth.
func (p Place) vector() space.Vector { return space.Direction(p.Longitude, p.Latitude) }
