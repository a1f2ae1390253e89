package ink

import (
	"image"
	"math"

	"almanac/internal/input/picture"
	"almanac/internal/press/page"
)

// SamePicture reports whether a photograph or a drawing in a box is the one expected, though it may have been
// resampled, compressed, screened or given other tones. In one that has colours, other inks change each hue in its own way.
func (c *Comparison) SamePicture(box page.Rect, colour bool) bool {
	const square, farthest = 4, 70 // points, and greys
	leeway := 18.0                 // greys
	if colour {
		leeway = 45
	}
	part := c.pixels(box)
	if part.Empty() {
		return true
	}
	size := image.Pt(max(1, int(float64(part.Dx())/c.scale/square)), max(1, int(float64(part.Dy())/c.scale/square)))
	found, expected := picture.Shrink(c.found.SubImage(part).(*image.Gray), size), picture.Shrink(c.expected.SubImage(part).(*image.Gray), size)
	tones := tonesOf(found, expected)
	for i, grey := range found.Pix {
		tone := tones[expected.Pix[i]]
		// At an edge, a slight shift or blur changes a square by a share of the contrast.
		slack := leeway + contrastNear(expected, i)/4
		if math.Abs(float64(grey)-tone) > slack || math.Abs(tone-float64(expected.Pix[i])) > farthest {
			return false
		}
	}
	return keepsItsContrast(found, expected, leeway/2.5)
}

// keepsItsContrast tells a dim picture from another as dim, or from an even tint. It takes the slope of the greys that
// are found against those that are expected, unless these deviate by less than plain.
func keepsItsContrast(found, expected *image.Gray, plain float64) bool {
	const leastSlope = 0.4
	var x, y, xx, xy float64
	for i, grey := range expected.Pix {
		e, f := float64(grey), float64(found.Pix[i])
		x, y, xx, xy = x+e, y+f, xx+e*e, xy+e*f
	}
	n := float64(len(expected.Pix))
	variance := xx/n - x*x/n/n
	return variance < plain*plain || xy/n-x*y/n/n > leastSlope*variance
}

// tonesOf returns, for each expected grey, the mean of what is found for greys near it.
func tonesOf(found, expected *image.Gray) (tones [256]float64) {
	const reach = 24 // greys
	var shifts, counts [256]float64
	for i, grey := range expected.Pix {
		shifts[grey] += float64(found.Pix[i]) - float64(grey)
		counts[grey]++
	}
	for grey := range tones {
		shift, count := 0.0, 1.0 // a lone square cannot vouch for itself
		for near := max(0, grey-reach); near <= min(255, grey+reach); near++ {
			weight := 1 - math.Abs(float64(near-grey))/reach
			shift, count = shift+weight*shifts[near], count+weight*counts[near]
		}
		tones[grey] = float64(grey) + shift/count
	}
	return tones
}

func contrastNear(p *image.Gray, i int) float64 {
	near := image.Rect(-1, -1, 2, 2).Add(image.Pt(i%p.Stride, i/p.Stride)).Intersect(p.Rect)
	return float64(contrastIn(p, near))
}
