package retrace

import (
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/page"
)

// What an alignment pays. Anything that a book may do is cheaper than any misprint.
const (
	costOfGapLetter   = 1 // in a drawing or a reference
	costOfRepeat      = 1
	costOfSpacing     = 2 // digits that are joined on one side and parted on the other
	costOfWrongLetter = 3
	costOfLetter      = 4 // missing or added
	costOfMissingCell = 5
	costOfJump        = 6 // a page that does not start where another ended
)

// A state says how far the page and the column have been read.
type state struct {
	column      *column
	seen, wants int32
	// While a head is read out of turn, it ends at stop, and the column goes on at back. Otherwise stop is 0.
	stop, back int32
}

// A move is how a state is reached.
type move uint8

const (
	passing move = iota // nothing was printed, and nothing is amiss
	beginning
	pairing // a letter of the page stands for one of the column, rightly or not
	missing // one letter of the column or more
	adding
	filling // a letter of the page lies in a gap
)

// A step is a state, and the way to it from an earlier step.
type step struct {
	state
	from int32
	move move
}

// A search finds the cheapest way to read a page's letters as a stretch of the galley, by Dijkstra's method.
type search struct {
	letters []Letter
	starts  map[*column][]span // where it may begin, besides where a page has ended
	waiting [][]step           // by cost
	taken   []step
	reached map[state]bool
}

// unsettled is where a column goes on after its running head: at any place where the page may begin.
const unsettled = -1

// try lets the page be a stretch of a column, with its running head or without.
func (s *search) try(c *column) {
	s.offer(0, step{state{column: c, stop: int32(c.head.end), back: unsettled}, -1, passing})
	s.begin(c, 0, -1, 0)
}

// begin offers the places where a page's text may begin, once so many of its letters are read.
func (s *search) begin(c *column, seen, from int32, cost int) {
	at := func(letter int) step {
		return step{state{column: c, seen: seen, wants: int32(letter)}, from, beginning}
	}
	for _, starts := range s.starts[c] {
		for letter := starts.first; letter < starts.end; letter++ {
			if c.startsRun(letter) && c.repeatsAt(letter) != nil || s.goesOnLike(int(seen), c.text[letter:]) {
				s.offer(cost+costOfJump, at(letter))
			}
		}
	}
	s.offer(cost+costOfJump, at(c.body.first))
	s.offer(cost, at(c.resume))
}

// goesOnLike reports whether the page's next few letters are mostly those that a text begins with.
func (s *search) goesOnLike(seen int, text []sort) bool {
	const compared = 6
	length, alike := min(compared, len(text), len(s.letters)-seen), 0
	for k := range length {
		if s.letters[seen+k].Rune == text[k].Rune {
			alike++
		}
	}
	return 2*alike > length
}

func (s *search) offer(cost int, next step) {
	for len(s.waiting) <= cost {
		s.waiting = append(s.waiting, nil)
	}
	s.waiting[cost] = append(s.waiting[cost], next)
}

// run returns the steps of the best reading, or nil if the page is too unlike the galley.
func (s *search) run() []step {
	const (
		mostSteps = 600_000
		credit    = 300 // what may be spent beyond one for each letter read
		lag       = 100 // letters behind the best, at which a reading is given up
	)
	s.reached = make(map[state]bool, len(s.letters))
	farthest := int32(0)
	for cost := 0; cost < len(s.waiting) && cost < credit+int(farthest) && len(s.taken) < mostSteps; cost++ {
		for len(s.waiting[cost]) > 0 {
			last := len(s.waiting[cost]) - 1
			at := s.waiting[cost][last]
			s.waiting[cost] = s.waiting[cost][:last]
			if cost > 2*costOfJump && at.seen < farthest-lag || s.reached[at.state] {
				continue
			}
			s.reached[at.state], s.taken, farthest = true, append(s.taken, at), max(farthest, at.seen)
			if int(at.seen) == len(s.letters) && at.back != unsettled {
				return s.path()
			}
			s.expand(at, cost)
		}
	}
	return nil
}

func (s *search) path() (steps []step) {
	for i := int32(len(s.taken) - 1); i >= 0; i = s.taken[i].from {
		steps = append(steps, s.taken[i])
	}
	slices.Reverse(steps)
	return steps
}

