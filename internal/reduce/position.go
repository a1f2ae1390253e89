package reduce

import (
	"math"

	"almanac/internal/diag"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// mile is the navigator's: a minute of a great circle.
const mile = unit.ArcMinute

// A position is a place at sea.
type position struct{ latitude, longitude unit.Angle }

func (p position) zenith() space.Vector { return space.Direction(p.longitude, p.latitude) }

// axes returns north, east and the zenith, on those of the Earth.
func (p position) axes() space.Axes {
	return space.Axes{X: space.Direction(p.longitude, p.latitude+unit.Turn/4), Y: space.Direction(p.longitude+unit.Turn/4, 0), Z: p.zenith()}
}

func under(zenith space.Vector) position {
	return position{zenith.Latitude(), zenith.Longitude().Signed()}
}

// moved goes so many miles north and east along a great circle, which may cross the pole.
func (p position) moved(north, east float64) position {
	return under(p.axes().Compose(space.Direction(unit.Atan2(east, north), unit.Turn/4-unit.Angle(math.Hypot(north, east))*mile)))
}

// offset undoes moved.
func (p position) offset(to position) (north, east float64) {
	sin, cos := p.axes().Resolve(to.zenith()).Longitude().SinCos()
	return p.milesTo(to) * cos, p.milesTo(to) * sin
}

func (p position) milesTo(to position) float64 {
	return p.zenith().Separation(to.zenith()).ArcMinutes()
}

// A way is a ship's course and speed over the ground.
type way struct {
	course unit.Angle
	knots  float64
}

var wayInputs = []Input{
	{Name: "course", Usage: "the true course over the ground, an `angle` from north through east"},
	{Name: "speed", Usage: "the speed over the ground in `knots` (default 0)"},
}

func (o *observation) way() (w way) {
	if o.has("speed") {
		w.knots = o.measure("speed", "kn", 0, 700)
	} else if o.has("course") {
		o.reject("course", diag.Errorf("a course needs a speed").Hintf("give --speed in knots"))
	}
	if w.knots > 0 || o.has("course") {
		w.course = o.angle("course", 0, 360)
	}
	return w
}

// sail follows the rhumb line for a time, which may be negative. Source: Mercator's sailing.
func (w way) sail(from position, days unit.UT1) position {
	if w.knots == 0 {
		return from
	}
	const farthest = unit.Turn/4 - unit.ArcSecond // a rhumb line ends at the pole
	run := unit.Angle(w.knots*float64(days/hour)) * mile
	to := max(-farthest, min(farthest, from.latitude+run*unit.Angle(w.course.Cos())))
	stretch := 1 / ((from.latitude + to) / 2).Cos()
	if north := to - from.latitude; north.Abs() > unit.ArcSecond {
		stretch = (math.Asinh(to.Tan()) - math.Asinh(from.latitude.Tan())) / north.Radians()
	}
	return position{to, (from.longitude + run*unit.Angle(w.course.Sin()*stretch)).Signed()}
}
