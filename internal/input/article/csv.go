package article

import (
	"strings"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// ReadCSV reads a table as a spreadsheet saves it. No character in it is a mark.
func ReadCSV(name, text string) (*Table, error) {
	title, rows, err := textfile.ParseGrid(name, text)
	if err != nil {
		return nil, err
	}
	if err := checkSize(rows[0].Place, len(rows)-1, len(rows[0].Cells)); err != nil {
		return nil, err
	}
	t := &Table{Caption: title, Aligns: make([]Align, len(rows[0].Cells))}
	for _, row := range rows {
		cells := make([][]Inline, len(row.Cells))
		for i, cell := range row.Cells {
			for _, block := range Plain(name, strings.ReplaceAll(cell, "\n", "\n\n")).Blocks {
				if cells[i] != nil {
					cells[i] = append(cells[i], Inline{Break: true})
				}
				cells[i] = append(cells[i], Inline{Text: block.Text[0].Text, Line: row.Place.Line})
			}
		}
		t.Rows = append(t.Rows, cells)
	}
	t.Heads, t.Rows = t.Rows[0], t.Rows[1:]
	return t, nil
}

func checkSize(place diag.Place, rows, columns int) error {
	if rows > mostRows || columns > mostColumns {
		return place.Errorf("the table has %d rows and %d columns, and the limits are %d and %d", rows, columns, mostRows, mostColumns).
			Hintf("part it into several tables")
	}
	return nil
}
