package typed

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Old tables print a sign, or the degrees or hours, only at the head of a column and where they change.
// A carrier supplies one of those from the figure above, and reports whether the column has that habit.
type carrier func(cells []cell) bool

// The fields of a figure: a whole number, with any decimals that follow it or its mark.
var fields = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[0-9]+(?:[^0-9,.]{0,2},[0-9]+|\.[0-9]+$)?`) })

func carryLeadingFields(cells []cell) bool {
	above, carried := "", 0
	for i := range cells {
		x := &cells[i]
		own, full := fields().FindAllStringIndex(x.whole, -1), fields().FindAllStringIndex(above, -1)
		switch {
		case len(own) == 0:
		case len(own) >= len(full) || own[0][0] > 0:
			above = x.whole
		default:
			x.whole = above[:full[len(full)-len(own)][0]] + x.whole
			carried++
		}
	}
	return carried > 1
}

func carrySigns(cells []cell) bool {
	minus, stated, carried := false, 0, 0
	for i := range cells {
		switch x := &cells[i]; {
		case x.state == empty:
		case strings.IndexAny(x.whole, "-−–—") == 0:
			minus = true
			stated++
		case strings.HasPrefix(x.whole, "+"):
			minus = false
		case minus:
			x.whole = "−" + x.whole
			carried++
		}
	}
	return carried > stated
}

// carried returns the column with what it leaves out supplied, if that brings it nearer to ours.
func (c *column) carried() *column {
	for _, carry := range []carrier{carryLeadingFields, carrySigns} {
		trial, habit := *c, false
		trial.series = nil
		for _, cells := range c.series {
			cells = slices.Clone(cells)
			habit = carry(cells) || habit
			trial.series = append(trial.series, cells)
		}
		if !habit {
			continue
		}
		if trial.chooseSpelling(); trial.nearOurs() > c.nearOurs() {
			c = &trial
		}
	}
	return c
}

// nearOurs counts the figures that a theory's error can explain.
func (c *column) nearOurs() (count int) {
	for _, residual := range c.collect(func(x *cell) float64 { return x.residual }, sound) {
		if math.Abs(residual) < beyondTheory*c.theory {
			count++
		}
	}
	return count
}
