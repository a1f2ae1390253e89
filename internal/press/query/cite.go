package query

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/notation"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
)

// A Tag follows a cell's text to the page, where it becomes a page.Cell.
type Tag struct {
	Cell   Cell
	Format *notation.Format // nil for words
	Shift  int64
	legal  *legalTime
	clock  Clock
	Marked bool // an instant at another offset than the tabular one
}

// ResolveFormat follows a template's named formats to a pattern or to a key of the language.
// With no name, it starts from the one that the template gives to that kind of column.
func ResolveFormat(formats map[string]string, name string, kind edition.Kind) string {
	name = cmp.Or(name, string(kind))
	for range len(formats) {
		next, ok := formats[name]
		if !ok {
			break
		}
		name = next
	}
	return name
}

// FigureFormat returns how a column of that kind is written in figures, or nil if the format calls for words.
func FigureFormat(formats map[string]string, name string, kind edition.Kind) (*notation.Format, error) {
	resolved := ResolveFormat(formats, name, kind)
	switch {
	case kind == edition.KindTerm || kind == edition.KindText || kind == edition.KindDate:
		return nil, nil
	case notation.IsPattern(resolved):
		return notation.Parse(resolved, kind)
	case kind == edition.KindInstant:
		return nil, nil
	}
	return nil, diag.Errorf("%q is neither a pattern nor a named format", resolved).Suggest(resolved, slices.Sorted(maps.Keys(formats)))
}

// FigureFormat is the function of that name, with the book's formats. Callers share the result, and must not change it.
func (s Scope) FigureFormat(name string, kind edition.Kind) *notation.Format {
	format, err := s.figureFormat(name, kind)
	s.Fail(err)
	return format
}

func (s *source) figureFormat(name string, kind edition.Kind) (*notation.Format, error) {
	return s.parsed.get(namedFormat{name, kind}, func() (*notation.Format, error) { return FigureFormat(s.formats, name, kind) })
}

type namedFormat struct {
	name string
	kind edition.Kind
}

// Digits returns a cell's figure as printed, with a space between its fields, and its tag.
func (s Scope) Digits(r Cell, format *notation.Format) (string, Tag) {
	t := s.figureTag(r, format)
	return format.Text(r.Value().N+t.Shift, s.Language.DecimalMark), t
}

func (s Scope) figureTag(r Cell, format *notation.Format) Tag {
	if r.Row.Table.byPlace != nil {
		s = s.atPlace(r.Row)
	}
	t := Tag{Cell: r, Format: format, clock: s.clock, legal: s.legal()}
	if r.Kind() == edition.KindInstant {
		instant := s.rounded(edition.Instant(r.Value().N), format.Step())
		t.Shift = s.Shift(instant)
		t.Marked = s.clock != universalClock && s.Offset(instant) != t.legal.Tabular
	}
	return t
}

// Printed returns a cell's value as a reader finds it, rounded by that format. An instant is as its clock reads.
func (s Scope) Printed(r Cell, formatName string) int64 {
	format := s.FigureFormat(formatName, r.Kind())
	if format == nil {
		return r.Value().N
	}
	return format.Round(r.Value().N + s.figureTag(r, format).Shift)
}

// Cite writes a cell as it stands in a sentence: a figure with its units, or words.
func (s Scope) Cite(r Cell, formatName string) []typeset.Span { return s.CiteIn(nil, r, formatName) }

// CiteIn is Cite with room for the tag of words, which a table takes for all its cells at once. The room may be nil.
func (s Scope) CiteIn(room *Tag, r Cell, formatName string) []typeset.Span {
	s, formatName = s.atPlace(r.Row), cmp.Or(formatName, r.Format)
	if !r.Absent() {
		if format := s.FigureFormat(formatName, r.Kind()); format != nil {
			return s.withUnits(r, format)
		}
	}
	spans := s.words(r, ResolveFormat(s.formats, formatName, r.Kind()))
	var t any // words that are not the edition's need none
	if r.Addressed() {
		if room == nil {
			room = new(Tag)
		}
		*room, t = Tag{Cell: r, clock: s.clock, legal: s.legal()}, room
	}
	for i := range spans {
		if inner, ok := spans[i].Tag.(*Tag); !ok || inner.Cell.Row.Table.unaddressed {
			spans[i].Tag = t
		}
	}
	return spans
}

