package search

import (
	"fmt"
	"math"
)

// A grid is the instants at which a search samples its function: even steps, from one before the span to one after it.
type grid[T ~float64] struct {
	from, step T
	count      int // none, if the span or the step is not valid
}

func gridOf[T ~float64](from, to, step T) grid[T] {
	if valid := step > 0 && to >= from; !valid {
		return grid[T]{}
	}
	return grid[T]{from, step, int(math.Ceil(float64((to-from)/step))) + 3}
}

func (g grid[T]) at(i int) T { return g.from + T(i-1)*g.step }

func samples[T ~float64](f func(T) float64, from, to, step T) ([]sample[T], error) {
	g := gridOf(from, to, step)
	if g.count == 0 {
		return nil, fmt.Errorf("search: cannot step by %v from day %v to day %v", float64(step), float64(from), float64(to))
	}
	points := make([]sample[T], g.count)
	for i := range points {
		points[i] = sample[T]{g.at(i), f(g.at(i))}
		if err := points[i].check(); err != nil {
			return nil, err
		}
	}
	return points, nil
}

// Sampled returns f with its values ready at the instants that a search samples. Several searches with
// that span and step can then share the cost.
func Sampled[T ~float64, V any](f func(T) V, from, to, step T) func(T) V {
	g := gridOf(from, to, step)
	values := make([]V, g.count)
	for i := range values {
		values[i] = f(g.at(i))
	}
	return func(t T) V {
		if i := int((t-from)/step + 1.5); 0 <= i && i < len(values) && g.at(i) == t {
			return values[i]
		}
		return f(t)
	}
}
