package typed

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/input/textfile"
	"almanac/internal/proof"
)

// A series is the typed rows of one body, in the order of their arguments.
type series []row

// A row is a typed row, with the way to our own values for it.
type row struct {
	textfile.Row
	// at is its argument, as a node's. t is where it lies for a smoother, which counts in days.
	at int64
	t  edition.Instant
	// key names it as the edition would, and label as the file does.
	key, label string
	subject    string
	volume     *volume
	ours       []share // nil if we have no values for it
}

// series sorts the rows by body and argument. It reports those that are repeated or left out, and those that we cannot compute.
func (s *sheet) series(report *proof.Report) ([]series, error) {
	var all []series
	index := map[string]int{}
	for i, typed := range s.file.Rows {
		if !hasDigit(typed) {
			continue
		}
		r, err := s.row(i)
		if err != nil {
			return nil, err
		}
		group := r.subject
		if s.ours.argument < 0 { // a list of stars: all that its rows share is the offset
			group = ""
		}
		if _, ok := index[group]; !ok {
			index[group], all = len(all), append(all, nil)
		}
		all[index[group]] = append(all[index[group]], r)
	}
	var unknown []int
	var strangers []string
	for i, rows := range all {
		slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.at, b.at) })
		rows = s.withoutRepeats(rows, report)
		s.reportGaps(rows, report)
		all[i] = slices.DeleteFunc(rows, func(r row) bool {
			if r.ours == nil && len(s.figures(r)) > 0 {
				unknown, strangers = append(unknown, r.Place.Line), append(strangers, r.label)
				report.Partial = true
			}
			return r.ours == nil
		})
	}
	if all = slices.DeleteFunc(all, func(rows series) bool { return len(rows) == 0 }); len(all) == 0 {
		hint := "check its " + strings.Join(s.ours.Key, " and ")
		if s.ours.dated() {
			hint = "check its " + strings.Join(append(slices.Clone(s.ours.subjects), "dates"), " and ") + ", and the configuration's clock and day"
		}
		return nil, s.place().Errorf("no row is one of the table %s", s.ours.ID).Hintf("%s", hint)
	}
	if s.ours.argument < 0 && len(strangers) > 0 {
		report.Skip(fmt.Sprintf("%s, for which our table %s has no values", quoted(strangers), s.ours.ID))
	} else if len(unknown) > 0 {
		report.Skip(fmt.Sprintf("%s, for which our table %s has no values", lines(unknown), s.ours.ID))
	}
	return all, nil
}

// row finds our values for a typed row.
func (s *sheet) row(i int) (r row, err error) {
	r = row{Row: s.file.Rows[i], label: s.label(i), volume: s.ours}
	for _, id := range s.ours.subjects {
		r.subject += " " + s.subject(i, id)
	}
	switch {
	case s.ours.dated():
		r.at, r.volume, err = s.instant(i, r.subject)
		r.t = edition.Instant(r.at)
	case s.ours.argument >= 0:
		r.at, err = s.argument(i)
		r.t = s.ours.position(r.subject, r.at)
	}
	if err != nil {
		return r, r.Place.Wrap(err)
	}
	if r.ours = r.volume.interpolate(r.subject, r.at); r.ours != nil || s.ours.argument >= 0 {
		r.key = r.volume.key(r.subject, r.at)
	}
	return r, nil
}

// position lays out an undated table for the smoothers, with about a day to each of our rows.
// Steps that grow, as refraction's do, follow a quantity that changes ever more slowly.
func (v *volume) position(subject string, at int64) edition.Instant {
	const evenRows = 12
	nodes := v.nodes[subject]
	if len(nodes) < 2 {
		return 0
	}
	first, last := nodes[1].at-nodes[0].at, nodes[len(nodes)-1].at-nodes[len(nodes)-2].at
	rows := float64(at-nodes[0].at) / float64(first)
	if last > 2*first {
		rows = evenRows * math.Log1p(max(0, rows)/evenRows)
	}
	return edition.Instant(rows * edition.Day)
}

// figures returns those that are typed in a row.
func (s *sheet) figures(r row) (figures []string) {
	for _, m := range s.measures {
		if text := r.Cells[m.position]; !isBlank(text) {
			figures = append(figures, text)
		}
	}
	return figures
}
