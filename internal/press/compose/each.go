package compose

import (
	"slices"
	"time"

	"almanac/internal/press/template"
)

func (s scope) each(spec *template.Each, width float64) stack {
	if s.Fail(template.Across(spec.Across)); s.Failed() {
		return nil
	}
	var items stack
	for abreast := range slices.Chunk(s.repetitions(spec), max(1, spec.Across)) {
		if spec.Across > 1 {
			items = append(items, s.sideBySide(abreast, spec, width)...)
		} else {
			items = append(items, abreast[0].blocks(spec.Blocks, width)...)
		}
	}
	return items
}

// repetitions returns the scope of each month, or of each value of a column.
func (s scope) repetitions(spec *template.Each) (scopes []scope) {
	if spec.ByMonth() {
		for month := time.January; month <= time.December; month++ {
			scopes = append(scopes, s.in(s.InMonth(month)))
		}
		return scopes
	}
	for _, group := range s.Gather(s.Rows(spec.Selection), spec.By) {
		if spec.Days > 0 {
			scopes = append(scopes, s.in(s.DaysFrom(group[0], spec.By, spec.Days)))
		} else {
			scopes = append(scopes, s.in(s.Narrowed(group[0], spec.By)))
		}
	}
	return scopes
}

// sideBySide sets one row of repetitions.
func (s scope) sideBySide(abreast []scope, spec *template.Each, width float64) stack {
	row := &columns{gutter: s.Design.Small / 2}
	own := (width - row.gutter*float64(spec.Across-1)) / float64(spec.Across)
	for _, one := range abreast {
		row.stacks, row.widths = append(row.stacks, one.inner(spec.Blocks, own)), append(row.widths, own)
	}
	if height, _ := row.height(); height == 0 {
		return nil
	}
	return stack{{box: level{row}}}.spaced(0.7 * s.Design.Prose)
}
