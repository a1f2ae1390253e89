package compute

import "almanac/internal/unit"

// halfDay is the step of the Moon's tables, in hours.
const halfDay = 12

// A parabola holds the numbers A and B: t hours after a row, its value has changed by (A + B·t/1000)·t.
type parabola struct{ a, b float64 }

// parabolaThrough returns the parabola that has changed by midway after half of so many hours, and by
// whole after all of them.
func parabolaThrough(midway, whole, hours float64) parabola {
	return parabola{(4*midway - whole) / hours, 1000 * 2 * (whole - 2*midway) / (hours * hours)}
}

// halfDayParabola returns A and B, in minutes of arc, from an angle's values at 0, 6 and 12 hours.
func halfDayParabola(start, middle, end unit.Angle) parabola {
	return parabolaThrough((middle - start).Signed().ArcMinutes(), (end - start).Signed().ArcMinutes(), halfDay)
}

func (p parabola) change(hours float64) float64 { return (p.a + p.b*hours/1000) * hours }
