package reduce

import (
	"math"

	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// Lengths of time, in days.
const (
	hour   unit.UT1 = 1.0 / 24
	minute          = hour / 60
	second          = minute / 60
)

var (
	dateInput  = Input{Name: "date", Usage: "the `day` of any time that is written without one"}
	clockInput = Input{Name: "clock", Usage: "the `time` that the clock is meant to keep: local-mean (default), ut, +01:00, Europe/Lisbon, sidereal or apparent"}
	rateInput  = Input{Name: "clock-rate", Usage: "the `time` that the clock gains in a day, such as 48s (default 0)"}
	timeInput  = Input{Name: "local-time", Usage: "the `time` that the clock shows, such as 2027-03-14T21:10:05; with a Z at its end, it is UT"}
	// faultInputs are what is known of a clock.
	faultInputs = []Input{
		{Name: "clock-error", Usage: "the `time` by which the clock is fast, such as 3m59s or -12s (default 0)"}, rateInput,
		{Name: "clock-checked", Usage: "the `time` at which the clock had that error; needed with a rate"},
	}
	localTimeInputs = append([]Input{timeInput, dateInput, clockInput}, faultInputs...)
)

// turned returns the angle of a length of time, at 15° an hour.
func turned(days unit.UT1) unit.Angle { return unit.Angle(days) * unit.Turn }

// timed undoes turned.
func timed(a unit.Angle) unit.UT1 { return unit.UT1(a / unit.Turn) }

// floorTo returns the last whole hour, minute or civil day.
func floorTo(t, length unit.UT1) unit.UT1 {
	const midnight = 0.5
	return midnight + length*unit.UT1(math.Floor(float64((t-midnight)/length)))
}

// A watch is a reading of a clock, and what is known of that clock's faults.
type watch struct {
	reading, fast, rate, checked unit.UT1
	kept                         standard // to be set once the site is known
}

func (o *observation) watch() watch {
	w := watch{reading: o.instant("local-time"), fast: o.smallDays("clock-error"), rate: o.rate()}
	if w.checked = w.reading; w.rate != 0 || o.has("clock-checked") {
		w.checked = o.instant("clock-checked")
	}
	if w.fast < -1 || w.fast > 1 {
		o.reject("clock-error", diag.Errorf("%s is more than a day", lapse(w.fast)))
	}
	return w
}

// rate reads a clock's gain in a day.
func (o *observation) rate() unit.UT1 {
	rate := o.smallDays("clock-rate")
	if rate < -hour || rate > hour {
		o.reject("clock-rate", diag.Errorf("%s is more than an hour a day", lapse(rate)))
	}
	return rate
}

// corrected returns what the clock should have shown. Source: Florence 1799.
func (w watch) corrected() unit.UT1 {
	elapsed := w.reading - w.checked
	if w.kept.name == siderealClock {
		elapsed = (w.kept.instant(w.reading) - w.kept.instant(w.checked)) * unit.SiderealRate
	}
	return w.reading - elapsed + (elapsed-w.fast)/(1+w.rate)
}

// ut returns the instant of the reading, which for a local clock rests on the site's longitude.
func (w watch) ut() unit.UT1 {
	if w.kept.name == siderealClock {
		return w.kept.instant(w.reading) + (w.corrected()-w.reading)/unit.SiderealRate
	}
	return w.kept.instant(w.corrected())
}

func (w watch) guess(longitude unit.Angle) guess {
	return guess{w.ut() + timed(longitude), longitude, &w}
}

func (w watch) describe(s *sheet) {
	s.begin("The time")
	if w.fast != 0 || w.rate != 0 {
		s.step("", "the clock's reading", localTime(w.reading))
		s.correction("for its error", lapse(-w.fast))
		if w.rate != 0 {
			s.step("", "for its gain since it was checked", lapse(w.corrected()-w.reading+w.fast))
		}
	}
	label := "time by the clock (" + w.kept.name + ")"
	if w.kept.name == clock.LocalMean {
		label = "local mean time"
	}
	s.step("t", label, localTime(w.corrected()))
	w.kept.warnOfRepeat(s, w.reading)
}

// describeKnown goes on to Universal Time, where the longitude is known.
func (w watch) describeKnown(s *sheet) {
	w.describe(s)
	if w.kept.name != clock.Universal {
		s.step("T", "Universal Time", universal(w.ut()))
	}
}

// longitudeLabel says what the longitude is to a method that finds it from a local time.
func (w watch) longitudeLabel() string {
	if w.kept.isLocal() {
		return "longitude, as guessed"
	}
	return "longitude"
}

// meanTime returns the instant, near another, at which it is that local sidereal time, and shows how to find it.
func meanTime(s *sheet, observer *place.Observer, localSidereal unit.Angle, near unit.UT1) unit.UT1 {
	ut := near + timed((localSidereal-observer.Sidereal(near, place.TrueEquinox)).Signed())/unit.SiderealRate
	ahead := timed(observer.Longitude)
	midnight := floorTo(ut+ahead, 1) - ahead
	s.step("θ₀", "sidereal time at the local mean midnight before", sidereal(observer.Sidereal(midnight, place.TrueEquinox)))
	s.step("", "local mean time: (θ − θ₀) / 1.00273791", localTime(ut+ahead))
	return ut
}

// giveInstant adds the results that say when and where.
func giveInstant(s *sheet, ut unit.UT1, longitude unit.Angle) {
	s.give("ut", "Universal Time", universal(ut))
	s.give("local_time", "local mean time", localTime(ut+timed(longitude)))
	s.give("longitude", "longitude, as given", easting(longitude))
}
