package reduce

import (
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The clocks that an observer may keep, and a book does not.
const siderealClock, apparentClock = "sidereal", "apparent"

// A standard is the time that a clock is meant to keep. A sidereal reading is dated by the local mean civil day.
type standard struct {
	name     string
	ahead    unit.UT1 // of Universal Time; for the local clocks, that of local mean time
	observer *place.Observer
}

// standard reads the input "clock", once the times are read, and takes its offset at a reading.
func (o *observation) standard(at site, reading unit.UT1) standard {
	kept := standard{name: clock.LocalMean, ahead: timed(at.longitude), observer: at.observer(at.longitude)}
	if o.has("clock") && o.err == nil {
		kept = read(o, "clock", func(text string) (standard, error) { return kept.named(text, reading) })
	}
	if len(o.zoned) == 0 {
		return kept
	}
	if len(o.unzoned) > 0 && kept.name != clock.Universal {
		o.reject(o.unzoned[0], diag.Errorf("it names no time zone, and --%s does", o.zoned[0]).Hintf("write all the times of one observation alike"))
	}
	return standard{name: clock.Universal}
}

// named returns another clock at the site of c, which keeps local mean time.
func (c standard) named(text string, reading unit.UT1) (standard, error) {
	local := []string{siderealClock, apparentClock}
	if word := strings.TrimPrefix(strings.ToLower(text), "local-"); slices.Contains(local, word) {
		c.name = word
		return c, nil
	}
	name, err := clock.Canonical(text)
	if nearest, ok := diag.Nearest(strings.ToLower(text), local); err != nil && ok {
		return c, diag.Errorf("unknown clock %.40q", text).Hintf("did you mean %q?", nearest)
	}
	if err != nil || name == clock.LocalMean {
		return c, plainly(err)
	}
	offsets, err := clock.Resolve(edition.Spec{Year: reading.Time().Year(), Time: edition.Time{Clock: name}})
	face := reading.UnixMilli()
	ahead := offsets.Ahead(edition.Instant(face - offsets.Ahead(edition.Instant(face))))
	return standard{name: name, ahead: unit.UT1(ahead) / edition.Day}, plainly(err)
}

// isLocal reports whether the clock follows the observer's meridian, and so cannot tell Universal Time by itself.
func (c standard) isLocal() bool { return c.observer != nil }

// movedTo returns a local clock as another observer keeps it.
func (c standard) movedTo(observer *place.Observer) standard {
	return standard{c.name, timed(observer.Longitude), observer}
}

// face returns what the clock should show at an instant.
func (c standard) face(ut unit.UT1) unit.UT1 {
	mean := ut + c.ahead
	midnight := floorTo(mean, 1)
	switch c.name {
	case siderealClock:
		return midnight + timed(c.observer.Sidereal(ut, place.TrueEquinox))
	case apparentClock:
		return mean + timed((c.observer.HourAngle(place.Sun, ut) + unit.Turn/2 - turned(mean-midnight)).Signed())
	}
	return mean
}

// fast returns how far a reading is ahead of the clock's true time at an instant.
func (c standard) fast(reading, ut unit.UT1) unit.UT1 {
	if c.name == siderealClock {
		return timed(turned(reading - c.face(ut)).Signed())
	}
	return reading - c.face(ut)
}

// instant undoes face. Of the sidereal times that come twice in a day, it takes the first.
func (c standard) instant(reading unit.UT1) unit.UT1 {
	ut := reading - c.ahead
	if c.name == siderealClock {
		ut = floorTo(reading, 1) - c.ahead
		ut += timed(turned(reading-c.face(ut)).Positive()) / unit.SiderealRate
	}
	for range 3 {
		ut += c.fast(reading, ut)
	}
	return ut
}

// between returns the mean time from one reading to another, which on a sidereal clock is the next to come.
func (c standard) between(first, second unit.UT1) unit.UT1 {
	if c.name == siderealClock {
		return timed(turned(second-first).Positive()) / unit.SiderealRate
	}
	return c.instant(second) - c.instant(first)
}

// warnOfRepeat doubts a sidereal reading of the first four minutes of a day, which the last four repeat.
func (c standard) warnOfRepeat(s *sheet, reading unit.UT1) {
	if again := c.instant(reading) + c.ahead + 1/unit.SiderealRate; c.name == siderealClock && again < floorTo(reading, 1)+1 {
		s.warnf("that sidereal time comes twice on that day, and the first is taken; the second is %s, local mean time", localTime(again))
	}
}

// check ends a worksheet with the error of a clock that showed reading at the instant ut.
func (c standard) check(s *sheet, reading, ut unit.UT1) figure {
	const plausible = 20 * minute
	fast := c.fast(reading, ut)
	s.begin("The clock")
	s.step("", "its reading", localTime(reading))
	s.step("", "what it should read ("+c.name+")", localTime(c.face(ut)))
	s.step("", "its error: + is fast", lapse(fast))
	if fast < -plausible || fast > plausible {
		s.warnf("the clock is %s from %s time; if it keeps another, name that with --clock", lapse(fast).size(), c.name)
	}
	return lapse(fast)
}
