// Package search finds the roots and extrema of functions of time, and so every event of the almanac.
//
// The argument is a count of days, on any scale. An event is a function and a step: the function
// must be continuous, and its turning points must lie more than two steps apart.
package search

import (
	"fmt"
	"math"
)

const (
	// tolerance is in days, 0.09 ms: well below the millisecond that the edition keeps.
	tolerance = 1e-9
	// maxRounds is more than twice what halving alone would need for a bracket of a thousand years.
	maxRounds = 200
)

// Solve returns the root of f between a and b. It is an error if f has the same sign at both.
func Solve[T ~float64](f func(T) float64, a, b T) (T, error) {
	return solve(f, sample[T]{a, f(a)}, sample[T]{b, f(b)}, tolerance)
}

// A sample is a function's value at an instant.
type sample[T ~float64] struct {
	at    T
	value float64
}

func (s sample[T]) check() error {
	if math.IsNaN(s.value) || math.IsInf(s.value, 0) {
		return fmt.Errorf("search: the function is %v at day %.6f", s.value, float64(s.at))
	}
	return nil
}

func (s sample[T]) negative() bool { return s.value < 0 }

// solve narrows a bracket by the method of Chandrupatla (1997): inverse quadratic interpolation
// where the last three samples allow it, and halving where they do not.
func solve[T ~float64](f func(T) float64, newest, opposite sample[T], within float64) (T, error) {
	for _, end := range [...]sample[T]{newest, opposite} {
		if err := end.check(); err != nil || end.value == 0 {
			return end.at, err
		}
	}
	if newest.negative() == opposite.negative() {
		return 0, fmt.Errorf("search: no change of sign between days %.6f and %.6f", float64(newest.at), float64(opposite.at))
	}
	fraction := max(0.1, min(0.9, secant(newest, opposite)))
	for range maxRounds {
		at := newest.at + T(fraction)*(opposite.at-newest.at)
		next, dropped := sample[T]{at, f(at)}, newest
		if err := next.check(); err != nil || next.value == 0 {
			return at, err
		}
		if next.negative() != newest.negative() {
			dropped, opposite = opposite, newest
		}
		newest = next
		margin := within / math.Abs(float64(opposite.at-newest.at))
		if margin > 0.5 {
			return newest.at + T(secant(newest, opposite))*(opposite.at-newest.at), nil
		}
		fraction = max(margin, min(1-margin, nextFraction(newest, opposite, dropped)))
	}
	return 0, fmt.Errorf("search: no convergence near day %.6f", float64(newest.at))
}

// secant returns how far from a to b the line through them crosses zero.
func secant[T ~float64](a, b sample[T]) float64 { return a.value / (a.value - b.value) }

// nextFraction returns how far from a to b to try next; c lies beyond a.
func nextFraction[T ~float64](a, b, c sample[T]) float64 {
	along := float64((a.at - b.at) / (c.at - b.at))
	up := (a.value - b.value) / (c.value - b.value)
	if up*up >= along || (1-up)*(1-up) >= 1-along {
		return 0.5
	}
	return a.value/(b.value-a.value)*c.value/(b.value-c.value) +
		float64((c.at-a.at)/(b.at-a.at))*a.value/(c.value-a.value)*b.value/(c.value-b.value)
}
