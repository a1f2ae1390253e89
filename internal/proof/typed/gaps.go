package typed

import (
	"fmt"
	"slices"

	"almanac/edition"
	"almanac/internal/proof"
)

// mostLeftOut is the most rows that an eye skips. A longer gap is taken to be meant.
const mostLeftOut = 3

// withoutRepeats reports the rows that are typed twice. One with other figures is kept, for those may be right.
func (s *sheet) withoutRepeats(rows series, report *proof.Report) (kept series) {
	first := map[string]row{}
	for _, r := range rows {
		earlier, repeated := first[r.key]
		if !repeated || r.key == "" {
			first[r.key], kept = r, append(kept, r)
			continue
		}
		note := fmt.Sprintf("it repeats line %d", earlier.Place.Line)
		if !slices.Equal(s.figures(r), s.figures(earlier)) {
			note, kept = fmt.Sprintf("line %d is the same row, with other figures", earlier.Place.Line), append(kept, r)
		}
		if !slices.ContainsFunc(report.Faults[max(0, len(report.Faults)-1):], func(f proof.Fault) bool { return f.Line == r.Place.Line }) { // as its 0h was
			report.Add(s.rowFault(proof.RepeatedRow, r, r.key, note))
		}
	}
	return kept
}

func (s *sheet) rowFault(kind proof.Kind, r row, key, note string) proof.Fault {
	return proof.Fault{Kind: kind, Line: r.Place.Line, Address: edition.Address{Table: s.ours.ID, Row: key}, RowLabel: r.label, Note: note}
}

// reportGaps finds the rows that are left out of a series with even steps.
func (s *sheet) reportGaps(rows series, report *proof.Report) {
	steps := make([]int64, len(rows)) // to each row from the one before
	for i := 1; i < len(rows); i++ {
		steps[i] = rows[i].at - rows[i-1].at
	}
	usual := usualStep(steps)
	for i := 1; i < len(rows); i++ {
		step := usual
		if !s.ours.dated() { // its step may change as it goes
			around := slices.Concat(steps[max(1, i-1):i], steps[i+1:min(len(steps), i+2)])
			if len(around) == 2 {
				step = around[0]
			}
			if slices.ContainsFunc(around, func(other int64) bool { return other != step }) {
				continue
			}
		}
		if step > 0 && steps[i] > step && steps[i]%step == 0 {
			s.reportGap(rows[i-1], rows[i], step, report)
		}
	}
}

// usualStep returns the step that most rows have, or 0.
func usualStep(steps []int64) int64 {
	counts, all := map[int64]int{}, 0
	for _, step := range steps {
		if step > 0 {
			counts[step]++
			all++
		}
	}
	for step, count := range counts {
		if count > 1 && 2*count > all {
			return step
		}
	}
	return 0
}

func (s *sheet) reportGap(before, after row, step int64, report *proof.Report) {
	count := int((after.at-before.at)/step) - 1
	if s.folded {
		count = (count + 1) / 2
	}
	first := before.at + step
	if count == 1 && before.volume.interpolate(before.subject, first) == nil && after.volume.interpolate(after.subject, first) == nil {
		return // a day with no passage, for one
	}
	// A book prints only some of the rows of a table that ranks them.
	if count > mostLeftOut || s.ours.Index("rank") >= 0 {
		s.gaps = append(s.gaps, after.Place.Line)
		return
	}
	note := fmt.Sprintf("%s should stand between %q and this one", proof.Count(count, "row"), before.label)
	report.Add(s.rowFault(proof.MissingRow, after, before.volume.key(before.subject, first), note))
}
