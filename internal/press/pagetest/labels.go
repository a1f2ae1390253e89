package pagetest

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"almanac/internal/press/page"
)

// A Label is text that reads as one: the value of a cell, a head, a line of prose.
type Label struct {
	Text string
	Box  page.Rect  // from its baseline up to the height of figures
	Cell *page.Cell // nil if it shows no value of the edition
	runs []page.Run
}

// These are in ems. They are not round, so that no distance that the layout chooses falls just on one.
const (
	widestSpace  = 0.437
	highestRise  = 0.613
	sameBaseline = 0.213
	figureHeight = 0.65
)

// Labels returns a page's text in the order of reading.
func Labels(p *page.Page) []Label { return slices.Concat(textLines(p)...) }

// Find returns the middle of the first label that reads text.
func Find(t testing.TB, p *page.Page, text string) page.Point {
	t.Helper()
	var texts []string
	for _, label := range Labels(p) {
		if label.Text == text {
			return label.Box.Centre()
		}
		texts = append(texts, label.Text)
	}
	t.Fatalf("the page has no label %q among %q", text, texts)
	return page.Point{}
}

// Column returns the labels that show a column of the edition's table.
func Column(p *page.Page, table, column string) []Label {
	return slices.DeleteFunc(Labels(p), func(l Label) bool {
		return l.Cell == nil || l.Cell.Table.ID != table || l.Cell.Table.Columns[l.Cell.Column].ID != column
	})
}

// textLines gathers the labels by baseline, from the top, and each line from the left.
func textLines(p *page.Page) (lines [][]Label) {
	labels := joinRuns(p)
	slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(a.Box.Bottom(), b.Box.Bottom()) })
	for i, label := range labels {
		if i == 0 || label.Box.Bottom()-labels[i-1].Box.Bottom() > sameBaseline*smallType {
			lines = append(lines, nil)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], label)
	}
	for _, line := range lines {
		slices.SortStableFunc(line, func(a, b Label) int { return cmp.Compare(a.Box.X, b.Box.X) })
	}
	return lines
}

// smallType is about the least size that a book uses, in points.
const smallType = 6

// joinRuns makes a label of each cell's runs, and of other runs that follow on from each other.
func joinRuns(p *page.Page) (labels []Label) {
	cells := make([]*page.Cell, len(p.Runs))
	for i, cell := range p.Cells {
		for run := cell.First; run < cell.End; run++ {
			cells[run] = &p.Cells[i]
		}
	}
	for i, run := range p.Runs {
		if i == 0 || !labels[len(labels)-1].continuedBy(run, cells[i]) {
			height := figureHeight * run.Size
			labels = append(labels, Label{Box: page.Rect{X: run.X, Y: run.Y - height, H: height}, Cell: cells[i]})
		}
		label := &labels[len(labels)-1]
		if run.X-label.Box.Right() > widestSpace/3*run.Size {
			label.Text += " "
		}
		label.Text, label.runs, label.Box.W = label.Text+run.Text, append(label.runs, run), run.X+width(run)-label.Box.X
	}
	return labels
}

func (l Label) continuedBy(run page.Run, cell *page.Cell) bool {
	em := max(run.Size, l.runs[0].Size)
	if cell != l.Cell || math.Abs(run.Y-l.Box.Bottom()) > highestRise*em {
		return false
	}
	return cell != nil || math.Abs(run.X-l.Box.Right()) < widestSpace*em
}

func width(run page.Run) float64 {
	return run.Size*run.Face.Width(run.Text) +
		run.Tracking*float64(utf8.RuneCountInString(run.Text)) + run.WordGap*float64(strings.Count(run.Text, " "))
}
