package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// The ink of a letter is taken to lie this far above and below its baseline, in ems.
const (
	inkAbove = 0.66
	inkBelow = 0.12
)

// tolerance allows for the side bearings of letters that touch, in points.
const tolerance = 0.25

// Inspect returns the first text that leaves its page's type area, overlaps other text or lacks a glyph.
func (d *Document) Inspect() error {
	for _, p := range d.Pages {
		if err := p.inspect(); err != nil {
			return fmt.Errorf("page %s: %w", p.Label, err)
		}
	}
	return nil
}

func (p *Page) inspect() error {
	type ink struct {
		Rect
		text string
	}
	var inks []ink
	for _, run := range p.Runs {
		if i := strings.IndexFunc(run.Text, func(r rune) bool { return !run.Face.Has(r) }); i >= 0 {
			return fmt.Errorf("%q lacks a glyph at byte %d", run.Text, i)
		}
		box, inked := run.ink()
		if !inked {
			continue
		}
		if within := box.Inset(tolerance); !p.Area.Holds(within) {
			return fmt.Errorf("%q leaves the type area", run.Text)
		}
		inks = append(inks, ink{box.Inset(tolerance), run.Text})
	}
	slices.SortStableFunc(inks, func(a, b ink) int { return cmp.Compare(a.Y, b.Y) })
	for i, a := range inks {
		for _, b := range inks[i+1:] {
			if b.Y >= a.Bottom() {
				break
			}
			if a.X < b.Right() && b.X < a.Right() {
				return fmt.Errorf("%q overlaps %q", a.text, b.text)
			}
		}
	}
	return nil
}

// ink returns the box of a run's letters, without the spaces round them.
func (run Run) ink() (box Rect, inked bool) {
	box.Y, box.H = run.Y-inkAbove*run.Size, (inkAbove+inkBelow)*run.Size
	for r, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
		if unicode.IsSpace(r) {
			continue
		}
		if !inked {
			box.X, inked = run.X+x, true
		}
		box.W = run.X + x + run.Face.Width(string(r))*run.Size - box.X
	}
	return box, inked
}
