package pdfproof

import (
	"math"
	"slices"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfread"
)

// shapes tells characters by their outlines, for a font's own word for what it draws can be wrong.
type shapes struct {
	glyphs []knownGlyph
	// bounds are those of each glyph's ink, in ems.
	bounds map[*face.Face]map[rune]page.Rect
	// standIns is set if the file of some face is not at hand, and partial if its outlines are not either.
	standIns, partial bool
	read              map[*pdfread.Character]reading
}

type knownGlyph struct {
	rune  rune
	face  *face.Face
	shape shape
}

// A reading is what a glyph shows, and how that is known.
type reading struct {
	rune     rune
	face     *face.Face // nil unless it is known by its outline
	evidence evidence
}

type evidence uint8

const (
	byOutline evidence = iota
	byName             // there are no outlines to compare
	strange            // its outline is none of the book's
)

// A shape is some measures of an outline, in ems: its bounds, the root of its area, and its centre of gravity.
type shape [7]float64

func measure(outline [][]pdfread.Point) shape {
	var area, x, y float64
	for _, polygon := range outline {
		for i, p := range polygon {
			q := polygon[(i+1)%len(polygon)]
			cross := p.X*q.Y - q.X*p.Y
			area, x, y = area+cross/2, x+(p.X+q.X)*cross/6, y+(p.Y+q.Y)*cross/6
		}
	}
	b := pdfread.Around(outline...)
	return shape{b.Min.X, b.Min.Y, b.Max.X, b.Max.Y, math.Sqrt(math.Abs(area)), x / area, y / area}
}

func (s shape) resembles(other shape) bool {
	const tolerance = 0.003
	return slices.EqualFunc(s[:], other[:], func(a, b float64) bool { return math.Abs(a-b) < tolerance })
}

func newShapes(doc *page.Document) *shapes {
	s := &shapes{read: map[*pdfread.Character]reading{}, bounds: map[*face.Face]map[rune]page.Rect{}}
	for _, p := range doc.Pages {
		for _, run := range p.Runs {
			known := s.bounds[run.Face]
			if known == nil {
				known = map[rune]page.Rect{}
				s.bounds[run.Face] = known
			}
			for _, r := range run.Text {
				if _, ok := known[r]; !ok {
					known[r] = s.learn(run.Face, r)
				}
			}
		}
	}
	return s
}

// learn notes the shape of a character, and returns its bounds.
func (s *shapes) learn(f *face.Face, r rune) page.Rect {
	s.standIns, s.partial = s.standIns || f.StandsIn(), s.partial || !f.HasOutlines()
	outline := convert[pdfread.Point](f.Outline(r))
	if len(outline) == 0 {
		return page.Rect{}
	}
	if f.HasOutlines() {
		s.glyphs = append(s.glyphs, knownGlyph{r, f, measure(outline)})
	}
	return rectOf(pdfread.Around(outline...))
}

func (s *shapes) reading(c *pdfread.Character) reading {
	result, ok := s.read[c]
	if !ok {
		result = s.recognise(c)
		s.read[c] = result
	}
	return result
}

func (s *shapes) recognise(c *pdfread.Character) reading {
	result := reading{c.Rune, nil, strange}
	if c.Outline == nil || s.partial {
		result.evidence = byName
	}
	drawn := measure(c.Outline)
	for _, known := range s.glyphs {
		// Letters such as the Latin and the Greek o can share one outline; then the font's word decides.
		if drawn.resembles(known.shape) && (result.evidence != byOutline || known.rune == c.Rune) {
			result = reading{known.rune, known.face, byOutline}
		}
	}
	return result
}
