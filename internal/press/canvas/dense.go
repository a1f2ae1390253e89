package canvas

import "math"

// Dense returns the design of a page that must hold three days of hours on any paper. All its type is of one size,
// which is 8 pt on A4.
func (d Design) Dense() Design {
	const emsDown, emsAcross, frames, step = 89, 60.3, 10, 0.05 // the last two in points
	body := d.Body(0)
	size := min(d.Small, math.Floor(min(body.H/emsDown, (body.W-frames)/emsAcross)/step)*step)
	d.Prose, d.Figure, d.Small = size, size, size
	return d
}
