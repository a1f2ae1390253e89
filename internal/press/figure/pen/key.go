package pen

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// A KeyEntry explains a line or a mark. Its sample is drawn along the middle of a box.
type KeyEntry struct {
	Phrase string
	Sample func(page.Rect)
}

// LineSample shows an ink in a key.
func (p *Pen) LineSample(with Ink) func(page.Rect) {
	return func(r page.Rect) {
		p.Draw(with, Segment(page.Point{X: r.X, Y: r.Y + r.H/2}, page.Point{X: r.Right(), Y: r.Y + r.H/2}))
	}
}

// TintSample shows a tint in a key.
func (p *Pen) TintSample(tint page.Tint) func(page.Rect) {
	return func(r page.Rect) { p.Paint(tint, Hairline, r.Outline()) }
}

// A Key is a figure's key, in as many columns as fit.
type Key struct {
	entries []KeyEntry
	lines   []typeset.Line
	rows    int
	widths  []float64
	width   float64
}

// The measures of a key, in ems.
const (
	keySample  = 2.2
	keyIndent  = 2.8
	keyGutter  = 1.6
	keyLeading = 1.3
	keyGap     = 0.7
)

// ReserveKey measures a key, and takes its height from the foot of the box.
func (p *Pen) ReserveKey(entries []KeyEntry) Key {
	k := Key{entries: entries}
	for _, entry := range entries {
		k.lines = append(k.lines, p.Set(p.Phrase(entry.Phrase)))
	}
	for k.rows = 1; ; k.rows++ {
		k.widths, k.width = make([]float64, (len(entries)+k.rows-1)/k.rows), -keyGutter*p.Em
		for i, line := range k.lines {
			k.widths[i/k.rows] = max(k.widths[i/k.rows], line.Width+(keyIndent+keyGutter)*p.Em)
		}
		for _, width := range k.widths {
			k.width += width
		}
		if k.width <= p.Box.W || k.rows >= len(entries) {
			break
		}
	}
	if p.Box.H -= (keyGap + keyLeading*float64(k.rows)) * p.Em; k.width > p.Box.W || p.Box.H < 6*p.Em {
		p.TooSmall("a figure and its key need more room")
	}
	return k
}

// DrawKey puts the key under what is left of the box.
func (p *Pen) DrawKey(k Key) {
	x := p.Box.X + (p.Box.W-k.width)/2
	for i, entry := range k.entries {
		if i > 0 && i%k.rows == 0 {
			x += k.widths[i/k.rows-1]
		}
		baseline := p.Box.Bottom() + (keyGap+keyLeading*float64(i%k.rows+1)-canvas.Descent)*p.Em
		entry.Sample(page.Rect{X: x, Y: baseline - canvas.DigitHeight*p.Em, W: keySample * p.Em, H: canvas.DigitHeight * p.Em})
		p.canvas.Text(k.lines[i], x+keyIndent*p.Em, baseline)
	}
}
