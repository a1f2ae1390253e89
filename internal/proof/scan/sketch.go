package scan

import (
	"image"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// A sketch is the rough spread of a page's print, whatever its size and place.
type sketch struct {
	x, y      profile
	thumbnail []float32
}

// A profile is the ink along one axis. Nearly all of it lies between low and high.
type profile struct {
	low, high float64
	// ink has profileBins values from low to high, and profileMargin more on either side.
	ink []float32
}

const (
	profileBins   = 300
	profileMargin = 60
)

func newSketch(specks []speck) sketch {
	const columns, rows, margin = 18, 24, 2
	s := sketch{
		x: newProfile(specks, func(p page.Point) float64 { return p.X }),
		y: newProfile(specks, func(p page.Point) float64 { return p.Y }),
	}
	thumbnail := newPlane(columns+2*margin, rows+2*margin)
	for _, speck := range specks {
		x, y := s.x.share(speck.X)*columns+margin, s.y.share(speck.Y)*rows+margin
		if x >= 0 && y >= 0 && x < float64(thumbnail.w) && y < float64(thumbnail.h) {
			thumbnail.ink[int(y)*thumbnail.w+int(x)] += float32(speck.mass)
		}
	}
	s.thumbnail = standardised(thumbnail.blurred(0.7).ink)
	return s
}

// share returns how far a position is on the way from low to high.
func (p profile) share(at float64) float64 { return (at - p.low) / (p.high - p.low) }

func newProfile(specks []speck, along func(page.Point) float64) profile {
	const fine, tail = 4096, 0.03
	least, greatest, total := math.Inf(1), math.Inf(-1), 0.0
	for _, s := range specks {
		least, greatest, total = min(least, along(s.Point)), max(greatest, along(s.Point)), total+s.mass
	}
	step := (greatest-least)/(fine-1) + 1e-9
	var masses [fine]float64
	for _, s := range specks {
		masses[max(0, min(fine-1, int((along(s.Point)-least)/step)))] += s.mass
	}
	p, sum := profile{low: least}, 0.0
	for i, mass := range masses {
		if sum < tail*total {
			p.low = least + float64(i)*step
		}
		if sum < (1-tail)*total {
			p.high = least + float64(i+1)*step
		}
		sum += mass
	}
	line := newPlane(profileBins+2*profileMargin, 1)
	for _, s := range specks {
		at := p.share(along(s.Point))*profileBins + profileMargin
		if i := int(at); at >= 0 && at < float64(line.w-1) {
			line.ink[i] += float32(s.mass * (float64(i+1) - at))
			line.ink[i+1] += float32(s.mass * (at - float64(i)))
		}
	}
	p.ink = line.blurred(1).ink
	for i, ink := range p.ink {
		p.ink[i] = float32(math.Sqrt(float64(max(0, ink)))) // so that a lone head counts beside a full line
	}
	return p
}

// standardised shifts and scales values to a sum of 0 and a length of 1, and returns them.
func standardised(values []float32) []float32 {
	p := plane{len(values), 1, values}
	mass, energy := p.sums(p.bounds())
	mean := mass / float64(len(values))
	length := math.Sqrt(max(1e-12, energy-mass*mean))
	for i, value := range values {
		values[i] = float32((float64(value) - mean) / length)
	}
	return values
}

// likeness is the correlation of two sketches, or 0 if no perspective could give one the other's shape.
func (s sketch) likeness(other sketch) float64 {
	const mostStretch = 1.4
	stretch := (s.x.high - s.x.low) / (s.y.high - s.y.low) * (other.y.high - other.y.low) / (other.x.high - other.x.low)
	if stretch > mostStretch || stretch < 1/mostStretch {
		return 0
	}
	return float64(dot(s.thumbnail, other.thumbnail))
}

// align finds the scale and shift that best lay p on seen, and their correlation.
func (p profile) align(seen profile) (scale, shift, correlation float64) {
	const slack, beyond = 24, 24 // bins by which either end may be out, and that are compared past it
	// These are the sums of seen's ink, and of its square, before each bin.
	masses, energies := make([]float64, len(seen.ink)+1), make([]float64, len(seen.ink)+1)
	for i, ink := range seen.ink {
		masses[i+1], energies[i+1] = masses[i]+float64(ink), energies[i]+float64(ink*ink)
	}
	correlation = math.Inf(-1)
	expected := make([]float32, len(p.ink))
	for longer := -2 * slack; longer <= 2*slack; longer++ {
		step := 1 + float64(longer)/profileBins
		expected = expected[:profileBins+longer+2*beyond]
		for i := range expected {
			expected[i] = p.ink[int(profileMargin+float64(i-beyond)/step+0.5)]
		}
		standardised(expected)
		for low := max(-slack, -slack-longer); low <= min(slack, slack-longer); low++ {
			from := profileMargin + low - beyond
			mass, energy := masses[from+len(expected)]-masses[from], energies[from+len(expected)]-energies[from]
			if c := float64(dot(seen.ink[from:], expected)) / math.Sqrt(1e-12+math.Abs(energy-mass*mass/float64(len(expected)))); c > correlation {
				bin := (seen.high - seen.low) / profileBins
				scale = step * (seen.high - seen.low) / (p.high - p.low)
				shift, correlation = seen.low+float64(low)*bin-scale*p.low, c
			}
		}
	}
	return scale, shift, correlation
}

// sketchOf returns the sketch of a page's text and small signs, such as stars, or nil if it has too few to be known by.
func (r *Reader) sketchOf(p *page.Page, glyphs int) *sketch {
	const displaySize, grain, largestSign = 13, 4, 12 // points, pixels, and points
	t := r.typecase(2)
	specks := make([]speck, 0, glyphs)
	for g := range glyphsOf(p.Runs) {
		stamp, corner := t.stamp(g.sort, spot{})
		add := func(part image.Rectangle, mass float64) {
			middle := part.Min.Add(part.Max).Add(corner.Mul(2))
			specks = append(specks, speck{page.Point{X: g.origin.X + float64(middle.X)/2/t.scale, Y: g.origin.Y + float64(middle.Y)/2/t.scale}, mass})
		}
		if g.size < displaySize {
			add(stamp.bounds(), stamp.mass)
			continue
		}
		for y := 0; y < stamp.h; y += grain {
			for x := 0; x < stamp.w; x += grain {
				part := image.Rect(x, y, x+grain, y+grain)
				mass, _ := stamp.sums(part)
				add(part, mass)
			}
		}
	}
	for _, path := range p.Paths {
		for _, line := range path.Lines {
			if b := page.Bounds(line.Points...); path.Filled && path.Fill > 0 && max(b.W, b.H) < largestSign {
				specks = append(specks, speck{page.Point{X: b.X + b.W/2, Y: b.Y + b.H/2}, math.Pi / 4 * b.W * b.H * t.scale * t.scale * float64(path.Fill)})
			}
		}
	}
	if len(specks) < fewestMarks {
		return nil
	}
	s := newSketch(specks)
	return &s
}

// isIllustrated reports whether a page has pictures, or filled or dotted drawings.
func isIllustrated(p *page.Page) bool {
	return len(p.Images) > 0 || slices.ContainsFunc(p.Paths, func(path page.Path) bool {
		return path.Filled && path.Fill > page.Paper || path.Dash != nil || path.Dotted()
	})
}

// sketchDrawings sketches each illustrated page as its scan would be, since drawings leave marks
// that the text does not foretell. The other pages get nil.
func (r *Reader) sketchDrawings() []*sketch {
	sketches := make([]*sketch, len(r.doc.Pages))
	for index, p := range r.doc.Pages {
		if !isIllustrated(p) {
			continue
		}
		drawn, _ := r.drawn(index, drawingScale) // a page that cannot be drawn is still known by its text
		if drawn == nil {
			continue
		}
		if s := newSheet(drawn.picture(1)); len(s.marks) >= fewestMarks {
			for i := range s.specks {
				s.specks[i].X, s.specks[i].Y = s.specks[i].X/drawingScale, s.specks[i].Y/drawingScale
			}
			sketches[index] = new(newSketch(s.specks))
		}
	}
	return sketches
}
