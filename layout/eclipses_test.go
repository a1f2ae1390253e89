package layout_test

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
	"almanac/layout"
)

var sweep = flag.Bool("sweep", false, "draw every eclipse and transit from 1583 to 2649")

func TestEveryEclipseIsDrawn(t *testing.T) {
	// Barely partial, hybrid, one limit, not central, beyond the pole, over it, and three transits of which two graze.
	// In 1913 the Moon's horizon all but touches a pole.
	years := []int{edition.FirstYear, 1913, 1935, 1986, 2003, 2014, 2021, 2026, 1937, 1999, 2012, edition.LastYear}
	if *sweep {
		years = nil
		for year := edition.FirstYear; year <= edition.LastYear; year++ {
			years = append(years, year)
		}
	}
	for _, year := range years {
		t.Run(fmt.Sprint(year), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(1836, uint64(year)))
			spec := edition.Spec{Year: year, Site: edition.Site{Name: "Aqui", Latitude: 180*random.Float64() - 90, Longitude: 360*random.Float64() - 180}}
			for i := range 5 {
				spec.Places = append(spec.Places, edition.Site{
					Name: fmt.Sprint("Ali ", i), Latitude: spec.Site.Latitude * (1 - random.Float64()/10), Longitude: spec.Site.Longitude * (1 - random.Float64()/10),
				})
			}
			drawEclipses(t, spec, layout.Settings{
				Language: layout.Source{Name: []string{"pt.yaml", "it.yaml"}[random.IntN(2)]},
				Paper:    []string{"a4", "a5", "b5", "letter"}[random.IntN(4)], Sexagesimal: random.IntN(2) == 0,
			})
		})
	}
}

// Venus's transit of 2012 outlasted Iceland's night, and began before and ended after the short day south of Tasmania.
func TestTheMapShadesWhatIsCutInTheMiddle(t *testing.T) {
	for want, site := range map[string]edition.Site{
		"sets_and_rises": {Name: "Vestmannaeyjar", Latitude: 62.5, Longitude: -20.3},
		"rises_and_sets": {Name: "Oceano", Latitude: -62.5, Longitude: 157},
	} {
		e := drawEclipses(t, edition.Spec{Year: 2012, Site: site}, layout.Settings{})
		list := e.Table("eclipses")
		if !slices.ContainsFunc(list.Rows, func(r []edition.Value) bool {
			return r[list.Index("phenomenon")].S == "transit" && r[list.Index("visibility")].S == want
		}) {
			t.Errorf("at %s the transit is not %s", site.Name, want)
		}
	}
}

// Coimbra sees one eclipse in 2027 that is more than penumbral, and Faro another.
func TestASmallBookPrintsWhatIsSeen(t *testing.T) {
	spec := edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}, Places: []edition.Site{{Name: "Faro", Latitude: 37, Longitude: -7.9}}}
	doc := typeset(t, spec, layout.Settings{Template: layout.Source{Name: "firenze.yaml"}, Sections: []string{"visible_eclipses"}})
	var titles []string
	for _, bookmark := range doc.Bookmarks[1:] {
		titles = append(titles, bookmark.Title)
	}
	if got := strings.Join(strings.Fields(strings.Join(titles, "; ")), " "); got != "Eclipse anular do Sol, 6 de fevereiro; Eclipse total do Sol, 2 de agosto" || len(doc.Pages) != 4 {
		t.Errorf("%d pages: %s", len(doc.Pages), got)
	}
}

func drawEclipses(t *testing.T, spec edition.Spec, settings layout.Settings) *edition.Edition {
	t.Helper()
	settings.Sections = []string{"eclipse_list", "eclipses"}
	e, err := compute.Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	doc, _ := pagetest.Lay(t, e, settings)
	for _, p := range doc.Pages {
		err = errors.Join(err, findStray(p))
	}
	list := e.Table("eclipses")
	if len(doc.Bookmarks) != 2+len(list.Rows) {
		t.Fatalf("%d eclipses have the bookmarks %v", len(list.Rows), doc.Bookmarks)
	}
	for i, row := range list.Rows {
		first, next := doc.Bookmarks[2+i].Page, len(doc.Pages)
		if i+1 < len(list.Rows) {
			next = doc.Bookmarks[3+i].Page
		}
		if row[list.Index("phenomenon")].S != "solar_eclipse" {
			err = errors.Join(err, checkShading(doc.Pages[first], row[list.Index("visibility")].S))
			if i+1 < len(list.Rows) && next != first+1 {
				t.Errorf("%s takes %d pages", doc.Bookmarks[2+i].Title, next-first)
			}
		}
	}
	if err != nil {
		t.Errorf("%+v, %+v: %v", spec.Site, settings.Paper, err)
	}
	return e
}

// findStray looks for a point that is off the type area, as a NaN is, and for a curve that leaps across a map.
func findStray(p *page.Page) error {
	area := p.Area.Inset(-1)
	for _, path := range p.Paths {
		for _, line := range path.Lines {
			for i, at := range line.Points {
				if !(at.X >= area.X && at.X <= area.Right() && at.Y >= area.Y && at.Y <= area.Bottom()) {
					return fmt.Errorf("page %s draws to %v", p.Label, at)
				}
				before := line.Points[max(0, i-1)]
				isFrame := math.Abs(at.X-before.X) < 1e-6 || math.Abs(at.Y-before.Y) < 1e-6
				isCurve := path.Width > 0 && !line.Curved && len(line.Points) > 2
				if leap := math.Hypot(at.X-before.X, at.Y-before.Y); isCurve && !isFrame && leap > area.W/5 {
					return fmt.Errorf("page %s: a line leaps from %.0f to %.0f", p.Label, before, at)
				}
			}
		}
	}
	return nil
}

// checkShading holds the tint under the site's mark, on a map of visibility, to what was computed for the site.
func checkShading(p *page.Page, visibility string) error {
	// The mark is the page's last circle, and the map the last rectangle to be filled before it that holds it.
	var site page.Point
	var shades []page.Path
	for _, path := range p.Paths {
		if line := path.Lines[0]; line.Curved {
			site = page.Point{X: line.Points[3].X, Y: line.Points[0].Y}
		} else if path.Filled && path.Width == 0 {
			shades = append(shades, path)
		}
	}
	// The map's horizons are at the geocentric contacts, up to two degrees from the site's own.
	const near = 2.2 // points
	for _, step := range []page.Point{{}, {X: near}, {X: -near}, {Y: near}, {Y: -near}} {
		at, tints := page.Point{X: site.X + step.X, Y: site.Y + step.Y}, []page.Tint(nil)
		for _, path := range shades {
			if encloses(path.Lines, at) && (path.Clip == nil || encloses([]page.Line{*path.Clip}, at)) {
				tints = append(tints, path.Fill)
			}
		}
		if len(tints) > 0 && (len(tints) == 1) == (visibility == "invisible") && (tints[len(tints)-1] == page.Paper) == (visibility == "whole") {
			return nil
		}
	}
	return fmt.Errorf("page %s: the map does not show the site as %s", p.Label, visibility)
}

func encloses(lines []page.Line, at page.Point) (inside bool) {
	for _, line := range lines {
		inside = inside != page.Encloses(line.Points, at)
	}
	return inside
}
