package eclipse

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The events at which the whole penumbra comes onto the Earth, and begins to leave it: NASA's P2 and P3.
const (
	InnerBegins = "inner_begins"
	InnerEnds   = "inner_ends"
)

// InteriorContacts returns both, or none if some of the penumbra always misses the Earth.
func (e *Elements) InteriorContacts() ([]Landmark, error) {
	return e.firstAndLast(InnerBegins, InnerEnds, func(p plane) (space.Vector, float64) {
		zenith, distance := p.limb(nearSide, -e.TanF1)
		return zenith, distance + p.offsetAt(zenith).l1
	})
}

// Parallels returns the latitudes between which the penumbra falls on places that have the source's centre
// above the horizon, without refraction. The penumbra must reach the Earth.
func (e *Elements) Parallels() (northern, southern unit.Angle) {
	const (
		pole     = unit.Turn / 4
		halvings = 24
	)
	p := e.plane(e.nearest())
	zenith, central := p.central()
	if !central {
		zenith, _ = p.limb(nearSide, 0)
	}
	extreme := func(outside unit.Angle) unit.Angle {
		if e.reaches(outside) {
			return outside
		}
		inside := p.place(zenith).Latitude
		for range halvings {
			if middle := (inside + outside) / 2; e.reaches(middle) {
				inside = middle
			} else {
				outside = middle
			}
		}
		return inside
	}
	return extreme(pole), extreme(-pole)
}

// reaches reports whether the penumbra's track meets the part of a parallel that faces the source. Across the track,
// that part extends farthest at its ends on the horizon, or where it runs along the track.
func (e *Elements) reaches(latitude unit.Angle) bool {
	var notAllNorth, notAllSouth bool
	for candidate := range 4 {
		var p plane
		var zenith space.Vector
		var up bool
		for t, round := 0.0, 0; round < refinements; round++ {
			p = e.plane(t)
			zenith, up = p.onParallel(latitude, candidate)
			t = p.passage(zenith).middle
		}
		o := p.offsetAt(zenith)
		o.du, o.dv = p.X.rate(p.t), p.Y.rate(p.t)
		notAllNorth = notAllNorth || up && o.across() >= -o.l1
		notAllSouth = notAllSouth || up && o.across() <= o.l1
	}
	return notAllNorth && notAllSouth
}

// onParallel returns the zenith of one of four points of a parallel: where the source rises and sets, and the two
// at which the parallel runs along the track. It reports whether the source is up there.
func (p plane) onParallel(latitude unit.Angle, point int) (zenith space.Vector, up bool) {
	sinLatitude, cosLatitude := latitude.SinCos()
	cosSetting := -sinLatitude * p.pole.Z / (cosLatitude * p.pole.Y)
	setting := math.Acos(max(-1, min(1, cosSetting)))
	along := math.Atan2(p.Y.rate(p.t), p.X.rate(p.t)*p.pole.Z)
	hourAngle := [...]float64{-setting, setting, along, along - math.Copysign(math.Pi, along)}[point]
	sin, cos := math.Sincos(hourAngle)
	meridian := space.Vector{X: sin, Y: -cos * p.pole.Z, Z: cos * p.pole.Y}
	return meridian.Scale(cosLatitude).Add(p.pole.Scale(sinLatitude)), cosSetting <= 1 && math.Abs(hourAngle) <= setting
}
