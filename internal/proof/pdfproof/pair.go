package pdfproof

import (
	"math"
	"slices"

	"almanac/internal/proof/pdfread"
)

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
