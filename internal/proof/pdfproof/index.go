package pdfproof

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/proof/pdfread"
)

// An index says where in the book a few letters stand together.
type index struct {
	spots map[phrase][]spot
	// lengths counts the letters of each page.
	lengths []int
}

const phraseLength = 6

type phrase [phraseLength]rune

// A spot is where a phrase begins, and its size of type.
type spot struct {
	page int
	pdfread.Point
	size float64
}

func phraseAt(letters []letter) (p phrase) {
	for i := range min(len(letters), phraseLength) {
		p[i] = letters[i].rune
	}
	return p
}

// newIndex notes how the passages of each page begin. Of a full page, a sample is enough.
func (b *Book) newIndex() *index {
	const mostOnPage = 200
	x := &index{spots: map[phrase][]spot{}}
	for i := range b.Doc.Pages {
		m := b.model(i)
		x.lengths = append(x.lengths, len(m.letters))
		count := min(len(m.passages), mostOnPage)
		for k := range count {
			if first := m.passages[k*len(m.passages)/count].first; first == 0 || first+phraseLength <= len(m.letters) {
				key := phraseAt(m.letters[first:])
				x.spots[key] = append(x.spots[key], spot{i, m.letters[first].Point, m.letters[first].size})
			}
		}
	}
	return x
}

// A guess is a page and its place, with the phrases that speak for it.
type guess struct {
	page   int
	frames []frame
	weight float64
}

// guesses lets each known phrase on the sheet vote for a page and a frame, and returns the likeliest few.
func (x *index) guesses(sheet *sheet, letters []letter) []*guess {
	const kept, bin, commonest = 6, 3, 24 // bin is in points
	const enough = 4000                   // letters, of the many pages that a sheet may hold
	byPlace := map[[4]int]*guess{}
	var all []*guess
	heaviest := 0.0
	for i, l := range letters {
		if i > enough && heaviest > commonest {
			break
		}
		spots := x.spots[phraseAt(letters[i:])]
		if l.size == 0 || len(spots) > commonest && len(letters) > commonest*phraseLength*10 {
			continue // on a full page, rarer phrases are enough
		}
		for _, s := range spots {
			f := frameOf(sheet.Glyphs[l.source], s.Point, s.size)
			place := [4]int{s.page, f.turn, int(math.Round(f.X / bin)), int(math.Round(f.Y / bin))}
			g := byPlace[place]
			if g == nil {
				g = &guess{page: s.page}
				byPlace[place], all = g, append(all, g)
			}
			g.frames, g.weight = append(g.frames, f), g.weight+1/float64(len(spots))
			heaviest = max(heaviest, g.weight)
		}
	}
	slices.SortStableFunc(all, func(a, b *guess) int { return cmp.Compare(b.weight, a.weight) })
	strongest := all[:min(kept, len(all))]
	// A page of a few lines may have twins, which share its votes, and then chance phrases outweigh it.
	for _, g := range all[len(strongest):] {
		const fewLines, slack = 1000, 3 // letters
		if extra := x.lengths[g.page] - len(letters); len(letters) < fewLines && max(extra, -extra) <= slack {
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
