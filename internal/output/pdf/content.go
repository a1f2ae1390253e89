package pdf

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"sync"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// red is the ink of a proofreader's marks, in the colour space that the resources name Pen.
const red = "/Pen cs /Pen CS 0.75 0 0 sc 0.75 0 0 SC\n"

// A canvas builds the content stream of a sheet. Lengths are written to a hundredth of a point.
type canvas struct {
	out     []byte
	fonts   fontSet
	height  float64
	palette palette
	// inked is set while everything is painted in the present colour, whatever its tint.
	inked bool
	err   error
}

var buffers = sync.Pool{New: func() any { return new(make([]byte, 0, 256<<10)) }}

// paintSheet returns a sheet's deflated content, and the pictures that it names. Marks go over the page of their position.
func (j *job) paintSheet(pages, marks []*page.Page) (pieces, []picture, error) {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	c := canvas{out: (*buffer)[:0], fonts: j.fonts, height: j.doc.Height, palette: j.palette()}
	c.op("q 1 0 0 1")
	c.op("cm", j.paper.margin, j.paper.margin)
	if j.options.CropMarks {
		c.path(j.paper.cropMarks(j.options))
	}
	var pictures []picture
	for slot, p := range pages {
		if slot > 0 {
			c.op("cm", 1, 0, 0, 1, j.doc.Width, 0)
		}
		for i, image := range p.Images {
			picture, err := c.picture(fmt.Sprintf("P%d.%d", slot, i), image, j.doc.Colour)
			if err != nil {
				return nil, nil, err
			}
			pictures = append(pictures, picture)
		}
		c.paint(p)
		if slot < len(marks) && marks[slot] != nil {
			c.op("q " + red)
			c.inked = true
			c.paint(marks[slot])
			c.inked = false
			c.op("Q")
		}
	}
	c.op("Q")
	*buffer = c.out
	return deflate(c.out), pictures, c.err
}

func (c *canvas) paint(p *page.Page) {
	for _, path := range p.Paths {
		c.path(path)
	}
	c.text(p.Runs)
}

func (c *canvas) op(operator string, operands ...float64) {
	for _, operand := range operands {
		c.number(c.hundredths(operand))
	}
	c.out = append(append(c.out, operator...), '\n')
}

func (c *canvas) hundredths(v float64) int64 {
	const farthest = 1e7
	if !(math.Abs(v) < farthest) {
		c.err = errors.New("something is drawn at a place that is not a number, or is far beyond the page")
		return 0
	}
	return int64(math.Round(v * 100))
}

func (c *canvas) number(hundredths int64) { c.out = appendNumber(c.out, hundredths) }

// appendNumber writes the digits of what fits a page one by one, which is quicker than strconv.
func appendNumber(out []byte, hundredths int64) []byte {
	if hundredths < 0 {
		out, hundredths = append(out, '-'), -hundredths
	}
	whole, fraction := uint64(hundredths)/100, byte(uint64(hundredths)%100)
	switch {
	case whole < 10:
		out = append(out, '0'+byte(whole))
	case whole < 100:
		out = append(out, '0'+byte(whole/10), '0'+byte(whole%10))
	case whole < 1000:
		out = append(out, '0'+byte(whole/100), '0'+byte(whole/10%10), '0'+byte(whole%10))
	default:
		out = strconv.AppendUint(out, whole, 10)
	}
	if fraction == 0 {
		return append(out, ' ')
	}
	return append(out, '.', '0'+fraction/10, '0'+fraction%10, ' ')
}

func (c *canvas) path(p page.Path) {
	stroked := p.Width > 0
	if len(p.Lines) == 0 || !stroked && !p.Filled {
		return
	}
	c.op("q")
	if p.Clip != nil && len(p.Clip.Points) > 0 {
		c.line(*p.Clip)
		c.op("W n")
	}
	if p.Filled {
		c.setInk(filling, ink{p.Fill, p.AccentFill})
	}
	if stroked {
		c.pen(p)
	}
	for _, line := range p.Lines {
		c.line(line)
	}
	switch {
	case stroked && p.Filled:
		c.op("B* Q")
	case stroked:
		c.op("S Q")
	default:
		c.op("f* Q")
	}
}

