package pen

import "almanac/internal/press/typeset"

// Put draws a line that the figure has set in a type of its own.
func (p *Pen) Put(line typeset.Line, x, baseline float64) { p.canvas.Text(line, x, baseline) }
