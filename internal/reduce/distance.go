package reduce

import (
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

func distanceMethod() Method {
	return Method{
		Name:  "distance",
		Short: "Find the time and the longitude from a lunar distance",
		Long: `Clear a sextant's lunar distance of semidiameters, refraction and parallax, on the spheroid, and find
Universal Time and the longitude. The distance runs from a limb of the Moon to the Sun's nearer limb,
or to the centre of a star or planet.

With --clock ut or a zone the longitude is known, and the distance gives Universal Time and the clock's error.`,
		Example: `  almanac reduce distance --body regulus --observed "77 10.9" --limb far \
      --local-time 2027-03-14T21:10:05 --latitude 40.2072 --longitude -10`,
		Inputs: slices.Concat([]Input{
			{Name: "body", Usage: "the `name` of the other body: sun, a planet or a star"},
			{Name: "observed", Usage: "the `angle` that the sextant reads"},
			{Name: "limb", Usage: "the Moon's `limb`: near or far", Words: []string{"near", "far"}},
		}, localTimeInputs, []Input{
			latitudeInput, guessInput, heightInput, indexInput,
			{Name: "moon-altitude", Usage: "the apparent altitude of the Moon's centre, an `angle` free of dip (default computed)"},
			{Name: "body-altitude", Usage: "the same `angle` for the other body"},
		}, airInputs, []Input{deltaTInput}),
		reduce: reduceDistance,
	}
}

func reduceDistance(o *observation, s *sheet) error {
	l := lunar{body: read(o, "body", parseBody), reading: o.angle("observed", 0, 180), index: o.smallAngle("index-error")}
	limb, w := o.word("limb"), o.watch()
	l.far, l.site = limb == "far", o.site("latitude", "longitude", "height")
	l.air, w.kept = o.air(l.site), o.standard(l.site, w.reading)
	for i, name := range altitudeInputs {
		if o.has(name) {
			l.measured[i] = new(o.angle(name, -2, 90))
		}
	}
	if l.body == moon {
		o.reject("body", diag.Errorf("a distance runs from the Moon to another body"))
	}
	if o.err != nil {
		return o.err
	}
	g := w.guess(l.longitude)
	fixes, err := g.solve(func(f fix) float64 { return (l.clear(f).cleared - l.tabular(f.ut)).Radians() })
	if err != nil {
		return err
	}
	found := g.nearest(fixes)
	c := l.clear(found)
	if err := l.refuse(g, found, c, len(fixes) > 0); err != nil {
		return err
	}

	s.title = "Lunar distance of " + l.body.name + ", " + limb + " limb"
	l.site.describe(s, w.longitudeLabel(), found.ut)
	describeAir(s, l.air)
	w.describe(s)
	l.describe(s, c)
	hourly := lookUp(s, "d", "the distance", l.tabular, found.ut)
	s.give("cleared_distance", "cleared distance", arc(c.cleared))
	s.doubt("observed", arcMinutes(unit.ArcMinute/10))
	g.conclude(s, fixes, "the limb")
	l.warn(s, found, c, hourly)

	s.doubt("local-time", seconds(1))
	s.doubt("latitude", arcMinutes(unit.ArcMinute))
	for i, name := range altitudeInputs {
		if l.measured[i] != nil {
			s.doubt(name, arcMinutes(unit.ArcMinute))
		}
	}
	return nil
}

var altitudeInputs = [2]string{"moon-altitude", "body-altitude"}

// refuse says why an observation cannot be, if it cannot.
func (l lunar) refuse(g guess, at fix, c clearing, solved bool) error {
	for _, b := range l.bodies() {
		if err := l.requireUp(b, at); err != nil {
			return err
		}
	}
	// A rough altitude may leave the triangle of the zenith and the two bodies this far from closing.
	const slack = unit.Degree / 2
	a, b := c.ends[0].apparent, c.ends[1].apparent
	bothMeasured := l.measured[0] != nil && l.measured[1] != nil
	if bothMeasured && ((a-b).Abs() > c.apparent+slack || a+b+c.apparent > unit.Turn/2+slack) {
		return diag.Errorf("bodies at altitudes of %s and %s cannot be %s apart", arc(a), arc(b), arc(c.apparent)).
			Hintf("check the altitudes, or leave them out to have them computed")
	}
	if solved && c.ends[0].semidiameter <= c.apparent && c.apparent <= unit.Turn/2 {
		return nil
	}
	apart := func(ut unit.UT1) unit.Angle {
		observer := l.observer(g.at(ut).longitude)
		return observer.Horizontal(place.Moon, ut).Separation(observer.Horizontal(l.body.Target, ut))
	}
	span := g.spans()[0]
	seen := []unit.Angle{apart(span[0]), apart(g.fix().ut), apart(span[1])}
	return diag.Errorf("the Moon is not %s from %s at that local time: %s, their centres are %.1f° to %.1f° apart",
		arc(l.reading), l.body.name, g.scope(), slices.Min(seen).Degrees(), slices.Max(seen).Degrees()).
		Hintf("check the body, the date and the reading")
}

func (l lunar) warn(s *sheet, at fix, c clearing, hourly unit.Angle) {
	observer := l.observer(at.longitude)
	for i, b := range l.bodies() {
		warnOfLowAir(s, l.air, b, c.ends[i].apparent)
		if off := (c.ends[i].airless - observer.Altitude(b.Target, at.ut)).Abs(); off > unit.Degree {
			s.warnf("the altitude given for %s is %.1f° from the computed one", b.name, off.Degrees())
		}
	}
	if hourly.Abs() < 15*unit.ArcMinute {
		s.warnf("the distance changes by only %.1f′ an hour; a body nearer the Moon's path gives a better longitude", hourly.Abs().ArcMinutes())
	}
	limb := towards(c.ends[0].place, c.ends[1].place)
	if l.far {
		limb = limb.Scale(-1)
	}
	warnOfDarkLimb(s, limb, observer.Horizontal(place.Sun, at.ut))
	if l.body.isStar() {
		l.warnOfDaylight(s, l.body, at)
	}
}
