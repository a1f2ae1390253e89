package pdfproof

import (
	"image"
	"slices"

	"almanac/internal/proof/pdfread"
)

// An impression is a page of the book as a sheet shows it.
type impression struct {
	model *model
	sheet *sheet
	frame frame
	// letters are those of the sheet that lie on the page.
	letters []letter
	// partners gives, for each letter of the model, the index of the same letter in the same place, or -1.
	partners []int
	matched  int

	// picture is the page as it was drawn to be found, if it was; and sight is nil until it is compared.
	picture *image.Gray
	sight   *sight
	// absent counts the letters of the model whose place is bare.
	absent int
}

// find returns the pages on a sheet that have glyphs, and counts the glyphs that are on none of them.
func (c *checker) find(s *sheet) ([]*impression, int) {
	rest := make([]letter, len(s.Glyphs))
	for i, g := range s.Glyphs {
		rest[i] = letter{g.Origin, g.Height, g.Advance * g.Width, s.readings[i].rune, int32(i)}
	}
	var found []*impression
	for len(rest) > 0 {
		best := c.inItsTurn(s, rest)
		if best == nil {
			best = c.likeliest(s, rest)
		}
		if best == nil {
			break
		}
		found = append(found, best)
		rest = slices.DeleteFunc(rest, func(l letter) bool { return c.onPage(best.frame.toPage(l.Point)) })
		best.refine()
	}
	return found, len(rest)
}

// inItsTurn returns the page that has the sheet's own number, if the letters are all of that page's and no more.
func (c *checker) inItsTurn(s *sheet, letters []letter) *impression {
	if s.number > len(c.Doc.Pages) || len(letters) < len(s.Glyphs) || letters[0].size == 0 {
		return nil
	}
	model := c.model(s.number - 1)
	if len(model.letters) == 0 || phraseAt(model.letters) != phraseAt(letters) {
		return nil
	}
	m := c.lay(s, model, frameOf(s.Glyphs[0], model.letters[0].Point, model.letters[0].size), letters)
	if m.matched < max(len(model.letters), len(m.letters)) {
		return nil
	}
	return m
}

// likeliest returns the page that has most of those letters in their places, or nil.
func (c *checker) likeliest(s *sheet, letters []letter) (best *impression) {
	for _, guess := range c.index().guesses(s, letters) {
		candidate := c.lay(s, c.model(guess.page), guess.frame(), letters)
		if candidate.plausible() && (best == nil || candidate.score() > best.score()) {
			best = candidate
		}
		if best != nil && best.score() == len(best.model.letters) {
			break
		}
	}
	return best
}

func (c *checker) onPage(p pdfread.Point) bool {
	return p.X >= 0 && p.Y >= 0 && p.X <= c.Doc.Width && p.Y <= c.Doc.Height
}

// score is the count of letters in their places, less those that are missing.
func (m *impression) score() int { return 2*m.matched - len(m.model.letters) }

// plausible asks that half of the page be there, or else that what is there be nearly all right.
func (m *impression) plausible() bool {
	const fewest = 40
	return m.score() >= 0 || m.matched >= fewest && 10*m.matched >= 9*len(m.letters)
}

// lay puts a sheet's letters on a page, and pairs them with its model's.
func (c *checker) lay(sheet *sheet, model *model, f frame, letters []letter) *impression {
	m := &impression{model: model, sheet: sheet, frame: f, letters: make([]letter, 0, len(model.letters))}
	for _, l := range letters {
		l.Point, l.size, l.width = m.frame.toPage(l.Point), l.size/m.frame.scaleY, l.width/m.frame.scaleX
		if sheet.Glyphs[l.source].Turn != m.frame.turn {
			l.size = 0
		}
		if c.onPage(l.Point) {
			m.letters = append(m.letters, l)
		}
	}
	m.pair()
	return m
}
