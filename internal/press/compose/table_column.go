package compose

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/locale"
	"almanac/internal/press/notation"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// fieldGap widens the space between a figure's fields, in ems.
const fieldGap = 0.2

// A column is a template's column at work.
type column struct {
	*template.Column
	scope  scope
	pick   func(line *tableLine) []query.Row
	index  int              // of its cell in the picked rows, or -1 for a phrase
	format *notation.Format // nil for words
	align  canvas.Alignment
	sides  siding

	ink    float64   // the width of its widest figure or line of words
	least  float64   // the same, with words wrapped
	fields []float64 // the widths of the fields of its widest figure
	x, w   float64   // within its part of the table
}

// An entryLine is one line of type in a cell.
type entryLine struct {
	typeset.Line
	isFigure bool
	mark     *typeset.Line
	side     *typeset.Line // stands at the column's left
}

// citingOwn returns s knowing what the columns print from the table's own rows. The first column prevails.
func (s scope) citingOwn(specs []template.Column) scope {
	for i := range slices.Backward(specs) {
		if spec := &specs[i]; spec.From == "" {
			s.Scope = s.citingOwn(spec.Columns).Printing(s.columnCitations(spec))
		}
	}
	return s
}

func (s scope) columnCitations(spec *template.Column) []locale.Citation {
	if phrase := s.Language.Phrase(spec.Text); phrase != nil {
		return phrase.Citations
	}
	return []locale.Citation{{Name: spec.Cell, Format: spec.Format}}
}

func (s scope) newColumn(spec *template.Column, of query.Selection, table *template.Table) *column {
	s.Scope = s.Printing(s.columnCitations(spec))
	c := &s.store.columns.take(1)[0]
	*c = column{Column: spec, scope: s, index: -1, align: canvas.Centred}
	source, ok := s.Table(cmp.Or(of.From, table.From))
	s.Fail(spec.Shape())
	if !ok || s.Failed() {
		return c
	}
	if spec.Cell != "" {
		if c.index, ok = s.Column(source, spec.Cell); ok {
			c.format = s.FigureFormat(spec.Format, source.Columns[c.index].Kind)
		}
	}
	if spec.Wrap {
		c.align = canvas.FlushLeft
	}
	if spec.Align != "" {
		c.align = query.Choose(s.Scope, "the alignment", spec.Align, canvas.Alignments)
	}
	c.pick = s.picker(spec, of, table, source)
	return c
}

// picker returns how a column finds its rows for a line: among the line's own, or by a join with another table.
func (s scope) picker(spec *template.Column, of query.Selection, table *template.Table, from *query.Table) func(*tableLine) []query.Row {
	if of.From == "" {
		selects := s.Filter(from, of)
		var picked []query.Row
		return func(line *tableLine) []query.Row {
			if selects == nil {
				return line.rows[:1]
			}
			picked = picked[:0]
			for _, r := range line.rows {
				if selects(r) {
					picked = append(picked, r)
				}
			}
			return picked
		}
	}
	own, _ := s.Table(table.From)
	joined := s.Join(own, of, table.JoinedOn(), spec.CivilDate)
	return func(line *tableLine) []query.Row { return joined(line.rows[0]) }
}

// set appends the column's cell on a line to an empty one, and widens the column to hold it.
func (c *column) set(cell []entryLine, line *tableLine, size float64, sundays, opensCluster bool) []entryLine {
	s := &c.scope
	for _, r := range c.pick(line) {
		if c.index < 0 {
			for _, p := range s.At(r).Paragraphs(c.Text) {
				cell = append(cell, c.words(p.Whole(), size))
			}
			continue
		}
		source := r.CellAt(c.index)
		if c.format != nil && !source.Absent() {
			cell = append(cell, c.figure(source, size, opensCluster))
			continue
		}
		spans := s.CiteIn(&s.store.tags.take(1)[0], source, c.Format)
		if sundays && source.Kind() == edition.KindDate && edition.Date(source.Value().N).Time().Weekday() == time.Sunday {
			spans = query.Styled(spans, typeset.Style{Bold: true, Accent: true})
		}
		cell = append(cell, c.words(spans, size))
	}
	if len(cell) == 0 && c.Otherwise != "" {
		cell = append(cell, c.words(s.At(line.rows[0]).Phrase(c.Otherwise), size))
	}
	return cell
}

func (c *column) figure(r query.Cell, size float64, opensCluster bool) entryLine {
	t := &c.scope.store.tags.take(1)[0]
	var text string
	var side *typeset.Line
	if text, *t = c.scope.Digits(r, c.format); c.Sides != "" {
		text, side = c.sided(text, t, size, opensCluster)
	}
	span := typeset.Span{Text: text, Style: typeset.Style{Italic: t.Marked}, Tag: t}
	line := c.scope.setInStore([]typeset.Span{span}, typeset.Type{Size: size, WordGap: fieldGap * size})
	width := line.Width
	if side != nil {
		width += c.sides.width
	}
	if width > c.ink || c.fields == nil {
		c.fields = c.fields[:0]
		for digits := range strings.SplitSeq(text, " ") {
			c.fields = append(c.fields, c.scope.Setter.Family.Regular.Width(digits)*size)
		}
	}
	c.ink, c.least = max(c.ink, width), max(c.least, width)
	entry := entryLine{Line: line, isFigure: true, side: side}
	if c.Mark != "" {
		mark := c.scope.set(c.scope.At(r.Row).Phrase(c.Mark), size)
		entry.mark = &mark
		// It may stand in the padding, but for a little.
		c.least = max(c.least, line.Width+2*mark.Width-cellPadding*size)
	}
	return entry
}

// resize changes the column's measures from one size of type to another.
func (c *column) resize(from, to float64) {
	for _, length := range []*float64{&c.ink, &c.least, &c.sides.width} {
		*length = *length / from * to
	}
	c.sides.north.Resize(from, to) // the cells share these
	c.sides.south.Resize(from, to)
	for i := range c.fields {
		c.fields[i] = c.fields[i] / from * to
	}
}

func (e *entryLine) resize(from, to float64) {
	if e.Resize(from, to); e.mark != nil {
		e.mark.Resize(from, to)
	}
}

// words sets what is not a figure; but a bare number, such as a day, aligns as figures do.
func (c *column) words(spans []typeset.Span, size float64) entryLine {
	line := c.scope.setInStore(spans, typeset.Type{Size: size})
	least := line.Width
	if c.Wrap {
		least = c.scope.Setter.Narrowest(line) + wrapHang*size
	}
	c.ink, c.least = max(c.ink, line.Width), max(c.least, least)
	isNumber := len(spans) == 1 && c.Align == "" && strings.Trim(spans[0].Text, "0123456789") == ""
	return entryLine{Line: line, isFigure: isNumber}
}
