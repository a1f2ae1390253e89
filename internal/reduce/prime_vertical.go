package reduce

import (
	"almanac/internal/diag"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

func primeVerticalMethod() Method {
	return Method{
		Name:  "prime-vertical",
		Short: "Find the latitude from a star's two passages over the prime vertical",
		Long: `Find the latitude from the times at which a star stands due east and due west. Only the interval counts,
and refraction has no part in it. It is best with a star that passes near the zenith.
The mean of the two times also gives the clock's error.`,
		Example: `  almanac reduce prime-vertical --body vega --date 2027-08-01 --east 20:46:46.7 --west 23:09:34.5 --longitude -8.4292`,
		Inputs: []Input{
			{Name: "body", Usage: "the `name` of the star"},
			{Name: "east", Usage: "the `time` that the clock shows with the star due east"},
			{Name: "west", Usage: "the `time` that it shows with the star due west"},
			dateInput, clockInput, rateInput, longitudeInput, deltaTInput,
		},
		reduce: reducePrimeVertical,
	}
}

func reducePrimeVertical(o *observation, s *sheet) error {
	star, east, west := read(o, "body", parseStar), o.instant("east"), o.instant("west")
	at, rate := o.site("longitude"), o.rate()
	kept := o.standard(at, (east+west)/2)
	if o.err != nil {
		return o.err
	}
	middle, interval := kept.instant(east)+kept.between(east, west)/2, kept.between(east, west)/(1+rate)
	if interval <= 0 {
		o.reject("west", diag.Errorf("the star is due west after it is due east, not before").Hintf("past midnight, write the next day's date"))
	}
	if o.err != nil {
		return o.err
	}
	half := turned(interval) * unit.SiderealRate / 2
	if half >= unit.Turn/4 {
		return diag.Errorf("the passages are %s apart, so %s was below the horizon: above it they are under 12 sidereal hours apart", lapse(interval).size(), star.name)
	}
	transit, err := at.observer(at.longitude).TransitNear(star.Target, middle)
	if err != nil {
		return err
	}
	geocentric := at.sky.Apparent(star.Target, at.sky.TT(transit))
	at.latitude = sphere.PrimeVerticalLatitude(geocentric.Latitude(), half)

	s.title = "Passages of " + star.name + " over the prime vertical"
	s.begin("The latitude")
	s.step("", "due east", localTime(east))
	s.step("", "due west", localTime(west))
	s.step("", "the interval, less any gain of the clock", lapse(interval))
	s.step("H", "half of it × 1.00273791, at 15° an hour", arc(half))
	s.step("δ", "the star's declination", arc(geocentric.Latitude()))
	s.step("φ", "tan φ = tan δ / cos H", northing(at.latitude))
	s.begin("The transit, midway between the passages")
	s.step("", "longitude", easting(at.longitude))
	s.step("θ", "sidereal time: the star's right ascension", sidereal(geocentric.Longitude()))
	meanTime(s, at.observer(at.longitude), geocentric.Longitude(), transit)
	giveInstant(s, transit, at.longitude)
	s.give("clock_error", "the clock's error: + is fast", kept.check(s, kept.face(middle), transit))
	s.conclude("latitude", "latitude", northing(at.latitude))
	if altitude := sphere.Altitude(at.latitude, geocentric.Latitude(), half); altitude < 20*unit.Degree {
		s.warnf("%s is only %.0f° high at its passages; a star nearer the zenith gives a better latitude", star.name, altitude.Degrees())
	}
	s.doubt("west", seconds(1))
	return nil
}
