// Package sphere solves the triangle of pole, zenith and body, and gives the figure of the Earth.
// Latitudes and declinations are positive to the north, and hour angles to the west. Nothing here allows for refraction.
package sphere

import (
	"math"

	"almanac/internal/unit"
)

// A Crossing says whether a body's daily circle meets a given altitude.
type Crossing int

// The ways a daily circle can lie.
const (
	Crosses Crossing = iota
	StaysAbove
	StaysBelow
)

// Altitude returns the altitude of a body at an hour angle.
func Altitude(latitude, declination, hourAngle unit.Angle) unit.Angle {
	return unit.Asin(latitude.Sin()*declination.Sin() + latitude.Cos()*declination.Cos()*hourAngle.Cos())
}

// HourAngle returns how far either side of the meridian a body has an altitude; for altitude 0 that is its
// semidiurnal arc. It is 12 hours for a body that StaysAbove, and 0 for one that StaysBelow.
func HourAngle(latitude, declination, altitude unit.Angle) (unit.Angle, Crossing) {
	// A circle that just touches the altitude must not fall to either side by rounding.
	const graze = 1e-14
	rise, swing := altitude.Sin()-latitude.Sin()*declination.Sin(), latitude.Cos()*declination.Cos()
	switch {
	case rise < -swing-graze || (swing < graze && rise < graze):
		return unit.Turn / 2, StaysAbove
	case rise > swing+graze:
		return 0, StaysBelow
	}
	return unit.Acos(rise / swing), Crosses
}

// NoonCorrection returns what to add to the mean of the times of two equal altitudes of the Sun, to have its transit.
// half is half the interval between them, as an hour angle; change is that of the declination over the whole interval.
// Source: Florence 1799, on corresponding altitudes.
func NoonCorrection(latitude, declination, half, change unit.Angle) unit.Angle {
	a, b := noonFactors(half)
	return -change * unit.Angle(a*latitude.Tan()-b*declination.Tan())
}

// noonFactors returns the factors of tan(latitude) and tan(declination) in NoonCorrection.
func noonFactors(half unit.Angle) (a, b float64) {
	return 1 / (2 * half.Sin()), 1 / (2 * half.Tan())
}

// PrimeVertical returns the hour angle and the altitude at which a body stands due east or west. Only one
// whose declination lies between the equator and the latitude does so above the horizon; for any other, ok is false.
func PrimeVertical(latitude, declination unit.Angle) (hourAngle, altitude unit.Angle, ok bool) {
	if latitude*declination <= 0 || declination.Abs() > latitude.Abs() {
		return 0, 0, false
	}
	return unit.Acos(declination.Tan() / latitude.Tan()), unit.Asin(declination.Sin() / latitude.Sin()), true
}

// PrimeVerticalLatitude returns the latitude at which a body stands due east and west at that hour angle.
func PrimeVerticalLatitude(declination, hourAngle unit.Angle) unit.Angle {
	return unit.Angle(math.Atan(declination.Tan() / hourAngle.Cos()))
}
