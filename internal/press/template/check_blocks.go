package template

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure"
	"almanac/internal/press/query"
	"almanac/internal/press/worked"
	"almanac/internal/schema"
)

func (c *checker) blocks(at standpoint, blocks []Block) {
	const mostSteps = 20 * mostBlocks // parts that use each other in a ring could otherwise be walked for hours
	for i := range blocks {
		if c.steps++; c.steps > mostSteps {
			return
		}
		c.block(at, &blocks[i])
	}
}

func (c *checker) block(at standpoint, b *Block) {
	at.place = b.Place
	c.fault(at, "", b.Shape())
	c.clock(at, b.Clock)
	at = c.conditions(at, b)
	if b.Example != "" {
		example, err := diag.Choose("the example", b.Example, worked.Examples)
		c.fault(at, b.Example, err)
		c.reads(at, example.Reads)
		at.open = true
	}
	switch {
	case b.Heading != nil:
		c.fault(at, "level", b.Heading.Shape())
		c.phrase(at, b.Heading.Key)
	case b.Text != nil:
		c.text(at, b.Text)
	case b.List != nil:
		c.list(at, b.List)
	case b.Table != nil:
		c.tableBlock(at, b.Table)
	case b.Figure != nil:
		c.figure(at, b.Figure)
	case b.Each != nil && b.Each.ByMonth():
		c.fault(at, "across", Across(b.Each.Across))
		c.blocks(at.binding("month"), b.Each.Blocks)
	case b.Each != nil:
		c.fault(at, "across", Across(b.Each.Across))
		c.selection(at, b.Each.Selection)
		c.blocks(c.narrowed(at, b.Each.From, b.Each.By), b.Each.Blocks)
	case b.Pages != nil:
		c.pages(at, b.Pages)
	case b.Use != "":
		c.part(at, b.Use)
	default:
		c.blocks(at, b.inner())
	}
}

// conditions checks a block's "when" and "unless", which need nothing of the edition, and returns the standpoint within them.
func (c *checker) conditions(at standpoint, b *Block) standpoint {
	asking := at
	asking.guarded = true
	if b.Unless != nil {
		c.selection(asking, *b.Unless)
	}
	if b.When != nil {
		c.selection(asking, *b.When)
		at.guarded = at.guarded || c.barred(b)
	}
	return at
}

// barred reports whether a block's "when" asks about what the edition lacks.
func (c *checker) barred(b *Block) bool {
	return b.When != nil && !c.holds(b.When.From, b.When.Columns()...)
}

func (c *checker) narrowed(at standpoint, table, column string) standpoint {
	c.keyColumn(at, table, column)
	return at.on(table).binding(column)
}

func (c *checker) part(at standpoint, name string) {
	part, err := diag.Choose("the part", name, c.Parts)
	c.fault(at, name, err)
	c.used[name] = true
	if inner, ok := at.entering(name); ok {
		c.blocks(inner, part)
	} else {
		c.fault(at, name, diag.Errorf("%q uses itself", name))
	}
}

func (c *checker) pages(at standpoint, pages []Page) {
	for _, page := range pages {
		at.place = page.Place
		c.phrase(at, page.Head, page.Entry, page.Outline)
		c.blocks(at, page.Blocks)
	}
}

func (c *checker) text(at standpoint, text *Text) {
	c.setting(at, text.Style, text.Align, text.Across)
	if text.From != "" {
		c.selection(at, text.Selection)
		at = at.on(text.From)
	}
	if text.Cell != "" {
		c.fault(at, text.Cell, c.bareName(at, text.Cell, ""))
	} else {
		c.phrase(at, text.Key)
	}
}

func (c *checker) list(at standpoint, list *List) {
	c.setting(at, list.Style, list.Align, list.Across)
	c.choice(at, "the form of list", list.Form, c.choices.ListForms)
	c.phrase(at, list.Title, list.Otherwise)
	if list.From != "" {
		c.selection(at, list.Selection)
		at = at.on(list.From)
	}
	c.phrase(at, list.Items...)
}

func (c *checker) setting(at standpoint, style, align string, across int) {
	c.choice(at, "the style", style, c.choices.Styles)
	c.choice(at, "the alignment", align, alignments)
	c.fault(at, "across", Across(across))
}

func (c *checker) clock(at standpoint, name string) {
	c.choice(at, "the clock", name, clocks)
}

var alignments, clocks = slices.Sorted(maps.Keys(canvas.Alignments)), slices.Sorted(maps.Keys(query.Clocks))

// choice checks a word, unless those that are known were not given.
func (c *checker) choice(at standpoint, what, word string, known []string) {
	if word != "" && known != nil && !slices.Contains(known, strings.ToLower(word)) {
		c.fault(at, word, diag.Errorf("%s %q is not known", what, word).Suggest(word, known))
	}
}

func (c *checker) figure(at standpoint, f *Figure) {
	c.fault(at, "", f.Shape())
	kind, err := diag.Choose("the kind of figure", f.Kind, figure.Kinds)
	if err != nil {
		c.fault(at, f.Kind, err)
		return
	}
	c.reads(at, kind.Reads)
	c.fault(at, f.Kind, kind.Placed(at.open || slices.Contains(at.bound, kind.Within)))
	for _, option := range slices.Sorted(maps.Keys(f.With)) {
		if _, known := kind.Options[option]; !known {
			c.fault(at, option, diag.Errorf("the figure %s has no option %q", f.Kind, option).Suggest(option, slices.Sorted(maps.Keys(kind.Options))))
		}
		c.fault(at, f.With[option], kind.Takes(option, f.With[option]))
	}
}

func (c *checker) reads(at standpoint, tables []*schema.Table) {
	for _, table := range tables {
		c.table(at, table.ID)
	}
}

func (c *checker) tableBlock(at standpoint, table *Table) {
	c.fault(at, "", table.Shape())
	c.selection(at, table.Selection)
	c.phrase(at, table.Title, table.Otherwise)
	for _, column := range table.Per {
		c.keyColumn(at, table.From, column)
	}
	if table.Rank != "" {
		c.column(at, table.From, table.Rank)
	}
	if groups := table.Groups; groups != nil {
		c.blocks(c.narrowed(at, table.From, groups.By), slices.Concat(groups.Opens, groups.Closes))
	}
	c.columns(at, table, table.Columns, query.Selection{})
}

func (c *checker) columns(at standpoint, table *Table, columns []Column, outer query.Selection) {
	for i := range columns {
		column := &columns[i]
		at.place = column.Place
		of, own := column.Within(outer), column.Selection
		own.From = cmp.Or(of.From, table.From)
		c.fault(at, "", column.Shape())
		c.clock(at, column.Clock)
		c.choice(at, "the alignment", column.Align, alignments)
		c.selection(at, own)
		if column.From != "" {
			for _, key := range table.JoinedOn() {
				c.keyColumn(at, table.From, key)
				c.keyColumn(at, column.From, key)
			}
		}
		if of.From != "" || len(of.Where) > 0 {
			c.phrase(at.on(own.From), column.Head)
		} else {
			c.phrase(at, column.Head)
		}
		c.phrase(at, column.Unit)
		if column.Sides != "" {
			c.phrase(at, column.Sides+".north", column.Sides+".south")
		}
		c.phrase(at.on(own.From), column.Text, column.Mark)
		c.phrase(at.on(table.From), column.Otherwise)
		if column.Cell != "" {
			if declared := c.column(at, own.From, column.Cell); declared != nil {
				c.cellFormat(at, declared, column.Format)
			}
		}
		c.columns(at, table, column.Columns, of)
	}
}
