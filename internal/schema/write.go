package schema

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/unit"
)

// A Draft is a table being filled. It keeps its first fault, so that callers need not check each row.
type Draft struct {
	declared *Table
	rows     [][]edition.Value
	given    []bool // the columns of the row being added
	err      error
}

// Draft returns the table with no rows yet.
func (t *Table) Draft() *Draft { return &Draft{declared: t, given: make([]bool, len(t.Columns))} }

// Declared returns the table that d fills.
func (d *Draft) Declared() *Table { return d.declared }

// Len returns the count of rows so far.
func (d *Draft) Len() int { return len(d.rows) }

// Add appends a row, and returns d. It takes one cell for each column, in any order.
func (d *Draft) Add(cells ...Cell) *Draft {
	if d.err != nil {
		return d
	}
	row, err := d.row(cells)
	if err != nil {
		d.err = fmt.Errorf("table %s, row %d: %w", d.declared.ID, len(d.rows)+1, err)
		return d
	}
	if len(d.rows) == cap(d.rows) { // append alone would grow a long table by a quarter at a time
		d.rows = slices.Grow(d.rows, len(d.rows))
	}
	d.rows = append(d.rows, row)
	return d
}

func (d *Draft) row(cells []Cell) ([]edition.Value, error) {
	clear(d.given)
	row := make([]edition.Value, len(d.given))
	for _, cell := range cells {
		switch c := cell.column; {
		case c.table != d.declared:
			return nil, fmt.Errorf("%s is a column of table %s", c.ID, c.table.ID)
		case d.given[c.index]:
			return nil, fmt.Errorf("%s is given twice", c.ID)
		case cell.notFinite:
			return nil, fmt.Errorf("%s is not finite", c.ID)
		case c.Terms != nil && cell.value.Form == edition.Plain && !slices.Contains(c.Terms, cell.value.S):
			return nil, fmt.Errorf("%s has no term %q", c.ID, cell.value.S)
		default:
			row[c.index], d.given[c.index] = cell.value, true
		}
	}
	if i := slices.Index(d.given, false); i >= 0 {
		return nil, fmt.Errorf("%s is left out", d.declared.Columns[i].ID)
	}
	return row, nil
}

// SortBy puts the rows in order of an instant. Rows that share one keep their order.
func (d *Draft) SortBy(c Instant) {
	if c.table != d.declared {
		d.err = cmp.Or(d.err, fmt.Errorf("table %s cannot be sorted by a column of table %s", d.declared.ID, c.table.ID))
		return
	}
	slices.SortStableFunc(d.rows, func(a, b []edition.Value) int { return cmp.Compare(a[c.index].N, b[c.index].N) })
}

// Finish returns the table as an edition holds it, or the first fault in filling it.
func (d *Draft) Finish() (*edition.Table, error) {
	if d.err != nil {
		return nil, d.err
	}
	t := &edition.Table{ID: d.declared.ID, Key: slices.Clone(d.declared.Key), Rows: d.rows}
	for _, c := range d.declared.Columns {
		t.Columns = append(t.Columns, edition.Column{ID: c.ID, Kind: c.Kind, Unit: c.Unit, Decimals: c.Decimals})
	}
	return t, nil
}

// A Cell is a value for one column of a row.
type Cell struct {
	column    *Column
	value     edition.Value
	notFinite bool
}

// If returns the cell where it applies, and else one that is absent as not applicable.
func (c Cell) If(applies bool) Cell {
	if applies {
		return c
	}
	return c.column.Absent(edition.NotApplicable)
}

// Absent returns a cell with no value, for a reason.
func (c *Column) Absent(reason edition.Reason) Cell { return Cell{column: c, value: absence(reason)} }

func (c *Column) whole(n int64) Cell { return Cell{column: c, value: edition.Value{N: n}} }

func (c *Column) rounded(x float64) Cell {
	cell := c.whole(int64(math.Round(x)))
	cell.notFinite = !isFinite(x)
	return cell
}

// isFinite reports whether an int64 can hold x.
func isFinite(x float64) bool { return math.Abs(x) < math.MaxInt64 }

// Is returns a cell that holds an angle.
func (c Angle) Is(a unit.Angle) Cell { return c.rounded(a.ArcSeconds() * edition.ArcSecond) }

// Is returns a cell that holds the direction of any angle.
func (c Direction) Is(a unit.Angle) Cell {
	cell := Angle(c).Is(a.Positive())
	cell.value.N %= edition.Turn
	return cell
}

// Is returns a cell that holds an instant, to the millisecond.
func (c Instant) Is(t unit.UT1) Cell {
	cell := c.whole(t.UnixMilli())
	cell.notFinite = !isFinite(float64(t) * edition.Day)
	return cell
}

// Is returns a cell that holds a date.
func (c Date) Is(d edition.Date) Cell { return c.whole(int64(d)) }

// Is returns a cell that holds a duration, to the millisecond.
func (c Seconds) Is(d time.Duration) Cell {
	cell := c.whole(d.Round(time.Millisecond).Milliseconds())
	// A NaN that became a Duration is the least int64, which Abs turns into the greatest.
	cell.notFinite = d.Abs() == math.MaxInt64
	return cell
}

// Is returns a cell that holds a duration, to the millisecond.
func (c Minutes) Is(d time.Duration) Cell { return Seconds(c).Is(d) }

// Is returns a cell that holds a number in the column's unit.
func (c Number) Is(x float64) Cell { return c.rounded(x * edition.One) }

// Is returns a cell that holds an integer.
func (c Integer) Is(n int) Cell { return c.whole(int64(n)) }

// Is returns a cell that holds a term.
func (c Term) Is(term string) Cell { return Cell{column: c.Column, value: edition.Value{S: term}} }

// Literal returns a cell that holds words which no language file translates, such as the name of a user's feast.
func (c Term) Literal(words string) Cell {
	return Cell{column: c.Column, value: edition.Value{S: words, Form: edition.Literal}}
}

// Is returns a cell that says yes or no.
func (c Flag) Is(so bool) Cell {
	if so {
		return Term(c).Is(yes)
	}
	return Term(c).Is(no)
}

// Is returns a cell that holds a text.
func (c Text) Is(text string) Cell { return Term(c).Is(text) }
