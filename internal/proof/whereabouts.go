package proof

import (
	"fmt"
	"math"

	"almanac/internal/press/page"
)

// Whereabouts tells a reader the size and the place of some ink.
func Whereabouts(patch page.Rect) string {
	millimetres := func(length float64) float64 { return math.Round(length / page.Millimetre) }
	return fmt.Sprintf("%.0f by %.0f mm, %.0f mm from the left edge and %.0f mm from the top",
		max(1, millimetres(patch.W)), max(1, millimetres(patch.H)), millimetres(patch.X), millimetres(patch.Y))
}
