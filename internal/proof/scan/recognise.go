package scan

import (
	"cmp"
	"image"
	"iter"
	"math"
	"slices"
	"unicode"

	"almanac/internal/press/page"
)

const (
	digits = "0123456789"
	// A page is taken at once if this share of a sample of its digits is borne out. The same page
	// of another month or year has up to about two thirds of them in common.
	certainAgreement = 0.93
	leastAgreement   = 0.75
	// fewWords is the count of glyphs on a page that may need its drawings and its edges to be known by.
	fewWords = 400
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
func (r *Reader) recognise(s *sheet, seen traces) (best candidate) {
	for candidates := range r.shortlists(s, seen) {
		var likeliest candidate
		for _, c := range candidates {
			if !r.register(s, r.guide(c.index), c.mapping, c.passes) {
				continue
			}
			if c.score = r.agreement(s, r.doc.Pages[c.index], c.mapping); c.score > likeliest.score {
				likeliest = c
			}
			if c.score >= leastAgreement {
				if best, likeliest = r.better(s, best, c), (candidate{}); best.score >= certainAgreement {
					return best
				}
			}
		}
		if likeliest.score > leastAgreement/2 { // a bent page agrees only once it is closely laid
			best = r.better(s, best, likeliest)
		}
		if best.score >= (leastAgreement+certainAgreement)/2 {
			break
		}
	}
	return best
}

// better lays a candidate closely on the picture, and returns it if it then agrees better than the best so far.
func (r *Reader) better(s *sheet, best, c candidate) candidate {
	if !r.register(s, r.guide(c.index), c.mapping, finePasses) {
		return best
	}
	if c.score = r.agreement(s, r.doc.Pages[c.index], c.mapping); c.score > best.score {
		return c
	}
	return best
}

// shortlists yields lists of the pages that some print may be, each from another guess at how the paper lies.
func (r *Reader) shortlists(s *sheet, seen traces) iter.Seq[[]candidate] {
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
			return (distance(paper[i], paper[i+1]) + distance(paper[i+2], paper[(i+3)%4])) / 2 / length
		}
		upright := page.Rect{W: side(0), H: side(1)}
		guess, ok := paper.onto(quadOf(upright))
		eitherWay := func(sketches []*sketch) bool {
			return (!ok || !onDesk || bySketches(sketches, seen.within(guess, upright.Inset(edge)), guess)) &&
				bySketches(sketches, seen, homography{1, 0, 0, 0, 1, 0, 0, 0, length})
		}
		if eitherWay(r.sketches) && eitherWay(r.drawnSketches()) && len(seen.marks) == len(s.marks) {
			yield(r.sparsePages(s, paper))
		}
	}
}

// sketchDrawings sketches each page that has pictures or filled drawings as its scan would be, since they leave marks
// that its text does not foretell. The other pages get nil.
func (r *Reader) sketchDrawings() []*sketch {
	sketches := make([]*sketch, len(r.doc.Pages))
	for index, p := range r.doc.Pages {
		if len(p.Images) == 0 && !slices.ContainsFunc(p.Paths, func(path page.Path) bool { return path.Filled && path.Fill > page.Paper || path.Dash != nil }) {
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

// sparsePages lays on the paper, each way up, every page that has too few words to be surely known by its sketch.
func (r *Reader) sparsePages(s *sheet, paper quad) (candidates []candidate) {
	const mostStretch, marksToAGlyph = 1.25, 3
	whole := page.Rect{W: r.doc.Width, H: r.doc.Height}
	for range paper {
		paper = quad{paper[1], paper[2], paper[3], paper[0]}
		stretch := distance(paper[0], paper[1]) / distance(paper[1], paper[2]) * whole.H / whole.W
		flat, ok := quadOf(whole).onto(paper)
		if !ok || max(stretch, 1/stretch) > mostStretch {
			continue
		}
		for index, p := range r.doc.Pages {
			glyphs, marks := r.glyphs[index], len(s.within(flat.inverse(), p.Area).marks)
			if glyphs > 0 && (len(p.Images) > 0 || glyphs < fewWords && marks < marksToAGlyph*glyphs+len(p.Paths)) {
				candidates = append(candidates, candidate{index: index, mapping: &mapping{size: page.Point{X: whole.W, Y: whole.H}, flat: flat}, passes: widePasses})
			}
		}
	}
	return candidates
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

// sketchOf returns the sketch of a page's text and small signs, such as stars, or nil if it has too few to be known by.
func (r *Reader) sketchOf(p *page.Page) *sketch {
	const displaySize, grain, largestSign = 13, 4, 12 // points, pixels, and points
	t := r.typecase(2)
	var specks []speck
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
			if b := boundsOf(line.Points); path.Filled && path.Fill > 0 && max(b.W, b.H) < largestSign {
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

// agreement returns the share of a sample of the page's digits that the picture shows where they
// belong. On a page with few digits, letters serve.
func (r *Reader) agreement(s *sheet, p *page.Page, m *mapping) float64 {
	const sample, fewestDigits, slack, leastCorrelation = 150, 100, 2, 0.6
	t := r.typecase(3)
	glyphs := slices.Collect(glyphsOf(p.Runs))
	if figures := slices.DeleteFunc(slices.Clone(glyphs), func(g glyph) bool { return !unicode.IsDigit(g.char) }); len(figures) >= fewestDigits {
		glyphs = figures
	}
	glyphs = thinned(glyphs, sample)
	agreed := 0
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
		if own > leastCorrelation*math.Sqrt(energy) && !slices.ContainsFunc([]rune(digits), beaten) {
			agreed++
		}
	}
	return float64(agreed) / float64(max(1, len(glyphs)))
}
