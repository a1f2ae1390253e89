package archive

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
)

// WriteCSV writes a row for each entry, under the names that its JSON has. A list's IDs are parted by spaces.
func WriteCSV(out io.Writer, entries []Entry) error {
	w := csv.NewWriter(out) // keeps its first fault until Error
	_ = w.Write(strings.Fields(`id year site language template paper printing pages fingerprint errata covers printer_files
		title publisher isbn issn rights edition imprint_printing copy note former_ids problem`))
	number := func(n int) string { return strings.TrimLeft(strconv.Itoa(n), "0") } // none is blank
	list := func(ids []string) string { return strings.Join(ids, " ") }
	for _, e := range entries {
		row := []string{
			e.ID, number(e.Year), e.Site, e.Language, e.Template, e.Paper, number(e.Printing), number(e.Pages), e.Fingerprint,
			list(e.Errata), list(e.Covers), list(e.PrinterFiles),
			e.Title, e.Publisher, e.ISBN, e.ISSN, e.Rights, e.Edition, number(e.ImprintPrinting), e.Copy, e.Note, list(e.FormerIDs), e.Problem,
		}
		for i, cell := range row {
			if strings.IndexAny(cell, "=+-@") == 0 { // a spreadsheet would take it for a formula
				row[i] = "'" + cell
			}
		}
		_ = w.Write(row)
	}
	w.Flush()
	return w.Error()
}
