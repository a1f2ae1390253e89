package orbit

import (
	"math"

	"almanac/edition"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// NearEarth is the perihelion distance, in au, within which a body can come close to the Earth.
const NearEarth = 1.3

// A Body is a comet or an asteroid, as its catalogue gives it.
type Body struct {
	Elements
	Comet bool
	// Epoch is that of the elements, if they are Dated, and else their perihelion.
	Epoch unit.TT
	Dated bool
	// Absolute is the magnitude H, or NaN. Slope is an asteroid's G or a comet's n.
	Absolute, Slope float64
}

// BodyOf converts a body that has an orbit.
func BodyOf(given edition.SmallBody, comet bool) Body {
	tt := func(t edition.Instant) unit.TT { return unit.TT(unit.UT1FromUnixMilli(int64(t))) }
	o := given.Orbit
	b := Body{Comet: comet, Epoch: tt(o.Perihelion), Absolute: math.NaN(), Slope: 0.15, Elements: Elements{
		Perihelion: tt(o.Perihelion), Distance: o.PerihelionDistance, Eccentricity: o.Eccentricity,
		Inclination: unit.Degrees(o.Inclination), Node: unit.Degrees(o.Node), Argument: unit.Degrees(o.Argument)}}
	if o.Epoch != nil {
		b.Epoch, b.Dated = tt(*o.Epoch), true
	}
	if given.Magnitude != nil {
		b.Absolute = *given.Magnitude
	}
	if given.Slope != nil {
		b.Slope = *given.Slope
	} else if comet {
		b.Slope = 4
	}
	return b
}

// CometOf returns the comet of the key "comet", which has no epoch and no magnitude.
func CometOf(c *edition.Comet) edition.SmallBody {
	return edition.SmallBody{Name: c.Name, Orbit: &edition.Orbit{Perihelion: c.Perihelion, PerihelionDistance: c.PerihelionDistance,
		Eccentricity: c.Eccentricity, Inclination: c.Inclination, Node: c.Node, Argument: c.Argument}}
}

// Magnitude returns the visual magnitude, from the body's places as seen from the Sun and from the Earth, in au.
// A comet's is the total one. An asteroid's is by the IAU's system of H and G (Bowell and others, 1989).
func (b Body) Magnitude(fromSun, fromEarth space.Vector) float64 {
	return b.magnitude(fromSun.Length(), fromEarth.Length(), fromSun.Separation(fromEarth))
}

func (b Body) magnitude(sun, earth float64, phase unit.Angle) float64 {
	if b.Comet {
		return b.Absolute + 5*math.Log10(earth) + 2.5*b.Slope*math.Log10(sun)
	}
	half := (phase / 2).Tan()
	lit := (1-b.Slope)*math.Exp(-3.33*math.Pow(half, 0.63)) + b.Slope*math.Exp(-1.87*math.Pow(half, 1.22))
	// The law holds to a phase of 120°; far beyond, it would give no light at all.
	return b.Absolute + 5*math.Log10(sun*earth) - 2.5*math.Log10(max(lit, 1e-4))
}

// MiddleOf returns the middle of a calendar year, within a day or two.
func MiddleOf(year int) unit.TT { return unit.TT((float64(year) - 1999.5) * 365.2425) }

// Age returns the years between the epoch and the nearer end of a calendar year.
func (b Body) Age(year int) float64 {
	return max(math.Abs(float64(MiddleOf(year)-b.Epoch))/unit.DaysPerYear-0.5, 0)
}

// Trusted reports whether the elements are near enough to a year. A comet's jets, and the planets where they are left
// out, tell within one return; an asteroid that comes near the Earth has its errors magnified there.
func (b Body) Trusted(year int) bool {
	switch age := b.Age(year); {
	case b.Comet || !b.Dated:
		return age <= 2
	case b.Distance < NearEarth:
		return age <= 20
	default:
		return age <= 100
	}
}

// MayReach reports whether the body could be as bright as a magnitude in a year. It spares most of a catalogue the
// integration, and errs towards yes: the Earth is put where it is nearest, and the body early or late on its conic.
func (b Body) MayReach(magnitude float64, year int) bool {
	const (
		margin = 0.3 // magnitudes
		drift  = 4   // days for each year of age
		step   = 10  // days
	)
	half := unit.DaysPerYear/2 + step + drift*b.Age(year)
	middle := MiddleOf(year)
	// Between two instants the body is nearest to the Sun at a perihelion, or else at one of them.
	fromPerihelion := math.Abs(float64(b.Osculating(middle).Perihelion - middle))
	sun := math.Hypot(b.inPlane(max(fromPerihelion-half, 0)))
	const aphelion, closest = 1.02, 1e-4 // of the Earth, and to it, in au
	return b.magnitude(sun, max(sun-aphelion, closest), 0) <= magnitude+margin
}
