package pdfplant

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"almanac/internal/press/page"
)

// A spot is a page about to be spoilt outside its cells.
type spot struct {
	*Editor
	random *rand.Rand
	index  int
	*page.Page
}

// A plan says where a fault would lie, and how to make it. It has no spoil if the page does not suit it.
type plan struct {
	box   page.Rect
	spoil func()
}

var inkWays = []struct {
	name string
	plan func(spot) plan
}{
	{"gap in a line", spot.gap},
	{"added hairline", func(s spot) plan { return s.add(6, 0.25, "0 g") }},
	{"blot", func(s spot) plan { return s.add(1.2, 1.2, "0 g") }},
	{"pale patch", func(s spot) plan { return s.add(8, 8, "0.88 g") }},
	{"wrong word", spot.misspell},
}

// PlantOutsideCells spoils so many rules, drawings, bare places and words, in each way by turns and a few to a page,
// clear of the faults that are already planted. It plants fewer only if the book is too small.
func (e *Editor) PlantOutsideCells(count int, seed uint64, already []Fault) (planted []Fault) {
	const mostOnPage, apart, tries = 10, 14, 200 // apart is in points
	random := rand.New(rand.NewPCG(seed, 1))
	onPage := make([]int, len(e.doc.Pages))
	for try := 0; len(planted) < count && try < tries*count; try++ {
		index, way := random.IntN(len(onPage)), inkWays[len(planted)%len(inkWays)]
		p := e.doc.Pages[index]
		if onPage[index] == mostOnPage || len(p.Runs) == 0 {
			continue
		}
		next := way.plan(spot{e, random, index, p})
		near := func(f Fault) bool { return f.Index == index && f.box().Inset(-apart).Overlaps(next.box) }
		if next.spoil != nil && !slices.ContainsFunc(planted, near) && !slices.ContainsFunc(already, near) {
			next.spoil()
			planted = append(planted, Fault{How: way.name, Index: index, Box: next.box})
			onPage[index]++
		}
	}
	return planted
}

func boxOf(run page.Run) page.Rect {
	width := run.Face.Width(run.Text)*run.Size + run.WordGap*float64(strings.Count(run.Text, " ")) + run.Tracking*float64(len(run.Text))
	return page.Rect{X: run.X, Y: run.Y - 0.8*run.Size, W: width, H: 1.05 * run.Size}
}

func (s spot) touchesText(box page.Rect) bool {
	return slices.ContainsFunc(s.Runs, func(run page.Run) bool { return boxOf(run).Inset(-1).Overlaps(box) })
}

// gap paints out 4 points of a dark, unbroken line that nothing is painted over.
func (s spot) gap() plan {
	if len(s.Paths) == 0 {
		return plan{}
	}
	i := s.random.IntN(len(s.Paths))
	path := s.Paths[i]
	if path.Width == 0 || path.Stroke < 0.5 || path.Dash != nil || len(path.Lines) == 0 {
		return plan{}
	}
	line := path.Lines[s.random.IntN(len(path.Lines))]
	if line.Curved || len(line.Points) < 2 {
		return plan{}
	}
	k, share := s.random.IntN(len(line.Points)-1), s.random.Float64()
	a, b := line.Points[k], line.Points[k+1]
	box := page.Rect{X: a.X + share*(b.X-a.X), Y: a.Y + share*(b.Y-a.Y)}.Inset(-2)
	if s.touchesText(box) || path.Clip != nil && !middleOf(*path.Clip).Holds(box) ||
		slices.ContainsFunc(s.Paths[i+1:], func(over page.Path) bool { return over.Filled && covers(over, box) }) {
		return plan{}
	}
	return plan{box, func() { s.Paint(s.index, "1 g "+s.Rectangle(box)+"f") }}
}

// middleOf returns a box that lies within a clip, even a round one.
func middleOf(clip page.Line) page.Rect {
	bounds := page.Bounds(clip.Points...)
	return bounds.Inset(max(bounds.W, bounds.H) * (1 - math.Sqrt2/2) / 2)
}

func covers(path page.Path, box page.Rect) bool {
	return slices.ContainsFunc(path.Lines, func(line page.Line) bool {
		return len(line.Points) > 0 && page.Bounds(line.Points...).Inset(-path.Width-1).Overlaps(box)
	})
}

// add paints a rectangle on bare paper.
func (s spot) add(width, height float64, ink string) plan {
	box := page.Rect{X: 10 + s.random.Float64()*(s.doc.Width-30), Y: 10 + s.random.Float64()*(s.doc.Height-30), W: width, H: height}
	if s.touchesText(box) || slices.ContainsFunc(s.Paths, func(path page.Path) bool { return covers(path, box) }) ||
		slices.ContainsFunc(s.Images, func(image page.Image) bool { return image.Box.Inset(-2).Overlaps(box) }) {
		return plan{}
	}
	return plan{box, func() { s.Paint(s.index, ink+" "+s.Rectangle(box)+"f") }}
}

// misspell changes a letter in a heading, a note or a line of prose.
func (s spot) misspell() plan {
	i := s.random.IntN(len(s.Runs))
	run := s.Runs[i]
	if !strings.Contains(run.Text, "a") || slices.ContainsFunc(s.Cells, func(c page.Cell) bool { return i >= c.First && i < c.End }) {
		return plan{}
	}
	return plan{boxOf(run), func() { s.Retype(s.index, i, strings.Replace(run.Text, "a", "e", 1)) }}
}

// Transform maps all that a page shows by a matrix of PDF's.
func (e *Editor) Transform(index int, matrix ...float64) {
	c := e.pages[index]
	c.pieces[0] = strings.Trim(fmt.Sprintf("%.4f", matrix), "[]") + " cm\n" + c.pieces[0]
}
