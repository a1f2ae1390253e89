package disc

import (
	"math"

	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// Moons is the Moon on each day of a month, to one scale.
var Moons = pen.Figure{Draw: drawMoons, Within: "month", Reads: []*schema.Table{moon.Table}}

var moon = schema.MoonPhysical

const (
	greatestMoon     = 33.6 * unit.ArcMinute
	notableLibration = 5.0 // degrees
)

func drawMoons(p *pen.Pen) {
	const columns, rows = 8, 4 // one more than a month has days, for the compass
	for i, day := range p.Rows(query.From(moon.Table)) {
		box := cell(p.Box, columns, rows, i)
		box.H -= (leading + 0.5) * p.Em
		d := disc{
			Pen: p, centre: box.Centre(),
			face:   face{moon.PositionAngle.Of(day), moon.BrightLimb.Of(day), moon.PhaseAngle.Of(day), 1},
			radius: (min(box.W, box.H)/2 - 1.8*poleTick*p.Em) * float64(moon.Diameter.Of(day)/greatestMoon),
		}
		if d.radius < p.Em/2 {
			p.TooSmall("the Moon's discs need more room")
			return
		}
		d.shade()
		p.Draw(pen.Thin, d.limb())
		d.axis()
		d.libration(moon.LibrationLongitude.Of(day).Degrees(), moon.LibrationLatitude.Of(day).Degrees())
		p.Write(p.At(day).Phrase("discs.moon_day"), canvas.Centred, d.centre.X, box.Bottom()+canvas.Ascent*p.Em)
	}
	compass(p, cell(p.Box, columns, rows, columns*rows-1))
}

// libration sets a dot by the limb that is turned towards the Earth, the larger the more it is.
func (d disc) libration(longitude, latitude float64) {
	if whole := math.Hypot(longitude, latitude); whole >= notableLibration {
		out := (1 + poleTick*d.Em/d.radius) / whole
		d.PaintAccent(page.Black, pen.Ink{}, page.Circle(d.at(longitude*out, latitude*out), 0.022*whole*d.Em))
	}
}
