// Package facts holds the figures of the reference pages: mean orbits, globes, satellites and constants.
// They are for reading. No place in the sky is computed from them.
package facts

import (
	"math"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// An Element is a polynomial in centuries from J2000.0.
type Element [3]float64

// At returns its value at t.
func (e Element) At(t unit.TT) float64 { return e[0] + t.Centuries()*(e[1]+t.Centuries()*e[2]) }

// Annual returns its change in a Julian year at t.
func (e Element) Annual(t unit.TT) float64 { return (e[1] + 2*t.Centuries()*e[2]) / 100 }

// An Orbit is a planet's mean one. Angles are degrees, on the ecliptic and mean equinox of date.
type Orbit struct {
	Planet                                                 place.Body
	Axis                                                   float64 // au
	Longitude, Eccentricity, Inclination, Node, Perihelion Element
}

// Orbits returns the elements of Simon et al. (1994), as in Meeus's Astronomical Algorithms, table 31.A.
// Its highest terms are left out. From 1583 to 2649 the ellipses pass within 0.04° of the inner planets, and 1.2° of the giants.
func Orbits() []Orbit {
	return []Orbit{
		{place.Mercury, 0.387098310, Element{252.250906, 149474.0722491, 0.00030350}, Element{0.20563175, 0.000020407},
			Element{7.004986, 0.0018215}, Element{48.330893, 1.1861883, 0.00017542}, Element{77.456119, 1.5564776, 0.00029544}},
		{place.Venus, 0.723329820, Element{181.979801, 58519.2130302, 0.00031014}, Element{0.00677192, -0.000047765},
			Element{3.394662, 0.0010037}, Element{76.679920, 0.9011206, 0.00040618}, Element{131.563703, 1.4022288, -0.00107618}},
		earth,
		{place.Mars, 1.523679342, Element{355.433000, 19141.6964471, 0.00031052}, Element{0.09340065, 0.000090484},
			Element{1.849726, -0.0006011}, Element{49.558093, 0.7720959, 0.00001557}, Element{336.060234, 1.8410449, 0.00013477}},
		{place.Jupiter, 5.202603209, Element{34.351519, 3036.3027748, 0.00022330}, Element{0.04849793, 0.000163225},
			Element{1.303267, -0.0054965}, Element{100.464407, 1.0209774, 0.00040315}, Element{14.331207, 1.6126352, 0.00103042}},
		{place.Saturn, 9.554909192, Element{50.077444, 1223.5110686, 0.00051908}, Element{0.05554814, -0.000346641},
			Element{2.488879, -0.0037362}, Element{113.665503, 0.8770880, -0.00012176}, Element{93.057237, 1.9637613, 0.00083753}},
		{place.Uranus, 19.218446062, Element{314.055005, 429.8640561, 0.00030390}, Element{0.04638122, -0.000027293},
			Element{0.773197, 0.0007744}, Element{74.005957, 0.5211278, 0.00133947}, Element{173.005291, 1.4863790, 0.00021406}},
		{place.Neptune, 30.110386869, Element{304.348665, 219.8833092, 0.00030882}, Element{0.00945575, 0.000006033},
			Element{1.769953, -0.0093082}, Element{131.784057, 1.1022039, 0.00025952}, Element{48.120276, 1.4262957, 0.00038434}},
	}
}

var earth = Orbit{
	Planet: place.Earth, Axis: 1.000001018, Longitude: Element{100.466457, 36000.7698278, 0.00030322},
	Eccentricity: Element{0.01670863, -0.000042037}, Perihelion: Element{102.937348, 1.7195366, 0.00045688},
}

// precession is the general one in longitude, in degrees a century.
const precession = 5028.796195 / 3600

// period returns the days that a turn takes at so many degrees a century.
func period(rate float64) float64 { return 360 * unit.DaysPerCentury / math.Abs(rate) }

// Tropical returns the days from equinox to equinox.
func (o Orbit) Tropical() float64 { return period(o.Longitude[1]) }

// Sidereal returns the days from star to star.
func (o Orbit) Sidereal() float64 { return period(o.Longitude[1] - precession) }

// Synodic returns the days from one conjunction with the Sun to the next of its kind. The Earth's is infinite.
func (o Orbit) Synodic() float64 { return period(o.Longitude[1] - earth.Longitude[1]) }

// GreatestEquation returns the most by which the true anomaly leads the mean.
func (o Orbit) GreatestEquation(t unit.TT) unit.Angle {
	// The two move at the same rate where the radius is the geometric mean of the semi-axes.
	e := o.Eccentricity.At(t)
	eccentric := math.Acos((1 - math.Pow(1-e*e, 0.25)) / e)
	anomaly := 2 * math.Atan(math.Sqrt((1+e)/(1-e))*math.Tan(eccentric/2))
	return unit.Angle(anomaly - eccentric + e*math.Sin(eccentric))
}

// orbitOf returns a planet's orbit, and for the Sun or Moon the Earth's.
func orbitOf(body place.Body) Orbit {
	for _, o := range Orbits() {
		if o.Planet == body {
			return o
		}
	}
	return earth
}
