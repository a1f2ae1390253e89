package scan

import (
	"math"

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
	var sum float32
	for i, ink := range s.thumbnail {
		sum += ink * other.thumbnail[i]
	}
	return float64(sum)
}

// align finds the scale and shift that best lay p on seen, and their correlation.
func (p profile) align(seen profile) (scale, shift, correlation float64) {
	const slack, beyond = 24, 24 // bins by which either end may be out, and that are compared past it
	expected := standardised(append([]float32{}, p.ink[profileMargin-beyond:][:profileBins+2*beyond]...))
	correlation = math.Inf(-1)
	for low := -slack; low <= slack; low++ {
		for high := -slack; high <= slack; high++ {
			step := 1 + float32(high-low)/profileBins
			at := float32(profileMargin+low) - beyond*step + 0.5
			var product, mass, energy float32
			for _, ink := range expected {
				found := seen.ink[int(at)]
				product, mass, energy, at = product+ink*found, mass+found, energy+found*found, at+step
			}
			if c := float64(product) / math.Sqrt(1e-12+math.Abs(float64(energy-mass*mass/float32(len(expected))))); c > correlation {
				bin := (seen.high - seen.low) / profileBins
				scale = float64(step) * (seen.high - seen.low) / (p.high - p.low)
				shift, correlation = seen.low+float64(low)*bin-scale*p.low, c
			}
		}
	}
	return scale, shift, correlation
}
