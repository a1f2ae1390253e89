package schema

var SkyFrame = declareOnRequest[struct {
	*Table
	UT                    Instant   `is:"The middle of the year."`
	PoleRightAscension    Direction `is:"The right ascension of the mean north pole."`
	PoleDeclination       Angle     `is:"Its declination."`
	EquinoxRightAscension Direction `is:"The right ascension of the mean equinox."`
	EquinoxDeclination    Angle     `is:"Its declination."`
	Obliquity             Angle     `is:"The mean obliquity of the ecliptic."`
}]("sky_frame", "Where the year's equator and ecliptic lie among the stars, in the ICRS.")

var SkyCharts = declareOnRequest[struct {
	*Table
	Date                 Date      `key:"" is:"The 15th, on whose evening the night begins."`
	UT                   Instant   `is:"The instant shown: 22h, or the first later hour with the Sun 12° down, or else the darkest."`
	SiderealTime         Direction `is:"The local sidereal time."`
	Sky                  Term      `terms:"night twilight day" is:"Whether the Sun is more than 12° below the horizon, less, or above it."`
	Top                  Term      `terms:"north south pole" is:"The point of the horizon at the top of the chart. At a pole, it is the meridian of 180°."`
	ZenithRightAscension Direction `is:"The right ascension of the zenith, in the ICRS."`
	ZenithDeclination    Angle     `is:"Its declination."`
	NorthRightAscension  Direction `is:"The right ascension of the horizon's north point, in the ICRS."`
	NorthDeclination     Angle     `is:"Its declination."`
}]("sky_charts", "The instant of each month's chart of the sky, and how the site's horizon then lies among the stars.")

var SkyChartTimes = declareOnRequest[struct {
	*Table
	Date Date    `key:"" is:"The chart's date."`
	UT   Instant `key:"" is:"An instant with the chart's sidereal time, on the 1st or the 15th of a month."`
}]("sky_chart_times", "Up to eight other instants at which each chart holds with the Sun 9° down or more: the nearest in the round of the year.")

var SkyChartBodies = declareOnRequest[struct {
	*Table
	Date          Date      `key:"" is:"The chart's date."`
	Body          Term      `key:"" terms:"sun moon @planets" is:"The body."`
	Altitude      Angle     `is:"Its topocentric altitude, without refraction."`
	Azimuth       Direction `is:"Its azimuth, from north through east."`
	Magnitude     Number    `is:"A planet's visual magnitude."`
	Constellation Term      `terms:"@constellations" is:"The constellation in which it stands."`
}]("sky_chart_bodies", "The Sun, the Moon and the planets at each chart's instant, whether above the horizon or not.")

var SkyChartObjects = declareOnRequest[struct {
	*Table
	Date          Date      `key:"" is:"The chart's date."`
	Object        Text      `key:"" is:"Its number in Messier's catalogue, the NGC or the IC, such as M31."`
	Kind          Term      `terms:"open_cluster globular_cluster nebula galaxy star_cloud" is:"What it is."`
	Magnitude     Number    `is:"Its whole visual magnitude."`
	Altitude      Angle     `is:"Its altitude, without refraction."`
	Azimuth       Direction `is:"Its azimuth, from north through east."`
	Constellation Term      `terms:"@constellations" is:"The constellation in which it stands."`
}]("sky_chart_objects", "The brightest clusters, nebulae and galaxies that stand 20° high on each chart: up to eight, and no more than two of a constellation.")

var Finders = declareOnRequest[struct {
	*Table
	Body          Term    `key:"" terms:"mars jupiter saturn uranus neptune" is:"The planet."`
	Opposition    Instant `is:"Its opposition in longitude that is nearest to the middle of the year."`
	Magnitude     Number  `is:"Its visual magnitude then."`
	Constellation Term    `terms:"@constellations" is:"The constellation in which it then stands."`
	First         Date    `is:"The first day of its track."`
	Last          Date    `is:"The last."`
}]("finders", "The planets that have a finder chart: Mars in a year of opposition, and those beyond it always.")

var FinderTracks = declareOnRequest[struct {
	*Table
	Body           Term      `key:"" terms:"mars jupiter saturn uranus neptune" is:"The planet."`
	Date           Date      `key:"" is:"The day, at whose 0h the row stands: the 1st, 6th, 11th, 16th, 21st or 26th."`
	RightAscension Direction `is:"The astrometric right ascension, in the ICRS."`
	Declination    Angle     `is:"The astrometric declination."`
}]("finder_tracks", "The tracks on the finder charts: Uranus and Neptune through the year, and the others for some months either side of opposition.")
