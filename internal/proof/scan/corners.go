package scan

import (
	"image"
	"slices"

	"almanac/internal/press/page"
)

// glanceScale is the pixels to a point at which a page is seen at a glance.
const glanceScale = 1.0 / 8

// byCorners lays pages on the paper, each way up: those that have too few words to be surely known by their sketches, and
// the few that look most like it at a glance. That serves where part of the print is too small or pale to be sketched.
func (r *Reader) byCorners(s *sheet, paper quad) []candidate {
	const mostStretch, marksToAGlyph, fewWords, mostAlike = 1.3, 3, 400, 6
	whole := page.Rect{W: r.doc.Width, H: r.doc.Height}
	var sparse, alike []candidate
	for range paper {
		paper = quad{paper[1], paper[2], paper[3], paper[0]}
		stretch := (page.Distance(paper[0], paper[1]) + page.Distance(paper[2], paper[3])) / (page.Distance(paper[1], paper[2]) + page.Distance(paper[3], paper[0])) * whole.H / whole.W
		flat, ok := quadOf(whole).onto(paper)
		if !ok || max(stretch, 1/stretch) > mostStretch {
			continue
		}
		laid := func() *mapping { return &mapping{size: page.Point{X: whole.W, Y: whole.H}, flat: flat} }
		seen, marks := r.glance(s.lightOn(laid(), whole, 1/(4*glanceScale)).halved().halved()), map[page.Rect]int{}
		for index, p := range r.doc.Pages {
			if _, counted := marks[p.Area]; !counted {
				marks[p.Area] = len(s.within(flat.inverse(), p.Area).marks)
			}
			c := candidate{index: index, mapping: laid(), passes: widePasses}
			switch glyphs := r.glyphs[index]; {
			case glyphs == 0:
			case len(p.Images) > 0 || glyphs < fewWords && marks[p.Area] < marksToAGlyph*glyphs+len(p.Paths):
				sparse = append(sparse, c)
			case len(s.marks) >= fewestMarks:
				c.score = -float64(dot(seen, r.glances()[index])) // since light is the lack of ink
				alike = append(alike, c)
			}
		}
	}
	slices.SortStableFunc(alike, bestFirst)
	return slices.Concat(alike[:min(len(alike), mostAlike)], sparse)
}

// glance returns a page's picture at glanceScale, without its edges or any broad shade, fit to be correlated with another's.
func (r *Reader) glance(picture *plane) []float32 {
	const edge, fine, broad = 3, 0.9, 6 // pixels
	inner := picture.crop(image.Rect(0, 0, int(r.doc.Width*glanceScale), int(r.doc.Height*glanceScale)).Inset(edge))
	standardised(inner.ink)
	detail := inner.blurred(fine)
	detail.add(inner.blurred(broad), image.Point{}, -1)
	return standardised(detail.ink)
}

func (r *Reader) glanceAtPages() (glances [][]float32) {
	for index, p := range r.doc.Pages {
		ink := r.render(p, glanceScale)
		if isIllustrated(p) {
			if drawn, _ := r.drawn(index, 2*glanceScale); drawn != nil { // a page that cannot be drawn is still known by its text
				ink = drawn.halved()
			}
		}
		glances = append(glances, r.glance(ink))
	}
	return glances
}

// beside lays on the picture, to one side of a page, the one that is bound there. The gutter may hide some of both.
func (r *Reader) beside(c candidate, side int) (candidates []candidate) {
	if index := c.index + side; index >= 0 && index < len(r.doc.Pages) {
		for _, hidden := range []float64{20, 50, -10} { // points
			shifted := c.mapping.flat.after(homography{1, 0, float64(side) * (r.doc.Width - hidden), 0, 1, 0, 0, 0, 1})
			candidates = append(candidates, candidate{index: index, mapping: &mapping{size: c.mapping.size, flat: shifted}, passes: widePasses})
		}
	}
	return candidates
}
