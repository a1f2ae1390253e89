package archive

import (
	"cmp"
	"maps"
	"slices"
)

// A plan says under which ID each copy is to hold each thing. It is the same whichever copy comes first.
type plan struct {
	copies []*survey
	// obtainable are the things of which an intact bag can be had. The others stay where they are, and keep their IDs.
	obtainable map[key]bool
	homes      []claim
	// moves are all the claims that the obtainable things have given up, now or before.
	moves []claim

	owner   map[string]key
	homesOf map[key][]string
	last    map[string]int
}

func newPlan(copies []*survey, obtainable map[key]bool) *plan {
	p := &plan{copies: copies, obtainable: obtainable, owner: map[string]key{}, homesOf: map[key][]string{}, last: lastNumbers(copies...)}
	all := map[claim]bool{}
	for _, s := range copies {
		for r := range s.records {
			if obtainable[r.key] {
				all[r.claim] = true
			}
		}
	}
	var books, annexes []claim
	for _, c := range slices.SortedFunc(maps.Keys(all), compareClaims) {
		if c.kind == "" {
			books = append(books, c)
		} else {
			annexes = append(annexes, c)
		}
	}
	p.settle(books)
	p.settle(annexes)
	return p
}

// settle grants each ID to one of its claims, and gives a new ID to whatever is left with none.
func (p *plan) settle(claims []claim) {
	var standing []claim
	rivals := map[string]int{}
	for _, c := range claims {
		if !slices.ContainsFunc(p.copies, func(s *survey) bool { return s.has(c, moved) }) && p.series(c) == seriesOf(c.id) && p.isFree(c) {
			standing = append(standing, c)
			rivals[c.id]++
		}
	}
	// A book that has an ID of its own leaves a disputed one to its rival.
	slices.SortStableFunc(standing, func(a, b claim) int {
		return cmp.Or(cmp.Compare(p.holders(b), p.holders(a)), cmp.Compare(rivals[a.id], rivals[b.id]))
	})
	for _, c := range standing {
		if _, taken := p.owner[c.id]; !taken && (p.homesOf[c.key] == nil || p.isTwin(c)) {
			p.grant(c)
		}
	}
	for _, c := range claims {
		if p.owner[c.id] != c.key {
			p.moves = append(p.moves, c)
		}
		if series := p.series(c); p.homesOf[c.key] == nil {
			p.last[series]++
			p.grant(claim{joinID(series, p.last[series]), c.key})
		}
	}
}

func (p *plan) grant(c claim) {
	p.homes, p.owner[c.id], p.homesOf[c.key] = append(p.homes, c), c.key, append(p.homesOf[c.key], c.id)
}

// series returns that in which a thing belongs: an annex follows its book.
func (p *plan) series(c claim) string {
	of, _ := splitAnnex(c.id)
	if homes := p.homesOf[key{book: c.book}]; c.kind != "" && homes != nil && !slices.Contains(homes, of) {
		return homes[0] + "." + string(c.kind)
	}
	return seriesOf(c.id)
}

func (s *survey) holds(c claim) bool { return s.holdings[c.id] != nil && s.holdings[c.id].claim == c }

func (p *plan) holders(c claim) (count int) {
	for _, s := range p.copies {
		if s.holds(c) {
			count++
		}
	}
	return count
}

// isFree reports whether no copy keeps a claim's ID for something that is lost, or that cannot be mended or moved.
func (p *plan) isFree(c claim) bool {
	return !slices.ContainsFunc(p.copies, func(s *survey) bool {
		if h := s.holdings[c.id]; h != nil {
			return !p.obtainable[h.key]
		}
		return slices.ContainsFunc(s.standing(c.id), func(other claim) bool { return !p.obtainable[other.key] })
	})
}

// isTwin reports whether one copy holds the same thing under this ID and another, as release 1.0.0 could. Both are kept.
func (p *plan) isTwin(c claim) bool {
	return slices.ContainsFunc(p.copies, func(s *survey) bool { return s.holds(c) && s.holds(claim{p.homesOf[c.key][0], c.key}) })
}
