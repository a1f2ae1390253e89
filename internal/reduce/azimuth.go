package reduce

import (
	"slices"

	"almanac/internal/diag"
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
