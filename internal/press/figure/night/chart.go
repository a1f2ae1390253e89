// Package night draws the chart of the year's nights.
package night

import (
	"slices"
	"sort"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// Chart shows the year's night, twilight, moonlight and planets.
var Chart = pen.Figure{Draw: draw, Reads: []*schema.Table{risings.Table, twilights.Table, schema.Moon.Table, schema.Phenomena.Table}}

var risings, twilights = schema.Risings, schema.Twilights

// The chart's tints. The planets' lines are bare paper, and so vanish by day.
const (
	nightTint        page.Tint = 0.88
	moonlitTint      page.Tint = 0.56 // under the full Moon
	astronomicalTint page.Tint = 0.55
	nauticalTint     page.Tint = 0.38
	civilTint        page.Tint = 0.2
	graticuleTint    page.Tint = 0.47
)

// A chart is a Chart being drawn.
type chart struct {
	*pen.Pen
	axes
	sunshine periods
}

func draw(p *pen.Pen) {
	n := &chart{Pen: p}
	if n.sunshine = n.periodsUp("sun"); n.Failed() {
		return
	}
	n.axes = newAxes(n.Edition, n.plotWithin(n.Box), n.sunshine)
	n.InAccent(func() {
		n.Fill(nightTint, n.plot.Outline())
		n.moonlight()
		n.twilight("astronomical", astronomicalTint)
		n.twilight("nautical", nauticalTint)
		n.twilight("civil", civilTint)
	})
	n.graticule(pen.Ink{Width: canvas.ThinRule, Tint: graticuleTint, Accent: true})
	lines := n.planets()
	n.daylight()
	n.badges(lines)
	n.frame()
	n.key(n.Box)
}

// events returns a body's risings, transits or settings, with those just beyond the year.
func (n *chart) events(body, event string) []query.Row {
	return n.AllRows(query.From(risings.Table).Having(risings.Body, body).Having(risings.Event, event))
}

func instants(rows []query.Row, column schema.Instant) []int64 {
	all := make([]int64, len(rows))
	for i, r := range rows {
		all[i] = int64(column.Of(r))
	}
	return all
}

// periodsUp returns when a body is above the horizon.
func (n *chart) periodsUp(body string) periods {
	return paired(instants(n.events(body, "rise"), risings.UT), instants(n.events(body, "set"), risings.UT))
}

// paired pairs a body's upward crossings with its downward ones, which alternate.
func paired(ups, downs []int64) periods {
	if len(downs) > 0 && (len(ups) == 0 || downs[0] < ups[0]) {
		ups = slices.Insert(ups, 0, -forever)
	}
	downs = append(downs, forever)
	all := make(periods, min(len(ups), len(downs)))
	for i := range all {
		all[i] = period{ups[i], downs[i]}
	}
	return all
}

// moonlight lightens each night while the Moon is up, by as much as its disc is lit.
func (n *chart) moonlight() {
	moon := n.AllRows(query.From(schema.Moon.Table))
	if len(moon) == 0 {
		return
	}
	up, clip := n.periodsUp("moon"), n.plot.Outline()
	for night, start := range n.starts {
		nearest := sort.Search(len(moon)-1, func(i int) bool {
			return int64(schema.Moon.UT.Of(moon[i])) >= start+n.length()/2-6*edition.Hour
		})
		lit := page.Tint(schema.Moon.IlluminatedFraction.Of(moon[nearest]))
		var outlines []page.Line
		for _, s := range up.during(start, start+n.length()) {
			next := s
			if later := up.during(s.to, forever); len(later) > 0 {
				next = later[0]
			}
			outlines = append(outlines, n.slanted(s, next, night))
		}
		n.FillWithin(clip, nightTint+lit*(moonlitTint-nightTint), outlines...)
	}
}

// twilight tints the times when the Sun is above that twilight's limit; the lighter ones are painted over it.
// Each region is a path of its own, since those of one path would cancel where they overlap.
func (n *chart) twilight(name string, tint page.Tint) {
	crossings := func(event string) []int64 {
		return instants(n.AllRows(query.From(twilights.Table).Having(twilights.Twilight, name).Having(twilights.Event, event)), twilights.UT)
	}
	for _, region := range n.regions(paired(crossings("dawn"), crossings("dusk"))) {
		n.Fill(tint, region)
	}
}

// daylight leaves the paper bare while the Sun is up, but for the graticule.
func (n *chart) daylight() {
	for _, region := range n.regions(n.sunshine) {
		n.Fill(page.Paper, region)
		n.graticule(pen.Dotted.Within(region))
	}
}
