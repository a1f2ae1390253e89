package schema

var Planets = declare[PlanetPlaces]("planets", "The planets every 6 days, and Mercury every 3.")

var DailyPlanets = declareOnRequest[PlanetPlaces]("daily_planets", "The planets every day, to which a typed table of any dates is held.")

// PlanetPlaces are the columns of a table of the planets, whatever its step.
type PlanetPlaces struct {
	*Table
	UT             Instant   `key:"" is:"The instant of the row."`
	Body           Term      `key:"" terms:"@planets" is:"The planet."`
	Date           Date      `is:"The row's date."`
	Longitude      Direction `is:"The geocentric ecliptic longitude."`
	Latitude       Angle     `is:"The geocentric ecliptic latitude."`
	RightAscension Direction `is:"The right ascension."`
	Declination    Angle     `is:"The declination."`
	HelioLongitude Direction `is:"The heliocentric longitude: geometric, on the ecliptic of date."`
	HelioLatitude  Angle     `is:"The heliocentric latitude."`
	Distance       Number    `unit:"au" decimals:"9" is:"The distance from the Earth."`
	Semidiameter   Angle     `is:"The equatorial semidiameter."`
	Parallax       Angle     `is:"The equatorial horizontal parallax."`
	Elongation     Angle     `is:"The angle from the Sun."`
	Magnitude      Number    `is:"The visual magnitude; Saturn's includes its rings."`
}

var PlanetMonths = declare[struct {
	*Table
	Date         Date    `key:"" is:"The day."`
	Body         Term    `key:"" terms:"@planets" is:"The planet."`
	Magnitude    Number  `is:"The visual magnitude at 0h."`
	Semidiameter Angle   `is:"The equatorial semidiameter at 0h."`
	Rise         Instant `is:"The day's first rising."`
	Set          Instant `is:"The day's first setting."`
}]("planet_months", "How each planet looks, and when it rises and sets, on the 15th of each month.")
