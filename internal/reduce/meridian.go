package reduce

import (
	"almanac/internal/diag"
	"almanac/internal/sky/equinox"
	"almanac/internal/unit"
)

func meridianMethod() Method {
	return Method{
		Name:  "meridian",
		Short: "Correct a meridian line on a floor",
		Long: `Find how far to move a point of a meridian line on level ground, from the time by which the line shows
true noon too early. With --gnomon, it also places the marks of the solstices. Lengths are in any one unit.`,
		Example: `  almanac reduce meridian --early 77.3s --distance 2000 --gnomon 1500 --latitude "43 46 30"`,
		Inputs: []Input{
			{Name: "early", Usage: "the `time` by which the shadow crosses the point before true noon, such as 77s; late is negative"},
			{Name: "distance", Usage: "the `length` from the gnomon's foot to the point, towards the pole"},
			{Name: "gnomon", Usage: "the gnomon's height, a `length`"}, latitudeInput,
		},
		reduce: reduceMeridian,
	}
}

// reduceMeridian follows Florence 1799, §866 to §870. The hour lines meet g cot φ behind the gnomon's foot, so a
// shadow's tip is (m sin φ + g cos φ) tan θ from the meridian; the book's m sin φ tan θ is measured from there.
func reduceMeridian(o *observation, s *sheet) error {
	read(o, "early", unit.ParseDuration) // this one must be there
	early, distance, gnomon, latitude := o.smallDays("early"), o.number("distance"), 0.0, o.site("latitude").latitude
	if o.has("gnomon") {
		gnomon = o.length("gnomon")
	}
	if early < -hour || early > hour {
		o.reject("early", diag.Errorf("%s is more than an hour", lapse(early)))
	}
	if o.err != nil {
		return o.err
	}
	s.title = "Correction of a meridian line"
	s.begin("The line")
	s.step("φ", "latitude", northing(latitude))
	s.step("θ", "the time by which it is early, at 15° an hour", arc(turned(early)))
	s.step("m", "the point's distance", number(distance))
	s.step("g", "the gnomon's height", number(gnomon))
	shift := (distance*latitude.Abs().Sin() + gnomon*latitude.Cos()) * turned(early).Tan()
	s.step("", "(m sin |φ| + g cos φ) tan θ", number(shift))
	s.conclude("shift", "move of the point: + is east", number(shift))
	if obliquity := equinox.MeanObliquity(0); gnomon > 0 {
		s.give("summer_mark", "the summer solstice's mark: g tan(|φ| − ε)", number(gnomon*(latitude.Abs()-obliquity).Tan()))
		if latitude.Abs()+obliquity < unit.Turn/4 {
			s.give("winter_mark", "the winter solstice's mark: g tan(|φ| + ε)", number(gnomon*(latitude.Abs()+obliquity).Tan()))
		}
	}
	s.doubt("early", seconds(1))
	return nil
}
