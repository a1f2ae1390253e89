package compose

import (
	"slices"

	"almanac/internal/press/canvas"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// A table's measures, in ems of its figures unless they say otherwise.
const (
	frameGap     = 1.9 // points, from the outer rule of the frame to the inner
	partGap      = 1.6 // points, between the two rules that part a table set several times across
	cellPadding  = 0.32
	easyPadding  = 0.5 // worth a smaller size of type
	headLeading  = 1.15
	headPadding  = 0.45
	denseLeading = 0.98 // figures have no descenders
	tightLeading = 1.16
	easyLeading  = 1.3 // where lines can be left out to keep it
	looseLeading = 1.9
	clusterSpace = 0.45 // of the leading
	crowdedSpace = 0.2
	wrapHang     = 0.8
	denseFloor   = 0.9  // of a dense page's size of type, for a table that cannot fit otherwise
	sizeStep     = 0.25 // points
)

// A grid is a table's frame, heads and columns, which all its pieces share.
type grid struct {
	inside  float64 // the width within the frame
	parts   int
	cluster int
	keep    bool
	ranked  bool
	galley  bool
	size    float64 // of its figures
	closest float64 // the least leading
	spacing float64 // between clusters, as a share of the leading
	title   *lines
	heads   []*head
	columns []*column
	tiers   []float64 // the height of each row of heads
	units   []unitLabel
}

// A head stands over one column, or over other heads.
type head struct {
	text     []typeset.Line // as its phrase breaks it
	lines    *lines         // as its width breaks it
	children []*head
	columns  []*column
}

// A unitLabel stands over a field of figures, above the first line.
type unitLabel struct {
	line   typeset.Line
	x      float64
	isMark bool // and not words
}

func (s scope) newGrid(spec *template.Table, width float64) *grid {
	g := &grid{inside: width - 2*frameGap - canvas.ThickRule, parts: max(1, spec.Across), cluster: usualCluster, size: s.Design.Figure - s.squeeze*(s.Design.Figure-s.Design.Small)}
	g.spacing = clusterSpace - s.crowding*(clusterSpace-crowdedSpace)
	g.keep, g.ranked = spec.Keep, spec.Rank != ""
	if g.closest = tightLeading - s.crowding*(tightLeading-denseLeading); s.dense {
		g.closest = denseLeading
	}
	if s.galley {
		g.galley, g.parts = true, 1
	}
	if spec.Cluster != nil {
		g.cluster = max(0, *spec.Cluster)
	}
	if spec.Small {
		g.size = s.Design.Small
	}
	if spec.Title != "" {
		size := (s.Design.Small + s.Design.Figure) / 2
		style := textStyle{Type: spaced(size, capitalSpacing), leading: 1.25, align: canvas.Centred, capitals: true}
		g.title = s.centredLines(spec.Title, style, g.inside-2*g.padding())
	}
	return g
}

func (g *grid) padding() float64 { return cellPadding * g.size }

func (g *grid) partWidth() float64 {
	return (g.inside - partGap*float64(g.parts-1)) / float64(g.parts)
}

// fitColumns sets the cells in the largest type at which they fit with ease, and shares out the width.
func (s scope) fitColumns(g *grid, spec *template.Table, body []tableLine) {
	g.heads = s.newHeads(spec.Columns, query.Selection{}, spec)
	for _, h := range g.heads {
		g.columns = append(g.columns, h.columns...)
	}
	if s.Failed() {
		return
	}
	s.setCells(g, body, spec.Sundays)
	for first := g.size; !s.Failed(); {
		needed := s.leastWidths(g)
		easy := needed + g.shortOfEase()
		if easy <= g.partWidth() || needed <= g.partWidth() && g.size <= s.Design.Small {
			resizeCells(body, first, g.size)
			g.shareWidth(g.partWidth() - needed)
			s.wrapCells(g, body)
			s.wrapHeads(g, g.heads, 0)
			s.placeUnits(g)
			for _, c := range g.columns {
				c.pick = nil // its join would outweigh the cells until the page is drawn
			}
			return
		}
		smaller := max(s.Design.Small, min(g.size-sizeStep, float64(int(g.size*g.partWidth()/easy/sizeStep))*sizeStep))
		if s.dense && g.size > denseFloor*s.Design.Small {
			smaller = g.size * min(0.99, g.partWidth()/needed) // some years' figures, and some fonts, are a little wider
		} else if g.size <= s.Design.Small {
			s.TooSmall("the columns of the table %s need %.0f pt at the least size of type, and have %.0f pt", spec.From, needed, g.partWidth())
		}
		smaller = max(smaller, denseFloor*s.Design.Small)
		for _, c := range g.columns {
			c.resize(g.size, smaller)
		}
		g.size = smaller
	}
}

func resizeCells(body []tableLine, from, to float64) {
	for i := 0; i < len(body) && from != to; i++ {
		for _, cell := range body[i].cells {
			for j := range cell {
				cell[j].resize(from, to)
			}
		}
	}
}

func (s scope) newHeads(specs []template.Column, outer query.Selection, table *template.Table) []*head {
	heads := make([]*head, len(specs))
	for i := range specs {
		spec, h := &specs[i], &head{}
		s.Place = spec.Place
		inner, of := s.in(s.InClock(spec.Clock)), spec.Within(outer)
		if spec.Head != "" {
			citing := inner
			if phrase := s.Language.Phrase(spec.Head); phrase != nil && phrase.Citations != nil {
				citing = inner.atFirstOf(of, table)
			}
			for _, p := range citing.Paragraphs(spec.Head) {
				h.text = append(h.text, s.setInStore(p.Whole(), typeset.Type{Size: s.Design.Small}))
			}
		}
		if len(spec.Columns) == 0 {
			h.columns = []*column{inner.newColumn(spec, of, table)}
		}
		h.children = inner.newHeads(spec.Columns, of, table)
		for _, child := range h.children {
			h.columns = append(h.columns, child.columns...)
		}
		heads[i] = h
	}
	return heads
}

// atFirstOf lets a head cite the first row that its columns select.
func (s scope) atFirstOf(of query.Selection, table *template.Table) scope {
	if of.From == "" && len(of.Where) > 0 {
		of = of.Within(table.Selection)
	}
	if of.From != "" {
		if rows := s.FirstRows(of, 1); len(rows) > 0 {
			return s.in(s.At(rows[0]))
		}
	}
	return s
}

func (s scope) setCells(g *grid, body []tableLine, sundays bool) {
	for i := range body {
		line := &body[i]
		line.cells = s.store.cells.take(len(g.columns))
		opensCluster := i == 0 || body[i-1].group != line.group || g.cluster > 0 && i%g.cluster == 0
		for j, c := range g.columns {
			line.cells[j] = c.set(s.store.entries.take(1)[:0], line, g.size, sundays, opensCluster) // few cells have more lines
		}
	}
}

// leastWidths gives each column what its cells and the longest word of each head over it need, and returns the sum.
func (s scope) leastWidths(g *grid) float64 {
	for _, c := range g.columns {
		c.w = c.least
		if c.Unit != "" {
			c.w = max(c.w, s.set(c.scope.Phrase(c.Unit), s.Design.Small).Width)
		}
		c.w += 2 * g.padding()
	}
	g.widenFor(g.heads, s.Setter.Narrowest)
	return widthOf(g.columns)
}

// shortOfEase returns how much more width the columns want, for their figures to stand clear of the rules.
func (g *grid) shortOfEase() (short float64) {
	for _, c := range g.columns {
		short += max(0, c.least+2*easyPadding*g.size-c.w)
	}
	return short
}

// widenFor makes columns as wide as the lines of the heads over them need.
func (g *grid) widenFor(heads []*head, need func(typeset.Line) float64) {
	for _, h := range heads {
		g.widenFor(h.children, need)
		for _, line := range h.text {
			short := max(0, need(line)+2*g.padding()-widthOf(h.columns))
			for _, c := range h.columns {
				c.w += short / float64(len(h.columns))
			}
		}
	}
}

func widthOf(columns []*column) (width float64) {
	for _, c := range columns {
		width += c.w
	}
	return width
}

// shareWidth gives the spare width first to words that would wrap, then to all columns, more to the wider.
func (g *grid) shareWidth(spare float64) {
	grant := func(most float64, want func(*column) float64) {
		wanted := 0.0
		for _, c := range g.columns {
			wanted += want(c)
		}
		if wanted > 0 {
			given := min(spare, most*wanted)
			for _, c := range g.columns {
				c.w += given * want(c) / wanted
			}
			spare -= given
		}
	}
	grant(1, func(c *column) float64 { return max(0, c.ink+2*g.padding()-c.w) })
	grant(1, func(c *column) float64 { return max(0, c.ink+2*easyPadding*g.size-c.w) })
	grant(g.inside, func(c *column) float64 { return c.ink + 2*g.size })
	x := 0.0
	for _, c := range g.columns {
		c.x, x = x, x+c.w
	}
}

func (s scope) wrapCells(g *grid, body []tableLine) {
	for i := range body {
		line := &body[i]
		for j, c := range g.columns {
			if c.Wrap {
				line.cells[j] = s.wrapCell(line.cells[j], c.w-2*g.padding(), wrapHang*g.size)
			}
			line.depth = max(1, line.depth, len(line.cells[j]))
		}
	}
}

func (s scope) wrapCell(cell []entryLine, width, hang float64) []entryLine {
	var wrapped []entryLine
	for _, entry := range cell {
		for i, line := range s.wrap(entry.Line, typeset.Shape{Width: width - hang, Indent: -hang}) {
			if i > 0 {
				for j := range line.Pieces {
					line.Pieces[j].X += hang
				}
				line.Width += hang
			}
			wrapped = append(wrapped, entryLine{Line: line})
		}
	}
	return wrapped
}

// wrapHeads breaks each head to its width, and makes each tier tall enough. The last tier is that of the columns'
// own heads; one with no head over it can use the tiers above too.
func (s scope) wrapHeads(g *grid, heads []*head, tier int) {
	if tier == 0 {
		g.tiers = make([]float64, depthOf(heads))
	}
	// Heads over several columns come first, since the others take only what these leave.
	for _, spanning := range []bool{true, false} {
		for _, h := range heads {
			if (len(h.children) > 0) != spanning {
				continue
			}
			h.lines = &lines{size: s.Design.Small, leading: headLeading * s.Design.Small, align: canvas.Centred}
			for _, line := range h.text {
				h.lines.lines = append(h.lines.lines, s.wrap(line, typeset.Shape{Width: widthOf(h.columns) - 2*g.padding(), Even: true})...)
			}
			height, _ := h.lines.height()
			if height > 0 {
				height += 2 * headPadding * s.Design.Small
			}
			if spanning {
				g.tiers[tier] = max(g.tiers[tier], height)
				s.wrapHeads(g, h.children, tier+1)
			} else {
				g.tiers[len(g.tiers)-1] += max(0, height-sum(g.tiers[tier:]))
			}
		}
	}
}

func depthOf(heads []*head) (depth int) {
	for _, h := range heads {
		depth = max(depth, 1+depthOf(h.children))
	}
	return depth
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// placeUnits centres each field's mark over its digits, or a column's own unit over the column.
func (s scope) placeUnits(g *grid) {
	count := 0
	for _, c := range g.columns {
		count += len(c.fields)
	}
	g.units = make([]unitLabel, 0, count)
	for _, c := range g.columns {
		if c.Unit != "" {
			line := s.set(c.scope.Phrase(c.Unit), s.Design.Small)
			g.units = append(g.units, unitLabel{line, c.x + (c.w-line.Width)/2, false})
			continue
		}
		right := c.x + (c.w+c.ink)/2
		digit, gap := s.Setter.Family.Regular.Width("0")*g.size, (s.Setter.Family.Regular.Width(" ")+fieldGap)*g.size
		for i, width := range slices.Backward(c.fields) {
			// A mark stands over the last two digits before any decimal mark.
			whole := width
			if decimals := c.format.Decimals; i == len(c.fields)-1 && decimals > 0 {
				whole -= float64(decimals)*digit + s.Setter.Family.Regular.Width(s.Language.DecimalMark)*g.size
			}
			if mark := c.format.Fields[i].Mark; mark != "" {
				line := s.setInStore([]typeset.Span{query.UnitMark(mark)}, typeset.Type{Size: g.size})
				g.units = append(g.units, unitLabel{line, right - width + whole - (min(whole, 2*digit)+line.Width)/2, true})
			}
			right -= width + gap
		}
	}
}
