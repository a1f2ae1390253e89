// Package errata takes from a proof report the corrections that a book prints.
package errata

import (
	"cmp"
	"encoding/json"
	"slices"

	"almanac/internal/book"
	"almanac/internal/diag"
)

// ReportFormat is the version of a stored report. It rises when an older program could misread one.
const ReportFormat = 1

// A Fault is as much of a report's fault as the errata need.
type Fault struct {
	book.Erratum
	Kind   string `json:"kind"`
	Column string `json:"column"`
	Head   string `json:"column_head"`
	Index  int    `json:"page_index"`
	Box    Corner `json:"box"`
	// Doubtful says that the file may be of another edition.
	Doubtful bool `json:"doubtful"`
}

// A Corner is where a fault begins across its page.
type Corner struct {
	X float64 `json:"x"`
}

// A List is the errata of a book, with the head of the column in which each stands, if it is known.
type List struct {
	Errata  []book.Erratum
	Columns []string
}

// Volume returns the title of the book that a report is of. One of release 1.0.0 does not say.
func Volume(data []byte) string {
	var report struct {
		Book string `json:"book"`
	}
	_ = json.Unmarshal(data, &report) // Read reports a fault
	return report.Book
}

// Read returns the errata of a report that was stored as JSON. The name is the file's, for messages.
func Read(name string, data []byte) (List, error) {
	const hint = "write one with: almanac proof BOOK.pdf --format json"
	place := diag.Place{File: name}
	var report struct {
		Format int     `json:"proof_format"`
		Faults []Fault `json:"faults"`
	}
	if err := json.Unmarshal(data, &report); err != nil {
		return List{}, place.Errorf("not a proof report: %v", err).Hintf(hint)
	}
	if report.Format < 1 {
		return List{}, place.Errorf("not a proof report: it has no proof_format").Hintf(hint)
	}
	if report.Format > ReportFormat {
		return List{}, place.Errorf("the report has format %d, and this program reads up to %d", report.Format, ReportFormat).
			Hintf("use a newer release of almanac")
	}
	return Of(report.Faults), nil
}

// IsMisprint reports whether a kind of fault is one that a reader can mend with a pen.
func IsMisprint(kind string) bool {
	return slices.Contains([]string{"wrong_digit", "swapped_digits", "wrong_sign", "shifted_row", "wrong", "missing", "extra"}, kind)
}

// Of returns the misprints among the faults, in the order of the book's pages. One found in several copies stands once.
func Of(faults []Fault) (list List) {
	faults = slices.Clone(faults)
	slices.SortStableFunc(faults, func(a, b Fault) int {
		if a.Index == 0 && b.Index == 0 { // typed tables keep their order
			return 0
		}
		return cmp.Or(cmp.Compare(a.Index, b.Index), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Box.X, b.Box.X))
	})
	seen := map[Fault]bool{}
	for _, f := range faults {
		misprint := Fault{Erratum: f.Erratum, Column: f.Column}
		if f.Doubtful || f.Printed == f.Correct || f.Kind != "" && !IsMisprint(f.Kind) || seen[misprint] {
			continue
		}
		seen[misprint] = true
		list.Errata, list.Columns = append(list.Errata, f.Erratum), append(list.Columns, f.Head)
	}
	if cmp.Or(list.Columns...) == "" {
		list.Columns = nil
	}
	return list
}
