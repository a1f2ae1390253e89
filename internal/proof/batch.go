package proof

import (
	"errors"
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/press/page"
)

// A Reading is what one file adds to a report's sums.
type Reading struct {
	File    string `json:"file"`
	Checked int    `json:"checked"`
	Pages   int    `json:"pages"`
	Seen    []int  `json:"pages_seen,omitempty"`
	// Original marks the book to which the other files were held. Its own pages do not count as seen.
	Original bool `json:"original,omitempty"`
	Partial  bool `json:"partial,omitempty"`
}

// A Refusal is a file that could not be proofread at all.
type Refusal struct {
	File  string `json:"file"`
	Line  int    `json:"line,omitempty"`
	Cause string `json:"cause"`
	Hint  string `json:"hint,omitempty"`
}

// Refuse records why a file could not be proofread.
func (r *Report) Refuse(file string, err error) {
	refusal := Refusal{File: file, Cause: err.Error()}
	if fault, ok := errors.AsType[*diag.Error](err); ok && fault.Place.File == file {
		refusal.Line, refusal.Cause, refusal.Hint = fault.Place.Line, fault.Cause, fault.Hint
	}
	r.Refused = append(r.Refused, refusal)
}

const notSeen = "the pages that were not seen: "

// Collate says which of the book's pages the files have shown, and which they have not.
func (r *Report) Collate(doc *page.Document) {
	seen := r.shown()
	r.Book, r.Seen, r.Unseen = doc.Title, nil, nil
	var spans []string // of folios: "i to iv, 1 to 9, 15"
	for i, p := range doc.Pages {
		if seen[i+1] {
			r.Seen = append(r.Seen, i+1)
			continue
		}
		switch r.Unseen = append(r.Unseen, i+1); {
		case i == 0 || seen[i]:
			spans = append(spans, p.Label)
		case i+1 == len(doc.Pages) || seen[i+2]:
			spans[len(spans)-1] += " to " + p.Label
		}
	}
	r.NotChecked = slices.DeleteFunc(r.NotChecked, func(what string) bool { return strings.HasPrefix(what, notSeen) })
	if spans != nil {
		r.Skip(notSeen + strings.Join(spans, ", "))
	}
}

// shown returns the positions of the pages that the copies have shown.
func (r *Report) shown() map[int]bool {
	seen := map[int]bool{}
	for _, reading := range r.Files {
		for _, position := range reading.Seen {
			seen[position] = seen[position] || !reading.Original
		}
	}
	return seen
}

// CarryOn puts an earlier report before r. A page or a table that r has read again is judged by r, but that a fault
// stands if its place has now proved unreadable.
func (r *Report) CarryOn(earlier *Report) error {
	total, earlierTotal := len(r.Seen)+len(r.Unseen), len(earlier.Seen)+len(earlier.Unseen)
	if r.Book != "" && earlier.Book != "" && r.Book != earlier.Book || total > 0 && earlierTotal > 0 && total != earlierTotal {
		return diag.Errorf("the report is of another book: %q, of %s", earlier.Book, Count(earlierTotal, "page")).
			Hintf("carry on only a report of %q, of %s", r.Book, Count(total, "page"))
	}
	if total == 0 {
		r.Book, r.Seen, r.Unseen = earlier.Book, earlier.Seen, earlier.Unseen
	}
	seen, read, original := r.shown(), map[string]bool{}, map[string]bool{}
	for _, reading := range r.Files {
		read[reading.File] = true
	}
	for _, reading := range earlier.Files {
		original[reading.File] = original[reading.File] || reading.Original
	}
	answered := func(f Fault) bool {
		if f.Index == 0 || original[f.File] || f.Kind == MissingPage && read[f.File] {
			return read[f.File]
		}
		return seen[f.Index] && (f.Kind == Unreadable || !slices.ContainsFunc(r.Unreadable, func(doubt Fault) bool {
			return doubt.Index == f.Index && (doubt.Table == "" || doubt.Address == f.Address)
		}))
	}
	r.Faults = append(slices.DeleteFunc(earlier.Faults, answered), r.Faults...)
	r.Unreadable = append(slices.DeleteFunc(earlier.Unreadable, answered), r.Unreadable...)
	r.Offsets = append(slices.DeleteFunc(earlier.Offsets, func(o Offset) bool { return read[o.File] }), r.Offsets...)
	r.Refused = append(slices.DeleteFunc(earlier.Refused, func(old Refusal) bool {
		return read[old.File] || slices.ContainsFunc(r.Refused, func(now Refusal) bool { return now.File == old.File })
	}), r.Refused...)
	standing := slices.DeleteFunc(earlier.Files, func(old Reading) bool {
		if old.Original || old.Seen == nil {
			return read[old.File]
		}
		return !slices.ContainsFunc(old.Seen, func(position int) bool { return !seen[position] })
	})
	for _, reading := range standing {
		r.Checked, r.Pages, r.Partial = r.Checked+reading.Checked, r.Pages+reading.Pages, r.Partial || reading.Partial
	}
	r.Files = append(standing, r.Files...)
	for _, what := range earlier.NotChecked {
		r.Skip(what)
	}
	return nil
}
