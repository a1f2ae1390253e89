package article

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"almanac/internal/diag"
)

// readMarkdown reads a text whose lines end in "\n". Messages call it name.
// One that is past the limits is refused, and read as Plain.
func readMarkdown(name, markdown string) *Document {
	r := &reader{name: name, source: []byte(markdown)}
	if err := r.findLines(markdown); err != nil {
		d := Plain(name, markdown)
		d.Refusals = []error{err}
		return d
	}
	r.Blocks = r.blocks(newParser().Parse(text.NewReader(r.source)), 0)
	r.Blocks = append(r.Blocks, r.uncalled...)
	return &r.Document
}

// A reader turns goldmark's tree into a Document.
type reader struct {
	Document
	name   string
	source []byte
	starts []int // of the lines
	// figures are the pictures and tables that the paragraph in hand names. Where they cannot stand, it is nil.
	figures  *[]Block
	uncalled []Block // of footnotes that nothing calls
}

var tooDeep = regexp.MustCompile(`^(?:\s*(?:>|[-*+]\s|\d+[.)]\s)){20}.*[^-*\s]`)

// findLines also refuses what would take goldmark long to read.
func (r *reader) findLines(markdown string) error {
	start := 0
	for line := range strings.Lines(markdown) {
		r.starts = append(r.starts, start)
		if len(line) > longestLine {
			return r.placeOf(start).Errorf("the line is longer than the limit of %d kB", longestLine>>10).Hintf("part it into several lines")
		}
		if tooDeep.MatchString(line) {
			return r.tooDeep(start)
		}
		start += len(line)
	}
	return nil
}

func (r *reader) tooDeep(offset int) error {
	return r.placeOf(offset).Errorf("lists and quotations lie more than the limit of %d within each other", deepest)
}

func (r *reader) placeOf(offset int) diag.Place {
	return diag.Place{File: r.name, Line: max(1, sort.SearchInts(r.starts, offset+1))}
}

// offsetOf returns where a node starts, or else where the nearest one round it does.
func offsetOf(n ast.Node) int {
	for ; n != nil; n = n.Parent() {
		if n.Pos() >= 0 {
			return n.Pos()
		}
	}
	return 0
}

func (r *reader) refuse(err error) { r.Refusals = append(r.Refusals, err) }

func (r *reader) blocks(parent ast.Node, depth int) (blocks []Block) {
	if depth == deepest+1 {
		r.refuse(r.tooDeep(offsetOf(parent)))
	}
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		b := Block{Place: r.placeOf(offsetOf(n))}
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock:
			blocks = append(blocks, r.paragraph(n, b)...)
			continue
		case *ast.Heading:
			if b.Kind, b.Level, b.Text = Heading, n.Level, r.text(n); len(b.Text) == 0 {
				continue
			}
		case *ast.ThematicBreak:
			b.Kind = Rule
		case *ast.Blockquote:
			b.Kind, b.Items = Quotation, [][]Block{r.blocks(n, depth+1)}
		case *ast.List:
			b.Kind, b.Numbered, b.Start = List, n.IsOrdered(), n.Start
			for item := n.FirstChild(); item != nil; item = item.NextSibling() {
				b.Items = append(b.Items, r.blocks(item, depth+1))
			}
		case *ast.FencedCodeBlock:
			b.Kind, b.Items = Quotation, [][]Block{{{Place: b.Place, Text: r.verbatim(n)}}}
		case *extended.Table:
			b.Kind, b.Table = Grid, r.table(n)
		case *extended.FootnoteList:
			r.footnotes(n)
			continue
		default:
			continue // the definition of a link
		}
		blocks = append(blocks, b)
	}
	return blocks
}

// paragraph returns its text, if it has any, followed by the pictures and tables that it names.
func (r *reader) paragraph(n ast.Node, b Block) []Block {
	var figures []Block
	if !inFootnote(n) {
		r.figures = &figures
	}
	b.Text, r.figures = r.text(n), nil
	if len(b.Text) == 0 {
		return figures
	}
	return slices.Insert(figures, 0, b)
}

func inFootnote(n ast.Node) bool {
	return n != nil && (n.Kind() == extended.KindFootnote || inFootnote(n.Parent()))
}

// verbatim keeps the lines of a block, and the spaces in them.
func (r *reader) verbatim(n ast.Node) (inlines []Inline) {
	spaces := strings.NewReplacer("  ", "\u00a0\u00a0", "\t", "\u00a0\u00a0\u00a0\u00a0", "\n", "")
	for i := range n.Lines().Len() {
		if i > 0 {
			inlines = append(inlines, Inline{Break: true})
		}
		line := n.Lines().At(i)
		inlines = append(inlines, Inline{Text: spaces.Replace(string(line.Value(r.source))), Line: r.placeOf(line.Start).Line})
	}
	return inlines
}

var aligns = map[extended.Alignment]Align{extended.AlignLeft: Left, extended.AlignCenter: Centre, extended.AlignRight: Right}

func (r *reader) table(n *extended.Table) *Table {
	t := &Table{}
	for _, alignment := range n.Alignments {
		t.Aligns = append(t.Aligns, aligns[alignment])
	}
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		r.checkSurplus(row)
		var cells [][]Inline
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, r.text(cell))
		}
		t.Rows = append(t.Rows, cells)
	}
	t.Heads, t.Rows = t.Rows[0], t.Rows[1:]
	if err := checkSize(r.placeOf(offsetOf(n)), len(t.Rows), len(t.Heads)); err != nil {
		r.refuse(err)
	}
	return t
}

// checkSurplus refuses a row with more cells than there are heads, which goldmark drops in silence.
func (r *reader) checkSurplus(row ast.Node) {
	last := row.LastChild()
	if last == nil || last.Lines().Len() == 0 {
		return
	}
	end := last.Lines().At(0).Stop
	line := r.source[end:]
	if i := slices.Index(line, '\n'); i >= 0 {
		line = line[:i]
	}
	if surplus := strings.Trim(string(line), "| \t"); surplus != "" {
		r.refuse(r.placeOf(end).Errorf("the row has more cells than the table has heads").Hintf(`to print a bar within a cell, write \|`))
		last.AppendChild(last, ast.NewTextSegment(text.NewSegment(end, end+len(line))))
	}
}

func (r *reader) footnotes(list *extended.FootnoteList) {
	r.Notes = make([][]Block, list.Count)
	for n := list.FirstChild(); n != nil; n = n.NextSibling() {
		note, ok := n.(*extended.Footnote)
		if !ok {
			continue
		}
		if note.Index > 0 {
			r.Notes[note.Index-1] = r.blocks(note, 1)
			continue
		}
		r.refuse(r.placeOf(offsetOf(note)).Errorf("nothing calls this footnote").Hintf("write [^%s] where it belongs, and give no two notes one name", note.Ref))
		r.uncalled = append(r.uncalled, r.blocks(note, 1)...)
	}
}
