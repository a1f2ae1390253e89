package schema

var Moon = declare[struct {
	*Table
	UT                  Instant   `key:"" is:"The instant of the row."`
	Date                Date      `is:"Its date."`
	Hour                Integer   `is:"Its hour, 0 or 12."`
	Longitude           Direction `is:"The ecliptic longitude."`
	LongitudeA          Number    `unit:"arcmin/h" is:"The number A of the longitude."`
	LongitudeB          Number    `unit:"0.001 arcmin/h2" is:"The number B of the longitude."`
	Latitude            Angle     `is:"The ecliptic latitude."`
	LatitudeA           Number    `unit:"arcmin/h" is:"The number A of the latitude."`
	LatitudeB           Number    `unit:"0.001 arcmin/h2" is:"The number B of the latitude."`
	RightAscension      Direction `is:"The right ascension."`
	RightAscensionA     Number    `unit:"arcmin/h" is:"The number A of the right ascension."`
	RightAscensionB     Number    `unit:"0.001 arcmin/h2" is:"The number B of the right ascension."`
	Declination         Angle     `is:"The declination."`
	DeclinationA        Number    `unit:"arcmin/h" is:"The number A of the declination."`
	DeclinationB        Number    `unit:"0.001 arcmin/h2" is:"The number B of the declination."`
	Parallax            Angle     `is:"The equatorial horizontal parallax."`
	Semidiameter        Angle     `is:"The semidiameter, for a radius of 0.2725076 of the Earth's."`
	IlluminatedFraction Number    `is:"The share of the disc that is lit, from 0 to 1."`
}]("moon", "The Moon every 12 hours.")

var MoonTransits = declare[struct {
	*Table
	UT Instant `key:"" is:"The instant of the passage."`
	A  Number  `unit:"min/h" is:"At l hours west of the site, the local time of the passage is later by (a + b·l/1000)·l minutes."`
	B  Number  `unit:"0.001 min/h2" is:"The second number of that rule."`
}]("moon_transits", "The Moon's upper meridian passages, with the numbers that carry them to other longitudes.")

var LunarDistances = declare[struct {
	*Table
	UT        Instant `key:"" is:"The instant of the row."`
	Body      Term    `key:"" terms:"sun venus mars jupiter saturn @distance_stars" is:"The other body."`
	Date      Date    `is:"The row's date."`
	Hour      Integer `is:"Its hour, 0 or 12."`
	Side      Term    `terms:"east west" is:"Where the body stands from the Moon, by longitude."`
	Distance  Angle   `is:"The angle between the centres."`
	DistanceA Number  `unit:"arcmin/h" is:"The number A of the distance."`
	DistanceB Number  `unit:"0.001 arcmin/h2" is:"The number B of the distance."`
	Rank      Integer `is:"From 0, the first to print. A full page drops the highest ranks."`
}]("lunar_distances", "The distances from the Moon's centre to the Sun, four planets and six stars, every 12 hours.")
