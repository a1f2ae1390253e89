package template

import (
	"almanac/internal/diag"
	"almanac/internal/press/query"
)

// A Table prints a selection as a ruled table.
type Table struct {
	query.Selection `yaml:",inline"`
	Title           string   `yaml:"title"`
	Columns         []Column `yaml:"columns"`
	// Per gathers the rows that agree in these columns into one line, and joins other tables to it.
	Per   []string `yaml:"per"`
	Every int      `yaml:"every"` // prints the first line and every so many after it
	// Rank names a column of integers; the highest are left out until the page holds the table.
	Rank    string  `yaml:"rank"`
	Groups  *Groups `yaml:"groups"`
	Cluster *int    `yaml:"cluster"` // lines between spaces; 5 by default, 0 for no spaces
	Across  int     `yaml:"across"`
	Small   bool    `yaml:"small"`
	Sundays bool    `yaml:"sundays"` // in bold
	// Closing adds the first row of the next year to a table that ends with this one.
	Closing bool `yaml:"closing"`
	Keep    bool `yaml:"keep"` // on one page, if a page can hold it
	// Otherwise is printed in the frame if there are no rows; without it, nothing is printed.
	Otherwise string `yaml:"otherwise"`
}

// Groups gathers a table's lines by a column, with a rule between groups and blocks that span the table.
type Groups struct {
	By     string  `yaml:"by"`
	Opens  []Block `yaml:"opens"`
	Closes []Block `yaml:"closes"`
}

// A Column is a column of a table, or a head over several. These inherit its selection and clock.
type Column struct {
	Place           diag.Place `yaml:"-"`
	query.Selection `yaml:",inline"`
	Head            string   `yaml:"head"`
	Columns         []Column `yaml:"columns"`
	Clock           string   `yaml:"clock"`

	Cell   string `yaml:"cell"`
	Format string `yaml:"format"`
	Text   string `yaml:"text"` // a phrase that cites the row, in place of a cell
	Unit   string `yaml:"unit"` // a phrase, in place of the format's marks
	Mark   string `yaml:"mark"` // a phrase that cites the row, hung after a figure
	// Sides names a group of phrases, whose north or south stands before a figure in place of its sign.
	Sides string `yaml:"sides"`
	// Abridge leaves out the side and the first field where they repeat, except on the first line of a cluster.
	Abridge bool   `yaml:"abridge"`
	Align   string `yaml:"align"`
	Wrap    bool   `yaml:"wrap"`
	Once    bool   `yaml:"once"` // not repeated on the next line
	// CivilDate puts an event on the line of its civil date. For one near noon, that is the nearest astronomical 0h.
	CivilDate bool `yaml:"civil_date"`
	// Otherwise is a phrase, which can cite the line's own row, printed where nothing is selected.
	Otherwise string `yaml:"otherwise"`
}

// Shape returns the fault of a table that cannot be set whatever its rows.
func (t *Table) Shape() error {
	if len(t.Columns) == 0 || t.Across < 0 || t.Across > mostAcross || len(t.Per) > query.MostGathered {
		return diag.Errorf("a table needs columns, at most %d times across, and at most %d in \"per\"", mostAcross, query.MostGathered)
	}
	return nil
}

// Shape returns the fault of a column that has both a cell and a phrase, or nothing to print.
func (c *Column) Shape() error {
	if len(c.Columns) == 0 && (c.Cell == "") == (c.Text == "") {
		return diag.Errorf("a column needs exactly one of cell, text and columns")
	}
	return nil
}

// JoinedOn returns the columns on which another table's rows are joined to a line.
func (t *Table) JoinedOn() []string {
	if t.Per == nil {
		return []string{"date"}
	}
	return t.Per
}
