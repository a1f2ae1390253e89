package search

import (
	"math"
	"slices"
	"testing"
)

func TestASampledFunctionIsNotSampledAgain(t *testing.T) {
	const from, to, step = 9861.3, 9961.3, 1.0 / 6
	calls := 0
	f := func(t float64) float64 {
		calls++
		return math.Sin(t)
	}
	want, _ := Roots(f, from, to, step)
	alone := calls
	shared := Sampled(f, from, to, step)
	calls = 0
	got, err := Roots(shared, from, to, step)
	if err != nil || len(got) != 32 || !slices.Equal(got, want) {
		t.Errorf("got %v (%v), want %v", got, err, want)
	}
	if saved, samples := alone-calls, gridOf(from, to, step).count; saved != samples {
		t.Errorf("%d calls were saved, of %d samples", saved, samples)
	}
}
