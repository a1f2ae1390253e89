package schema

var SunPhysical = declareOnRequest[struct {
	*Table
	UT            Instant   `key:"" is:"The instant of the row."`
	PositionAngle Direction `is:"P, that of the north end of the axis, from the true pole of date through east."`
	Latitude      Angle     `is:"B₀, the heliographic latitude of the disc's centre."`
	Longitude     Direction `is:"L₀, its longitude in Carrington's system."`
	Date          Date      `is:"The row's date."`
	Tilt          Angle     `is:"P again, between −180° and 180°, as it is printed."`
}]("sun_physical", "How the Sun's globe is turned at 0h of each day.")

var CarringtonRotations = declareOnRequest[struct {
	*Table
	UT       Instant `key:"" is:"When L₀ passes 0°."`
	Rotation Integer `is:"Its number; the first began on 9 November 1853."`
}]("carrington_rotations", "The start of each of Carrington's rotations of the Sun. There is none before 1853.")

var MoonPhysical = declareOnRequest[struct {
	*Table
	UT                 Instant   `key:"" is:"The instant of the row."`
	LibrationLongitude Angle     `is:"The selenographic longitude of the disc's centre, positive towards Mare Crisium."`
	LibrationLatitude  Angle     `is:"Its latitude."`
	PositionAngle      Direction `is:"That of the north end of the axis, from the true pole of date through east."`
	Colongitude        Direction `is:"90° less the selenographic longitude of the Sun."`
	SolarLatitude      Angle     `is:"The selenographic latitude of the Sun."`
	BrightLimb         Direction `is:"The position angle of the middle of the lit limb."`
	Date               Date      `is:"The row's date."`
	PhaseAngle         Angle     `is:"The angle at the Moon between the Sun and the Earth."`
	Illuminated        Number    `is:"The lit fraction of the disc."`
	Diameter           Angle     `is:"The apparent diameter."`
	Distance           Integer   `is:"The distance from the Earth's centre, in kilometres."`
}]("moon_physical", "The Moon's total libration from the Earth's centre, and its lighting, at 0h of each day.")

var PlanetsPhysical = declareOnRequest[struct {
	*Table
	UT               Instant   `key:"" is:"The instant of the row."`
	Body             Term      `key:"" terms:"@planets" is:"The planet."`
	SubEarthLatitude Angle     `is:"The planetocentric latitude of the Earth; Saturn's is the tilt of its rings."`
	CentralMeridian  Direction `is:"The longitude of the disc's centre, counted so that it grows with time; System III for Jupiter and Saturn."`
	PositionAngle    Direction `is:"That of the north pole, from the true pole of date through east."`
	PhaseAngle       Angle     `is:"The angle at the planet between the Sun and the Earth."`
	Constellation    Term      `terms:"@constellations" is:"The constellation in which it stands."`
	Date             Date      `is:"The row's date."`
	Month            Integer   `is:"Its month, from 1."`
	Day              Integer   `is:"Its day of the month."`
	SubSolarLatitude Angle     `is:"The planetocentric latitude of the Sun."`
	BrightLimb       Direction `is:"The position angle of the middle of the lit limb."`
	Illuminated      Number    `is:"The lit fraction of the disc."`
	Diameter         Angle     `is:"The apparent equatorial diameter."`
	PolarDiameter    Angle     `is:"The apparent diameter along the axis."`
	SystemI          Direction `id:"system_1" is:"Jupiter's central meridian in System I, with no correction for phase."`
	SystemII         Direction `id:"system_2" is:"The same in System II."`
	RingMajor        Angle     `is:"The major axis of the outer edge of Saturn's ring A."`
	RingMinor        Angle     `is:"Its minor axis."`
}]("planets_physical", "How each planet's globe is turned and lit at 0h of each day, with light time.")

var Lunations = declareOnRequest[struct {
	*Table
	UT       Instant `key:"" is:"The instant of the phase, by longitude."`
	Phase    Term    `terms:"new_moon first_quarter full_moon last_quarter" is:"The phase."`
	Lunation Integer `is:"Brown's number: lunation 1 began with the new Moon of 17 January 1923."`
}]("lunations", "The Moon's phases, with the number of their lunation.")

var Crescents = declareOnRequest[struct {
	*Table
	UT       Instant `key:"" is:"The instant of new Moon."`
	Lunation Integer `is:"Brown's number."`
	Sight    Term    `terms:"easy perfect_sky unseen" is:"Yallop's class A, his class B, or neither on any evening of the first week."`
	Sunset   Instant `is:"The sunset of that evening."`
	Moonset  Instant `is:"The next moonset; absent if the Moon stays up for 12 hours."`
	Look
	Age         Minutes `is:"The time from new Moon to the look, which is Yallop's best time."`
	Illuminated Number  `is:"The lit fraction of the disc then."`
	Q           Number  `is:"Yallop's test: class A is above 0.216, and class B above −0.014."`
}]("crescents", "The first evening after each new Moon on which the naked eye may see the crescent from the site, by Yallop's criterion (1997).")

var Apparitions = declareOnRequest[struct {
	*Table
	Body   Term `key:"" terms:"@planets" is:"The planet."`
	First  Date `key:"" is:"The day on which the first night begins."`
	Last   Date `is:"The day on which the last begins."`
	Period Term `terms:"evening morning night" is:"When it is seen, as in planet_views."`
	Look
	Constellation Term   `terms:"@constellations" is:"Where it stands at the look, which is its highest in a night near the middle."`
	Magnitude     Number `is:"Its visual magnitude then."`
}]("apparitions", "The runs of nights in which the site sees each planet in the same part of the night.")
