// Package equinox says where the equator and the equinox are, and how far the Earth has turned:
// IAU 2006 precession, IAU 2000B nutation, and sidereal time. The formulas are those of the IERS
// Conventions (2010), chapter 5.
package equinox

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// MeanObliquity returns the angle between the ecliptic and the mean equator of date.
func MeanObliquity(t unit.TT) unit.Angle {
	return arcSeconds(t, 84381.406, -46.836769, -0.0001831, 0.00200340, -0.000000576, -0.0000000434)
}

// Equator returns the axes of the equator and equinox of date in the ICRS, frame bias included, by the
// angles of Fukushima and Williams. They are the mean ones if n is zero.
func Equator(t unit.TT, n Nutation) space.Axes {
	gamma := arcSeconds(t, -0.052928, 10.556378, 0.4932044, -0.00031238, -0.000002788, 0.0000000260)
	phi := arcSeconds(t, 84381.412819, -46.811016, 0.0511268, 0.00053289, -0.000000440, -0.0000000176)
	psi := arcSeconds(t, -0.041775, 5038.481484, 1.5584175, -0.00018522, -0.000026452, -0.0000000148)
	return space.Tilted(gamma, phi).AboutZ(-psi - n.Longitude).AboutX(-MeanObliquity(t) - n.Obliquity)
}

// MeanSidereal returns Greenwich mean sidereal time, from 0 to 2π, at one instant given on both scales.
func MeanSidereal(ut unit.UT1, tt unit.TT) unit.Angle {
	days := float64(ut)
	turns := days - math.Floor(days) + 0.7790572732640 + 0.00273781191135448*days
	precession := arcSeconds(tt, 0.014506, 4612.156534, 1.3915817, -0.00000044, -0.000029956, -0.0000000368)
	return (unit.Angle(turns-math.Floor(turns))*unit.Turn + precession).Positive()
}

// arcSeconds evaluates a polynomial in Julian centuries whose coefficients are seconds of arc.
func arcSeconds(t unit.TT, coefficients ...float64) unit.Angle {
	centuries, sum := t.Centuries(), 0.0
	for i := len(coefficients) - 1; i >= 0; i-- {
		sum = sum*centuries + coefficients[i]
	}
	return unit.Angle(sum) * unit.ArcSecond
}
