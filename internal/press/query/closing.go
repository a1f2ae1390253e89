package query

import (
	"time"

	"almanac/edition"
)

// Closing returns s with the first days of the next year, if its dates run to the end of this one.
// The tables of positions have a row there, so that a reader can interpolate to the year's last instant.
func (s Scope) Closing() Scope {
	const longestStep = 6 // days, of the planets
	if s.dates.end == edition.NewDate(s.Edition.Spec.Year+1, time.January, 1) {
		s.dates.end += longestStep
	}
	return s
}
