package proof

import (
	"encoding/json"
	"io"
	"math"
	"slices"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/errata"
)

type storedReport struct {
	Format int `json:"proof_format"`
	Report
}

// WriteJSON writes the report as one JSON object. Its lists are never null.
func (r *Report) WriteJSON(w io.Writer) error {
	stored := storedReport{errata.ReportFormat, *r}
	stored.Faults = append([]Fault{}, r.Faults...)
	stored.Unreadable = append([]Fault{}, r.Unreadable...)
	stored.Offsets = append([]Offset{}, r.Offsets...)
	stored.NotChecked = append([]string{}, r.NotChecked...)
	stored.Seen, stored.Unseen = append([]int{}, r.Seen...), append([]int{}, r.Unseen...)
	stored.Files, stored.Refused = append([]Reading{}, r.Files...), append([]Refusal{}, r.Refused...)
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(stored)
}

// ReadJSON reads what WriteJSON wrote, in any release. The name is the file's, for messages.
func ReadJSON(name string, data []byte) (*Report, error) {
	if _, err := errata.Read(name, data); err != nil { // which knows a report, and its format
		return nil, err
	}
	var r Report
	if err := json.Unmarshal(data, &r); err != nil {
		return nil, diag.Place{File: name}.Errorf("not a proof report: %v", err)
	}
	if r.Files == nil { // release 1.0.0 names only the pages that have faults
		whole := Reading{File: name, Checked: r.Checked, Pages: r.Pages}
		for _, f := range slices.Concat(r.Faults, r.Unreadable) {
			if f.Index > 0 && f.Kind != MissingPage && !slices.Contains(whole.Seen, f.Index) {
				whole.Seen = append(whole.Seen, f.Index)
			}
		}
		r.Files = []Reading{whole}
	}
	return &r, nil
}

// MarshalJSON writes the box to a hundredth of a point.
func (b Box) MarshalJSON() ([]byte, error) {
	type plain Box
	round := func(x float64) float64 { return math.Round(x*100) / 100 }
	return json.Marshal(plain{round(b.X), round(b.Y), round(b.W), round(b.H)})
}

// Errata returns the faults that a reader can mend with a pen.
func (r *Report) Errata() errata.List {
	faults := make([]errata.Fault, len(r.Faults))
	for i, f := range r.Faults {
		faults[i] = errata.Fault{
			Erratum: book.Erratum{Page: f.Page, Line: f.Line, Printed: f.Printed, Correct: f.Correct},
			Kind:    string(f.Kind), Column: f.Column, Head: f.Head, Index: f.Index, Box: errata.Corner{X: f.Box.X}, Doubtful: f.Doubtful,
		}
	}
	return errata.Of(faults)
}