func (s Scope) withUnits(r Cell, format *notation.Format) []typeset.Span {
	figure, t := s.Digits(r, format)
	spans := make([]typeset.Span, 0, 2*len(format.Fields))
	for i := range format.Fields {
		var digits string
		digits, figure, _ = strings.Cut(figure, " ")
		if i > 0 && IsRaised(format.Fields[i-1].Mark) {
			digits = "\u2009" + digits
		}
		spans = append(spans, typeset.Span{Text: digits, Style: typeset.Style{Italic: t.Marked}, Tag: &t})
		if mark := UnitMark(format.Fields[i].Mark); mark.Text != "" {
			mark.Tag = &t
			spans = append(spans, mark)
		}
	}
	return spans
}

// IsRaised tells the units that are letters, and so set as superscripts, from ° ′ ″, which are high already.
func IsRaised(mark string) bool { return strings.ContainsFunc(mark, unicode.IsLetter) }

// UnitMark sets the mark of a unit.
func UnitMark(mark string) typeset.Span {
	if IsRaised(mark) {
		return typeset.Span{Text: mark, Style: typeset.Style{Script: typeset.Superscript}}
	}
	return typeset.Span{Text: mark}
}

// words writes what is not a figure. The format is the group of phrases in which to look.
func (s Scope) words(r Cell, format string) []typeset.Span {
	switch v := r.Value(); {
	case s.Failed():
		return nil
	case v.Form == edition.Absent && s.Language.Prefers(format+"."+v.S):
		return s.Phrase(format + "." + v.S)
	case v.Form == edition.Absent:
		return s.Phrase("absent." + v.S)
	case format == WithClock:
		return append(s.words(r, "term"), s.clockBeside(r.Row)...)
	case v.Form == edition.Literal || r.Kind() == edition.KindText:
		return []typeset.Span{{Text: v.S}}
	case r.Kind() == edition.KindTerm:
		return s.termWords(r, format)
	case r.Kind() == edition.KindInstant:
		return s.DateWords(s.DateOf(edition.Instant(v.N), s.step(r.id())), format)
	default:
		return s.DateWords(edition.Date(v.N), format)
	}
}

// termWords looks for a term in that group of phrases, then among the stars, then in the group "term".
// The phrase may cite the other cells of the term's row.
func (s Scope) termWords(r Cell, group string) []typeset.Span {
	term := r.Value().S
	if r.Row.Table.ID != "" {
		s = s.At(r.Row)
	}
	key := group + "." + term
	if s.Language.Prefers(key) {
		return s.Phrase(key)
	}
	general := "term." + term
	if group == "sign" || !s.Language.Prefers(general) {
		if star, ok := s.starName(term, group == "sign"); ok {
			return []typeset.Span{{Text: star}}
		}
	}
	if !s.Language.Prefers(general) && (s.Language.Phrase(key) != nil || s.Language.Phrase(general) == nil) {
		return s.Phrase(key)
	}
	return s.Phrase(general)
}

func (s *source) starName(star string, designation bool) (string, bool) {
	r, ok := s.stars[star]
	switch {
	case !ok:
		return "", false
	case designation:
		return schema.StarNames.Designation.Of(r), true
	}
	return schema.StarNames.Name.Of(r), true
}

// starsOf returns the rows of the table of stars' names, by star.
func starsOf(names *Table) map[string]Row {
	stars := map[string]Row{}
	for i := 0; names != nil && i < len(names.Rows); i++ {
		stars[schema.StarNames.Star.Of(Row{names, i})] = Row{names, i}
	}
	return stars
}

// DateWords writes a date by a phrase of the group "date", which cites {day}, {month}, {year} and {weekday}.
func (s Scope) DateWords(date edition.Date, format string) []typeset.Span {
	spans, _ := s.worded.get(wordedDate{date, format}, func() ([]typeset.Span, error) {
		s.row, s.bindings, s.named = dateRow(date), nil, nil
		return s.Phrase("date." + format), s.Err()
	})
	return slices.Clone(spans)
}

var dateColumns = []edition.Column{
	{ID: "day", Kind: edition.KindInteger}, {ID: "month", Kind: edition.KindTerm},
	{ID: "weekday", Kind: edition.KindTerm}, {ID: "year", Kind: edition.KindInteger},
}

func dateRow(date edition.Date) Row {
	t := date.Time()
	return literalRow(dateColumns, []edition.Value{{N: int64(t.Day())}, {S: termOf(t.Month())}, {S: termOf(t.Weekday())}, {N: int64(t.Year())}})
}

type wordedDate struct {
	date   edition.Date
	format string
}
