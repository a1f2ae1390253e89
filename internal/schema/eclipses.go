package schema

var Eclipses = declare[struct {
	*Table
	Eclipse             Instant `key:"" is:"The instant of the greatest phase, which names the eclipse in every table."`
	Phenomenon          Term    `terms:"solar_eclipse lunar_eclipse transit" is:"What it is."`
	Body                Term    `terms:"sun moon mercury venus" is:"The body that is eclipsed, or the planet in transit."`
	Kind                Term    `terms:"@eclipse_kinds transit" is:"Its kind for the whole Earth."`
	Saros               Integer `is:"The number of its Saros series."`
	Magnitude           Number  `is:"The greatest magnitude; of a penumbral eclipse, that in the penumbra."`
	Begins              Instant `is:"When it begins for the Earth."`
	Ends                Instant `is:"When it ends for the Earth."`
	Visibility          Term    `terms:"@visibilities" is:"How the site's horizon cuts it."`
	SiteKind            Term    `terms:"penumbral partial annular total transit" is:"Its kind as the site sees it."`
	SiteBegins          Instant `is:"The first instant that the site sees."`
	SiteGreatest        Instant `is:"The greatest phase that the site sees."`
	SiteEnds            Instant `is:"The last instant that the site sees."`
	SiteMagnitude       Number  `is:"The magnitude at the site's greatest phase."`
	SiteDigits          Number  `is:"The same in twelfths."`
	SiteObscuration     Number  `is:"The share of the Sun's area that is hidden then."`
	SiteSide            Term    `terms:"north south" is:"The side of the disc on which the Moon, shadow or planet then stands."`
	SiteAltitude        Angle   `is:"The altitude of the Sun or Moon then."`
	SiteDuration        Seconds `is:"The time from the first instant seen to the last."`
	SiteCentralDuration Seconds `is:"The time seen between the inner contacts."`
	SeenNearby          Flag    `is:"Whether the site sees it, or, of a solar eclipse, any of the places."`
}]("eclipses", "The year's eclipses and transits, with what the site sees of each.")

var Contacts = declare[struct {
	*Table
	UT    Instant `key:"" is:"The instant of the contact."`
	Kind  Term    `key:"" terms:"solar_eclipse lunar_eclipse transit occultation" is:"The phenomenon."`
	Body  Term    `key:"" is:"The body that is eclipsed or occulted, or the planet in transit."`
	Event Term    `key:"" terms:"@contacts immersion emersion" is:"The contact."`
}]("contacts", "The contacts of lunar eclipses, and those of solar eclipses, transits and occultations that the site sees.")

var EclipseLandmarks = declare[struct {
	*Table
	Eclipse   Instant `key:"" is:"The eclipse, by the instant of its greatest phase."`
	Event     Term    `key:"" terms:"begins central_begins greatest noon midnight central_ends ends first_ingress last_ingress first_egress last_egress zenith" is:"The stage. At the zenith, the body is overhead at the greatest phase."`
	Time      Instant `is:"Its instant."`
	Latitude  Angle   `is:"The latitude of its place."`
	Longitude Angle   `is:"The longitude of its place, east positive."`
}]("eclipse_landmarks", "The general circumstances: where and when each stage of an eclipse or transit falls on the Earth.")

var EclipsePhases = declare[struct {
	*Table
	Eclipse              Instant   `key:"" is:"The eclipse, by the instant of its greatest phase."`
	View                 Term      `key:"" terms:"site geocentre" is:"From where it is seen. The Earth's centre is given for transits, and has no horizon."`
	Time                 Instant   `key:"" is:"The instant of the phase."`
	Event                Term      `key:"" terms:"@contacts greatest rise set" is:"The phase."`
	Seen                 Flag      `is:"Whether the Sun or Moon is up."`
	Altitude             Angle     `is:"The altitude of its centre, without refraction."`
	PositionAngle        Direction `is:"The point of contact, anticlockwise from north."`
	VertexAngle          Direction `is:"The same from the top of the disc."`
	Magnitude            Number    `is:"The magnitude then."`
	Separation           Angle     `is:"The angle between the centres."`
	CentrePositionAngle  Direction `is:"The way to the centre of the Moon, shadow or planet, anticlockwise from north."`
	CentreVertexAngle    Direction `is:"The same from the top of the disc."`
	Semidiameter         Angle     `is:"That of the body that is covered."`
	OcculterSemidiameter Angle     `is:"That of the Moon, shadow or planet that covers it."`
}]("eclipse_phases", "The contacts and the greatest phase, with the rising or setting that falls between them.")

var LunarEclipses = declare[struct {
	*Table
	UT                   Instant `key:"" is:"The instant of the greatest phase."`
	Kind                 Term    `terms:"penumbral partial total" is:"Its kind."`
	UmbralMagnitude      Number  `is:"The share of the Moon's diameter that is in the umbra; negative if it stays outside."`
	PenumbralMagnitude   Number  `is:"The same for the penumbra."`
	Digits               Number  `is:"The umbral magnitude in twelfths."`
	Gamma                Number  `is:"The least distance of the Moon's centre from the shadow's axis, in Earth radii, north positive."`
	Saros                Integer `is:"The number of its Saros series."`
	PenumbralDuration    Minutes `is:"The time from p1 to p4."`
	PartialDuration      Minutes `is:"The time from u1 to u4."`
	TotalDuration        Minutes `is:"The time from u2 to u3."`
	PenumbraSemidiameter Angle   `is:"The semidiameter of the penumbra."`
	UmbraSemidiameter    Angle   `is:"The semidiameter of the umbra."`
	Semidiameter         Angle   `is:"The Moon's semidiameter."`
	Eclipse              Instant `is:"The same as ut, under the name that the other tables of eclipses give it."`
}]("lunar_eclipses", "The year's eclipses of the Moon.")

var Transits = declare[struct {
	*Table
	UT              Instant   `key:"" is:"The instant of the least separation."`
	Body            Term      `terms:"mercury venus" is:"The planet."`
	Separation      Angle     `is:"The least angle between its centre and the Sun's."`
	PositionAngle   Direction `is:"The way to the planet then, anticlockwise from north."`
	Duration        Minutes   `is:"The time from the first contact to the last."`
	SunSemidiameter Angle     `is:"The Sun's semidiameter."`
	Semidiameter    Angle     `is:"The planet's semidiameter."`
	Eclipse         Instant   `is:"The same as ut, under the name that the other tables of eclipses give it."`
}]("transits", "The year's transits of Mercury and Venus, from the Earth's centre.")

// UsualOccultationMagnitude is that of the faintest star in Occultations, unless the Spec gives another.
const UsualOccultationMagnitude = 4.5

var Occultations = declare[struct {
	*Table
	UT            Instant   `key:"" is:"The instant of the event; for a planet, that of its centre."`
	Body          Term      `key:"" is:"The star or planet."`
	Event         Term      `key:"" terms:"immersion emersion" is:"Whether it goes behind the Moon or comes out."`
	Magnitude     Number    `is:"Its visual magnitude."`
	PositionAngle Direction `is:"The point on the Moon's limb, anticlockwise from north."`
	VertexAngle   Direction `is:"The same from the top of the disc."`
	Limb          Term      `terms:"bright dark" is:"The limb at that point."`
	Altitude      Angle     `is:"The body's altitude, without refraction."`
	Observable    Flag      `is:"Whether the Sun is at least 2° down for each magnitude past the first. The book lists only these."`
}]("occultations", "The occultations of stars and planets that the site sees, with the body up and the Sun down.")
