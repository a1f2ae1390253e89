package compose

import (
	"cmp"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/template"
)

const textGutter = 1.8 // ems; frames stand closer

// columns are stacks side by side.
type columns struct {
	stacks []stack
	widths []float64
	gutter float64
}

func (s scope) beside(specs []template.Beside, width float64) stack {
	row, shares := &columns{gutter: s.Design.Prose}, 0.0
	for _, spec := range specs {
		if slices.ContainsFunc(spec.Blocks, func(b template.Block) bool { return b.List != nil || b.Text != nil }) {
			row.gutter = textGutter * s.Design.Figure
		}
		if spec.Share < 0 {
			s.Fail(diag.Errorf("a column's share cannot be negative"))
		}
		shares += cmp.Or(spec.Share, 1)
	}
	whole := item{box: row}
	for _, spec := range specs {
		own := (width - row.gutter*float64(len(specs)-1)) * cmp.Or(spec.Share, 1) / shares
		items := s.inner(spec.Blocks, own)
		if last := len(items) - 1; last >= 0 {
			whole.before, whole.after = max(whole.before, items[0].before), max(whole.after, items[last].after)
			if _, framed := items[last].box.(*tableBox); framed {
				items[last].spring = 1 // so that frames end level
			}
		}
		row.stacks, row.widths = append(row.stacks, items), append(row.widths, own)
	}
	if height, _ := row.height(); height == 0 {
		return nil
	}
	return stack{whole}
}

func (row *columns) height() (natural, stretch float64) {
	tallest := 0.0
	for _, s := range row.stacks {
		height, more := s.height()
		natural, tallest = max(natural, height), max(tallest, height+more)
	}
	return natural, tallest - natural
}

func (row *columns) draw(c *canvas.Canvas, r page.Rect) {
	for i, s := range row.stacks {
		r.W = row.widths[i]
		s.draw(c, r)
		r.X += r.W + row.gutter
	}
}

func (row *columns) split(room float64, must bool) (head, rest box) {
	first, second := *row, *row
	first.stacks, second.stacks = make([]stack, len(row.stacks)), make([]stack, len(row.stacks))
	for i, s := range row.stacks {
		if first.stacks[i], second.stacks[i] = s.fit(room, must); len(first.stacks[i]) == 0 && len(s) > 0 {
			return nil, nil
		}
	}
	return &first, &second
}

// across sets something in so many columns of equal length, read one after another.
func (s scope) across(count int, width, em float64, set func(width float64) stack) stack {
	if s.Fail(template.Across(count)); s.Failed() {
		return nil
	}
	if count <= 1 {
		return set(width)
	}
	gutter := textGutter * em
	own := (width - gutter*float64(count-1)) / float64(count)
	flow := &flowing{columns: columns{widths: slices.Repeat([]float64{own}, count), gutter: gutter}}
	return stack{{box: flow.balanced(set(own))}}.spaced(0.55 * em)
}

// flowing is one stack that runs through several columns.
type flowing struct {
	columns
	content stack
}

// poured fills the columns to that height, and returns what is left.
func (f *flowing) poured(content stack, height float64) (*flowing, stack) {
	filled := &flowing{columns: columns{widths: f.widths, gutter: f.gutter}, content: content}
	for range f.widths {
		var column stack
		column, content = content.fit(height, false)
		filled.stacks = append(filled.stacks, column)
	}
	return filled, content
}

// balanced pours content into the shortest columns that hold it all.
func (f *flowing) balanced(content stack) *flowing {
	const closeEnough = 0.5 // points
	short := 0.0
	tall, _ := content.height()
	for tall-short > closeEnough {
		if _, left := f.poured(content, (short+tall)/2); len(left) == 0 {
			tall = (short + tall) / 2
		} else {
			short = (short + tall) / 2
		}
	}
	filled, _ := f.poured(content, tall)
	return filled
}

func (f *flowing) draw(c *canvas.Canvas, r page.Rect) { level{&f.columns}.draw(c, r) }

// level columns are all stretched alike, so that their lines stay level.
type level struct{ *columns }

func (row level) draw(c *canvas.Canvas, r page.Rect) {
	natural, stretch := row.height()
	share := 0.0
	if stretch > 0 {
		share = min(1, (r.H-natural)/stretch)
	}
	for i, s := range row.stacks {
		height, more := s.height()
		s.draw(c, page.Rect{X: r.X, Y: r.Y, W: row.widths[i], H: min(r.H, height+share*more)})
		r.X += row.widths[i] + row.gutter
	}
}

func (f *flowing) split(room float64, _ bool) (head, rest box) {
	filled, left := f.poured(f.content, room)
	if len(filled.stacks[0]) == 0 || len(left) == 0 {
		return nil, nil
	}
	return filled, f.balanced(left)
}
