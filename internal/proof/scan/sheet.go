package scan

import (
	"image"
	"image/draw"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// A sheet is a picture made ready to be read.
type sheet struct {
	// levels hold its ink, each at half the resolution of the one before.
	levels []*plane
	// light is its brightness, with a pixel for each lightStep of the picture's.
	light     *plane
	lightStep float64
	// thinnest is the width of a line that it may lose by chance, in pixels, and palest the ink that it may lose altogether.
	thinnest float64
	palest   float32
	traces
}

func newSheet(picture image.Image) *sheet {
	const smallest = 256 // pixels
	ink := brightness(picture)
	s := &sheet{lightStep: 2}
	if ink.isDithered() {
		s.thinnest, s.palest = 2.5, 0.6
		ink = ink.blurred(1.4) // which evens out a screen of 4 by 4 pixels
	} else if !slices.ContainsFunc(ink.ink, func(level float32) bool { return 0.1 < level && level < 0.9 }) {
		s.thinnest, s.palest = 1.8, 0.6 // it has no greys
	}
	s.levels, s.light = []*plane{ink}, ink.halved()
	for max(s.light.w, s.light.h) > 3*smallest {
		s.light, s.lightStep = s.light.halved(), 2*s.lightStep
	}
	ink.flatten()
	for min(ink.w, ink.h) > smallest {
		ink = ink.halved()
		s.levels = append(s.levels, ink)
	}
	s.findPrint()
	return s
}

// brightness returns the picture in grey, on white where it is transparent, and no finer than is of use.
func brightness(picture image.Image) *plane {
	const mostPixels = 20e6
	size := picture.Bounds().Size()
	factor := max(1, int(math.Ceil(math.Sqrt(float64(size.X)*float64(size.Y)/mostPixels))))
	grey, ok := picture.(*image.Gray)
	if luma, isColour := picture.(*image.YCbCr); isColour {
		grey = &image.Gray{Pix: luma.Y, Stride: luma.YStride, Rect: luma.Rect}
	} else if !ok {
		grey = image.NewGray(picture.Bounds())
		draw.Draw(grey, grey.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(grey, grey.Rect, picture, grey.Rect.Min, draw.Over)
	}
	p := newPlane(size.X/factor, size.Y/factor)
	weight := 1 / float32(255*factor*factor)
	for y := range p.h * factor {
		row := p.ink[y/factor*p.w:]
		for offset := range factor {
			values := grey.Pix[y*grey.Stride+offset:]
			for x := range row[:p.w] {
				row[x] += weight * float32(values[x*factor])
			}
		}
	}
	return p
}

// isDithered reports whether a picture's tones are made of single dots.
func (p *plane) isDithered() bool {
	const step, contrast, oneIn = 7, 0.4, 400
	dots := 0
	for i := p.w; i < len(p.ink)-p.w; i += step {
		if min(p.ink[i-1], p.ink[i+1], p.ink[i-p.w], p.ink[i+p.w])-p.ink[i] > contrast {
			dots++
		}
	}
	return oneIn*step*dots > len(p.ink)
}

// flatten turns brightness into ink, by the brightness of the paper nearby, so that uneven light
// does not count. What is much darker than any paper is the desk or the scanner's lid.
func (p *plane) flatten() {
	const blocksAlong, paperShare, darkestPaper, brightest = 80, 0.8, 0.3, -0.25
	side := max(p.w, p.h)/blocksAlong + 8
	paper := newPlane(p.w/side+3, p.h/side+3) // with a border, so that it can be sampled everywhere
	var samples [144]float32
	for j := range paper.h {
		for i := range paper.w {
			corner := image.Pt(max(0, min((i-1)*side, p.w-side)), max(0, min((j-1)*side, p.h-side)))
			block, n := image.Rectangle{corner, corner.Add(image.Pt(side, side))}.Intersect(p.bounds()), 0
			for ; n < len(samples) && !block.Empty(); n++ { // on a slanting lattice, which no rule or line of print follows
				samples[n] = p.ink[(block.Min.Y+n*block.Dy()/len(samples))*p.w+block.Min.X+n*55%len(samples)*block.Dx()/len(samples)]
			}
			paper.ink[j*paper.w+i] = quantile(samples[:n], paperShare)
		}
	}
	darkest := darkestPaper * quantile(slices.Clone(paper.ink), 0.95)
	for y := range p.h {
		row, down := p.row(p.bounds(), y), float64(y)/float64(side)+1
		// The paper's brightness runs straight from the middle of one block to the next.
		for middle := side/2 - side; middle < p.w; middle += side {
			at := func(x int) float32 { return paper.sample(max(0.5, float64(x)/float64(side)+1), down) }
			from, to := max(0, middle), min(p.w, middle+side)
			white, step := at(from), (at(to)-at(from))/float32(to-from)
			for x := from; x < to; x, white = x+1, white+step {
				if light := row[x]; white <= darkest {
					row[x] = 0
				} else if row[x] = 1 - light/white; row[x] < brightest {
					row[x] = brightest
				}
			}
		}
	}
}

// findPrint finds the blots that could be letters or words. Rules, edges and shadows are longer, and dust is smaller.
func (s *sheet) findPrint() {
	const (
		finest         = 3000 // pixels along the picture
		faintest       = 0.12
		shareOfDarkest = 0.3
		aboveNoise     = 6
	)
	ink, scale := s.levels[0], 1.0
	if max(ink.w, ink.h) > finest && len(s.levels) > 1 {
		ink, scale = s.levels[1], 2
	}
	ink = ink.blurred(0.6)
	values := slices.Clone(thinned(ink.ink, 100_003))
	paper := quantile(values, 0.5)
	noise := paper - quantile(values, 0.16)
	threshold := paper + max(faintest, shareOfDarkest*(quantile(values, 0.999)-paper), aboveNoise*noise)

	length := max(ink.w, ink.h)
	grain := length/700 + 1
	across := ink.w/grain + 1
	parts := make([]int32, across*(ink.h/grain+1)) // the place of each in specks, from 1
	ink.blots(threshold, func(pixels []image.Point, bounds image.Rectangle) {
		if extent := max(bounds.Dx(), bounds.Dy()); extent > length/14 || extent < length/600 || len(pixels) < 4 {
			return
		}
		middle := bounds.Min.Add(bounds.Max)
		s.marks = append(s.marks, page.Point{X: float64(middle.X) * scale / 2, Y: float64(middle.Y) * scale / 2})
		for _, pixel := range pixels {
			part := pixel.Div(grain)
			place := &parts[part.Y*across+part.X]
			if size := float64(grain) * scale; *place == 0 {
				s.specks = append(s.specks, speck{Point: page.Point{X: (float64(part.X) + 0.5) * size, Y: (float64(part.Y) + 0.5) * size}})
				*place = int32(len(s.specks))
			}
			s.specks[*place-1].mass += float64(ink.ink[pixel.Y*ink.w+pixel.X] - paper)
		}
	})
}

// view returns a part of the page as the picture shows it. The rectangle is in pixels of that many to the point.
func (s *sheet) view(m *mapping, r image.Rectangle, scale float64) *plane {
	const span = 16 // pixels over which the mapping is as good as straight
	level, shrink := 0, 1.0
	for fineness := m.resolution() / scale; fineness > 1.6 && level+1 < len(s.levels); fineness /= 2 {
		level, shrink = level+1, shrink/2
	}
	source, view := s.levels[level], newPlane(r.Dx(), r.Dy())
	at := func(x, y int) page.Point {
		p := m.apply(page.Point{X: (float64(r.Min.X+x) + 0.5) / scale, Y: (float64(r.Min.Y+y) + 0.5) / scale})
		return page.Point{X: p.X * shrink, Y: p.Y * shrink}
	}
	for y := range view.h {
		row, from := view.row(view.bounds(), y), at(0, y)
		for x := 0; x < view.w; x += span {
			to := at(x+span, y)
			source.sampleAlong(row[x:min(x+span, view.w)], from, page.Point{X: (to.X - from.X) / span, Y: (to.Y - from.Y) / span})
			from = to
		}
	}
	return view
}

// shows reports whether a part of the page lies within the picture.
func (s *sheet) shows(m *mapping, r page.Rect) bool {
	for _, corner := range r.Outline().Points {
		if p := m.apply(corner); !image.Pt(int(p.X), int(p.Y)).In(s.levels[0].bounds()) {
			return false
		}
	}
	return true
}
