package reduce

import (
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/unit"
)

func latitudeMethod() Method {
	return Method{
		Name:  "latitude",
		Short: "Find the latitude from one altitude, from two, or from two stars on a plumb line",
		Long: `Find the latitude; --latitude is a guess, which chooses between the two that fit.

  --observed, --local-time                    one altitude near the meridian, or of Polaris
  --observed, --date                          the meridian altitude, with no time
  and --second-observed, --second-time        two altitudes of one body; only the interval counts
  --body, --plumb-star, --local-time          two stars on one plumb line; no angle is measured

In a file of altitudes, --course and --speed carry each latitude to the time of the last.`,
		Example: `  almanac reduce latitude --body sun --limb lower --observed "47 03.6" --eye-height 3 --date 2027-03-14 \
      --latitude 40 --longitude -8.4292`,
		Inputs: slices.Concat(sightInputs(), wayInputs, []Input{
			{Name: "passage", Usage: "the `passage` of a meridian altitude: upper (default) or lower", Words: []string{"upper", "lower"}},
			{Name: "second-observed", Usage: "the `angle` that the instrument reads at a later sight of the same body"},
			{Name: "second-time", Usage: "the `time` that the clock shows then"},
			{Name: "plumb-star", Usage: "the `name` of a star that is straight above or below --body"},
		}),
		reduce:  reduceLatitude,
		combine: combineLatitudes,
	}
}

func reduceLatitude(o *observation, s *sheet) error {
	switch {
	case o.has("plumb-star"):
		return reducePlumbLine(o, s)
	case o.has("second-observed") || o.has("second-time"):
		return reduceDoubleAltitude(o, s)
	}
	var v shot
	var clock watch
	byClock := o.has("local-time") || !o.has("date")
	if byClock {
		v, clock = o.shot()
	} else {
		v = o.meridianShot()
	}
	side := o.wordOr("side", "")
	if v.way = o.way(); o.err != nil {
		return o.err
	}
	found, other, err := v.latitudes(v.assumed())
	if err != nil {
		return err
	}
	w := v.from(found)
	if math.Abs(w.azimuth.Cos()) < leastCut.Sin() && w.observed < 89*unit.Degree {
		return diag.Errorf("%s bears %.0f°, so nearly east or west that its altitude does not tell the latitude", v.body.name, w.azimuth.Degrees()).
			Hintf("take a body nearer the meridian; almanac reduce sight gives this one's line of position")
	}
	s.title, s.shot = "Latitude by an altitude of "+v.body.name, &v
	v.describeGuess(s, v.ut)
	describeAir(s, v.air)
	if byClock {
		clock.describeKnown(s)
	} else {
		s.begin("The time")
		s.step("T", "Universal Time of the meridian passage", universal(v.ut))
	}
	v.describeAltitude(s, w)
	v.describeTriangle(s, found)
	foot, _ := v.foot(found.longitude)
	s.step("M", "tan M = tan δ / cos H", arc(foot))
	s.step("N", "cos N = sin Ho / √(sin² δ + cos² δ cos² H)", arc((found.latitude - foot).Signed().Abs()))
	s.step("φ", "M ± N, whichever is nearer the guess", northing(found.latitude))
	s.give("azimuth", "azimuth, from north through east", direction(w.azimuth))
	v.concludeLatitude(s, v.ut, found.latitude, other)

	v.warn(s, w, side)
	if math.Abs(w.azimuth.Cos()) < 0.5 {
		s.warnf("%s bears %.0f°, so far from the meridian that its altitude tells the latitude poorly", v.body.name, w.azimuth.Degrees())
	}
	s.doubt("observed", arcMinutes(unit.ArcMinute/10))
	if byClock {
		s.doubt("local-time", seconds(1))
	}
	s.doubt("longitude", arcMinutes(unit.ArcMinute))
	return nil
}

// meridianShot reads a sight that is timed by the body's passage on a local day.
func (o *observation) meridianShot() shot {
	v, noon, lower := o.sight(), o.day()+12*hour, o.wordOr("passage", "upper") == "lower"
	if o.has("clock"); o.err != nil { // any clock will do, since none is read
		return shot{}
	}
	o.fail(v.requireAboveHorizon())
	meridian := v.longitude
	if lower {
		meridian += unit.Turn / 2
	}
	ut, err := v.observer(meridian).TransitNear(v.body.Target, noon-timed(v.longitude))
	if err != nil {
		o.fail(err)
		return shot{}
	}
	return v.at(ut)
}

