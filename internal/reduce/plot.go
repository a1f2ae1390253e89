package reduce

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"almanac/internal/reduce/handout"
	"almanac/internal/reduce/words"
	"almanac/internal/unit"
)

// tables are those under the plotting sheet: the sights, by their lines in the file, and the result.
func (p *plot) tables(s *sheet) []handout.Table {
	var sights, results grid
	sights.add("line", "body", "Universal Time", "true altitude", "azimuth", "intercept", "residual", "")
	for i, w := range p.round.work(p.reckoning) {
		mark := ""
		if slices.Contains(p.out, i) {
			mark = "outlier"
		}
		sights.add(strconv.Itoa(p.entries[i].place.Line), p.round[i].body.bare(), p.round[i].ut.Time().Format("15:04:05"), arc(w.observed).String(),
			fmt.Sprintf("%05.1f°", w.azimuth.Degrees()), miles(w.intercept()).String(), miles(p.lines[i].intercept).String(), mark)
	}
	results.add("Result")
	for _, r := range s.results {
		results.add(r.label, r.String())
	}
	return []handout.Table{{Sides: "rlrrrrrl", Rows: sights, Headed: true}, {Sides: "lr", Rows: results}}
}

// chart lays the sea out round the fix, with true distances and bearings from it, so that it holds at any latitude.
func (p *plot) chart(language *words.Language) *handout.Chart {
	at := func(to position) handout.Miles {
		north, east := p.offset(to)
		return handout.Miles{North: north, East: east}
	}
	c := &handout.Chart{
		Reckoning: at(p.reckoning), ReckoningLabel: language.Say("reckoning"),
		Scale: func(miles float64) string { return language.Say(fmt.Sprintf("%g nmi", miles)) },
		Key:   language.Say("The lines are carried to the last sight, and their arrows point towards the bodies. A broken line is a bad sight. The shaded ellipse holds the ship 95 times in 100, and the dotted line is her track."),
	}
	c.Reach = max(6, 0.8*p.milesTo(p.reckoning)+3, 1.5*p.ellipse.major)
	c.Centre = handout.Miles{North: c.Reckoning.North / 2, East: c.Reckoning.East / 2}
	for round := unit.Angle(0); round < unit.Turn; round += 5 * unit.Degree {
		along, across := p.ellipse.major*round.Cos(), p.ellipse.minor*round.Sin()
		sin, cos := p.ellipse.bearing.SinCos()
		c.Ellipse = append(c.Ellipse, handout.Miles{North: along*cos - across*sin, East: along*sin + across*cos})
	}
	for _, then := range p.round.track(p.position) {
		c.Track = append(c.Track, at(then))
	}
	for i, l := range p.lines {
		slope := math.Hypot(l.north, l.east)
		c.Lines = append(c.Lines, handout.Line{
			Towards: handout.Miles{North: l.north / slope, East: l.east / slope}, Distance: l.intercept / slope, Bad: slices.Contains(p.out, i),
			Label: language.Say(p.round[i].body.bare()) + " " + p.round[i].ut.Time().Format("15:04"),
		})
	}
	// The graticule goes well beyond the frame, which cuts it.
	wide := unit.Angle(3*c.Reach) * mile
	across := min(unit.Turn/2, wide/unit.Angle(p.latitude.Cos()))
	south, north := max(-unit.Turn/4, p.latitude-wide), min(unit.Turn/4, p.latitude+wide)
	const pieces = 90
	trace := func(label string, from, to position) handout.Graticule {
		g := handout.Graticule{Label: language.Say(label)}
		for i := range pieces + 1 {
			share := unit.Angle(i) / pieces
			g.Points = append(g.Points, at(position{from.latitude + share*(to.latitude-from.latitude), from.longitude + share*(to.longitude-from.longitude)}))
		}
		return g
	}
	for _, latitude := range roundAngles(south, north) {
		c.Parallels = append(c.Parallels, trace(wholeMinutes(latitude, "N", "S"), position{latitude, p.longitude - across}, position{latitude, p.longitude + across}))
	}
	for _, longitude := range roundAngles(p.longitude-across, p.longitude+across) {
		c.Meridians = append(c.Meridians, trace(wholeMinutes(longitude.Signed(), "E", "W"), position{south, longitude}, position{north, longitude}))
	}
	return c
}

// roundAngles returns up to twenty multiples of a round number of minutes.
func roundAngles(from, to unit.Angle) (angles []unit.Angle) {
	steps := []float64{1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1200}
	step := steps[slices.IndexFunc(steps, func(step float64) bool { return (to - from).ArcMinutes() <= 20*step })]
	for minutes := step * math.Ceil(from.ArcMinutes()/step); minutes <= to.ArcMinutes(); minutes += step {
		angles = append(angles, unit.Angle(minutes)*unit.ArcMinute)
	}
	return angles
}

func wholeMinutes(a unit.Angle, positive, negative string) string {
	minutes := int(math.Round(a.ArcMinutes()))
	if minutes < 0 {
		minutes, positive = -minutes, negative
	}
	return fmt.Sprintf("%d°%02d′ %s", minutes/60, minutes%60, positive)
}
