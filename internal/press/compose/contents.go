package compose

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// contents lists the entries of sections and of their parts.
func (s scope) contents(entries []*entry, width float64) stack {
	var items stack
	for _, e := range entries {
		if e.level > 1 {
			continue
		}
		style, indent := s.textStyle("plain", ""), 1.6*s.Design.Prose*float64(e.level)
		it := item{give: 0.2 * s.Design.Prose}
		if e.level == 0 {
			style.Size, it.before, it.give = s.reduced(s.Design.Prose), 0.3*s.Design.Prose*(1-s.reduction), 0.5*s.Design.Prose
		}
		// The folio is not known yet, so room is kept for the widest.
		title := s.paragraphBox([]typeset.Span{{Text: e.title}}, style, width-indent-4*style.Size, -style.Size)
		it.box = &contentsLine{scope: s, entry: e.title, title: title, indent: indent, target: e.target}
		items = append(items, it)
	}
	return items
}

type contentsLine struct {
	scope  scope
	entry  string
	title  *lines
	indent float64
	target *leaf
}

func (l *contentsLine) height() (natural, stretch float64) { return l.title.height() }

func (l *contentsLine) draw(c *canvas.Canvas, r page.Rect) {
	s := l.scope.fork()
	folio := *l.title
	folio.lines = []typeset.Line{s.set([]typeset.Span{{Text: l.target.label}}, folio.size)}
	folio.align = canvas.FlushRight
	r.X, r.W = r.X+l.indent, r.W-l.indent
	(&leader{label: l.title, value: &folio}).draw(c, r)
	c.Parts = append(c.Parts, page.Part{Role: page.Reference, First: len(c.Runs) - 1, End: len(c.Runs), Entry: l.entry, Page: l.target.index})
	c.Links = append(c.Links, page.Link{Box: r, Page: l.target.index})
	c.Fail(s.Err())
}
