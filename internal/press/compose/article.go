package compose

import (
	"path/filepath"
	"strings"

	"almanac/internal/book"
	"almanac/internal/input/article"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// A manuscript is an editor's text on its way to the page.
type manuscript struct {
	*article.Document
	files book.Article
	// lenient prints as typed, with a warning, what would otherwise stop the book.
	lenient bool
	// headingShift brings the heading that opens the text to level 1.
	headingShift int
}

func newManuscript(a book.Article) *manuscript {
	return &manuscript{Document: article.Of(a), files: a}
}

// A chapter is a section that an editor wrote: an article, or a part of one that has a title of its own.
type chapter struct {
	*manuscript
	blocks []article.Block
}

// withArticles returns a plan's sections with the articles in their places, and keeps the text of each.
func (s scope) withArticles(plan *template.Plan) ([]*template.Section, error) {
	s.chapters = map[*template.Section]chapter{}
	following := make([][]*template.Section, len(plan.Sections)+1) // by the count of sections before them
	for _, a := range s.Settings.Articles {
		before, err := s.template.Before(a.After, plan)
		if err != nil {
			return nil, err
		}
		m := newManuscript(a)
		if len(m.Refusals) > 0 {
			return nil, m.Refusals[0]
		}
		for i, blocks := range m.chapters() {
			section := &template.Section{Place: blocks[0].Place, Front: before == 0 || plan.Sections[before-1].Front}
			if i > 0 {
				section.Opens = "any"
			}
			s.chapters[section], following[before] = chapter{m, blocks}, append(following[before], section)
		}
	}
	sections := following[0]
	for i, section := range plan.Sections {
		sections = append(append(sections, section), following[i+1]...)
	}
	return sections, nil
}

// chapters parts the text before each heading of level 1.
func (m *manuscript) chapters() (all [][]article.Block) {
	titles := 0
	for i, b := range m.Blocks {
		if b.Kind == article.Heading && b.Level <= m.Blocks[0].Level {
			titles++
		}
		if i == 0 || b.Kind == article.Heading && b.Level == 1 {
			all = append(all, nil)
		}
		all[len(all)-1] = append(all[len(all)-1], b)
	}
	if titles == 1 {
		m.headingShift = m.Blocks[0].Level - 1
	}
	return all
}

// chapter sets a chapter, and returns the scope of its pages, which knows their running head.
func (s scope) chapter(c chapter, width float64) (scope, stack) {
	w := writer{s, c.manuscript}
	first, title := &c.blocks[0], strings.TrimSuffix(c.files.Name, filepath.Ext(c.files.Name))
	var items stack
	if first.Kind == article.Heading {
		title, items = w.plain(first.Text), stack{w.heading(first, 1, w.measure(width))}
		c.blocks = c.blocks[1:]
	}
	if items = append(items, w.text(c.blocks, width)...); len(items) > 0 {
		items[0].entry, items[0].floats = &entry{title: title}, false
	}
	s.runningHead = s.shortened(title, 0.8*width)
	return s, items
}

// shortened cuts a title at a word, so that it fits in the running head.
func (s scope) shortened(title string, width float64) []typeset.Span {
	words, ending := strings.Fields(title), ""
	for ; ; words, ending = words[:len(words)-1], "…" {
		head := query.InCapitals([]typeset.Span{{Text: strings.TrimRight(strings.Join(words, " "), ",;:") + ending}})
		if len(words) == 0 || s.setIn(head, spaced(s.Design.Small, capitalSpacing)).Width <= width {
			return head
		}
	}
}

// markdownPreface sets the preface under the template's heading. It reports false, and warns, if it cannot be set:
// release 1.0.0 printed any text as it was typed, and so the caller does then.
func (s scope) markdownPreface(width float64) (stack, bool) {
	w := writer{s.fork(), newManuscript(*s.Settings.MarkdownPreface)}
	w.lenient = true
	for _, refusal := range w.Refusals {
		w.doubt(refusal, "it is printed as typed")
	}
	blocks := w.Blocks
	if len(blocks) > 0 && blocks[0].Kind == article.Heading && s.Language.Phrase("preface.title") != nil &&
		strings.EqualFold(w.plain(blocks[0].Text), s.Plain("preface.title")) {
		blocks = blocks[1:]
	}
	items := w.text(blocks, width)
	for i := range w.Notes {
		noteCall{w.manuscript, i + 1}.set(w.scope) // to meet its faults now
	}
	if w.Failed() {
		w.doubt(w.Err(), "the whole preface is printed as typed")
	}
	return items, !w.Failed()
}

// doubt warns of a fault that is passed over, and says what comes of it.
func (w writer) doubt(fault error, outcome string) {
	warning := w.Place.Wrap(fault)
	warning.Cause += "; " + outcome
	w.doubts.add(warning)
}
