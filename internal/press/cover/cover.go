// Package cover draws a book's cover as one sheet: the back, the spine and the front, in bare paper on a dark ground.
package cover

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"almanac/internal/book"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// Measures, in millimetres.
const (
	usualBleed = 3
	usualLeaf  = 0.1 // offset paper of 80 g/m²
	// A binder's fold may stray by over a millimetre, so a narrower spine bears no words.
	narrowestLetteredSpine = 5
)

// A Sheet is a cover laid flat. Lengths are points.
type Sheet struct {
	Back, Spine, Front page.Rect
	Bleed              float64
}

// NewSheet returns the sheet that wraps so many pages of a size. A stapled booklet has a fold for its spine.
func NewSheet(width, height float64, pages int, s book.Settings) Sheet {
	given := cmp.Or(s.Cover, new(book.Cover))
	spine := given.Spine
	if spine == 0 && !s.Booklet {
		spine = float64((pages+1)/2) * cmp.Or(given.Leaf, usualLeaf)
	}
	spine *= page.Millimetre
	return Sheet{
		Back: page.Rect{W: width, H: height}, Spine: page.Rect{X: width, W: spine, H: height},
		Front: page.Rect{X: width + spine, W: width, H: height}, Bleed: cmp.Or(s.Bleed, usualBleed) * page.Millimetre,
	}
}

// Trimmed returns the whole sheet, without its bleed.
func (s Sheet) Trimmed() page.Rect { return s.Back.Union(s.Front) }

// Folds returns their distances from the left edge.
func (s Sheet) Folds() []float64 { return []float64{s.Spine.X, s.Front.X} }

// unit is the width of the largest upright page of the usual shape that fits the front. All sizes are shares of it.
func (s Sheet) unit() float64 { return min(s.Front.W, s.Front.H/math.Sqrt2) }

// Blurb returns the room for the editor's text on the back.
func (s Sheet) Blurb() page.Rect {
	const side, top = 0.15, 0.1
	foot := s.Back.H - s.footHeight() - 0.05*s.unit()
	return page.Rect{X: side * s.Back.W, Y: top * s.Back.H, W: (1 - 2*side) * s.Back.W, H: foot - top*s.Back.H}
}

// Words are what the cover takes from the book.
type Words struct {
	// Title has the lines of the title page's.
	Title []string
	// DrawBlurb draws the editor's text within Sheet.Blurb. It is nil if there is none.
	DrawBlurb func()
}

// A cover is a Sheet being drawn.
type cover struct {
	*pen.Pen
	Sheet
	Words
	canvas *canvas.Canvas
}

// Draw draws the cover, with a pen that draws on that canvas.
func Draw(p *pen.Pen, on *canvas.Canvas, sheet Sheet, words Words) {
	c := &cover{p, sheet, words, on}
	ground := []page.Line{sheet.Trimmed().Inset(-sheet.Bleed).Outline()}
	var caption []typeset.Span
	if given := p.Settings.Cover; given != nil && given.Picture != nil {
		c.PaintAccent(page.Black, pen.Ink{}, append(ground, c.picture(given.Picture))...)
	} else {
		c.PaintAccent(page.Black, pen.Ink{}, ground...)
		caption = c.sky(c.window())
	}
	c.front()
	c.spine()
	c.back(caption)
	for i := range on.Runs {
		on.Runs[i].Reversed = true
	}
	c.bars()
}

// window returns the front's room for its picture, between the year and the site.
func (c *cover) window() page.Rect {
	const top, bottom = 0.285, 0.845
	return page.Rect{X: c.Front.X, Y: top * c.Front.H, W: c.Front.W, H: (bottom - top) * c.Front.H}
}

func (c *cover) front() {
	u, h := c.unit(), c.Front.H
	room := page.Rect{X: c.Front.X + 0.09*c.Front.W, Y: 0.055 * h, W: 0.82 * c.Front.W, H: 0.12 * h}
	var title [][]typeset.Span
	for _, line := range c.Title {
		title = append(title, plain(line))
	}
	if len(title) > 2 { // a long one is broken afresh
		title = [][]typeset.Span{plain(strings.Join(c.Title, " "))}
	}
	c.centre(title, room, 0.062*u, capitalSpacing)
	room.Y, room.H = 0.172*h, 0.095*h
	c.centre([][]typeset.Span{plain(strconv.Itoa(c.Edition.Spec.Year))}, room, 0.1*u, 0.06)
	room.Y, room.H = 0.862*h, 0.045*h
	c.centre([][]typeset.Span{query.InCapitals(c.Phrase("title.site"))}, room, 0.036*u, capitalSpacing)
	room.Y, room.H = 0.905*h, 0.045*h
	c.centre([][]typeset.Span{plain(c.Settings.Publisher)}, room, 0.027*u, 0)
}

// capitalSpacing is the tracking of capitals, in ems.
const capitalSpacing = 0.08

func plain(text string) []typeset.Span { return []typeset.Span{{Text: text}} }

// centre sets paragraphs in the middle of a box, in type of that size or as much smaller as they need.
func (c *cover) centre(paragraphs [][]typeset.Span, box page.Rect, size, tracking float64) {
	const leading, step, smallest = 1.3, 0.95, 4
	for ; size >= smallest; size *= step {
		lines, ok := c.broken(paragraphs, typeset.Type{Size: size, Tracking: tracking * size}, typeset.Shape{Width: box.W, Even: true})
		if tall := float64(len(lines)) * leading * size; ok && tall <= box.H {
			for i, line := range lines {
				middle := box.Y + (box.H-tall)/2 + (float64(i)+0.5)*leading*size
				c.canvas.Aligned(line, canvas.Centred, box.X, box.W, middle+canvas.DigitHeight*size/2)
			}
			return
		}
	}
	c.TooSmall("the cover has no room for its words")
}

// broken breaks paragraphs into lines, and reports whether every word fits.
func (c *cover) broken(paragraphs [][]typeset.Span, t typeset.Type, shape typeset.Shape) (all []typeset.Line, ok bool) {
	for _, spans := range paragraphs {
		whole, err := c.Setter.Line(spans, t)
		c.Fail(err)
		lines, err := c.Setter.Break(whole, shape)
		if err != nil {
			return nil, false
		}
		all = append(all, lines...)
	}
	return all, true
}

// spine letters it from the top down, as ISO 6357 has it: the title, and at the foot the year.
func (c *cover) spine() {
	if c.Spine.W < narrowestLetteredSpine*page.Millimetre {
		return
	}
	h := c.Spine.H
	size := min(0.42*c.Spine.W, 0.034*c.unit())
	down := func(text string, from, length float64, align canvas.Alignment) {
		line, err := c.Setter.Line(plain(text), typeset.Type{Size: size, Tracking: capitalSpacing * size})
		c.Fail(err)
		scale := min(1, length/line.Width)
		from += float64(align) * (length - scale*line.Width)
		for _, piece := range line.Pieces {
			c.canvas.Runs = append(c.canvas.Runs, page.Run{
				X: c.Spine.X + (c.Spine.W-canvas.DigitHeight*scale*size)/2, Y: from + scale*piece.X, Turned: true,
				Text: piece.Text, Face: piece.Face, Size: scale * size, Tracking: scale * piece.Tracking,
			})
		}
	}
	down(strings.Join(c.Title, " "), 0.07*h, 0.7*h, canvas.FlushLeft)
	down(strconv.Itoa(c.Edition.Spec.Year), 0.8*h, 0.13*h, canvas.FlushRight)
}
