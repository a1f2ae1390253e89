package compose

import (
	"slices"
	"strconv"
	"strings"

	"almanac/internal/input/article"
	"almanac/internal/press/canvas"
	"almanac/internal/press/locale"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// An article's measures, in ems of its prose.
const (
	longestMeasure  = 42 // a longer line is hard to follow, and is cut to the easy one
	easyMeasure     = 37
	articleLeading  = 1.36
	paragraphIndent = 1.4
	blockSpace      = 0.6
)

// A writer sets the blocks of a manuscript.
type writer struct {
	scope
	*manuscript
}

// A measure is the part of a box's width that text takes, and the type that it is set in.
type measure struct {
	left, width float64
	whole       float64 // the width of the box, which a wide table or a plate may take
	style       textStyle
	depth       int // of lists
}

func (w writer) measure(width float64) measure {
	m := measure{width: width, whole: width, style: w.textStyle("prose", "")}
	if m.style.leading = articleLeading; width > longestMeasure*m.style.Size {
		m = m.inset((width-easyMeasure*m.style.Size)/2, (width-easyMeasure*m.style.Size)/2)
	}
	return m
}

func (m measure) inset(left, right float64) measure {
	m.left, m.width = m.left+left, m.width-left-right
	return m
}

// text sets blocks in a box of that width.
func (w writer) text(blocks []article.Block, width float64) stack {
	return w.flow(blocks, w.measure(width))
}

func (w writer) flow(blocks []article.Block, m measure) (items stack) {
	em := m.style.Size
	for i := 0; i < len(blocks) && !w.Failed(); i++ {
		b := &blocks[i]
		w.Place = b.Place
		switch b.Kind {
		case article.Paragraph:
			items = append(items, w.paragraph(b, blocks[:i], m))
		case article.Heading:
			items = append(items, w.heading(b, max(2, b.Level-w.headingShift), m))
		case article.List:
			items = append(items, w.list(b, m)...)
		case article.Quotation:
			quoted := m.inset(2*em, 2*em)
			quoted.style.Size = min(em, (w.Design.Prose+w.Design.Figure)/2-0.25)
			items = append(items, w.flow(b.Items[0], quoted).spaced(blockSpace*em)...)
		case article.Rule:
			items = append(items, item{box: dash(m.style.leading * em), before: blockSpace * em, after: blockSpace * em, keep: true})
		case article.Picture:
			items = append(items, w.picture(b, m))
		case article.Grid, article.TableFile:
			items = append(items, w.table(b, m))
		}
	}
	return items
}

// paragraph indents prose that follows prose. Verse, whose lines the author broke, stands apart instead.
func (w writer) paragraph(b *article.Block, earlier []article.Block, m measure) item {
	isVerse := func(b *article.Block) bool {
		return slices.ContainsFunc(b.Text, func(inline article.Inline) bool { return inline.Break })
	}
	if isVerse(b) {
		return item{box: w.lines(b.Text, m, 0), before: blockSpace * m.style.Size, after: blockSpace * m.style.Size}
	}
	last := len(earlier) - 1
	for last >= 0 && earlier[last].Kind == article.Picture { // which may float away
		last--
	}
	if last >= 0 && earlier[last].Kind == article.Paragraph && !isVerse(&earlier[last]) {
		return item{box: w.lines(b.Text, m, paragraphIndent*m.style.Size)}
	}
	return item{box: w.lines(b.Text, m, 0)}
}

// lines breaks text to a measure. Centred text is centred on the box.
func (w writer) lines(text []article.Inline, m measure, indent float64) *lines {
	all := &lines{size: m.style.Size, leading: m.style.leading * m.style.Size, align: m.style.align}
	for _, spans := range w.spans(text) {
		all.lines = append(all.lines, w.paragraphBox(spans, m.style, m.width, indent).lines...)
	}
	if m.style.align != canvas.Centred {
		all.first, all.others = m.left+indent, m.left
	}
	return all
}

// heading sets one in the style of the template's own. Level 2 reaches the contents, and level 3 the bookmarks.
func (w writer) heading(b *article.Block, level int, m measure) item {
	var it item
	if m.style, it = w.headingStyle(min(level, 3)); level > 3 {
		m.style.align, m.style.Style = canvas.FlushLeft, typeset.Style{Bold: true}
	}
	if it.box = w.lines(b.Text, m, 0); level == 2 || level == 3 {
		it.entry = &entry{title: w.plain(b.Text), level: level - 1}
	}
	return it
}

func (w writer) list(b *article.Block, m measure) (items stack) {
	em, bullets := m.style.Size, []string{"•", "–"}
	label := func(i int) typeset.Line {
		if b.Numbered {
			return w.set([]typeset.Span{{Text: strconv.Itoa(b.Start+i) + "."}}, em)
		}
		return w.set([]typeset.Span{{Text: bullets[m.depth%len(bullets)]}}, em)
	}
	inner := m.inset(max(paragraphIndent*em, label(len(b.Items)-1).Width+0.8*em), 0)
	inner.depth++
	for i, blocks := range b.Items {
		items = append(items, w.labelled(label(i), blocks, inner).spaced(0.15*em)...)
	}
	if m.depth > 0 {
		return items
	}
	return items.spaced(blockSpace * em)
}

// labelled sets blocks with a label hung before their first line.
func (w writer) labelled(label typeset.Line, blocks []article.Block, m measure) stack {
	if len(blocks) == 0 || blocks[0].Kind != article.Paragraph {
		blocks = slices.Insert(slices.Clone(blocks), 0, article.Block{Place: w.Place})
	}
	items := w.flow(blocks, m)
	if w.Failed() {
		return nil
	}
	for i := range label.Pieces {
		label.Pieces[i].X -= label.Width + 0.5*m.style.Size
	}
	first := &items[0].box.(*lines).lines[0]
	first.Pieces, items[0].before = append(label.Pieces, first.Pieces...), 0
	return items
}

// spans fills in citations and the calls of footnotes. It returns the text between each two line breaks.
func (w writer) spans(text []article.Inline) [][]typeset.Span {
	var cited []locale.Citation
	for _, inline := range text {
		if c := inline.Citation; c != nil {
			cited = append(cited, locale.Citation{Name: c.Column, Format: c.Format})
		}
	}
	w.Scope = w.Printing(cited)
	all := make([][]typeset.Span, 1)
	for _, inline := range text {
		line, style := &all[len(all)-1], typeset.Style{Italic: inline.Italic, Bold: inline.Bold}
		if w.Place.Line = inline.Line; inline.Superscript {
			style.Script = typeset.Superscript
		}
		switch last := len(*line) - 1; {
		case inline.Break:
			all = append(all, nil)
		case inline.Note > 0:
			*line = append(*line, w.call(inline.Note, *line))
		case inline.Citation != nil:
			*line = append(*line, query.Styled(w.cited(inline), style)...)
		default:
			w.set([]typeset.Span{{Text: inline.Text, Style: style}}, 1) // so that a missing letter is reported on its own line
			var link any
			if inline.Address != "" {
				link = canvas.Address(inline.Address)
			}
			if last >= 0 && (*line)[last].Style == style && (*line)[last].Tag == link {
				(*line)[last].Text += inline.Text
			} else {
				*line = append(*line, typeset.Span{Text: inline.Text, Style: style, Tag: link})
			}
		}
	}
	return all
}

func (w writer) cited(inline article.Inline) []typeset.Span {
	c, s := inline.Citation, w.Fork().InClock(inline.Citation.Clock)
	cell := s.LookUp("year")
	if c.Table != "" {
		cell = s.Find(c.Table, c.Column, c.Where, c.Nth)
	}
	spans := s.Cite(cell, c.Format)
	if s.Failed() && w.lenient {
		w.doubt(s.Err(), "the citation is printed as typed")
		return []typeset.Span{{Text: inline.Text}}
	}
	if s.Failed() {
		fault := *w.Place.Wrap(s.Err())
		fault.Place = w.Place // and not that of the phrase which words the cell
		w.Fail(&fault)
	}
	return spans
}

// plain returns a heading as the contents give it.
func (w writer) plain(text []article.Inline) string {
	var words strings.Builder
	for _, line := range w.spans(slices.DeleteFunc(slices.Clone(text), func(inline article.Inline) bool { return inline.Note > 0 })) {
		for _, span := range line {
			words.WriteString(span.Text)
		}
		words.WriteByte(' ')
	}
	return strings.TrimSpace(words.String())
}

// A dash is a short rule between two parts of a text, on a line of that height.
type dash float64

func (d dash) height() (natural, stretch float64) { return float64(d), 0 }

func (d dash) draw(c *canvas.Canvas, r page.Rect) {
	x, y, reach := r.X+r.W/2, r.Y+r.H/2, 2*float64(d)
	c.Rule(x-reach, y, x+reach, y, canvas.ThinRule)
}
