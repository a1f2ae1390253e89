package schema

var Orbits = declareOnRequest[struct {
	*Table
	Body            Term      `key:"" terms:"earth @planets" is:"The planet."`
	Axis            Number    `unit:"au" is:"Its mean distance from the Sun."`
	Eccentricity    Number    `is:"The eccentricity."`
	Equation        Angle     `is:"The greatest equation of the centre."`
	Inclination     Angle     `is:"The inclination to the ecliptic."`
	Sidereal        Number    `unit:"d" is:"The sidereal period."`
	Tropical        Number    `unit:"d" is:"The tropical period."`
	Synodic         Number    `unit:"d" is:"The synodic period."`
	Longitude       Direction `is:"The mean longitude."`
	LongitudeAnnual Angle     `is:"Its change in a Julian year."`
	Aphelion        Direction `is:"The longitude of the aphelion."`
	AphelionAnnual  Angle     `is:"Its change in a Julian year."`
	Node            Direction `is:"The longitude of the ascending node."`
	NodeAnnual      Angle     `is:"Its change in a Julian year."`
}]("orbits", "The planets' mean orbits at 0h of 1 January, on the ecliptic and mean equinox of date.")

var Globes = declareOnRequest[struct {
	*Table
	Body             Term   `key:"" terms:"sun moon earth @planets" is:"The body."`
	Diameter         Number `unit:"km" is:"The equatorial diameter."`
	ApparentDiameter Angle  `is:"The same at a mean opposition or inferior conjunction; the Sun's and Moon's, at their mean distance."`
	Mass             Number `is:"The mass, that of the Earth being 1."`
	Volume           Number `is:"The volume, that of the Earth being 1."`
	Density          Number `unit:"g/cm3" is:"The mean density."`
	Rotation         Number `unit:"d" is:"The sidereal period of rotation; negative if it is retrograde."`
	Tilt             Angle  `is:"The inclination of the equator to the orbit; the Sun's, to the ecliptic."`
}]("globes", "The sizes, masses and rotations of the Sun, Moon and planets.")

var Satellites = declareOnRequest[struct {
	*Table
	Satellite   Term    `key:"" is:"The satellite, such as io."`
	Planet      Term    `terms:"@planets" is:"Its planet."`
	Radii       Number  `is:"The radius of its orbit, in the planet's equatorial radii."`
	Sidereal    Number  `unit:"d" is:"The sidereal period."`
	Synodic     Number  `unit:"d" is:"The synodic period."`
	Inclination Angle   `is:"The inclination of the orbit to the planet's equator."`
	Diameter    Integer `is:"The mean diameter, in kilometres."`
	Magnitude   Number  `is:"The visual magnitude at a mean opposition."`
	Discovered  Integer `is:"The year of its discovery."`
	HalfEclipse Minutes `is:"For Jupiter's, half the time that the centre takes to cross the middle of the shadow."`
}]("satellites", "The planets' chief satellites.")

var Constants = declareOnRequest[struct {
	*Table
	Constant Term   `key:"" is:"Its name, which ends with its unit."`
	Group    Term   `terms:"time moon earth space" is:"Its subject."`
	Value    Number `decimals:"9" is:"Its value for J2000.0."`
}]("constants", "The constants of astronomy.")

// A Fixed is the columns that place something among the stars, and in the site's sky.
type Fixed struct {
	Constellation  Term      `terms:"@constellations" is:"The IAU's abbreviation."`
	RightAscension Direction `is:"The mean right ascension at mid-year."`
	Declination    Angle     `is:"The mean declination then."`
	Altitude       Angle     `is:"The altitude at its upper transit at the site, without refraction; absent if it never rises."`
	Midnight       Date      `is:"The day on which it is opposite the Sun in right ascension, and so transits near midnight."`
}

var Constellations = declareOnRequest[struct {
	*Table
	Name     Text `key:"" is:"Its Latin name."`
	Genitive Text `is:"The genitive, which follows a star's letter."`
	Letters  Text `is:"Its abbreviation, to be printed as it is."`
	Fixed
	Area Number `unit:"deg2" is:"Its area."`
	Seen Term   `terms:"always whole part never" is:"Whether it never sets at the site, or how much of it ever rises."`
}]("constellations", "The 88 constellations. The place is one amid their stars; that of Serpens is its head's.")

var BrightStars = declareOnRequest[struct {
	*Table
	Star      Term   `key:"" is:"The star."`
	Magnitude Number `is:"Its visual magnitude."`
	Fixed
}]("bright_stars", "The 40 brightest stars of the whole sky, in order of right ascension.")

var MessierObjects = declareOnRequest[struct {
	*Table
	Number      Integer `key:"" is:"Its number in Messier's catalogue."`
	Designation Text    `is:"Its number in the NGC or IC."`
	Kind        Term    `terms:"open_cluster globular_cluster nebula planetary_nebula supernova_remnant galaxy star_cloud double_star asterism" is:"What it is."`
	Magnitude   Number  `is:"The visual magnitude of the whole."`
	Size        Angle   `is:"Its greatest diameter."`
	Fixed
}]("messier_objects", "Those of Messier's objects that rise at the site.")
