package typed

import (
	"slices"

	"almanac/internal/input/textfile"
)

// transposed gives each star a row, if the table has the stars at the heads of its columns, as Florence's transits
// have. It also returns the line on which each new column stood. Any other table is returned as it is.
func transposed(file *textfile.Table, ours *volume, names Names) (turned *textfile.Table, lineOf map[int]int) {
	isSubject := func(key string) bool {
		return names.resolve(key, func(term string) bool { return ours.terms[term] }) != ""
	}
	if ours.argument >= 0 || len(ours.subjects) != 1 || !slices.ContainsFunc(file.Keys[1:], isSubject) {
		return file, nil
	}
	copied := *file
	turned, lineOf = &copied, map[int]int{}
	turned.Keys, turned.Header.Cells, turned.Rows = slices.Clone(ours.subjects), slices.Clone(ours.subjects), nil
	for _, head := range file.Header.Cells[1:] {
		turned.Rows = append(turned.Rows, textfile.Row{Place: file.Header.Place, Cells: []string{head}})
	}
	for _, row := range file.Rows {
		lineOf[len(turned.Keys)] = row.Place.Line
		turned.Keys, turned.Header.Cells = append(turned.Keys, textfile.Key(row.Cells[0])), append(turned.Header.Cells, row.Cells[0])
		for i, text := range row.Cells[1:] {
			turned.Rows[i].Cells = append(turned.Rows[i].Cells, text)
		}
	}
	return turned, lineOf
}

// stacked puts one below another the parts of a table that is set several times across the page.
// A part may open with the row that closed the one before.
func stacked(file *textfile.Table, ours *volume, names Names) *textfile.Table {
	ids := names.columnIDs(file.Keys, ours.Table)
	width := slices.Index(ids[1:], ids[0]) + 1
	if width == 0 || len(ids)%width != 0 || !slices.Contains(ours.Key, ids[0]) && !slices.Contains(timeColumns, ids[0]) {
		return file
	}
	for part := range slices.Chunk(ids, width) {
		if !slices.Equal(part, ids[:width]) {
			return file
		}
	}
	long := *file
	long.Keys, long.Header.Cells, long.Rows = file.Keys[:width], file.Header.Cells[:width], nil
	for first := 0; first < len(ids); first += width {
		opening := first > 0
		for _, row := range file.Rows {
			row.Cells = row.Cells[first : first+width]
			if !hasDigit(row) && first > 0 {
				continue
			}
			if !opening || len(long.Rows) == 0 || row.Cells[0] != long.Rows[len(long.Rows)-1].Cells[0] {
				long.Rows = append(long.Rows, row)
			}
			opening = false
		}
	}
	return &long
}
