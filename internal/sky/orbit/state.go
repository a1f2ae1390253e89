package orbit

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A state is a place and a velocity about the Sun's centre, in au and days, on the equator of J2000.0.
type state struct{ position, velocity space.Vector }

func (e Elements) state(t unit.TT) state {
	x, y := e.inPlane(float64(t - e.Perihelion))
	r, speed := math.Hypot(x, y), gauss/math.Sqrt(e.Distance*(1+e.Eccentricity))
	return state{e.toEquator(x, y), e.toEquator(-speed*y/r, speed*(e.Eccentricity+x/r))}
}

func (e Elements) toEquator(x, y float64) space.Vector {
	return space.Vector{X: x, Y: y}.AboutZ(-e.Argument).AboutX(-e.Inclination).AboutZ(-e.Node).AboutX(-obliquity)
}

// elements returns the conic that touches a state at t, with the perihelion that is nearest in time.
func (s state) elements(t unit.TT) Elements {
	r, v := s.position.AboutX(obliquity), s.velocity.AboutX(obliquity).Scale(1/gauss)
	pole := r.Cross(v)
	apse := v.Cross(pole).Sub(r.Unit())
	e := Elements{Eccentricity: apse.Length(), Inclination: unit.Turn/4 - pole.Latitude(), Node: unit.Atan2(pole.X, -pole.Y).Positive()}
	e.Distance = pole.Dot(pole) / (1 + e.Eccentricity)
	e.Argument = apse.AboutZ(e.Node).AboutX(e.Inclination).Longitude()

	// The universal anomaly, from the tangent of half the true one.
	half := (r.AboutZ(e.Node).AboutX(e.Inclination).Longitude() - e.Argument).Signed() / 2
	alpha := (1 - e.Eccentricity) / e.Distance
	anomaly, root := 2*half.Tan()*math.Sqrt(e.Distance/(1+e.Eccentricity)), math.Sqrt(math.Abs(alpha))
	if alpha > 0 {
		anomaly = 2 * math.Atan(root*anomaly/2) / root
	} else if alpha < 0 {
		anomaly = 2 * math.Atanh(root*anomaly/2) / root
	}
	_, c3 := stumpff(alpha * anomaly * anomaly)
	e.Perihelion = t - unit.TT(anomaly*(e.Distance+e.Eccentricity*anomaly*anomaly*c3)/gauss)
	return e
}

// Osculating returns e itself, with the perihelion that is nearest to t.
func (e Elements) Osculating(t unit.TT) Elements {
	if e.Eccentricity < 1 {
		period := 2 * math.Pi / MeanMotion(e.Distance/(1-e.Eccentricity)).Radians()
		e.Perihelion += unit.TT(period * math.Round(float64(t-e.Perihelion)/period))
	}
	return e
}

// MeanMotion returns the daily motion on an orbit with a semimajor axis of so many au.
func MeanMotion(axis float64) unit.Angle { return unit.Angle(gauss / math.Pow(math.Abs(axis), 1.5)) }
