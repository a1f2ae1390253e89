package visible

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"almanac/edition"
	"almanac/internal/archive/compare"
)

// A Cell is a value of the edition, in each form that the book prints it, a line at a time and between brackets.
type Cell struct {
	edition.Address
	Page  string
	Forms []string
}

func (c Cell) distinct() (forms []string) {
	for _, form := range c.Forms {
		if form = strings.TrimSuffix(strings.TrimPrefix(form, "["), "]"); !slices.Contains(forms, form) {
			forms = append(forms, form)
		}
	}
	return forms
}

// unbroken drops what depends on where lines break. A hyphen before a digit may be a sign, and stays.
func unbroken(text string) string {
	if !strings.ContainsFunc(text, unicode.IsDigit) || strings.HasSuffix(text, "-") {
		text = strings.ReplaceAll(text, "-", "")
	}
	return strings.ReplaceAll(text, " ", "")
}

// lacking returns the forms of c that the other cell does not print.
func (c Cell) lacking(other Cell) []string {
	return slices.DeleteFunc(c.distinct(), func(form string) bool { return slices.Contains(other.distinct(), form) })
}

// whole returns all that a cell prints, however its lines are broken.
func (c Cell) whole() string {
	forms := c.distinct()
	for i, form := range forms {
		forms[i] = unbroken(form)
	}
	return strings.Join(forms, "")
}

// change tells how a cell's print has changed, if it has. One book may print it in a further form, on another page.
func change(before, after Cell) string {
	if slices.Equal(before.Forms, after.Forms) || before.whole() == after.whole() {
		return ""
	}
	was, is := before.lacking(after), after.lacking(before)
	if len(was) == 0 || len(is) == 0 {
		return ""
	}
	return strings.Join(was, " / ") + " -> " + strings.Join(is, " / ")
}

// A tally is what has changed in one table.
type tally struct {
	table                   string
	changed, added, removed []string // a line for each cell that has changed, and for each row that only one book prints
}

func figures(a, b Book) []string {
	var tallies []*tally
	of := func(table string) *tally {
		i := slices.IndexFunc(tallies, func(t *tally) bool { return t.table == table })
		if i < 0 {
			i, tallies = len(tallies), append(tallies, &tally{table: table})
		}
		return tallies[i]
	}
	counterparts, unmatched := compare.Counterparts(a.Edition, b.Edition), map[edition.Address]Cell{}
	for _, c := range b.Cells {
		unmatched[c.Address] = c
	}
	var removed []Cell
	for _, c := range a.Cells {
		row, isPaired := counterparts[edition.Address{Table: c.Table, Row: c.Row}]
		at := edition.Address{Table: c.Table, Row: row, Column: c.Column}
		other, isPrinted := unmatched[at]
		if !isPaired || !isPrinted {
			removed = append(removed, c)
			continue
		}
		delete(unmatched, at)
		if how := change(c, other); how != "" {
			of(c.Table).changed = append(of(c.Table).changed, fmt.Sprintf("%s, %s: %s", where(other), words(c.Column), how))
		}
	}
	added := slices.DeleteFunc(slices.Clone(b.Cells), func(c Cell) bool { return unmatched[c.Address].Forms == nil })
	for _, row := range byRow(removed) {
		of(row[0].Table).removed = append(of(row[0].Table).removed, where(row[0])+": no longer printed: "+quote(row))
	}
	for _, row := range byRow(added) {
		of(row[0].Table).added = append(of(row[0].Table).added, where(row[0])+": newly printed: "+quote(row))
	}
	return tell(tallies, len(a.Cells))
}

func byRow(cells []Cell) (rows [][]Cell) {
	index := map[[2]string]int{}
	for _, c := range cells {
		i, isKnown := index[[2]string{c.Table, c.Row}]
		if !isKnown {
			i, rows = len(rows), append(rows, nil)
			index[[2]string{c.Table, c.Row}] = i
		}
		rows[i] = append(rows[i], c)
	}
	return rows
}

func quote(row []Cell) string {
	var all []string
	for _, c := range row {
		all = append(all, c.distinct()...)
	}
	return brief(strings.Fields(strings.Join(all, " ")))
}

// tell lists every change if they are few, and otherwise gives an example from each of the tables that have most.
func tell(tallies []*tally, cells int) (lines []string) {
	const few, mostTables = 20, 8
	var all []string
	changed := 0
	for _, t := range tallies {
		changed += len(t.changed)
		for _, line := range t.lines() {
			all = append(all, words(t.table)+", "+line)
		}
	}
	if len(all) == 0 {
		return nil
	}
	lines = []string{fmt.Sprintf("%d of %d printed values changed.", changed, cells)}
	if len(all) <= few {
		return append(lines, all...)
	}
	slices.SortStableFunc(tallies, func(a, b *tally) int { return cmp.Compare(len(b.lines()), len(a.lines())) })
	var rest []string
	for i, t := range tallies {
		if i < mostTables {
			lines = append(lines, words(t.table)+": "+t.counts()+", such as", "  "+t.lines()[0])
		} else {
			rest = append(rest, fmt.Sprintf("%s (%d)", words(t.table), len(t.lines())))
		}
	}
	if rest != nil {
		lines = append(lines, "also: "+strings.Join(rest, ", "))
	}
	return lines
}

func (t *tally) lines() []string { return slices.Concat(t.added, t.removed, t.changed) }

func (t *tally) counts() string {
	var counts []string
	for i, lines := range [][]string{t.changed, t.added, t.removed} {
		if len(lines) > 0 {
			counts = append(counts, fmt.Sprint(len(lines), []string{" changed", " newly printed", " no longer printed"}[i]))
		}
	}
	return strings.Join(counts, ", ")
}

func words(id string) string { return strings.ReplaceAll(id, "_", " ") }

// where names a cell's page and row, with an instant as people write it.
func where(c Cell) string {
	row := instant.ReplaceAllString(strings.ReplaceAll(c.Row, "T00:00:00.000Z", ""), " $1 UT")
	return strings.TrimSuffix("page "+c.Page+", "+strings.TrimSpace(words(row)), ", ")
}

var instant = regexp.MustCompile(`T(\d\d:\d\d):[\d.]+Z`)
