package scan

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"almanac/internal/press/page"
)

const (
	// A page is taken at once if this share of a sample of its digits is borne out. The same page
	// of another month or year has up to about two thirds of them in common.
	certainAgreement = 0.93
	likelyAgreement  = 0.84
	leastAgreement   = 0.75
	// kinAgreement shows that the picture is of some page that is laid out alike.
	kinAgreement = 0.2
	fullSample   = 150
)

// A candidate is a page that the picture may show.
type candidate struct {
	index int
	// own is the page's sketch, and seen the picture's, straightened by square.
	own, seen *sketch
	square    homography
	mapping   *mapping
	passes    []pass
	score     float64
}

func bestFirst(a, b candidate) int { return cmp.Compare(b.score, a.score) }

// recognise returns the page that agrees best with some of the picture's print; its score says how well. Sketches
// narrow the choice, and the digits themselves decide, since every month's pages look alike.
func (r *Reader) recognise(s *sheet, seen traces, likely []candidate) (best candidate) {
	for candidates := range r.shortlists(s, seen, likely) {
		var likeliest candidate
		for i, kinSought := 0, false; i < len(candidates); i++ {
			c := candidates[i]
			if !r.register(s, r.guide(c.index), c.mapping, c.passes) {
				continue
			}
			if c.score = r.agreement(s, c.index, c.mapping, fullSample); c.score > likeliest.score {
				likeliest = c
			}
			if !kinSought && c.score > kinAgreement && c.score < certainAgreement {
				kinSought, candidates = true, slices.Insert(candidates, i+1, r.kin(s, c)...)
			}
			if c.score >= leastAgreement {
				if best, likeliest = r.better(s, best, c), (candidate{}); best.score >= certainAgreement {
					return best
				}
			}
		}
		if likeliest.score > kinAgreement { // a bent page agrees only once it is closely laid
			best = r.better(s, best, likeliest)
		}
		if best.score >= likelyAgreement {
			return best
		}
		if best.score > kinAgreement && best.score < leastAgreement {
			if agreed, blank := r.testimony(s, r.witnesses(best.index), best.mapping); agreed >= certainAgreement*(1-blank) {
				best.score = leastAgreement // the rest of it is faded, hidden or cut off
				return best
			}
		}
	}
	return best
}

// kin returns the few pages, of all that are laid out as a candidate's is, that agree best with the picture where
// that one lies. A nautical almanac has over a hundred such, which no sketch tells apart.
func (r *Reader) kin(s *sheet, c candidate) (kin []candidate) {
	const alike, sample, most = 0.8, 24, 3
	own := r.sketches[c.index]
	for index, other := range r.sketches {
		if own != nil && other != nil && index != c.index && r.doc.Pages[index].Area == r.doc.Pages[c.index].Area && own.likeness(*other) > alike {
			laid := *c.mapping
			kin = append(kin, candidate{index: index, mapping: &laid, passes: roughPasses[1:], score: r.agreement(s, index, &laid, sample)})
		}
	}
	slices.SortStableFunc(kin, bestFirst)
	return kin[:min(len(kin), most)]
}

// better lays a candidate closely on the picture, and returns it if it then agrees better than the best so far.
func (r *Reader) better(s *sheet, best, c candidate) candidate {
	if !r.register(s, r.guide(c.index), c.mapping, finePasses) {
		return best
	}
	if c.score = r.agreement(s, c.index, c.mapping, fullSample); c.score > best.score {
		return c
	}
	return best
}

// shortlists yields lists of the pages that some print may be, each from another guess at how the paper lies.
// The first is that of the likely ones.
func (r *Reader) shortlists(s *sheet, seen traces, likely []candidate) iter.Seq[[]candidate] {
	const mostAligned, mostRegistered, edge = 80, 30, 0.01
	length := float64(max(s.levels[0].w, s.levels[0].h))
	return func(yield func([]candidate) bool) {
		bySketches := func(sketches []*sketch, seen traces, guess homography) bool {
			if len(seen.marks) < fewestMarks {
				return true
			}
			for _, square := range seen.straighten(guess) {
				var candidates []candidate
				for _, part := range seen.parts(square) {
					candidates = append(candidates, lookAlikes(sketches, part, square)...)
				}
				slices.SortStableFunc(candidates, bestFirst)
				candidates = candidates[:min(len(candidates), mostAligned)]
				for i := range candidates {
					r.align(&candidates[i])
				}
				if slices.SortStableFunc(candidates, bestFirst); !yield(candidates[:min(len(candidates), mostRegistered)]) {
					return false
				}
			}
			return true
		}
		paper, onDesk := s.findPaper()
		side := func(i int) float64 {
			return (page.Distance(paper[i], paper[i+1]) + page.Distance(paper[i+2], paper[(i+3)%4])) / 2 / length
		}
		upright := page.Rect{W: side(0), H: side(1)}
		guess, ok := paper.onto(quadOf(upright))
		eitherWay := func(sketches []*sketch) bool {
			return (!ok || !onDesk || bySketches(sketches, seen.within(guess, upright.Inset(edge)), guess)) &&
				bySketches(sketches, seen, homography{1, 0, 0, 0, 1, 0, 0, 0, length})
		}
		alone := len(seen.marks) == len(s.marks) // or else it is the half of a spread, whose corners are not known
		if yield(likely) && eitherWay(r.sketches) && (!alone || yield(r.byCorners(s, paper))) {
			eitherWay(r.drawnSketches())
		}
	}
}

// lookAlikes ranks the book's pages, with each side of the picture up, by their sketches.
func lookAlikes(sketches []*sketch, s traces, square homography) (candidates []candidate) {
	for quarter := range 4 {
		turned := rotation(float64(quarter) * math.Pi / 2).after(square)
		specks := make([]speck, len(s.specks))
		for i, sp := range s.specks {
			specks[i] = speck{turned.apply(sp.Point), sp.mass}
		}
		seen := newSketch(specks)
		for index, sketch := range sketches {
			if sketch == nil {
				continue
			}
			if likeness := sketch.likeness(seen); likeness > 0 {
				candidates = append(candidates, candidate{index: index, own: sketch, seen: &seen, square: turned, passes: roughPasses, score: likeness})
			}
		}
	}
	slices.SortStableFunc(candidates, bestFirst)
	return candidates
}

// align gives a candidate its first mapping, by laying lines on lines and columns on columns.
func (r *Reader) align(c *candidate) {
	scaleX, shiftX, columns := c.own.x.align(c.seen.x)
	scaleY, shiftY, lines := c.own.y.align(c.seen.y)
	c.score = columns + lines
	c.mapping = &mapping{
		size: page.Point{X: r.doc.Width, Y: r.doc.Height},
		flat: c.square.inverse().after(homography{scaleX, 0, shiftX, 0, scaleY, shiftY, 0, 0, 1}),
	}
}
