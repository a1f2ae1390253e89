package compose

import (
	"cmp"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// draw makes the page, unless that is done, and lets the boxes go.
func (l *leaf) draw(book scope) {
	if l.page != nil {
		return
	}
	if l.page = (&page.Page{Label: l.label, Area: book.Design.Area(l.side)}); l.content == nil {
		return
	}
	s, c := l.scope.fork(), canvas.New(l.page)
	if !l.section.Plain {
		l.drawHead(s, c)
		c.Mark(page.RunningHead, 0)
	}
	l.content.draw(c, book.Design.Body(l.side))
	if !l.section.Plain {
		l.drawFoot(s, c)
	}
	c.Fail(s.Err())
	l.scope, l.content, l.fault = scope{}, nil, c.Finish()
	if !l.section.Key {
		s.seen.addPage(l.page, s.Setter.Family)
	}
	if s.sink == nil || l.fault != nil || len(c.Images)+len(c.Links) > 0 {
		c.Keep()
		return
	}
	l.fault = s.sink(s.blank, l.page)
	c.Clear()
}

// sides returns the alignments towards the book's outer edge and towards its spine.
func (l *leaf) sides() (outer, inner canvas.Alignment) {
	if l.side == 0 {
		return canvas.FlushRight, canvas.FlushLeft
	}
	return canvas.FlushLeft, canvas.FlushRight
}

// drawHead draws the running head, with the page's numeral at the outer edge.
// The page that opens a section has its heading instead, unless it names a head of its own.
func (l *leaf) drawHead(s scope, c *canvas.Canvas) {
	area, baseline := c.Area, c.Area.Y+canvas.Ascent*s.Design.Prose
	opens := len(l.entries) > 0 && l.entries[0].level == 0
	key := cmp.Or(l.spec.Head, l.section.Title)
	if key == "" && s.runningHead == nil || opens && l.spec.Head == "" && !s.galley {
		return
	}
	outer, inner := l.sides()
	numeral, continued := s.set([]typeset.Span{{Text: l.spec.Numeral, Style: typeset.Style{Bold: true}}}, s.Design.Prose), typeset.Line{}
	if l.continues || s.galley {
		continued = s.set(s.Phrase("page.continued"), s.Design.Small)
	}
	room := area.W - 2*(max(numeral.Width, continued.Width)+s.Design.Small)
	size := s.Design.Prose
	if l.spec.Head == "" {
		size = s.Design.Small
	}
	words := s.runningHead
	if key != "" {
		words = query.InCapitals(s.Phrase(key))
	}
	head := s.setIn(words, spaced(size, capitalSpacing))
	if head.Width > room {
		head = s.setIn(words, spaced(s.Design.Small, 0.04))
	}
	if head.Width > room {
		s.TooSmall("the running head %q is too long", head.Text())
	}
	c.Aligned(head, canvas.Centred, area.X, area.W, baseline)
	c.Aligned(numeral, outer, area.X, area.W, baseline)
	first := len(c.Runs)
	c.Aligned(continued, inner, area.X, area.W, baseline)
	c.Mark(page.Optional, first)
}

// drawFoot draws the folio, and says which time the page uses.
func (l *leaf) drawFoot(s scope, c *canvas.Canvas) {
	area, baseline := c.Area, c.Area.Bottom()-canvas.Descent*s.Design.Figure
	outer, inner := l.sides()
	folio := s.set([]typeset.Span{{Text: l.label}}, s.Design.Figure)
	room, size := area.W-folio.Width-2*s.Design.Small, s.Design.Small
	words := s.ClockNote(c.Time)
	note := []typeset.Line{s.set(words, size)}
	if note[0].Width > room {
		size *= 0.85
		note = s.wrap(s.set(words, size), typeset.Shape{Width: room})
	}
	if len(note) > 2 {
		s.TooSmall("the note on the page's time is too long")
	}
	first := len(c.Runs)
	for i, line := range note {
		c.Aligned(line, inner, area.X, area.W, baseline-float64(len(note)-1-i)*size*1.05)
	}
	first = c.Mark(page.FootNote, first)
	c.Aligned(folio, outer, area.X, area.W, baseline)
	c.Mark(page.Folio, first)
}
