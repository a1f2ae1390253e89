package schema

// A Look is the columns that say when and where to look from the site. All are absent where nothing can be seen.
type Look struct {
	Look      Instant `is:"When to look from the site; absent if nothing can be seen."`
	Direction Term    `terms:"north north_east east south_east south south_west west north_west overhead" is:"Which way to face then; above 80°, overhead."`
	Altitude  Angle   `is:"The altitude then, without refraction."`
}

var Diary = declareOnRequest[struct {
	*Table
	UT        Instant `key:"" is:"The instant of the event; of an eclipse, the greatest phase for the site if it sees any, and else for the Earth."`
	Kind      Term    `key:"" terms:"new_moon first_quarter full_moon last_quarter perigee apogee meeting conjunction opposition quadrature station greatest_elongation march_equinox june_solstice september_equinox december_solstice perihelion aphelion solar_eclipse lunar_eclipse transit occultation shower clock_forward clock_back" is:"What happens. A meeting is a conjunction in right ascension; a conjunction is with the Sun."`
	Body      Term    `key:"" is:"The body, star or shower to which it happens."`
	Other     Term    `key:"" is:"The planet or star that it meets."`
	Detail    Term    `terms:"north south east west inferior superior direct retrograde immersion emersion @eclipse_kinds" is:"The side, the way in which the body turns, the contact, or the eclipse's kind for the whole Earth."`
	Angle     Angle   `is:"The geocentric distance at a meeting, or the greatest elongation."`
	Distance  Integer `is:"The Moon's distance at a phase or an apsis, in kilometres."`
	Magnitude Number  `is:"That of a planet at an aspect, or of an occulted body."`
	ZHR       Integer `is:"A shower's zenithal hourly rate."`
	Sight     Term    `terms:"unseen seen lesser" is:"Whether the site sees an eclipse or transit; lesser, if it sees a lesser kind than the Earth does."`
	SiteKind  Term    `terms:"penumbral partial annular total" is:"An eclipse's kind as the site sees it."`
	Look
	Separation Angle   `is:"The distance between the bodies of a meeting, as the site sees them then."`
	Highlight  Flag    `is:"Whether it is one of the year's highlights."`
	Rank       Integer `is:"Of a highlight, from 0: the highest are left out of a page that cannot hold them all."`
}]("diary", "The year's events in order of time, with when and where to look from the site.")

var PlanetViews = declareOnRequest[struct {
	*Table
	Date          Date    `key:"" is:"The day on which the night begins: the 15th or, for Mercury and for a planet not seen then, the month's best."`
	Body          Term    `key:"" terms:"@planets" is:"The planet."`
	Period        Term    `terms:"evening morning night unseen" is:"When it is seen. Night is three quarters or more of the dark hours; unseen holds for the whole month."`
	Constellation Term    `is:"The IAU's abbreviation."`
	Magnitude     Number  `is:"The visual magnitude."`
	From          Instant `is:"The start of the night's longest spell in which it can be seen."`
	Until         Instant `is:"The end of that spell."`
	Look
}]("planet_views", "How each planet is seen from the site in each month.")

var MeteorShowers = declareOnRequest[struct {
	*Table
	UT             Instant   `key:"" is:"The instant of the maximum."`
	Shower         Term      `key:"" is:"The IAU's code, in lower case."`
	ZHR            Integer   `is:"The zenithal hourly rate in an ordinary year."`
	Begins         Date      `is:"The first day of activity."`
	Ends           Date      `is:"The last."`
	SolarLongitude Direction `is:"The Sun's longitude at the maximum, for J2000.0."`
	RightAscension Direction `is:"The radiant's right ascension then, of date."`
	Declination    Angle     `is:"Its declination."`
	Speed          Integer   `is:"The meteors' speed, in km/s."`
	Look
	Rate        Integer `is:"The zenithal rate times the sine of that altitude."`
	Illuminated Number  `is:"The lit fraction of the Moon at the maximum."`
	Moonlight   Term    `terms:"slight moderate strong" is:"That fraction times the share of the watch for which the Moon is up: under 0.15, under 0.5, or more."`
}]("meteor_showers", "The chief meteor showers whose maximum falls in the year, and how the site sees each.")
