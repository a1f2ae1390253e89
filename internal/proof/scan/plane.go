package scan

import (
	"image"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas/gonum"

	"almanac/internal/press/page"
)

// dot sums the products of two lists, as far as the second goes. Gonum does it several at a time.
func dot(a, b []float32) float32 { return gonum.Implementation{}.Sdot(len(b), a, 1, b, 1) }

// addTimes adds a multiple of one list to another, as far as the first goes.
func addTimes(gain float32, from, onto []float32) {
	gonum.Implementation{}.Saxpy(len(from), gain, from, 1, onto, 1)
}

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

// sampleAlong fills a row with samples at even steps from a point.
func (p *plane) sampleAlong(row []float32, from, step page.Point) {
	const one = 1 << 16 // positions are counted in these parts of a pixel
	inside := func(x, y float64) bool { return x > 1 && y > 1 && x < float64(p.w-1) && y < float64(p.h-1) }
	if n := float64(len(row)); !inside(from.X, from.Y) || !inside(from.X+n*step.X, from.Y+n*step.Y) {
		for i := range row {
			row[i] = p.sample(from.X+step.X*float64(i), from.Y+step.Y*float64(i))
		}
		return
	}
	x, y, dx, dy := int64((from.X-0.5)*one), int64((from.Y-0.5)*one), int64(step.X*one), int64(step.Y*one)
	for i := range row {
		at, fx, fy := int(y>>16)*p.w+int(x>>16), float32(x&(one-1))/one, float32(y&(one-1))/one
		above, below := p.ink[at:at+2], p.ink[at+p.w:at+p.w+2]
		upper, lower := above[0]+fx*(above[1]-above[0]), below[0]+fx*(below[1]-below[0])
		row[i], x, y = upper+fy*(lower-upper), x+dx, y+dy
	}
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
	blurred, down := newPlane(p.w, p.h), make([]float32, p.w+2*reach)
	for y := range p.h {
		clear(down)
		for from := max(0, y-reach); from < min(p.h, y+reach+1); from++ {
			addTimes(kernel[from-y+reach]/sum, p.row(p.bounds(), from), down[reach:])
		}
		for i, weight := range kernel {
			addTimes(weight/sum, down[i:][:p.w], blurred.row(p.bounds(), y))
		}
	}
	return blurred
}

// spread returns a plane in which each pixel is picked from those within reach of it.
func (p *plane) spread(reach int, pick func(onto, from []float32)) *plane {
	picked, down := newPlane(p.w, p.h), make([]float32, p.w)
	for y := range p.h {
		copy(down, p.row(p.bounds(), y))
		for from := max(0, y-reach); from < min(p.h, y+reach+1); from++ {
			pick(down, p.row(p.bounds(), from))
		}
		row := picked.row(p.bounds(), y)
		copy(row, down)
		for aside := 1; aside <= min(reach, p.w); aside++ {
			pick(row, down[aside:])
			pick(row[aside:], down[:p.w-aside])
		}
	}
	return picked
}

func greater(onto, from []float32) {
	for i, ink := range from {
		if ink > onto[i] {
			onto[i] = ink
		}
	}
}

func lesser(onto, from []float32) {
	for i, ink := range from {
		if ink < onto[i] {
			onto[i] = ink
		}
	}
}

// add lays a multiple of other on p, with its corner at that pixel.
func (p *plane) add(other *plane, corner image.Point, gain float32) {
	r := other.bounds().Add(corner).Intersect(p.bounds())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		addTimes(gain, other.row(r.Sub(corner), y-corner.Y), p.row(r, y))
	}
}

// dot sums the products of p and other, with its corner at that pixel.
func (p *plane) dot(other *plane, corner image.Point) float64 {
	r := other.bounds().Add(corner).Intersect(p.bounds())
	var sum float32
	under, over := r.Min.Y*p.w+r.Min.X, (r.Min.Y-corner.Y)*other.w+r.Min.X-corner.X
	for y := range r.Dy() {
		sum += dot(p.ink[under+y*p.w:], other.ink[over+y*other.w:][:r.Dx()])
	}
	return float64(sum)
}

// crop copies a rectangle, with paper where it leaves the plane.
func (p *plane) crop(r image.Rectangle) *plane {
	part := newPlane(r.Dx(), r.Dy())
	inside := r.Intersect(p.bounds())
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		copy(part.row(inside.Sub(r.Min), y-r.Min.Y), p.row(inside, y))
	}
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
		grey.Pix[i] = uint8(max(0, min(255, int(255-ink*(255/black)))))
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
		bounds := image.Rectangle{pixels[0], pixels[0]}
		for i := 0; i < len(pixels); i++ {
			at := pixels[i]
			bounds.Min.X, bounds.Max.X, bounds.Max.Y = min(bounds.Min.X, at.X), max(bounds.Max.X, at.X+1), max(bounds.Max.Y, at.Y+1)
			for y := max(0, at.Y-1); y < min(p.h, at.Y+2); y++ {
				for x := max(0, at.X-1); x < min(p.w, at.X+2); x++ {
					if next := y*p.w + x; !seen[next] && p.ink[next] > threshold {
						seen[next], pixels = true, append(pixels, image.Pt(x, y))
					}
				}
			}
		}
		visit(pixels, bounds)
	}
}

// around are the steps to a pixel's neighbours.
var around = [...]image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}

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
