package proof

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"almanac/edition"
	"almanac/internal/press/page"
)

// Label names each fault's place in the words that stand on the book's page.
func (r *Report) Label(doc *page.Document) {
	plans := map[int]*plan{}
	for _, faults := range [][]Fault{r.Faults, r.Unreadable} {
		for i := range faults {
			f := &faults[i]
			if f.Index < 1 || f.Index > len(doc.Pages) || f.Box.W == 0 {
				continue
			}
			if plans[f.Index] == nil {
				plans[f.Index] = planOf(doc.Pages[f.Index-1])
			}
			plans[f.Index].label(f)
		}
	}
}

// A plan is a page with its rules sorted out. A table's words are found by the rules round them, as a reader
// finds them, since that serves for a book of any release.
type plan struct {
	*page.Page
	frames       []page.Rect
	across, down []rule
}

// A rule lies at one coordinate, and runs from and to two of the other.
type rule struct {
	at, from, to float64
	// heavy marks the rules under a table's title and under its heads.
	heavy bool
}

// near is how far apart, in points, two places may be and still be the same.
const near = 0.1

func planOf(p *page.Page) *plan {
	const heavierThan = 0.4 // points; a table's other rules are hairlines
	pl := &plan{Page: p}
	for _, path := range p.Paths {
		for _, line := range path.Lines {
			if path.Width == 0 || line.Curved || len(line.Points) < 2 {
				continue
			}
			switch box := page.Bounds(line.Points...); {
			case box.H < near:
				pl.across = append(pl.across, rule{box.Y, box.X, box.Right(), path.Width > heavierThan})
			case box.W < near:
				pl.down = append(pl.down, rule{at: box.X, from: box.Y, to: box.Bottom()})
			case len(line.Points) == 4 || len(line.Points) == 5:
				pl.frames = append(pl.frames, box)
			}
		}
	}
	slices.SortFunc(pl.frames, func(a, b page.Rect) int { return cmp.Compare(a.W*a.H, b.W*b.H) })
	slices.SortFunc(pl.across, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	return pl
}

func (p *plan) label(f *Fault) {
	f.RunningHead = p.runningHead()
	middle := page.Rect{X: f.Box.X + f.Box.W/2, Y: f.Box.Y + f.Box.H/2}
	i := slices.IndexFunc(p.frames, func(frame page.Rect) bool { return frame.Holds(middle) })
	if f.Table == "" {
		return
	}
	if i < 0 {
		f.RowLabel = p.leadingTo(*f)
		return
	}
	frame := p.frames[i]
	heavy := slices.DeleteFunc(p.rulesOver(middle.X, frame.Y, middle.Y), func(r rule) bool { return !r.heavy })
	if len(heavy) == 0 {
		return
	}
	heads, last := frame, heavy[len(heavy)-1]
	if title := (page.Rect{X: frame.X, Y: frame.Y, W: frame.W, H: heavy[0].at - frame.Y}); len(heavy) > 1 || p.column(title, middle.X) == title {
		f.Title, heads.Y = p.words(title), title.Bottom()
	}
	heads.X, heads.W, heads.H = last.from, last.to-last.from, last.at-heads.Y
	// A line that no column's rule crosses heads a group of rows, and stands under none of the heads.
	if line := (page.Rect{X: heads.X + 1, Y: f.Box.Y, W: heads.W - 2, H: f.Box.H}); p.isUnruled(line) && !p.isUnruled(heads.Inset(1)) {
		f.RowLabel, _, _ = strings.Cut(p.words(line), " ·")
		return
	}
	f.Head = p.head(heads, middle.X)
	f.RowLabel = p.rowLabel(heads, page.Rect(f.Box))
}

// isUnruled reports whether no rule runs down through a band.
func (p *plan) isUnruled(band page.Rect) bool {
	return !slices.ContainsFunc(p.down, func(r rule) bool {
		return band.X < r.at && r.at < band.Right() && r.from < band.Y+band.H/2 && band.Y+band.H/2 < r.to
	})
}

// leadingTo returns the words before a figure in a list or a sentence, back to any figure of another row.
func (p *plan) leadingTo(f Fault) string {
	const mostWords = 8
	box, left := page.Rect(f.Box), p.Area.X-1
	for _, cell := range p.Cells {
		if cell.Format != nil && cell.Line == f.Line && cell.Box.X < box.X && cell.Address().Row != f.Row {
			left = max(left, cell.Box.Right())
		}
	}
	words := strings.Fields(p.words(page.Rect{X: left, Y: box.Y, W: box.X - left, H: box.H}))
	words = slices.DeleteFunc(words, func(word string) bool { return strings.Trim(word, ".") == "" }) // leaders
	return strings.Join(words[max(0, len(words)-mostWords):], " ")
}

// runningHead returns the page's top line, if that is in spaced capitals.
func (p *plan) runningHead() string {
	const height = 12 // points
	top := page.Rect{X: p.Area.X - 1, Y: p.Area.Y, W: p.Area.W + 2, H: height}
	if slices.ContainsFunc(p.Runs, func(run page.Run) bool { return run.Tracking > 0 && run.Y <= top.Bottom() }) {
		return p.words(top)
	}
	return ""
}

// rulesOver returns the rules that cross x between two heights, from the top.
func (p *plan) rulesOver(x, top, bottom float64) []rule {
	return slices.DeleteFunc(slices.Clone(p.across), func(r rule) bool { return r.from > x || r.to < x || r.at < top+near || r.at > bottom+near })
}

// column narrows a band to the rules on either side of x.
func (p *plan) column(band page.Rect, x float64) page.Rect {
	left, right, y := band.X, band.Right(), band.Bottom()-1
	for _, r := range p.down {
		switch {
		case r.from > y || r.to < y:
		case r.at < x:
			left = max(left, r.at)
		default:
			right = min(right, r.at)
		}
	}
	if left != band.X || right != band.Right() {
		band.X, band.W = left, right-left
	}
	return band
}

// head returns the heads over x, from the top tier down.
func (p *plan) head(heads page.Rect, x float64) string {
	var tiers []string
	band := heads
	for _, r := range p.rulesOver(x, heads.Y, heads.Bottom()) {
		band.H = r.at - band.Y
		tiers, band.Y = append(tiers, p.words(p.column(band, x))), r.at
	}
	return joined(", ", tiers...)
}

// rowLabel returns what opens the line of a box: its first column, and those after it that also tell the rows apart.
// Where one of them is blank, the words above hold.
func (p *plan) rowLabel(heads, box page.Rect) string {
	var labels []string
	for x := heads.X + 1; x < heads.Right(); {
		column := p.column(heads, x)
		cell := p.lastCell(page.Rect{X: column.X, Y: heads.Bottom(), W: column.W, H: box.Y + box.H/2 - heads.Bottom()})
		if labels != nil && (cell == nil || !namesRow(*cell)) {
			break
		}
		line := box
		if cell != nil {
			line = cell.Box
		}
		words := p.words(page.Rect{X: column.X, Y: line.Y, W: column.W, H: line.H})
		if words != "" && unicode.IsDigit([]rune(words)[0]) {
			words = joined(" ", strings.ReplaceAll(p.head(heads, x), ",", ""), words)
		}
		labels, x = append(labels, words), column.Right()+1
	}
	return joined(", ", labels...)
}

func namesRow(cell page.Cell) bool {
	column := cell.Table.Columns[cell.Column]
	return column.ID == "date" || column.ID == "hour" || column.Kind != edition.KindInstant && slices.Contains(cell.Table.Key, column.ID)
}

// lastCell returns the lowest cell that begins in an area, or nil.
func (p *plan) lastCell(area page.Rect) (last *page.Cell) {
	for i, cell := range p.Cells {
		if area.Holds(page.Rect{X: cell.Box.X + cell.Box.W/2, Y: cell.Box.Y}) && (last == nil || cell.Box.Y > last.Box.Y) {
			last = &p.Cells[i]
		}
	}
	return last
}

func (p *plan) words(area page.Rect) string { return WordsIn(p.Page, area) }

// WordsIn returns the text that begins in an area of a page, on one line.
func WordsIn(p *page.Page, area page.Rect) string {
	var text strings.Builder
	var end page.Point
	for _, run := range p.Runs {
		if !area.Holds(page.Rect{X: run.X + near, Y: run.Y - run.Size/4}) {
			continue
		}
		if math.Abs(run.X-end.X) > run.Size/8 || math.Abs(run.Y-end.Y) > run.Size {
			text.WriteByte(' ')
		}
		text.WriteString(run.Text)
		for r, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
			end = page.Point{X: run.X + x + run.Face.Width(string(r))*run.Size + run.Tracking, Y: run.Y}
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}
