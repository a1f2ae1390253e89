package edition

import (
	"bufio"
	"encoding/csv"
	"io"
	"strings"
	"unicode"
)

// WriteCSV writes one of the edition's tables with a header row, commas and decimal points.
// A record is written as rows of key and value. A table with a column "ut" is cut to the year;
// if it also has a column "place", a row in the year of that place's own clock is kept too.
func (e *Edition) WriteCSV(w io.Writer, t *Table) error {
	buffer := bufio.NewWriter(w) // keeps its first fault until Flush
	out := csv.NewWriter(buffer) // shares that buffer
	if len(t.Key) == 0 {
		_ = out.Write([]string{"key", "value"})
		for _, row := range t.Rows {
			for i, c := range t.Columns {
				_ = out.Write([]string{c.ID, c.csvField(row[i])})
			}
		}
		return buffer.Flush()
	}
	fields := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		fields[i] = c.ID
	}
	_ = out.Write(fields)
	ut, place := t.Index("ut"), t.Index("place")
	for _, row := range t.Rows {
		inYear := func(clock Clock) bool { return clock.Begins <= Instant(row[ut].N) && Instant(row[ut].N) < clock.Ends }
		if ut >= 0 && row[ut].Form == Plain && !inYear(e.Clock) && (place < 0 || !inYear(e.PlaceClock(int(row[place].N)))) {
			continue
		}
		if line, plain := t.appendPlainRow(buffer.AvailableBuffer(), row); plain {
			_, _ = buffer.Write(line)
			continue
		}
		for i, c := range t.Columns {
			fields[i] = c.csvField(row[i])
		}
		_ = out.Write(fields)
	}
	return buffer.Flush()
}

// appendPlainRow writes a line of CSV, unless the row has text that may need quotes. Few rows do.
func (t *Table) appendPlainRow(line []byte, row []Value) (_ []byte, plain bool) {
	for i := range t.Columns {
		if row[i].S != "" && !isID(row[i].S) {
			return nil, false
		}
		if i > 0 {
			line = append(line, ',')
		}
		line = t.Columns[i].appendText(line, row[i])
	}
	return append(line, '\n'), true
}

func (c Column) csvField(v Value) string {
	text := c.Text(v)
	if c.isWords() && !isID(text) {
		return inert(text)
	}
	return text
}

// inert puts an apostrophe before whatever a spreadsheet would take for a formula. One that expects
// semicolons or tabs starts a new cell after each, whatever the quotes say.
func inert(text string) string {
	var out strings.Builder
	startsCell := true
	for _, r := range text {
		if startsCell && strings.ContainsRune("=+-@", r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		startsCell = strings.ContainsRune(";\t\r\n", r) || startsCell && (r == '"' || unicode.IsSpace(r))
	}
	return out.String()
}
