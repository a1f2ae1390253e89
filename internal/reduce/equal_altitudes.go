package reduce

import (
	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

func equalAltitudesMethod() Method {
	return Method{
		Name:  "equal-altitudes",
		Short: "Find true noon and the clock's error from corresponding altitudes of the Sun",
		Long: `Find what the clock showed at true noon, and its error, from the two times at which the Sun had one altitude.
The altitude itself is not needed, so the errors of the instrument and of the refraction drop out.`,
		Example: `  almanac reduce equal-altitudes --date 2027-10-10 --morning 8:31:30 --afternoon 15:05:06 --latitude 40.2072 --longitude -8.4292`,
		Inputs: []Input{
			{Name: "morning", Usage: "the `time` that the clock shows as the Sun rises through the altitude"},
			{Name: "afternoon", Usage: "the `time` that it shows as the Sun sinks through it"},
			dateInput, clockInput, latitudeInput, longitudeInput, heightInput, deltaTInput,
		},
		reduce: reduceEqualAltitudes,
	}
}

func reduceEqualAltitudes(o *observation, s *sheet) error {
	morning, afternoon := o.instant("morning"), o.instant("afternoon")
	at := o.site("latitude", "longitude", "height")
	kept := o.standard(at, (morning+afternoon)/2)
	if o.err != nil {
		return o.err
	}
	half := kept.between(morning, afternoon) / 2
	middle := kept.instant(morning) + half
	if half < minute/2 || half > 12*hour-minute {
		o.reject("afternoon", diag.Errorf("it is %s from the morning's time, and must follow it by a minute to a day", lapse(2*half)).
			Hintf("count the hours from 0 to 24"))
	}
	if o.err != nil {
		return o.err
	}
	observer := at.observer(at.longitude)
	noon, err := observer.TransitNear(place.Sun, middle)
	if err != nil {
		return err
	}
	midway, err := search.Solve(func(t unit.UT1) float64 {
		return (observer.Altitude(place.Sun, t+half) - observer.Altitude(place.Sun, t-half)).Radians()
	}, noon-3*hour, noon+3*hour)
	if err != nil {
		return diag.Errorf("the Sun has no equal altitudes %s apart about that noon: its declination changes more than its daily circle lifts it", lapse(2*half).size())
	}
	if err := at.requireUp(sun, fix{midway - half, at.longitude}); err != nil {
		return err
	}
	declination := func(ut unit.UT1) unit.Angle { return at.sky.Apparent(place.Sun, at.sky.TT(ut)).Latitude() }
	change := declination(noon+half) - declination(noon-half)
	correction := timed(sphere.NoonCorrection(at.latitude, declination(noon), turned(half), change))
	byClock, local := kept.face(middle+noon-midway), noon+timed(at.longitude)
	equation := floorTo(local, 1) + 12*hour - local

	s.title = "Corresponding altitudes of the Sun"
	at.describe(s, "longitude", noon)
	s.begin("True noon by the clock")
	s.step("", "morning", localTime(morning))
	s.step("", "afternoon", localTime(afternoon))
	s.step("H", "half the interval, at 15° an hour", arc(turned(half)))
	s.step("δ", "the Sun's declination at noon", arc(declination(noon)))
	s.step("Δδ", "its change in the whole interval", arcSeconds(change))
	s.step("", "mean of the two times", localTime(kept.face(middle)))
	s.step("", "−Δδ/30 (tan φ / sin H − tan δ / tan H) seconds", lapse(correction))
	s.step("", "what that formula leaves out", lapse(noon-midway-correction))
	s.step("", "true noon", localTime(byClock))
	s.begin("True noon in mean time")
	s.step("E", "equation of time: true less mean", lapse(equation))
	s.step("", "local mean time: 12h − E", localTime(local))
	s.give("noon_correction", "correction to the mean of the times", lapse(noon-midway))
	s.give("noon", "true noon by the clock", localTime(byClock))
	giveInstant(s, noon, at.longitude)
	s.conclude("clock_error", "the clock's error: + is fast", kept.check(s, byClock, noon))
	s.doubt("afternoon", seconds(1))
	s.doubt("latitude", arcMinutes(10*unit.ArcMinute))
	return nil
}
