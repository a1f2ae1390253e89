package cover

import (
	"github.com/boombuler/barcode/ean"

	"almanac/internal/book/isbn"
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// The bars are EAN-13 at its nominal size (ISO/IEC 15420), on a label that leaves more than its quiet zones bare.
const (
	module      = 0.33 * page.Millimetre
	barHeight   = 22.85 * page.Millimetre
	modules     = 95
	labelWidth  = 125 * module
	labelHeight = 34 * page.Millimetre
)

func (s Sheet) margin() float64 { return 0.08 * s.unit() }

// footHeight is that of the strip, at the foot of the back, that holds the bars and the caption.
func (s Sheet) footHeight() float64 { return labelHeight + s.margin() }

func (c *cover) hasBars() bool {
	i := c.Settings.Imprint
	return i != nil && i.ISBN+i.ISSN != ""
}

// back sets the editor's text, or else the planets' signs, and at the foot says what the front shows.
func (c *cover) back(caption []typeset.Span) {
	if c.DrawBlurb != nil {
		c.DrawBlurb()
	} else {
		c.centre([][]typeset.Span{c.Phrase("title.planets")}, c.Blurb(), 0.04*c.unit(), 0)
	}
	if caption == nil {
		return
	}
	left, size := c.Blurb().X, max(8, c.Design.Small) // bare paper in a dark ground closes up in smaller type
	width, align := c.Blurb().W, canvas.Centred
	if c.hasBars() {
		width, align = c.label().X-left-2*size, canvas.FlushLeft
	}
	lines, ok := c.broken([][]typeset.Span{caption}, typeset.Type{Size: size}, typeset.Shape{Width: width, Even: !c.hasBars()})
	if leading := 1.35 * size; ok && float64(len(lines))*leading < labelHeight { // a very small cover does without
		for i, line := range lines {
			c.canvas.Aligned(line, align, left, width, c.Back.H-c.margin()-float64(len(lines)-1-i)*leading)
		}
	}
}

// label returns the place of the bars: at the foot of the back, towards the spine.
func (c *cover) label() page.Rect {
	right := max(c.Blurb().Right(), (c.Back.W+labelWidth)/2)
	return page.Rect{X: right - labelWidth, Y: c.Back.H - c.footHeight(), W: labelWidth, H: labelHeight}
}

// bars draws the ISBN, or else the ISSN, in black alone, with the number over the bars and its digits under them.
func (c *cover) bars() {
	if !c.hasBars() {
		return
	}
	digits, err := isbn.Article(c.Settings.Imprint.ISBN, c.Settings.Imprint.ISSN)
	if c.Fail(err); err != nil {
		return
	}
	symbol, err := ean.Encode(digits)
	if c.Fail(err); err != nil {
		return
	}
	dark := func(m int) bool {
		red, _, _, _ := symbol.At(m, 0).RGBA()
		return red == 0
	}
	label := c.label()
	left, top := label.X+17*module, label.Y+6*page.Millimetre
	var bars []page.Line
	for m := 0; m < modules; m++ {
		first := m
		for m < modules && dark(m) {
			m++
		}
		bar := page.Rect{X: left + float64(first)*module, Y: top, W: float64(m-first) * module, H: barHeight}
		if isGuard := first < 3 || first > 44 && first < 50 || first > 91; isGuard {
			bar.H += 5 * module
		}
		if m > first {
			bars = append(bars, bar.Outline())
		}
	}
	c.Fill(page.Paper, label.Outline())
	c.Fill(page.Black, bars...)
	c.Em = 9
	for i, digit := range digits {
		start := []int{-8, 3, 8}[min(i, 1)+i/7] + 7*max(0, i-1) // the first digit has no bars; a guard parts the halves
		c.Write(plain(string(digit)), canvas.Centred, left+(float64(start)+3.5)*module, top+barHeight+0.85*c.Em)
	}
	number := "ISBN " + c.Settings.Imprint.ISBN
	if c.Settings.Imprint.ISBN == "" {
		number = "ISSN " + c.Settings.Imprint.ISSN
	}
	c.Write(plain(number), canvas.Centred, label.X+label.W/2, top-0.55*c.Em)
}
