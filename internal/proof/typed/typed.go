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
	"slices"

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
	// Warn, if set, is told of a row that could be read in another way.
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
	report := &proof.Report{}
	s, err := newSheet(file, shelf, ours, report)
	if err == nil {
		err = s.check(report)
	}
	switch {
	case err != nil && file.Doubt != nil:
		return nil, errors.Join(err, file.Doubt)
	case err != nil:
		return nil, err
	case file.Doubt != nil && ref.Warn != nil:
		ref.Warn(file.Doubt.Error())
	}
	return report, nil
}

func parse(name string, data []byte, ours *volume, names Names) (*textfile.Table, error) {
	heads := names.known(ours.Table)
	if ours.argument < 0 {
		heads = append(heads, names.of(func(term string) bool { return ours.terms[term] })...)
	}
	return textfile.ParseRepeating(name, data, heads)
}

// check proofreads every column of figures.
func (s *sheet) check(report *proof.Report) error {
	all, err := s.series(report)
	if err != nil {
		return err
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
	for _, m := range s.measures {
		columns[m.id].report(report)
	}
	if report.Checked == 0 {
		return s.place().Errorf("the table has no figure that can be read").Hintf("write angles as 222°12,89′ or 222 12 53, or in decimal degrees")
	}
	slices.SortStableFunc(report.Faults, byLine)
	slices.SortStableFunc(report.Unreadable, byLine)
	return nil
}

func byLine(a, b proof.Fault) int { return cmp.Compare(a.Line, b.Line) }

// lines names a few lines of the file: "lines 4, 9, 11 and 20 more".
func lines(numbers []int) string {
	const mostListed = 5
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	text := fmt.Sprint("line ", numbers[0])
	if len(numbers) > 1 {
		text = fmt.Sprint("lines ", numbers[0])
	}
	for _, n := range numbers[1:min(len(numbers), mostListed)] {
		text += fmt.Sprint(", ", n)
	}
	if len(numbers) > mostListed {
		text += fmt.Sprintf(" and %d more", len(numbers)-mostListed)
	}
	return text
}
