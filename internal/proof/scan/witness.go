package scan

import (
	"image"
	"math"
	"slices"
	"unicode"
)

const digits = "0123456789"

// witnesses returns a sample of a page's digits. On a page with few, letters serve,
// but for stops and narrow ones, which a blur runs into their neighbours.
func (r *Reader) witnesses(index int) []glyph {
	const fewestDigits, narrowest = 100, 0.4 // and ems
	if r.samples[index] == nil {
		glyphs := slices.Collect(glyphsOf(r.doc.Pages[index].Runs))
		if figures := slices.DeleteFunc(slices.Clone(glyphs), func(g glyph) bool { return !unicode.IsDigit(g.char) }); len(figures) >= fewestDigits {
			glyphs = figures
		} else if broad := slices.DeleteFunc(slices.Clone(glyphs), func(g glyph) bool { return g.advance() < narrowest*g.size }); len(broad) > 0 {
			glyphs = broad
		}
		r.samples[index] = thinned(glyphs, fullSample)
	}
	return r.samples[index]
}

// agreement returns the share of so many of a page's witnesses that the picture shows where they belong.
func (r *Reader) agreement(s *sheet, index int, m *mapping, sample int) float64 {
	agreed, _ := r.testimony(s, thinned(r.witnesses(index), sample), m)
	return agreed
}

// testimony returns the share of some glyphs that the picture shows, and the share that have hardly any ink in their place.
func (r *Reader) testimony(s *sheet, glyphs []glyph, m *mapping) (agreed, blank float64) {
	const slack, leastCorrelation, faint = 2, 0.6, 0.3
	t := r.typecase(3)
	var sound, unclear []float64 // the strength of the ink of each
	for _, g := range glyphs {
		at := t.spot(g.origin)
		stamp, corner := t.stamp(g.sort, at)
		window := stamp.bounds().Add(corner).Inset(-slack)
		seen := s.view(m, window, t.scale)
		correlation := func(char rune) func(spot) float64 {
			return func(at spot) float64 {
				rival, place := t.stamp(g.with(char), at)
				return seen.dot(rival.plane, place.Sub(window.Min)) / math.Sqrt(rival.energy+1e-9)
			}
		}
		found, own := survey(at, 2*slack, 2, correlation(g.char))
		_, energy := seen.sums(stamp.bounds().Add(image.Pt(slack, slack)))
		beaten := func(rival rune) bool {
			_, score := climb(found, 2, correlation(rival))
			return rival != g.char && score > own
		}
		if strength := math.Sqrt(energy / (stamp.energy + 1e-9)); own > leastCorrelation*math.Sqrt(energy) && !slices.ContainsFunc([]rune(digits), beaten) {
			sound = append(sound, strength)
		} else {
			unclear = append(unclear, strength)
		}
	}
	usual, all := quantile(sound, 0.5), float64(max(1, len(glyphs)))
	return float64(len(sound)) / all, float64(len(slices.DeleteFunc(unclear, func(strength float64) bool { return strength > faint*usual }))) / all
}

// amongTwins returns the page that a picture shows, of all that have nearly the print of the one that was found, as those
// of two neighbouring towns have. The glyphs in which they differ decide.
func (r *Reader) amongTwins(s *sheet, c candidate) candidate {
	const mostApart = 0.2 // of the witnesses
	all := func(index int) []glyph { return slices.Collect(glyphsOf(r.doc.Pages[index].Runs)) }
	first := setOf(all(c.index))
	for index, p := range r.doc.Pages {
		if index == c.index || p.Area != r.doc.Pages[c.index].Area || math.Abs(float64(r.glyphs[index]-len(first))) > mostApart*float64(len(first)) ||
			len(first.lacks(r.witnesses(index))) > int(mostApart*float64(len(r.witnesses(index)))) {
			continue
		}
		own, other := all(c.index), all(index)
		forOwn, _ := r.testimony(s, thinned(setOf(other).lacks(own), fullSample), c.mapping)
		if forOther, _ := r.testimony(s, thinned(setOf(own).lacks(other), fullSample), c.mapping); forOther > max(forOwn, 0.5) {
			c.index = index
		}
	}
	return c
}

type glyphSet map[glyph]bool

func setOf(glyphs []glyph) glyphSet {
	set := glyphSet{}
	for _, g := range glyphs {
		set[g] = true
	}
	return set
}

func (set glyphSet) lacks(glyphs []glyph) []glyph {
	return slices.DeleteFunc(slices.Clone(glyphs), func(g glyph) bool { return set[g] })
}
