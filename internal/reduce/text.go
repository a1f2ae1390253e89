package reduce

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"almanac/internal/reduce/handout"
)

// A grid is lines of text. Those of several cells are set in columns, indented; one cell is a heading.
type grid [][]string

func (g *grid) add(cells ...string) { *g = append(*g, cells) }

func (g *grid) heading(text string) {
	if len(*g) > 0 {
		g.add("")
	}
	g.add(text)
}

// columns sets each column to the left or the right, as that letter of sides says.
func (g grid) columns(sides string) string {
	widths := make([]int, len(sides))
	for _, cells := range g {
		for i := 0; i < len(cells) && len(cells) > 1; i++ {
			widths[i] = max(widths[i], utf8.RuneCountInString(cells[i]))
		}
	}
	var text strings.Builder
	for _, cells := range g {
		line := ""
		for i, cell := range cells {
			switch {
			case len(cells) == 1:
				line = cell
			case sides[i] == 'l':
				line += fmt.Sprintf("  %-*s", widths[i], cell)
			default:
				line += fmt.Sprintf("  %*s", widths[i], cell)
			}
		}
		text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return text.String()
}

// brief prints a figure without the zeros that end its decimals.
func brief(f figure) string {
	text := f.String()
	digits := strings.TrimRight(text, "′″s")
	return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".") + text[len(digits):]
}

// printed is a figure as a worksheet has it.
func printed(f figure) string {
	if f.form == formNumber {
		return brief(f)
	}
	return f.String()
}

func (s *sheet) heading() string { return s.title }

func (s *sheet) tables() []handout.Table {
	var g grid
	g.heading(s.title)
	for _, part := range s.sections {
		g.heading(part.title)
		for _, line := range part.steps {
			g.add(line.symbol, line.label, printed(line.figure))
		}
	}
	g.heading("Result")
	for _, r := range s.results {
		g.add("", r.label, printed(r.figure))
	}
	if len(s.effects) > 0 {
		g.heading("How far an error moves the " + strings.TrimPrefix(s.answer.name(), "the "))
	}
	for _, e := range s.effects {
		g.add("", brief(e.by)+" in --"+e.input, e.change.String())
	}
	return []handout.Table{{Sides: "llr", Rows: g}}
}

// name is a result's label, without any note on its sign.
func (r result) name() string {
	name, _, _ := strings.Cut(r.label, ":")
	return name
}

func (all *series) heading() string { return "A series of observations" }

func (all *series) tables() []handout.Table {
	var rows, summary grid
	rows.add("line", "observation", all.entries[0].answer.name(), "residual", "")
	for _, e := range all.entries {
		mark := ""
		if e.outlier {
			mark = "outlier"
		}
		rows.add(strconv.Itoa(e.place.Line), e.title, e.answer.String(), e.residual.String(), mark)
	}
	rows.add("")
	summary.heading("Result")
	outliers := len(all.outliers())
	summary.add("observations used", strconv.Itoa(len(all.entries)-outliers))
	summary.add("outliers left out", strconv.Itoa(outliers))
	for _, r := range all.results {
		if r.key == "scatter" || r.key == "standard_error" {
			summary.add(r.label, r.size())
		} else {
			summary.add(r.label, r.String())
		}
	}
	return []handout.Table{{Sides: "rlrrl", Rows: rows, Headed: true}, {Sides: "lr", Rows: summary}}
}
