package pdfproof

import (
	"image"
	"iter"
	"math"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/render"
)

// Pixels to the point at which pages are compared: those whose glyphs are read, and those whose digits must be told by eye.
const (
	broadly = 2.0
	closely = 3.0
)

// A sight is what the picture of a page shows.
type sight struct {
	*ink.Comparison
	// inks are those of the model's letters.
	inks []letterInk
	// density is the pixels to the point of a page that is a picture, and otherwise infinite.
	density float64
	// rivals draws the letters that one of the model's may be taken for.
	rivals func(i int) iter.Seq[*image.Gray]
	// cleared marks the model's letters that are known to look like no rival.
	cleared []bool
	// stamps are where glyphs lie that are no part of the page's text.
	stamps []page.Rect
	// guessed is set if a letter that has no glyph may have no known place either, as in a book that was retraced.
	guessed bool
}

type letterInk struct {
	face *face.Face
	box  page.Rect
}

// lettered reports whether most of the page's text is there as glyphs.
func (m *impression) lettered() bool { return m.score() >= 0 && len(m.model.letters) > 0 }

// rasterised reports whether most of the page is covered by pictures that the book does not have.
func (m *impression) rasterised() bool {
	area, covered := boxOf(m.model.Area), 0.0
	for _, picture := range m.sheet.Pictures {
		covered += boxOf(m.frame.boxToPage(picture)).Within(area).Area()
	}
	for _, picture := range m.model.Images {
		covered -= boxOf(picture.Box).Within(area).Area()
	}
	return covered > area.Area()/2 || m.matched == 0 && m.sheet.IsScan()
}

// look compares the page's picture with the book's, unless that is done.
func (c *checker) look(m *impression) (err error) {
	if m.sight != nil {
		return nil
	}
	scale, tolerance, form, density := closely, ink.Outlined, render.Outlined, math.Inf(1)
	if m.rasterised() {
		form, density = render.Rasterised, m.sheet.densityIn(m.frame)
	}
	if m.lettered() {
		scale, tolerance, form = broadly, ink.Drawn, render.Lettered
	}
	switch {
	case density < closely:
		tolerance = ink.Coarse
	case m.rasterised() || !c.KnowsDrawings(m.model.index):
		tolerance = ink.Rasterised
	}
	if density*smallType < legibleEm {
		m.sheet.report.Skip("single letters in small type, where a page is a picture of less than 300 dots an inch")
	}
	found := m.picture
	if m.picture = nil; found == nil {
		if found, err = c.draw(m.sheet.number, m.frame, scale, render.Manner{Glyphs: true}); err != nil {
			return err
		}
	}
	expected, err := c.Pictures.PageAs(form, m.model.index, scale)
	if err != nil {
		return err
	}
	m.sight = &sight{Comparison: ink.Compare(found, expected, scale, tolerance), density: density, rivals: c.rivalsOn(m, scale, form)}
	m.sight.cleared = make([]bool, len(m.model.letters))
	m.sight.inks, m.sight.guessed = c.inksOf(m.model), m.lettered() && !c.KnowsDrawings(m.model.index)
	return nil
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func (c *checker) inksOf(m *model) []letterInk {
	const margin = 0.5 // points above and below, which let a dash or a point stand out
	inks := make([]letterInk, 0, len(m.letters))
	for _, run := range m.Runs {
		for _, r := range run.Text {
			if !unicode.IsSpace(r) {
				l, bounds := m.letters[len(inks)], c.shapes.bounds[run.Face][r]
				inks = append(inks, letterInk{run.Face, page.Rect{
					X: l.X + bounds.X*l.size, Y: l.Y + bounds.Y*l.size - margin, W: bounds.W * l.size, H: bounds.H*l.size + 2*margin,
				}})
			}
		}
	}
	return inks
}

// changed reports whether a letter of the model has lost ink, or gained any that could change how it reads.
func (s *sight) changed(i int) bool { return s.In(s.inks[i].box)&(ink.Missing|ink.Darkened) != 0 }

// bare reports whether nothing stands in the place of a letter of the model. Its neighbours may reach its sides.
func (s *sight) bare(i int) bool {
	const side = 0.5 // points
	box := s.inks[i].box
	trim := min(side, box.W/4)
	box.X, box.W = box.X+trim, box.W-2*trim
	return s.ShowsNothing(box)
}

// looksScanned reports whether the page is a picture that differs too widely for a program to have made it.
func (m *impression) looksScanned() bool {
	const oneIn = 10
	if !m.rasterised() {
		return false
	}
	changed := 0
	for i := range m.model.letters {
		if m.sight.changed(i) {
			changed++
		}
	}
	return oneIn*changed > len(m.model.letters) || !m.sight.OnWhite() ||
		max(len(m.sight.Patches(ink.Added)), len(m.sight.Patches(ink.Missing))) > mostPatches
}

// uncover takes away the glyphs that a reader does not see as the page's text. It returns those of the book's among them.
func (m *impression) uncover() (hidden []letter) {
	lost, paired := make([]bool, len(m.letters)), make([]bool, len(m.letters))
	for i, partner := range m.partners {
		if partner >= 0 {
			paired[partner] = true
			lost[partner] = m.sight.In(m.sight.inks[i].box) != 0 && m.sight.bare(i)
		}
	}
	for i, l := range m.letters {
		if paired[i] {
			continue
		}
		if lost[i] = !m.isPrint(l); lost[i] {
			m.sight.stamps = append(m.sight.stamps, page.Rect{X: l.X, Y: l.Y}.Inset(-max(l.size, 2*l.width)))
			continue
		}
		for j, under := range m.letters[:i] { // a figure that is corrected by hand is first covered, and then printed again
			lost[j] = lost[j] || paired[j] && math.Abs(l.X-under.X) < under.width/2 && math.Abs(l.Y-under.Y) < placeTolerance
		}
	}
	var shown []letter
	for i, l := range m.letters {
		if !lost[i] {
			shown = append(shown, l)
		} else if paired[i] {
			hidden = append(hidden, l)
		}
	}
	if len(shown) < len(m.letters) {
		m.letters = shown
		m.pair()
	}
	return hidden
}

// isPrint reports whether a glyph that is not in the model reads as text, and not as a stamp or as nothing at all.
func (m *impression) isPrint(l letter) bool {
	const largest = 40 // points
	box := rectOf(extent([]letter{l}))
	if l.size == 0 || m.sight.Identical || !m.sight.ShowsPrint(box) {
		return false
	}
	return m.sheet.readings[l.source].evidence == byOutline || l.size < largest && m.sight.In(box)&(ink.Missing|ink.Darkened) != 0
}

// byEye completes what the glyphs say of a passage with what the picture shows.
func (m *impression) byEye(p passage, w witness) witness {
	if m.sight == nil || w.adopts {
		return w
	}
	// What lies round the lettering of an unknown drawing may make one digit look like another.
	inTheClear := !m.sight.guessed || p.cell != nil && !m.model.Has(page.Drawing, p.cell.First)
	for i := p.first; i < p.end; i++ {
		l, box := m.model.letters[i], m.sight.inks[i].box
		switch {
		case m.partners[i] >= 0:
			w.doubtful = w.doubtful || inTheClear && m.misread(i)
		case m.sight.guessed:
			m.absent++
		case !m.sight.changed(i) && !m.misread(i):
			l.source = noGlyph
			w.letters = append(w.letters, l)
		case m.sight.bare(i), m.lettered() && m.sight.In(box) == ink.Missing:
			m.absent++
		default:
			w.doubtful = true
		}
	}
	w.exact = len(w.letters) == p.end-p.first
	return w
}
