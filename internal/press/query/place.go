package query

import (
	"iter"
	"slices"

	"almanac/edition"
	"almanac/internal/press/typeset"
)

// placeColumn numbers a row's place from 1, or the site as 0. A row that has it is told in that place's clock.
const placeColumn = "place"

// A legalTime is the clock of the site or of a place. Those whose clocks agree all year share one.
type legalTime struct {
	edition.Clock
	name string // as the Spec has it
}

// legalTimes returns the site's, and then each place's.
func legalTimes(e *edition.Edition) []*legalTime {
	all := []*legalTime{{e.Clock, e.Spec.Time.Clock}}
	for i, place := range e.Spec.Places {
		own := &legalTime{e.PlaceClock(i + 1), place.Clock}
		if first := slices.IndexFunc(all, own.agrees); first >= 0 {
			own = all[first]
		}
		all = append(all, own)
	}
	return all
}

func (l *legalTime) agrees(other *legalTime) bool {
	return l.Tabular == other.Tabular && slices.Equal(l.Offsets, other.Offsets)
}

// legal returns the clock of the place in scope, or else the site's.
func (s Scope) legal() *legalTime { return s.legalTimes[s.place] }

// atPlaceOf returns s in the clock of a row's place, if it has one.
func (s Scope) atPlaceOf(table *Table, values []edition.Value) Scope {
	if table.byPlace != nil {
		if n := values[table.place].N; 0 <= n && n < int64(len(s.legalTimes)) {
			s.place = int(n)
		}
	}
	return s
}

func (s Scope) atPlace(r Row) Scope {
	if !r.Exists() {
		return s
	}
	return s.atPlaceOf(r.Table, r.values())
}

// indexPlaces lists each place's rows, so that a place's pages take no longer for there being many others.
func (t *Table) indexPlaces() {
	if t.place = t.Index(placeColumn); t.place < 0 || t.Columns[t.place].Kind != edition.KindInteger {
		return
	}
	t.byPlace = map[int64][]int32{}
	for i, values := range t.Rows {
		n := values[t.place].N
		t.byPlace[n] = append(t.byPlace[n], int32(i))
	}
}

// candidates yields the positions of the rows that the place in scope, or else the dates, may leave of a table.
func (s Scope) candidates(table *Table, dates dateRange) iter.Seq[int] {
	return func(yield func(int) bool) {
		if bound, ok := s.Bound(placeColumn); ok && table.byPlace != nil && bound.Kind() == edition.KindInteger {
			for _, i := range table.byPlace[bound.Value().N] {
				if !yield(int(i)) {
					return
				}
			}
			return
		}
		for i, end := table.around(dates); i < end; i++ {
			if !yield(i) {
				return
			}
		}
	}
}

// currentOffset is what a phrase cites as {offset}: the clock's least, or in a row of a place, that at the row's first instant.
func (s Scope) currentOffset() int64 {
	s = s.atPlace(s.row)
	if at, ok := s.row.placedInstant(); ok {
		return s.legal().Ahead(at)
	}
	return s.legal().Tabular
}

// placedInstant returns the first instant of a row that has a place.
func (r Row) placedInstant() (edition.Instant, bool) {
	if r.Exists() && r.Table.byPlace != nil {
		for i, column := range r.Table.Columns {
			if v := r.values()[i]; column.Kind == edition.KindInstant && v.Form == edition.Plain {
				return edition.Instant(v.N), true
			}
		}
	}
	return 0, false
}

// WithClock is the format of a place's name that has its clock beside it, unless that is the site's.
const WithClock = "with_clock"

func (s Scope) clockBeside(r Row) []typeset.Span {
	if s.atPlace(r).legal() == s.legalTimes[0] {
		return nil
	}
	return s.At(r).Phrase("clock.beside")
}
