package reduce

import (
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

func azimuthMethod() Method {
	return Method{
		Name:  "azimuth",
		Short: "Find the azimuth of a body, and from it that of a mark",
		Long: `Find a body's azimuth at a time or, with --elongation and --date, when a star near the pole is farthest
east or west. With --angle, measured level and clockwise from the body to a mark, find the mark's azimuth too.`,
		Example: `  almanac reduce azimuth --body sun --local-time 2027-03-14T08:30 --angle "41 20" --latitude 40.2072 --longitude -8.4292
  almanac reduce azimuth --body polaris --elongation west --date 2027-03-14 --latitude 40.2072 --longitude -8.4292`,
		Inputs: slices.Concat([]Input{
			{Name: "body", Usage: "the `name` of the body: sun, moon, a planet or a star"},
			{Name: "limb", Usage: "the `limb` of the Sun or the Moon: left, right or centre (default)", Words: []string{"left", "right", "centre"}},
			{Name: "angle", Usage: "the level `angle` from the body to a mark, clockwise"},
			{Name: "elongation", Usage: "the `side` of a greatest elongation, in place of a time: east or west", Words: []string{"east", "west"}},
		}, localTimeInputs, []Input{latitudeInput, longitudeInput, heightInput, deltaTInput}),
		reduce: reduceAzimuth,
	}
}

// sited reads a time at a known site.
func (o *observation) sited() (site, watch) {
	w, at := o.watch(), o.site("latitude", "longitude", "height")
	w.kept = o.standard(at, w.reading)
	return at, w
}

// describeAzimuth works it from the body's place as the site sees it.
func (at site) describeAzimuth(s *sheet, b body, ut unit.UT1) (azimuth, altitude unit.Angle, err error) {
	observer := at.observer(at.longitude)
	seen, level := observer.Topocentric(b.Target, ut), observer.Horizontal(b.Target, ut)
	s.begin("The triangle")
	s.step("δ", "declination, from the site", northing(seen.Latitude()))
	s.step("H", "hour angle, from the site", hourAngle(observer.Sidereal(ut, place.TrueEquinox)-seen.Longitude()))
	s.step("h", "sin h = sin φ sin δ + cos φ cos δ cos H", arc(level.Latitude()))
	s.step("Z", "tan Z = sin H / (sin φ cos H − cos φ tan δ)", direction(level.Longitude()))
	return level.Longitude(), level.Latitude(), at.requireUp(b, fix{ut, at.longitude})
}

func reduceAzimuth(o *observation, s *sheet) error {
	b, limb := read(o, "body", parseBody), map[string]unit.Angle{"left": -1, "right": 1}[o.wordOr("limb", "centre")]
	if limb != 0 && b != sun && b != moon {
		o.reject("limb", diag.Errorf("%s is observed by its centre", b.name))
	}
	var angle unit.Angle
	if o.has("angle") {
		angle = o.angle("angle", -360, 360)
	}
	when := timeOfAzimuth
	if o.has("elongation") {
		when = timeOfElongation
	}
	s.title = "Azimuth of " + b.name
	at, ut, err := when(o, s, b)
	if err != nil {
		return err
	}
	azimuth, altitude, err := at.describeAzimuth(s, b, ut)
	if err != nil {
		return err
	}
	toLimb := limb * unit.Asin(b.semidiameter(at.observer(at.longitude).Topocentric(b.Target, ut).Length()).Sin()/altitude.Cos())
	s.correction("from the centre to the limb: s / cos h", arcMinutes(toLimb))
	giveInstant(s, ut, at.longitude)
	s.give("altitude", "altitude, without refraction", arc(altitude))
	if !o.has("angle") {
		s.conclude("azimuth", "azimuth, from north through east", direction(azimuth+toLimb))
	} else {
		s.step("", "the angle from the body to the mark", arc(angle))
		s.give("azimuth", "azimuth, from north through east", direction(azimuth+toLimb))
		s.conclude("mark_azimuth", "azimuth of the mark", direction(azimuth+toLimb+angle))
	}
	s.doubt("latitude", arcMinutes(unit.ArcMinute))
	return nil
}

func timeOfAzimuth(o *observation, s *sheet, _ body) (site, unit.UT1, error) {
	at, w := o.sited()
	if o.err != nil {
		return at, 0, o.err
	}
	at.describe(s, "longitude", w.ut())
	w.describeKnown(s)
	s.doubt("local-time", seconds(1))
	return at, w.ut(), nil
}

// elongation returns the hour angle at which a star is farthest from the meridian. Source: Florence 1799, problem II.
func elongation(latitude, declination unit.Angle) (angle unit.Angle, happens bool) {
	return unit.Acos(latitude.Tan() / declination.Tan()), latitude*declination >= 0 && declination.Abs() > latitude.Abs()
}

// timeOfElongation takes the one that is nearest to the local noon of the day, and so within it.
func timeOfElongation(o *observation, s *sheet, star body) (site, unit.UT1, error) {
	west, at, noon := o.word("elongation") == "west", o.site("latitude", "longitude", "height"), o.day()+12*hour
	kept := o.standard(at, noon)
	if o.err == nil && !star.isStar() {
		o.reject("body", diag.Errorf("%s is not a star", star.name))
	}
	if o.err != nil {
		return at, 0, o.err
	}
	ut := noon - timed(at.longitude)
	var angle unit.Angle
	for range 2 {
		var happens bool
		if angle, happens = elongation(at.latitude, at.sky.Apparent(star.Target, at.sky.TT(ut)).Latitude()); !happens {
			return at, 0, diag.Errorf("%s has no greatest elongation there", star.name).Hintf("take a star that passes between the zenith and the pole")
		}
		if !west {
			angle = -angle
		}
		ut += timed((angle - at.observer(at.longitude).HourAngle(star.Target, ut)).Signed()) / unit.SiderealRate
	}
	at.describe(s, "longitude", ut)
	s.begin("The greatest elongation")
	s.step("H", "cos H = tan φ / tan δ", hourAngle(angle))
	s.give("clock_time", "time by the clock ("+kept.name+")", localTime(kept.face(ut)))
	return at, ut, nil
}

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

func (o *observation) length(name string) float64 {
	length := o.number(name)
	if length <= 0 {
		o.reject(name, diag.Errorf("it must be more than nothing"))
	}
	return length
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
