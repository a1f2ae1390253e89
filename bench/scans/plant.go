package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// A class is what a fault spoils.
type class int

const (
	ofFigures class = iota
	ofWords
	ofInk
	classes
)

// A fault is a planted one.
type fault struct {
	class class
	how   string
	box   page.Rect
	// printed is the text that now stands there.
	printed string
}

func (f fault) String() string { return fmt.Sprintf("%s %q at %.0f", f.how, f.printed, f.box) }

// is reports whether a finding lies in the fault's place, and is of its class.
func (f fault) is(found proof.Fault) bool {
	box := page.Rect(found.Box)
	switch ink := found.Kind == proof.MissingInk || found.Kind == proof.AddedInk; f.class {
	case ofFigures:
		return !ink && box == f.box
	case ofWords:
		return !ink && box.Holds(page.Rect{X: box.X, Y: f.box.Y + f.box.H/2}) && box.Overlaps(f.box)
	default:
		return ink && box.Overlaps(f.box)
	}
}

// isReadAs reports whether a finding quotes what is printed: all of a figure, or some words of a line.
func (f fault) isReadAs(text string) bool {
	bare := func(text string) string { return strings.Join(strings.Fields(text), "") }
	if f.class == ofFigures {
		return bare(text) == bare(f.printed)
	}
	return strings.Contains(bare(f.printed), bare(text)) || strings.Contains(bare(text), bare(f.printed))
}

func widthOf(run page.Run) float64 {
	return run.Face.Width(run.Text)*run.Size + run.WordGap*float64(strings.Count(run.Text, " ")) + run.Tracking*float64(len([]rune(run.Text)))
}

func boxOf(run page.Run) page.Rect {
	return page.Rect{X: run.X, Y: run.Y - 0.75*run.Size, W: widthOf(run), H: run.Size}
}

// A forger spoils a copy of a page.
type forger struct {
	*page.Page
	otherType *face.Face
	random    *rand.Rand
	planted   []fault
}

// plant returns a copy of a page with up to twelve wrong figures, two wrong words and two faults of ink.
func plant(p *page.Page, otherType *face.Face, random *rand.Rand) (*page.Page, []fault) {
	const tries = 60
	copied := *p
	copied.Runs, copied.Paths = slices.Clone(p.Runs), slices.Clone(p.Paths)
	f := &forger{Page: &copied, otherType: otherType, random: random}
	for _, step := range []struct {
		spoil func()
		count int
	}{{f.misprint, min(12, len(p.Cells)/10)}, {f.misspell, 2}, {f.breakLine, 1}, {f.mark, 1}} {
		for try, before := 0, len(f.planted); try < tries && len(f.planted) < before+step.count; try++ {
			step.spoil()
		}
	}
	return f.Page, f.planted
}

func (f *forger) isFree(box page.Rect) bool {
	return !slices.ContainsFunc(f.planted, func(other fault) bool { return other.box.Inset(0.5).Overlaps(box) })
}

// misprint spoils a figure, if the one that it picks suits the way.
func (f *forger) misprint() {
	cell := f.Cells[f.random.IntN(len(f.Cells))]
	run := &f.Runs[cell.First+f.random.IntN(cell.End-cell.First)]
	text := []rune(run.Text)
	at := f.random.IntN(max(1, len(text)))
	if cell.Format == nil || len(text) == 0 || !unicode.IsDigit(text[at]) || !f.isFree(cell.Box) {
		return
	}
	ways := []string{"digit", "digit", "digit", "digit", "swap", "sign", "dropped digit", "blank", "extra digit", "other type", "displaced"}
	how, other := ways[f.random.IntN(len(ways))], '0'+(text[at]-'0'+1+f.random.Int32N(9))%10
	runs, digitWidth := f.Runs[cell.First:cell.End], run.Face.Width("0")*run.Size
	var added []page.Run
	switch {
	case how == "digit":
		run.Text = string(slices.Replace(text, at, at+1, other))
	case how == "swap" && at > 0 && unicode.IsDigit(text[at-1]) && text[at-1] != text[at]:
		run.Text = string(slices.Replace(text, at-1, at+1, text[at], text[at-1]))
	case how == "sign" && strings.ContainsAny(runs[0].Text, "+−"):
		runs[0].Text = strings.NewReplacer("+", "−", "−", "+").Replace(runs[0].Text)
	case how == "dropped digit" || how == "other type":
		digit, rest := *run, *run
		run.Text = string(text[:at])
		digit.X, digit.Text, digit.Face, digit.Size = run.X+widthOf(*run), string(other), f.otherType, 0.88*run.Size
		rest.X, rest.Text = digit.X+digitWidth, string(text[at+1:])
		if added = []page.Run{digit, rest}; how == "dropped digit" {
			added = added[1:]
		}
	case how == "blank":
		for i := range runs {
			runs[i].Text = ""
		}
	case how == "extra digit" && run == &runs[0] && at == 0 && run.X-digitWidth > cell.Box.X+1:
		run.X, run.Text = run.X-digitWidth, string(other)+run.Text
	case how == "displaced" && runs[0].X-2 > cell.Box.X+1:
		for i := range runs {
			runs[i].X -= 2
		}
	default:
		return
	}
	printed := ""
	for i := range runs {
		printed += runs[i].Text
		for k := 0; k < len(added) && run == &runs[i]; k++ {
			printed += added[k].Text
		}
	}
	f.Runs, f.planted = append(f.Runs, added...), append(f.planted, fault{ofFigures, how, cell.Box, printed})
}

