package query

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/locale"
	"almanac/internal/press/typeset"
)

// A Paragraph is one line of a phrase, with its citations filled in.
type Paragraph struct {
	Role  locale.Role
	Label []typeset.Span // what stands before a bar, if there is one
	Spans []typeset.Span
}

// Whole returns the label and the rest as one.
func (p Paragraph) Whole() []typeset.Span {
	if p.Label == nil {
		return p.Spans
	}
	return slices.Concat(p.Label, []typeset.Span{{Text: " "}}, p.Spans)
}

// Citing returns s knowing what those phrases cite, so that the dates and times in them are rounded alike.
func (s Scope) Citing(keys ...string) Scope {
	for _, key := range keys {
		if phrase := s.Language.Phrase(key); phrase != nil {
			s = s.Printing(phrase.Citations)
		}
	}
	return s
}

// Printing is Citing for citations that stand in no phrase.
func (s Scope) Printing(own []locale.Citation) Scope {
	if len(own) > 0 {
		s.citations = &citations{own, s.citations}
	}
	return s
}

// Paragraphs fills in the phrase of that key.
func (s Scope) Paragraphs(key string) []Paragraph {
	s, written := s.inPhrase(key)
	paragraphs := slices.Grow([]Paragraph(nil), len(written))
	for i := range written {
		paragraphs = append(paragraphs, s.filled(&written[i]))
	}
	return paragraphs
}

// Phrase fills in the phrase of that key as one run of text.
func (s Scope) Phrase(key string) []typeset.Span {
	s, written := s.inPhrase(key)
	if len(written) == 1 {
		return s.filled(&written[0]).Whole()
	}
	var spans []typeset.Span
	for i := range written {
		if i > 0 {
			spans = append(spans, typeset.Span{Text: " "})
		}
		spans = append(spans, s.filled(&written[i]).Whole()...)
	}
	return spans
}

// inPhrase returns the paragraphs of a phrase, and the scope in which to fill them in.
func (s Scope) inPhrase(key string) (Scope, []locale.Paragraph) {
	phrase := s.Language.Phrase(key)
	if phrase == nil {
		s.Fail(s.Language.Missing(key, s.Place))
		return s, nil
	}
	s, ok := s.Deeper(key)
	if !ok {
		return s, nil
	}
	s = s.Printing(phrase.Citations)
	s.Place = phrase.Place
	return s, phrase.Paragraphs
}

func (s Scope) filled(written *locale.Paragraph) Paragraph {
	var few [16]typeset.Span // most paragraphs fit here, and are then allocated once
	var label []typeset.Span
	spans := few[:0]
	for _, part := range written.Parts {
		switch {
		case part.Bar:
			if label != nil {
				label = append(label, typeset.Span{Text: " "})
			}
			label, spans = append(append([]typeset.Span{}, label...), spans...), spans[:0]
		case part.Citation != nil:
			spans = append(spans, Styled(s.citation(*part.Citation), part.Style)...)
		default:
			spans = append(spans, typeset.Span{Text: part.Text, Style: part.Style})
		}
	}
	return Paragraph{Role: written.Role, Label: label, Spans: append([]typeset.Span{}, spans...)}
}

// Plain fills in a phrase as plain text.
func (s Scope) Plain(key string) string { return plain(s.Phrase(key)) }

func (s Scope) citation(c locale.Citation) []typeset.Span {
	spans, term := s.cited(c)
	if c.Capital {
		capitalise(spans)
	}
	if c.Form != "" {
		spans = s.agreeing(c.Form, term, spans)
	}
	if c.CapitalForm {
		capitalise(spans)
	}
	return spans
}

// cited returns what a citation names, and its term if it is one.
func (s Scope) cited(c locale.Citation) (spans []typeset.Span, term string) {
	var cell Cell
	switch {
	case c.Key != "":
		return s.Phrase(c.Key), ""
	case c.Table != "":
		cell = s.Cell(s.First(Selection{From: c.Table}), c.Name)
	default:
		cell = s.LookUp(c.Name)
	}
	if cell.Kind() == edition.KindTerm && cell.Value().Form != edition.Literal {
		term = cell.Value().S
	}
	return s.Cite(cell, c.Format), term
}

func capitalise(spans []typeset.Span) {
	if len(spans) > 0 {
		if first, size := utf8.DecodeRuneInString(spans[0].Text); size > 0 {
			spans[0].Text = string(capital(first)) + spans[0].Text[size:]
		}
	}
}

// LookUp finds a bare name: a value of the example, a column of the current row, or what "each" has bound.
func (s Scope) LookUp(name string) Cell {
	if r, ok := s.named[name]; ok {
		return r
	}
	if s.row.Exists() {
		if i := s.row.Table.Index(name); i >= 0 {
			return s.row.CellAt(i)
		}
	}
	if r, ok := s.Bound(name); ok {
		return r
	}
	switch name {
	case "year":
		return Integer(s.Edition.Spec.Year)
	case "offset":
		return offsetCell(s.currentOffset())
	}
	s.Fail(NotCitable(name, append(slices.Sorted(maps.Keys(s.named)), s.row.Table.columnIDs()...)))
	return nothing()
}

// Everywhere are the names that any phrase can cite.
var Everywhere = []string{"year", "offset"}

// NotCitable returns the error for a bare name that is none of those known where it is cited.
func NotCitable(name string, known []string) error {
	return diag.Errorf("there is no {%s} to cite here", name).Hintf("name its table, as in {edition.latitude}").Suggest(name, known)
}

// Styled adds a style to spans, in place. Italics never spread to an instant, where they would mean summer time.
func Styled(spans []typeset.Span, style typeset.Style) []typeset.Span {
	for i := range spans {
		span := &spans[i]
		t, _ := span.Tag.(*Tag)
		span.Bold, span.Accent = span.Bold || style.Bold, span.Accent || style.Accent
		if t == nil || t.Format == nil {
			span.Italic = span.Italic != style.Italic
		}
		if style.Script != typeset.Baseline {
			span.Script = style.Script
		}
	}
	return spans
}

// InCapitals sets words in capitals, in place. Units and Greek letters keep their case, which is their meaning.
func InCapitals(spans []typeset.Span) []typeset.Span {
	for i, span := range spans {
		if span.Script == typeset.Baseline {
			spans[i].Text = strings.Map(capital, span.Text)
		}
	}
	return spans
}

func capital(r rune) rune {
	if unicode.Is(unicode.Latin, r) {
		return unicode.ToUpper(r)
	}
	return r
}
