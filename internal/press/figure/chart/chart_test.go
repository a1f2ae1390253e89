package chart_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const monthSky = "kind: month_sky, height: [1.11]"

var sweep = flag.Int("sweep", 2, "how many seeded sites and years to draw")

func computed(t testing.TB, year int, latitude, longitude float64, clock string) *edition.Edition {
	t.Helper()
	e, err := compute.Edition(t.Context(), edition.Spec{
		Year: year, Site: edition.Site{Name: "Aqui", Latitude: latitude, Longitude: longitude}, Time: edition.Time{Clock: clock},
		Tables: strings.Fields("sky_frame sky_charts sky_chart_times sky_chart_bodies sky_chart_objects finders finder_tracks"),
	})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// A reader knows only what the page shows: the horizon's circle, its letters and the dots.
type reader struct {
	centre, north, east page.Point
	radius              float64
	dots, discs         []page.Point
}

func read(t *testing.T, p *page.Page) reader {
	t.Helper()
	circles := pagetest.Discs(p, func(page.Path) bool { return true })
	slices.SortFunc(circles, func(a, b page.Rect) int { return int(100 * (b.W - a.W)) })
	r := reader{centre: circles[1].Centre(), radius: circles[1].W / 2} // the largest is the rim
	r.north.Y = math.Copysign(1, pagetest.Find(t, p, "N").Y-r.centre.Y)
	r.east.X = math.Copysign(1, pagetest.Find(t, p, "E").X-r.centre.X)
	for _, path := range p.Paths {
		for i := 0; path.Dotted() && path.Stroke == page.Black && i < len(path.Lines); i++ {
			r.dots = append(r.dots, path.Lines[i].Points[0])
		}
	}
	for _, disc := range pagetest.Discs(p, func(path page.Path) bool { return path.Filled }) {
		r.discs = append(r.discs, disc.Centre())
	}
	return r
}

// direction returns a point's azimuth and altitude, as a vector.
func (r reader) direction(at page.Point) space.Vector {
	azimuth := unit.Atan2((at.X-r.centre.X)*r.east.X, (at.Y-r.centre.Y)*r.north.Y)
	return space.Direction(azimuth, unit.Turn/4-2*unit.Atan2(page.Distance(at, r.centre), r.radius))
}

func (r reader) nearest(want space.Vector, points []page.Point) unit.Angle {
	least := unit.Turn
	for _, at := range points {
		least = min(least, r.direction(at).Separation(want))
	}
	return least
}

// The expected places come from the almanac's own catalogue and its whole reduction, which the charts do not use.
func TestStarsAndPlanetsAreAtTheirAltitudeAndAzimuth(t *testing.T) {
	const limit = 1.2 * unit.ArcMinute // aberration is a third of it
	bright := slices.DeleteFunc(slices.Clone(place.Stars()), func(s *place.Star) bool { return s.Magnitude >= 3 })
	for _, site := range []struct {
		name                string
		year                int
		latitude, longitude float64
		clock               string
	}{
		{"Lisbon", 2027, 38.71, -9.19, "Europe/Lisbon"}, {"Macapá", 1583, 0, -51.07, "-03:00"}, {"Rio", 2649, -22.9, -43.22, "-03:00"},
	} {
		t.Run(site.name, func(t *testing.T) {
			t.Parallel()
			e := computed(t, site.year, site.latitude, site.longitude, site.clock)
			observer := place.NewSky(nil).Observer(unit.Degrees(site.latitude), unit.Degrees(site.longitude), 0)
			pages, count, worst := pagetest.Figure(t, e, "by: month", monthSky), 0, unit.Angle(0)
			for month, row := range slices.Collect(schema.SkyCharts.Rows(e)) {
				at, r := unit.UT1FromUnixMilli(int64(schema.SkyCharts.UT.Of(row))), read(t, pages[month])
				if northUp := r.north.Y < 0; northUp != (site.latitude >= 0) {
					t.Errorf("month %d has the wrong pole at the top", month+1)
				}
				check := func(target place.Target, among []page.Point) {
					if want := observer.Horizontal(target, at); want.Latitude() > limit {
						off := r.nearest(want, among)
						if count, worst = count+1, max(worst, off); off > limit {
							t.Errorf("in month %d, %v is %.1f′ from its place", month+1, target, off.ArcMinutes())
						}
					}
				}
				for _, star := range bright {
					check(star, r.dots)
				}
				for _, body := range append(place.Planets(), place.Moon) {
					check(body, r.discs)
				}
				checkMilkyWay(t, pages[month], r, observer, at)
			}
			if t.Logf("%d places, the worst %.2f′ off", count, worst.ArcMinutes()); count < 900 {
				t.Error("too few were read")
			}
		})
	}
}

func checkMilkyWay(t *testing.T, p *page.Page, r reader, observer *place.Observer, at unit.UT1) {
	t.Helper()
	for star, within := range map[string]bool{"sadr": true, "mimosa": true, "caph": true, "arcturus": false, "fomalhaut": false, "dubhe": false} {
		want := observer.Horizontal(place.StarNamed(star), at)
		i := slices.IndexFunc(r.dots, func(dot page.Point) bool { return r.direction(dot).Separation(want) < 2*unit.ArcMinute })
		if i >= 0 && want.Latitude() > 2*unit.Degree && (pagetest.TintAt(p, r.dots[i]) > 0) != within {
			t.Errorf("%s should be within the Milky Way: %v", star, within)
		}
	}
}

// Lay fails on any text that overlaps other text or leaves the page.
func TestLabelsKeepApartAndWithinTheFrame(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	papers, languages := []string{"a5", "170x240mm", "letter", "b5", "a4"}, []string{"pt.yaml", "it.yaml", "pt-BR.yaml"}
	latitudes := []float64{90, -90, 69.65}
	for range *sweep {
		latitudes = append(latitudes, 180*random.Float64()-90)
	}
	for i, latitude := range latitudes {
		year, longitude := 1583+random.IntN(2650-1583), 360*random.Float64()-180
		t.Run(fmt.Sprintf("%d at %.2f %.2f", year, latitude, longitude), func(t *testing.T) {
			t.Parallel()
			e := computed(t, year, latitude, longitude, []string{"local-mean", "ut"}[i%2])
			settings := book.Settings{Paper: papers[i%len(papers)], Language: book.Source{Name: languages[i%len(languages)]}}
			pages := pagetest.Block(t, e, settings, "{each: {by: month, blocks: [{pages: [{blocks: [{figure: {"+monthSky+"}}]}]}]}}")
			for month, row := range slices.Collect(schema.SkyCharts.Rows(e)) {
				checkRoundChart(t, e, pages[month], schema.SkyCharts.Date.Of(row))
			}
			settings.Template, settings.Sections = book.Source{Name: "yearbook.yaml"}, []string{"analemma", "elongations", "finders"}
			if _, pages := pagetest.Lay(t, e, settings); len(pages) != 4 {
				t.Errorf("the year's charts take %d pages", len(pages))
			}
		})
	}
}

func checkRoundChart(t *testing.T, e *edition.Edition, p *page.Page, date edition.Date) {
	t.Helper()
	circles := pagetest.Discs(p, func(page.Path) bool { return true })
	slices.SortFunc(circles, func(a, b page.Rect) int { return int(100 * (b.W - a.W)) })
	centre, radius := circles[1].Centre(), circles[1].W/2
	inside, bold := 0, 0
	for _, run := range p.Runs {
		start, end := page.Point{X: run.X, Y: run.Y}, page.Point{X: run.X + run.Size*run.Face.Width(run.Text), Y: run.Y}
		in := page.Distance(start, centre) < radius
		if in != (page.Distance(end, centre) < radius) {
			t.Errorf("%v: %q crosses the horizon", date, run.Text)
		}
		if in {
			inside++
			if slices.ContainsFunc(bodyNames, func(name string) bool { return run.Text == name }) {
				bold++
			}
		}
	}
	up := 0
	for r := range schema.SkyChartBodies.Rows(e) {
		if schema.SkyChartBodies.Date.Of(r) == date && schema.SkyChartBodies.Altitude.Of(r) > 0 {
			up++
		}
	}
	if inside < 35 || bold != up {
		t.Errorf("%v: the chart has %d labels, and names %d of its %d bodies", date, inside, bold, up)
	}
}

var bodyNames = strings.Fields(`Sol Sole Lua Luna Mercúrio Mercurio Vénus Vênus Venere Marte Júpiter Giove Saturno Urano
	Neptuno Netuno Nettuno`)

func TestTheHourIsDarkIfAnyIs(t *testing.T) {
	t.Parallel()
	e, c := computed(t, 2026, 69.65, 18.96, "Europe/Oslo"), schema.SkyCharts
	var got []string
	for r := range c.Rows(e) {
		at := c.UT.Of(r)
		got = append(got, (at+edition.Instant(e.Clock.Ahead(at))).Time().Format("2 15:04 ")+c.Sky.Of(r))
	}
	// In Tromsø the Sun stays up from 18 May to 26 July, and is lowest at about 0:45 of summer time.
	for month, want := range map[int]string{1: "15 22:00 night", 4: "16 01:00 twilight", 7: "16 01:00 day", 10: "15 22:00 night"} {
		if got[month-1] != want {
			t.Errorf("month %d is drawn for %q, want %q", month, got[month-1], want)
		}
	}
	observer := place.NewSky(nil).Observer(unit.Degrees(69.65), unit.Degrees(18.96), 0)
	for chart := range c.Rows(e) {
		others := 0
		for r := range schema.SkyChartTimes.Rows(e) {
			if at := unit.UT1FromUnixMilli(int64(schema.SkyChartTimes.UT.Of(r))); schema.SkyChartTimes.Date.Of(r) == c.Date.Of(chart) {
				others++
				if off := (observer.Sidereal(at, place.TrueEquinox) - c.SiderealTime.Of(chart)).Signed(); off.Abs() > unit.ArcSecond || observer.Altitude(place.Sun, at) > -9*unit.Degree {
					t.Errorf("the chart of %v does not hold at %v", c.Date.Of(chart), at.Time())
				}
			}
		}
		// At 18h of sidereal time, as on June's chart, the ecliptic lies along this horizon, and it is never dark.
		if (others == 0) != (c.Date.Of(chart).Time().Month() == 6) {
			t.Errorf("the chart of %v has %d other instants", c.Date.Of(chart), others)
		}
	}
}

func TestTheYearsChartsFaceTheEquator(t *testing.T) {
	t.Parallel()
	for _, latitude := range []float64{38.71, -22.9} {
		e := computed(t, 2027, latitude, 0, "ut")
		leftOf, above := pagetest.LeftOf, pagetest.Above
		if latitude < 0 {
			leftOf = func(t testing.TB, a, b page.Point, why string) { pagetest.LeftOf(t, b, a, why) }
			above = func(t testing.TB, a, b page.Point, why string) { pagetest.Above(t, b, a, why) }
		}
		p := pagetest.Figure(t, e, "", "kind: analemma, height: [1.3]")[0]
		above(t, pagetest.Find(t, p, "1\u00a0jul."), pagetest.Find(t, p, "1\u00a0jan."), "the Sun is north in July")
		leftOf(t, pagetest.Find(t, p, "1\u00a0fev."), pagetest.Find(t, p, "1\u00a0nov."), "the Sun is late, and so east, in February")

		// Mars is at opposition on 19 February 2027, in Leo, and goes back towards Regulus.
		p = pagetest.Figure(t, e, "from: finders, by: body", "kind: finder, height: [0.6]")[0]
		leftOf(t, pagetest.Find(t, p, "Fev."), pagetest.Find(t, p, "Régulo"), "Mars is east of Regulus in February")
		leftOf(t, pagetest.Find(t, p, "Régulo"), pagetest.Find(t, p, "Abr."), "and west of it in April")
		above(t, pagetest.Find(t, p, "Mar."), pagetest.Find(t, p, "Régulo"), "it passes to the north")

		p = pagetest.Figure(t, e, "", "kind: elongations, height: [1.3]")[0]
		sun := pagetest.Find(t, p, "Sol")
		for _, path := range p.Paths {
			if path.Width == 1.5 { // Venus is a morning star until its superior conjunction, on 12 August
				course := path.Lines[len(path.Lines)-1].Points
				pagetest.LeftOf(t, sun, path.Lines[0].Points[0], "Venus starts the year west of the Sun")
				pagetest.LeftOf(t, course[len(course)-1], sun, "and ends it east")
				sun.X = math.NaN()
			}
		}
		if !math.IsNaN(sun.X) {
			t.Error("Venus has no curve")
		}
	}
}

func BenchmarkCharts(b *testing.B) {
	e := computed(b, 2027, 38.71, -9.19, "Europe/Lisbon")
	for _, c := range [][3]string{
		{"none", "by: month", "kind: ornament, height: [1]"},
		{"months", "by: month", monthSky},
		{"finders", "from: finders, by: body", "kind: finder, height: [0.5]"},
	} {
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				pagetest.Figure(b, e, c[1], c[2])
			}
		})
	}
}
