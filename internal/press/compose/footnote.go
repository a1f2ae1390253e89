package compose

import (
	"slices"
	"strconv"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// A noteCall is the tag of a footnote's number in the text, and so brings the note to that page.
type noteCall struct {
	*manuscript
	number int // from 1
}

// call returns the raised number that calls a note, after those spans.
func (w writer) call(number int, before []typeset.Span) typeset.Span {
	span := typeset.Span{Text: strconv.Itoa(number), Style: typeset.Style{Script: typeset.Superscript}, Tag: noteCall{w.manuscript, number}}
	if last := len(before) - 1; last >= 0 && before[last].Script == typeset.Superscript {
		span.Text = "\u2009" + span.Text
	}
	return span
}

// set returns the note's text, as the foot of a page has it.
func (call noteCall) set(s scope) stack {
	w := writer{s, call.manuscript}
	m := w.measure(s.Design.Body(0).W)
	m.style = w.textStyle("note", "")
	label := w.set([]typeset.Span{{Text: strconv.Itoa(call.number) + "."}}, m.style.Size)
	return w.labelled(label, call.Notes[call.number-1], m.inset(max(paragraphIndent*s.Design.Prose, label.Width+0.5*m.style.Size), 0)).spaced(0.15 * m.style.Size)
}

// callsIn returns the calls of footnotes that a box prints.
func callsIn(b box) (calls []noteCall) {
	inLine := func(line typeset.Line) {
		for _, p := range line.Pieces {
			if call, ok := p.Tag.(noteCall); ok {
				calls = append(calls, call)
			}
		}
	}
	switch b := b.(type) {
	case stack:
		for _, it := range b {
			calls = append(calls, callsIn(it.box)...)
		}
	case *lines:
		for i := 0; b != nil && i < len(b.lines); i++ {
			inLine(b.lines[i])
		}
	case *pictureBox:
		return callsIn(b.caption)
	case ownTable:
		calls = callsIn(b.title)
		for _, h := range b.heads {
			calls = append(calls, callsIn(h.lines)...)
		}
		for _, line := range b.body {
			for _, entry := range slices.Concat(line.cells...) {
				inLine(entry.Line)
			}
		}
	}
	return calls
}

// A noteRule parts the footnotes from the text.
type noteRule struct{ left, em float64 }

func (n noteRule) height() (natural, stretch float64) { return 0.4 * n.em, 0 }

func (n noteRule) draw(c *canvas.Canvas, r page.Rect) {
	c.Rule(r.X+n.left, r.Y, r.X+n.left+5*n.em, r.Y, canvas.Hairline)
}
