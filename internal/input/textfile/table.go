package textfile

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"time"

	"almanac/internal/diag"
	"almanac/internal/unit"
)

// Limits of a table. The largest that the program exports has under 1 MB and 50,000 cells.
const (
	LargestTable = 8 << 20 // bytes
	mostCells    = 1_000_000
	longestLine  = 16 << 10 // bytes
	headerWithin = 50       // rows of the top
)

const separators = ",;\t|"

// A Table is a CSV file below its header.
type Table struct {
	Header Row      // as written
	Keys   []string // the header, as Key gives it, less any unit in brackets
	Rows   []Row    // each as long as the header; empty rows, comments and repeated headers are left out
	// Doubt, if not nil, is the first row that could be read in another way.
	Doubt *diag.Error

	monthFirst bool
}

// A Row is one line of a table. Its cells have no space around them.
type Row struct {
	Place diag.Place
	Cells []string

	tight []int // the cells that only a comma parts from the one before, with no space or quote
}

// ReadTable is ReadBytes followed by ParseTable.
func ReadTable(path string, known []string) (*Table, error) {
	data, err := ReadBytes(path, LargestTable)
	if err != nil {
		return nil, err
	}
	return ParseTable(path, data, known)
}

// ParseTable reads cells parted by commas, semicolons, tabs or bars. The header is the row near the top that
// names most of the known columns, given in lower_snake case; whatever stands above it is a title.
func ParseTable(name string, data []byte, known []string) (*Table, error) {
	return parseTable(name, data, known, false)
}

// ParseRepeating is ParseTable for a table whose heads may be repeated, as a book's are for 0h and 12h.
func ParseRepeating(name string, data []byte, known []string) (*Table, error) {
	return parseTable(name, data, known, true)
}

func parseTable(name string, data []byte, known []string, repeats bool) (*Table, error) {
	if len(data) > LargestTable {
		return nil, TooLarge(name, LargestTable)
	}
	text, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	if err := checkSize(name, text); err != nil {
		return nil, err
	}
	separator, header := findHeader(name, text, known)
	if header.Cells == nil {
		return nil, diag.Place{File: name}.Errorf("no row near the top names the columns").
			Hintf("add a header with names such as %s", strings.Join(known[:min(len(known), 8)], ", "))
	}
	t := &Table{Header: header, Keys: columnKeys(header.Cells)}
	for i, key := range t.Keys {
		if !repeats && slices.Contains(known, key) && slices.Index(t.Keys, key) < i {
			return nil, header.Place.Errorf("two columns are named %s", key).Hintf("rename or remove one")
		}
	}
	if err := t.readRows(text, separator); err != nil {
		return nil, err
	}
	if err := t.checkDecimalCommas(known); err != nil {
		return nil, err
	}
	t.monthFirst = t.hasOnlyMonthFirstDates()
	return t, nil
}

// checkSize refuses what would take much memory to split into cells.
func checkSize(name, text string) error {
	place := diag.Place{File: name}
	for line := range strings.Lines(text) {
		if place.Line++; len(line) > longestLine {
			return place.Errorf("the line is longer than the limit of %d kB", longestLine>>10).Hintf("is it the right file?")
		}
	}
	for _, separator := range separators {
		if strings.Count(text, string(separator)) > mostCells {
			return tooManyCells(diag.Place{File: name})
		}
	}
	return nil
}

func tooManyCells(at diag.Place) error {
	return at.Errorf("the table has more than the limit of %d cells", mostCells)
}

func (r Row) tooLong(width int, separator rune) error {
	return r.Place.Errorf("the row has %d cells, but the header has %d", len(r.Cells), width).
		Hintf("put a cell that holds %q in double quotes; with decimal commas, part the cells by semicolons", separator)
}

func findHeader(name, text string, known []string) (separator rune, header Row) {
	best := 0
	for _, candidate := range separators {
		r := newReader(text, candidate)
		for range headerWithin {
			row, err := readRow(name, r)
			if err != nil {
				break
			}
			named := 0
			for _, key := range columnKeys(row.Cells) {
				if slices.Contains(known, key) {
					named++
				}
			}
			if named > best {
				best, separator, header = named, candidate, row
			}
		}
	}
	return separator, header
}

func newReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord = separator, -1
	r.LazyQuotes = true // seconds of arc are typed as a bare quote
	r.TrimLeadingSpace = separator != '\t'
	return r
}

func readRow(name string, r *csv.Reader) (Row, error) {
	cells, err := r.Read()
	if err != nil {
		return Row{}, err
	}
	line, _ := r.FieldPos(0)
	var tight []int
	next := 0 // the column after the last cell's separator
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
		_, column := r.FieldPos(i)
		if r.Comma == ',' && column == next && cells[i] != "" && '0' <= cell[0] && cell[0] <= '9' {
			tight = append(tight, i)
		}
		next = column + len(cells[i]) + len(",")
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return Row{diag.Place{File: name, Line: line}, cells, tight}, nil
}

func columnKeys(header []string) []string {
	keys := make([]string, len(header))
	for i, name := range header {
		if bracket := strings.IndexAny(name, "(["); bracket > 0 {
			name = name[:bracket]
		}
		keys[i] = Key(name)
	}
	return keys
}

func (t *Table) readRows(text string, separator rune) error {
	name, width := t.Header.Place.File, len(t.Keys)
	r := newReader(text, separator)
	for {
		row, err := readRow(name, r)
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return diag.Place{File: name}.Errorf("%v", err)
		case row.Place.Line <= t.Header.Place.Line || len(row.Cells) == 0:
			continue
		case strings.HasPrefix(row.Cells[0], "#") || slices.Equal(row.Cells, t.Header.Cells):
			continue
		case len(row.Cells) > width:
			return row.tooLong(width, separator)
		case (len(t.Rows)+1)*width > mostCells:
			return tooManyCells(row.Place)
		}
		row.Cells = append(row.Cells, make([]string, width-len(row.Cells))...)
		t.Rows = append(t.Rows, row)
	}
}

// hasOnlyMonthFirstDates reports whether some date reads only month first, and none only day first.
func (t *Table) hasOnlyMonthFirstDates() bool {
	found := false
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			if !strings.Contains(cell, "/") {
				continue
			}
			_, dayErr := unit.ParseTime(cell)
			_, monthErr := unit.ParseMonthFirstTime(cell)
			if dayErr == nil && monthErr != nil {
				return false
			}
			found = found || dayErr != nil && monthErr == nil
		}
	}
	return found
}

// Column returns the position of the first of keys that the table has, or -1.
func (t *Table) Column(keys ...string) int {
	for _, key := range keys {
		if i := slices.Index(t.Keys, key); i >= 0 {
			return i
		}
	}
	return -1
}

// ParseTime is unit.ParseTime, unless the table's own dates show that it puts the month first.
func (t *Table) ParseTime(text string) (time.Time, error) {
	if t.monthFirst {
		return unit.ParseMonthFirstTime(text)
	}
	return unit.ParseTime(text)
}
