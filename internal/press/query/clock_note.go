package query

import (
	"slices"

	"almanac/edition"
	"almanac/internal/press/typeset"
)

// A ClockUse records which time a page's figures are in, so that its foot can say so.
type ClockUse struct {
	clocks [universalClock + 1]bool
	legal  []legalUse // in order of first use
}

// A legalUse is a legal time that a page tells.
type legalUse struct {
	*legalTime
	marked []edition.Offset // those other than the tabular one, in order of first use
}

// Note records that a cell is printed.
func (u *ClockUse) Note(t *Tag) {
	if t.Cell.Kind() != edition.KindInstant && !t.Cell.Row.Table.ticks {
		return
	}
	if u.clocks[t.clock] = true; t.clock == universalClock {
		return
	}
	i := u.find(t.legal)
	if i < 0 {
		i, u.legal = len(u.legal), append(u.legal, legalUse{legalTime: t.legal})
	}
	if t.Marked {
		u.legal[i].mark(t)
	}
}

func (u *ClockUse) find(legal *legalTime) int {
	return slices.IndexFunc(u.legal, func(use legalUse) bool { return use.legalTime == legal })
}

func (u *legalUse) mark(t *Tag) {
	var current edition.Offset
	printed := edition.Instant(t.Cell.Value().N)
	if t.Format != nil {
		printed += edition.Instant(t.Format.Step() / 2)
	}
	for i, offset := range u.Offsets {
		if i == 0 || offset.From <= printed {
			current = offset
		}
	}
	if !slices.ContainsFunc(u.marked, func(o edition.Offset) bool { return o.Ahead == current.Ahead }) {
		u.marked = append(u.marked, current)
	}
}

// ClockNote words a page's use of time. It is empty for a page that tells none. A page in one clock names it;
// one in several names the site's, and leaves the others to stand beside their places.
func (s Scope) ClockNote(use ClockUse) []typeset.Span {
	if len(use.legal) == 0 {
		if use.clocks[universalClock] {
			return s.Phrase("clock.universal")
		}
		return nil
	}
	named := use.legal[0]
	if len(use.legal) > 1 {
		named = legalUse{legalTime: s.legalTimes[0]}
		if i := use.find(named.legalTime); i >= 0 {
			named = use.legal[i]
		}
	}
	key := s.clockKey(named.legalTime)
	s.place, s.row = slices.Index(s.legalTimes, named.legalTime), Row{}
	note := s.Phrase(key)
	if named.DayStart != 0 {
		key = "clock.civil_day"
		if use.clocks[legalClock] || use.clocks[tabularClock] {
			key = "clock.astronomical_day"
		}
		note = append(note, s.Phrase(key)...)
	}
	key = "clock.marked"
	if len(named.marked) > 1 {
		key = "clock.marked_since"
	}
	for _, offset := range named.marked {
		note = append(note, s.withOffset(offset).Phrase(key)...)
	}
	if len(use.legal) > 1 {
		note = append(note, s.Phrase("clock.others")...)
	}
	return note
}

// clockKey returns the phrase that names a clock on a page of the place in scope.
func (s Scope) clockKey(legal *legalTime) string {
	switch {
	case legal.name == "" || legal.name == "ut":
		return "clock.universal"
	case legal.name != "local-mean":
		return "clock.legal"
	case s.place > 0 && legal == s.legalTimes[0]:
		return "clock.site_mean"
	}
	return "clock.local_mean"
}

// withOffset lets a phrase cite another {offset} than the tabular one, and the date {since} which it holds.
func (s Scope) withOffset(offset edition.Offset) Scope {
	since := Date(s.DateOf(offset.From, edition.Second))
	s.named = map[string]Cell{"offset": offsetCell(offset.Ahead), "since": since}
	return s
}
