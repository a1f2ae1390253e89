package refraction

import (
	"math"
	"testing"

	"almanac/internal/unit"
)

func check(t *testing.T, air Air, altitude, want, tolerance float64) {
	t.Helper()
	got := air.At(unit.Degrees(altitude)).ArcSeconds()
	t.Logf("%v at %g°: %+.3f″", air, altitude, got-want)
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%v at %g°: got %.3f″, want %.3f″ ± %g", air, altitude, got, want, tolerance)
	}
}

// ERFA's refco gives A and B of A tan z + B tan³z for this air, dry, at 574 nm.
func TestAgreesWithERFA(t *testing.T) {
	const a, b = 2.819923188948853e-4, -3.1569523995935385e-7
	for altitude := 20.0; altitude <= 90; altitude += 10 {
		tan := unit.Degrees(90 - altitude).Tan()
		check(t, Standard, altitude, unit.Angle(a*tan+b*tan*tan*tan).ArcSeconds(), 0.1)
	}
}

// The Pulkovo tables (Abalakin, 1985) are for 590 nm, where air refracts 0.09% less, and for another model of it.
func TestAgreesWithPulkovoAtTheHorizon(t *testing.T) {
	check(t, Air{Pressure: 1013.25, Temperature: 15}, 0, 1977.97, 4)
}

// Florence 1799, table X, is for 758 mm and 12.5 °C.
func TestAgreesWithFlorence(t *testing.T) {
	for _, row := range [][2]float64{{45, 56.8}, {30, 98.1}, {20, 155.1}, {10, 314.1}} {
		check(t, Air{Pressure: 1013.25 * 758 / 760, Temperature: 12.5}, row[0], row[1], 2)
	}
}

// Coimbra 1849 stops Laplace's series before the term 3ab² tan⁵z, which it puts at 0.004″ for z = 60° and 0.18″ for 74°,
// and so claims 0.2″ that far. Its air refracts 0.14% more than today's measurements allow, which is taken out here.
func TestAgreesWithCoimbra(t *testing.T) {
	const a0, b0, expansion = 0.000293876, 0.00125255, 1 + 0.00375*10
	const a, b = a0 / (expansion * (1 + 10.0/5550)), b0 * expansion
	for _, row := range [][2]float64{{60, 0.004}, {74, 0.18}} {
		sin, cos := unit.Degrees(row[0]).SinCos()
		tan := sin / cos
		neglected := unit.Angle(3 * a0 * b0 * b0 * math.Pow(tan, 5)).ArcSeconds()
		if math.Abs(neglected-row[1]) > 0.04 {
			t.Errorf("z = %g°: the neglected term is %.3f″, want %g″", row[0], neglected, row[1])
		}
		series := unit.Angle(a * tan * (1 + (a*(2*cos*cos+1)/2-b)/(cos*cos))).ArcSeconds()
		check(t, Standard, 90-row[0], (series+neglected)*(refractivity*Standard.Pressure/Standard.kelvin()/a), 0.2)
	}
}

// Florence 1799, table XI, gives the density at 30 °R and −8 °R as 0.902 and 1.109 times that at 10 °R. Its air
// expands by 0.00545 a degree, where the gas law has 0.00438: so its departures from 1 are a quarter too great.
func TestDensityAgainstFlorence(t *testing.T) {
	const celsiusPerReaumur, excess = 1.25, 0.00545 * (273.15 + 12.5) / 1.25
	density := func(reaumur float64) float64 { return Air{1010, reaumur * celsiusPerReaumur}.Density() }
	for _, row := range [][2]float64{{30, 0.902}, {-8, 1.109}} {
		expansion := density(10)/density(row[0]) - 1
		if got := 1 / (1 + excess*expansion); math.Abs(got-row[1]) > 0.002 {
			t.Errorf("%g °R: got %.4f, want %g", row[0], got, row[1])
		}
	}
}

func TestApparentUndoesTrue(t *testing.T) {
	for _, air := range []Air{Standard, {1085, -60}, {500, 50}} {
		previous := unit.Turn
		for altitude := lowest; altitude < 90*unit.Degree; altitude += unit.Degree / 2 {
			if miss := (air.Apparent(air.True(altitude)) - altitude).Abs(); !(miss < unit.ArcSecond/1000) {
				t.Fatalf("%v at %.1f°: off by %g″", air, altitude.Degrees(), miss.ArcSeconds())
			}
			if air.At(altitude) >= previous {
				t.Fatalf("%v: refraction grows with altitude at %.1f°", air, altitude.Degrees())
			}
			previous = air.At(altitude)
		}
	}
}

func TestNoAirNoRefraction(t *testing.T) {
	check(t, Air{Temperature: 10}, 0, 0, 0)
}
