package reduce

import (
	"math"
	"slices"

	"almanac/internal/unit"
)

func wallMethod() Method {
	return Method{
		Name:  "wall",
		Short: "Find how far a wall declines, from one shadow",
		Long: `Find the way that an upright wall faces, from the shadow of a pin that stands square to it. Measure the pin,
and the shadow's tip from the pin's foot, in any one unit. The declination is what sundial.declination takes:
the angle by which the wall is turned from facing the equator, positive to the west.`,
		Example: `  almanac reduce wall --pin 100 --right 32.4 --below 89.3 --local-time 2027-03-14T14:00 --latitude 40.2072 --longitude -8.4292`,
		Inputs: slices.Concat([]Input{
			{Name: "pin", Usage: "the pin's `length`"},
			{Name: "right", Usage: "the `length` by which the shadow's tip is to the right of the foot, as you face the wall; left is negative"},
			{Name: "below", Usage: "the `length` by which it is below the foot; it serves only to check the time"},
		}, localTimeInputs, []Input{latitudeInput, longitudeInput, heightInput, deltaTInput}),
		reduce: reduceWall,
	}
}

// reduceWall follows Florence 1799.
func reduceWall(o *observation, s *sheet) error {
	pin, right, below := o.length("pin"), o.number("right"), math.NaN()
	if o.has("below") {
		below = o.number("below")
	}
	s.title = "Declination of a wall"
	at, ut, err := timeOfAzimuth(o, s, sun)
	if err != nil {
		return err
	}
	azimuth, altitude, err := at.describeAzimuth(s, sun, ut)
	if err != nil {
		return err
	}
	slant := unit.Atan2(right, pin)
	s.begin("The shadow")
	s.step("g", "the pin's length", number(pin))
	s.step("r", "the shadow's tip, to the right", number(right))
	s.step("b", "tan b = r / g", arc(slant))
	if !math.IsNaN(below) {
		shown := unit.Atan2(below, math.Hypot(pin, right))
		s.step("s", "the shadow's tip, below", number(below))
		s.step("h′", "tan h′ = s / √(g² + r²)", arc(shown))
		if off := (shown - altitude).Abs(); off > 1.5*unit.Degree {
			s.warnf("the shadow puts the Sun %.1f° from its computed altitude: check the time, --clock, and that the pin is square", off.Degrees())
		}
	}
	declination := azimuth - slant - unit.Turn/2
	if at.latitude < 0 {
		declination = slant - azimuth
	}
	s.give("ut", "Universal Time", universal(ut))
	s.give("longitude", "longitude, as given", easting(at.longitude))
	s.give("azimuth", "the way the wall faces: Z − b", direction(azimuth-slant))
	s.conclude("declination", "declination of the wall: + is west", arc(declination.Signed()))
	s.doubts = []slip{{"right", number(pin / 100)}, {"local-time", seconds(60)}}
	return nil
}
