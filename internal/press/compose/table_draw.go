package compose

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

func (t *tableBox) draw(c *canvas.Canvas, r page.Rect) {
	outer := r.Inset(canvas.ThickRule / 2)
	inner := outer.Inset(frameGap)
	c.Stroke(canvas.ThickRule, outer.Outline())
	c.Stroke(canvas.Hairline, inner.Outline())
	top, first := inner.Y+t.titleHeight(), len(c.Runs)
	if t.title != nil {
		t.title.draw(c, page.Rect{X: inner.X, Y: inner.Y + headPadding*t.title.size, W: inner.W})
		c.Rule(inner.X, top, inner.Right(), top, canvas.ThinRule)
	}
	c.Mark(page.TableTitle, first)
	leading := t.leadingFor(r)
	for i := range t.grid.parts {
		area := page.Rect{X: inner.X + float64(i)*(t.partWidth()+partGap), Y: top, W: t.partWidth(), H: inner.Bottom() - top}
		if i > 0 {
			c.Rule(area.X-partGap, top, area.X-partGap, area.Bottom(), canvas.Hairline)
			c.Rule(area.X, top, area.X, area.Bottom(), canvas.Hairline)
		}
		var part []placedLine
		if i < len(t.parts) {
			part = t.parts[i]
		}
		first = len(c.Runs)
		t.drawHeads(c, t.heads, 0, area)
		c.Mark(page.ColumnHeads, first)
		t.drawBody(c, part, area, r.Y+t.topHeight(), leading)
	}
}

// drawHeads draws the heads of one tier, whose top is that of area, and those under them.
func (g *grid) drawHeads(c *canvas.Canvas, heads []*head, tier int, area page.Rect) {
	for i, h := range heads {
		cell := page.Rect{X: area.X + h.columns[0].x, Y: area.Y, W: widthOf(h.columns), H: sum(g.tiers[tier:])}
		if i > 0 {
			c.Rule(cell.X, cell.Y, cell.X, cell.Bottom(), canvas.Hairline)
		}
		if len(h.children) > 0 {
			below := area
			if len(h.text) > 0 {
				cell.H = g.tiers[tier]
				c.Rule(cell.X, cell.Bottom(), cell.Right(), cell.Bottom(), canvas.Hairline)
			}
			below.Y += g.tiers[tier]
			g.drawHeads(c, h.children, tier+1, below)
		}
		height, _ := h.lines.height()
		cell.Y += (cell.H - height) / 2
		h.lines.draw(c, cell)
	}
}

// drawBody draws a part's lines from y. The rules between columns stop at each band.
func (g *grid) drawBody(c *canvas.Canvas, part []placedLine, area page.Rect, y, leading float64) {
	ruledFrom := area.Y + sum(g.tiers)
	if ruledFrom > area.Y {
		c.Rule(area.X, ruledFrom, area.Right(), ruledFrom, canvas.ThinRule)
	}
	columnRules := func(to float64) {
		for i := 1; i < len(g.columns) && to-ruledFrom > 0.6*g.size; i++ {
			c.Rule(area.X+g.columns[i].x, ruledFrom, area.X+g.columns[i].x, to, canvas.Hairline)
		}
	}
	first := len(c.Runs)
	for i := 0; i < len(g.units) && part != nil; i++ {
		c.Text(g.units[i].line, area.X+g.units[i].x, y+g.unitsDrop(i))
	}
	c.Mark(page.Units, first)
	for i, line := range part {
		first = len(c.Runs)
		points, leadings := g.extent(line)
		bottom := y + points + leadings*leading
		if line.spaced {
			y += g.spacing * leading
		}
		if line.ruled {
			c.Rule(area.X, y+rulePadding*g.size, area.Right(), y+rulePadding*g.size, canvas.Hairline)
			y += 2 * rulePadding * g.size
		}
		if line.band == nil {
			g.drawCells(c, part[:i+1], area.X, y+(leading+canvas.DigitHeight*g.size)/2)
		} else {
			if line.ruled {
				columnRules(y - rulePadding*g.size)
			} else {
				columnRules(y)
			}
			height, _ := line.band.height()
			line.band.draw(c, page.Rect{X: area.X + g.padding(), Y: (y + bottom - height) / 2, W: area.W - 2*g.padding(), H: height})
			ruledFrom = bottom
		}
		if g.ranked && (line.rank > 0 || line.band != nil) {
			c.Mark(page.Optional, first)
		}
		y = bottom
	}
	if len(part) == 0 || part[len(part)-1].band == nil {
		columnRules(area.Bottom())
	}
}

// unitsDrop returns how far a unit's baseline lies below the top of the first line.
// Marks are high, so their baseline can be lower than that of a unit in words.
func (g *grid) unitsDrop(i int) float64 {
	if g.units[i].isMark {
		return (0.12 - (tightLeading - g.closest)) * g.size
	}
	return -0.16 * g.size
}

// drawCells draws the last of those lines, on that baseline.
func (g *grid) drawCells(c *canvas.Canvas, lines []placedLine, x, baseline float64) {
	line := lines[len(lines)-1]
	for i, column := range g.columns {
		repeated := column.Once && len(lines) > 1 && !line.ruled && sameText(line.cells[i], lines[len(lines)-2].cells, i)
		if repeated && !g.galley {
			continue
		}
		firstRun := len(c.Runs)
		ink := min(column.ink, column.w-2*g.padding())
		left := x + column.x + (column.w-ink)/2
		if column.Wrap {
			left = min(left, x+column.x+2*g.padding())
		}
		for j, entry := range line.cells[i] {
			align, first := column.align, len(c.Cells)
			if entry.isFigure {
				align = canvas.FlushRight
			}
			y, from, to := baseline+float64(j)*tightLeading*g.size, x+column.x+canvas.Hairline, x+column.x+column.w-canvas.Hairline
			if entry.side != nil {
				c.Text(*entry.side, left, y)
				from = left + entry.side.Width
			}
			c.Aligned(entry.Line, align, left, ink, y)
			fillsCell := len(c.Cells) == first+1 && len(entry.Pieces) == c.Cells[first].End-c.Cells[first].First
			if entry.mark != nil && entry.mark.Width > 0 {
				to = left + ink
				c.Text(*entry.mark, to, y)
			}
			if fillsCell {
				c.Cells[first].Box.X, c.Cells[first].Box.W = from, to-from
			}
		}
		if repeated {
			c.Mark(page.Optional, firstRun)
		}
	}
}

func sameText(cell []entryLine, above [][]entryLine, column int) bool {
	return above != nil && len(cell) == 1 && len(above[column]) == 1 && cell[0].Text() == above[column][0].Text()
}
