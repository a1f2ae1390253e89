package disc

import (
	"slices"

	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

var (
	// Planets is all seven on three days of a month. Every month has the same scale.
	Planets = pen.Figure{Draw: drawPlanets, Within: "month", Reads: []*schema.Table{planets.Table}}
	// Year is one planet on the 15th of each month, to a scale of its own.
	Year = pen.Figure{Draw: drawYear, Within: "body", Reads: []*schema.Table{planets.Table}}
)

const (
	scaleRoom = 1.8              // ems
	clearance = 2*poleTick + 0.3 // ems, round a disc
)

// A column is one planet's: its width is that of its words or of its largest disc.
type column struct {
	days          []query.Row
	words, widest float64 // in points, and in seconds of arc
}

func drawPlanets(p *pen.Pen) {
	shown := query.From(planets.Table).Having(planets.Day, "5", "15", "25")
	var columns []column
	year := p.AllRows(shown)
	for _, all := range p.Gather(year, planets.Body.Name()) {
		c := column{days: p.Rows(shown.Having(planets.Body, planets.Body.Of(all[0])))}
		c.widest, _ = extent(all)
		c.words = max(p.Set(p.At(all[0]).Phrase("discs.planet")).Width, 2.5*p.Em)
		columns = append(columns, c)
	}
	if len(columns) == 0 || len(columns[0].days) == 0 {
		return
	}
	margin, head := 2.2*p.Em, leading*p.Em
	body := page.Rect{X: p.Box.X + margin, Y: p.Box.Y + head, W: p.Box.W - margin, H: p.Box.H - head - scaleRoom*p.Em}
	rowHeight := body.H / float64(len(columns[0].days))
	_, tallest := extent(year)
	scale := (rowHeight - (leading+clearance)*p.Em) / tallest
	width := func(c column) float64 { return max(c.words, c.widest*scale) + clearance*p.Em }
	spare := func() float64 {
		left := body.W
		for _, c := range columns {
			left -= width(c)
		}
		return left
	}
	const leastScale = 0.1
	for scale >= leastScale && spare() < 0 {
		scale *= 0.98
	}
	if scale < leastScale {
		p.TooSmall("the planets' discs need more room")
		return
	}
	x := body.X
	for i, c := range columns {
		w := width(c) + spare()/float64(len(columns))
		p.Write(p.At(c.days[0]).Phrase("discs.planet"), canvas.Centred, x+w/2, p.Box.Y+canvas.Ascent*p.Em)
		for j, day := range c.days {
			box := page.Rect{X: x, Y: body.Y + float64(j)*rowHeight, W: w, H: rowHeight}
			centre := drawCaptioned(p, day, box, scale, "discs.diameter")
			if i == 0 {
				p.WriteLevel(p.At(day).Phrase("discs.day"), canvas.FlushLeft, p.Box.X, centre.Y)
				p.Rule(p.Box.X, box.Y, p.Box.Right(), box.Y, canvas.Hairline)
			}
		}
		x += w
	}
	p.Rule(p.Box.X, body.Bottom(), p.Box.Right(), body.Bottom(), canvas.Hairline)
	drawScale(p, scale)
}

func drawYear(p *pen.Pen) {
	months := p.Rows(query.From(planets.Table).Having(planets.Day, "15"))
	body := p.Box
	body.H -= scaleRoom * p.Em
	width, height := extent(months)
	// Of one row and two, whichever lets the discs be larger.
	rows, scale := 0, 0.0
	for n := 1; n <= 2; n++ {
		box := cell(body, 12/n, n, 0)
		if fits := min((box.W-clearance*p.Em)/width, (box.H-(leading+clearance)*p.Em)/height); fits > scale {
			rows, scale = n, fits
		}
	}
	if rows == 0 || len(months) == 0 {
		p.TooSmall("the planet's discs need more room")
		return
	}
	for i, r := range months {
		drawCaptioned(p, r, cell(body, 12/rows, rows, i), scale, "discs.month")
	}
	drawScale(p, scale)
}

// drawCaptioned draws a planet in a box, over a phrase that cites its row, and returns its centre.
func drawCaptioned(p *pen.Pen, r query.Row, box page.Rect, scale float64, caption string) page.Point {
	box.H -= leading * p.Em
	drawPlanet(p, r, box.Centre(), scale)
	p.Write(p.At(r).Phrase(caption), canvas.Centred, box.Centre().X, box.Bottom()+canvas.Ascent*p.Em)
	return box.Centre()
}

// drawScale puts a bar of a round length, and which way is up, at the foot of the figure.
func drawScale(p *pen.Pen, scale float64) {
	lengths := []int{60, 30, 20, 10, 5, 2, 1}
	i := slices.IndexFunc(lengths, func(n int) bool { return n == 1 || float64(n)*scale <= min(8*p.Em, p.Box.W/5) })
	y, left, tick := p.Box.Bottom()-0.6*p.Em, p.Box.X, 0.25*p.Em
	right := left + float64(lengths[i])*scale
	p.Draw(pen.Thin, page.Line{Points: []page.Point{{X: left, Y: y - tick}, {X: left, Y: y + tick}, {X: right, Y: y + tick}, {X: right, Y: y - tick}}})
	p.WriteLevel(p.Naming(map[string]query.Cell{"seconds": query.Integer(lengths[i])}).Phrase("discs.scale"), canvas.FlushLeft, right+0.5*p.Em, y)
	p.WriteLevel(p.Phrase("discs.up"), canvas.FlushRight, p.Box.Right(), y)
}
