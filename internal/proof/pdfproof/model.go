package pdfproof

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfread"
)

// A letter is a character that has ink, in the coordinates of a book's page.
type letter struct {
	pdfread.Point
	size, width float64
	rune        rune
	// source is the index of its passage on a model, or of its glyph on a sheet.
	source int32
}

// noGlyph is the source of a letter that only the picture shows.
const noGlyph = -1

func (l letter) centre() pdfread.Point { return pdfread.Point{X: l.X + l.width/2, Y: l.Y - l.size/3} }

// A passage is what a fault is reported in: a cell, or a run that is in no cell.
type passage struct {
	cell       *page.Cell
	first, end int // its letters
	tracking   float64
	// spaced are the letters that follow a run's last space, wherever they stand.
	spaced []int
}

// A model is what a page should show.
type model struct {
	*page.Page
	index    int
	letters  []letter
	passages []passage
}

// model returns that of a page, counted from 0. It is made anew, since those of a long book would fill the memory.
func (b *Book) model(index int) *model {
	p, length := b.Doc.Pages[index], 0
	for _, run := range p.Runs {
		length += len(run.Text)
	}
	m := &model{Page: p, index: index, letters: make([]letter, 0, length), passages: make([]passage, 0, len(p.Runs))}
	cellAt := make([]*page.Cell, len(p.Runs))
	for i := range p.Cells {
		if cell := &p.Cells[i]; cell.End > cell.First {
			cellAt[cell.First] = cell
		}
	}
	for i := 0; i < len(p.Runs); {
		cell, end := cellAt[i], i+1
		if cell != nil {
			end = cell.End
		}
		m.add(cell, p.Runs[i:end])
		i = end
	}
	return m
}

func (m *model) add(cell *page.Cell, runs []page.Run) {
	first := len(m.letters)
	var spaced []int
	for i, run := range runs {
		if i > 0 && strings.HasSuffix(runs[i-1].Text, " ") {
			spaced = append(spaced, len(m.letters))
		}
		for r, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
			if !unicode.IsSpace(r) {
				width := float64(run.Face.Advance(r)) * run.Size / face.Em
				m.letters = append(m.letters, letter{pdfread.Point{X: run.X + x, Y: run.Y}, run.Size, width, r, int32(len(m.passages))})
			}
		}
	}
	if len(m.letters) > first {
		m.passages = append(m.passages, passage{cell, first, len(m.letters), runs[0].Tracking, spaced})
	}
}

func hasText(p *page.Page) bool {
	return slices.ContainsFunc(p.Runs, func(run page.Run) bool { return strings.TrimSpace(run.Text) != "" })
}

// text returns what a passage should say.
func (m *model) text(p passage) string {
	var words []string
	first := p.first
	for _, end := range append(slices.Clip(p.spaced), p.end) {
		if end > first {
			words, first = append(words, textOf(m.letters[first:end], p.tracking)), end
		}
	}
	return strings.Join(words, " ")
}

// room returns the part of the page that belongs to a passage.
func (m *model) room(p passage) pdfread.Box {
	if p.cell != nil {
		return boxOf(p.cell.Box)
	}
	return extent(m.letters[p.first:p.end])
}

// inNextRow reports whether text is that of the cell above or below p's.
func (m *model) inNextRow(p passage, text string) bool {
	return slices.ContainsFunc(m.passages, func(q passage) bool {
		return q.cell != nil && q.cell.Box.X == p.cell.Box.X && (q.cell.Line == p.cell.Line-1 || q.cell.Line == p.cell.Line+1) &&
			m.text(q) == text
	})
}

func boxOf(r page.Rect) pdfread.Box {
	return pdfread.Box{Min: pdfread.Point{X: r.X, Y: r.Y}, Max: pdfread.Point{X: r.Right(), Y: r.Bottom()}}
}

func rectOf(b pdfread.Box) page.Rect {
	return page.Rect{X: b.Min.X, Y: b.Min.Y, W: b.Size().X, H: b.Size().Y}
}

func extent(letters []letter) pdfread.Box {
	const ascent, descent = 0.78, 0.24 // ems
	all := pdfread.Around()
	for _, l := range letters {
		all = all.With(pdfread.Point{X: l.X, Y: l.Y - ascent*l.size}).With(pdfread.Point{X: l.X + l.width, Y: l.Y + descent*l.size})
	}
	return all
}

// lines sorts letters into lines from the top, each from the left. Raised letters stay on their line.
func lines(letters []letter) [][]letter {
	const leastLeading = 0.6 // ems
	if inLine(letters) {
		return [][]letter{letters}
	}
	letters = slices.Clone(letters)
	slices.SortStableFunc(letters, func(a, b letter) int { return cmp.Compare(a.Y, b.Y) })
	var all [][]letter
	for start, i := 0, 1; i <= len(letters); i++ {
		if i == len(letters) || letters[i].Y-letters[i-1].Y > leastLeading*max(letters[i].size, letters[i-1].size) {
			slices.SortStableFunc(letters[start:i], func(a, b letter) int { return cmp.Compare(a.X, b.X) })
			all, start = append(all, letters[start:i]), i
		}
	}
	return all
}

// inLine reports whether letters run from left to right on one baseline, as nearly all do.
func inLine(letters []letter) bool {
	for i := 1; i < len(letters); i++ {
		if letters[i].Y != letters[0].Y || letters[i].X < letters[i-1].X {
			return false
		}
	}
	return true
}

// textOf reads letters as the eye does: by where they stand, with a space wherever there is a gap.
func textOf(letters []letter, tracking float64) string {
	text := make([]byte, 0, 32)
	for _, line := range lines(letters) {
		for i, l := range line {
			if i == 0 && len(text) > 0 || i > 0 && l.X-line[i-1].X-line[i-1].width-tracking > leastSpace*l.size {
				text = append(text, ' ')
			}
			text = utf8.AppendRune(text, l.rune)
		}
	}
	return string(text)
}
