package retrace

import (
	"math"
	"slices"
	"strconv"
	"unicode"

	"almanac/internal/press/page"
)

const (
	unplaced  = -1
	mostPages = 5000
)

// footLine returns the baseline on which most pages end with a folio, or infinity if they have none.
func (t *tracer) footLine(pages []Page) float64 {
	const highest = 0.85 // of the page
	line, votes, most := math.Inf(1), map[float64]int{}, 0
	if !slices.ContainsFunc(t.columns, func(c *column) bool { return c.folio != nil }) {
		return line
	}
	for _, p := range pages {
		if word := lastWord(p.Letters); readFolio(word).number > 0 && word[0].Y > highest*t.galley.Height {
			y := math.Round(word[0].Y)
			if votes[y]++; votes[y] > most || votes[y] == most && y > line {
				line, most = y, votes[y]
			}
		}
	}
	return line
}

func lastWord(letters []Letter) []Letter {
	first := max(0, len(letters)-1)
	for first > 0 && letters[first].touches(letters[first-1]) {
		first--
	}
	return letters[first:]
}

// newCopy parts a page's text from its foot, which is a note of up to two lines and then the folio.
func newCopy(p Page, footLine float64) *copyOfPage {
	c := &copyOfPage{Page: p, hyphens: map[int][]Letter{}, index: unplaced}
	hasFoot := slices.ContainsFunc(p.Letters, func(l Letter) bool { return math.Abs(l.Y-footLine) < 1 })
	for i, l := range p.Letters {
		switch {
		case hasFoot && l.Y > footLine-1.5*l.Size && l.Y < footLine+1 && (c.note != nil || l.Y > footLine-1.05*l.Size-1):
			c.note = append(c.note, l)
		case isWordHyphen(i, len(p.Letters), func(i int) Letter { return p.Letters[i] }):
			c.hyphens[len(c.text)] = append(c.hyphens[len(c.text)], l)
		default:
			c.text = append(c.text, l)
		}
	}
	c.folio = lastWord(c.note)
	c.note = c.note[:len(c.note)-len(c.folio)]
	return c
}

// A folio is a page's number. It is 0 if it cannot be read.
type folio struct {
	number int
	roman  bool
}

func readFolio(letters []Letter) folio {
	const mostInRoman = 200
	text := textOf(letters)
	if n, err := strconv.Atoi(text); err == nil && n > 0 && n < mostPages {
		return folio{number: n}
	}
	for n := 1; n < mostInRoman && text != "" && inFolio(letters[0].Rune); n++ {
		if page.Roman(n) == text {
			return folio{n, true}
		}
	}
	return folio{}
}

func textOf(letters []Letter) string {
	runes := make([]rune, len(letters))
	for i, l := range letters {
		runes[i] = l.Rune
	}
	return string(runes)
}

// Folded reports whether pairs of pages stand side by side as a booklet's do, and not in their order.
func Folded(pages []Page) bool {
	folds := 0
	for i := 1; i < len(pages); i += 2 {
		left, right := readFolio(lastWord(pages[i-1].Letters)), readFolio(lastWord(pages[i].Letters))
		if left.number > 0 && right == (folio{left.number + 1, left.roman}) {
			folds--
		} else {
			folds++
		}
	}
	return folds >= 0
}

// folios returns what each copy's folio should be. One is taken as printed unless its neighbours speak against it.
func (t *tracer) folios() []folio {
	printed := make([]folio, len(t.copies))
	var numbered []int
	for i, c := range t.copies {
		if c.column != nil && c.column.folio != nil {
			printed[i], numbered = readFolio(c.folio), append(numbered, i)
		}
	}
	folios := slices.Clone(printed)
	for k, i := range numbered {
		// by returns the folio that another numbered page implies for this one.
		by := func(places int) folio {
			if other := k + places; other >= 0 && other < len(numbered) && printed[numbered[other]].number > 0 {
				f := printed[numbered[other]]
				return folio{max(0, f.number+i-numbered[other]), f.roman}
			}
			return folio{}
		}
		roman := !unicode.IsDigit([]rune(t.copies[i].column.folio.Text)[0])
		fits := func(f folio) bool { return f.number > 0 && f.roman == roman }
		switch before, after := by(-1), by(1); {
		case fits(printed[i]) && (printed[i] == before || printed[i] == after):
		case fits(before) && (before == after || !fits(printed[i]) || before == by(-2) && t.goesOn(numbered[k-1], i)):
			folios[i] = before
		case fits(after) && (!fits(printed[i]) || after == by(2) && t.goesOn(i, numbered[k+1])):
			folios[i] = after
		}
	}
	return folios
}

// goesOn reports whether one copy takes the text up where its neighbour in the file leaves it.
func (t *tracer) goesOn(first, second int) bool {
	a, b := t.copies[first], t.copies[second]
	if second != first+1 || a.column == b.column {
		return second == first+1 && a.shows.end == b.shows.first
	}
	return slices.Index(t.columns, a.column)+1 == slices.Index(t.columns, b.column) &&
		!slices.Contains(a.column.needed[a.shows.end:a.column.body.end], true) && b.shows.first == b.column.body.first
}

// number gives each copy its place in the book: by its folio, or else by its neighbours.
func (t *tracer) number(like *page.Document) {
	folios := t.folios()
	t.front = t.frontPages(folios, like)
	taken := map[int]bool{}
	place := func(c *copyOfPage, index int) {
		if c.index == unplaced && index >= 0 && index < mostPages && !taken[index] {
			c.index, taken[index] = index, true
		}
	}
	for i, c := range t.copies {
		switch f := folios[i]; {
		case f.roman:
			place(c, f.number-1)
		case f.number > 0:
			place(c, t.front+f.number-1)
		case c.column == t.columns[0] && c.shows.first == c.column.body.first:
			place(c, 0)
		}
	}
	belongs := func(c *copyOfPage) bool { return c.column != nil || len(c.Letters) == 0 }
	for i := 1; i < len(t.copies); i++ {
		if c, before := t.copies[i], t.copies[i-1]; belongs(c) && before.index != unplaced {
			place(c, before.index+1)
		}
	}
	for i := len(t.copies) - 2; i >= 0; i-- {
		if c := t.copies[i]; belongs(c) {
			place(c, t.copies[i+1].index-1)
		}
	}
	for _, c := range t.copies {
		if c.column != nil {
			if place(c, slices.Index(t.columns, c.column)); c.index == unplaced {
				c.withdraw()
			}
		}
	}
}

// withdraw makes a copy no page of the book.
func (c *copyOfPage) withdraw() {
	for i := c.shows.first; i < c.shows.end; i++ {
		if c.column.shownOn[i] == c {
			c.column.shownOn[i] = nil
		}
	}
	c.column = nil
}

// frontPages counts the pages before folio 1. It is even, since odd folios are right-hand pages.
func (t *tracer) frontPages(folios []folio, like *page.Document) int {
	front := 0
	for _, f := range folios {
		if f.roman {
			front = max(front, f.number+f.number%2)
		}
	}
	arabic := slices.IndexFunc(folios, func(f folio) bool { return f.number > 0 && !f.roman })
	if arabic < 0 {
		return mostPages
	}
	if before := arabic - folios[arabic].number + 1; before >= front {
		return before &^ 1
	}
	if front > 0 {
		return front
	}
	return max(0, slices.IndexFunc(like.Pages, func(p *page.Page) bool { return p.Label == "1" }))
}

func (t *tracer) label(index int) string {
	if index < t.front {
		return page.Roman(index + 1)
	}
	return strconv.Itoa(index - t.front + 1)
}
