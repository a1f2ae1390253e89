// Package meteor lists the chief meteor showers, and finds when the Earth meets them.
package meteor

import (
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A Shower is a stream of meteors. As a place.Target it is its radiant at the maximum.
type Shower struct {
	Code string // the IAU's, in lower case
	// Before and After are the days for which it is active on either side of the maximum.
	Before, After int
	// SolarLongitude is that of the maximum. It and the radiant are in degrees, for J2000.0.
	SolarLongitude              float64
	RightAscension, Declination float64
	Speed                       int // km/s, on meeting the air
	ZHR                         int // meteors an hour, under a dark sky with the radiant overhead
}

// Showers returns the chief showers of the night in the International Meteor Organization's working list, in
// the order of the calendar. The rates are those of an ordinary year of the 2020s: outbursts are not foretold.
func Showers() []Shower {
	return []Shower{
		{"qua", 6, 9, 283.15, 230, +49, 41, 80},
		{"ace", 8, 12, 319.4, 211, -58, 58, 6},
		{"lyr", 8, 8, 32.32, 271, +34, 49, 18},
		{"eta", 17, 22, 45.5, 338, -1, 66, 50},
		{"sda", 19, 23, 128, 340, -16, 41, 25},
		{"cap", 28, 15, 128, 307, -10, 23, 5},
		{"per", 27, 11, 140.0, 48, +58, 59, 100},
		{"aur", 4, 4, 158.6, 91, +39, 66, 6},
		{"dra", 3, 1, 195.4, 262, +54, 20, 5},
		{"ori", 19, 17, 208, 95, +16, 66, 20},
		{"sta", 46, 15, 223, 52, +15, 27, 7},
		{"nta", 23, 28, 230, 58, +22, 29, 5},
		{"leo", 11, 13, 235.27, 152, +22, 71, 15},
		{"pup", 6, 8, 255, 123, -45, 44, 10},
		{"hyd", 6, 11, 257, 125, +2, 58, 7},
		{"gem", 10, 6, 262.2, 112, +33, 35, 150},
		{"urs", 5, 4, 270.7, 217, +76, 33, 10},
	}
}

// Barycentric returns the radiant, so far away that it has no parallax.
func (s Shower) Barycentric(unit.TT) space.Vector {
	const far = 1e9 * place.AU
	return space.Direction(unit.Degrees(s.RightAscension), unit.Degrees(s.Declination)).Scale(far)
}

// Maxima returns the instants in [from, to) at which the Sun's geometric longitude is the shower's.
// They come a sidereal year apart, so a day later in the calendar every 70 years.
func (s Shower) Maxima(from, to unit.TT) ([]unit.TT, error) {
	const step = 8 // days: any would do that keeps the search within the ephemeris
	ecliptic := space.Tilted(0, equinox.MeanObliquity(0))
	passages, err := search.Passages(func(t unit.TT) unit.Angle {
		return ecliptic.Resolve(place.Earth.Heliocentric(t).Scale(-1)).Longitude() - unit.Degrees(s.SolarLongitude)
	}, 1, from, to, step)
	var maxima []unit.TT
	for _, p := range passages {
		maxima = append(maxima, p.At)
	}
	return maxima, err
}
