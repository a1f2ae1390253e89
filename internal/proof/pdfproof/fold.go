package pdfproof

import (
	"math"
	"math/bits"
	"slices"

	"almanac/internal/proof/pdfread"
)

// imposed reports whether sheets mostly hold several pages.
func imposed(slots []slot) bool {
	sheets := len(slices.CompactFunc(slices.Clone(slots), func(a, b slot) bool { return a.sheet == b.sheet }))
	return 4*len(slots) > 5*sheets
}

// A layout is the columns and rows in which pages lie on the sheets, which are turned so that the pages stand upright
// or on their heads.
type layout struct {
	paper         pdfread.Box
	turn          int
	columns, rows []float64
}

func (c *checker) layoutOf(slots []slot) *layout {
	l := &layout{paper: c.paper()}
	var counts [4]int
	for _, s := range slots {
		counts[s.frame.turn]++
	}
	if l.turn = slices.Index(counts[:], slices.Max(counts[:])); counts[(l.turn+2)&3] > counts[l.turn]/2 {
		l.turn &= 1
	}
	scale := median(slots, func(s slot) float64 { return s.frame.scaleX }, 1)
	note := func(lines []float64, at, side float64) []float64 {
		if slices.ContainsFunc(lines, func(line float64) bool { return math.Abs(line-at) < scale*side/2 }) {
			return lines
		}
		return append(lines, at)
	}
	for _, s := range slots {
		centre := l.centre(s)
		l.columns, l.rows = note(l.columns, centre.X, c.Doc.Width), note(l.rows, centre.Y, c.Doc.Height)
	}
	slices.Sort(l.columns)
	slices.Sort(l.rows)
	return l
}

func (l *layout) centre(s slot) pdfread.Point {
	return s.frame.toSheet(l.paper).Centre().Turned(-l.turn)
}

func (l *layout) place(s slot) (column, row int) {
	nearest := func(lines []float64, at float64) (index int) {
		for i, line := range lines {
			if math.Abs(line-at) < math.Abs(lines[index]-at) {
				index = i
			}
		}
		return index
	}
	centre := l.centre(s)
	return nearest(l.columns, centre.X), nearest(l.rows, centre.Y)
}

// A fold lays the right or lower half of a sheet on the other, or under it.
type fold struct {
	// upright is set if the crease runs down the sheet.
	upright, under bool
}

// foldings returns every way to fold a sheet down to one page. The last crease is the spine.
func foldings(columns, rows int) (all [][]fold) {
	if columns == 2 && rows == 1 {
		return [][]fold{{{true, false}}, {{true, true}}}
	}
	for _, under := range []bool{false, true} {
		if columns > 2 {
			for _, rest := range foldings(columns/2, rows) {
				all = append(all, append([]fold{{true, under}}, rest...))
			}
		}
		if rows > 1 {
			for _, rest := range foldings(columns, rows/2) {
				all = append(all, append([]fold{{false, under}}, rest...))
			}
		}
	}
	return all
}

// position returns where a page comes in a folded sheet, counting from 0 on top. Its place is as seen from the front.
func (l *layout) position(folds []fold, column, row int, back bool) int {
	columns, rows, faces, position := len(l.columns), len(l.rows), 2, 0
	if back {
		position = 1
	}
	for _, f := range folds {
		at, length := &row, &rows
		if f.upright {
			at, length = &column, &columns
		}
		*length /= 2
		switch {
		case *at >= *length && f.under:
			*at, position = 2**length-1-*at, 2*faces-1-position
		case *at >= *length:
			*at, position = 2**length-1-*at, faces-1-position
		case !f.under:
			position += faces
		}
		faces *= 2
	}
	return position
}

// misbound returns the fewest pages that are out of order, of all the ways to make a book of the sheets: to read them
// by rows or by columns; or to print them on both sides, fold them, nest some in each other, and gather those.
func (c *checker) misbound(slots []slot) []slot {
	const mostOnSide, mostNested = 16, 8
	l := c.layoutOf(slots)
	columns, rows := len(l.columns), len(l.rows)
	places := make([][2]int, len(slots))
	for i, s := range slots {
		places[i][0], places[i][1] = l.place(s)
	}
	order := func(rank func(s slot, column, row int) int) []slot {
		ranked := slices.Clone(slots)
		for i := range ranked {
			ranked[i].rank = rank(slots[i], places[i][0], places[i][1])
		}
		slices.SortStableFunc(ranked, func(a, b slot) int { return a.rank - b.rank })
		return ranked
	}
	fewest := disordered(order(func(s slot, column, row int) int { return (s.sheet*rows+row)*columns + column }))
	try := func(bound []slot) {
		if out := disordered(bound); len(out) < len(fewest) {
			fewest = out
		}
	}
	try(order(func(s slot, column, row int) int { return (s.sheet*columns+column)*rows + row }))
	if columns < 2 || bits.OnesCount(uint(columns*rows)) != 1 || columns*rows > mostOnSide {
		return fewest
	}
	for _, folds := range foldings(columns, rows) {
		for way := range 4 {
			for nested := 1; nested <= mostNested+1 && len(fewest) > 0; nested++ {
				b := binding{layout: l, folds: folds, tumbled: way&1 != 0, faceDown: way&2 != 0, nested: nested}
				if nested > mostNested {
					b.nested = c.file.Sheets()
				}
				if bound := order(b.rank); l.opensRightly(bound) {
					try(bound)
				}
			}
		}
	}
	return fewest
}

// A binding is one way to make a book of sheets that are printed on both sides.
type binding struct {
	*layout
	folds []fold
	// tumbled is set if a sheet is turned head over heels to print its back, and not from side to side.
	tumbled bool
	// faceDown is set if the first page lies underneath when the sheet is folded.
	faceDown bool
	// nested is how many folded sheets lie one within another.
	nested int
}

func (b binding) rank(s slot, column, row int) int {
	paper, back := (s.sheet-1)/2, s.sheet%2 == 0
	switch {
	case back && b.tumbled:
		row = len(b.rows) - 1 - row
	case back:
		column = len(b.columns) - 1 - column
	}
	half := len(b.columns) * len(b.rows)
	position, depth := b.position(b.folds, column, row, back), paper%b.nested
	if b.faceDown {
		position = 2*half - 1 - position
	}
	if position >= half {
		position, depth = position-half, 2*b.nested-1-depth
	}
	return (paper/b.nested*2*b.nested+depth)*half + position
}

// opensRightly reports whether most pages would lie on their own side of the spine, odd ones on its right; and whether
// the first is on that side of its neighbour on the sheet, for the spine to be on its left.
func (l *layout) opensRightly(bound []slot) bool {
	right := 0
	for _, s := range bound {
		if s.rank%2 == s.page%2 {
			right++
		}
	}
	first := bound[0]
	column, _ := l.place(first)
	onRight := column%2 == 1 == (first.frame.turn == l.turn)
	return 2*right > len(bound) && onRight == (first.rank%2 == 0)
}
