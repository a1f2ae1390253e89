package schema

var JupiterEclipses = declare[struct {
	*Table
	UT        Instant `key:"" is:"When the Earth's centre sees the satellite's centre cross the edge of the shadow."`
	Satellite Integer `key:"" is:"From 1 to 4."`
	Event     Term    `key:"" terms:"immersion emersion" is:"Whether it enters the shadow or leaves it."`
	View      Term    `terms:"site elsewhere hidden near_sun" is:"The site sees it with Jupiter 8° up and the Sun 8° down. One that is hidden behind the disc, or within 22.5° of the Sun, is not printed."`
	East      Number  `unit:"radii" is:"From Jupiter's centre along the belts, in its equatorial radii."`
	North     Number  `unit:"radii" is:"The same across the belts."`
}]("jupiter_eclipses", "Every immersion and emersion of Jupiter's four satellites, printed or not.")

var JupiterPositions = declare[struct {
	*Table
	Date       Date    `key:"" is:"The day."`
	Satellite  Integer `key:"" is:"From 1 to 4."`
	Event      Term    `key:"" terms:"immersion emersion" is:"Whether it enters the shadow or leaves it."`
	Hidden     Flag    `is:"Whether the point is behind the disc."`
	Along      Number  `unit:"radii" is:"Its distance from Jupiter's centre along the belts."`
	AlongSide  Term    `terms:"east west" is:"The side of that distance."`
	Across     Number  `unit:"radii" is:"Its distance across the belts."`
	AcrossSide Term    `terms:"north south" is:"The side of that distance."`
}]("jupiter_positions", "Where each satellite would be eclipsed at 0h on the 5th, 15th and 25th, unless Jupiter is near the Sun or the satellite misses the shadow.")

var JupiterMonths = declare[struct {
	*Table
	Date      Date    `key:"" is:"The month's first day."`
	Precision Term    `terms:"second minute none" is:"The second from 1931 to 2068, the minute outside those years, and none where the error passes 10 minutes."`
	Error     Minutes `is:"By how much a time may be wrong, for the worst satellite."`
	Glare     Term    `terms:"none part all" is:"For how much of the month Jupiter is near the Sun."`
	GlareFrom Date    `is:"The first such day."`
	GlareTo   Date    `is:"The last such day."`
}]("jupiter_months", "How finely each month's eclipses can be printed, and on which days the Sun forbids them.")