// misspell changes, drops or swaps a letter in a word, and the rest of its run moves to suit.
func (f *forger) misspell() {
	const shortest = 4
	run := &f.Runs[f.random.IntN(len(f.Runs))]
	text := []rune(run.Text)
	if len(text) < shortest || !f.isFree(boxOf(*run)) {
		return
	}
	at := f.random.IntN(len(text) - 1)
	other := 'a' + f.random.Int32N(26)
	if unicode.IsUpper(text[at]) {
		other = unicode.ToUpper(other)
	}
	if !unicode.IsLetter(text[at]) || !unicode.IsLetter(text[at+1]) || text[at] == text[at+1] || text[at] == other {
		return
	}
	box, how := boxOf(*run), []string{"letter", "letter", "dropped letter", "swapped letters"}[f.random.IntN(4)]
	switch how {
	case "letter":
		text[at] = other
	case "dropped letter":
		text = slices.Delete(text, at, at+1)
	default:
		text[at], text[at+1] = text[at+1], text[at]
	}
	run.Text = string(text)
	f.planted = append(f.planted, fault{ofWords, how, box, run.Text})
}

// paint fills a place that is clear of the text and of the other faults.
func (f *forger) paint(how string, box page.Rect, tint page.Tint) {
	if f.Area.Inset(-2).Holds(box) && f.isFree(box.Inset(-6)) && !slices.ContainsFunc(f.Runs, func(run page.Run) bool { return boxOf(run).Overlaps(box) }) {
		f.Paths = append(f.Paths, page.Path{Lines: []page.Line{box.Outline()}, Filled: true, Fill: tint})
		f.planted = append(f.planted, fault{class: ofInk, how: how, box: box})
	}
}

// breakLine erases 5 mm of a dark, straight rule.
func (f *forger) breakLine() {
	const length, reach = 5 * page.Millimetre, 1.5
	if len(f.Paths) == 0 {
		return
	}
	path := f.Paths[f.random.IntN(len(f.Paths))]
	if path.Width == 0 || path.Stroke < page.Black || path.Dash != nil || path.Clip != nil || len(path.Lines) == 0 {
		return
	}
	line := path.Lines[f.random.IntN(len(path.Lines))]
	if line.Curved || len(line.Points) < 2 {
		return
	}
	k, share := f.random.IntN(len(line.Points)-1), f.random.Float64()
	rule := page.Bounds(line.Points[k], line.Points[k+1])
	switch how := fmt.Sprintf("gap in a rule of %.2f pt", path.Width); {
	case rule.H == 0 && rule.W > length:
		f.paint(how, page.Rect{X: rule.X + share*(rule.W-length), Y: rule.Y - reach, W: length, H: 2 * reach}, page.Paper)
	case rule.W == 0 && rule.H > length:
		f.paint(how, page.Rect{X: rule.X - reach, Y: rule.Y + share*(rule.H-length), W: 2 * reach, H: length}, page.Paper)
	}
}

// mark adds a blot, a stroke or a pale patch, such as a watermark leaves, on bare paper.
func (f *forger) mark() {
	marks := []struct {
		how           string
		width, height float64
		tint          page.Tint
	}{{"blot", 3, 3, page.Black}, {"stroke", 20, 0.8, page.Black}, {"pale patch", 60, 12, 0.15}}
	m := marks[f.random.IntN(len(marks))]
	box := page.Rect{X: f.Area.X + f.random.Float64()*f.Area.W, Y: f.Area.Y + f.random.Float64()*f.Area.H, W: m.width, H: m.height}
	touches := func(path page.Path) bool {
		return slices.ContainsFunc(path.Lines, func(line page.Line) bool {
			var bounds page.Rect
			for i, p := range line.Points {
				if i == 0 || !path.Filled && !line.Curved { // a frame is hollow
					bounds = page.Rect{X: p.X, Y: p.Y}
				}
				next := line.Points[(i+1)%len(line.Points)]
				if bounds = bounds.Union(page.Rect{X: next.X, Y: next.Y}); bounds.Inset(-path.Width - 2).Overlaps(box) {
					return true
				}
			}
			return false
		})
	}
	if !slices.ContainsFunc(f.Paths, touches) && !slices.ContainsFunc(f.Images, func(picture page.Image) bool { return picture.Box.Inset(-4).Overlaps(box) }) {
		f.paint(m.how, box, m.tint)
	}
}
