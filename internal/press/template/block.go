package template

import (
	"slices"

	"almanac/internal/diag"
	"almanac/internal/press/query"
)

// A Block is one block of a template: exactly one of its kinds, with the conditions for printing it.
type Block struct {
	Place   diag.Place       `yaml:"-"`
	When    *query.Selection `yaml:"when"`
	Unless  *query.Selection `yaml:"unless"`
	Clock   string           `yaml:"clock"`
	Example string           `yaml:"example"`
	// Dense sets its tables close, in type that shrinks with the paper, so that a page holds the same lines on any.
	Dense bool `yaml:"dense"`
	// Keep has its Blocks start a new page rather than be parted.
	Keep bool `yaml:"keep"`

	Heading *Heading `yaml:"heading"`
	Text    *Text    `yaml:"text"`
	List    *List    `yaml:"list"`
	Table   *Table   `yaml:"table"`
	Figure  *Figure  `yaml:"figure"`
	Space   *float64 `yaml:"space"`

	Beside []Beside `yaml:"beside"`
	Each   *Each    `yaml:"each"`
	Pages  []Page   `yaml:"pages"`
	Blocks []Block  `yaml:"blocks"`
	Use    string   `yaml:"use"`
}

// A Heading prints a heading: of a section (level 1), of a page or subject (2), or of a part of one (3).
type Heading struct {
	Key   string `yaml:"key"`
	Level int    `yaml:"level"`
	Entry bool   `yaml:"entry"` // in the contents
}

// A Text prints a phrase, which can cite the first row of a selection.
type Text struct {
	query.Selection `yaml:",inline"`
	Key             string `yaml:"key"`
	Style           string `yaml:"style"`
	Align           string `yaml:"align"`
	Across          int    `yaml:"across"`
	// Cell prints a text of the selection's first row as paragraphs, in place of a phrase.
	Cell string `yaml:"cell"`
}

// A List prints phrases: once, or for each row of a selection. Each line of a phrase is an entry.
type List struct {
	query.Selection `yaml:",inline"`
	Title           string      `yaml:"title"` // a heading, left out with the list
	Items           query.OneOf `yaml:"items"`
	Form            string      `yaml:"form"`
	Style           string      `yaml:"style"`
	Align           string      `yaml:"align"`
	Across          int         `yaml:"across"`
	Otherwise       string      `yaml:"otherwise"`
}

// A Figure prints a drawing across the width at hand.
type Figure struct {
	Kind string `yaml:"kind"`
	// Height is the least and, if there is room, the greatest, as shares of the width.
	Height []float64 `yaml:"height"`
	// With holds whatever else that kind of drawing is told.
	With map[string]string `yaml:"with"`
}

// A Beside is one of several columns of blocks that stand side by side.
type Beside struct {
	Share  float64 `yaml:"share"` // of the width; 1 by default
	Blocks []Block `yaml:"blocks"`
}

// An Each repeats blocks for each value of a column, or for each month.
type Each struct {
	query.Selection `yaml:",inline"`
	By              string  `yaml:"by"`
	Days            int     `yaml:"days"`   // with a column of dates: each repetition has the rows of so many days from its own
	Across          int     `yaml:"across"` // so many repetitions stand side by side
	Blocks          []Block `yaml:"blocks"`
}

// mostAcross is the greatest number of parts in which a text, a list or a table is set side by side.
const mostAcross = 12

// Across returns the fault of a count of parts that cannot stand side by side.
func Across(count int) error {
	if count < 0 || count > mostAcross {
		return diag.Errorf("\"across\" must be from 1 to %d, not %d", mostAcross, count)
	}
	return nil
}

// Shape returns the fault of a heading of no known level.
func (h *Heading) Shape() error {
	if h.Level < 0 || h.Level > 3 {
		return diag.Errorf("a heading's level is 1, 2 or 3, not %d", h.Level)
	}
	return nil
}

// Shape returns the fault of a block that is of no kind, or of several.
func (b *Block) Shape() error {
	kinds := 0
	for _, given := range []bool{
		b.Heading != nil, b.Text != nil, b.List != nil, b.Table != nil, b.Figure != nil, b.Space != nil,
		b.Beside != nil, b.Each != nil, b.Pages != nil, b.Blocks != nil, b.Use != "",
	} {
		if given {
			kinds++
		}
	}
	if kinds != 1 {
		return diag.Errorf("a block must be of exactly one kind, and this is of %d", kinds).
			Hintf("start each block with a dash, and one of: heading, text, list, table, figure, space, beside, each, pages, blocks, use")
	}
	return nil
}

// Shape returns the fault of a figure that has no height.
func (f *Figure) Shape() error {
	if n := len(f.Height); n < 1 || n > 2 || f.Height[0] <= 0 || f.Height[n-1] < f.Height[0] {
		return diag.Errorf("a figure needs a height").Hintf("give its least and greatest as shares of its width: height: [0.5, 0.8]")
	}
	return nil
}

// ByMonth reports whether the blocks are repeated for each month, and not for the values of a table.
func (e *Each) ByMonth() bool { return e.By == "month" && e.From == "" }

// inner returns the blocks that stand within b, apart from those of a part that it uses.
func (b *Block) inner() []Block {
	inner := slices.Clone(b.Blocks)
	for _, column := range b.Beside {
		inner = append(inner, column.Blocks...)
	}
	for _, page := range b.Pages {
		inner = append(inner, page.Blocks...)
	}
	if b.Each != nil {
		inner = append(inner, b.Each.Blocks...)
	}
	if b.Table != nil && b.Table.Groups != nil {
		inner = slices.Concat(inner, b.Table.Groups.Opens, b.Table.Groups.Closes)
	}
	return inner
}
