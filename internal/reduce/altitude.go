package reduce

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/sky/search"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

func altitudeMethod() Method {
	return Method{
		Name:  "altitude",
		Short: "Find the local time and the clock's error from an altitude",
		Long: `Find the hour angle, the local time and the clock's error from an altitude of the Sun, the Moon, a planet
or a star. It is best taken near the prime vertical. For the Moon, the worksheet has Couto's correction
for the Earth's figure. With --clock ut or a zone, it also gives the longitude at which that is right.`,
		Example: `  almanac reduce altitude --body sun --limb lower --observed "24 04.2" --eye-height 3 \
      --local-time 2027-03-14T08:31:30 --latitude 40.2072 --longitude -8.4292`,
		Inputs: slices.Concat([]Input{
			{Name: "body", Usage: "the `name` of the body: sun, moon, a planet or a star"},
			{Name: "observed", Usage: "the `angle` that the instrument reads"},
			{Name: "limb", Usage: "the `limb` of the Sun or the Moon: lower, upper or centre", Words: []string{"lower", "upper", "centre"}},
			timeInput, dateInput, clockInput,
			{Name: "side", Usage: "the `side` of the meridian: east or west (default the nearer to the clock's time)", Words: []string{"east", "west"}},
			{Name: "horizon", Usage: "the `horizon`: level, sea, or artificial, which doubles the angle (default sea with --eye-height, else level)",
				Words: []string{"level", "sea", "artificial"}},
			{Name: "eye-height", Usage: "the eye's height over the sea in `metres`, for the dip"},
			indexInput, latitudeInput, longitudeInput, heightInput,
		}, airInputs, []Input{deltaTInput}),
		reduce: reduceAltitude,
	}
}

// A sight is an observed altitude.
type sight struct {
	site
	body                body
	air                 refraction.Air
	reading, index, dip unit.Angle
	doubled             bool
	below               unit.Angle // 1 for the lower limb, −1 for the upper, 0 for the centre
}

func (o *observation) sight() sight {
	v := sight{body: read(o, "body", parseBody), index: o.smallAngle("index-error")}
	if v.body == sun || v.body == moon {
		v.below = map[string]unit.Angle{"lower": 1, "upper": -1}[o.word("limb")]
	} else if o.wordOr("limb", "centre") != "centre" {
		o.reject("limb", diag.Errorf("%s is observed by its centre", v.body.name))
	}
	horizon := "level"
	if o.has("eye-height") {
		horizon = "sea"
	}
	switch horizon = o.wordOr("horizon", horizon); {
	case horizon == "sea":
		v.dip = place.Dip(o.measure("eye-height", "m", 0, 4500))
	case o.has("eye-height"):
		o.reject("eye-height", diag.Errorf("only the sea horizon has a dip"))
	case horizon == "artificial":
		v.doubled = true
	}
	v.reading, v.site = o.angle("observed", -90, v.highest()), o.site("latitude", "longitude", "height")
	v.air = o.air(v.site)
	return v
}

// highest is the greatest reading, in degrees.
func (v sight) highest() float64 {
	if v.doubled {
		return 180
	}
	return 90 + v.dip.Degrees()
}

func (v sight) requireAboveHorizon() error {
	if v.apparent() < -max(v.dip, place.Dip(v.height))-10*unit.ArcMinute {
		return diag.Errorf("an altitude of %s is below the horizon", arc(v.apparent()))
	}
	return nil
}

func (v sight) apparent() unit.Angle {
	if v.doubled {
		return (v.reading - v.index) / 2
	}
	return v.reading - v.index - v.dip
}

// limb returns the altitude of the observed limb, without refraction.
func (v sight) limb(observer *place.Observer, ut unit.UT1) unit.Angle {
	seen := observer.Horizontal(v.body.Target, ut)
	return seen.Latitude() - v.below*v.body.semidiameter(seen.Length())
}

