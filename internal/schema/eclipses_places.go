package schema

var EclipseBounds = declareOnRequest[struct {
	*Table
	Eclipse   Instant `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Event     Term    `key:"" terms:"inner_begins inner_ends north_parallel south_parallel" is:"The first or last instant at which the whole penumbra is on the Earth, or an extreme parallel."`
	Time      Instant `is:"The instant of an interior contact."`
	Latitude  Angle   `is:"The latitude of the contact, or that beyond which the eclipse is not seen; 90° if a pole sees it."`
	Longitude Angle   `is:"The longitude of the contact, east positive."`
}]("eclipse_bounds", "The interior contacts of each solar eclipse's penumbra, if it has them, and its extreme parallels.")

var PlacePhases = declareOnRequest[struct {
	*Table
	Eclipse  Instant `key:"" is:"The eclipse or transit, by the instant of its greatest phase."`
	Place    Integer `key:"" is:"The place's number."`
	Time     Instant `key:"" is:"The instant of the phase."`
	Event    Term    `key:"" terms:"@contacts greatest rise set" is:"The phase."`
	Name     Text    `is:"The place's name."`
	Seen     Flag    `is:"Whether the Sun or Moon is up."`
	Altitude Angle   `is:"The altitude of its centre, without refraction."`
}]("place_phases", "The phases of each lunar eclipse and transit at each place, with the rising or setting that falls between them.")

var OccultationElements = declareOnRequest[struct {
	*Table
	Occultation   Instant `key:"" is:"The instant of the conjunction in right ascension, which names the occultation."`
	Body          Term    `key:"" is:"The star or planet."`
	Number        Integer `is:"The occultation's number in the year, from 1."`
	Magnitude     Number  `is:"The body's visual magnitude."`
	Declination   Angle   `is:"Its declination."`
	HourAngle     Angle   `is:"Its hour angle at Greenwich then, west positive."`
	Y             Number  `is:"How far north of the Earth's centre the shadow's axis then passes, in Earth radii."`
	XRate         Number  `is:"The axis's eastward motion, in Earth radii an hour."`
	YRate         Number  `is:"Its northward motion."`
	NorthLatitude Angle   `is:"The latitude north of which there is no occultation with the body up."`
	SouthLatitude Angle   `is:"The same to the south."`
}]("occultation_elements", "The Besselian elements of each occultation that the site or a place sees.")

var LocalOccultations = declareOnRequest[struct {
	*Table
	Occultation   Instant   `key:"" is:"The occultation, by the instant of its conjunction."`
	Number        Integer   `key:"" is:"Its number in the year."`
	Place         Integer   `key:"" is:"The place's number; 0 is the site."`
	Event         Term      `key:"" terms:"immersion emersion" is:"Whether the body goes behind the Moon or comes out."`
	Time          Instant   `is:"The instant of the event; for a planet, that of its centre."`
	Name          Term      `is:"The place's name."`
	Body          Term      `is:"The star or planet."`
	Magnitude     Number    `is:"Its visual magnitude."`
	PositionAngle Direction `is:"The point on the Moon's limb, anticlockwise from north."`
	VertexAngle   Direction `is:"The same from the top of the disc."`
	Limb          Term      `terms:"bright dark" is:"The limb at that point."`
	Altitude      Angle     `is:"The body's altitude, without refraction."`
	SunAltitude   Angle     `is:"The Sun's."`
}]("local_occultations", "What the site and each place see of each occultation.")
