package pen

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

// An Ink is how lines are drawn. The zero value draws none.
type Ink struct {
	Width  float64
	Tint   page.Tint
	Dash   []float64
	Clip   *page.Line // nothing is drawn outside it
	Accent bool       // the second ink, in a book that has one
}

// Black lines of the book's three weights.
var (
	Hairline = Ink{Width: canvas.Hairline, Tint: page.Black}
	Thin     = Ink{Width: canvas.ThinRule, Tint: page.Black}
	Thick    = Ink{Width: canvas.ThickRule, Tint: page.Black}
)

// Dotted is the faintest ink, for a grid. It is solid, since a press's screen breaks up a fine line that is tinted.
var Dotted = Ink{Width: page.ThinnestLine, Tint: page.Black}.Dashed(0.4, 1.1)

// Dashed returns the ink broken by those lengths of dash and gap.
func (i Ink) Dashed(lengths ...float64) Ink {
	i.Dash = lengths
	return i
}

// Within returns the ink kept inside an outline.
func (i Ink) Within(clip page.Line) Ink {
	i.Clip = &clip
	return i
}
