// Package constellation says in which of the IAU's constellations a place lies, by Delporte's boundaries (1930).
// The constellations themselves, the charts' stars and Messier's objects are in the atlas.
package constellation

import (
	"sync"

	"almanac/internal/atlas"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// epoch is B1875.0.
const epoch unit.TT = 2405889.258550475 - 2451545

// Axes returns the mean equator and equinox of 1875, whose meridians and parallels the boundaries follow.
func Axes() space.Axes { return axes() }

var axes = sync.OnceValue(func() space.Axes { return equinox.Equator(epoch, equinox.Nutation{}) })

// At returns the abbreviation, such as "UMa", of the constellation in a direction of the ICRS.
func At(direction space.Vector) string {
	v := Axes().Resolve(direction)
	at := atlas.Place{RightAscension: v.Longitude(), Declination: v.Latitude()}
	for _, c := range atlas.Constellations() {
		for _, part := range c.Parts {
			if part.Holds(at) {
				return c.Abbreviation
			}
		}
	}
	return ""
}

// Of returns the abbreviation of the constellation in which a target stands, seen from the Earth's centre. Its place
// is astrometric, since aberration moves the boundaries with the stars.
func Of(target place.Target, t unit.TT) string { return At(Astrometric(target, t)) }

// Astrometric returns a target's geocentric place among the stars of the atlas: in the ICRS, with light time alone.
func Astrometric(target place.Target, t unit.TT) space.Vector {
	earth := place.Earth.Barycentric(t)
	lightTime := unit.TT(target.Barycentric(t).Sub(earth).Length() / place.LightPerDay)
	if _, isStar := target.(*place.Star); isStar {
		lightTime = 0 // a star's motion is already that which is seen
	}
	return target.Barycentric(t - lightTime).Sub(earth)
}

// Direction returns the unit vector to a place of the atlas.
func Direction(p atlas.Place) space.Vector { return space.Direction(p.RightAscension, p.Declination) }
