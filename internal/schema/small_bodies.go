package schema

var SmallBodies = declareOnRequest[struct {
	*Table
	UT             Instant   `key:"" is:"The instant of the row."`
	Body           Term      `key:"" is:"An asteroid's name in small letters, such as ceres, or else the body's designation."`
	RightAscension Direction `is:"The right ascension."`
	Declination    Angle     `is:"The declination."`
	Distance       Number    `unit:"au" is:"The distance from the Earth."`
	Magnitude      Number    `is:"The visual magnitude, if the elements give an absolute one. A comet's is the total."`
	Constellation  Term      `terms:"@constellations" is:"The constellation in which it stands."`
	Kind           Term      `terms:"comet asteroid" is:"What it is."`
	Date           Date      `is:"The date of the row."`
	SunDistance    Number    `unit:"au" is:"The distance from the Sun."`
	Elongation     Angle     `is:"The angle from the Sun."`
	Side           Term      `terms:"east west" is:"Where it stands from the Sun, by longitude."`
	Altitude       Angle     `is:"Its greatest altitude at the site with the Sun 12° down, or 6° if it is brighter than magnitude 3; absent if that is under 5°."`
	Listed         Flag      `is:"Whether the row belongs in a short ephemeris: the body can be seen from the site, and is not far below its best."`
	Transit        Instant   `is:"The day's first upper transit, in a row that is listed."`
}]("small_bodies", "The comets and asteroids at 0h of every fifth day, and of every day while one moves more than 2° a day. Ceres, Pallas, Juno and Vesta are always there.")

var SmallBodyOrbits = declareOnRequest[struct {
	*Table
	Body               Term      `key:"" is:"The body, as in small_bodies."`
	Name               Term      `is:"Its name, as it is printed."`
	Kind               Term      `terms:"comet asteroid" is:"What it is."`
	Motion             Term      `terms:"integrated two_body unfollowed" is:"Whether its orbit is integrated among the planets, or is a conic for want of an epoch, or is one because it could not be followed from the epoch."`
	Epoch              Date      `is:"The epoch of the elements that were given, in TT."`
	Trusted            Flag      `is:"Whether the year is near enough to that epoch, or with none to the perihelion."`
	Listed             Flag      `is:"Whether any of its rows in small_bodies is listed."`
	Charted            Flag      `is:"Whether it has a track in small_body_tracks."`
	Opposition         Instant   `is:"Its opposition in longitude, if the year has one; of several, the nearest to its best."`
	Best               Date      `is:"The day of the year on which it is brightest or, with no magnitudes, would be."`
	Magnitude          Number    `is:"Its magnitude then."`
	Declination        Angle     `is:"Its declination then."`
	Constellation      Term      `terms:"@constellations" is:"Its constellation then."`
	Nearest            Date      `is:"The day of the year on which it is nearest to the Earth."`
	Distance           Number    `unit:"au" is:"Its distance then."`
	PerihelionDate     Date      `is:"The date of the nearest perihelion, in TT. This and the next are the osculating elements on its best day, on the ecliptic and equinox of J2000.0."`
	PerihelionTime     Seconds   `is:"Its time of day, in TT."`
	PerihelionDistance Number    `unit:"au" decimals:"9" is:"The least distance from the Sun."`
	Eccentricity       Number    `decimals:"9" is:"The eccentricity."`
	Inclination        Angle     `is:"The inclination."`
	Node               Direction `is:"The longitude of the ascending node."`
	Argument           Direction `is:"The argument of perihelion."`
	First              Date      `is:"The first day of its track, if it is charted."`
	Last               Date      `is:"The last."`
}]("small_body_orbits", "The comets and then the asteroids that the edition has chosen, the brightest first.")

var SmallBodyTracks = declareOnRequest[struct {
	*Table
	Body           Term      `key:"" is:"The body, as in small_bodies."`
	Date           Date      `key:"" is:"The day, at whose 0h the row stands."`
	RightAscension Direction `is:"The astrometric right ascension, in the ICRS."`
	Declination    Angle     `is:"The astrometric declination."`
}]("small_body_tracks", "The daily tracks on the finder charts of the two asteroids and the two comets that are brightest from the site.")
