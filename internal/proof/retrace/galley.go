package retrace

import (
	"math"
	"slices"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A Letter is a character that has ink, on a page.
type Letter struct {
	page.Point
	Rune        rune
	Size, Width float64
	Face        *face.Face
}

func (l Letter) onLineOf(other Letter) bool {
	return math.Abs(l.Y-other.Y) < 0.6*max(l.Size, other.Size)
}

// touches reports whether l comes after another letter with no space between.
func (l Letter) touches(before Letter) bool {
	const leastSpace = 0.12 // ems; a thin space is 0.17
	return l.onLineOf(before) && math.Abs(l.X-before.X-before.Width) < leastSpace*max(l.Size, before.Size)
}

// A sort is a letter as this release sets it.
type sort struct {
	Letter
	run  *page.Run
	cell *page.Cell // or nil
	// index is that of its run on the page.
	index int
}

func sortsOf(p *page.Page) []sort {
	cells := make([]*page.Cell, len(p.Runs))
	for i, cell := range p.Cells {
		for run := cell.First; run < cell.End; run++ {
			cells[run] = &p.Cells[i]
		}
	}
	var sorts []sort
	for i := range p.Runs {
		run := &p.Runs[i]
		for r, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
			if !unicode.IsSpace(r) {
				width := float64(run.Face.Advance(r)) * run.Size / face.Em
				sorts = append(sorts, sort{Letter{page.Point{X: run.X + x, Y: run.Y}, r, run.Size, width, run.Face}, run, cells[i], i})
			}
		}
	}
	return sorts
}

// isWordHyphen reports whether letter i of n is a hyphen in a word. Those come and go with the ends of lines.
func isWordHyphen(i, n int, letter func(int) Letter) bool {
	return letter(i).Rune == '-' &&
		(i > 0 && unicode.IsLetter(letter(i-1).Rune) && letter(i).touches(letter(i-1)) || i+1 < n && unicode.IsLetter(letter(i+1).Rune))
}

// A span is the letters from first to just before end.
type span struct{ first, end int }

// A column is one page of the galley: the text that a book pours into one page or several.
type column struct {
	// text lacks the hyphens of words, the lettering of drawings and the folios in the contents.
	text             []sort
	head, body, note span
	folio            *page.Run // or nil
	// optional gives the ends of the optional parts that start at a letter.
	optional map[int][]int
	// gaps are the drawings and references that stand before a letter.
	gaps    map[int]page.Part
	targets map[string]int
	tables  []tableHeads
	// needed marks the letters that the book must show, and shownOn has the copy that does.
	needed  []bool
	shownOn []*copyOfPage
	// resume is where the latest page that was found in it ends.
	resume int
}

// tableHeads are the parts of a table that may be printed again anywhere from the letter after.
type tableHeads struct {
	after   int
	repeats []span
}

func newColumn(p *page.Page) *column {
	c := &column{optional: map[int][]int{}, gaps: map[int]page.Part{}, targets: map[string]int{}}
	left := make([]bool, len(p.Runs))
	for _, part := range p.Parts {
		if part.Role == page.Drawing || part.Role == page.Reference || part.Role == page.Folio {
			for run := part.First; run < part.End; run++ {
				left[run] = true
			}
		}
	}
	sorts := sortsOf(p)
	for i, s := range sorts {
		if !left[s.index] && !isWordHyphen(i, len(sorts), func(i int) Letter { return sorts[i].Letter }) {
			c.text = append(c.text, s)
		}
	}
	c.body = span{0, len(c.text)}
	c.needed, c.shownOn = slices.Repeat([]bool{true}, len(c.text)), make([]*copyOfPage, len(c.text))
	c.readParts(p)
	c.resume = c.body.first
	return c
}

// readParts takes the parts in the order in which they were drawn.
func (c *column) readParts(p *page.Page) {
	var title, heads span
	for _, part := range p.Parts {
		s := span{c.letterAt(part.First), c.letterAt(part.End)}
		switch part.Role {
		case page.RunningHead:
			c.head, c.body.first = s, s.end
		case page.FootNote:
			c.note, c.body.end = s, s.first
		case page.Folio:
			c.folio = &p.Runs[part.First]
		case page.TableTitle:
			title = s
		case page.ColumnHeads:
			heads = s
		case page.Units:
			c.tables = append(c.tables, tableHeads{s.end, []span{{title.first, s.end}, {heads.first, s.end}, heads}})
		case page.Optional:
			c.optional[s.first] = append(c.optional[s.first], s.end)
			clear(c.needed[s.first:s.end])
		case page.Drawing, page.Reference:
			if part.End > part.First {
				c.gaps[s.first] = part
			}
		case page.Target:
			c.targets[part.Entry] = s.first
		}
	}
}

// letterAt returns the first letter of a run, or of the next that has any.
func (c *column) letterAt(run int) int {
	i, _ := slices.BinarySearchFunc(c.text, run, func(s sort, run int) int { return s.index - run })
	return i
}

// repeatsAt returns what may be printed again before a letter.
func (c *column) repeatsAt(letter int) []span {
	for _, table := range slices.Backward(c.tables) {
		if table.after <= letter {
			return table.repeats
		}
	}
	return nil
}

func (c *column) startsRun(letter int) bool {
	return letter == 0 || letter == len(c.text) || c.text[letter].index != c.text[letter-1].index
}

// A phrase is a few letters, by which a page is looked up in the galley.
type phrase [8]rune

// A spot is a letter of a column.
type spot struct {
	column *column
	letter int
}

// indexOf says where the phrases stand that start the galley's runs.
func indexOf(columns []*column) map[phrase][]spot {
	index := map[phrase][]spot{}
	for _, c := range columns {
		for i := 0; i+len(phrase{}) <= len(c.text); i++ {
			if c.startsRun(i) {
				var p phrase
				for k := range p {
					p[k] = c.text[i+k].Rune
				}
				index[p] = append(index[p], spot{c, i})
			}
		}
	}
	return index
}
