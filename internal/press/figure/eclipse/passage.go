package eclipse

import (
	"slices"

	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// A skyView draws angles on the sky about a disc's centre, with north up and east to the left.
type skyView struct {
	centre page.Point
	scale  float64 // points to the radian
}

// A station is a body at one phase of its passage across a disc.
type station struct {
	row                query.Row
	angle              unit.Angle
	separation, radius unit.Angle
}

func (v skyView) at(s station) page.Point {
	return pen.OnSky(v.centre, s.angle, v.scale*s.separation.Radians())
}
func (v skyView) length(a unit.Angle) float64 { return v.scale * a.Radians() }

// viewOf fits a disc and the stations into the box, with room round them for labels.
func (p *plate) viewOf(disc unit.Angle, stations []station) skyView {
	unitView, r := skyView{scale: 1}, disc.Radians()
	left, right, top, bottom := -r, r, -r, r
	for _, s := range stations {
		at, r := unitView.at(s), s.radius.Radians()
		left, right, top, bottom = min(left, at.X-r), max(right, at.X+r), min(top, at.Y-r), max(bottom, at.Y+r)
	}
	room := p.Box.Inset(1.9 * p.Em)
	if p.sketch {
		room = p.Box
	}
	scale := min(room.W/(right-left), room.H/(bottom-top))
	return skyView{page.Point{X: p.Centre().X - scale*(left+right)/2, Y: p.Centre().Y - scale*(top+bottom)/2}, scale}
}

// earthShadow shows the Moon at each contact of its eclipse.
func (p *plate) earthShadow() {
	const penumbraTint, umbraTint = 0.1, 0.36
	eclipse := p.First(query.From(schema.LunarEclipses.Table))
	var stations []station
	for _, r := range p.Rows(query.From(phases.Table).Without(phases.Event, "rise", "set")) {
		stations = append(stations, station{r, phases.CentrePositionAngle.Of(r) + unit.Turn/2, phases.Separation.Of(r), phases.Semidiameter.Of(r)})
	}
	if p.sketch {
		stations = stations[len(stations)/2:][:min(1, len(stations))]
	}
	penumbra := schema.LunarEclipses.PenumbraSemidiameter.Of(eclipse)
	if p.Failed() {
		return
	}
	view := p.viewOf(penumbra, stations)
	shadows := []page.Line{page.Circle(view.centre, view.length(penumbra)), page.Circle(view.centre, view.length(schema.LunarEclipses.UmbraSemidiameter.Of(eclipse)))}
	p.PaintAccent(penumbraTint, coastInk, shadows[0])
	p.PaintAccent(umbraTint, coastInk, shadows[1])
	for _, s := range stations {
		moon := page.Circle(view.at(s), view.length(s.radius))
		if phases.Event.Of(s.row) == "greatest" {
			p.Fill(page.Paper, moon)
			p.PaintAccent(2*penumbraTint, pen.Ink{}.Within(shadows[0]), moon)
			p.PaintAccent(1.7*umbraTint, pen.Ink{}.Within(shadows[1]), moon)
		}
	}
	for _, s := range stations {
		p.Draw(discInk, page.Circle(view.at(s), view.length(s.radius)))
	}
	p.passage(view, penumbra, stations)
}

// transitChord shows the planet's way across the Sun, from the Earth's centre.
func (p *plate) transitChord() {
	const leastRadius = 0.9 // points, or Mercury would not print
	var stations []station
	for _, r := range p.Rows(query.From(phases.Table).Having(phases.View, "geocentre")) {
		stations = append(stations, station{r, phases.CentrePositionAngle.Of(r), phases.Separation.Of(r), phases.OcculterSemidiameter.Of(r)})
	}
	sun := schema.Transits.SunSemidiameter.Of(p.First(query.From(schema.Transits.Table)))
	if p.Failed() || len(stations) == 0 {
		return
	}
	view := p.viewOf(sun, stations)
	p.Paint(landTint/2, discInk, page.Circle(view.centre, view.length(sun)))
	if p.sketch {
		p.Draw(pen.Hairline, pen.Segment(view.at(stations[0]), view.at(stations[len(stations)-1])))
	}
	for _, s := range stations {
		p.Fill(page.Black, page.Circle(view.at(s), max(leastRadius, view.length(s.radius))))
	}
	p.passage(view, sun, stations)
}

// passage adds the track with its arrow, the name of each station, and the points of the compass.
func (p *plate) passage(view skyView, disc unit.Angle, stations []station) {
	if p.sketch || len(stations) == 0 {
		return
	}
	first, last := view.at(stations[0]), view.at(stations[len(stations)-1])
	heading := unit.Atan2(first.X-last.X, first.Y-last.Y)
	if len(stations) > 1 {
		tip := pen.OnSky(last, heading, view.length(stations[0].radius)+1.5*p.Em)
		p.Draw(pen.Hairline, pen.Segment(first, tip))
		barb := func(turn unit.Angle) page.Point { return pen.OnSky(tip, heading+turn, -0.7*p.Em) }
		p.Fill(page.Black, page.Line{Closed: true, Points: []page.Point{barb(-16 * unit.Degree), tip, barb(16 * unit.Degree)}})
		p.Avoid(projection.Centred(pen.OnSky(tip, heading, -0.35*p.Em), 0.7*p.Em, 0.7*p.Em))
	}
	// The names go on the side of the track that has the disc's centre, where there is more room.
	inward := heading + unit.Turn/4
	if (inward - stations[len(stations)/2].angle).Cos() > 0 {
		inward += unit.Turn / 2
	}
	for _, s := range stations {
		p.Avoid(projection.Centred(view.at(s), 1.6*view.length(s.radius), 1.6*view.length(s.radius)))
	}
	for i, s := range stations {
		sides := []unit.Angle{inward, inward + unit.Turn/2}
		if i%2 == 1 && len(stations) > 3 { // close neighbours are named on opposite sides
			slices.Reverse(sides)
		}
		const aslant = 35 * unit.Degree
		sides = append(sides, sides[0]+aslant, sides[0]-aslant)
		p.LabelByLeader(p.Cite(s.row.Cell(phases.Event), "eclipse_contact"), p.InBox, view.at(s), view.length(s.radius), sides, 0.5, 1.2, 2.4)
	}
	p.DrawLeaders()
	for i, point := range []string{"north", "east", "south", "west"} {
		p.tick(view.centre, view.length(disc), unit.Angle(i)*unit.Turn/4, "short."+point)
	}
}
