package schema

var Stars = declare[struct {
	*Table
	Star                 Term      `key:"" is:"The star."`
	Half                 Integer   `is:"The half of the list in which it is printed, 1 or 2."`
	Magnitude            Number    `is:"Its visual magnitude."`
	DistanceStar         Flag      `is:"Whether lunar distances are given from it."`
	RightAscension       Direction `is:"The mean right ascension."`
	RightAscensionAnnual Angle     `is:"Its change in a year."`
	Declination          Angle     `is:"The mean declination."`
	DeclinationAnnual    Angle     `is:"Its change in a year."`
	Longitude            Direction `is:"The mean ecliptic longitude."`
	LongitudeAnnual      Angle     `is:"Its change in a year."`
	Latitude             Angle     `is:"The mean ecliptic latitude."`
	LatitudeAnnual       Angle     `is:"Its change in a year."`
}]("stars", "The mean places of 60 stars at 0h of 1 January, with their changes by precession and proper motion.")

var StarPlaces = declare[struct {
	*Table
	Star           Term      `key:"" is:"The star."`
	Date           Date      `key:"" is:"The day."`
	RightAscension Direction `is:"The right ascension, in the edition's equinox."`
	Declination    Angle     `is:"The declination."`
	Group          Integer   `is:"The group of four stars with which it is printed, from 1."`
	Member         Integer   `is:"Its position in that group, from 1."`
}]("star_places", "The stars' apparent places at 0h of the first of each month, and of the next January.")

var StarAberration = declare[struct {
	*Table
	SunLongitude Angle `key:"" is:"The Sun's longitude, by 10°."`
	Stars        []struct {
		Longitude Angle `id:"*_longitude" is:"The star's aberration in longitude."`
		Latitude  Angle `id:"*_latitude" is:"The star's aberration in latitude."`
	} `each:"@distance_stars"`
}]("star_aberration", "The aberration of the distance stars, for a circular orbit of the Earth, which is good to 0.35″.")

var StarTransits = declare[struct {
	*Table
	Star     Term      `key:"" is:"The star."`
	Altitude Angle     `is:"Its altitude on the meridian."`
	Side     Term      `terms:"north south" is:"The side of the zenith on which it passes."`
	Months   []Minutes `id:"*" each:"@months" is:"The time from 0h of the month's first day to the next transit, without summer time."`
}]("star_transits", "The upper transits of up to 24 bright stars, on the first of each month.")

var StarAcceleration = declare[struct {
	*Table
	Day          Integer `key:"" is:"The day of the month, from 2."`
	Acceleration Minutes `is:"The time to subtract."`
}]("star_acceleration", "How much earlier a star passes on each day of a month than on the first.")

var StarNames = declare[struct {
	*Table
	Star        Term `key:"" is:"The star's term, such as alcyone."`
	Name        Text `is:"Its IAU name, such as Alcyone, or else its designation."`
	Designation Text `is:"Its designation, such as η Tau."`
}]("star_names", "The stars that any other table mentions, brightest first.")

var PrimeVertical = declare[struct {
	*Table
	Star        Term      `key:"" is:"The star."`
	Magnitude   Number    `is:"Its visual magnitude."`
	Declination Angle     `is:"Its declination."`
	HourAngle   Angle     `is:"Its hour angle on the prime vertical."`
	East        Direction `is:"The sidereal time at which it stands due east."`
	West        Direction `is:"The sidereal time at which it stands due west."`
	Altitude    Angle     `is:"Its altitude then."`
}]("prime_vertical", "Up to 36 bright stars that stand due east and west between 10° and 85° of altitude, by their mean places at mid-year.")

var Precession = declare[struct {
	*Table
	RightAscension Direction `key:"" is:"The right ascension of a northern star, by 10°."`
	Southern       Direction `is:"That of a southern star with the same precession in right ascension."`
	At             []Angle   `id:"at_*" each:"0 10 20 30 40 50 60 70 80" is:"The precession in right ascension, at so many degrees of declination."`
	Declination    Angle     `is:"The precession in declination, for the first column's right ascension."`
}]("precession", "The annual precession of a star, by its place.")

var PrecessionConstants = declare[struct {
	*Table
	M         Angle `is:"The equinox's annual precession in right ascension."`
	N         Angle `is:"The equinox's annual precession in declination."`
	Longitude Angle `is:"The annual precession in longitude."`
}]("precession_constants", "The year's constants of precession.")
