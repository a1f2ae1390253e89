package series

import "math"

// The circle is marked at so many even steps.
const (
	marks = 128
	step  = 2 * math.Pi / marks
	// stepHead has 24 bits, so that its product with any count of steps in the almanac's span is exact.
	stepHead = 0x1.921fb6p-5
	stepTail = step - stepHead
)

var circle = func() (circle [marks]struct{ sin, cos float64 }) {
	for i := range circle {
		circle[i].sin, circle[i].cos = math.Sincos(float64(i) * step)
	}
	return circle
}()

// sine is math.Sin to about 10⁻¹⁵ for arguments under 10⁷. It goes from the nearest mark by Taylor's series, and so has
// no branch: the terms' arguments fall in no order, and a processor that must guess their octants takes far longer.
func sine(x float64) float64 {
	steps := math.RoundToEven(x * (1 / step))
	mark, r := &circle[int(steps)&(marks-1)], x-steps*stepHead-steps*stepTail
	r2 := r * r
	sin := r + r*r2*(-1.0/6+r2*(1.0/120+r2*(-1.0/5040)))
	cosLessOne := r2 * (-1.0/2 + r2*(1.0/24+r2*(-1.0/720)))
	return mark.sin + (mark.sin*cosLessOne + mark.cos*sin)
}
