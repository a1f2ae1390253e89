package facts

import (
	"math"
	"testing"

	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s: got %v, want %v within %v", what, got, want, within)
	}
}

// Kepler's ellipse on the mean elements misses the ephemeris only by the perturbations, which are great for the giants.
func TestMeanOrbitsFollowTheEphemeris(t *testing.T) {
	perturbed := map[place.Body]float64{place.Mars: 0.07, place.Jupiter: 0.6, place.Saturn: 1.4, place.Uranus: 1.3, place.Neptune: 0.9}
	sky := place.NewSky(nil)
	for _, o := range Orbits() {
		worst := 0.0
		for tt := unit.TT(-152000); tt < 237000; tt += 3889 {
			e, node := o.Eccentricity.At(tt), unit.Degrees(o.Node.At(tt))
			mean := unit.Degrees(o.Longitude.At(tt) - o.Perihelion.At(tt)).Radians()
			eccentric := mean
			for range 20 {
				eccentric = mean + e*math.Sin(eccentric)
			}
			along := unit.Atan2(math.Sqrt(1-e*e)*math.Sin(eccentric), math.Cos(eccentric)-e) + unit.Degrees(o.Perihelion.At(tt)) - node
			tilt := unit.Degrees(o.Inclination.At(tt))
			got := space.Direction(node+unit.Atan2(along.Sin()*tilt.Cos(), along.Cos()), unit.Asin(along.Sin()*tilt.Sin()))
			want := sky.Ecliptic(sky.OfDate(tt).Resolve(o.Planet.Heliocentric(tt)), tt, place.MeanEquinox)
			worst = max(worst, got.Separation(want).Degrees())
		}
		t.Logf("%v: %.3f°", o.Planet, worst)
		near(t, o.Planet.String(), worst, 0, max(perturbed[o.Planet], 0.02))
	}
}

// The densities are those of NASA's planetary fact sheet, and the satellites must obey Kepler's third law.
func TestGlobesAndSatellites(t *testing.T) {
	densities := []float64{1.408, 5.429, 5.243, 5.514, 3.344, 3.934, 1.326, 0.687, 1.270, 1.638}
	masses := map[place.Body]float64{}
	for i, g := range Globes() {
		near(t, g.Body.String(), g.Density(), densities[i], 0.002)
		masses[g.Body] = g.GM
	}
	for _, s := range Satellites() {
		kepler := 2 * math.Pi * math.Sqrt(s.Axis*s.Axis*s.Axis/masses[s.Planet]) / unit.SecondsPerDay
		near(t, s.Name, s.Period/kepler, 1, 0.002)
	}
}

// The values are those that the Astronomical Almanac gives.
func TestPeriods(t *testing.T) {
	want := map[string]float64{
		"tropical_year_d": 365.242190, "sidereal_year_d": 365.256363, "anomalistic_year_d": 365.259636, "eclipse_year_d": 346.620076,
		"synodic_month_d": 29.530589, "sidereal_month_d": 27.321662, "tropical_month_d": 27.321582,
		"anomalistic_month_d": 27.554550, "draconic_month_d": 27.212221,
	}
	for _, c := range Constants() {
		if value, ok := want[c.Name]; ok {
			near(t, c.Name, c.Value, value, 3e-6)
		}
	}
	near(t, "Mars's synodic period", orbitOf(place.Mars).Synodic(), 779.94, 0.005)
	near(t, "Mercury's equation of the centre", orbitOf(place.Mercury).GreatestEquation(0).ArcMinutes(), 23*60+41, 1)
}
