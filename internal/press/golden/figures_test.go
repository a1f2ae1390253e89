package golden

import (
	"math"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
)

// Jupiter was at opposition on 10 June 2019. Its south pole then leant towards us, so that what lay behind it
// in the plane of its equator was seen to the south.
func TestSatellitesAreEclipsedWestOfJupiterBeforeOpposition(t *testing.T) {
	months := pagetest.Figure(t, rio2019(t), "by: month", "kind: satellites, height: [0.2]")
	// The first diagram is Io's, which shows the one end of its eclipse that the planet does not hide.
	diagram := func(p *page.Page) (jupiter, io page.Point) {
		jupiter = middles(t, p, 4, func(path page.Path) bool { return !path.Filled })[0]
		return jupiter, pagetest.Discs(p, isBlack)[0].Centre()
	}
	jupiter, io := diagram(months[2])
	pagetest.LeftOf(t, jupiter, io, "in March the shadow lies west")
	pagetest.Above(t, jupiter, io, "Io is eclipsed south of the centre")
	jupiter, io = diagram(months[8])
	pagetest.LeftOf(t, io, jupiter, "in September the shadow lies east")
}

// The Sun is in the east in the morning, so the shadow falls west. A horizontal dial has the pole at its top,
// and one who reads a vertical dial faces the pole too: so west is to the left in the north, and right in the south.
func TestSundialHasTheMorningShadowInTheWest(t *testing.T) {
	const each, figure = "from: sundials, by: dial", "kind: sundial, height: [0.7]"
	north, south := pagetest.Figure(t, coimbra2026(t), each, figure), pagetest.Figure(t, rio2019(t), each, figure)
	hour := func(p *page.Page, number string) page.Point { return pagetest.Find(t, p, number) }
	for dial := range 2 {
		pagetest.LeftOf(t, hour(north[dial], "10"), hour(north[dial], "14"), "in Coimbra the morning is to the left")
		pagetest.LeftOf(t, hour(south[dial], "14"), hour(south[dial], "10"), "in Rio the morning is to the right")
	}
	for _, dials := range [][]*page.Page{north, south} {
		foot := func(p *page.Page) page.Point { return middles(t, p, 1, isBlack)[0] }
		pagetest.Above(t, hour(dials[0], "12"), foot(dials[0]), "on the ground the noon line runs towards the pole")
		pagetest.Above(t, foot(dials[1]), hour(dials[1], "12"), "on a wall the noon line runs down")
	}
}

func TestNightChartHasTheShortNightsInSummer(t *testing.T) {
	chart := func(e *edition.Edition) *page.Page {
		return pagetest.Figure(t, e, "", "kind: night_chart, height: [1.3]")[0]
	}
	// night returns the hours from sunset to sunrise in the middle of a month, as the chart's own scale reads them.
	// It takes the ends of the shade, since a planet's white badge may lie between them.
	night := func(p *page.Page, month string) float64 {
		sunset, sunrise := math.Inf(1), math.Inf(-1)
		for at := pagetest.Find(t, p, month); at.X < p.Area.Right(); at.X += 2 {
			if pagetest.TintAt(p, at) != page.Paper {
				sunset, sunrise = min(sunset, at.X), at.X
			}
		}
		return (sunrise - sunset) / (pagetest.Find(t, p, "23").X - pagetest.Find(t, p, "22").X)
	}
	coimbra, rio := chart(coimbra2026(t)), chart(rio2019(t))
	pagetest.LeftOf(t, pagetest.Find(t, coimbra, "22"), pagetest.Find(t, coimbra, "4"), "the evening comes before the morning")
	pagetest.Above(t, pagetest.Find(t, coimbra, "Jun."), pagetest.Find(t, coimbra, "Dez."), "the year runs down")
	// The hours are 24 − 2H, where cos H = (sin −50′ − sin φ sin δ) / (cos φ cos δ) and δ = ±23.3°.
	for _, c := range []struct {
		site, month string
		chart       *page.Page
		hours       float64
	}{
		{"Coimbra", "Jun.", coimbra, 9.0}, {"Coimbra", "Dez.", coimbra, 14.7},
		{"Rio", "Jun.", rio, 13.3}, {"Rio", "Dez.", rio, 10.5},
	} {
		if got := night(c.chart, c.month); math.Abs(got-c.hours) > 0.2 {
			t.Errorf("in %s the night of mid %s is drawn %.1f hours long, want %.1f", c.site, c.month, got, c.hours)
		}
	}
}

func TestLogoIsCentredAndKeepsItsShape(t *testing.T) {
	for _, size := range [][2]int{{90, 10}, {10, 30}} {
		settings := book.Settings{Logo: blackLogo(t, size[0], size[1])}
		p := pagetest.Block(t, coimbra2026(t), settings, "{figure: {kind: logo, height: [0.2]}}")[0]
		box := p.Images[0].Box
		if shape := float64(size[0]) / float64(size[1]); math.Abs(box.W/box.H-shape) > 0.001 {
			t.Errorf("a logo of %v pixels is drawn %.1f by %.1f", size, box.W, box.H)
		}
		if math.Abs(box.Centre().X-p.Area.Centre().X) > 0.1 || box.H > 0.2*p.Area.W+0.1 || !p.Area.Holds(box) {
			t.Errorf("a logo of %v pixels is at %+v, want it centred within its room", size, box)
		}
	}
}

func TestOrnamentIsARuleThatSwellsAtTheCentre(t *testing.T) {
	p := pagetest.Figure(t, coimbra2026(t), "", "kind: ornament, height: [0.05]")[0]
	box := pagetest.Bounds(p.Paths[0].Lines...)
	middle := box.Centre()
	if math.Abs(middle.X-p.Area.Centre().X) > 0.1 || box.W < 20*box.H {
		t.Errorf("the ornament is at %+v, want a level rule in the centre", box)
	}
	for _, across := range []float64{-0.4, 0, 0.4} {
		nearEdge := page.Point{X: middle.X + across*box.W, Y: middle.Y + 0.4*box.H}
		if inked := pagetest.TintAt(p, nearEdge) == page.Black; inked != (across == 0) {
			t.Errorf("at %v of its width from the middle, the rule is thick: %v", across, inked)
		}
	}
}
