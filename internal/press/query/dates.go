package query

import (
	"time"

	"almanac/edition"
	"almanac/internal/diag"
)

// A dateRange runs from first up to, but not including, end. The zero value is no range.
type dateRange struct{ first, end edition.Date }

func monthRange(year int, month time.Month, months int) dateRange {
	return dateRange{edition.NewDate(year, month, 1), edition.NewDate(year, month+time.Month(months), 1)}
}

// InMonth returns the scope of one month of the year, which a phrase can cite as {month}.
func (s Scope) InMonth(month time.Month) Scope {
	return s.bind("month", Term(termOf(month))).During(month, 1)
}

// During returns s with its rows cut to so many months.
func (s Scope) During(first time.Month, months int) Scope {
	s.dates = monthRange(s.Edition.Spec.Year, first, months)
	return s
}

// DaysFrom returns the scope of so many days from a row's date, in this year or beyond it. Its current row is r.
func (s Scope) DaysFrom(r Row, column string, days int) Scope {
	first := s.Cell(r, column)
	if first.Kind() != edition.KindDate {
		s.Fail(diag.Errorf(`"days" counts from a column of dates, which %q is not`, column))
	}
	return s.Days(edition.Date(first.Value().N), days).At(r)
}

// Days returns s with its rows cut to so many days.
func (s Scope) Days(first edition.Date, days int) Scope {
	s.dates = dateRange{first, first + edition.Date(days)}
	return s
}

// Closing returns s with the first days of the next year, if its dates run to the end of this one.
// The tables of positions have a row there, so that a reader can interpolate to the year's last instant.
func (s Scope) Closing() Scope {
	const longestStep = 6 // days, of the planets
	if s.dates.end == edition.NewDate(s.Edition.Spec.Year+1, time.January, 1) {
		s.dates.end += longestStep
	}
	return s
}
