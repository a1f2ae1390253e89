package orbit

import (
	"math"

	"almanac/internal/sky/ephem"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const (
	sunGM = gauss * gauss                // au³/day²
	light = place.LightPerDay / place.AU // au/day
)

// planets holds the Sun's mass over that of each planet with its satellites, as in DE430.
var planets = [...]struct {
	orbit ephem.Orbit
	ratio float64
}{
	{ephem.Mercury, 6023682.2}, {ephem.Venus, 408523.72}, {ephem.EarthAndMoon, 328900.56}, {ephem.Mars, 3098703.6},
	{ephem.Jupiter, 1047.34863}, {ephem.Saturn, 3497.9018}, {ephem.Uranus, 22902.982}, {ephem.Neptune, 19412.260},
}

// acceleration is that of a body about the Sun's centre, in au/day²: by the Sun, with its relativistic term, and by the
// planets. The asteroids' own attraction is left out, as is the push of a comet's jets.
func acceleration(t unit.TT, s state) space.Vector {
	r, v := s.position, s.velocity
	distance := r.Length()
	pull := sunGM / (distance * distance * distance)
	sum := r.Scale(pull * ((4*sunGM/distance-v.Dot(v))/(light*light) - 1)).Add(v.Scale(4 * pull * r.Dot(v) / (light * light)))

	sun := ephem.Sun.Position(t)
	for _, p := range planets {
		at := p.orbit.Position(t).Sub(sun).Scale(1 / place.AU)
		towards := at.Sub(r)
		direct := inverseSquare(towards)
		// Beyond a tenth of an au, the Earth and the Moon pull as one.
		if p.orbit == ephem.EarthAndMoon && towards.Dot(towards) < 0.01 {
			moon := ephem.Moon.Position(t).Scale(1 / place.AU)
			earth := towards.Sub(moon.Scale(ephem.MoonShare))
			direct = inverseSquare(earth).Scale(1 - ephem.MoonShare).Add(inverseSquare(earth.Add(moon)).Scale(ephem.MoonShare))
		}
		sum = sum.Add(direct.Sub(inverseSquare(at)).Scale(sunGM / p.ratio))
	}
	return sum
}

func inverseSquare(v space.Vector) space.Vector {
	square := v.Dot(v)
	return v.Scale(1 / (square * math.Sqrt(square)))
}
