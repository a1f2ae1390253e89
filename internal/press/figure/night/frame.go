package night

import (
	"strconv"
	"time"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
)

// The room round the night chart's plot, in ems of its labels.
const (
	hourRoom  = 1.7
	dayRoom   = 2
	phaseRoom = 1.8
	keyLine   = 1.6
	keyRoom   = 0.5 + 2*keyLine
	tickSize  = 0.3
)

func (n *chart) monthName(month time.Month) []typeset.Span {
	return n.DateWords(edition.NewDate(n.Edition.Spec.Year, month, 1), "short_month")
}

// plotWithin leaves room for the months at the left, the phases at the right, the hours and the key.
func (n *chart) plotWithin(r page.Rect) page.Rect {
	em, left := n.Em, 0.0
	for month := time.January; month <= time.December; month++ {
		left = max(left, n.Set(n.monthName(month)).Width+dayRoom*em)
	}
	return page.Rect{X: r.X + left, Y: r.Y + hourRoom*em, W: r.W - left - phaseRoom*em, H: r.H - (2*hourRoom+keyRoom)*em}
}

// night returns the line of a date.
func (n *chart) night(month time.Month, day int) int {
	return int(edition.NewDate(n.Edition.Spec.Year, month, day) - n.newYear)
}

// graticule rules the hours and the months.
func (n *chart) graticule(with pen.Ink) {
	var lines []page.Line
	for hour := int64(1); hour < n.hours; hour++ {
		x := n.x(hour * edition.Hour)
		lines = append(lines, page.Line{Points: []page.Point{{X: x, Y: n.plot.Y}, {X: x, Y: n.plot.Bottom()}}})
	}
	for month := time.February; month <= time.December; month++ {
		y := n.y(n.night(month, 1)) - n.pitch()/2
		lines = append(lines, page.Line{Points: []page.Point{{X: n.plot.X, Y: y}, {X: n.plot.Right(), Y: y}}})
	}
	n.Draw(with, lines...)
}

// frame draws the scales of hours and of dates, and the Moon's phases.
func (n *chart) frame() {
	plot, em := n.plot, n.Em
	n.Draw(pen.Thick, plot.Outline())
	every := 1 + int64(1.6*em*float64(n.hours)/plot.W)
	for hour := range n.hours + 1 {
		x, reading := n.x(hour*edition.Hour), (n.firstHour+hour)%24
		n.Rule(x, plot.Y-tickSize*em, x, plot.Y, canvas.ThinRule)
		n.Rule(x, plot.Bottom(), x, plot.Bottom()+tickSize*em, canvas.ThinRule)
		if reading%every == 0 {
			figures := n.Cite(query.Integer(int(reading)), "")
			n.WriteLevel(figures, canvas.Centred, x, plot.Y-0.9*em)
			n.WriteLevel(figures, canvas.Centred, x, plot.Bottom()+0.9*em)
		}
	}
	for month := time.January; month <= time.December; month++ {
		top := n.y(n.night(month, 1)) - n.pitch()/2
		n.Rule(plot.X-dayRoom*em, top, plot.X, top, canvas.ThinRule)
		n.WriteLevel(n.monthName(month), canvas.FlushRight, plot.X-dayRoom*em, n.y(n.night(month, 15)))
		for _, day := range []int{10, 20} {
			y := n.y(n.night(month, day))
			n.Rule(plot.X-tickSize*em, y, plot.X, y, canvas.ThinRule)
			n.WriteLevel(n.dayNumber(month, day), canvas.FlushRight, plot.X-1.6*tickSize*em, y)
		}
	}
	n.Rule(plot.X-dayRoom*em, plot.Bottom(), plot.X, plot.Bottom(), canvas.ThinRule)
	n.phases()
}

// dayNumber is italic, as a time would be, if its night is at another offset than the tables'; the page's foot says which.
func (n *chart) dayNumber(month time.Month, day int) []typeset.Span {
	t := n.CivilTag(edition.Instant(n.starts[n.night(month, day)]))
	n.TellsTime(t)
	return []typeset.Span{{Text: strconv.Itoa(day), Style: typeset.Style{Italic: t.Marked}}}
}

// phases marks each new and full Moon beside its night.
func (n *chart) phases() {
	for _, r := range n.Rows(query.From(schema.Phenomena.Table).Having(schema.Phenomena.Kind, "new_moon", "full_moon")) {
		if _, at, ok := n.locate(int64(schema.Phenomena.UT.Of(r))); ok {
			n.WriteLevel(n.Cite(query.Term(schema.Phenomena.Kind.Of(r)), "sign"), canvas.Centred, n.plot.Right()+0.55*phaseRoom*n.Em, at.Y)
		}
	}
}

// key explains the tints and the lines, in two rows at the foot of r.
func (n *chart) key(r page.Rect) {
	const perRow = 4
	em := n.Em
	for i, entry := range []struct {
		name   string
		tint   page.Tint
		isLine bool
	}{
		{"civil", civilTint, false}, {"nautical", nauticalTint, false}, {"astronomical", astronomicalTint, false}, {"night", nightTint, false},
		{"rise", nightTint, true}, {"transit", nightTint, true}, {"set", nightTint, true}, {"moonlight", nightTint, false},
	} {
		x, y := n.plot.X+n.plot.W*float64(i%perRow)/perRow, r.Bottom()-(1.5-float64(i/perRow))*keyLine*em
		swatch := page.Rect{X: x, Y: y - em/2, W: 2.2 * em, H: em}
		n.PaintAccent(entry.tint, pen.Ink{}, swatch.Outline())
		if entry.isLine {
			n.Draw(n.planetInk(entry.name), pen.Segment(page.Point{X: x, Y: y}, page.Point{X: swatch.Right(), Y: y}))
		}
		if entry.name == "moonlight" {
			n.PaintAccent(moonlitTint, pen.Ink{}, page.Line{Closed: true, Points: []page.Point{{X: x, Y: swatch.Y}, {X: swatch.Right(), Y: swatch.Y}, {X: x, Y: swatch.Bottom()}}})
		}
		n.Draw(pen.Thin, swatch.Outline())
		words, start := n.Phrase("chart.key."+entry.name), swatch.Right()+em/2
		if start+n.Set(words).Width > x+n.plot.W/perRow {
			n.TooSmall("the chart's key has no room for %q", n.Plain("chart.key."+entry.name))
		}
		n.WriteLevel(words, canvas.FlushLeft, start, y)
	}
}