// expand offers every move from the step last taken. Of equal cost, the last offered is tried first.
func (s *search) expand(at step, cost int) {
	c, i, j, from := at.column, int(at.seen), int(at.wants), int32(len(s.taken)-1)
	to := func(seen, wants int, m move, price int) {
		s.offer(cost+price, step{state{c, int32(seen), int32(wants), at.stop, at.back}, from, m})
	}
	if at.back == unsettled && at.wants >= at.stop {
		s.begin(c, at.seen, from, cost)
		return
	}
	if at.stop != 0 && at.wants >= at.stop {
		s.offer(cost, step{state{column: c, seen: at.seen, wants: at.back}, from, passing})
		return
	}
	if i == len(s.letters) {
		return
	}
	if at.move == filling && c.gaps[j].Role == page.Drawing && !s.resumesNear(c, i, j) {
		to(i+1, j, filling, costOfGapLetter)
		return
	}
	to(i+1, j, adding, costOfLetter)
	if c.startsRun(j) {
		for _, end := range c.optional[j] {
			to(i, end, passing, 0)
		}
		if gap, ok := c.gaps[j]; ok && at.stop == 0 && (gap.Role == page.Drawing || inFolio(s.letters[i].Rune)) {
			to(i+1, j, filling, costOfGapLetter)
		}
		if at.stop == 0 && (i == 0 || !s.letters[i].onLineOf(s.letters[i-1])) {
			s.offerRepeats(at.state, from, cost+costOfRepeat)
		}
	}
	if j >= c.body.end {
		return
	}
	price := costOfLetter
	if i > 0 && j > 0 && s.letters[i].touches(s.letters[i-1]) && !c.text[j].touches(c.text[j-1].Letter) {
		price += costOfSpacing // a word of the page would be shared between two of the galley
	}
	to(i, j+1, missing, price)
	if end := c.endOfCellFrom(j); end > j+1 {
		to(i, end, missing, costOfMissingCell)
	}
	to(i+1, j+1, pairing, s.priceOfPair(c, i, j))
}

// offerRepeats tries the heads of the table at hand, if the page goes on much as they begin.
func (s *search) offerRepeats(at state, from int32, cost int) {
	for _, heads := range at.column.repeatsAt(int(at.wants)) {
		if s.goesOnLike(int(at.seen), at.column.text[heads.first:heads.end]) {
			s.offer(cost, step{state{at.column, at.seen, int32(heads.first), int32(heads.end), at.wants}, from, passing})
		}
	}
}

// resumesNear reports whether a drawing's lettering can end here: the text after it is close ahead, or is too short to tell.
func (s *search) resumesNear(c *column, i, j int) bool {
	const reach, alike = 8, 4 // letters
	for ahead := 1; ahead <= reach+alike; ahead++ {
		if _, gap := c.gaps[j+ahead]; gap || j+ahead > c.body.end || i+ahead > len(s.letters) {
			return true
		}
	}
	for n := range reach * reach {
		if slices.EqualFunc(s.letters[i+n/reach:][:alike], c.text[j+n%reach:][:alike], func(l Letter, want sort) bool { return l.Rune == want.Rune }) {
			return true
		}
	}
	return false
}

func (s *search) priceOfPair(c *column, i, j int) int {
	seen, want := s.letters[i], c.text[j]
	switch {
	case seen.Rune != want.Rune:
		return costOfWrongLetter
	case i > 0 && j > 0 && unicode.IsDigit(seen.Rune) && unicode.IsDigit(s.letters[i-1].Rune) &&
		seen.touches(s.letters[i-1]) != want.touches(c.text[j-1].Letter):
		return costOfSpacing
	}
	return 0
}

// endOfCellFrom returns the end of the cell that starts at a letter, or else that letter.
func (c *column) endOfCellFrom(letter int) int {
	if cell := c.text[letter].cell; cell != nil && (letter == 0 || c.text[letter-1].cell != cell) {
		return c.letterAt(cell.End)
	}
	return letter
}

func inFolio(r rune) bool { return strings.ContainsRune("0123456789ivxlcdm", r) }
