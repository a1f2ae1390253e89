package compute

import (
	"iter"

	"almanac/internal/unit"
)

// steps yields first, first + step and so on, as far as last.
func steps(first, last, step int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for n := first; n <= last; n += step {
			if !yield(n) {
				return
			}
		}
	}
}

// degreeSteps is steps of whole degrees.
func degreeSteps(first, last, step int) iter.Seq[unit.Angle] {
	return func(yield func(unit.Angle) bool) {
		steps(first, last, step)(func(n int) bool { return yield(unit.Angle(n) * unit.Degree) })
	}
}
