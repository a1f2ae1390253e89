package compose

import (
	"strings"

	"almanac/internal/press/notation"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// A siding is what a column keeps in order to write N and S for signs, and to abridge its figures.
type siding struct {
	north, south typeset.Line
	width        float64 // of either letter, with the space after it
	// rest is the column's format without its first field.
	rest *notation.Format
	// above is the first field of the last figure, and its letter.
	above     string
	aboveSide *typeset.Line
}

// sided returns a figure without its sign, and its letter; or only the fields after the first, if the
// column is abridged and the line above has said the rest. The tag's shift takes up what is left out.
func (c *column) sided(figure string, t *query.Tag, size float64, opensCluster bool) (string, *typeset.Line) {
	const gap = 0.12 // ems
	s := &c.sides
	if s.rest == nil {
		s.north, s.south = c.scope.set(c.scope.Phrase(c.Sides+".north"), size), c.scope.set(c.scope.Phrase(c.Sides+".south"), size)
		s.width = max(s.north.Width, s.south.Width) + gap*size
		s.rest = &notation.Format{Fields: c.format.Fields[1:], Decimals: c.format.Decimals}
	}
	side, value := &s.north, t.Cell.Value().N+t.Shift
	if value < 0 {
		side, value, t.Shift = &s.south, -value, t.Shift-2*value
	}
	figure = strings.TrimLeft(figure, "+−")
	first, rest, _ := strings.Cut(figure, " ")
	repeats := first == s.above && side == s.aboveSide
	s.above, s.aboveSide = first, side
	if !c.Abridge || opensCluster || !repeats || rest == "" {
		return figure, side
	}
	whole := c.format.Fields[0].Size
	t.Format, t.Shift = s.rest, t.Shift-c.format.Round(value)/whole*whole
	return rest, nil
}
