package textfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"almanac/internal/diag"
)

// Where commas part the cells, a decimal comma splits a figure in two and pushes the rest of its row to the right.
// A row that is then too long is refused. What follows finds those that still fit, since their last cells were empty.

type commaPatterns struct{ figure, whole, sexagesimal, coarse, decimals, notes *regexp.Regexp }

var commas = sync.OnceValue(func() commaPatterns {
	const sign, mark = `^(?:[-+−–]|[NSEWOL])? ?`, `[ °º:'′’"″hms]`
	return commaPatterns{
		figure:      regexp.MustCompile(sign + `\d(?:[\d.,]|` + mark + `)*[NSEWOL]?$`),
		whole:       regexp.MustCompile(sign + `\d+` + mark + `?$`),
		sexagesimal: regexp.MustCompile(`(?:` + sign + `|[ T])\d+(?:` + mark + `+\d\d?){1,2}` + mark + `?$`),
		coarse:      regexp.MustCompile(sign + `\d+[ °º]+\d\d?['′’]?$`), // degrees and whole minutes
		decimals:    regexp.MustCompile(`^\d+` + mark + `?[NSEWOL]?$`),
		notes:       regexp.MustCompile(`^(?:an+ot|com+ent|not|obs|oss|remark)`),
	}
})

// checkDecimalCommas refuses a row whose figure has spilt into a column that is not read. Where it may have spilt
// into one that is, the row has two readings, and the table gets a doubt.
func (t *Table) checkDecimalCommas(known []string) error {
	p := commas()
	lastNotes, apart := -1, make([]bool, len(t.Keys))
	for i, key := range t.Keys {
		if !slices.Contains(known, key) && t.holdsNotes(i) {
			lastNotes = i
		}
		apart[i] = i > 0 && t.standsApart(i)
	}
	for _, row := range t.Rows {
		spilt := lastNotes >= 0 && p.figure.MatchString(row.Cells[lastNotes])
		for _, i := range row.tight {
			before, isRead := row.Cells[i-1], slices.Contains(known, t.Keys[i])
			if apart[i] || !p.decimals.MatchString(row.Cells[i]) {
				continue
			}
			coarse, sexagesimal := p.coarse.MatchString(before), p.sexagesimal.MatchString(before)
			switch {
			case coarse && !isRead, sexagesimal && spilt && i <= lastNotes,
				!isRead && p.notes.MatchString(t.Keys[i]) && (sexagesimal || p.whole.MatchString(before)):
				return t.splitFigure(row, i, "seems to be")
			case coarse && t.Doubt == nil:
				t.Doubt = t.splitFigure(row, i, "may be")
			}
		}
	}
	return nil
}

func (t *Table) splitFigure(row Row, i int, verb string) *diag.Error {
	whole, decimals := row.Cells[i-1], row.Cells[i]
	return row.Place.Errorf("%q %s one figure, which its decimal comma splits between the columns %q and %q",
		whole+","+decimals, verb, t.Header.Cells[i-1], t.Header.Cells[i]).
		Hintf("write %s.%s, or part the cells by semicolons; if they are two cells, put a space after the comma", whole, decimals)
}

// holdsNotes reports whether a column is named for remarks, or has words or gaps in it.
func (t *Table) holdsNotes(column int) bool {
	return commas().notes.MatchString(t.Keys[column]) ||
		slices.ContainsFunc(t.Rows, func(row Row) bool { return !commas().figure.MatchString(row.Cells[column]) })
}

// standsApart reports whether a column's whole numbers are its own: they count the rows, or one follows a
// figure that has its decimals already.
func (t *Table) standsApart(column int) bool {
	counts := len(t.Rows) > 1
	for n, row := range t.Rows {
		if strings.ContainsAny(row.Cells[column-1], ".,") && commas().decimals.MatchString(row.Cells[column]) {
			return true
		}
		counts = counts && row.Cells[column] == strconv.Itoa(n+1)
	}
	return counts
}
