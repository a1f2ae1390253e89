package reduce

import (
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// sightInputs are those of an altitude that is taken by a clock whose faults are known.
func sightInputs() []Input { return slices.Concat(altitudeMethod().Inputs, faultInputs) }

func sightMethod() Method {
	return Method{
		Name:  "sight",
		Short: "Find a line of position from an altitude",
		Long: `Find the intercept and the azimuth of an altitude, from the assumed position in --latitude and --longitude.
The line of position lies square to the azimuth, that many nautical miles towards the body.
Give --clock ut or a zone, or end the time with Z.`,
		Example: `  almanac reduce sight --body sun --limb lower --observed "24 04.2" --eye-height 3 \
      --local-time 2027-03-14T09:03:43Z --latitude 40 --longitude -9`,
		Inputs: sightInputs(),
		reduce: reduceSight,
	}
}

// A shot is a sight at a known instant: the body stood over one place, and the ship is on a circle round it.
type shot struct {
	sight
	ut       unit.UT1
	ground   position // under the body
	distance float64  // of the body from the Earth's centre, in km
	airless  unit.Angle
	way      way // from this sight to the next
}

func (v sight) at(ut unit.UT1) shot {
	geocentric := v.sky.Apparent(v.body.Target, v.sky.TT(ut))
	ground := position{geocentric.Latitude(), (geocentric.Longitude() - v.sky.Sidereal(ut, place.TrueEquinox)).Signed()}
	return shot{sight: v, ut: ut, ground: ground, distance: geocentric.Length(), airless: v.air.True(v.apparent())}
}

// shot reads a sight and its time. Nothing else is to be done with it after a fault.
func (o *observation) shot() (shot, watch) {
	v, w := o.sight(), o.watch()
	if w.kept = o.standard(v.site, w.reading); o.err != nil {
		return shot{}, w
	}
	o.fail(v.requireAboveHorizon())
	return v.at(w.ut()), w
}

func (v sight) assumed() position { return position{v.latitude, v.longitude} }

// A working is a shot as it is reduced at one position.
type working struct {
	semidiameter, parallax      unit.Angle
	observed, computed, azimuth unit.Angle // from the Earth's centre
}

// intercept is in miles, towards the body.
func (w working) intercept() float64 { return (w.observed - w.computed).ArcMinutes() }

// from carries the line of sight from the spheroid out to the body's distance, so its parallax is rigorous.
func (v shot) from(p position) (w working) {
	towards := p.axes().Resolve(v.ground.zenith())
	w.computed, w.azimuth = towards.Latitude(), towards.Longitude().Positive()
	geocentric, radius := sphere.WGS84.Geocentric(p.latitude)
	eye := space.Direction(0, unit.Turn/4+p.latitude-geocentric).Scale(radius).Add(space.Vector{Z: v.height / 1000})
	seen := towards.Scale(v.distance).Sub(eye)
	for range 2 { // the semidiameter and the range depend a little on each other
		w.semidiameter = v.below * v.body.semidiameter(seen.Length())
		line := space.Direction(seen.Longitude(), min(v.airless+w.semidiameter, unit.Turn/4))
		along := eye.Dot(line)
		seen = line.Scale(math.Sqrt(v.distance*v.distance-eye.Dot(eye)+along*along) - along)
	}
	w.observed = eye.Add(seen).Latitude()
	w.parallax = w.observed - v.airless - w.semidiameter
	return w
}

// describeAltitude goes from the reading to the altitude at the Earth's centre.
func (v shot) describeAltitude(s *sheet, w working) {
	v.describeReading(s)
	s.correction("semidiameter, augmented", arcMinutes(w.semidiameter))
	if !v.body.isStar() {
		s.step("", "parallax", arcMinutes(w.parallax))
	}
	s.step("Ho", "true altitude", arc(w.observed))
}

func (v shot) describeGround(s *sheet) {
	s.step("GHA", "Greenwich hour angle", direction(-v.ground.longitude))
	s.step("δ", "declination", northing(v.ground.latitude))
}

// describeTriangle gives the body's place, and its hour angle at a position.
func (v shot) describeTriangle(s *sheet, p position) {
	s.begin("The triangle")
	v.describeGround(s)
	s.step("H", "local hour angle: GHA + longitude east", direction(p.longitude-v.ground.longitude))
}

// warn doubts a sight that is low, or on the other side of the meridian than was said.
func (v shot) warn(s *sheet, w working, side string) {
	warnOfLowAir(s, v.air, v.body, v.apparent())
	if side != "" && (side == "east") != (w.azimuth.Sin() > 0) {
		s.warnf("%s bears %.0f°, which is not the side that --side gives", v.body.name, w.azimuth.Degrees())
	}
}

// farOff is more miles than a reckoning is likely to be out.
const farOff = 150

func reduceSight(o *observation, s *sheet) error {
	v, clock := o.shot()
	side := o.wordOr("side", "")
	if o.err != nil {
		return o.err
	}
	w := v.from(v.assumed())
	if w.computed < -farOff*mile-unit.Degree {
		return diag.Errorf("%s is %.1f° below the horizon at that time and place", v.body.name, -w.computed.Degrees()).
			Hintf("check the date, the time, --clock and the signs of the position")
	}
	s.title = "Sight of " + v.body.name
	v.describe(s, "longitude, as assumed", v.ut)
	describeAir(s, v.air)
	clock.describeKnown(s)
	v.describeAltitude(s, w)
	v.describeTriangle(s, v.assumed())
	s.step("Hc", "sin Hc = sin φ sin δ + cos φ cos δ cos H", arc(w.computed))
	s.step("Z", "tan Z = sin H / (sin φ cos H − cos φ tan δ)", direction(w.azimuth))
	s.step("", "Ho − Hc", arcMinutes(w.observed-w.computed))
	s.give("ut", "Universal Time", universal(v.ut))
	s.give("observed_altitude", "true altitude", arc(w.observed))
	s.give("computed_altitude", "computed altitude", arc(w.computed))
	s.give("azimuth", "azimuth, from north through east", direction(w.azimuth))
	s.conclude("intercept", "intercept: + is towards the body", miles(w.intercept()))

	v.warn(s, w, side)
	if math.Abs(w.intercept()) > farOff {
		s.warnf("the intercept is %.0f miles: check the body, the time and the assumed position", math.Abs(w.intercept()))
	}
	if clock.kept.isLocal() {
		s.warnf("the time is taken as local, so the line says nothing of the longitude; give --clock ut or a zone")
	}
	s.doubt("observed", arcMinutes(unit.ArcMinute/10))
	s.doubt("local-time", seconds(1))
	return nil
}
