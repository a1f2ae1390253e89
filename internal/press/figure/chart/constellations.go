package chart

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"almanac/internal/atlas"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

var frameOf1875 = projection.NewFrame(towards(atlas.Pole1875), towards(atlas.Equinox1875))

// holds reports whether a point of the chart is within a constellation's boundary.
func (c *skyChart) holds(part atlas.Part, at page.Point) bool {
	rightAscension, declination := frameOf1875.Of(c.sky.Seen(at))
	return part.Holds(atlas.Place{RightAscension: rightAscension, Declination: declination})
}

// addBoundaries traces those of the constellations.
func (c *skyChart) addBoundaries() {
	var lines []page.Line
	for _, constellation := range atlas.Constellations() {
		for _, part := range constellation.Parts {
			for i, from := range part.Boundary {
				to := part.Boundary[(i+1)%len(part.Boundary)]
				// Neighbours go round their common side in opposite ways, and only one need draw it.
				across := (to.RightAscension - from.RightAscension).Signed()
				if across+to.Declination-from.Declination > 0 &&
					frameOf1875.At(from.RightAscension, from.Declination).Dot(c.sky.Centre()) > (c.sky.Reach()+60*unit.Degree).Cos() {
					side := frameOf1875.Arc(from.RightAscension, from.Declination, from.RightAscension+across, to.Declination, c.step())
					lines = append(lines, c.sky.Line(side)...)
				}
			}
		}
	}
	c.trace(boundaryInk, lines...)
}

// nameConstellations names those down to a rank, the most conspicuous first, wherever there is room.
func (c *skyChart) nameConstellations(lowest int) {
	for rank := 1; rank <= lowest; rank++ {
		c.nameThose(func(each atlas.Constellation) bool { return each.Rank == rank })
	}
}

// nameThose tries once for each of those that pass a test.
func (c *skyChart) nameThose(wanted func(atlas.Constellation) bool) {
	for _, constellation := range atlas.Constellations() {
		if !wanted(constellation) || slices.Contains(c.tried, constellation.Abbreviation) {
			continue
		}
		c.tried = append(c.tried, constellation.Abbreviation)
		for _, part := range constellation.Parts {
			if at, ok := c.heart(part); ok {
				c.nameConstellation(constellation, part, at)
			}
		}
	}
}

// heart returns the middle of what the chart shows of a constellation, unless it shows too little.
func (c *skyChart) heart(part atlas.Part) (page.Point, bool) {
	if c.sky.Radius == 0 {
		return c.heartInWindow(part)
	}
	var shown []page.Point
	all := 0
	for _, figure := range part.Figure {
		for _, number := range figure {
			all++
			if at, on := c.sky.At(towards(atlas.StarAt(number).Place)); on {
				shown = append(shown, at)
			}
		}
	}
	if at, on := c.sky.At(towards(part.Middle)); on && len(shown) == all {
		return at, true
	}
	return mean(shown), 3*len(shown) > all
}

// heartInWindow samples the chart, which may lie between a constellation's stars.
func (c *skyChart) heartInWindow(part atlas.Part) (page.Point, bool) {
	const across, down, least = 12, 8, 4
	if at, on := c.sky.At(towards(part.Middle)); on {
		return at, true
	}
	// Hydra reaches 55° from its middle.
	if towards(part.Middle).Dot(c.sky.Centre()) < (c.sky.Reach() + 60*unit.Degree).Cos() {
		return page.Point{}, false
	}
	var shown []page.Point
	for i := range across * down {
		box := c.sky.Box
		if at := (page.Point{X: box.X + box.W*(float64(i%across)+0.5)/across, Y: box.Y + box.H*(float64(i/across)+0.5)/down}); c.holds(part, at) {
			shown = append(shown, at)
		}
	}
	return mean(shown), len(shown) >= least
}

func mean(points []page.Point) (m page.Point) {
	for _, p := range points {
		m.X, m.Y = m.X+p.X/float64(len(points)), m.Y+p.Y/float64(len(points))
	}
	return m
}

// nameConstellation keeps the middle of the name within the boundary, if it can, and else close by.
func (c *skyChart) nameConstellation(constellation atlas.Constellation, part atlas.Part, heart page.Point) {
	name, style := strings.ToUpper(c.Plain("constellation."+constellation.Abbreviation)), capitals[constellation.Rank]
	l := measure(c.Pen, style, text(name))
	if first, second, ok := inTwo(name); ok {
		l = measure(c.Pen, style, text(first), text(second))
	}
	near := spiral(heart, 0.45*c.Em, 130, l.w, l.h)
	inside := func(r page.Rect) bool {
		return c.free(r) && c.holds(part, r.Centre())
	}
	if _, ok := l.place(c.Pen, &c.room, near, inside); ok || constellation.Rank == 3 && constellation.Area() > 200 {
		return
	}
	gap := func(r page.Rect) float64 {
		return math.Hypot(max(r.X-heart.X, heart.X-r.Right(), 0), max(r.Y-heart.Y, heart.Y-r.Bottom(), 0))
	}
	near = slices.DeleteFunc(spiral(heart, 0.6*c.Em, 130, l.w, l.h), func(r page.Rect) bool { return gap(r) > 1.1*c.Em })
	slices.SortStableFunc(near, func(a, b page.Rect) int { return cmp.Compare(gap(a), gap(b)) })
	if _, ok := l.place(c.Pen, &c.room, near, c.free); !ok && constellation.Rank < 3 {
		c.byLeader(l, heart, 0.6*c.Em, 0)
	}
}

// spiral returns places for a label, evenly spread about a point at about that pitch, the nearest first.
func spiral(about page.Point, pitch float64, count int, w, h float64) []page.Rect {
	const goldenAngle = 137.508 * unit.Degree
	candidates := make([]page.Rect, count)
	for i := range candidates {
		sin, cos := (unit.Angle(i) * goldenAngle).SinCos()
		distance := pitch * math.Sqrt(float64(i)/math.Pi)
		candidates[i] = projection.Centred(page.Point{X: about.X + distance*cos, Y: about.Y + distance*sin}, w, h)
	}
	return candidates
}
