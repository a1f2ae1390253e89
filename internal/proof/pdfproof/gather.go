package pdfproof

import (
	"math"

	"almanac/internal/proof/pdfread"
)

// A witness is what a sheet shows of one passage.
type witness struct {
	letters []letter
	// exact is set if they are the passage's own letters, all in their places.
	exact bool
	// adopts is set if it has letters that are not the passage's own, and doubtful if its ink is not what they say.
	adopts, doubtful bool
}

// nobody is the owner of a letter that belongs to no passage.
const nobody = -1

// gather deals the letters out to the passages, and returns the words that belong to none.
func (m *impression) gather() (witnesses []witness, strays [][]letter) {
	owners := make([]int, len(m.letters))
	for i := range owners {
		owners[i] = nobody
	}
	witnesses = make([]witness, len(m.model.passages))
	room := make([]letter, len(m.model.letters))
	for i, p := range m.model.passages {
		w := &witnesses[i]
		w.letters = room[p.first:p.first:p.end]
		for _, partner := range m.partners[p.first:p.end] {
			if partner >= 0 {
				w.letters, owners[partner] = append(w.letters, m.letters[partner]), i
			}
		}
		w.exact = len(w.letters) == p.end-p.first
	}
	if m.matched == len(m.letters) {
		return witnesses, nil
	}
	claims := make([]claim, len(witnesses))
	for i, p := range m.model.passages {
		claims[i] = claim{m.model.room(p), !witnesses[i].exact}
	}
	for start, end := 0, 1; start < len(owners); start, end = end, end+1 {
		if owners[start] != nobody {
			continue
		}
		for end < len(owners) && owners[end] == nobody && m.letters[end].follows(m.letters[end-1], widestInFigure) {
			end++
		}
		word, owner := m.letters[start:end], nobody
		if start > 0 && word[0].follows(m.letters[start-1], leastSpace) {
			owner = owners[start-1]
		}
		// In running text a word may touch one passage, and yet fill the gap in the next.
		if near := nearest(word, claims); owner == nobody || !claims[owner].lacking && near != nobody && claims[near].lacking {
			owner = near
		}
		switch {
		case m.sight != nil && m.sheet.readings[word[0].source].evidence != byOutline && (owner == nobody || !claims[owner].lacking):
			// A word in other type that replaces nothing is a stamp, and shows as added ink.
			m.sight.stamps = append(m.sight.stamps, rectOf(extent(word)))
		case owner == nobody:
			strays = append(strays, word)
		default:
			witnesses[owner] = witness{letters: append(witnesses[owner].letters, word...), adopts: true}
		}
	}
	return witnesses, strays
}

// Gaps between letters, in ems.
const (
	leastSpace     = 0.12 // a thin space is 0.17
	widestInFigure = 0.52 // more than between the fields of a figure, less than between columns
)

// follows reports whether l stands on the line of the letter before, within that gap of its end.
func (l letter) follows(before letter, gap float64) bool {
	size := max(l.size, before.size)
	return math.Abs(l.Y-before.Y) < size/2 && math.Abs(l.X-before.X-before.width) < gap*size
}

// A claim is a passage's to the words in and near its room. One that lacks letters of its own reaches farther.
type claim struct {
	room    pdfread.Box
	lacking bool
}

func nearest(word []letter, claims []claim) int {
	const reach, reachOfLacking = 0.4, 1.2 // ems
	centre, size := extent(word).Centre(), word[0].size
	best, least := nobody, math.Inf(1)
	for i, c := range claims {
		distance := c.room.Distance(centre)
		if distance < least && (distance <= reach*size || c.lacking && distance <= reachOfLacking*size) {
			best, least = i, distance
		}
	}
	return best
}
