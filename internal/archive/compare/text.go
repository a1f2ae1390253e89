package compare

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"
)

// WriteText lists the differences, and ends with the summary so that it stays on the screen.
func (r *Report) WriteText(out io.Writer) error {
	w := bufio.NewWriter(out)
	if len(r.Cells) > 0 {
		fmt.Fprintln(w, "Cells")
		for _, c := range r.Cells {
			fmt.Fprintf(w, "  %s: %s -> %s\n", strings.Join(strings.Fields(c.Table+" "+c.Row+" "+c.Column), " "), c.A, c.B)
		}
		fmt.Fprintln(w)
	}
	if len(r.Rows) > 0 {
		fmt.Fprintln(w, "Events and other rows, only in the first (-) or the second (+)")
		for _, row := range r.Rows {
			sign := "+"
			if row.OnlyIn == "a" {
				sign = "-"
			}
			fmt.Fprintln(w, " ", sign, row.Table, row.Row)
		}
		fmt.Fprintln(w)
	}
	return cmp.Or(r.WriteSummary(w), w.Flush())
}

// WriteSummary gives the largest change in each column, the settings, and the totals.
func (r *Report) WriteSummary(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if len(r.Columns) > 0 {
		fmt.Fprintln(w, "Columns\n  column\tchanged\tlargest change\tat")
		for _, c := range r.Columns {
			largest := ""
			if c.Largest != 0 {
				largest = strconv.FormatFloat(c.Largest, 'f', -1, 64) + " " + c.Unit
			}
			fmt.Fprintf(w, "  %s.%s\t%d\t%s\t%s\n", c.Table, c.Column, c.Changed, largest, c.Row)
		}
		fmt.Fprintln(w)
	}
	if len(r.Settings) > 0 {
		fmt.Fprintln(w, "Settings")
		for _, s := range r.Settings {
			fmt.Fprintf(w, "  %s: %s -> %s\n", s.Key, brief(s.A), brief(s.B))
		}
		fmt.Fprintln(w)
	}
	if r.Same() {
		fmt.Fprintln(w, "no differences")
	} else {
		fmt.Fprintf(w, "settings that differ: %d; cells that differ: %d; rows in only one: %d\n", len(r.Settings), len(r.Cells), len(r.Rows))
	}
	return w.Flush()
}

// brief keeps a setting, which may be a whole preface, to a part of one line.
func brief(value string) string {
	const longest = 70
	text := []rune(strings.Join(strings.Fields(value), " "))
	if len(text) > longest {
		return string(text[:longest]) + "…"
	}
	return cmp.Or(string(text), "(none)")
}
