// Package orbit follows a comet or an asteroid about the Sun, on a conic or among the planets, and gives its magnitude.
//
// One equation, in the universal anomaly, serves the ellipse, the parabola and the hyperbola, so nothing is lost near
// an eccentricity of 1.
package orbit

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const (
	gauss     = 0.01720209895              // √GM of the Sun, in au and days
	obliquity = 84381.448 * unit.ArcSecond // of the ecliptic of J2000.0 on which elements are published
)

// Elements describe an orbit, on the ecliptic and equinox of J2000.0.
type Elements struct {
	Perihelion                  unit.TT
	Distance                    float64 // at perihelion, in au
	Eccentricity                float64
	Inclination, Node, Argument unit.Angle
}

// Position returns the body's place from the Sun's centre, in au, on the equator and equinox of J2000.0.
func (e Elements) Position(t unit.TT) space.Vector {
	return e.toEquator(e.inPlane(float64(t - e.Perihelion)))
}

// inPlane returns the place so many days after perihelion, with x towards the perihelion.
func (e Elements) inPlane(days float64) (x, y float64) {
	q, ecc := e.Distance, e.Eccentricity
	alpha := (1 - ecc) / q // 1/a
	root, time := math.Sqrt(math.Abs(alpha)), gauss*days
	if alpha > 0 {
		time = math.Remainder(time, 2*math.Pi/(alpha*root))
	}
	span := math.Abs(time)

	// The time is a convex function of the anomaly, so Newton's method cannot overshoot from any of these upper bounds.
	anomaly := span / q
	if ecc > 0 {
		anomaly = min(anomaly, math.Cbrt(math.Pi*math.Pi*span/ecc))
	}
	if alpha > 0 {
		anomaly = min(anomaly, math.Pi/root)
	} else if alpha < 0 {
		anomaly = min(anomaly, math.Asinh(span*root/q)/root)
	}
	for {
		square := anomaly * anomaly
		c2, c3 := stumpff(alpha * square)
		step := (anomaly*(q+ecc*square*c3) - span) / (q + ecc*square*c2)
		if !(step > 1e-14*anomaly) {
			return q - square*c2, math.Copysign(anomaly, time) * (1 - alpha*square*c3) * math.Sqrt(q*(1+ecc))
		}
		anomaly -= step
	}
}

// stumpff returns (1 − cos √z)/z and (√z − sin √z)/√z³, continued through z = 0.
func stumpff(z float64) (c2, c3 float64) {
	root := math.Sqrt(math.Abs(z))
	switch {
	case z > 1:
		return (1 - math.Cos(root)) / z, (root - math.Sin(root)) / (z * root)
	case z < -1:
		return (1 - math.Cosh(root)) / z, (root - math.Sinh(root)) / (z * root)
	}
	c2, c3 = 1, 1
	for n := 20.0; n > 2; n -= 2 {
		c2, c3 = 1-z*c2/(n*(n-1)), 1-z*c3/(n*(n+1))
	}
	return c2 / 2, c3 / 6
}

// Parabola returns the days from perihelion and the distance from the Sun, in au, at a true anomaly on the parabola
// whose perihelion is at 1 au (Barker's equation). For another, multiply the days by q√q and the distance by q.
func Parabola(anomaly unit.Angle) (days, distance float64) {
	w := (anomaly / 2).Tan()
	return math.Sqrt2 / gauss * (w + w*w*w/3), 1 + w*w
}
