package jupiter

import (
	"strconv"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// Courses shows the satellites east and west of Jupiter through a month, which runs down the page. East is to the left,
// unless the option "east" is "site" and the site is south of the equator.
var Courses = pen.Figure{
	Draw: drawCourses, Within: "month", Reads: []*schema.Table{courses.Table}, Options: map[string][]string{"east": {"left", "site"}},
}

var courses = schema.JupiterCourses

// courseField is half the diagram's width in Jupiter's radii; Callisto reaches 26.6.
const courseField = 28

// The satellites' inks, and how many rows one arc of each course spans: about a seventh of its round.
var (
	courseInks    = [jupiterSatellites]pen.Ink{pen.Hairline, pen.Thin.Accented(), pen.Thick, pen.Thick.Dashed(2.4, 1.3).Accented()}
	courseStrides = [jupiterSatellites]int{1, 2, 4, 4}
)

// A diagram is a Courses being drawn.
type diagram struct {
	*pen.Pen
	frame       page.Rect
	first, last query.Row // at 0h of this month and of the next
	east        float64   // points to the right for each radius east
}

func drawCourses(p *pen.Pen) {
	var entries []pen.KeyEntry
	for i, ink := range courseInks {
		entries = append(entries, pen.KeyEntry{Phrase: "courses.key_" + strconv.Itoa(i+1), Sample: p.LineSample(ink)})
	}
	key, rows := p.ReserveKey(entries), p.Rows(query.From(courses.Table))
	if p.Failed() || len(rows) == 0 {
		return
	}
	margin, head := 1.6*p.Em, 1.2*p.Em
	d := diagram{Pen: p, first: rows[0], last: neighbour(rows[len(rows)-1], 1),
		frame: page.Rect{X: p.Box.X + margin, Y: p.Box.Y + head, W: p.Box.W - margin, H: p.Box.H - head}}
	d.east = -d.frame.W / 2 / courseField
	if p.With["east"] == "site" && p.Edition.Spec.Site.Latitude < 0 {
		d.east = -d.east
	}
	d.days(rows)
	planet := page.Rect{X: d.x(1), Y: d.frame.Y, W: -2 * d.east, H: d.frame.H}.Outline()
	var before [jupiterSatellites][]page.Line
	for i, ink := range courseInks {
		var whole page.Line
		whole, before[i] = d.course(i)
		p.Draw(ink, whole)
	}
	p.Paint(0.15, pen.Hairline, planet)
	for i, ink := range courseInks {
		p.Draw(ink.Dashed().Within(planet), before[i]...)
	}
	p.Draw(pen.Thin, d.frame.Outline())
	for i, phrase := range []string{"term.east", "term.jupiter", "term.west"} {
		p.Write(p.Phrase(phrase), canvas.Centred, d.x(0.75*courseField*float64(1-i)), p.Box.Y+canvas.Ascent*p.Em)
	}
	p.DrawKey(key)
}

// neighbour returns the row so many after another, or the nearest that the table has.
func neighbour(r query.Row, after int) query.Row {
	r.Index = max(0, min(r.Index+after, len(r.Table.Rows)-1))
	return r
}

func (d diagram) x(east float64) float64 { return d.frame.X + d.frame.W/2 + east*d.east }

func (d diagram) y(t edition.Instant) float64 {
	from := courses.UT.Of(d.first)
	return d.frame.Y + d.frame.H*float64(t-from)/float64(courses.UT.Of(d.last)-from)
}

func (d diagram) point(satellite int, r query.Row) page.Point {
	return page.Point{X: d.x(courses.East[satellite].Of(r)), Y: d.y(courses.UT.Of(r))}
}

// days rules each 0h, and numbers the day under its line.
func (d diagram) days(rows []query.Row) {
	var lines []page.Line
	pitch := d.y(courses.UT.Of(d.first)+edition.Day) - d.frame.Y
	for _, r := range rows {
		if courses.Hour.Of(r) != 0 {
			continue
		}
		y := d.y(courses.UT.Of(r))
		lines = append(lines, pen.Segment(page.Point{X: d.frame.X, Y: y}, page.Point{X: d.frame.Right(), Y: y}))
		if pitch >= d.Em || courses.Date.Of(r).Time().Day()%5 == 0 {
			d.WriteLevel(d.Cite(r.Cell(courses.Date), "day"), canvas.FlushRight, d.frame.X-0.4*d.Em, y+pitch/2)
		}
	}
	d.Draw(pen.Dotted, lines...)
}

// course returns a satellite's curve, and those of its arcs that pass before the planet: the ones that run west.
func (d diagram) course(satellite int) (whole page.Line, before []page.Line) {
	// along returns a row's point, carried on its tangent for so many points down the page.
	along := func(r query.Row, down float64) page.Point {
		at, earlier, later := d.point(satellite, r), d.point(satellite, neighbour(r, -1)), d.point(satellite, neighbour(r, 1))
		return page.Point{X: at.X + down*(later.X-earlier.X)/(later.Y-earlier.Y), Y: at.Y + down}
	}
	arcs := (d.last.Index-d.first.Index)/courseStrides[satellite] + 1
	whole = page.Line{Curved: true, Points: append(make([]page.Point, 0, 1+3*arcs), d.point(satellite, d.first))}
	east := courses.East[satellite]
	for from := d.first; from.Index < d.last.Index; {
		to := neighbour(from, min(courseStrides[satellite], d.last.Index-from.Index))
		start, end := d.point(satellite, from), d.point(satellite, to)
		third := (end.Y - start.Y) / 3
		leaving, arriving := along(from, third), along(to, -third)
		whole.Points = append(whole.Points, leaving, arriving, end)
		if east.Of(from) > east.Of(to) && east.Of(from) > -1 && east.Of(to) < 1 {
			before = append(before, page.Line{Curved: true, Points: []page.Point{start, leaving, arriving, end}})
		}
		from = to
	}
	return whole, before
}
