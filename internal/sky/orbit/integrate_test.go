package orbit

import (
	"math"
	"math/rand/v2"
	"testing"

	"almanac/internal/sky/ephem"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const j2000 = 2451545.0

func elementsOf(perihelion, q, e, inclination, node, argument float64) Elements {
	return Elements{unit.TT(perihelion - j2000), q, e, unit.Degrees(inclination), unit.Degrees(node), unit.Degrees(argument)}
}

func TestElementsComeBackFromAState(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		for _, e := range []float64{0, 0.1, 0.97, 1, 1.0001, 6} {
			given := elementsOf(j2000, 0.01+3*random.Float64(), e, 45*float64(random.IntN(5)), 360*random.Float64(), 360*random.Float64())
			at := unit.TT(1000*random.Float64() - 500)
			if miss := given.state(at).elements(at).Position(at + 9).Sub(given.Position(at + 9)).Length(); !(miss < 1e-7) {
				t.Fatalf("%+v at %g: off by %g au", given, at, miss)
			}
		}
	}
}

// The MPC's elements of Ceres for 2020 lead to JPL's for 2022, which were found apart from them.
func TestCeresReachesLaterElements(t *testing.T) {
	at := func(epoch, a, e, i, node, argument, anomaly float64) Elements {
		return elementsOf(epoch-float64(unit.Degrees(anomaly)/MeanMotion(a)), a*(1-e), e, i, node, argument)
	}
	early := at(2459000.5, 2.7676569, 0.0775571, 10.58862, 80.28698, 73.73161, 162.68631)
	late := at(2459800.5, 2.766619044655007, 0.07863575691875528, 10.58679512153367, 80.2664361119415, 73.53162522557164, 334.3271698971151)
	const end = 2459800.5 - j2000
	path, ok := Integrate(early, 2459000.5-j2000, end-10, end+10)
	if !ok {
		t.Fatal("no path")
	}
	miss, conic := path.Position(end).Separation(late.Position(end)).ArcSeconds(), early.Position(end).Separation(late.Position(end)).ArcSeconds()
	if t.Logf("%.2f″, and %.0f″ on the conic", miss, conic); !(miss < 0.5) || conic < 60 {
		t.Fail()
	}
}

// JPL's elements of Encke's comet for 2015 lead, through three perihelia, to the MPC's date for that of 2027.
func TestEnckeReturnsOnTime(t *testing.T) {
	given := elementsOf(2457822.536683652, 0.335949506931661, 0.8483394575302023, 11.78141839678284, 334.5677847501931, 186.5472789415125)
	const published = 2461446.7278 - j2000
	path, ok := Integrate(given, 2457296.5-j2000, published-10, published+10)
	if !ok {
		t.Fatal("no path")
	}
	miss, conic := path.Osculating(published).Perihelion-published, given.Osculating(published).Perihelion-published
	if t.Logf("%.3f days, and %.1f on the conic", miss, conic); !(math.Abs(float64(miss)) < 0.05) || math.Abs(float64(conic)) < 1 {
		t.Fail()
	}
}

// A wrong step near the Sun or a planet would not be undone on the way back.
func TestCloseMeetingsCanBeRetraced(t *testing.T) {
	beside := func(planet place.Body, au float64) Elements {
		velocity := planet.Velocity(0).Sub(place.Sun.Velocity(0)).Scale(1 / place.AU)
		return state{planet.Heliocentric(0).Scale(1 / place.AU).Add(space.Vector{X: au}), velocity.Add(space.Vector{Z: 0.006})}.elements(0)
	}
	for name, given := range map[string]Elements{
		"Sun": elementsOf(j2000, 0.005, 0.9999, 144, 0, 80), "Earth": beside(place.Earth, 0.0003), "Jupiter": beside(place.Jupiter, 0.02),
	} {
		out, ok := Integrate(given, 0, 0, 300)
		if !ok {
			t.Fatal(name, ": no path")
		}
		back, ok := Integrate(out.Osculating(299), 299, -1, 1)
		if !ok {
			t.Fatal(name, ": no way back")
		}
		if miss := back.Position(0).Sub(given.Position(0)).Length() * place.AU; !(miss < 100) {
			t.Errorf("%s: off by %.0f km", name, miss)
		}
	}
}

func TestAnEpochOutsideTheEphemerisFails(t *testing.T) {
	if _, ok := Integrate(elementsOf(j2000, 1, 0.5, 10, 0, 0), ephem.Begins-1, 0, 1); ok {
		t.Error("it gave a path")
	}
}
