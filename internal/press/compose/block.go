package compose

import (
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/worked"
)

// blocks sets blocks to that width.
func (s scope) blocks(specs []template.Block, width float64) stack {
	var items stack
	for i := range specs {
		items = append(items, s.block(&specs[i], width)...)
	}
	return items
}

func (s scope) block(b *template.Block, width float64) stack {
	s.Place = b.Place
	s.Scope = s.InClock(b.Clock)
	s.Fail(b.Shape())
	if s.Failed() || b.When != nil && !s.Has(*b.When) || b.Unless != nil && s.Has(*b.Unless) {
		return nil
	}
	if b.Dense && !s.dense {
		s = s.densely()
	}
	if b.Example != "" {
		if example := query.Choose(s.Scope, "the example", b.Example, worked.Examples); !s.Failed() {
			s.Scope = s.Naming(example.Work(s.Scope))
		}
	}
	switch {
	case b.Heading != nil:
		return s.heading(b.Heading, width)
	case b.Text != nil:
		return s.text(b.Text, width)
	case b.List != nil:
		return s.list(b.List, width)
	case b.Table != nil:
		return s.tableBlock(b.Table, width)
	case b.Figure != nil:
		return s.figureBlock(b.Figure, width)
	case b.Space != nil:
		return stack{{box: blank(0), spring: max(0, *b.Space)}}
	case b.Beside != nil:
		return s.beside(b.Beside, width)
	case b.Each != nil:
		return s.each(b.Each, width)
	case b.Pages != nil:
		return stack{{box: blank(0), pages: &pageRun{scope: s, specs: b.Pages}}}
	case b.Blocks != nil && (b.Keep || b.Example != ""):
		return s.inner(b.Blocks, width).together()
	case b.Blocks != nil:
		return s.blocks(b.Blocks, width)
	default:
		part := query.Choose(s.Scope, "the part", b.Use, s.template.Parts)
		s.Scope, _ = s.Deeper(b.Use)
		return s.blocks(part, width)
	}
}

// inner sets blocks that stand within another, where no page can start.
func (s scope) inner(specs []template.Block, width float64) stack {
	items := s.blocks(specs, width)
	for _, it := range items {
		if it.pages != nil {
			s.Fail(it.pages.Place.Errorf("pages cannot start within a page, a table or a column"))
		}
	}
	return items
}
