package schema

var CometOrbit = declare[struct {
	*Table
	Name               Text      `is:"The comet's name."`
	PerihelionDate     Date      `is:"The date of perihelion, in TT."`
	PerihelionTime     Seconds   `is:"Its time of day, in TT."`
	PerihelionDistance Number    `unit:"au" decimals:"9" is:"The least distance from the Sun."`
	Eccentricity       Number    `decimals:"9" is:"The eccentricity."`
	Inclination        Angle     `is:"The inclination."`
	Node               Direction `is:"The longitude of the ascending node."`
	Argument           Direction `is:"The argument of perihelion."`
}]("comet_orbit", "The elements of the comet, if the configuration has one, on the ecliptic and equinox of J2000.0.")

var Comet = declare[struct {
	*Table
	UT             Instant   `key:"" is:"The instant of the row."`
	Date           Date      `is:"Its date."`
	Half           Integer   `is:"Its half of the year, 1 or 2."`
	RightAscension Direction `is:"The right ascension."`
	Declination    Angle     `is:"The declination."`
	Distance       Number    `unit:"au" is:"The distance from the Earth."`
	SunDistance    Number    `unit:"au" is:"The distance from the Sun."`
	Elongation     Angle     `is:"The angle from the Sun."`
	Side           Term      `terms:"east west" is:"Where it stands from the Sun, by longitude."`
	Transit        Instant   `is:"The day's first upper transit."`
}]("comet", "The comet at 0h of every fifth day, if the configuration has one.")

var ParabolicComet = declare[struct {
	*Table
	Anomaly  Angle  `key:"" is:"The true anomaly, by 1°."`
	Days     Number `unit:"d" is:"The time from perihelion."`
	Distance Number `unit:"au" is:"The distance from the Sun."`
}]("parabolic_comet", "The motion on a parabola whose perihelion is at 1 au, which serves for all others.")
