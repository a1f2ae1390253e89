package reduce

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/unit"
)

const (
	mostRows   = 10_000
	mostFaults = 10
)

// A series is a table of observations of one quantity.
type series struct {
	method   string
	entries  []entry
	answer   result // the mean
	results  []result
	warnings []string
}

// An entry is one observation of a series.
type entry struct {
	*sheet
	place    diag.Place
	residual figure
	outlier  bool
}

// Series reduces each row of a table, and sums them up. The flags give what a row leaves out.
func (r *Run) Series(path string) (Report, error) {
	var known []string
	for _, input := range r.Method.Inputs {
		known = append(known, columnKeys(input.Name)...)
	}
	table, err := textfile.ReadTable(path, known)
	if err != nil {
		return nil, err
	}
	all := &series{method: r.Method.Name}
	for i, key := range table.Keys {
		if key != "" && !slices.Contains(known, key) {
			warning := fmt.Sprintf("%s: the column %q is not read", table.Header.Place, table.Header.Cells[i])
			if nearest, ok := diag.Nearest(key, known); ok && table.Column(nearest) < 0 {
				warning += fmt.Sprintf("; did you mean %q?", nearest)
			}
			all.warnings = append(all.warnings, warning)
		}
	}
	all.entries, err = r.entries(table)
	switch {
	case err != nil && table.Doubt != nil:
		return nil, errors.Join(err, table.Doubt)
	case err != nil:
		return nil, err
	case table.Doubt != nil:
		all.warnings = append(all.warnings, table.Doubt.Error())
	}
	if r.Method.combine != nil {
		return r.Method.combine(all)
	}
	return all.mean()
}

func (r *Run) entries(table *textfile.Table) (entries []entry, err error) {
	if len(table.Rows) == 0 {
		return nil, table.Header.Place.Errorf("there is no observation below the header")
	}
	if len(table.Rows) > mostRows {
		return nil, table.Rows[mostRows].Place.Errorf("the table has more than the limit of %d observations", mostRows)
	}
	used := map[string]bool{}
	var faults []error
	var last diag.Error
	for _, row := range table.Rows {
		s, err := r.work(observation{Run: r, table: table, row: row, used: used})
		if err == nil && len(entries) > 0 && (s.answer.key != entries[0].answer.key || s.answer.form != entries[0].answer.form) {
			err = diag.Errorf("this row finds another kind of result than line %d", entries[0].place.Line).Hintf("put each kind in a file of its own")
		}
		if err == nil {
			entries = append(entries, entry{sheet: s, place: row.Place})
			continue
		}
		// A fault of a flag, or a missing column, is the same in every row.
		if fault := row.Place.Wrap(err); fault.Cause != last.Cause {
			faults, last = append(faults, fault), *fault
		}
		if len(faults) == mostFaults {
			break
		}
	}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	return entries, r.refuseUnused(used)
}

func (all *series) gatherWarnings() {
	for _, e := range all.entries {
		for _, warning := range e.warnings {
			all.warnings = append(all.warnings, fmt.Sprintf("%s: %s", e.place, warning))
		}
	}
}

func (all *series) mean() (Report, error) {
	all.gatherWarnings()
	first := all.entries[0]
	points := make([]point, len(all.entries))
	for i, e := range all.entries {
		ut, _ := e.result("ut")
		points[i] = point{at: ut.value, value: e.answer.less(first.answer.figure).value}
		if len(e.effects) > 0 {
			points[i].grain = math.Abs(e.effects[0].change.value)
		}
	}
	f := fitRejecting(points, first.answer.key == "clock_error")
	difference := func(value float64) figure { return figure{value, first.answer.less(first.answer.figure).form} }
	for i, p := range points {
		all.entries[i].residual, all.entries[i].outlier = difference(f.residual(p)), p.rejected
	}
	all.answer = result{first.answer.key, "mean of " + first.answer.name(), first.answer.plus(f.mean)}
	if _, timed := first.result("ut"); timed {
		all.results = append(all.results, result{"ut", "mean Universal Time", universal(unit.UT1(f.middle))})
	}
	if given, ok := first.result("longitude"); ok && all.answer.key != given.key {
		all.results = append(all.results, given)
	}
	all.results = append(all.results, all.answer)
	if f.sloped {
		all.results = append(all.results, result{"clock_rate", "the clock's gain in a day", seconds(f.slope)})
	}
	if f.freedom() > 0 {
		all.results = append(all.results,
			result{"scatter", "scatter of one observation (standard deviation)", difference(f.scatter())},
			result{"standard_error", "standard error of the mean", difference(f.scatter() / math.Sqrt(float64(f.count)))})
	}
	return all, nil
}

func (all *series) outliers() (lines []int) {
	for _, e := range all.entries {
		if e.outlier {
			lines = append(lines, e.place.Line)
		}
	}
	return lines
}

func (all *series) Warnings() []string { return all.warnings }
