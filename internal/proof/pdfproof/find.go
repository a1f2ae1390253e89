package pdfproof

import (
	"cmp"
	"image"
	"math"
	"slices"

	"almanac/internal/proof/pdfread"
)

// An index says where in the book a few letters stand together: at the start of each passage, and on short pages.
type index map[phrase][]spot

const phraseLength = 6

type phrase [phraseLength]rune

type spot struct{ page, letter int32 }

func phraseAt(letters []letter) (p phrase) {
	for i := range min(len(letters), phraseLength) {
		p[i] = letters[i].rune
	}
	return p
}

func (x index) add(m *model) {
	for _, p := range m.passages {
		if p.first == 0 || p.first+phraseLength <= len(m.letters) {
			key := phraseAt(m.letters[p.first:])
			x[key] = append(x[key], spot{int32(m.index), int32(p.first)})
		}
	}
}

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
		var best *impression
		for _, guess := range c.guesses(s, rest) {
			candidate := c.lay(s, guess, rest)
			if candidate.plausible() && (best == nil || candidate.score() > best.score()) {
				best = candidate
			}
			if best != nil && best.score() == len(best.model.letters) {
				break
			}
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

// A guess is a page and its place, with the phrases that speak for it.
type guess struct {
	page   int
	frames []frame
	weight float64
}

// guesses lets each known phrase on the sheet vote for a page and a frame, and returns the likeliest few.
func (c *checker) guesses(sheet *sheet, letters []letter) []*guess {
	const kept, bin, commonest = 6, 3, 24 // bin is in points
	byPlace := map[[4]int]*guess{}
	var all []*guess
	for i, l := range letters {
		spots := c.index[phraseAt(letters[i:])]
		if l.size == 0 || len(spots) > commonest && len(letters) > commonest*phraseLength*10 {
			continue // on a full page, rarer phrases are enough
		}
		for _, s := range spots {
			want := c.models[s.page].letters[s.letter]
			glyph := sheet.Glyphs[l.source]
			f, at := frame{scaleX: glyph.Width / want.size, scaleY: l.size / want.size, turn: glyph.Turn}, l.Turned(-glyph.Turn)
			f.X, f.Y = at.X-want.X*f.scaleX, at.Y-want.Y*f.scaleY
			place := [4]int{int(s.page), f.turn, int(math.Round(f.X / bin)), int(math.Round(f.Y / bin))}
			g := byPlace[place]
			if g == nil {
				g = &guess{page: int(s.page)}
				byPlace[place], all = g, append(all, g)
			}
			g.frames, g.weight = append(g.frames, f), g.weight+1/float64(len(spots))
		}
	}
	slices.SortStableFunc(all, func(a, b *guess) int { return cmp.Compare(b.weight, a.weight) })
	strongest := all[:min(kept, len(all))]
	// A page of a few lines may have twins, which share its votes, and then chance phrases outweigh it.
	for _, g := range all[len(strongest):] {
		const fewLines, slack = 1000, 3 // letters
		if extra := len(c.models[g.page].letters) - len(letters); len(letters) < fewLines && max(extra, -extra) <= slack {
			strongest = append(strongest, g)
		}
	}
	return strongest
}

// frame returns the median of the guess's frames, which a displaced passage does not move.
func (g *guess) frame() frame {
	middle := func(of func(frame) float64) float64 { return median(g.frames, of, 0) }
	return frame{
		pdfread.Point{X: middle(func(f frame) float64 { return f.X }), Y: middle(func(f frame) float64 { return f.Y })},
		middle(func(f frame) float64 { return f.scaleX }), middle(func(f frame) float64 { return f.scaleY }), g.frames[0].turn,
	}
}

// lay puts a sheet's letters on the guessed page, and pairs them with the model's.
func (c *checker) lay(sheet *sheet, g *guess, letters []letter) *impression {
	m := &impression{model: c.models[g.page], sheet: sheet, frame: g.frame(), letters: make([]letter, 0, len(letters))}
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

// How far a letter may be from its place, in points, and from its size, as a share.
const (
	placeTolerance = 0.5
	sizeTolerance  = 0.03
)

func (l letter) standsFor(want letter) bool {
	return l.rune == want.rune && math.Abs(l.X-want.X) < placeTolerance && math.Abs(l.Y-want.Y) < placeTolerance &&
		math.Abs(l.size-want.size) < sizeTolerance*want.size
}

// pair finds each letter of the model. Mostly it is the next one painted.
func (m *impression) pair() {
	m.partners, m.matched = make([]int, len(m.model.letters)), 0
	taken := make([]bool, len(m.letters))
	var near grid
	next := 0
	for i, want := range m.model.letters {
		fits := func(j int) bool { return j < len(m.letters) && !taken[j] && m.letters[j].standsFor(want) }
		partner := next
		if !fits(partner) {
			if near == nil {
				near = newGrid(len(m.letters), func(j int) pdfread.Point { return m.letters[j].Point })
			}
			partner = near.find(want.Point, fits)
		}
		if m.partners[i] = partner; partner >= 0 {
			taken[partner], next, m.matched = true, partner+1, m.matched+1
		}
	}
}

// A grid finds points within placeTolerance of another.
type grid map[[2]int32][]int

func square(x, y float64) [2]int32 {
	return [2]int32{int32(math.Floor(x / (2 * placeTolerance))), int32(math.Floor(y / (2 * placeTolerance)))}
}

func newGrid(count int, point func(int) pdfread.Point) grid {
	g := make(grid, count)
	for i := range count {
		key := square(point(i).X, point(i).Y)
		g[key] = append(g[key], i)
	}
	return g
}

// find returns a point near p that fits, or -1.
func (g grid) find(p pdfread.Point, fits func(int) bool) int {
	for _, dx := range [...]float64{-placeTolerance, placeTolerance} {
		for _, dy := range [...]float64{-placeTolerance, placeTolerance} {
			candidates := g[square(p.X+dx, p.Y+dy)]
			if i := slices.IndexFunc(candidates, fits); i >= 0 {
				return candidates[i]
			}
		}
	}
	return -1
}
