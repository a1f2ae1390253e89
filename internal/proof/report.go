// Package proof is the report of a proofreading, the same for a PDF, a scan and a typed table.
// The packages below it do the reading.
package proof

import (
	"slices"

	"almanac/edition"
	"almanac/internal/input/errata"
	"almanac/internal/press/page"
)

// A Report says what was checked, what is wrong, and what was left unchecked.
type Report struct {
	// Book is the title of the book, by which the next volume names it over its errata.
	Book string `json:"book,omitempty"`
	// Checked counts the figures that were read and compared, right or wrong.
	Checked int `json:"checked"`
	// Pages counts the printed pages that they stand on.
	Pages int `json:"pages"`
	// Seen lists their positions in the book, from 1, and Unseen those of the rest.
	Seen   []int   `json:"pages_seen"`
	Unseen []int   `json:"pages_unseen"`
	Faults []Fault `json:"faults"`
	// Unreadable are figures of which nothing can be said. They are not counted as checked.
	Unreadable []Fault  `json:"unreadable"`
	Offsets    []Offset `json:"offsets"`
	// NotChecked says what was passed over, a phrase each: "charts and maps".
	NotChecked []string `json:"not_checked"`
	// Partial says that rows or figures of a typed table are among those.
	Partial bool `json:"partial,omitempty"`
	// Files are those that were read, and Refused those that could not be.
	Files   []Reading `json:"files"`
	Refused []Refusal `json:"refused"`
}

// A Fault is one thing to mend. What does not apply to it is left zero.
type Fault struct {
	Kind Kind   `json:"kind"`
	File string `json:"file,omitempty"`
	// Sheet counts the file's pages or pictures from 1.
	Sheet int `json:"sheet,omitempty"`
	// Page is the folio that the book prints: "vii", "12".
	Page string `json:"page,omitempty"`
	// Index is that page's position in the book, from 1.
	Index int `json:"page_index,omitempty"`
	// Line counts the page's lines of figures, or the lines of a typed table, from 1.
	Line int `json:"line,omitempty"`
	edition.Address
	// RunningHead, Title, RowLabel and Head name the page, the table, the row and the column in the words that stand on the page.
	RunningHead string `json:"running_head,omitempty"`
	Title       string `json:"table_title,omitempty"`
	RowLabel    string `json:"row_label,omitempty"`
	Head        string `json:"column_head,omitempty"`
	// Box is where the fault lies on the book's page, whatever the size or tilt of the copy that was read.
	Box     Box    `json:"box,omitzero"`
	Printed string `json:"printed"`
	Correct string `json:"correct"`
	// Note adds the evidence, or what the kind does not say.
	Note string `json:"note,omitempty"`
	// Doubtful says that its file has so many faults that it may be another edition's. It then gives no erratum.
	Doubtful bool `json:"doubtful,omitempty"`
}

// A Box is a page.Rect, as a report writes it.
type Box struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
	W float64 `json:"width"`
	H float64 `json:"height"`
}

// An Offset is a column's smooth departure from our own computation: an older theory, not a misprint.
type Offset struct {
	File   string `json:"file,omitempty"`
	Table  string `json:"table"`
	Column string `json:"column"`
	Head   string `json:"column_head,omitempty"`
	// FewRows says that differences could not be taken, to show that it runs smoothly.
	FewRows bool `json:"few_rows,omitempty"`
	// Mean, Least and Greatest are the printed values less ours, in Unit.
	Mean     float64 `json:"mean"`
	Least    float64 `json:"least"`
	Greatest float64 `json:"greatest"`
	Unit     string  `json:"unit"`
}

// OnPage starts a fault on the document's page of that index, counted from 0.
func OnPage(doc *page.Document, index int, kind Kind) Fault {
	return Fault{Kind: kind, Page: doc.Pages[index].Label, Index: index + 1}
}

// InCell returns f placed in a cell of its page.
func (f Fault) InCell(cell page.Cell) Fault {
	f.Line, f.Address, f.Box = cell.Line, cell.Address(), Box(cell.Box)
	return f
}

// Add files a fault as wrong or as unreadable. A figure that was read as just what it should be is in doubt, not wrong.
func (r *Report) Add(f Fault) {
	if f.Printed != "" && f.Printed == f.Correct && errata.IsMisprint(string(f.Kind)) {
		f.Kind, f.Printed = Unreadable, ""
	}
	if f.Kind == Unreadable {
		r.Unreadable = append(r.Unreadable, f)
		return
	}
	r.Faults = append(r.Faults, f)
}

// Skip records, once, something that was not checked.
func (r *Report) Skip(what string) {
	if !slices.Contains(r.NotChecked, what) {
		r.NotChecked = append(r.NotChecked, what)
	}
}

// Merge adds the report on one file to r.
func (r *Report) Merge(file string, other *Report) {
	r.Checked += other.Checked
	r.Pages += other.Pages
	r.Partial = r.Partial || other.Partial
	r.Files = append(r.Files, Reading{File: file, Checked: other.Checked, Pages: other.Pages, Seen: other.Seen, Partial: other.Partial})
	for _, f := range slices.Concat(other.Faults, other.Unreadable) {
		f.File = file
		r.Add(f)
	}
	for _, offset := range other.Offsets {
		offset.File = file
		r.Offsets = append(r.Offsets, offset)
	}
	for _, what := range other.NotChecked {
		r.Skip(what)
	}
}

// SuggestsAnotherBook reports whether there are more faults than misprints would explain.
func (r *Report) SuggestsAnotherBook() bool {
	const fewFaults, oneFigureIn = 20, 4
	return len(r.Faults) > max(fewFaults, r.Checked/oneFigureIn)
}

// Clean reports whether every figure could be read, and is right.
func (r *Report) Clean() bool { return len(r.Faults) == 0 && len(r.Unreadable) == 0 }
