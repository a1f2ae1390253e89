package schema

var SolarEclipses = declare[struct {
	*Table
	UT        Instant `key:"" is:"The instant of the greatest phase."`
	Kind      Term    `terms:"partial annular total hybrid" is:"Its kind."`
	Gamma     Number  `is:"The least distance of the shadow's axis from the Earth's centre, in Earth radii, north positive."`
	Magnitude Number  `is:"The greatest magnitude."`
	Latitude  Angle   `is:"The latitude of the place of greatest eclipse."`
	Longitude Angle   `is:"Its longitude, east positive."`
	Width     Number  `unit:"km" is:"The width of the central path there."`
	Duration  Seconds `is:"The length of the total or annular phase there."`
	Altitude  Angle   `is:"The Sun's altitude there."`
	Central   Flag    `is:"Whether the shadow's axis meets the Earth."`
	Saros     Integer `is:"The number of its Saros series."`
	DeltaT    Seconds `is:"TT less UT1, as used for it."`
	Eclipse   Instant `is:"The same as ut, under the name that the other tables of eclipses give it."`
}]("solar_eclipses", "The year's eclipses of the Sun, at their greatest phase.")

var EclipseConjunctions = declare[struct {
	*Table
	Eclipse              Instant   `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Body                 Term      `key:"" terms:"sun moon" is:"The body."`
	Time                 Instant   `is:"The instant of the conjunction."`
	RightAscension       Direction `is:"The right ascension."`
	Declination          Angle     `is:"The declination."`
	RightAscensionMotion Angle     `is:"The change of right ascension in an hour."`
	DeclinationMotion    Angle     `is:"The change of declination in an hour."`
	Parallax             Angle     `is:"The equatorial horizontal parallax."`
	Semidiameter         Angle     `is:"The semidiameter."`
}]("eclipse_conjunctions", "The Sun and Moon when they have the same right ascension, at each solar eclipse.")

var BesselianElements = declare[struct {
	*Table
	UT      Instant `key:"" is:"The instant of the greatest phase."`
	T0      Integer `is:"The hour of TT from which time is counted."`
	Power   Integer `key:"" is:"The power of time, from 0 to 3."`
	X       Number  `decimals:"9" is:"The shadow's axis on the fundamental plane, eastward, in Earth radii."`
	Y       Number  `decimals:"9" is:"The same northward."`
	D       Number  `unit:"°" decimals:"9" is:"The declination of the axis."`
	L1      Number  `decimals:"9" is:"The penumbra's radius on the plane."`
	L2      Number  `decimals:"9" is:"The umbra's radius on the plane; negative where the eclipse is total."`
	Mu      Number  `unit:"°" decimals:"9" is:"The hour angle of the axis, from the ephemeris meridian."`
	TanF1   Number  `decimals:"9" is:"The tangent of the penumbral cone's half angle, the same in each row."`
	TanF2   Number  `decimals:"9" is:"The same for the umbral cone."`
	T0Date  Date    `is:"The date of t0, in TT."`
	Eclipse Instant `is:"The same as ut, under the name that the other tables of eclipses give it."`
}]("besselian_elements", "The Besselian elements as polynomials in hours of TT from t0, a row for each power.")

var BesselianTable = declare[struct {
	*Table
	Eclipse Instant   `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Time    Instant   `key:"" is:"The instant of the row."`
	X       Number    `is:"The shadow's axis on the fundamental plane, eastward, in Earth radii."`
	Y       Number    `is:"The same northward."`
	D       Angle     `is:"The declination of the axis."`
	L1      Number    `is:"The penumbra's radius on the plane."`
	L2      Number    `is:"The umbra's radius on the plane; negative where the eclipse is total."`
	Mu      Direction `is:"The hour angle of the axis, from Greenwich."`
	Rank    Integer   `is:"0 on the hour, 1 at every 20 minutes, and else 2. A full page drops the highest ranks."`
}]("besselian_table", "The Besselian elements every 10 minutes.")

var CentralLines = declare[struct {
	*Table
	Eclipse        Instant `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Time           Instant `key:"" is:"The instant of the row."`
	Latitude       Angle   `is:"The latitude of the central line."`
	Longitude      Angle   `is:"Its longitude, east positive."`
	NorthLatitude  Angle   `is:"The latitude of the northern limit."`
	NorthLongitude Angle   `is:"Its longitude."`
	SouthLatitude  Angle   `is:"The latitude of the southern limit."`
	SouthLongitude Angle   `is:"Its longitude."`
	Width          Number  `unit:"km" is:"The width of the path, square to the line."`
	Duration       Seconds `is:"The length of the total or annular phase on the line."`
	Altitude       Angle   `is:"The Sun's altitude on the line."`
	Rank           Integer `is:"0 at the ends and at every other step, and else 1. A full page drops the highest ranks."`
}]("central_lines", "The central line of each total or annular eclipse, with its limits. A limit is absent while it is off the Earth.")

var EclipsePlaces = declare[struct {
	*Table
	Eclipse            Instant   `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Place              Integer   `key:"" is:"The place's number, from 1, in the configuration's order."`
	Name               Text      `is:"Its name."`
	Latitude           Angle     `is:"Its latitude, north positive."`
	Longitude          Angle     `is:"Its longitude, east positive."`
	Visibility         Term      `terms:"@visibilities" is:"How its horizon cuts the eclipse."`
	Kind               Term      `terms:"partial annular total" is:"The kind that it sees."`
	Begins             Instant   `is:"The first instant that it sees."`
	CentralBegins      Instant   `is:"The second contact."`
	Greatest           Instant   `is:"The greatest phase that it sees."`
	CentralEnds        Instant   `is:"The third contact."`
	Ends               Instant   `is:"The last instant that it sees."`
	FirstPositionAngle Direction `is:"The point of first contact, anticlockwise from north."`
	FirstVertexAngle   Direction `is:"The same from the top of the disc."`
	LastPositionAngle  Direction `is:"The point of last contact, anticlockwise from north."`
	LastVertexAngle    Direction `is:"The same from the top of the disc."`
	Magnitude          Number    `is:"The magnitude at that greatest phase."`
	Digits             Number    `is:"The same in twelfths."`
	Obscuration        Number    `is:"The share of the Sun's area that is hidden then."`
	Altitude           Angle     `is:"The Sun's altitude then."`
	CentralDuration    Seconds   `is:"The length of the total or annular phase that it sees."`
}]("eclipse_places", "What each of the places sees of a solar eclipse. Its beginning, greatest phase and end are those above its horizon.")
