package series

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestSineAgreesWithTheLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		x := (2*random.Float64() - 1) * math.Pow(10, 7*random.Float64())
		if got, want := sine(x), math.Sin(x); math.Abs(got-want) > 2e-15 {
			t.Fatalf("sine(%v) is %v, want %v", x, got, want)
		}
	}
	if got := sine(math.NaN()); !math.IsNaN(got) {
		t.Errorf("sine(NaN) is %v", got)
	}
}
