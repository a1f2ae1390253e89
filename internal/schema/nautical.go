package schema

var Nautical = declareOnRequest[struct {
	*Table
	UT          Instant   `key:"" is:"A whole hour of UT1."`
	Body        Term      `key:"" terms:"aries sun moon venus mars jupiter saturn" is:"The body, or the true equinox."`
	GHA         Direction `is:"The Greenwich hour angle of its centre."`
	Declination Angle     `is:"The declination of its centre."`
}]("nautical", "The navigator's bodies every hour, on the true equinox, as far as the first days of the next year.")

var NauticalHours = declareOnRequest[struct {
	*Table
	UT       Instant `key:"" is:"A whole hour of UT1."`
	Date     Date    `is:"Its date at Greenwich."`
	Hour     Integer `is:"Its hour."`
	V        Angle   `is:"What the Moon's hour angle gains in the next hour, beyond 14°19′."`
	D        Angle   `is:"The change of its declination in that hour, positive to the north."`
	Parallax Angle   `is:"Its equatorial horizontal parallax."`
}]("nautical_hours", "The lines of the nautical book's daily pages, with the Moon's hourly numbers.")

var NauticalSpreads = declareOnRequest[struct {
	*Table
	Date   Date `key:"" is:"The first day."`
	Second Date `is:"The middle day."`
	Third  Date `is:"The last day."`
	Fourth Date `is:"The day after it, whose moonrise and moonset are given too."`
}]("nautical_spreads", "The three days that each pair of daily pages covers.")

var NauticalBodies = declareOnRequest[struct {
	*Table
	UT           Instant   `key:"" is:"Noon of a spread's middle day."`
	Body         Term      `key:"" terms:"aries sun venus mars jupiter saturn" is:"The body, or the true equinox."`
	V            Angle     `is:"What its hour angle gains in an hour, beyond 15°."`
	D            Angle     `is:"The hourly change of its declination, positive to the north."`
	SHA          Direction `is:"Its sidereal hour angle."`
	Magnitude    Number    `is:"A planet's visual magnitude."`
	Parallax     Angle     `is:"The equatorial horizontal parallax."`
	Semidiameter Angle     `is:"The semidiameter."`
	Transit      Instant   `is:"Its first passage over the meridian of Greenwich from 0h of that day."`
}]("nautical_bodies", "What changes slowly enough to be given once in three days.")

var NauticalStars = declareOnRequest[struct {
	*Table
	UT          Instant   `key:"" is:"Noon of a spread's middle day."`
	Body        Term      `key:"" is:"The star."`
	SHA         Direction `is:"Its sidereal hour angle: 360° less its right ascension."`
	Declination Angle     `is:"Its declination."`
}]("nautical_stars", "The apparent places of the 57 navigational stars and Polaris, every three days.")

var NauticalStarList = declareOnRequest[struct {
	*Table
	Star        Term      `key:"" is:"The star."`
	Number      Integer   `is:"Its number in the nautical almanacs. Polaris has none."`
	Side        Term      `terms:"north south" is:"Its side of the equator."`
	Magnitude   Number    `is:"Its visual magnitude."`
	SHA         Direction `is:"Its mean sidereal hour angle on 1 January."`
	Declination Angle     `is:"Its mean declination then."`
}]("nautical_star_list", "The navigational stars, as their charts show them.")

var NauticalDays = declareOnRequest[struct {
	*Table
	Date             Date      `key:"" is:"The date at Greenwich."`
	Equation         []Seconds `id:"equation_*" each:"0 12" is:"The equation of time, true less mean, at that hour."`
	SunTransit       Instant   `is:"The Sun's passage over the meridian of Greenwich."`
	MoonTransit      Instant   `is:"The Moon's upper passage."`
	MoonLowerTransit Instant   `is:"Its lower passage."`
	MoonSemidiameter Angle     `is:"Its semidiameter at noon."`
	MoonAge          Number    `unit:"d" is:"The time from the last new Moon to noon."`
	MoonLit          Number    `is:"The share of its disc that is lit at noon."`
}]("nautical_days", "The Sun and Moon at Greenwich, daily.")

var LatitudeRisings = declareOnRequest[struct {
	*Table
	Date         Date      `key:"" is:"A spread's middle day."`
	Latitude     Angle     `key:"" is:"One of 31, from 72° N to 60° S."`
	NauticalDawn Instant   `is:"The Sun's centre rises to 12° below the horizon."`
	CivilDawn    Instant   `is:"It rises to 6° below."`
	Sunrise      Instant   `is:"Its upper limb rises, with 34′ of refraction."`
	Sunset       Instant   `is:"It sets."`
	CivilDusk    Instant   `is:"Its centre sinks to 6° below the horizon."`
	NauticalDusk Instant   `is:"It sinks to 12° below."`
	Moonrise     []Instant `id:"moonrise_*" each:"1 2 3 4" is:"The first rising of the Moon's upper limb on that day of the spread."`
	Moonset      []Instant `id:"moonset_*" each:"1 2 3 4" is:"Its first setting on that day."`
}]("latitude_risings", "Twilights, risings and settings at sea level on the meridian of Greenwich.")

var NauticalDistances = declareOnRequest[struct {
	*Table
	Date      Date    `key:"" is:"The date at Greenwich."`
	Body      Term    `key:"" is:"The Sun, a planet or a star."`
	Fortnight Date    `is:"The 1st or the 16th, whichever begins its half of the month."`
	Side      Term    `terms:"east west" is:"Where it stands from the Moon."`
	At        []Angle `id:"at_*" each:"0 3 6 9 12 15 18 21 24" is:"The angle between the centres at that hour of UT1."`
}]("nautical_distances", "The Moon's distances every three hours, from the four bodies or fewer that are best placed each day.")
