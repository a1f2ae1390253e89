package golden

import (
	"testing"

	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
)

// A golden says that a page has changed. These say that a figure is right, from what is known of the sky.

const (
	solarEclipses = "from: solar_eclipses, by: eclipse"
	lunarEclipses = "from: lunar_eclipses, by: eclipse"
)

// middles returns the centres of the discs that pass a test, which must be as many as wanted.
func middles(t *testing.T, p *page.Page, want int, test func(page.Path) bool) (centres []page.Point) {
	t.Helper()
	for _, disc := range pagetest.Discs(p, test) {
		centres = append(centres, disc.Centre())
	}
	if len(centres) != want {
		t.Fatalf("the figure has %d such discs, want %d", len(centres), want)
	}
	return centres
}

func isBlack(path page.Path) bool { return path.Filled && path.Fill == page.Black }

// On 2 August 2027 the shadow runs from the Atlantic, by Gibraltar and Egypt, to the Indian Ocean.
func TestEclipseMapHasTheShadowRunningEast(t *testing.T) {
	p := pagetest.Figure(t, firenze2027(t), solarEclipses, "kind: eclipse_map, height: [1]")[1]
	begins, ends, site := pagetest.Find(t, p, "Princípio"), pagetest.Find(t, p, "Fim"), pagetest.Find(t, p, "Firenze")
	pagetest.LeftOf(t, begins, site, "the eclipse begins west of Italy")
	pagetest.LeftOf(t, site, ends, "the eclipse ends east of Italy")
	pagetest.Above(t, site, ends, "the eclipse ends south of the equator")
}

func TestEclipseRegionHasLisbonWestOfRome(t *testing.T) {
	p := pagetest.Figure(t, coimbra2026(t), solarEclipses, "kind: eclipse_region, height: [0.8]")[1]
	lisbon := pagetest.Find(t, p, "Lisboa")
	pagetest.LeftOf(t, lisbon, pagetest.Find(t, p, "Roma"), "Lisbon is west of Rome")
	pagetest.Above(t, pagetest.Find(t, p, "Oviedo"), lisbon, "Oviedo is north of Lisbon")
}

// The Moon overtakes the Sun from the west, which from the north is the right. Near noon, north is nearly up.
func TestEclipseDiscsHaveTheMoonCrossingFromTheRight(t *testing.T) {
	each := solarEclipses + ", where: {kind: total}"
	p := pagetest.Figure(t, firenze2027(t), each, "kind: eclipse_discs, height: [1.2]")[0]
	moons := middles(t, p, 3, func(path page.Path) bool { return path.Dash != nil })
	suns := middles(t, p, 3, func(path page.Path) bool { return path.Filled && path.Fill == page.Paper })
	pagetest.LeftOf(t, suns[0], moons[0], "the Moon first touches the Sun's western limb")
	pagetest.Above(t, suns[1], moons[1], "the Moon passes south of the Sun for Florence, which is north of the path")
	pagetest.LeftOf(t, moons[2], suns[2], "the Moon leaves by the Sun's eastern limb")
}

// skyCompass checks the points of a view of the sky, where with north up east is to the left.
func skyCompass(t *testing.T, p *page.Page) {
	t.Helper()
	pagetest.LeftOf(t, pagetest.Find(t, p, "E"), pagetest.Find(t, p, "O"), "east is to the left")
	pagetest.Above(t, pagetest.Find(t, p, "N"), pagetest.Find(t, p, "S"), "north is up")
}

// On 3 March 2026 the Moon is near its descending node, and passes south of the shadow's axis.
func TestEarthShadowIsEnteredFromTheWest(t *testing.T) {
	p := pagetest.Figure(t, coimbra2026(t), lunarEclipses, "kind: earth_shadow, height: [0.8]")[0]
	skyCompass(t, p)
	axis := middles(t, p, 2, func(path page.Path) bool { return path.Filled && path.Width > 0 })[0]
	moons := middles(t, p, 7, func(path page.Path) bool { return !path.Filled })
	pagetest.LeftOf(t, axis, moons[0], "the Moon enters the shadow from the west")
	pagetest.LeftOf(t, moons[6], axis, "the Moon leaves the shadow to the east")
	pagetest.LeftOf(t, pagetest.Find(t, p, "P4"), pagetest.Find(t, p, "P1"), "the last contact is east of the first")
	pagetest.Above(t, axis, moons[3], "the Moon passes south of the axis")
	pagetest.Above(t, moons[0], moons[6], "the Moon is going south")
}

// A planet in transit is retrograde, and in November Mercury is at its ascending node.
func TestTransitChordRunsFromEastToWest(t *testing.T) {
	p := pagetest.Figure(t, rio2019(t), "from: transits, by: eclipse", "kind: transit_chord, height: [0.8]")[0]
	skyCompass(t, p)
	mercury := middles(t, p, 5, isBlack)
	pagetest.LeftOf(t, mercury[0], mercury[4], "Mercury enters by the Sun's eastern limb")
	pagetest.LeftOf(t, pagetest.Find(t, p, "I"), pagetest.Find(t, p, "IV"), "the first contact is east of the last")
	pagetest.Above(t, mercury[4], mercury[0], "Mercury is going north")
}

// In Rio, the eclipse of 21 January 2019 fell in the small hours, and that of 16 July began before the Moon rose,
// with the Moon over East Africa. That of 3 March 2026 fell at midday in Coimbra.
func TestVisibilityMapIsWhiteWhereTheMoonIsUp(t *testing.T) {
	const figure = "kind: visibility_map, height: [0.6]"
	rio := pagetest.Figure(t, rio2019(t), lunarEclipses, figure)
	coimbra := pagetest.Figure(t, coimbra2026(t), lunarEclipses, figure)
	site := func(p *page.Page) page.Point { return middles(t, p, 1, isBlack)[0] }
	tint := func(p *page.Page) page.Tint {
		beside := site(p)
		beside.X += 5 // clear of its sign
		return pagetest.TintAt(p, beside)
	}
	if all, part, none := tint(rio[0]), tint(rio[1]), tint(coimbra[0]); all != page.Paper || part <= all || none <= part {
		t.Errorf("sites that see all, part and none have the tints %v, %v and %v, want white and then ever darker", all, part, none)
	}
	centre := page.Point{X: rio[1].Area.Centre().X, Y: pagetest.Find(t, rio[1], "Eq.").Y}
	pagetest.LeftOf(t, site(rio[1]), centre, "Rio is west of Africa")
	pagetest.Above(t, centre, site(rio[1]), "Rio is south of the equator")
}
