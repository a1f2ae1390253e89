package chart

import (
	"fmt"
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/atlas"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// A trackColumns names the columns of a table of places, whose rows are in order of time and a few days apart.
// The places are astrometric, in the ICRS. The first of each month is marked, whether or not it has a row.
type trackColumns struct {
	table          *schema.Table
	body           schema.Term // the figure stands in an "each" by this column
	date           schema.Date
	rightAscension schema.Direction
	declination    schema.Angle
}

// finderOf returns the figure that shows one body's track among the stars.
func finderOf(t trackColumns) pen.Figure {
	return pen.Figure{Draw: t.draw, Within: t.body.ID, Reads: []*schema.Table{schema.SkyFrame.Table, t.table}}
}

// PlanetFinder is the finder of the outer planets.
var PlanetFinder = finderOf(trackColumns{
	schema.FinderTracks.Table, schema.FinderTracks.Body, schema.FinderTracks.Date, schema.FinderTracks.RightAscension, schema.FinderTracks.Declination})

// SmallBodyFinder is the finder of comets and asteroids.
var SmallBodyFinder = finderOf(trackColumns{
	schema.SmallBodyTracks.Table, schema.SmallBodyTracks.Body, schema.SmallBodyTracks.Date, schema.SmallBodyTracks.RightAscension, schema.SmallBodyTracks.Declination})

var trackInk = pen.Ink{Width: 0.7, Tint: page.Black}.Accented()

// The room for the scales of declination and of right ascension, in ems.
const declinationRoom, ascensionRoom = 2.3, 1.2

// A finder is a finder chart being drawn.
type finder struct {
	*skyChart
	course course
}

func (t trackColumns) draw(p *pen.Pen) {
	body, _ := p.Bound(t.body.ID)
	var f finder
	for _, r := range p.AllRows(query.From(t.table).Having(t.body, body.Value().S)) {
		f.course.dates = append(f.course.dates, t.date.Of(r))
		f.course.places = append(f.course.places, projection.Direction(t.rightAscension.Of(r), t.declination.Of(r)))
	}
	if len(f.course.dates) == 0 {
		return
	}
	top := yearsEquator(p).Pole()
	if p.Edition.Spec.Site.Latitude < 0 {
		top = top.Opposite()
	}
	box := page.Rect{X: p.Box.X + declinationRoom*p.Em, Y: p.Box.Y, W: p.Box.W - declinationRoom*p.Em, H: p.Box.H - (ascensionRoom+scaleHeight)*p.Em}
	const share, leastReach, narrow = 0.74, 3 * unit.Degree, 10.5 * unit.Degree
	sky := projection.SkyAround(f.course.places, top, share, leastReach, box)
	// A field with no bright star needs a wider one beside it, to be found at all.
	if side := 0.3 * box.W; sky.Reach() < narrow {
		box.W -= side + p.Em
		sky = projection.SkyAround(f.course.places, top, share, leastReach, box)
		locate(p, sky, top, page.Rect{X: box.Right() + p.Em, Y: box.Y, W: side, H: box.H})
	}
	f.skyChart = newChart(p, sky)
	faintest := faintestFor(sky)
	f.addStars(faintest)
	f.addFigures()
	f.addBoundaries()
	eclipticLine := f.equatorOf(ecliptic(p))
	f.trace(eclipticInk, eclipticLine...)
	nameObjects := f.objects(func(o atlas.Object) bool { return o.Magnitude <= faintest+0.5 })
	f.track()
	f.nameStars(faintest-4.5, faintest-1.5)
	nameObjects()
	f.nameConstellations(3)
	f.along(eclipticLine, 0.1, p.Phrase("sky.key.ecliptic"))
	f.scales()
	f.finish()
	f.magnitudeScale(page.Point{X: box.Centre().X, Y: p.Box.Bottom() - 0.5*p.Em})
}

// faintestFor returns the magnitude that gives a chart about one star to a square of 14 points.
func faintestFor(sky *projection.Sky) float64 {
	perStar := 14 * 14 / (sky.Scale * sky.Scale) // steradians
	faintest := atlas.Faintest
	for faintest > 4 && float64(atlas.StarsTo(faintest))*perStar > 4*math.Pi {
		faintest -= 0.5
	}
	return faintest
}

// locate draws the constellations round a narrow field, with its frame among them.
func locate(p *pen.Pen, field *projection.Sky, top projection.Vector, box page.Rect) {
	c := newChart(p, projection.SkyWindow(field.Centre(), top, 19*unit.Degree, box))
	c.addStars(5)
	c.addFigures()
	frame := field.Edge()
	for i, corner := range frame.Points {
		frame.Points[i], _ = c.sky.At(field.Seen(corner))
	}
	c.room.Barriers = c.sky.Cut(frame)
	c.trace(trackInk, c.room.Barriers...)
	c.nameStars(2.1, math.Inf(-1))
	c.nameConstellations(3)
	c.finish()
}

// A course is a body's places on some dates.
type course struct {
	dates  []edition.Date
	places []projection.Vector
}

// at interpolates through the four nearest rows, by Lagrange's formula.
func (c course) at(sky *projection.Sky, day float64) (at page.Point) {
	next, _ := slices.BinarySearch(c.dates, edition.Date(day))
	first := max(0, min(next-1, len(c.dates)-4))
	near := c.dates[first:min(first+4, len(c.dates))]
	for i, own := range near {
		weight := 1.0
		for _, other := range near {
			if other != own {
				weight *= (day - float64(other)) / float64(own-other)
			}
		}
		p, _ := sky.At(c.places[first+i])
		at.X, at.Y = at.X+weight*p.X, at.Y+weight*p.Y
	}
	return at
}

// track draws the course, with a ring and the month's name on each first. A short course has them more often, and dated.
func (f finder) track() {
	first, last := f.course.dates[0], f.course.dates[len(f.course.dates)-1]
	every := 31 // days
	for _, closer := range []int{10, 5, 1} {
		if int(last-first) < 3*every {
			every = closer
		}
	}
	var line page.Line
	var firsts []edition.Date
	for d := first; d <= last; d++ {
		line.Points = append(line.Points, f.course.at(f.sky, float64(d)))
		if day := d.Time().Day(); (day-1)%every == 0 && (day < 31 || every == 1) {
			firsts = append(firsts, d)
		}
	}
	f.room.Barriers = append(f.room.Barriers, f.sky.Cut(line)...)
	f.marks = append(f.marks, func() { f.Draw(trackInk, f.sky.Cut(line)...) })
	radius := 0.19 * f.Em
	for _, d := range firsts {
		at := line.Points[d-first]
		f.room.Avoid(projection.Centred(at, 2*radius, 2*radius))
		f.marks = append(f.marks, func() { f.Paint(page.Paper, trackInk, page.Circle(at, radius)) })
	}
	for _, d := range firsts {
		format := "short_month"
		if every < 31 {
			format = "short_day_month"
		} else if d.Time().Year() != f.Edition.Spec.Year {
			format = "track_month"
		}
		l := measure(f.Pen, labelStyle{size: italic.size, Style: bold.Style}, f.DateWords(d, format))
		f.byLeader(l, line.Points[d-first], radius, outwards(line.Points, int(d-first)))
	}
}

// outwards returns the way square to a track at one of its points, on the side away from its other branches.
func outwards(track []page.Point, i int) unit.Angle {
	const sameBranch = 25 // days
	at, before, after := track[i], track[max(i-sameBranch/2, 0)], track[min(i+sameBranch/2, len(track)-1)]
	across := unit.Atan2(before.Y-after.Y, after.X-before.X)
	// At a station the track turns back, and the way out is that in which it came.
	if page.Distance(before, after) < 0.6*(page.Distance(before, at)+page.Distance(at, after)) {
		back := page.Between(before, after, 0.5)
		return unit.Atan2(back.X-at.X, back.Y-at.Y)
	}
	crowding := func(way unit.Angle) (sum float64) {
		probe := pen.OnSky(at, way, 4)
		for k, other := range track {
			if k < i-sameBranch || k > i+sameBranch {
				sum += page.Distance(other, track[max(k-1, 0)]) / (1 + math.Pow(page.Distance(probe, other), 2))
			}
		}
		return sum
	}
	if crowding(across) > crowding(across+unit.Turn/2) {
		return across + unit.Turn/2
	}
	return across
}

// scales rules the year's right ascensions and declinations, and numbers them at the foot and on the left.
func (f finder) scales() {
	const minute, leastApart = unit.Hour / 60, 6 // ems
	box, equator := f.sky.Box, yearsEquator(f.Pen)
	_, declination := equator.Of(f.sky.Centre())
	interval := func(least float64, one unit.Angle, choices ...unit.Angle) unit.Angle {
		i := slices.IndexFunc(choices, func(n unit.Angle) bool { return (n*one).Radians()*f.sky.Scale >= least })
		return choices[(i+len(choices))%len(choices)] * one
	}
	parallels, meridians := f.grid(equator, interval(leastApart*f.Em*0.6, unit.Degree, 1, 2, 5, 10, 15, 30),
		interval(leastApart*f.Em/declination.Cos(), minute, 4, 10, 20, 30, 60, 120, 180))
	var margin projection.Lettering
	number := func(lines []gridLine, words func(unit.Angle) []typeset.Span, at func(end page.Point, l label) (page.Rect, bool)) {
		for _, line := range lines {
			for _, piece := range line.pieces {
				for _, end := range []page.Point{piece.Points[0], piece.Points[len(piece.Points)-1]} {
					l := measure(f.Pen, labelStyle{size: italic.size}, words(line.value))
					if r, ok := at(end, l); ok {
						l.place(f.Pen, &margin, []page.Rect{r}, f.Box.Inset(-canvas.Descent*f.Em).Holds)
					}
				}
			}
		}
	}
	number(parallels, signedDegrees, func(end page.Point, l label) (page.Rect, bool) {
		return projection.Beyond(page.Point{X: box.X - 0.1*f.Em, Y: end.Y}, -1, 0, l.w, l.h), math.Abs(end.X-box.X) < 0.01 && end.Y > box.Y+l.h/2
	})
	number(meridians, hoursAndMinutes, func(end page.Point, l label) (page.Rect, bool) {
		return projection.Beyond(page.Point{X: end.X, Y: box.Bottom() + 0.3*f.Em}, 0, 1, l.w, l.h), math.Abs(end.Y-box.Bottom()) < 0.01 && end.X+l.w/2 < f.Box.Right()
	})
}

func signedDegrees(a unit.Angle) []typeset.Span { return signed(int(math.Round(a.Degrees())), "°") }

func signed(n int, mark string) []typeset.Span {
	switch {
	case n > 0:
		return text(fmt.Sprintf("+%d%s", n, mark))
	case n < 0:
		return text(fmt.Sprintf("−%d%s", -n, mark))
	}
	return text("0" + mark)
}

func hoursAndMinutes(a unit.Angle) []typeset.Span {
	const perDay = 24 * 60
	minutes := int(math.Round(a.Positive().Hours()*60)) % perDay
	return []typeset.Span{{Text: fmt.Sprint(minutes / 60)}, query.UnitMark("h"), {Text: fmt.Sprintf("%02d", minutes%60)}, query.UnitMark("m")}
}