func (c *canvas) pen(p page.Path) {
	// A mitre limit of 2 keeps the corners of frames square, and blunts the spikes of a coastline.
	c.op("w 2 M", max(p.Width, page.ThinnestLine))
	if with := (ink{p.Stroke, p.AccentStroke}); with != black {
		c.setInk(stroking, with)
	}
	if p.Dotted() {
		c.op("1 J")
	}
	if len(p.Dash) > 0 {
		c.op("[")
		c.op("] 0 d", p.Dash...)
	}
}

func (c *canvas) line(l page.Line) {
	for i, point := range l.Points {
		switch {
		case i == 0:
			c.op("m", point.X, c.height-point.Y)
		case !l.Curved:
			c.op("l", point.X, c.height-point.Y)
		case i%3 == 0:
			a, b := l.Points[i-2], l.Points[i-1]
			c.op("c", a.X, c.height-a.Y, b.X, c.height-b.Y, point.X, c.height-point.Y)
		}
	}
	if l.Closed && len(l.Points) > 0 {
		c.op("h")
	}
}

// text sets the runs in one text object. Each moves on from the last by whole hundredths, so no error gathers.
func (c *canvas) text(runs []page.Run) {
	last := &page.Run{}
	var lastX, lastY int64
	c.op("q BT")
	for i := range runs {
		run := &runs[i]
		if run.Text == "" {
			continue
		}
		if run.Face != last.Face || run.Size != last.Size {
			c.out = append(strconv.AppendInt(append(c.out, "/F"...), int64(c.fonts.index(run.Face)), 10), ' ')
			c.out = append(appendSize(c.out, run.Size), " Tf\n"...)
		}
		if run.Tracking != last.Tracking {
			c.out = append(strconv.AppendFloat(c.out, run.Tracking, 'f', 4, 64), " Tc\n"...)
		}
		if inkOf(run) != inkOf(last) {
			c.setInk(filling, inkOf(run))
		}
		if run.Turned != last.Turned {
			c.op(map[bool]string{false: "1 0 0 1 0 0 Tm", true: "0 -1 1 0 0 0 Tm"}[run.Turned])
			lastX, lastY = 0, 0
		}
		x, y := c.hundredths(run.X), c.hundredths(c.height-run.Y)
		if run.Turned {
			x, y = -y, x
		}
		c.number(x - lastX)
		c.number(y - lastY)
		c.show(run)
		last, lastX, lastY = run, x, y
	}
	c.op("ET Q")
}

// appendSize writes a size of type to a thousandth of a point.
func appendSize(out []byte, size float64) []byte {
	n := int64(math.Round(size * 1000))
	return append(strconv.AppendInt(out, n/1000, 10), '.', byte('0'+n/100%10), byte('0'+n/10%10), byte('0'+n%10))
}

func (c *canvas) show(run *page.Run) {
	out := c.out
	out = append(out, "Td[("...)
	var gap int64 // PDF's own word spacing does not apply to codes of two bytes
	if run.WordGap != 0 {
		gap = c.hundredths(run.WordGap / run.Size * face.Em)
	}
	var previous rune
	for _, r := range run.Text {
		shift := 100 * int64(run.Face.Kern(previous, r))
		if previous == ' ' {
			shift += gap
		}
		if shift != 0 {
			out = append(appendNumber(append(out, ')'), -shift), '(')
		}
		out = appendEscaped(appendEscaped(out, byte(r>>8)), byte(r))
		previous = r
	}
	out = append(out, ")]TJ\n"...)
	c.out = out
}

func appendEscaped(out []byte, b byte) []byte {
	switch b {
	case '(', ')', '\\':
		return append(out, '\\', b)
	case '\r':
		return append(out, '\\', 'r')
	}
	return append(out, b)
}
