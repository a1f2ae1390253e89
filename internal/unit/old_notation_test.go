package unit

import (
	"math"
	"testing"
)

// The figures are those of Coimbra 1849 and Florence 1799.
func TestAnglesOfTheOldVolumes(t *testing.T) {
	for text, degrees := range map[string]float64{
		"222°.12',89": 222 + 12.89/60, "234.20,13": 234 + 20.13/60, "246 .42 ,55": 246 + 42.55/60, "−16. 1,71": -16 - 1.71/60,
		`14h.42'.54",60`: 15 * (14 + 42.0/60 + 54.6/3600), "18 .41.10,81": 18 + 41.0/60 + 10.81/3600, "222°.12′.53″": 222 + 12.0/60 + 53.0/3600,
		"222°.2148": 222.2148, "222°.12′": 222.2, "6or 0′": 90,
		"8s 25° 53′ 55″": 265 + 53.0/60 + 55.0/3600, "8ˢ.25°.53′": 265 + 53.0/60, "0s 3 30": 3.5,
	} {
		if got, err := ParseAngle(text); err != nil || math.Abs(got.Degrees()-degrees) > 1e-12 {
			t.Errorf("%q = %v° (%v), want %v°", text, got.Degrees(), err, degrees)
		}
	}
	for _, text := range []string{"12s 3°", "8s 35° 2′", "1.034,5", "234.70,13"} {
		if got, err := ParseAngle(text); err == nil {
			t.Errorf("%q is read as %v°", text, got.Degrees())
		}
	}
}
