package schema

var Sun = declare[struct {
	*Table
	UT                       Instant   `key:"" is:"The instant of the row."`
	Date                     Date      `is:"Its date."`
	DeltaT                   Seconds   `is:"TT less UT1."`
	Longitude                Direction `is:"The ecliptic longitude."`
	RightAscension           Direction `is:"The right ascension."`
	Declination              Angle     `is:"The declination."`
	Semidiameter             Angle     `is:"The semidiameter, for a radius of 696,000 km."`
	EquationOfTime           Minutes   `is:"True less mean solar time."`
	EquationOfTimeDifference Minutes   `is:"The change of that to the next row."`
	SiderealTime             Direction `is:"The local sidereal time."`
	LongitudeMotion          Angle     `is:"The change of longitude in an hour."`
	RightAscensionMotion     Angle     `is:"The change of right ascension in an hour."`
	DeclinationMotion        Angle     `is:"The change of declination in an hour."`
	SemidiameterPassage      Seconds   `is:"The mean time that the semidiameter takes to cross the meridian."`
	Parallax                 Angle     `is:"The equatorial horizontal parallax, for a radius of 6378.137 km."`
	Distance                 Number    `unit:"au" decimals:"9" is:"The distance from the Earth."`
	Obliquity                Angle     `is:"The obliquity of the ecliptic: true or mean, as the equinox is."`
	MeanNode                 Direction `is:"The longitude of the Moon's mean ascending node."`
	NutationLongitude        Angle     `is:"The equation of the equinoxes in longitude, true less mean."`
	NutationRightAscension   Angle     `is:"The same in right ascension."`
}]("sun", "The Sun at 0h of each day.")
