package eclipse

import (
	"math"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

const unseenTint, partTint = 0.34, 0.17

// visibilityMap shows where the Moon is up during its eclipse, or the Sun during a transit.
// The curves are the horizons at each contact, in order of time, and so pair off from the outside in.
func (p *plate) visibilityMap() {
	horizons := p.Curves()
	zenith := p.First(query.From(landmarks.Table).Having(landmarks.Event, "zenith"))
	key := p.ReserveKey([]pen.KeyEntry{
		{Phrase: "eclipse_key.all_seen", Sample: p.TintSample(page.Paper)},
		{Phrase: "eclipse_key.part_seen", Sample: p.AccentSample(partTint)},
		{Phrase: "eclipse_key.none_seen", Sample: p.AccentSample(unseenTint)},
		{Phrase: "eclipse_key.zenith", Sample: signSample(p.starSign)},
	})
	if p.Failed() || len(horizons) < 2 {
		return
	}
	beside, above := p.graduationRoom()
	// The map may be drawn out or pressed a little, to fill its box.
	height := p.Box.H - 2*above
	width := min(p.Box.W-2*beside, 2.5*height)
	world := projection.World{Box: projection.Centred(p.Centre(), width, min(height, 0.62*width)), Middle: landmarks.Longitude.Of(zenith).Degrees()}

	p.InAccent(func() { p.shadeVisibility(world, horizons) })
	marks := []mapMark{p.siteMark(), {place: landmarkPlace(zenith), sign: p.starSign}}
	var lines []page.Line
	for _, horizon := range horizons {
		lines = append(lines, world.Line(horizon.Points)...)
	}
	p.Lines = slices.Clone(lines)
	p.nameMarks(world, marks)
	p.nameHorizons(world, horizons)
	grid := graticule(world, 30)
	land, _ := p.land(world)
	p.Draw(coastInk, p.Broken(land)...)
	p.drawGraticule(grid)
	p.Draw(pen.Thin, p.Broken(lines)...)
	p.Draw(frameInk, world.Edge())
	p.drawMarks(world, marks)
	p.graduate(world, fewerMeridians(grid, 60), unit.Degree, squareTo(world.Box))
	p.DrawKey(key)
}

// shadeVisibility leaves white what sees every contact, and darkens the rest by how many it misses.
func (p *plate) shadeVisibility(world projection.World, horizons []edition.Curve) {
	pairs, first, last := len(horizons)/2, horizons[0], horizons[len(horizons)-1]
	tint := func(pair int) page.Tint {
		return partTint * page.Tint(1+0.3*float64(pairs-1-2*pair)/float64(max(1, pairs-1)))
	}
	p.Fill(unseenTint, world.Edge())
	var interrupted []page.Line
	for _, north := range []bool{true, false} {
		if outline, setsAndRises := turnedEdge(world, first, last, north); setsAndRises {
			interrupted = append(interrupted, world.Region(outline)...)
		} else {
			p.Fill(tint(0), world.Region(outline)...)
		}
	}
	for i := range pairs {
		p.Fill(tint(i), world.Region(horizons[i].Points)...)
		p.Fill(tint(i), world.Region(horizons[len(horizons)-1-i].Points)...)
	}
	for _, seesEnd := range world.Region(last.Points) {
		for _, seesStart := range world.Region(first.Points) {
			p.FillWithin(seesEnd, page.Paper, seesStart)
		}
		for _, outline := range interrupted {
			p.FillWithin(seesEnd, tint(pairs-1), outline)
		}
	}
}

// turnedEdge returns what the horizon sweeps between two contacts and neither bounds. At its point nearest to a pole,
// it runs along a parallel: there the body rises and sets again in between, or else sets and rises.
// The outline lies between that parallel and the first horizon.
func turnedEdge(world projection.World, first, last edition.Curve, north bool) (outline []edition.Point, setsAndRises bool) {
	apex := func(horizon edition.Curve) int { // a horizon starts at its northern point
		if north {
			return 0
		}
		return len(horizon.Points) / 2
	}
	east := func(p edition.Point, of float64) float64 { return math.Remainder(float64(p[0])/1e6-of, 360) }
	from, to := first.Points[apex(first)], last.Points[apex(last)]
	westwards := func(i int) float64 { return -east(first.Points[i], float64(from[0])/1e6) }
	n, turn := len(first.Points), -east(to, float64(from[0])/1e6)
	step := 1
	if westwards(apex(first)+1) < 0 {
		step = n - 1
	}
	for i := apex(first); len(outline) < n/2; i = (i + step) % n {
		if outline = append(outline, first.Points[i]); westwards(i) > turn {
			break
		}
	}
	return append(outline, to), math.Abs(east(from, world.Middle)) > 90
}

// nameHorizons labels each curve on its rising side and on its setting side, as near to the equator as there is room.
func (p *plate) nameHorizons(world projection.World, horizons []edition.Curve) {
	const highest = 50e6 // microdegrees
	for _, horizon := range horizons {
		words := p.Phrase("eclipse_contact." + strings.TrimPrefix(horizon.Kind, schema.CurveHorizon))
		half := len(horizon.Points) / 2
		for _, side := range [][]edition.Point{horizon.Points[:half], horizon.Points[half:]} {
			var tropical []edition.Point
			for _, point := range side {
				if math.Abs(float64(point[1])) < highest {
					tropical = append(tropical, point)
				}
			}
			if lines := world.Line(tropical); lines != nil {
				p.nameLine(world, lines[0], words, 0.5, 0.45)
			}
		}
	}
}
