// Package article reads an editor's Markdown into blocks of styled text. It opens no file, and fetches nothing.
package article

import (
	"iter"
	"slices"
	"strings"

	"almanac/internal/diag"
)

// Limits of an article, all well above real use.
const (
	Largest     = 4 << 20  // bytes
	longestLine = 32 << 10 // bytes
	deepest     = 6        // lists and quotations within each other
	mostColumns = 40
	mostRows    = 10_000
)

// A Document is an article that has been read.
type Document struct {
	Blocks []Block
	// Notes are the footnotes, in the order in which they are first called. Inline.Note counts them from 1.
	Notes [][]Block
	// Refusals name what a book cannot print. Each such thing stands in the blocks as it was typed.
	Refusals []error
}

// A Kind is a kind of block.
type Kind int

// The kinds of block.
const (
	Paragraph Kind = iota
	Heading
	List
	Quotation
	Rule
	Grid      // a table that is typed in the text
	Picture   // from a file
	TableFile // a CSV file
)

// A Block is a paragraph, or whatever else takes lines of its own.
type Block struct {
	Kind  Kind
	Place diag.Place
	Text  []Inline // of a paragraph or a heading, or a caption
	Level int      // of a heading, from 1
	// Items are those of a list. A quotation has one.
	Items [][]Block
	// Numbered lists count from Start.
	Numbered bool
	Start    int
	Table    *Table
	File     string // as the article names it
	Width    Width
	Typed    string // of a picture or a table's file, for when the file is not at hand
}

// A Width is how wide a picture is printed. With the zero value, it is as wide as the text.
type Width struct {
	Share       float64 // of the text's width
	Millimetres float64
	Page        bool // it has a page to itself
}

// An Inline is text in one style, a line break, the call of a footnote, or a cited figure.
type Inline struct {
	Text                      string // of a citation, as it was typed
	Line                      int
	Italic, Bold, Superscript bool
	Address                   string // to which a click on it leads, if any
	Break                     bool
	Note                      int
	Citation                  *Citation
}

// A Table has one row of heads, and rows of as many cells.
type Table struct {
	Caption string // that a CSV file has above its heads
	Heads   [][]Inline
	Rows    [][][]Inline
	Aligns  []Align // for each column
}

// An Align is where a column's cells stand.
type Align int

// The alignments. ByContent puts figures on their decimal mark, and words at the left.
const (
	ByContent Align = iota
	Left
	Centre
	Right
)

// All yields every block, with those within lists, quotations and footnotes.
func (d *Document) All() iter.Seq[*Block] {
	return func(yield func(*Block) bool) { walk(slices.Concat([][]Block{d.Blocks}, d.Notes), yield) }
}

func walk(groups [][]Block, yield func(*Block) bool) bool {
	for _, blocks := range groups {
		for i := range blocks {
			if !yield(&blocks[i]) || !walk(blocks[i].Items, yield) {
				return false
			}
		}
	}
	return true
}

// inlines returns all of the text.
func (d *Document) inlines() (all []Inline) {
	for b := range d.All() {
		all = append(all, b.Text...)
		if b.Table != nil {
			all = append(all, slices.Concat(slices.Concat(b.Table.Heads, slices.Concat(b.Table.Rows...))...)...)
		}
	}
	return all
}

// Plain reads text that has no marks. An empty line parts its paragraphs.
func Plain(name, text string) *Document {
	d, place, continues := &Document{}, diag.Place{File: name}, false
	for line := range strings.Lines(text) {
		place.Line++
		words := strings.Join(strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' }), " ")
		switch {
		case words == "":
		case continues:
			last := &d.Blocks[len(d.Blocks)-1]
			last.Text = append(last.Text, Inline{Text: " " + words, Line: place.Line})
		default:
			d.Blocks = append(d.Blocks, Block{Place: place, Text: []Inline{{Text: words, Line: place.Line}}})
		}
		continues = words != ""
	}
	return d
}
