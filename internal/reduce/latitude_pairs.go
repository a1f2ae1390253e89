package reduce

import (
	"math"

	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The two latitudes of Florence 1799 that take a pair of observations.

// A crossing is where two circles of equal altitude meet, with the angles of Florence's §744.
type crossing struct {
	position
	other       unit.Angle // the latitude of the second meeting
	apart, v, w unit.Angle
}

// cross takes the places under a body at two sights, and its true altitudes.
func cross(grounds [2]position, altitudes [2]unit.Angle, guess unit.Angle) (c crossing, meet bool) {
	c.apart = grounds[0].zenith().Separation(grounds[1].zenith())
	c.v = grounds[0].axes().Resolve(grounds[1].zenith()).Longitude().Signed()
	cosine := (altitudes[1].Sin() - altitudes[0].Sin()*c.apart.Cos()) / (altitudes[0].Cos() * c.apart.Sin())
	c.w = unit.Acos(cosine)
	towards := func(bearing unit.Angle) position {
		radius := (unit.Turn/4 - altitudes[0]).ArcMinutes()
		return grounds[0].moved(radius*bearing.Cos(), radius*bearing.Sin())
	}
	a, b := towards(c.v+c.w), towards(c.v-c.w)
	if (b.latitude - guess).Abs() < (a.latitude - guess).Abs() {
		a, b = b, a
	}
	c.position, c.other = a, b.latitude
	return c, math.Abs(cosine) <= 1
}

func reduceDoubleAltitude(o *observation, s *sheet) error {
	first, readings := o.sight(), [2]unit.UT1{o.instant("local-time"), o.instant("second-time")}
	second, kept, under, rate := first, o.standard(first.site, readings[0]), o.way(), o.rate()
	second.reading = o.angle("second-observed", -90, first.highest())
	if o.err != nil {
		return o.err
	}
	interval := kept.between(readings[0], readings[1]) / (1 + rate)
	if interval < minute || interval > 23*hour {
		o.reject("second-time", diag.Errorf("it must follow the first by a minute to 23 hours").Hintf("past midnight, write the next day's date"))
	}
	o.fail(first.requireAboveHorizon())
	if o.fail(second.requireAboveHorizon()); o.err != nil {
		return o.err
	}
	// A wrong clock only turns the two circles about the pole, so the longitude at which they meet gives its error.
	var shots [2]shot
	var workings [2]working
	c, ut := crossing{position: first.assumed()}, kept.instant(readings[0])+interval
	for range 12 {
		ut += timed((c.longitude - first.longitude).Signed())
		here := position{c.latitude, first.longitude}
		shots = [2]shot{first.at(ut - interval), second.at(ut)}
		workings = [2]working{shots[0].from(under.sail(here, -interval)), shots[1].from(here)}
		carried := workings[0].observed + shots[0].from(here).computed - workings[0].computed
		var meet bool
		if c, meet = cross([2]position{shots[0].ground, shots[1].ground}, [2]unit.Angle{carried, workings[1].observed}, first.latitude); !meet {
			return diag.Errorf("%s cannot go from the one altitude to the other in %s", first.body.name, lapse(interval).size()).Hintf("check the two readings and the two times")
		}
	}
	cut := unit.Asin(math.Abs((workings[0].azimuth - workings[1].azimuth).Sin()))
	if cut < leastCut {
		return diag.Errorf("the two bearings are within %.1f° of one line, so the altitudes do not tell the latitude", cut.Degrees()).Hintf("let the bearing change by 30° to 150°")
	}
	s.title = "Latitude by two altitudes of " + first.body.name
	first.describeGuess(s, ut)
	describeAir(s, first.air)
	for i, v := range shots {
		v.describeAltitude(s, workings[i])
		s.step("δ", "declination", northing(v.ground.latitude))
	}
	s.begin("The triangle")
	s.step("", "the interval, less any gain of the clock", lapse(interval))
	s.step("t", "the change of the hour angle", direction(shots[0].ground.longitude-shots[1].ground.longitude))
	s.step("M", "cos M = sin δ₁ sin δ₂ + cos δ₁ cos δ₂ cos t", arc(c.apart))
	s.step("V", "cos V = (sin δ₂ − sin δ₁ cos M) / (cos δ₁ sin M)", arc(c.v.Abs()))
	s.step("W", "cos W = (sin Ho₂ − sin Ho₁ cos M) / (cos Ho₁ sin M)", arc(c.w))
	s.step("φ", "sin φ = cos Ho₁ cos δ₁ cos(W ∓ V) + sin Ho₁ sin δ₁", northing(c.latitude))
	s.give("clock_error", "the clock's error: + is fast", kept.check(s, readings[1], ut))
	first.concludeLatitude(s, ut, c.latitude, c.other)
	if cut < goodCut {
		s.warnf("the lines cross at only %.0f°, so the fix is weak along them", cut.Degrees())
	}
	warnOfLowAir(s, first.air, first.body, min(first.apparent(), second.apparent()))
	s.doubt("observed", arcMinutes(unit.ArcMinute/10))
	s.doubt("second-observed", arcMinutes(unit.ArcMinute/10))
	s.doubt("second-time", seconds(1))
	return nil
}

// plumbLatitude is that at which two stars, at their hour angles and declinations, have one azimuth (§743).
func plumbLatitude(hours, declinations [2]unit.Angle) unit.Angle {
	return unit.Angle(math.Atan((hours[1].Sin()*declinations[0].Tan() - hours[0].Sin()*declinations[1].Tan()) / (hours[1] - hours[0]).Sin()))
}

func reducePlumbLine(o *observation, s *sheet) error {
	stars, clock := [2]body{read(o, "body", parseStar), read(o, "plumb-star", parseStar)}, o.watch()
	at := o.site("latitude", "longitude", "height")
	if clock.kept = o.standard(at, clock.reading); stars[0] == stars[1] {
		o.reject("plumb-star", diag.Errorf("the two stars are the same"))
	}
	if o.err != nil {
		return o.err
	}
	ut := clock.ut()
	s.title = "Latitude by " + stars[0].name + " and " + stars[1].name + " on a plumb line"
	at.describeGuess(s, ut)
	clock.describeKnown(s)
	var hours, declinations [2]unit.Angle
	for i, star := range stars {
		geocentric := at.sky.Apparent(star.Target, at.sky.TT(ut))
		hours[i], declinations[i] = at.observer(at.longitude).Sidereal(ut, place.TrueEquinox)-geocentric.Longitude(), geocentric.Latitude()
		s.begin(star.name)
		s.step([]string{"H₁", "H₂"}[i], "hour angle", hourAngle(hours[i]))
		s.step([]string{"δ₁", "δ₂"}[i], "declination", northing(declinations[i]))
	}
	found := at
	found.latitude = plumbLatitude(hours, declinations)
	azimuth := found.observer(at.longitude).Azimuth(stars[0].Target, ut)
	if !(math.Abs(azimuth.Sin()) > leastCut.Sin()) {
		return diag.Errorf("the plumb line is so near the meridian that it does not tell the latitude").Hintf("take two stars towards the east or the west")
	}
	for _, star := range stars {
		if err := found.requireUp(star, fix{ut, at.longitude}); err != nil {
			return err
		}
	}
	s.begin("The latitude")
	s.step("φ", "tan φ = (sin H₂ tan δ₁ − sin H₁ tan δ₂) / sin(H₂ − H₁)", northing(found.latitude))
	s.give("azimuth", "azimuth, from north through east", direction(azimuth))
	at.concludeLatitude(s, ut, found.latitude, unit.Turn)
	s.doubt("local-time", seconds(1))
	s.doubt("longitude", arcMinutes(unit.ArcMinute))
	return nil
}
