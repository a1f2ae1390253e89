package atomicfile

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/schema"
)

// isExported reports whether some release wrote a CSV file of that table. A typist or a spreadsheet
// leaves out columns or decimals, or writes the dates otherwise.
func isExported(table *schema.Table, file io.Reader) bool {
	content := bufio.NewReader(file)
	rows := csv.NewReader(content) // which shares that buffer
	head, err := rows.Read()
	if err != nil {
		return false
	}
	if len(table.Key) == 0 {
		return slices.Equal(head, []string{"key", "value"}) && isExportedRecord(table, rows)
	}
	models, ok := modelRow(table, head)
	for rows.ReuseRecord = true; ok; {
		skipSoundLines(content, models, len(head))
		row, err := rows.Read()
		if err != nil {
			return errors.Is(err, io.EOF)
		}
		ok = hasShapes(row, models)
	}
	return false
}

// skipSoundLines passes over the lines in the buffer that have no quotes, and so many fields of the right shapes.
// Most are such, and a csv.Reader would take longer over them than the export takes to write them.
func skipSoundLines(content *bufio.Reader, models []string, fields int) {
	buffered, _ := content.Peek(content.Buffered())
	plain, _, _ := bytes.Cut(buffered, []byte(`"`))
	row := make([]string, 0, fields)
	for line := range strings.Lines(string(plain)) {
		text, whole := strings.CutSuffix(line, "\n")
		if row = slices.AppendSeq(row[:0], strings.SplitSeq(text, ",")); !whole || len(row) != fields || !hasShapes(row, models) {
			return
		}
		_, _ = content.Discard(len(line))
	}
}

// isExportedRecord is isExported for the one row of a record, which is written down the page.
func isExportedRecord(table *schema.Table, rows *csv.Reader) bool {
	pairs, err := rows.ReadAll()
	var keys, values []string
	for _, pair := range pairs {
		keys, values = append(keys, pair[0]), append(values, pair[1])
	}
	models, ok := modelRow(table, keys)
	return err == nil && (len(keys) == 0 || ok && hasShapes(values, models))
}

// modelRow returns a figure of each column, or nothing for words, if the heads are the table's.
func modelRow(table *schema.Table, heads []string) (models []string, ok bool) {
	// Releases add columns only at the end, and few of them.
	shared := min(len(heads), len(table.Columns))
	for _, c := range table.Columns[:shared] {
		models = append(models, edition.Column{Kind: c.Kind, Unit: c.Unit, Decimals: c.Decimals}.Text(edition.Value{}))
	}
	return models, 4*shared >= 3*len(table.Columns) && slices.Equal(heads[:shared], table.ColumnIDs()[:shared])
}

func hasShapes(row, models []string) bool {
	for i, model := range models {
		if model != "" && row[i] != "" && !sameShape(row[i], model) {
			return false
		}
	}
	return true
}

// sameShape reports whether two figures differ only in their signs, their digits and the length of their first run of them.
func sameShape(a, b string) bool {
	a, b = afterWholePart(a), afterWholePart(b)
	for i := range min(len(a), len(b)) {
		if isDigit(a[i]) != isDigit(b[i]) || !isDigit(a[i]) && a[i] != b[i] {
			return false
		}
	}
	return len(a) == len(b)
}

// afterWholePart runs for every cell of an export that is replaced, where strings.TrimLeft costs several times as much.
func afterWholePart(figure string) string {
	figure = strings.TrimPrefix(figure, "-")
	for figure != "" && isDigit(figure[0]) {
		figure = figure[1:]
	}
	return figure
}

func isDigit(c byte) bool { return c-'0' <= 9 }
