package schema

var EarthFigure = declare[struct {
	*Table
	Latitude Angle `key:"" is:"The geodetic latitude, by 1°."`
	Spheroid
}]("earth_figure", "The WGS 84 spheroid at each latitude.")

var SiteFigure = declare[struct {
	*Table
	Latitude Angle `is:"The size of the site's geodetic latitude."`
	Spheroid
}]("site_figure", "The WGS 84 spheroid at sea level below the site.")

// Spheroid is the columns that describe the Earth's figure at one latitude.
type Spheroid struct {
	Vertical          Angle  `is:"The angle of the vertical: the geodetic latitude less the geocentric."`
	Radius            Number `decimals:"9" is:"The distance from the Earth's centre, in equatorial radii."`
	MeridianDegree    Number `unit:"km" is:"The length of a degree of latitude."`
	ParallelDegree    Number `unit:"km" is:"The length of a degree of longitude."`
	ParallaxReduction Angle  `is:"What to subtract from an equatorial horizontal parallax of 57′."`
}
