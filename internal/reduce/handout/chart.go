package handout

import (
	"math"
	"slices"
	"strconv"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// Miles is a place on a chart, from the fix.
type Miles struct{ North, East float64 }

// A Chart is a plotting sheet.
type Chart struct {
	Centre               Miles
	Reach                float64 // miles from the centre to the top
	Parallels, Meridians []Graticule
	Lines                []Line
	Ellipse, Track       []Miles
	Reckoning            Miles
	ReckoningLabel, Key  string
	Scale                func(miles float64) string
}

// A Graticule is a parallel drawn from west to east, or a meridian from south to north.
type Graticule struct {
	Label  string
	Points []Miles
}

// A Line of position lies square to the way towards its body, at a distance from the fix.
type Line struct {
	Towards  Miles // of length 1
	Distance float64
	Label    string
	Bad      bool
}

// A drawing is a chart on its page.
type drawing struct {
	*press
	*Chart
	frame page.Rect
	scale float64 // points in a mile
	taken []page.Rect
}

func (p *press) chart(c *Chart) {
	margin := 4.4 * p.em
	frame := page.Rect{X: p.area.X + margin, Y: p.y + p.em, W: p.area.W - margin, H: min(p.area.W-margin, 0.55*p.area.H)}
	d := &drawing{press: p, Chart: c, frame: frame, scale: frame.H / 2 / c.Reach}
	d.inFrame(page.Path{Filled: true, Fill: 0.15, Width: 0.4, Stroke: page.Black}, page.Line{Points: d.trace(c.Ellipse).Points, Closed: true})
	d.graticule()
	d.rose()
	d.inFrame(page.Path{Width: 1.1, Stroke: page.Black, Dash: []float64{1.1, 2.2}}, d.trace(c.Track))
	for _, l := range c.Lines {
		d.positionLine(l)
	}
	d.marks()
	for _, l := range c.Lines {
		d.labelLine(l)
	}
	p.draw(page.Path{Width: 0.9, Stroke: page.Black}, frame.Outline())
	p.y = frame.Bottom() + 1.8*p.em
	p.paragraph(c.Key, typeset.Style{}, 0.85*p.em, canvas.FlushLeft)
	p.y += p.em
}

func (d *drawing) at(m Miles) page.Point {
	return page.Point{X: d.frame.X + d.frame.W/2 + (m.East-d.Centre.East)*d.scale, Y: d.frame.Y + d.frame.H/2 - (m.North-d.Centre.North)*d.scale}
}

func (d *drawing) trace(points []Miles) (line page.Line) {
	for _, m := range points {
		line.Points = append(line.Points, d.at(m))
	}
	return line
}

func (d *drawing) inFrame(path page.Path, lines ...page.Line) {
	path.Clip = new(d.frame.Outline())
	d.draw(path, lines...)
}

func around(at page.Point, w, h float64) page.Rect {
	return page.Rect{X: at.X - w/2, Y: at.Y - h/2, W: w, H: h}
}

// label sets words about the first of the points where they are within a box, and clear of other labels.
func (d *drawing) label(text string, size float64, within page.Rect, points func(width float64) []page.Point) {
	line := d.line(text, typeset.Style{}, size)
	for _, at := range points(line.Width) {
		box := around(at, line.Width+size/3, 1.15*size)
		if within.Holds(box) && !slices.ContainsFunc(d.taken, box.Overlaps) {
			d.taken = append(d.taken, box)
			d.draw(page.Path{Filled: true, Fill: page.Paper}, box.Outline())
			d.put(line, canvas.Centred, at.X, at.Y+canvas.DigitHeight*size/2)
			return
		}
	}
}

// graticule names each parallel where it meets the left edge, and each meridian at the foot.
func (d *drawing) graticule() {
	size, f := 0.8*d.em, d.frame
	for i, g := range slices.Concat(d.Parallels, d.Meridians) {
		line := d.trace(g.Points)
		d.inFrame(page.Path{Width: 0.3, Stroke: 0.45}, line)
		d.label(g.Label, size, d.area.Inset(-d.em), func(width float64) (spots []page.Point) {
			for j, b := range line.Points[1:] {
				a := line.Points[j]
				y, x := a.Y+(b.Y-a.Y)*(f.X-a.X)/(b.X-a.X), a.X+(b.X-a.X)*(f.Bottom()-a.Y)/(b.Y-a.Y)
				switch isParallel := i < len(d.Parallels); {
				case isParallel && (a.X < f.X) != (b.X < f.X) && f.Y < y && y < f.Bottom():
					spots = append(spots, page.Point{X: f.X - width/2 - size/2, Y: y})
				case !isParallel && (a.Y < f.Bottom()) != (b.Y < f.Bottom()) && f.X < x && x < f.Right():
					spots = append(spots, page.Point{X: x, Y: f.Bottom() + size})
				}
			}
			return spots
		})
	}
}

// rose draws a circle of bearings, and the scale of miles in a corner.
func (d *drawing) rose() {
	centre, radius := d.at(d.Centre), d.frame.H/2-0.6*d.em
	var ticks []page.Line
	for bearing := range 360 {
		sin, cos := math.Sincos(float64(bearing) * math.Pi / 180)
		at := func(inset float64) page.Point {
			return page.Point{X: centre.X + (radius-inset*d.em)*sin, Y: centre.Y - (radius-inset*d.em)*cos}
		}
		length := 0.25
		if bearing%5 == 0 {
			length = 0.7 - 0.04*float64(bearing%10)
		}
		if ticks = append(ticks, segment(at(0), at(length))); bearing%30 == 0 {
			d.label(strconv.Itoa(bearing)+"°", 0.7*d.em, d.frame, func(float64) []page.Point { return []page.Point{at(1.6)} })
		}
	}
	d.draw(page.Path{Width: 0.3, Stroke: 0.6}, ticks...)

	miles := math.Pow(10, math.Floor(math.Log10(d.Reach/3)))
	for _, times := range []float64{5, 2} {
		if miles*times <= d.Reach/3 {
			miles *= times
			break
		}
	}
	bar := page.Rect{X: d.frame.X + d.em, Y: d.frame.Bottom() - 1.1*d.em, W: miles * d.scale, H: 0.22 * d.em}
	d.draw(page.Path{Filled: true, Fill: page.Black}, bar.Outline())
	d.taken = append(d.taken, bar)
	d.label(d.Scale(miles), 0.8*d.em, d.frame, func(width float64) []page.Point { return []page.Point{{X: bar.X + width/2, Y: bar.Y - 0.7*d.em}} })
}

// on returns the point of a line that is so many miles along it, and so many points towards its body.
func (d *drawing) on(l Line, along, towards float64) page.Point {
	out := l.Distance + towards/d.scale
	return d.at(Miles{out*l.Towards.North - along*l.Towards.East, out*l.Towards.East + along*l.Towards.North})
}

func (d *drawing) positionLine(l Line) {
	ink := page.Path{Width: 0.7, Stroke: page.Black}
	for _, along := range []float64{-0.3 * d.Reach, 0.3 * d.Reach} {
		barb := 0.2 * d.em / d.scale
		head := page.Line{Closed: true, Points: []page.Point{d.on(l, along-barb, 0.6*d.em), d.on(l, along, 1.2*d.em), d.on(l, along+barb, 0.6*d.em)}}
		d.inFrame(page.Path{Width: 0.4, Stroke: page.Black}, segment(d.on(l, along, 0), d.on(l, along, d.em)))
		d.inFrame(page.Path{Filled: true, Fill: page.Black}, head)
		d.taken = append(d.taken, around(d.on(l, along, 0.6*d.em), 1.4*d.em, 1.4*d.em))
	}
	if l.Bad {
		ink.Dash = []float64{5, 3}
	}
	d.inFrame(ink, segment(d.on(l, -4*d.Reach, 0), d.on(l, 4*d.Reach, 0)))
}

// labelLine names a line on itself, as far from the fix as there is room.
func (d *drawing) labelLine(l Line) {
	d.label(l.Label, 0.85*d.em, d.frame.Inset(2.6*d.em), func(float64) (spots []page.Point) {
		for along := 1.2 * d.Reach; along > d.Reach/8; along -= d.Reach / 20 {
			spots = append(spots, d.on(l, along, 0), d.on(l, -along, 0))
		}
		return spots
	})
}

// marks rings the fix, and puts a square on the reckoning.
func (d *drawing) marks() {
	fix, reckoning, ink := d.at(Miles{}), d.at(d.Reckoning), page.Path{Width: 0.8, Stroke: page.Black}
	d.draw(ink, page.Circle(fix, 0.45*d.em), around(reckoning, 0.8*d.em, 0.8*d.em).Outline())
	d.draw(page.Path{Filled: true, Fill: page.Black}, page.Circle(fix, 0.13*d.em), page.Circle(reckoning, 0.13*d.em))
	d.taken = append(d.taken, around(fix, 3*d.em, 3*d.em), around(reckoning, d.em, d.em))
	defer func() { d.taken = append(d.taken, around(reckoning, 5*d.em, 4*d.em)) }() // no other name may seem its own
	d.label(d.ReckoningLabel, 0.85*d.em, d.frame, func(width float64) []page.Point {
		x, y, aside := reckoning.X, reckoning.Y, width/2+d.em
		return []page.Point{{X: x, Y: y + 1.2*d.em}, {X: x, Y: y - 1.2*d.em}, {X: x + aside, Y: y}, {X: x - aside, Y: y}, {X: x, Y: y + 2.2*d.em}}
	})
}
