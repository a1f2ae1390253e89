package schema

var JupiterPhenomena = declareOnRequest[struct {
	*Table
	UT        Instant `key:"" is:"When the Earth's centre sees the satellite's centre, or its shadow's, cross the outline of the whole spheroid."`
	Satellite Integer `key:"" is:"From 1 to 4."`
	Kind      Term    `key:"" terms:"eclipse occultation transit shadow" is:"The phenomenon."`
	Event     Term    `key:"" terms:"begins ends" is:"Which end of it."`
	View      Term    `terms:"site elsewhere hidden near_sun" is:"As in jupiter_eclipses. An occultation is hidden by the shadow, as an eclipse is by the disc."`
}]("jupiter_phenomena", "The start and end of every eclipse, occultation, transit and shadow of Jupiter's four satellites, seen or not.")

var JupiterPassages = declareOnRequest[struct {
	*Table
	UT        Instant `key:"" is:"The first of its two ends that the site sees."`
	Satellite Term    `key:"" terms:"io europa ganymede callisto" is:"The satellite."`
	Kind      Term    `key:"" terms:"eclipse occultation transit shadow" is:"The phenomenon."`
	Begins    Instant `is:"Its start, if the site sees it."`
	Ends      Instant `is:"Its end, if the site sees it."`
	InMonth   Integer `is:"Its place among the month's, from 1."`
}]("jupiter_passages", "Those phenomena of Jupiter's satellites of which the site sees the start or the end.")

var JupiterCourses = declareOnRequest[struct {
	*Table
	UT   Instant  `key:"" is:"The instant of the row."`
	Date Date     `is:"Its date."`
	Hour Integer  `is:"Its hour."`
	East []Number `id:"east_*" each:"1 2 3 4" unit:"radii" is:"How far east of Jupiter's centre satellite * is seen, along the belts and in equatorial radii."`
}]("jupiter_courses", "The places of Jupiter's four satellites every 6 hours.")
