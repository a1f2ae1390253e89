package place

import (
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// schwarzschild is the Sun's 2GM/c², in kilometres.
const schwarzschild = 2.95325008

// A viewpoint is what all the places of one instant share. Its vectors are barycentric.
type viewpoint struct {
	t          unit.TT
	earth, sun space.Vector
	velocity   space.Vector // the Earth's, as a fraction of light's
	ofDate     space.Axes
}

func (s *Sky) viewpoint(t unit.TT) viewpoint {
	return viewpoint{t, s.earth.At(t), s.sun.At(t), s.earth.Rate(t).Scale(1 / LightPerDay), s.OfDate(t)}
}

// observe is the one routine for apparent places (Explanatory Supplement to the Astronomical Almanac,
// 2013, section 7.2). It leaves out the deflection of light by the planets.
func (v *viewpoint) observe(target Target) space.Vector {
	t, earth, sun := v.t, v.earth, v.sun
	source := target.Barycentric(t)
	distance := source.Sub(earth).Length()
	// A catalogue already gives a star where its light left it.
	if _, isStar := target.(*Star); !isStar {
		// Each round divides the error by the speed of light over the target's, some ten thousand.
		for range 2 {
			source = target.Barycentric(t - unit.TT(source.Sub(earth).Length()/LightPerDay))
		}
	}
	direction := source.Sub(earth).Unit()
	if body, isBody := target.(Body); !isBody || body != Sun {
		direction = deflect(direction, source.Sub(sun), earth.Sub(sun))
	}
	return v.ofDate.Resolve(aberrate(direction, v.velocity)).Scale(distance)
}

// deflect bends a direction by the Sun's gravity; source and observer are heliocentric.
func deflect(direction, source, observer space.Vector) space.Vector {
	// Behind the Sun's disc, where the formula has a pole, the bending fades to nothing at the centre.
	const limb = SunRadius * SunRadius / (2 * AU * AU)
	q, e := source.Unit(), observer.Unit()
	strength := schwarzschild / observer.Length() / max(1+q.Dot(e), limb)
	return direction.Add(direction.Cross(e.Cross(q)).Scale(strength))
}

// aberrate returns a direction as seen by an observer whose velocity is that fraction of light's.
func aberrate(direction, velocity space.Vector) space.Vector {
	contraction := math.Sqrt(1 - velocity.Dot(velocity))
	return direction.Scale(contraction).Add(velocity.Scale(1 + direction.Dot(velocity)/(1+contraction))).Unit()
}