func reduceAltitude(o *observation, s *sheet) error {
	v, reading, side := o.sight(), o.instant("local-time"), o.wordOr("side", "")
	kept := o.standard(v.site, reading)
	if o.err != nil {
		return o.err
	}
	if err := v.requireAboveHorizon(); err != nil {
		return err
	}
	if v.latitude.Abs() > unit.Turn/4-unit.ArcMinute {
		return diag.Errorf("at the pole an altitude does not depend on the hour angle")
	}
	instants, err := v.instants(kept.instant(reading), side)
	if err != nil {
		return err
	}
	observer, near := v.observer(v.longitude), instants[0]
	s.title = "Altitude of " + v.body.name
	v.describe(s, "longitude", near)
	describeAir(s, v.air)
	angle := v.hourAngle(s, v.correct(s, near), near)

	ascension := v.sky.Apparent(v.body.Target, v.sky.TT(near)).Longitude()
	s.begin("The time")
	s.step("α", "right ascension", sidereal(ascension))
	s.step("θ", "sidereal time: α + H", sidereal(ascension+angle))
	ut := meanTime(s, observer, ascension+angle, near)
	s.give("hour_angle", "hour angle", hourAngle(angle))
	giveInstant(s, ut, v.longitude)
	fast := kept.check(s, reading, ut)
	s.conclude("clock_error", "the clock's error: + is fast", fast)
	if !kept.isLocal() {
		v.giveLongitude(s, reading-kept.ahead, angle)
	}

	kept.warnOfRepeat(s, reading)
	warnOfLowAir(s, v.air, v.body, v.apparent())
	if azimuth := observer.Azimuth(v.body.Target, ut); math.Abs(azimuth.Sin()) < 0.25 {
		s.warnf("%s bears %.0f°, so near the meridian that its altitude tells the time poorly", v.body.name, azimuth.Degrees())
	}
	if len(instants) > 1 && math.Abs(float64(instants[1]-ut)) < float64(2*hour) {
		s.warnf("it has that altitude at %s too, local mean time; --side chooses", localTime(instants[1]+timed(v.longitude)))
	}
	s.doubt("observed", arcMinutes(unit.ArcMinute/10))
	s.doubt("local-time", seconds(1))
	s.doubt("latitude", arcMinutes(unit.ArcMinute))
	return nil
}

// instants returns those at which the body has the altitude, the nearest to the clock's first.
func (v sight) instants(near unit.UT1, side string) ([]unit.UT1, error) {
	const halfDay = 12.5 * hour // the Moon's
	observer, airless := v.observer(v.longitude), v.air.True(v.apparent())
	least, greatest := unit.Turn, -unit.Turn
	roots, err := search.Roots(func(ut unit.UT1) float64 {
		limb := v.limb(observer, ut)
		least, greatest = min(least, limb), max(greatest, limb)
		return (limb - airless).Radians()
	}, near-halfDay, near+halfDay, hour/2)
	var instants []unit.UT1
	for _, root := range roots {
		if side == "" || (side == "west") == (observer.HourAngle(v.body.Target, root.At) > 0) {
			instants = append(instants, root.At)
		}
	}
	switch {
	case err != nil:
		return nil, err
	case len(instants) == 0 && greatest < 0:
		return nil, diag.Errorf("%s stays below the horizon that day", v.body.name).Hintf("check the date and the sign of the latitude")
	case len(instants) == 0:
		return nil, diag.Errorf("%s does not stand at %s that day: it keeps between %.1f° and %.1f°", v.body.name, arc(airless), least.Degrees(), greatest.Degrees()).
			Hintf("check the date, the latitude, and whether the horizon was artificial")
	}
	slices.SortFunc(instants, func(a, b unit.UT1) int { return cmp.Compare((a-near)*(a-near), (b-near)*(b-near)) })
	return instants, nil
}

func (v sight) describeReading(s *sheet) {
	s.begin("The altitude")
	s.step("", "the instrument's reading", arc(v.reading))
	s.correction("for its index error", arcMinutes(-v.index))
	s.correction("dip", arcMinutes(-v.dip))
	if v.doubled {
		s.step("", "half, for the artificial horizon", arc(v.apparent()))
	}
	s.step("", "refraction", arcMinutes(-v.air.At(v.apparent())))
}

// correct returns the altitude of the centre from the site, without refraction.
func (v sight) correct(s *sheet, ut unit.UT1) unit.Angle {
	v.describeReading(s)
	toCentre := v.below * v.body.semidiameter(v.observer(v.longitude).Horizontal(v.body.Target, ut).Length())
	s.correction("semidiameter, augmented", arcMinutes(toCentre))
	altitude := v.air.True(v.apparent()) + toCentre
	s.step("h", "altitude of the centre", arc(altitude))
	return altitude
}

