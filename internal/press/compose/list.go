package compose

import (
	"cmp"
	"slices"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

type listForm func(scope, []query.Paragraph, textStyle, float64) stack

var listForms = map[string]listForm{
	"lines": scope.hangingLines, "run-in": scope.runIn, "leaders": scope.leaders, "labels": scope.labels,
}

func (s scope) list(spec *template.List, width float64) stack {
	style := s.textStyle(cmp.Or(spec.Style, "plain"), spec.Align)
	form := query.Choose(s.Scope, "the form of list", cmp.Or(spec.Form, "lines"), listForms)
	s.Scope = s.Citing(spec.Items...)
	rows := []query.Row{s.Row()}
	if spec.From != "" {
		rows = s.Rows(spec.Selection)
	}
	var entries []query.Paragraph
	for _, r := range rows {
		for _, key := range spec.Items {
			entries = append(entries, s.At(r).Paragraphs(key)...)
		}
	}
	entries = slices.DeleteFunc(entries, s.unprinted)
	if len(entries) == 0 && spec.Otherwise != "" {
		return s.flow(s.Paragraphs(spec.Otherwise), style, width)
	}
	if len(entries) == 0 || s.Failed() {
		return nil
	}
	var title stack
	if spec.Title != "" {
		title = s.heading(&template.Heading{Key: spec.Title}, width)
	}
	return slices.Concat(title, s.across(spec.Across, width, style.Size, func(width float64) stack {
		items := form(s, entries, style, width)
		for i := 1; i < len(items); i++ { // the first stays close to whatever heads the list
			items[i].give = 0.45 * style.Size
		}
		return items.spaced(0.55 * style.Size)
	}))
}

func (s scope) hangingLines(entries []query.Paragraph, style textStyle, width float64) stack {
	hang := 1.2 * style.Size
	if style.align != canvas.FlushLeft {
		hang = 0
	}
	items := make(stack, len(entries))
	for i, e := range entries {
		items[i].box = s.paragraphBox(e.Whole(), style, width, -hang)
	}
	return items
}

func (s scope) runIn(entries []query.Paragraph, style textStyle, width float64) stack {
	var spans []typeset.Span
	for i, e := range entries {
		if i > 0 {
			spans = append(spans, s.Phrase("list.separator")...)
		}
		spans = append(spans, e.Whole()...)
	}
	style.justified = false
	return stack{{box: s.paragraphBox(spans, style, width, 0)}}
}

// labels sets each label centred in a column as wide as the widest, with its text beside it.
func (s scope) labels(entries []query.Paragraph, style textStyle, width float64) stack {
	labels, widest := make([]typeset.Line, len(entries)), 0.0
	for i, e := range entries {
		labels[i] = s.setIn(e.Label, style.Type)
		widest = max(widest, labels[i].Width)
	}
	align := canvas.FlushLeft
	if widest < 3*style.Size {
		align = canvas.Centred // signs
	}
	indent := widest + style.Size
	items := make(stack, len(entries))
	for i, e := range entries {
		text := s.paragraphBox(e.Spans, style, width-indent, 0)
		text.first, text.others = indent, indent
		items[i].box = &labelled{text: text, label: labels[i], align: align, width: widest}
	}
	return items
}

type labelled struct {
	text  *lines
	label typeset.Line
	align canvas.Alignment
	width float64
}

func (l *labelled) height() (natural, stretch float64) { return l.text.height() }

func (l *labelled) draw(c *canvas.Canvas, r page.Rect) {
	c.Aligned(l.label, l.align, r.X, l.width, l.text.baseline(0, r.Y))
	l.text.draw(c, r)
}

// leaders sets each label at the left and its value at the right, with dots to lead the eye.
func (s scope) leaders(entries []query.Paragraph, style textStyle, width float64) stack {
	items := make(stack, len(entries))
	for i, e := range entries {
		if e.Label == nil {
			items[i].box = s.paragraphBox(e.Spans, style, width, 0)
			continue
		}
		items[i].box = s.led(e.Label, e.Spans, style, width)
	}
	return items
}

// A leader is a label and a value that share a line; a long one of either takes more lines.
type leader struct{ label, value *lines }

func (s scope) led(label, value []typeset.Span, style textStyle, width float64) *leader {
	style.justified, style.align = false, canvas.FlushLeft
	gap := 1.5 * style.Size
	labelWidth, valueWidth := s.setIn(label, style.Type).Width, s.setIn(value, style.Type).Width
	valueWidth = min(valueWidth, max(width-gap-labelWidth, 0.6*width))
	l := &leader{label: s.paragraphBox(label, style, width-gap-valueWidth, -style.Size)}
	style.align = canvas.FlushRight
	l.value = s.paragraphBox(value, style, valueWidth, 0)
	return l
}

func (l *leader) height() (natural, stretch float64) {
	return float64(max(1, len(l.label.lines))+max(1, len(l.value.lines))-1) * l.label.leading, 0
}

func (l *leader) draw(c *canvas.Canvas, r page.Rect) {
	l.label.draw(c, r)
	last := len(l.label.lines) - 1
	if last < 0 || len(l.value.lines) == 0 {
		return
	}
	l.value.draw(c, page.Rect{X: r.X, Y: r.Y + float64(last)*l.label.leading, W: r.W})
	start := r.X + l.label.lines[last].Width
	if last > 0 {
		start += l.label.others
	}
	drawDots(c, start, r.Right()-l.value.lines[0].Width, l.label.baseline(last, r.Y), l.label.size)
}

// drawDots draws a row of leaders between two texts. They fall on a grid, so that those of all lines align.
func drawDots(c *canvas.Canvas, from, to, baseline, size float64) {
	pitch := 0.6 * size
	dots := make([]page.Line, 0, max(0, int((to-from)/pitch)))
	for i := int(from/pitch) + 2; float64(i)*pitch < to-0.7*pitch; i++ {
		dots = append(dots, page.Dot(page.Point{X: float64(i) * pitch, Y: baseline - 0.05*size}))
	}
	if len(dots) > 0 {
		c.Stroke(0.09*size, dots...)
	}
}
