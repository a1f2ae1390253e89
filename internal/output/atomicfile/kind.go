package atomicfile

import (
	"bytes"
	"encoding/csv"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/schema"
)

// A Kind is a sort of file that the program writes, in the words of a message.
type Kind string

// The kinds of output.
const (
	PDF       Kind = "a PDF of a book"
	Table     Kind = "a table that export wrote"
	Edition   Kind = "an edition that export wrote"
	Calendar  Kind = "a calendar that export wrote"
	Catalogue Kind = "a page that almanac wrote"
)

// marks are how a file of each kind begins, in every release. A Table is known by its name and its cells.
var marks = []struct {
	kind    Kind
	pattern string
}{
	{PDF, `^%PDF-`},
	{Edition, `^\{"format":\d+,"spec":\{`},
	{Calendar, `^BEGIN:VCALENDAR\s+VERSION:2.0\s+PRODID:-//Almanac//`},
	{Catalogue, `(?is)^<!doctype html>.*<meta name="generator" content="almanac`},
}

// KindOf returns the kind of the file at path, or "" if it is none that the program writes.
func KindOf(path string) Kind { return kindOf(path, filepath.Base(path)) }

func kindOf(path, name string) Kind {
	const markWithin, mostRead = 2 << 10, 16 << 20 // bytes
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }()
	data, _ := io.ReadAll(io.LimitReader(f, mostRead)) // what cannot be read is of no kind
	if id, isCSV := strings.CutSuffix(name, ".csv"); isCSV && isExported(schema.Find(id), data) {
		return Table
	}
	for _, mark := range marks {
		if regexp.MustCompile(mark.pattern).Match(data[:min(len(data), markWithin)]) {
			if mark.kind == PDF && isScan(data) {
				return ""
			}
			return mark.kind
		}
	}
	return ""
}

// isScan reports whether a PDF has pictures and no type.
func isScan(pdf []byte) bool {
	has := func(name string) bool { return bytes.Contains(pdf, []byte(name)) }
	return has("/Image") && !has("/Font") && !has("/Length1")
}

// isExported reports whether some release wrote a CSV file of that table. A typist or a spreadsheet
// leaves out columns or decimals, or writes the dates otherwise.
func isExported(table *schema.Table, data []byte) bool {
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if table == nil || err != nil || len(rows) == 0 {
		return false
	}
	head, rows := rows[0], rows[1:]
	if len(table.Key) == 0 { // a record is written down the page
		if !slices.Equal(head, []string{"key", "value"}) {
			return false
		}
		var keys, values []string
		for _, row := range rows {
			keys, values = append(keys, row[0]), append(values, row[1])
		}
		if head, rows = keys, [][]string{values}; len(keys) == 0 {
			return true
		}
	}
	// Releases add columns only at the end, and few of them.
	shared := min(len(head), len(table.Columns))
	if 4*shared < 3*len(table.Columns) || !slices.Equal(head[:shared], table.ColumnIDs()[:shared]) {
		return false
	}
	for i, c := range table.Columns[:shared] {
		if c.Kind == edition.KindTerm || c.Kind == edition.KindText {
			continue
		}
		want := shape(edition.Column{Kind: c.Kind, Unit: c.Unit, Decimals: c.Decimals}.Text(edition.Value{}))
		if slices.ContainsFunc(rows, func(row []string) bool { return row[i] != "" && shape(row[i]) != want }) {
			return false
		}
	}
	return true
}

// shape returns a figure without its sign and its first run of digits, and with noughts for the others.
func shape(figure string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return '0'
		}
		return r
	}, strings.TrimLeft(strings.TrimPrefix(figure, "-"), "0123456789"))
}

// CheckKind refuses a path that holds a file of another kind. WriteAll does so too, once it has seen what is written.
func CheckKind(path string, kind Kind) error {
	if full := resolved(path); !holdsSomething(full) || kind != "" && kindOf(full, filepath.Base(path)) == kind {
		return nil
	}
	fault := diag.Place{File: path}.Errorf("this file is not %s, and would be overwritten", kind)
	if kind == "" {
		fault.Cause = "this file would be overwritten"
	}
	return fault.Hintf("write elsewhere, or move that file away")
}

func holdsSomething(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() > 0
}
