package facts

import (
	"math"

	"almanac/internal/sky/place"
)

// gravitation is Newton's constant in km³/(kg s²) (CODATA 2018).
const gravitation = 6.67430e-20

// A Globe is the Sun, the Moon or a planet.
type Globe struct {
	Body       place.Body
	GM         float64 // km³/s², without its satellites
	Radius     float64 // of the equator, in km
	MeanRadius float64
	Rotation   float64 // sidereal, in days; negative if retrograde
	Tilt       float64 // of its equator to its orbit, in degrees; the Sun's, to the ecliptic
}

// Globes returns JPL's masses, the tilts of NASA's planetary fact sheets, and the IAU's figures and rotations of 2015
// (Archinal et al. 2018). Neptune's is that of its clouds, not Voyager's 16.11 hours. The Sun and Moon have the almanac's own radii.
func Globes() []Globe {
	return []Globe{
		{place.Sun, 132712440042, place.SunRadius, place.SunRadius, 25.38, 7.25},
		{place.Mercury, 22031.8, 2440.5, 2439.4, 58.6461, 0.03},
		{place.Venus, 324858.6, 6051.8, 6051.8, -243.0185, 177.36},
		EarthGlobe,
		{place.Moon, 4902.80, place.MoonRadius, 1737.4, 27.32166, 6.68},
		{place.Mars, 42828.37, 3396.2, 3389.5, 1.025957, 25.19},
		{place.Jupiter, 126686532, 71492, 69911, 0.413538, 3.13},
		{place.Saturn, 37931207, 60268, 58232, 0.444009, 26.73},
		{place.Uranus, 5793951, 25559, 25362, -0.718333, 97.77},
		{place.Neptune, 6835100, 24764, 24622, 0.665262, 28.32},
	}
}

// EarthGlobe is the measure of the others.
var EarthGlobe = Globe{place.Earth, 398600.44, place.EarthRadius, 6371.0, 0.997270, 23.44}

// Volume is in km³.
func (g Globe) Volume() float64 { return 4 * math.Pi / 3 * g.MeanRadius * g.MeanRadius * g.MeanRadius }

// Density is in g/cm³.
func (g Globe) Density() float64 { return g.GM / gravitation / g.Volume() / 1e12 }

// moonDistance is the semi-major axis of the Moon's orbit, in km.
const moonDistance = 384400

// NearDistance returns the distance in km at a mean opposition or inferior conjunction; the Sun's and Moon's mean distance.
func (g Globe) NearDistance() float64 {
	switch g.Body {
	case place.Sun:
		return place.AU
	case place.Moon:
		return moonDistance
	}
	return math.Abs(orbitOf(g.Body).Axis-1) * place.AU
}

// A Satellite is one of a planet's larger moons.
type Satellite struct {
	Name        string // its term in the edition
	Planet      place.Body
	Axis        float64 // km
	Period      float64 // sidereal, in days
	Inclination float64 // to the planet's equator, in degrees; over 90° if retrograde
	Diameter    int     // km
	Magnitude   float64 // at a mean opposition
	Discovered  int
}

// Satellites returns those that an amateur's telescope can show. The periods are those of NASA's satellite fact sheets, the
// orbits theirs or JPL's mean elements, and the diameters and magnitudes from JPL's Planetary Satellite Physical Parameters.
func Satellites() []Satellite {
	return []Satellite{
		{"phobos", place.Mars, 9378, 0.318910, 1.1, 22, 11.4, 1877},
		{"deimos", place.Mars, 23459, 1.262441, 1.8, 12, 12.4, 1877},
		{"io", place.Jupiter, 421800, 1.769138, 0.0, 3643, 5.0, 1610},
		{"europa", place.Jupiter, 671100, 3.551181, 0.47, 3122, 5.3, 1610},
		{"ganymede", place.Jupiter, 1070400, 7.154553, 0.2, 5262, 4.6, 1610},
		{"callisto", place.Jupiter, 1882700, 16.689017, 0.2, 4821, 5.7, 1610},
		{"mimas", place.Saturn, 185540, 0.942422, 1.6, 396, 12.8, 1789},
		{"enceladus", place.Saturn, 238040, 1.370218, 0.0, 504, 11.8, 1789},
		{"tethys", place.Saturn, 294670, 1.887802, 1.1, 1062, 10.2, 1684},
		{"dione", place.Saturn, 377420, 2.736915, 0.0, 1123, 10.4, 1684},
		{"rhea", place.Saturn, 527070, 4.517500, 0.3, 1527, 9.6, 1672},
		{"titan", place.Saturn, 1221870, 15.945421, 0.3, 5150, 8.4, 1655},
		{"hyperion", place.Saturn, 1481500, 21.276609, 0.4, 270, 14.4, 1848},
		{"iapetus", place.Saturn, 3560850, 79.330183, 14.7, 1469, 11.0, 1671},
		{"ariel", place.Uranus, 190900, 2.520379, 0.0, 1158, 13.7, 1851},
		{"umbriel", place.Uranus, 266000, 4.144176, 0.1, 1169, 14.5, 1851},
		{"titania", place.Uranus, 436300, 8.705867, 0.1, 1578, 13.5, 1787},
		{"oberon", place.Uranus, 583500, 13.463234, 0.1, 1523, 13.7, 1787},
		{"triton", place.Neptune, 354760, 5.876854, 157, 2705, 13.5, 1846},
	}
}

// Synodic returns the days from one of its eclipses, or conjunctions with the Sun, to the next.
func (s Satellite) Synodic() float64 {
	return 1 / (1/s.Period - math.Copysign(1, 90-s.Inclination)/orbitOf(s.Planet).Sidereal())
}

// HalfEclipse returns half the days for which its centre is in the shadow, when it passes through the middle.
func (s Satellite) HalfEclipse() float64 {
	return s.Synodic() * math.Asin(s.Planet.Radius()/s.Axis) / (2 * math.Pi)
}
