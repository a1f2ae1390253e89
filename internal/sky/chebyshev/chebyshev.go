// Package chebyshev stands polynomials in for vector functions of time.
package chebyshev

import (
	"math"

	"almanac/internal/sky/space"
)

// A Series holds the coefficients of Chebyshev polynomials on [−1, 1], from degree 0.
type Series []space.Vector

// At returns the sum of the series at x.
func (s Series) At(x float64) space.Vector {
	var sum space.Vector
	previous, current := x, 1.0 // the polynomial of degree −1 equals that of degree 1
	for _, c := range s {
		sum = sum.Add(c.Scale(current))
		previous, current = current, 2*x*current-previous
	}
	return sum
}

// Slope returns the derivative of the series at x.
func (s Series) Slope(x float64) space.Vector {
	var sum space.Vector
	previous, current := -1.0, 0.0 // polynomials of the second kind, a degree behind
	for degree, c := range s {
		sum = sum.Add(c.Scale(float64(degree) * current))
		previous, current = current, 2*x*current-previous
	}
	return sum
}

// A Fitter makes series with a fixed number of terms.
type Fitter struct {
	nodes   []float64
	weights [][]float64 // for each term, what the value at each node adds to it
}

// NewFitter returns a Fitter for series of so many terms, at least two.
func NewFitter(terms int) Fitter {
	cosines := make([]float64, 2*(terms-1)) // of the multiples of π/degree, round the whole circle
	for i := range cosines {
		cosines[i] = math.Cos(math.Pi * float64(i) / float64(terms-1))
	}
	fit := Fitter{nodes: cosines[:terms], weights: make([][]float64, terms)}
	for k := range terms {
		for node := range terms {
			fit.weights[k] = append(fit.weights[k], halvedAtEnds(k, terms)*cosines[k*node%len(cosines)])
		}
	}
	return fit
}

func halvedAtEnds(i, count int) float64 {
	if i == 0 || i == count-1 {
		return 0.5
	}
	return 1
}

// Fit returns the series that equals f at the extrema of its last polynomial. These include −1 and 1,
// so neighbouring series meet without a step.
func (fit Fitter) Fit(f func(x float64) space.Vector) Series {
	series, values := make(Series, len(fit.nodes)), make([]space.Vector, 0, 16) // a short fit's stay on the stack
	for node, x := range fit.nodes {
		values = append(values, f(x).Scale(halvedAtEnds(node, len(series))*2/float64(len(series)-1)))
	}
	for k, weights := range fit.weights {
		var sum space.Vector
		for node, value := range values {
			sum = sum.Add(value.Scale(weights[node]))
		}
		series[k] = sum
	}
	return series
}
