package archive

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/archive/compare"
	"almanac/internal/press/page"
)

// printedCSV records each cell as the book prints it. A later release may lay the pages
// out in another way, and can still be held to this.
func printedCSV(doc *page.Document) ([]byte, error) {
	var text bytes.Buffer
	w := csv.NewWriter(&text) // keeps its first fault until Error
	_ = w.Write([]string{"page", "table", "row", "column", "printed"})
	for _, p := range doc.Pages {
		for _, cell := range p.Cells {
			at := cell.Address()
			// The brackets keep a spreadsheet from taking a figure for a number or a formula.
			_ = w.Write([]string{p.Label, at.Table, at.Row, at.Column, printedForm(p, cell)})
		}
	}
	w.Flush()
	return text.Bytes(), w.Error()
}

func printedForm(p *page.Page, cell page.Cell) string {
	var words []string
	for _, run := range p.Runs[cell.First:cell.End] {
		words = append(words, strings.Fields(run.Text)...)
	}
	return "[" + strings.Join(words, " ") + "]"
}

// printings are the forms in which each cell is printed, a line at a time, and the cells in the book's order.
type printings struct {
	order []edition.Address
	forms map[edition.Address][]string
	pages map[edition.Address]string // on which each is first printed
}

func (p *printings) add(at edition.Address, form string) {
	if bare(form) == "" {
		return
	}
	if p.forms[at] == nil {
		p.order = append(p.order, at)
	}
	p.forms[at] = append(p.forms[at], form)
}

// shows reports whether a cell is printed in a form. Words may be broken into other lines.
func (p *printings) shows(at edition.Address, form string, isFigure bool) bool {
	if isFigure {
		return slices.ContainsFunc(p.forms[at], func(own string) bool { return bare(own) == bare(form) })
	}
	return strings.Contains(bare(strings.Join(p.forms[at], "")), bare(form))
}

func (p *printings) text(at edition.Address) string {
	var distinct []string
	for _, form := range p.forms[at] {
		if !slices.Contains(distinct, form) {
			distinct = append(distinct, form)
		}
	}
	return strings.Join(distinct, " ")
}

// bare drops what depends on how a cell is set.
var bare = strings.NewReplacer(" ", "", "-", "", "[", "", "]", "").Replace

func readPrinted(text []byte) (*printings, error) {
	r := csv.NewReader(bytes.NewReader(text))
	r.FieldsPerRecord = 5
	records, err := r.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", printedFile, err)
	}
	p := &printings{forms: map[edition.Address][]string{}, pages: map[edition.Address]string{}}
	for _, record := range records[min(1, len(records)):] {
		at := edition.Address{Table: record[1], Row: record[2], Column: record[3]}
		p.add(at, record[4])
		p.pages[at] = cmp.Or(p.pages[at], record[0])
	}
	return p, nil
}

// changedCells lists the cells that a galley prints otherwise than a stored book did. It passes over what depends on
// the setting: where lines and pages break, which rows there is room for, and how drawings are lettered.
func changedCells(stored []byte, galley *page.Document) (changed []compare.Cell, total int, err error) {
	before, err := readPrinted(stored)
	if err != nil {
		return nil, 0, err
	}
	after := &printings{forms: map[edition.Address][]string{}}
	differs, lettering := map[edition.Address]bool{}, map[[2]string]bool{}
	for _, p := range galley.Pages {
		for _, cell := range p.Cells {
			at, form := cell.Address(), printedForm(p, cell)
			switch after.add(at, form); {
			case before.shows(at, form, cell.Format != nil) || bare(form) == "":
			case p.Has(page.Drawing, cell.First), p.Has(page.RunningHead, cell.First):
			default:
				differs[at] = differs[at] || before.forms[at] != nil || !p.Has(page.Optional, cell.First)
			}
			if p.Has(page.Drawing, cell.First) {
				lettering[[2]string{at.Table, at.Column}] = true
			}
		}
	}
	all := slices.Concat(before.order, slices.DeleteFunc(after.order, func(at edition.Address) bool { return before.forms[at] != nil || !differs[at] }))
	for _, at := range all {
		if differs[at] || after.forms[at] == nil && !lettering[[2]string{at.Table, at.Column}] {
			changed = append(changed, compare.Cell{Address: at, A: before.text(at), B: after.text(at)})
		}
	}
	return changed, len(all), nil
}
