package eclipse

import (
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/press/figure/coast"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/unit"
)

const landTint = 0.1

var (
	frontierInk  = pen.Ink{Width: page.ThinnestLine, Tint: page.Black, Dash: []float64{1.8, 0.7}}
	coastInk     = pen.Ink{Width: page.ThinnestLine, Tint: page.Black}
	graticuleInk = pen.Dotted
	frameInk     = pen.Ink{Width: 0.6, Tint: page.Black}
)

// land returns the outlines of the land on a map, with no more detail than the page can show.
// The map of a region has frontiers too.
func (p *plate) land(m projection.Map) (outlines, frontiers []page.Line) {
	grain := 0.45 // points
	if p.sketch {
		grain = 0.7
	}
	if globe, ok := m.(*projection.Globe); ok {
		for _, ring := range shores() {
			outlines = append(outlines, globe.RegionOf(ring)...)
		}
		return projection.Coarsened(outlines, grain), nil
	}
	rings, borders := coast.Rings(), [][]edition.Point(nil)
	if window, ok := m.(*projection.Window); ok {
		const margin = 2 * unit.Degree // the longest segment
		centre, arc := window.Cap()
		rings, borders = coast.Around(centre, arc+margin)
		grain = 0.25
	}
	for _, ring := range rings {
		outlines = append(outlines, m.Region(ring)...)
	}
	for _, border := range borders {
		frontiers = append(frontiers, m.Line(border)...)
	}
	return projection.Coarsened(outlines, grain), frontiers
}

// shores are the directions of the coasts, which all globes share.
var shores = sync.OnceValue(func() (rings [][]projection.Vector) {
	for _, ring := range coast.Rings() {
		rings = append(rings, projection.Directions(ring))
	}
	return rings
})

// A gridLine is a meridian or a parallel.
type gridLine struct {
	degrees  int
	parallel bool
	lines    []page.Line
}

// graticule returns the parallels and meridians at multiples of a step. Few meridians run on to the poles.
func graticule(m projection.Map, step int) (grid []gridLine) {
	stride := min(step, 3)
	room := make([]edition.Point, 0, 360/stride+2)
	trace := func(from, to int, at func(float64) edition.Point) []page.Line {
		points := room
		for degrees := from; degrees < to; degrees += stride {
			points = append(points, at(float64(degrees)))
		}
		return m.Line(append(points, at(float64(to))))
	}
	highest := 89 / step * step
	for latitude := -highest; latitude <= highest; latitude += step {
		grid = append(grid, gridLine{latitude, true, trace(-180, 180, func(d float64) edition.Point { return projection.Place(d, float64(latitude)) })})
	}
	for longitude := step - 180; longitude <= 180; longitude += step {
		reach := min(highest, 80)
		if _, flat := m.(projection.World); flat || longitude%90 == 0 {
			reach = 90
		}
		grid = append(grid, gridLine{longitude, false, trace(-reach, reach, func(d float64) edition.Point { return projection.Place(float64(longitude), d) })})
	}
	return grid
}

// fewerMeridians keeps the parallels, and the meridians at multiples of a step.
func fewerMeridians(grid []gridLine, step int) []gridLine {
	return slices.DeleteFunc(slices.Clone(grid), func(g gridLine) bool { return !g.parallel && g.degrees%step != 0 })
}

func (p *plate) drawGraticule(grid []gridLine) {
	var lines []page.Line
	for _, g := range grid {
		lines = append(lines, g.lines...)
	}
	p.Draw(graticuleInk, p.Broken(lines)...)
}

// graduate numbers the parallels and meridians where they leave the map, unless they do so at too great a slant.
func (p *plate) graduate(m projection.Map, grid []gridLine, mostSlant unit.Angle, outward func(edge page.Point) (from page.Point)) {
	heading := func(from, to page.Point) unit.Angle { return unit.Atan2(to.Y-from.Y, to.X-from.X) }
	for _, g := range grid {
		for _, line := range g.lines {
			last := len(line.Points) - 1
			for _, i := range [][2]int{{0, 1}, {last, last - 1}} {
				end, before := line.Points[i[0]], line.Points[i[1]]
				leaves := !m.Holds(projection.Centred(end, 0.1, 0.1)) && !slices.Contains(line.Points[1:last], end)
				if leaves && (heading(before, end)-heading(outward(end), end)).Cos() > mostSlant.Cos() {
					p.LabelBeyond(p.gridWords(g), outward(end), end)
				}
			}
		}
	}
}

// squareTo returns, for a point on the edge of a box, one straight in from it.
func squareTo(box page.Rect) func(page.Point) page.Point {
	inner := box.Inset(0.1)
	return func(edge page.Point) page.Point {
		return page.Point{X: max(inner.X, min(inner.Right(), edge.X)), Y: max(inner.Y, min(inner.Bottom(), edge.Y))}
	}
}

func (p *plate) gridWords(g gridLine) []typeset.Span {
	sides := [2]string{"east", "west"}
	if g.parallel {
		sides = [2]string{"north", "south"}
	}
	key, side := "eclipse_figure.graduation", sides[0]
	if g.degrees < 0 {
		side = sides[1]
	}
	if g.degrees%180 == 0 {
		key = "eclipse_figure.zero_graduation"
		if g.parallel {
			key = "eclipse_figure.equator"
		}
	}
	named := map[string]query.Cell{"degrees": query.Integer(max(g.degrees, -g.degrees)), "side": query.Term(side)}
	return p.Naming(named).Phrase(key)
}

// graduationRoom is what the numbers of a graticule need beside a map, and above or below it.
func (p *plate) graduationRoom() (beside, above float64) { return 3.4 * p.Em, 1.4 * p.Em }
