package compose

import (
	"cmp"

	"almanac/internal/press/canvas"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

func (s scope) heading(spec *template.Heading, width float64) stack {
	s.Fail(spec.Shape())
	style, it := s.headingStyle(cmp.Or(spec.Level, 2))
	it.box = s.centredLines(spec.Key, style, width)
	if spec.Entry {
		it.entry = &entry{title: s.Plain(spec.Key), level: 1}
	}
	return stack{it}
}

// headingStyle returns the type of a heading of that level, and its item, which still lacks a box.
func (s scope) headingStyle(level int) (style textStyle, it item) {
	em := s.Design.Prose
	it.keep = true
	switch level {
	case 1:
		style = textStyle{Type: spaced(1.5*em, capitalSpacing), capitals: true}
		it.before, it.after = 2*em, 1.1*em
	case 2:
		style = textStyle{Type: spaced(1.05*em, capitalSpacing), capitals: true}
		it.before, it.after = 1.3*em, 0.55*em
	case 3:
		style = textStyle{Type: typeset.Type{Size: em}, Style: typeset.Style{Italic: true}}
		it.before, it.after = 0.9*em, 0.3*em
	}
	style.leading, style.align = 1.3, canvas.Centred
	return style, it
}

// centredLines sets a heading, which breaks where its phrase does and wherever else it must.
func (s scope) centredLines(key string, style textStyle, width float64) *lines {
	all := &lines{size: style.Size, leading: style.leading * style.Size, align: style.align}
	for _, p := range s.Paragraphs(key) {
		all.lines = append(all.lines, s.paragraphBox(p.Whole(), style, width, 0).lines...)
	}
	return all
}