// hourAngle solves the triangle for an altitude that was taken at about ut. It follows Couto's three steps
// for every body, without his approximations, and shows them for the Moon, the only one for which they count.
func (v sight) hourAngle(s *sheet, altitude unit.Angle, ut unit.UT1) unit.Angle {
	observer := v.observer(v.longitude)
	geocentric, position := v.sky.Apparent(v.body.Target, v.sky.TT(ut)), observer.Position(ut)
	declination, horizontal := geocentric.Latitude(), unit.Asin(position.Length()/geocentric.Length())
	vertical, azimuth := v.latitude-position.Latitude(), observer.Azimuth(v.body.Target, ut)
	west := unit.Angle(math.Copysign(1, observer.HourAngle(v.body.Target, ut).Radians()))
	solve := func(latitude, altitude unit.Angle) (angle, parallax unit.Angle) {
		parallax = unit.Asin(horizontal.Sin() * altitude.Cos())
		angle, _ = sphere.HourAngle(latitude, declination, altitude+parallax)
		return west * angle, parallax
	}
	tilted := unit.Asin(altitude.Sin()*vertical.Cos() - altitude.Cos()*vertical.Sin()*azimuth.Cos())
	angle, parallax := solve(v.latitude-vertical, tilted)
	onSphere, plainParallax := solve(v.latitude, altitude)

	s.begin("The hour angle")
	s.step("δ", "declination", arc(declination))
	if v.body != moon {
		if !v.body.isStar() {
			s.step("", "parallax", arcMinutes(plainParallax))
		}
		s.step("h′", "true altitude", arc(altitude+plainParallax))
		s.step("H", "cos H = (sin h′ − sin φ sin δ) / (cos φ cos δ); + is west", hourAngle(angle))
		return angle
	}
	s.step("π", "horizontal parallax at the site", arcMinutes(horizontal))
	s.step("v", "angle of the vertical", arcMinutes(vertical))
	s.step("Z", "azimuth, from north through east", direction(azimuth))
	s.step("φ′", "Couto's first step: φ − v", northing(v.latitude-vertical))
	s.step("h₁", "second: sin h₁ = sin h cos v − cos h sin v cos Z", arc(tilted))
	s.step("h′", "third: h₁ + p, where sin p = sin π cos h₁", arc(tilted+parallax))
	s.step("H", "cos H = (sin h′ − sin φ′ sin δ) / (cos φ′ cos δ); + is west", hourAngle(angle))
	s.step("", "the same with v left out, as on a sphere", hourAngle(onSphere))
	s.step("", "the difference, which is Couto's correction", arcSeconds(angle-onSphere))
	s.step("", "v's part in the parallax of H: π sin v sin φ sin H / cos δ", arcSeconds(figureInParallax(horizontal, vertical, v.latitude, declination, angle)))
	s.give("figure_correction", "Couto's correction to the hour angle", arcSeconds(angle-onSphere))
	return angle
}

// figureInParallax is Couto's formula for what the Earth's figure adds to the parallax in hour angle. He takes it
// for the error of an hour angle found on a sphere, but that also feels the parallax in declination.
func figureInParallax(parallax, vertical, latitude, declination, hourAngle unit.Angle) unit.Angle {
	return parallax * unit.Angle(vertical.Sin()*latitude.Sin()*hourAngle.Sin()/declination.Cos())
}

// giveLongitude adds the navigator's answer: where the body has that altitude if the clock is right, and it is ut.
func (v sight) giveLongitude(s *sheet, ut unit.UT1, angle unit.Angle) {
	geocentric := v.sky.Apparent(v.body.Target, v.sky.TT(ut))
	greenwich := v.sky.Sidereal(ut, place.TrueEquinox) - geocentric.Longitude()
	airless := v.air.True(v.apparent())
	longitude := func(size float64) unit.Angle { return unit.Angle(math.Copysign(size, angle.Radians())) - greenwich }
	// The declination is not quite that from which the angle was found, so the triangle is solved afresh.
	size, err := search.Solve(func(size float64) float64 {
		return (v.limb(v.observer(longitude(size)), ut) - airless).Radians()
	}, 0, math.Pi)
	if err == nil { // else no place on that parallel has the altitude then
		s.give("longitude_by_clock", "longitude, if the clock is right", easting(longitude(size)))
	}
}
