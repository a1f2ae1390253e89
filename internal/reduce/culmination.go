package reduce

import (
	"slices"

	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func culminationMethod() Method {
	return Method{
		Name:  "culmination",
		Short: "Find the longitude from the Moon's passage over the meridian",
		Long: `Find the longitude from the time at which a limb of the Moon crosses the meridian above the pole.
The west limb is lit from new to full Moon, and the east limb afterwards.

With --star and --star-time only the interval counts, so the clock's error is found too, and need not be given.`,
		Example: `  almanac reduce culmination --limb west --local-time 2027-03-18T21:07:58.4 --latitude 40.2072 --longitude -10
  almanac reduce culmination --limb west --date 2027-03-18 --local-time 21:09:28.4 \
      --star regulus --star-time 22:26:14.4 --latitude 40.2072 --longitude -10`,
		Inputs: slices.Concat([]Input{
			{Name: "limb", Usage: "the Moon's `limb`: west, east or centre", Words: []string{"west", "east", "centre"}},
		}, localTimeInputs, []Input{
			{Name: "star", Usage: "the `name` of a star that was timed on the meridian by the same clock"},
			{Name: "star-time", Usage: "the `time` that the clock showed for the star"},
			latitudeInput, guessInput, heightInput, deltaTInput,
		}),
		reduce: reduceCulmination,
	}
}

// A culmination is a passage of the Moon's limb over the meridian.
type culmination struct {
	site
	side unit.Angle // 1 for the west limb, which leads; −1 for the east; 0 for the centre
	watch
	star        body // with no Target if none was timed
	starReading unit.UT1
}

func reduceCulmination(o *observation, s *sheet) error {
	limb := o.word("limb")
	c := culmination{side: map[string]unit.Angle{"west": 1, "east": -1}[limb]}
	if o.has("star") || o.has("star-time") {
		c.watch = watch{reading: o.instant("local-time"), rate: o.rate()}
		c.star, c.starReading = read(o, "star", parseStar), o.instant("star-time")
		c.checked = c.reading
	} else {
		c.watch = o.watch()
	}
	c.site = o.site("latitude", "longitude", "height")
	c.kept = o.standard(c.site, c.reading)
	if apart := c.reading - c.starReading; c.star.Target != nil && c.kept.name != siderealClock && (apart < -0.5 || apart > 0.5) {
		o.reject("star-time", diag.Errorf("the star was timed more than 12 hours from the Moon").Hintf("check the two dates"))
	}
	if o.err != nil {
		return o.err
	}
	g := c.guess()
	fixes, err := g.solve(func(f fix) float64 { return (c.meridian(f) - c.limb(f.ut)).Sin() })
	if err != nil {
		return err
	}
	fixes = slices.DeleteFunc(fixes, func(f fix) bool { return (c.meridian(f) - c.limb(f.ut)).Cos() < 0 })
	if len(fixes) == 0 {
		at := g.fix()
		return diag.Errorf("the Moon is not on the meridian then, %s: its hour angle is about %s",
			g.scope(), hourAngle(c.meridian(at)-c.limb(at.ut))).Hintf("check the date and the time; the day begins at midnight")
	}
	found := &fixes[0]
	if !g.seeksTime() {
		found.longitude = (c.limb(found.ut) - c.sky.Sidereal(found.ut, place.TrueEquinox)).Signed()
	}
	if err := c.requireUp(moon, *found); err != nil {
		return err
	}

	s.title = "Culmination of the Moon's " + limb + " limb"
	if c.side == 0 {
		s.title = "Culmination of the Moon's centre"
	}
	c.site.describe(s, c.longitudeLabel(), found.ut)
	s.doubt("local-time", seconds(0.1))
	if !c.byStar() {
		c.describeAlone(s, *found)
	} else if err := c.describeStar(s, *found); err != nil {
		return err
	}
	c.describeMoon(s, *found)
	g.conclude(s, fixes, "the limb")
	return nil
}

// interval returns the sidereal time from the star to the limb.
func (c culmination) interval() unit.Angle {
	if c.kept.name == siderealClock {
		return turned(c.reading-c.starReading).Signed() / unit.Angle(1+c.rate)
	}
	return turned(c.kept.between(c.starReading, c.reading)/(1+c.rate)) * unit.SiderealRate
}

// byStar reports whether a star gives the sidereal time. At a known longitude it only checks the clock.
func (c culmination) byStar() bool { return c.star.Target != nil && c.kept.isLocal() }

// guess takes the local time from the star, if there is one, so that the clock may be hours wrong.
func (c culmination) guess() guess {
	g := c.watch.guess(c.longitude)
	if !c.byStar() {
		return g
	}
	at := g.fix()
	slow := (c.meridian(at) - c.observer(at.longitude).Sidereal(at.ut, place.TrueEquinox)).Signed()
	return guess{local: g.local + timed(slow)/unit.SiderealRate, longitude: c.longitude}
}

func (c culmination) starInstant(f fix) unit.UT1 { return f.ut - timed(c.interval())/unit.SiderealRate }

// meridian returns the right ascension of the meridian at the observation, supposing a fix.
func (c culmination) meridian(f fix) unit.Angle {
	if !c.byStar() {
		return c.observer(f.longitude).Sidereal(f.ut, place.TrueEquinox)
	}
	return c.sky.Apparent(c.star.Target, c.sky.TT(c.starInstant(f))).Longitude() + c.interval()
}

// limb returns the right ascension of the limb. The plane of the meridian holds the Earth's centre
// as well as the observer, so that parallax has no part in it.
func (c culmination) limb(ut unit.UT1) unit.Angle {
	centre := c.sky.Apparent(place.Moon, c.sky.TT(ut))
	return centre.Longitude() - c.side*unit.Asin(moon.semidiameter(centre.Length()).Sin()/centre.Latitude().Cos())
}

func (c culmination) describeAlone(s *sheet, found fix) {
	c.watch.describe(s)
	if c.star.Target != nil {
		passage := c.starInstant(found)
		passage -= timed(c.observer(found.longitude).HourAngle(c.star.Target, passage)) / unit.SiderealRate
		s.give("clock_error_by_star", "the clock's error by the star", lapse(c.kept.fast(c.starReading, passage)))
	}
	if c.kept.name != clock.LocalMean {
		s.step("θ", "sidereal time", sidereal(c.meridian(found)))
		return
	}
	midnight := floorTo(c.corrected(), 1) - c.corrected() + found.ut
	s.step("θ₀", "sidereal time at the local mean midnight before", sidereal(c.meridian(fix{midnight, found.longitude})))
	s.step("θ", "sidereal time: θ₀ + 1.00273791 t", sidereal(c.meridian(found)))
}

func (c culmination) describeStar(s *sheet, found fix) error {
	passage := fix{c.starInstant(found), found.longitude}
	if err := c.requireUp(c.star, passage); err != nil {
		return err
	}
	s.title += ", against " + c.star.name
	s.begin("The time")
	s.step("", "the clock at the Moon", localTime(c.reading))
	s.step("", "the clock at the star", localTime(c.starReading))
	s.step("", "the interval in sidereal time: × 1.00273791, less any gain", hourAngle(c.interval()))
	s.step("", "right ascension of "+c.star.name, sidereal(c.meridian(found)-c.interval()))
	s.step("θ", "sidereal time: the sum", sidereal(c.meridian(found)))
	meanTime(s, c.observer(found.longitude), c.meridian(found), found.ut)
	s.give("clock_error", "the clock's error: + is fast", lapse(c.kept.movedTo(c.observer(found.longitude)).fast(c.reading, found.ut)))
	s.doubt("star-time", seconds(0.1))
	c.warnOfDaylight(s, c.star, passage)
	return nil
}

func (c culmination) describeMoon(s *sheet, found fix) {
	ascension := func(ut unit.UT1) unit.Angle { return c.sky.Apparent(place.Moon, c.sky.TT(ut)).Longitude() }
	centre := c.sky.Apparent(place.Moon, c.sky.TT(found.ut))
	toCentre := centre.Longitude() - c.limb(found.ut)
	s.begin("The Moon")
	s.step("", "right ascension of the meridian: θ in arc", direction(c.meridian(found)))
	if c.side != 0 {
		s.step("s", "semidiameter", arcMinutes(moon.semidiameter(centre.Length())))
		s.step("δ", "declination", arc(centre.Latitude()))
		s.step("", "from the limb to the centre: s / cos δ", arcMinutes(toCentre))
		warnOfDarkLimb(s, space.Direction(centre.Longitude()-c.side*unit.Turn/4, 0), c.sky.Apparent(place.Sun, c.sky.TT(found.ut)))
	}
	s.step("α", "right ascension of the centre", direction(c.meridian(found)+toCentre))
	lookUp(s, "α", "the right ascension", ascension, found.ut)
	s.give("right_ascension", "the Moon's right ascension", direction(centre.Longitude()))
}
