package scan

import (
	"image"
	"math"
	"slices"
	"unicode"
)

const digits = "0123456789"

// witnesses returns a sample of a page's digits. On a page with few, letters serve.
func (r *Reader) witnesses(index int) []glyph {
	const fewestDigits = 100
	if r.samples[index] == nil {
		glyphs := slices.Collect(glyphsOf(r.doc.Pages[index].Runs))
		if figures := slices.DeleteFunc(slices.Clone(glyphs), func(g glyph) bool { return !unicode.IsDigit(g.char) }); len(figures) >= fewestDigits {
			glyphs = figures
		}
		r.samples[index] = thinned(glyphs, fullSample)
	}
	return r.samples[index]
}

// agreement returns the share of so many of a page's witnesses that the picture shows where they belong.
func (r *Reader) agreement(s *sheet, index int, m *mapping, sample int) float64 {
	agreed, _ := r.testimony(s, index, m, sample)
	return agreed
}

// testimony also returns the share of them that have hardly any ink in their place.
func (r *Reader) testimony(s *sheet, index int, m *mapping, sample int) (agreed, blank float64) {
	const slack, leastCorrelation, faint = 2, 0.6, 0.3
	t := r.typecase(3)
	glyphs := thinned(r.witnesses(index), sample)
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
