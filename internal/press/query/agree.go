package query

import (
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/press/locale"
	"almanac/internal/press/typeset"
)

// agreeing puts what a citation gave into one of the language's forms. The term is that of the cited cell, if any.
func (s Scope) agreeing(form, term string, spans []typeset.Span) []typeset.Span {
	text := plain(spans)
	a, err := s.Language.Agree(form, locale.Subject{Text: text, Term: term, Article: s.articleOf(text)})
	s.Fail(err)
	if !a.Cites {
		spans = nil
	} else if len(spans) > 0 && a.Absorbed < len(spans[0].Text) {
		spans[0].Text = spans[0].Text[a.Absorbed:]
	}
	spans = slices.Concat([]typeset.Span{{Text: a.Before}}, spans, []typeset.Span{{Text: a.After}})
	return slices.DeleteFunc(spans, func(span typeset.Span) bool { return span.Text == "" })
}

// articleOf knows a place by its name, so that its article follows it into every table.
func (s Scope) articleOf(name string) string {
	spec := &s.Edition.Spec
	for _, place := range append([]edition.Site{spec.Site}, spec.Places...) {
		if place.Article != "" && tidy(place.Name) == name {
			return place.Article
		}
	}
	return ""
}

func plain(spans []typeset.Span) string {
	var text strings.Builder
	for _, span := range spans {
		text.WriteString(span.Text)
	}
	return text.String()
}
