package page

import "slices"

// A Part marks runs that another setting of the same book may show otherwise, as its pages happen to break.
type Part struct {
	Role       Role
	First, End int // Page.Runs[First:End]
	// Entry is the title, in the contents, of a Reference or a Target. Page is the index of the page that has the Target.
	Entry string
	Page  int
}

// Has reports whether a run lies in a part of that role.
func (p *Page) Has(role Role, run int) bool {
	return slices.ContainsFunc(p.Parts, func(part Part) bool { return part.Role == role && run >= part.First && run < part.End })
}

// A Role is the way in which a part depends on the pages.
type Role uint8

// The roles of parts.
const (
	RunningHead Role = iota
	FootNote         // on the page's time
	Folio
	TableTitle  // repeated on each of a table's pages
	ColumnHeads // repeated there, and over each part of a table that is set several times across
	Units       // under the heads; every table has all three, though they may be empty
	Optional    // printed only if there is room, or only at the head of a column
	Drawing     // lettered as the engine of the day saw fit
	Reference   // a folio in the contents
	Target      // the heading that a Reference leads to
)
