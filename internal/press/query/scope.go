// Package query finds the rows and cells of an edition that a template asks for, and fills in phrases with them.
// It knows nothing of fonts or pages.
package query

import (
	"errors"
	"slices"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/locale"
	"almanac/internal/press/notation"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
)

// A source is what all scopes of one book share. It does not change while they are used.
type source struct {
	Edition  *edition.Edition
	Language *locale.Language
	formats  map[string]string
	tables   map[string]*Table
	// legalTimes are the clocks of the site and the places, by number.
	legalTimes []*legalTime
	stars      map[string]Row // of the table of their names

	worded memo[wordedDate, []typeset.Span]
	parsed memo[namedFormat, *notation.Format]
}

// A Scope is where a block stands: which month, body or eclipse it is about, and which row.
// It is passed by value, so that what a block adds is seen only inside it.
//
// A scope keeps its first fault, and gives empty results after it, so that callers need not check each step.
type Scope struct {
	*source
	Place diag.Place // of the block, for messages
	fault *error
	depth int // of parts and phrases within each other

	bindings  []binding
	dates     dateRange       // of the month, if one is bound
	row       Row             // the current one, if it exists
	named     map[string]Cell // such as the values of a worked example
	clock     Clock
	place     int // whose clock is kept; 0 is the site
	citations *citations
}

// New returns the scope of a whole edition. The formats are a template's, by name. Further tables, such as
// those of the settings, can be read beside the edition's.
func New(e *edition.Edition, language *locale.Language, formats map[string]string, further ...*edition.Table) Scope {
	tables := map[string]*Table{}
	for _, table := range e.Tables {
		tables[table.ID] = newTable(table)
	}
	for _, table := range further {
		tables[table.ID] = &Table{Table: table, unaddressed: true}
	}
	return Scope{source: &source{
		Edition: e, Language: language, formats: formats, tables: tables, legalTimes: legalTimes(e), stars: starsOf(tables[schema.StarNames.ID]),
	}}.Fork()
}

// citations are what a phrase or a block prints, within what its surroundings do. They say how instants are rounded.
type citations struct {
	own   []locale.Citation
	outer *citations
}

// A binding narrows every table that has the column to the rows with that value.
type binding struct {
	column string
	cell   Cell
}

// Fork returns s with a fault of its own, for work that runs beside other work.
func (s Scope) Fork() Scope {
	s.fault = new(error)
	return s
}

// Err returns the first fault.
func (s Scope) Err() error { return *s.fault }

// Failed reports whether there has been a fault.
func (s Scope) Failed() bool { return *s.fault != nil }

// Fail records err, at the block's place if it has none of its own.
func (s Scope) Fail(err error) {
	if err == nil || s.Failed() {
		return
	}
	if placed, ok := errors.AsType[*diag.Error](err); !ok {
		err = s.Place.Errorf("%v", err)
	} else if placed.Place.File == "" {
		placed.Place = s.Place
	}
	*s.fault = err
}

// TooSmall records that something cannot be made to fit.
func (s Scope) TooSmall(format string, args ...any) {
	s.Fail(s.Place.Errorf("does not fit the page: "+format, args...).Hintf("choose larger paper, or put less there"))
}

// Deeper guards against a part or a phrase that uses itself.
func (s Scope) Deeper(name string) (Scope, bool) {
	const deepest = 20
	if s.depth++; s.depth > deepest {
		s.Fail(diag.Errorf("%q uses itself", name))
	}
	return s, !s.Failed()
}

// At returns s with a current row, whose columns a phrase can cite by name.
func (s Scope) At(r Row) Scope {
	s.row = r
	return s
}

// Row returns the current row.
func (s Scope) Row() Row { return s.row }

// Naming returns s with values that a phrase can cite by those names.
func (s Scope) Naming(values map[string]Cell) Scope {
	s.named = values
	return s
}

// Narrowed returns the scope of the rows that share r's value in a column. Its current row is r.
func (s Scope) Narrowed(r Row, column string) Scope {
	if column == placeColumn {
		s = s.atPlace(r)
	}
	return s.bind(column, s.Cell(r, column)).At(r)
}

func (s Scope) bind(column string, to Cell) Scope {
	s.bindings = append(slices.Clip(s.bindings), binding{column, to})
	return s
}

// Bound returns the value to which an enclosing "each" has narrowed a column.
func (s Scope) Bound(column string) (Cell, bool) {
	for _, b := range slices.Backward(s.bindings) {
		if b.column == column {
			return b.cell, true
		}
	}
	return Cell{}, false
}

// Choose returns what a template's word stands for, or records that it is none of the choices.
func Choose[T any](s Scope, what, word string, choices map[string]T) T {
	chosen, err := diag.Choose(what, word, choices)
	s.Fail(err)
	return chosen
}
