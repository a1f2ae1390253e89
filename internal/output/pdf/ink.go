package pdf

import (
	"almanac/internal/press/page"
)

// The second ink is a deep blue: as a press mixes it, and as a screen shows it.
var (
	accentCMYK = [4]float64{1, 0.62, 0, 0.28}
	accentRGB  = [3]float64{0, 0.27, 0.51}
)

// An ink is a tint of black, or of the second ink.
type ink struct {
	tint   page.Tint
	accent bool
}

var black = ink{tint: page.Black}

func inkOf(run *page.Run) ink {
	if run.Reversed {
		return ink{tint: page.Paper}
	}
	return ink{page.Black, run.Accent}
}

// A palette says how a file writes the second ink.
type palette int

const (
	oneInk  palette = iota
	screen          // in the colour space that the resources name Pen
	process         // in the four inks of the output intent
)

func (j *job) palette() palette {
	switch {
	case !j.doc.Colour:
		return oneInk
	case j.options.Intent == nil:
		return screen
	}
	return process
}

// operators set a colour in each palette.
type operators [3]string

var (
	filling  = operators{"g", "sc", "k"}
	stroking = operators{"G", "SC", "K"}
)

func (c *canvas) setInk(use operators, i ink) {
	t := float64(i.tint)
	switch {
	case c.inked:
	case !i.accent || c.palette == oneInk || i.tint == page.Paper:
		c.op(use[oneInk], 1-t)
	case c.palette == process:
		c.op(use[process], t*accentCMYK[0], t*accentCMYK[1], t*accentCMYK[2], t*accentCMYK[3])
	default:
		c.op(map[operators]string{filling: "/Pen cs", stroking: "/Pen CS"}[use])
		c.op(use[screen], 1-t*(1-accentRGB[0]), 1-t*(1-accentRGB[1]), 1-t*(1-accentRGB[2]))
	}
}
