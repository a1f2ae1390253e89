package scan

import (
	"image"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// A plane holds the ink at each pixel: 0 is paper and 1 is black.
// The pixel (x, y) covers the square from there to (x+1, y+1).
type plane struct {
	w, h int
	ink  []float32
}

func newPlane(w, h int) *plane { return &plane{w, h, make([]float32, w*h)} }

func (p *plane) bounds() image.Rectangle { return image.Rect(0, 0, p.w, p.h) }

// row returns the pixels of a rectangle on the line y.
func (p *plane) row(r image.Rectangle, y int) []float32 { return p.ink[y*p.w+r.Min.X : y*p.w+r.Max.X] }

// sample interpolates between pixels. Outside the plane there is no ink.
func (p *plane) sample(x, y float64) float32 {
	x, y = x-0.5, y-0.5
	if !(x >= 0 && y >= 0 && x < float64(p.w-1) && y < float64(p.h-1)) {
		return 0
	}
	i, j := int(x), int(y)
	fx, fy := float32(x-float64(i)), float32(y-float64(j))
	at := j*p.w + i
	upper := p.ink[at] + fx*(p.ink[at+1]-p.ink[at])
	lower := p.ink[at+p.w] + fx*(p.ink[at+p.w+1]-p.ink[at+p.w])
	return upper + fy*(lower-upper)
}

// halved returns the plane at half the resolution.
func (p *plane) halved() *plane {
	half := newPlane(p.w/2, p.h/2)
	for y := range half.h {
		upper, lower := p.ink[2*y*p.w:], p.ink[(2*y+1)*p.w:]
		for x := range half.w {
			half.ink[y*half.w+x] = (upper[2*x] + upper[2*x+1] + lower[2*x] + lower[2*x+1]) / 4
		}
	}
	return half
}

// blurred returns the plane under a Gaussian blur of that deviation in pixels.
func (p *plane) blurred(deviation float64) *plane {
	reach := int(math.Ceil(2.5 * deviation))
	kernel := make([]float32, 2*reach+1)
	var sum float32
	for i := range kernel {
		d := float64(i-reach) / deviation
		kernel[i] = float32(math.Exp(-d * d / 2))
		sum += kernel[i]
	}
	across, down := newPlane(p.w, p.h), newPlane(p.w, p.h)
	for i, weight := range kernel {
		across.add(p, image.Pt(i-reach, 0), weight/sum)
	}
	for i, weight := range kernel {
		down.add(across, image.Pt(0, i-reach), weight/sum)
	}
	return down
}

// add lays a multiple of other on p, with its corner at that pixel.
func (p *plane) add(other *plane, corner image.Point, gain float32) {
	r := other.bounds().Add(corner).Intersect(p.bounds())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		onto := p.row(r, y)
		for x, ink := range other.row(r.Sub(corner), y-corner.Y) {
			onto[x] += gain * ink
		}
	}
}

// dot sums the products of p and other, with its corner at that pixel.
func (p *plane) dot(other *plane, corner image.Point) float64 {
	r := other.bounds().Add(corner).Intersect(p.bounds())
	var sum float32
	for y := r.Min.Y; y < r.Max.Y; y++ {
		under := p.row(r, y)
		for x, ink := range other.row(r.Sub(corner), y-corner.Y) {
			sum += under[x] * ink
		}
	}
	return float64(sum)
}

// crop copies a rectangle, with paper where it leaves the plane.
func (p *plane) crop(r image.Rectangle) *plane {
	part := newPlane(r.Dx(), r.Dy())
	part.add(p, image.Point{}.Sub(r.Min), 1)
	return part
}

// sums returns the sum of the ink in a rectangle, and of its square.
func (p *plane) sums(r image.Rectangle) (mass, energy float64) {
	r = r.Intersect(p.bounds())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for _, ink := range p.row(r, y) {
			mass += float64(ink)
			energy += float64(ink * ink)
		}
	}
	return mass, energy
}

func (p *plane) centreOfInk() (centre page.Point) {
	total := 1e-9
	for y := range p.h {
		for x, ink := range p.row(p.bounds(), y) {
			centre.X, centre.Y, total = centre.X+float64(ink)*float64(x), centre.Y+float64(ink)*float64(y), total+float64(ink)
		}
	}
	return page.Point{X: centre.X/total + 0.5, Y: centre.Y/total + 0.5}
}

func (p *plane) erase(r image.Rectangle) {
	r = r.Intersect(p.bounds())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		clear(p.row(r, y))
	}
}

// picture returns the plane in grey, with that much ink as black.
func (p *plane) picture(black float32) *image.Gray {
	grey := image.NewGray(p.bounds())
	for i, ink := range p.ink {
		grey.Pix[i] = uint8(255 * max(0, min(1, 1-ink/black)))
	}
	return grey
}

// blots calls visit with each connected set of pixels that are darker than the threshold, and its bounds.
func (p *plane) blots(threshold float32, visit func(pixels []image.Point, bounds image.Rectangle)) {
	seen := make([]bool, len(p.ink))
	var pixels []image.Point
	for start, ink := range p.ink {
		if ink <= threshold || seen[start] {
			continue
		}
		seen[start] = true
		pixels = append(pixels[:0], image.Pt(start%p.w, start/p.w))
		var bounds image.Rectangle
		for i := 0; i < len(pixels); i++ {
			bounds = bounds.Union(image.Rectangle{pixels[i], pixels[i].Add(image.Pt(1, 1))})
			for _, step := range around {
				if next := pixels[i].Add(step); next.In(p.bounds()) && !seen[next.Y*p.w+next.X] && p.ink[next.Y*p.w+next.X] > threshold {
					seen[next.Y*p.w+next.X] = true
					pixels = append(pixels, next)
				}
			}
		}
		visit(pixels, bounds)
	}
}

// around are the steps to a pixel's neighbours.
var around = [...]image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}

// quantile sorts values, and returns the one that has that share of them below it, or 0 if there are none.
func quantile[T float32 | float64](values []T, share float64) T {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[int(share*float64(len(values)-1))]
}

// thinned returns at most that many of all, evenly spread. It may share their memory.
func thinned[T any](all []T, most int) []T {
	if len(all) <= most {
		return all
	}
	some := make([]T, most)
	for i := range some {
		some[i] = all[int(int64(i)*int64(len(all))/int64(most))]
	}
	return some
}
