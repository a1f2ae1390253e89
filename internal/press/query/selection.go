package query

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"time"

	"gopkg.in/yaml.v3"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/schema"
)

// A Selection picks rows of a table, among those that the scope leaves.
type Selection struct {
	From  string           `yaml:"from"`
	Where map[string]OneOf `yaml:"where"`
	// Except leaves out the rows that it would select.
	Except map[string]OneOf `yaml:"except"`
}

// OneOf lists the values that a column may have, as they are exported; or "present", "absent" or a reason for absence.
type OneOf []string

// UnmarshalYAML takes a single value as well as a list.
func (o *OneOf) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*o = OneOf{node.Value}
		return nil
	}
	return node.Decode((*[]string)(o))
}

// From selects all the rows of a declared table.
func From(table *schema.Table) Selection { return Selection{From: table.ID} }

// Having keeps the rows that have one of those values in a column.
func (own Selection) Having(column Column, values ...string) Selection {
	own.Where = merged(own.Where, map[string]OneOf{column.Name(): values})
	return own
}

// Without leaves out the rows that have one of those values in a column.
func (own Selection) Without(column Column, values ...string) Selection {
	own.Except = merged(own.Except, map[string]OneOf{column.Name(): values})
	return own
}

// Within returns the selection of a column that stands under a head with the outer selection.
func (own Selection) Within(outer Selection) Selection {
	if own.From != "" {
		return own
	}
	return Selection{From: outer.From, Where: merged(outer.Where, own.Where), Except: merged(outer.Except, own.Except)}
}

// Columns returns those that the selection asks about.
func (own Selection) Columns() []string {
	if own.Where == nil && own.Except == nil { // as in most columns of a table
		return nil
	}
	return slices.Concat(slices.Sorted(maps.Keys(own.Where)), slices.Sorted(maps.Keys(own.Except)))
}

func merged(first, second map[string]OneOf) map[string]OneOf {
	if len(first) == 0 {
		return second
	}
	if len(second) == 0 {
		return first
	}
	both := maps.Clone(first)
	maps.Copy(both, second)
	return both
}

type test func([]edition.Value) bool

// Rows returns the selected rows, in the table's order.
func (s Scope) Rows(of Selection) []Row { return s.FirstRows(of, math.MaxInt) }

// FirstRows is Rows that stops at so many.
func (s Scope) FirstRows(of Selection, most int) []Row {
	table, ok := s.Table(of.From)
	if !ok {
		return nil
	}
	tests, dates := s.scopeTests(table)
	tests = append(s.ownTests(table, of), tests...)
	var few [64]Row // most selections fit here, and are then allocated once
	rows := few[:0]
	for i := range s.candidates(table, dates) {
		if table.mayFallIn(dates, i) && passes(table.Rows[i], tests) {
			if rows = append(rows, Row{table, i}); len(rows) == most {
				break
			}
		}
	}
	return append([]Row(nil), rows...)
}

// AllRows is Rows whatever the scope: it has the events just beyond the year too.
func (s Scope) AllRows(of Selection) (rows []Row) {
	if table, ok := s.Table(of.From); ok {
		tests := s.ownTests(table, of)
		for i, values := range table.Rows {
			if passes(values, tests) {
				rows = append(rows, Row{table, i})
			}
		}
	}
	return rows
}

// First returns the first row of a selection, which must have one.
func (s Scope) First(of Selection) Row {
	rows := s.FirstRows(of, 1)
	if len(rows) == 0 {
		s.Fail(diag.Errorf("the table %s has no row to cite here", of.From).Hintf(`guard the block with "when"`))
		return Row{}
	}
	return rows[0]
}

// Has reports whether a selection has a row. A table that the edition lacks has none, and neither has
// one that is older than a column that the selection asks about.
func (s Scope) Has(of Selection) bool {
	table, exists := s.tables[of.From]
	return exists && !Predates(table.Table, of.Columns()...) && len(s.FirstRows(of, 1)) > 0
}

// Predates reports whether a table lacks one of those columns that the schema declares for it.
func Predates(table *edition.Table, columns ...string) bool {
	declared := schema.Find(table.ID)
	return declared != nil && slices.ContainsFunc(columns, func(id string) bool { return table.Index(id) < 0 && declared.Column(id) != nil })
}

// Filter returns the test that a table's rows must pass to be selected, or nil if all do.
func (s Scope) Filter(table *Table, of Selection) func(Row) bool {
	tests := s.ownTests(table, of)
	if len(tests) == 0 {
		return nil
	}
	return func(r Row) bool { return passes(r.values(), tests) }
}

func passes(values []edition.Value, tests []test) bool {
	for _, t := range tests {
		if !t(values) {
			return false
		}
	}
	return true
}

// scopeTests keep the rows of the month, body or eclipse in scope. Events are also cut to the year,
// unless they belong to one instant: an eclipse goes whole into the year of its greatest phase.
func (s Scope) scopeTests(table *Table) (tests []test, dates dateRange) {
	dates = s.dates
	if dates == (dateRange{}) && table.Index("ut") >= 0 {
		dates = monthRange(s.Edition.Spec.Year, time.January, 12)
	}
	for _, b := range s.bindings {
		i := table.Index(b.column)
		if i < 0 || table.Columns[i].Kind != b.cell.Kind() {
			continue
		}
		wanted := b.cell.Value()
		tests = append(tests, func(values []edition.Value) bool { return values[i] == wanted })
		if b.cell.Kind() == edition.KindInstant {
			dates = dateRange{}
		}
	}
	if dateOf := s.dater(table); dateOf != nil && dates != (dateRange{}) {
		tests = append(tests, func(values []edition.Value) bool {
			date := dateOf(values)
			return dates.first <= date && date < dates.end
		})
	}
	return tests, dates
}

func (s Scope) ownTests(table *Table, of Selection) []test {
	tests := s.whereTests(table, of.Where)
	if unwanted := s.whereTests(table, of.Except); unwanted != nil {
		tests = append(tests, func(values []edition.Value) bool { return !passes(values, unwanted) })
	}
	return tests
}

func (s Scope) whereTests(table *Table, where map[string]OneOf) []test {
	if len(where) == 0 {
		return nil
	}
	var tests []test
	for _, id := range slices.Sorted(maps.Keys(where)) {
		if i, ok := s.Column(table, id); ok {
			tests = append(tests, where[id].test(table.Columns[i], i))
		}
	}
	return tests
}

func (o OneOf) test(column edition.Column, i int) test {
	anyPresent, anyAbsent := slices.Contains(o, "present"), slices.Contains(o, "absent")
	var integers []int64
	for i := 0; i < len(o) && column.Kind == edition.KindInteger; i++ {
		if n, err := strconv.ParseInt(o[i], 10, 64); err == nil {
			integers = append(integers, n)
		}
	}
	return func(values []edition.Value) bool {
		switch v := values[i]; {
		case v.Form == edition.Absent:
			return anyAbsent || slices.Contains(o, v.S)
		case anyPresent:
			return true
		case column.Kind == edition.KindInteger:
			return slices.Contains(integers, v.N)
		case column.Kind == edition.KindTerm:
			return slices.Contains(o, v.S)
		default:
			return slices.Contains(o, column.Text(v))
		}
	}
}
