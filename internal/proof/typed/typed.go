// Package typed proofreads a table that was typed from a volume, ours or another's.
//
// It takes our own value from each printed one. What is left is the other theory's error, which
// runs smoothly, and the misprints, which do not: they show in its differences, and when each
// value is rebuilt from the A and B of the rows before and after it.
package typed

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/input/textfile"
	"almanac/internal/proof"
)

// A Reference is what a table is held to.
type Reference struct {
	// Table is the ID of the edition's table.
	Table string
	// Year is that of a table with no dates, and of dates that do not state theirs.
	Year int
	// Edition computes a year for the volume's site, clock and equinox, with those tables on request.
	Edition func(year int, tables ...string) (*edition.Edition, error)
	// Names gives the IDs of the columns, and the terms, that a book's words may stand for.
	Names Names
	// Warn is told of what could be read in another way.
	Warn func(message string)
}

// Check reads a CSV file and reports its misprints. Messages call the file name.
func Check(name string, data []byte, ref Reference) (*proof.Report, error) {
	shelf := &shelf{ref: ref, volumes: map[int]*volume{}}
	ours, err := shelf.volume(ref.Year)
	if err != nil {
		return nil, err
	}
	file, err := parse(name, data, ours, ref.Names)
	if err != nil {
		return nil, err
	}
	if ours.ID == passages && !slices.Contains(ref.Names.columnIDs(file.Keys, ours.Table), "ut") {
		ours = ours.byDay()
		shelf.byDay, shelf.volumes[ref.Year] = true, ours
	}
	report, away, err := holdTo(file, shelf, ours)
	if err == nil && ours.ID == starTransits {
		e, _ := ref.Edition(ref.Year) // which has given ours
		if other, nearer, err := holdTo(file, shelf, ours.inApparentTime(e)); err == nil && nearer < away/2 {
			report = other
			ref.Warn(name + ": the transits are taken to be in apparent solar time, which they fit better than the configuration's clock")
		}
	}
	switch {
	case err != nil && file.Doubt != nil:
		return nil, errors.Join(err, file.Doubt)
	case err != nil:
		return nil, err
	case file.Doubt != nil:
		ref.Warn(file.Doubt.Error())
	}
	return report, nil
}

func parse(name string, data []byte, ours *volume, names Names) (*textfile.Table, error) {
	heads := names.known(ours.Table)
	if ours.argument < 0 {
		heads = slices.AppendSeq(append(heads, names.of(func(term string) bool { return ours.terms[term] })...), maps.Keys(ours.terms))
	}
	return textfile.ParseRepeating(name, data, heads)
}

// holdTo proofreads every column of figures. It also returns how far from ours the figures usually are, but for angles.
func holdTo(file *textfile.Table, shelf *shelf, ours *volume) (report *proof.Report, away float64, err error) {
	report = &proof.Report{}
	s, err := newSheet(file, shelf, ours, report)
	if err != nil {
		return nil, 0, err
	}
	all, err := s.series(report)
	if err != nil {
		return nil, 0, err
	}
	if len(s.gaps) > 0 {
		report.Skip("the rows that the file leaves out before " + lines(s.gaps))
		report.Partial = true
	}
	columns := map[string]*column{}
	smoothers := newSmoothers()
	for _, m := range s.measures {
		columns[m.id] = readColumn(m, s.ours, all)
		columns[m.id].sift(smoothers)
	}
	for _, m := range s.measures {
		if a, b := columns[m.id+"_a"], columns[m.id+"_b"]; a != nil && b != nil && columns[m.id].isAngle() {
			rebuild(columns[m.id], a, b)
		}
	}
	var misses []float64
	limited := map[string][]string{} // heads, by the limit to which they were checked
	for _, m := range s.measures {
		c := columns[m.id]
		if limit := c.report(report); limit != "" {
			limited[limit] = append(limited[limit], m.head)
		}
		if !c.isAngle() {
			misses = append(misses, c.collect(func(x *cell) float64 { return math.Abs(x.residual) }, sound, suspect)...)
		}
	}
	for _, limit := range slices.Sorted(maps.Keys(limited)) {
		report.Skip(fmt.Sprintf("%s %s to better than %s", plural("column", len(limited[limit])), quoted(limited[limit]), limit))
	}
	if report.Checked == 0 {
		return nil, 0, s.place().Errorf("the table has no figure that can be read").Hintf("write angles as 222°12,89′ or 222 12 53, or in decimal degrees")
	}
	slices.SortStableFunc(report.Faults, byLine)
	slices.SortStableFunc(report.Unreadable, byLine)
	return report, median(misses), nil
}

func byLine(a, b proof.Fault) int { return cmp.Compare(a.Line, b.Line) }

// lines names a few lines of the file: "lines 4, 9, 11 and 20 more".
func lines(numbers []int) string {
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	return plural("line", len(numbers)) + " " + listed("%d", numbers)
}

func quoted(words []string) string { return listed("%q", words) }

// listed writes the first few items in that format, and counts the rest.
func listed[T any](format string, items []T) string {
	const mostListed = 5
	var texts []string
	for _, item := range items[:min(len(items), mostListed)] {
		texts = append(texts, fmt.Sprintf(format, item))
	}
	if len(items) > mostListed {
		return fmt.Sprintf("%s and %d more", strings.Join(texts, ", "), len(items)-mostListed)
	}
	return strings.Join(texts, ", ")
}

func plural(noun string, count int) string {
	if count == 1 {
		return noun
	}
	return noun + "s"
}
