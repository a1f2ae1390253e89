package dial

import (
	"math"
	"testing"

	"almanac/internal/unit"
)

// The wall is laid out by vectors; Florence 1799 gives its angles by spherical triangles.
func TestAWallAgreesWithFlorencesFormulas(t *testing.T) {
	for _, latitude := range []unit.Angle{10 * unit.Degree, 43.775 * unit.Degree, 70 * unit.Degree} {
		for _, turn := range []unit.Angle{-65 * unit.Degree, 0, 20 * unit.Degree, 85 * unit.Degree} {
			w := NewWall(latitude, unit.Turn/2+turn)
			d, substyle, k := Declining(latitude, turn)
			for h := k - 5*unit.Hour; h < k+5*unit.Hour; h += unit.Hour {
				if off := (w.Slant(h) - substyle - d.HourLine(h-k)).Signed(); off.Abs() > unit.ArcSecond {
					t.Errorf("latitude %.0f°, turn %.0f°: the line of %.1f h is %.4f° off", latitude.Degrees(), turn.Degrees(), h.Hours(), off.Degrees())
				}
				from, to, ok := w.Ray(h, Spot{-50, -50}, Spot{50, 50})
				tip := Cast(w.Sun(0, h))
				length := func(a, b Spot) float64 { return math.Hypot(a.Right-b.Right, a.Up-b.Up) }
				if !ok || length(from, tip)+length(tip, to)-length(from, to) > 1e-9 {
					t.Errorf("latitude %.0f°, turn %.0f°: the shadow %v is not between %v and %v", latitude.Degrees(), turn.Degrees(), tip, from, to)
				}
			}
		}
	}
}
