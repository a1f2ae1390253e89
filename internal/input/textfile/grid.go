package textfile

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/diag"
)

// ParseGrid reads a decoded table whose columns are not known beforehand. Its first row is the heads, and every row is
// as long. Lone cells above the heads are its title. Empty rows and columns are left out.
func ParseGrid(name, text string) (title string, rows []Row, err error) {
	if err := checkSize(name, text); err != nil {
		return "", nil, err
	}
	candidates := "\t;,|"
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") {
		candidates, text = first[4:], "\n"+rest // as Excel is told
	}
	separator, best := ';', 0
	for _, candidate := range candidates {
		if score := regularity(name, text, candidate); score > best {
			separator, best = candidate, score
		}
	}
	if rows, err = gridRows(name, text, separator, -1); err != nil {
		return "", nil, err
	}
	var words []string
	for range titleRows(rows) {
		words, rows = append(words, strings.Fields(strings.Join(rows[0].Cells, " "))...), rows[1:]
	}
	title = strings.Join(words, " ")
	if len(rows) < 2 {
		return "", nil, diag.Place{File: name}.Errorf("the table has no rows under its heads").Hintf("its first row names the columns")
	}
	return title, rows, square(rows, separator)
}

// gridRows returns up to so many rows that are not empty, each with the empty cells that it ends in.
func gridRows(name, text string, separator rune, most int) (rows []Row, err error) {
	r := newReader(text, separator)
	for len(rows) != most {
		start := r.InputOffset()
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, diag.Place{File: name}.Errorf("%v", err)
		}
		line, _ := r.FieldPos(0)
		row := Row{Place: diag.Place{File: name, Line: line}, Cells: cells}
		for i, cell := range cells {
			if strings.Contains(cell, "\n") && !strings.Contains(text[start:r.InputOffset()], `"`+strings.ReplaceAll(cell, `"`, `""`)+`"`) {
				return rows, row.Place.Errorf("a double quote opens a cell, and none closes it").Hintf(`within a quoted cell, write "" for a quote`)
			}
			cells[i] = strings.TrimSpace(cell)
		}
		if filled(cells) > 0 {
			rows = append(rows, row)
		}
	}
	return rows, nil
}

func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// regularity counts the rows near the top that a separator parts into as many cells as it does the heads.
func regularity(name, text string, separator rune) (score int) {
	rows, _ := gridRows(name, text, separator, headerWithin) // the fault is met again, if this is the separator
	rows = rows[titleRows(rows):]
	for _, row := range rows {
		if len(row.Cells) > 1 && len(row.Cells) == len(rows[0].Cells) {
			score++
		}
	}
	return score
}

// titleRows counts the lone cells that stand above a row of heads. The row of one column's decimal commas is not that.
func titleRows(rows []Row) int {
	const most = 4
	n := slices.IndexFunc(rows, func(row Row) bool { return filled(row.Cells) > 1 || row.Cells[0] == "" && len(row.Cells) == 2 })
	if n < 1 || n > most || n == len(rows)-1 || !strings.ContainsFunc(strings.Join(rows[n].Cells, ""), unicode.IsLetter) {
		return 0
	}
	return n
}

// square makes the rows as long as the heads, and drops the empty columns.
func square(rows []Row, separator rune) error {
	width := len(rows[0].Cells)
	if width*len(rows) > mostCells {
		return tooManyCells(rows[0].Place)
	}
	used := make([]bool, width)
	for _, row := range rows {
		if len(row.Cells) > width && filled(row.Cells[width:]) > 0 {
			return row.tooLong(width, separator)
		}
		for i, cell := range row.Cells[:min(width, len(row.Cells))] {
			used[i] = used[i] || cell != ""
		}
	}
	for i, row := range rows {
		cells := slices.Concat(row.Cells, make([]string, width))
		rows[i].Cells = nil
		for j := range width {
			if used[j] {
				rows[i].Cells = append(rows[i].Cells, cells[j])
			}
		}
	}
	return nil
}
