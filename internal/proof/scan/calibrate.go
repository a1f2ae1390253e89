package scan

import (
	"math"
	"unicode"

	"almanac/internal/press/page"
)

// readingScale is the pixels to a point at which a page is read: 288 dots an inch.
const readingScale = 4

// calibrate returns the typecase that draws glyphs most as this picture shows them: with its blur,
// and with the tone that its ink, paper and scanner give to each degree of coverage.
func calibrate(ink *plane, p *page.Page) *typecase {
	const sample = 200
	var glyphs []glyph
	for g := range glyphsOf(p.Runs) {
		if unicode.IsDigit(g.char) || unicode.IsLetter(g.char) {
			glyphs = append(glyphs, g)
		}
	}
	glyphs = thinned(glyphs, sample)
	finder := newTypecase(readingScale, 1)
	spots := make([]spot, len(glyphs))
	for i, g := range glyphs {
		spots[i], _ = climb(finder.spot(g.origin), 4, func(at spot) float64 { return finder.overlap(ink, g.sort, at) })
	}
	best, least := finder, math.Inf(1)
	for _, blur := range []float64{0.5, 0.7, 0.9, 1.15, 1.4, 1.7, 2.1, 2.6} {
		t := newTypecase(readingScale, blur)
		var curve toneCurve
		for i, g := range glyphs {
			// Only the glyph's own box is free of its neighbours' ink.
			stamp, corner := t.stamp(g.sort, spots[i])
			own := stamp.bounds().Inset(int(math.Ceil(1.5*blur)) - 1)
			seen := ink.crop(own.Add(corner))
			for k, coverage := range stamp.crop(own).ink {
				curve.add(coverage, seen.ink[k])
			}
		}
		if scatter := curve.scatter(); scatter < least {
			best, least = newTypecase(readingScale, blur), scatter
			best.tone = curve.tone()
		}
	}
	return best
}

// A toneCurve gathers the ink that is seen at each level of coverage.
type toneCurve [16]struct{ count, coverage, ink, square float64 }

func (c *toneCurve) add(coverage, ink float32) {
	level := &c[max(0, min(len(c)-1, int(coverage*float32(len(c)))))]
	level.count++
	level.coverage += float64(coverage)
	level.ink += float64(ink)
	level.square += float64(ink * ink)
}

// scatter is what the curve leaves unexplained.
func (c *toneCurve) scatter() (sum float64) {
	for _, level := range c {
		if level.count > 0 {
			sum += level.square - level.ink*level.ink/level.count
		}
	}
	return sum
}

// tone joins the mean of each level by straight lines, from no ink at no coverage.
func (c *toneCurve) tone() func(float32) float32 {
	const fewestPixels = 20
	knots := [][2]float32{{0, 0}}
	for _, level := range c[1:] {
		if level.count >= fewestPixels {
			knots = append(knots, [2]float32{float32(level.coverage / level.count), float32(level.ink / level.count)})
		}
	}
	return func(coverage float32) float32 {
		for i := 1; i < len(knots); i++ {
			if from, to := knots[i-1], knots[i]; coverage < to[0] {
				return from[1] + (to[1]-from[1])*(coverage-from[0])/(to[0]-from[0])
			}
		}
		return knots[len(knots)-1][1]
	}
}
