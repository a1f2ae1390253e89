package compose

import (
	"cmp"
	"strings"

	"almanac/internal/press/canvas"
	"almanac/internal/press/locale"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// A textStyle is how paragraphs are set.
type textStyle struct {
	typeset.Type
	typeset.Style
	leading   float64 // in ems
	align     canvas.Alignment
	justified bool
	capitals  bool
}

// capitalSpacing is the tracking of capitals, in ems. From 0.1, PDF readers part the letters when they search or copy.
const capitalSpacing = 0.09

// spaced returns type of a size, with that tracking in ems.
func spaced(size, tracking float64) typeset.Type {
	return typeset.Type{Size: size, Tracking: tracking * size}
}

func textStyles(d canvas.Design) map[string]textStyle {
	return map[string]textStyle{
		"prose":    {Type: spaced(d.Prose, 0), leading: 1.3, justified: true},
		"plain":    {Type: spaced(d.Figure, 0), leading: 1.25},
		"note":     {Type: spaced(d.Small, 0), leading: 1.25, justified: true},
		"title":    {Type: spaced(2.9*d.Prose, 0.07), leading: 1.35, align: canvas.Centred, capitals: true},
		"display":  {Type: spaced(5*d.Prose, 0.06), leading: 1.15, align: canvas.Centred},
		"subtitle": {Type: spaced(1.55*d.Prose, capitalSpacing), leading: 1.5, align: canvas.Centred, capitals: true},
		"lead":     {Type: spaced(1.25*d.Prose, 0), leading: 1.5, align: canvas.Centred},
	}
}

// textStyle returns the style that a template names, with its alignment.
func (s scope) textStyle(name, align string) textStyle {
	style := query.Choose(s.Scope, "the style", name, textStyles(s.Design))
	if size := s.reduced(style.Size); size != style.Size {
		style.Type = spaced(size, style.Tracking/style.Size)
	}
	if align != "" {
		style.align, style.justified = query.Choose(s.Scope, "the alignment", align, canvas.Alignments), false
	}
	return style
}

func (s scope) text(spec *template.Text, width float64) stack {
	style := s.textStyle(cmp.Or(spec.Style, "prose"), spec.Align)
	if spec.From == "book" && spec.Cell == "preface" && s.Settings.MarkdownPreface != nil {
		if items, ok := s.markdownPreface(width); ok {
			return items
		}
	}
	s.Scope = s.Citing(spec.Key)
	if spec.From != "" {
		s.Scope = s.At(s.First(spec.Selection))
	}
	var paragraphs []query.Paragraph
	if spec.Cell == "" {
		paragraphs = s.Paragraphs(spec.Key)
	} else {
		for text := range strings.SplitSeq(s.LookUp(spec.Cell).Value().S, "\n") {
			paragraphs = append(paragraphs, query.Paragraph{Spans: []typeset.Span{{Text: text}}})
		}
	}
	return s.across(spec.Across, width, style.Size, func(width float64) stack { return s.flow(paragraphs, style, width) })
}

// flow sets paragraphs. One that follows another is indented; formulas stand centred, each on one line.
func (s scope) flow(paragraphs []query.Paragraph, style textStyle, width float64) stack {
	var items stack
	em := style.Size
	for i, p := range paragraphs {
		var it item
		switch p.Role {
		case locale.Formula:
			it = item{box: s.formula(p.Whole(), style, width), before: 0.35 * em, after: 0.35 * em}
			if i > 0 {
				items[i-1].keep = items[i-1].keep || paragraphs[i-1].Role == locale.Prose
			}
		case locale.Subheading:
			heading := textStyle{Type: style.Type, Style: typeset.Style{Bold: true}, leading: style.leading}
			it = item{box: s.paragraphBox(p.Whole(), heading, width, 0), before: 0.8 * em, after: 0.15 * em, keep: true}
		default:
			indent := 0.0
			if style.justified && i > 0 && paragraphs[i-1].Role == locale.Prose {
				indent = 1.4 * em
			}
			it = item{box: s.paragraphBox(p.Whole(), style, width, indent)}
		}
		items = append(items, it)
	}
	return items.spaced(0.55 * em)
}

// formula sets one line, in smaller type if it must.
func (s scope) formula(spans []typeset.Span, style textStyle, width float64) box {
	line := s.set(spans, style.Size)
	if line.Width > width {
		size := style.Size * width / line.Width
		if size < s.Design.Small {
			s.TooSmall("the formula %q is too long for one line", line.Text())
		}
		line = s.set(spans, size)
	}
	return &lines{lines: []typeset.Line{line}, size: style.Size, leading: style.leading * style.Size, align: canvas.Centred}
}

// paragraphBox breaks spans into lines. A negative indent hangs: all lines but the first are set in.
func (s scope) paragraphBox(spans []typeset.Span, style textStyle, width, indent float64) *lines {
	if style.capitals {
		spans = query.InCapitals(spans)
	}
	whole := s.setIn(query.Styled(spans, style.Style), style.Type)
	shape := typeset.Shape{Width: width + min(0, indent), Indent: indent, Justified: style.justified, Even: style.align == canvas.Centred}
	return &lines{
		lines: s.wrap(whole, shape), size: style.Size, leading: style.leading * style.Size,
		align: style.align, first: max(0, indent), others: max(0, -indent),
	}
}

// lines is a paragraph, or a part of one.
type lines struct {
	lines         []typeset.Line
	size, leading float64
	align         canvas.Alignment
	first, others float64 // indents
}

func (l *lines) height() (natural, stretch float64) { return float64(len(l.lines)) * l.leading, 0 }

// baseline returns that of line i, in a box whose top is y.
func (l *lines) baseline(i int, y float64) float64 {
	return y + float64(i)*l.leading + (l.leading+(canvas.Ascent-canvas.Descent)*l.size)/2
}

func (l *lines) draw(c *canvas.Canvas, r page.Rect) {
	indent := l.first
	for i, line := range l.lines {
		c.Aligned(line, l.align, r.X+indent, r.W-indent, l.baseline(i, r.Y))
		indent = l.others
	}
}

// split leaves no line alone at the foot or the head of a page.
func (l *lines) split(room float64, _ bool) (head, rest box) {
	const fewest = 2
	n := min(int(room/l.leading), len(l.lines)-fewest)
	if n < fewest {
		return nil, nil
	}
	first, second := *l, *l
	first.lines, second.lines, second.first = l.lines[:n], l.lines[n:], l.others
	return &first, &second
}
