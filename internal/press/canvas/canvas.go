// Package canvas is a page being drawn: it takes lines of type and rules, and records which cells they show.
package canvas

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// The room that a line of type takes above and below its baseline, and the height of its figures, in ems.
const (
	Ascent      = 0.78
	Descent     = 0.24
	DigitHeight = 0.65
)

// A Canvas is a page being drawn.
type Canvas struct {
	*page.Page
	// Time is what the page's figures tell, for its foot to explain.
	Time  query.ClockUse
	fault error
	room  *scratch
}

// A scratch lends its room for what is drawn, so that a page's own is allocated once at its final size, or never.
type scratch struct {
	page.Page
	rules map[float64][]page.Line // by width, so that each weight is one path
	ends  []page.Point            // of rules
}

var spareScratch = sync.Pool{New: func() any { return &scratch{rules: map[float64][]page.Line{}} }}

// New starts to draw a page.
func New(p *page.Page) *Canvas {
	room := spareScratch.Get().(*scratch)
	p.Runs, p.Cells, p.Paths, p.Parts = room.Runs[:0], room.Cells[:0], room.Paths[:0], room.Parts[:0]
	return &Canvas{Page: p, room: room}
}

// Fail records the first fault: a figure can still fail as it is drawn.
func (c *Canvas) Fail(err error) { c.fault = cmp.Or(c.fault, err) }

// Text draws a line from x, on the baseline y, and records the cells that it shows.
func (c *Canvas) Text(line typeset.Line, x, y float64) {
	var open *query.Tag
	for i := range line.Pieces {
		p := &line.Pieces[i]
		c.Runs = append(c.Runs, page.Run{
			X: x + p.X, Y: y - p.Rise, Text: p.Text, Face: p.Face, Size: p.Size, Tracking: p.Tracking, WordGap: p.WordGap,
			Accent: p.Accent,
		})
		if address, linked := p.Tag.(Address); linked {
			c.link(address, page.Rect{X: x + p.X, Y: y - Ascent*p.Size, W: p.Width, H: (Ascent + Descent) * p.Size})
		}
		t, _ := p.Tag.(*query.Tag)
		if t == nil || !t.Cell.Addressed() {
			open = nil
			continue
		}
		if t != open {
			open = t
			c.Time.Note(t)
			c.Cells = append(c.Cells, page.Cell{
				Table: t.Cell.Row.Table.Table, Row: t.Cell.Row.Index, Column: t.Cell.Column, First: len(c.Runs) - 1,
				Box:    page.Rect{X: x + p.X, Y: y - Ascent*p.Size, H: (Ascent + Descent) * p.Size},
				Format: t.Format, Shift: t.Shift,
			})
		}
		cell := &c.Cells[len(c.Cells)-1]
		cell.End, cell.Box.W = len(c.Runs), x+p.X+p.Width-cell.Box.X
	}
}

// An Address is the tag of text that leads to a page on the web.
type Address string

// link makes a box lead to an address. The pieces of one line share a link.
func (c *Canvas) link(address Address, box page.Rect) {
	if n := len(c.WebLinks); n > 0 {
		if last := &c.WebLinks[n-1]; last.Address == string(address) && last.Box.Y == box.Y && box.X-last.Box.Right() < box.H {
			last.Box.W = box.Right() - last.Box.X
			return
		}
	}
	c.WebLinks = append(c.WebLinks, page.WebLink{Box: box, Address: string(address)})
}

// An Alignment is the share of the spare width that goes to the left of a line.
type Alignment float64

// The alignments.
const (
	FlushLeft  Alignment = 0
	Centred    Alignment = 0.5
	FlushRight Alignment = 1
)

// Alignments are the alignments by the name that a template gives.
var Alignments = map[string]Alignment{"left": FlushLeft, "centre": Centred, "right": FlushRight}

// Aligned draws a line within the width that starts at x. With no width, x is the point to align on.
func (c *Canvas) Aligned(line typeset.Line, a Alignment, x, width, y float64) {
	c.Text(line, x+float64(a)*(width-line.Width), y)
}

// Rule draws a straight black line.
func (c *Canvas) Rule(x1, y1, x2, y2, width float64) {
	room, n := c.room, len(c.room.ends)
	room.ends = append(room.ends, page.Point{X: x1, Y: y1}, page.Point{X: x2, Y: y2})
	room.rules[width] = append(room.rules[width], page.Line{Points: room.ends[n : n+2 : n+2]})
}

// Stroke draws lines in black.
func (c *Canvas) Stroke(width float64, lines ...page.Line) {
	c.Paths = append(c.Paths, page.Path{Lines: lines, Width: width, Stroke: page.Black})
}

// Fill paints the inside of lines.
func (c *Canvas) Fill(tint page.Tint, lines ...page.Line) {
	c.Paths = append(c.Paths, page.Path{Lines: lines, Filled: true, Fill: tint})
}

// Mark makes a part of the runs drawn since the first, and returns the number of the next run.
func (c *Canvas) Mark(role page.Role, first int) int {
	c.Parts = append(c.Parts, page.Part{Role: role, First: first, End: len(c.Runs)})
	return len(c.Runs)
}

// Finish draws the rules, and numbers the lines of figures from the top. It returns the first fault.
func (c *Canvas) Finish() error {
	for _, width := range slices.Sorted(maps.Keys(c.room.rules)) {
		if rules := c.room.rules[width]; len(rules) > 0 {
			c.Stroke(width, rules...)
		}
	}
	c.NumberLines()
	return c.fault
}

// Keep gives a finished page room of its own, of just its size.
func (c *Canvas) Keep() {
	runs, cells := append([]page.Run(nil), c.Runs...), append([]page.Cell(nil), c.Cells...)
	paths, parts := append([]page.Path(nil), c.Paths...), append([]page.Part(nil), c.Parts...)
	clear(c.room.rules) // the paths keep these
	c.room.ends = nil
	c.Clear()
	c.Runs, c.Cells, c.Paths, c.Parts = runs, cells, paths, parts
}

// Clear takes from a finished page all that is drawn on it.
func (c *Canvas) Clear() {
	room := c.room
	room.Page, room.ends = page.Page{Runs: c.Runs, Cells: c.Cells, Paths: c.Paths, Parts: c.Parts}, room.ends[:0]
	for width, rules := range room.rules {
		room.rules[width] = rules[:0]
	}
	spareScratch.Put(room)
	c.Runs, c.Cells, c.Paths, c.Parts, c.room = nil, nil, nil, nil, nil
}
