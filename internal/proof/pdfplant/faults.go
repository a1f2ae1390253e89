package pdfplant

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// A Fault is one that was planted.
type Fault struct {
	How   string
	Index int // of its page
	Cell  page.Cell
	// Box is the place of one that is in no cell.
	Box page.Rect
}

func (f Fault) box() page.Rect { return cmp.Or(f.Box, f.Cell.Box) }

// Is reports whether a proofreader's fault lies in f's cell, or on its place.
func (f Fault) Is(found proof.Fault) bool {
	if f.Cell.Table == nil {
		return found.Index == f.Index+1 && f.Box.Overlaps(page.Rect(found.Box))
	}
	return found.Index == f.Index+1 && found.Address == f.Cell.Address() && found.Box == proof.Box(f.Cell.Box)
}

// A target is a cell about to be spoilt, with its first run.
type target struct {
	*Editor
	random *rand.Rand
	index  int
	cell   page.Cell
	page.Run
}

// A way spoils a cell, or reports that it does not suit it.
type way struct {
	name  string
	spoil func(target) bool
}

var ways = []way{
	{"wrong digit", func(t target) bool { return t.retype(t.withWrongDigit()) }},
	{"swapped digits", target.swapDigits},
	{"wrong sign", target.flipSign},
	{"figure of the next row", target.copyNextRow},
	{"dropped digit", func(t target) bool { return t.retype(t.Text[:len(t.Text)-1], t.endsInDigit()) }},
	{"added digit", func(t target) bool { return t.retype(t.Text+"1", t.endsInDigit()) }},
	{"deleted", func(t target) bool { return t.retype("", true) }},
	{"displaced", func(t target) bool {
		return t.wrap(fmt.Sprintf("%.2f Ts", (0.1+0.2*t.random.Float64())*t.Size), "0 Ts")
	}},
	{"invisible", func(t target) bool { return t.wrap("3 Tr", "0 Tr") }},
	{"white", func(t target) bool { return t.wrap("1 g", "0 g") }},
	{"covered", target.cover},
	{"covered and overprinted", target.overprint},
	{"wrong letter", target.misspell},
}

// Plant spoils so many cells, in each way by turns. It plants fewer only if the book is too small.
func (e *Editor) Plant(count int, seed uint64) []Fault {
	random := rand.New(rand.NewPCG(seed, 0))
	var cells, planted []Fault
	for index, p := range e.doc.Pages {
		for _, cell := range p.Cells {
			cells = append(cells, Fault{Index: index, Cell: cell})
		}
	}
	for _, i := range random.Perm(len(cells)) {
		if len(planted) == count {
			break
		}
		f, next := cells[i], ways[len(planted)%len(ways)]
		if next.spoil(target{e, random, f.Index, f.Cell, e.doc.Pages[f.Index].Runs[f.Cell.First]}) {
			f.How = next.name
			planted = append(planted, f)
		}
	}
	return planted
}

func (t target) isFigure() bool { return t.cell.Format != nil }

func (t target) endsInDigit() bool {
	return t.isFigure() && unicode.IsDigit(rune(t.Text[len(t.Text)-1]))
}

func (t target) retype(text string, suits bool) bool {
	if suits = suits && text != t.Text && strings.TrimSpace(t.Text) != ""; suits {
		t.Retype(t.index, t.cell.First, text)
	}
	return suits
}

func (t target) wrap(before, after string) bool {
	if t.isFigure() {
		t.Rewrite(t.index, t.cell.First, func(show string) string { return before + " " + show + after })
	}
	return t.isFigure()
}

// digits returns the offsets of the digits of a figure.
func (t target) digits() (offsets []int) {
	for i, r := range t.Text {
		if t.isFigure() && unicode.IsDigit(r) {
			offsets = append(offsets, i)
		}
	}
	return offsets
}

func (t target) withWrongDigit() (string, bool) {
	text, digits := []byte(t.Text), t.digits()
	if len(digits) == 0 {
		return "", false
	}
	digit := &text[digits[t.random.IntN(len(digits))]]
	*digit = '0' + (*digit-'0'+1+byte(t.random.IntN(9)))%10
	return string(text), true
}

func (t target) swapDigits() bool {
	text, digits := []byte(t.Text), t.digits()
	if len(digits) < 2 {
		return false
	}
	i := t.random.IntN(len(digits) - 1)
	text[digits[i]], text[digits[i+1]] = text[digits[i+1]], text[digits[i]]
	return t.retype(string(text), true)
}

func (t target) flipSign() bool {
	return t.retype(strings.NewReplacer("+", "−", "−", "+").Replace(t.Text), t.isFigure())
}

func (t target) copyNextRow() bool {
	p := t.doc.Pages[t.index]
	i := slices.IndexFunc(p.Cells, func(c page.Cell) bool { return c.Box.X == t.cell.Box.X && c.Line == t.cell.Line+1 && c.Format != nil })
	return i >= 0 && t.retype(p.Runs[p.Cells[i].First].Text, t.isFigure())
}

func (t target) misspell() bool { return t.retype(strings.Replace(t.Text, "a", "e", 1), !t.isFigure()) }

func (t target) cover() bool {
	if t.isFigure() {
		const digitHeight = 0.7
		width := t.Face.Width(t.Text)*t.Size + t.WordGap*float64(strings.Count(t.Text, " "))
		t.Paint(t.index, "1 g "+t.Rectangle(page.Rect{X: t.X, Y: t.Y - digitHeight*t.Size, W: width, H: t.Size * 0.85})+"f")
	}
	return t.isFigure()
}

func (t target) overprint() bool {
	text, ok := t.withWrongDigit()
	if ok && t.cover() {
		t.Overprint(t.index, t.cell.First, page.Point{X: t.X, Y: t.Y}, text)
	}
	return ok
}

// Score returns the planted faults that a report misses, and its faults that were not planted.
func Score(planted []Fault, report *proof.Report) (missed []Fault, invented []proof.Fault) {
	missed = slices.DeleteFunc(slices.Clone(planted), func(f Fault) bool { return slices.ContainsFunc(report.Faults, f.Is) })
	invented = slices.DeleteFunc(slices.Concat(report.Faults, report.Unreadable), func(found proof.Fault) bool {
		return slices.ContainsFunc(planted, func(f Fault) bool { return f.Is(found) })
	})
	return missed, invented
}