// foot returns the latitude at which the body is highest on a meridian, and the sine of that altitude.
func (v shot) foot(longitude unit.Angle) (latitude unit.Angle, highest float64) {
	north, out := v.ground.latitude.Sin(), v.ground.latitude.Cos()*(longitude-v.ground.longitude).Cos()
	return unit.Atan2(north, out), math.Hypot(north, out)
}

// latitudes returns where the circle of position cuts the meridian of a guess: the nearer place, and the other
// latitude, which may lie beyond the pole. Source: Florence 1799, formula 651.
func (v shot) latitudes(guess position) (found position, other unit.Angle, err error) {
	foot, highest := v.foot(guess.longitude)
	found = guess
	for range 4 { // the parallax depends a little on the answer
		observed := v.from(found).observed
		if observed.Sin() > highest {
			return found, 0, diag.Errorf("%s does not stand at %s anywhere on that meridian then: it is %s high at most", v.body.name, arc(observed), arc(unit.Asin(highest))).
				Hintf("check the time, --clock and the longitude")
		}
		reach := unit.Acos(observed.Sin() / highest)
		found.latitude, other = nearerLatitude(guess.latitude, (foot + reach).Signed(), (foot - reach).Signed())
	}
	if found.latitude.Abs() > unit.Turn/4 {
		return found, 0, diag.Errorf("%s does not stand so high anywhere on that meridian then", v.body.name).Hintf("check the time, --clock and the longitude")
	}
	return found, other, nil
}

// nearerLatitude puts first the one that is on the Earth, or else nearer to a guess.
func nearerLatitude(guess, a, b unit.Angle) (nearer, other unit.Angle) {
	if a.Abs() > unit.Turn/4 || b.Abs() <= unit.Turn/4 && (b-guess).Abs() < (a-guess).Abs() {
		return b, a
	}
	return a, b
}

func (at site) describeGuess(s *sheet, near unit.UT1) {
	s.begin("The site")
	s.step("", "latitude, as guessed", northing(at.latitude))
	s.step("", "longitude", easting(at.longitude))
	s.correction("height in metres", number(at.height))
	s.step("", "Delta T", seconds(at.sky.DeltaT(near)))
}

// concludeLatitude ends a worksheet whose site has a guess at the latitude.
func (at site) concludeLatitude(s *sheet, ut unit.UT1, found, other unit.Angle) {
	s.give("ut", "Universal Time", universal(ut))
	s.give("longitude", "longitude, as given", easting(at.longitude))
	s.conclude("latitude", "latitude", northing(found))
	off := (found - at.latitude).Abs()
	if off > likely {
		s.warnf("the latitude is %.1f° from the guess: check the body, the time, and the guess's sign", off.Degrees())
	}
	if other.Abs() <= unit.Turn/4 && (other-at.latitude).Abs() < off+likely/2 {
		s.give("other_latitude", "another latitude that fits", northing(other))
		s.warnf("%s fits the observation too: another observation must decide. To work that one, give it as the guess", northing(other))
	}
}

// combineLatitudes carries the latitudes of a ship under way to the last sight, and takes their mean.
func combineLatitudes(all *series) (Report, error) {
	if !slices.ContainsFunc(all.entries, func(e entry) bool { return e.shot != nil && e.shot.way.knots > 0 }) {
		return all.mean()
	}
	if i := slices.IndexFunc(all.entries, func(e entry) bool { return e.shot == nil }); i >= 0 {
		return nil, all.entries[i].place.Errorf("only single altitudes can be carried along a course").Hintf("put each kind in a file of its own")
	}
	r := roundOf(all.entries)
	last := r[len(r)-1]
	for i, e := range all.entries {
		end := last.assumed()
		for range 4 {
			then := r[i:].track(end)[0]
			found, _, err := r[i].latitudes(then)
			if err != nil {
				return nil, e.place.Wrap(err)
			}
			end.latitude += found.latitude - then.latitude
		}
		e.begin("At the last sight")
		e.step("", "latitude", northing(end.latitude))
		e.results = nil
		e.give("ut", "Universal Time", universal(last.ut))
		e.give("longitude", "longitude, as given", easting(last.longitude))
		e.conclude("latitude", "latitude", northing(end.latitude))
	}
	return all.mean()
}
