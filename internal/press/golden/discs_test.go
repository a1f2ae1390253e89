package golden

import (
	"math"
	"slices"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// southern2019 sees the north face of Saturn's rings, well open.
var southern2019 = shared("roman", edition.Spec{
	Year: 2019, Site: edition.Site{Latitude: -22.9, Longitude: -43.2}, Time: edition.Time{Clock: "ut", DeltaT: new(69.0)},
	Tables: []string{"moon_physical", "planets_physical", "jupiter_courses"},
})

// placeOn interpolates a right ascension and declination in a table of 1.0.0, which knows nothing of the discs.
func placeOn(e *edition.Edition, table *schema.Table, body string, d edition.Date) (rightAscension, declination unit.Angle) {
	at := int64(e.Clock.ZeroHour(d))
	rows := slices.DeleteFunc(slices.Collect(table.Rows(e)), func(r schema.Row) bool { return body != "" && r.Value("body").S != body })
	i := slices.IndexFunc(rows, func(r schema.Row) bool { return r.Value("ut").N > at })
	share := float64(at-rows[i-1].Value("ut").N) / float64(rows[i].Value("ut").N-rows[i-1].Value("ut").N)
	between := func(id string) unit.Angle {
		c := schema.Angle{Column: table.Column(id)}
		return c.Of(rows[i-1]) + (c.Of(rows[i])-c.Of(rows[i-1])).Signed()*unit.Angle(share)
	}
	return between("right_ascension"), between("declination")
}

// expectLitTowardsSun finds the middle of a disc's lit part on the page, and holds it to the Sun's direction.
// It reports whether the phase was plain enough to tell.
func expectLitTowardsSun(t *testing.T, e *edition.Edition, p *page.Page, disc page.Rect, table *schema.Table, body string, d edition.Date) bool {
	t.Helper()
	const steps = 12
	own := &page.Page{Paths: slices.DeleteFunc(slices.Clone(p.Paths), func(path page.Path) bool { return !disc.Inset(-1).Holds(pagetest.Bounds(path.Lines...)) })}
	var right, down, lit, all float64
	for i := range 4 * steps * steps {
		x, y := (float64(i%(2*steps))+0.5)/steps-1, (float64(i/(2*steps))+0.5)/steps-1
		if math.Hypot(x, y) > 0.98 {
			continue
		}
		if all++; pagetest.TintAt(own, page.Point{X: disc.X + (x+1)*disc.W/2, Y: disc.Y + (y+1)*disc.H/2}) == page.Paper {
			right, down, lit = right+x, down+y, lit+1
		}
	}
	if lit < 0.1*all || lit > 0.9*all {
		return false
	}
	ascension, declination := placeOn(e, table, body, d)
	sunAscension, sunDeclination := placeOn(e, schema.Sun.Table, "", d)
	sin, cos := (sunAscension - ascension).SinCos()
	want := unit.Atan2(sunDeclination.Cos()*sin, sunDeclination.Sin()*declination.Cos()-sunDeclination.Cos()*declination.Sin()*cos)
	got := unit.Atan2(-right, -down)
	if e.Spec.Site.Latitude < 0 {
		got = unit.Atan2(right, down)
	}
	if (got - want).Signed().Abs() > 6*unit.Degree {
		t.Errorf("%s %s on %s is lit towards %.0f°, and the Sun lies at %.0f°", table.ID, body, d, got.Degrees(), want.Degrees())
	}
	if moon := schema.Moon; table == moon.Table {
		for r := range moon.Rows(e) {
			if want := moon.IlluminatedFraction.Of(r); moon.UT.Of(r) == e.Clock.ZeroHour(d) && math.Abs(lit/all-want) > 0.03 {
				t.Errorf("the Moon on %s is drawn %.2f lit, want %.2f", d, lit/all, want)
			}
		}
	}
	return true
}

func limbs(p *page.Page) []page.Rect {
	return pagetest.Discs(p, func(path page.Path) bool { return !path.Filled })
}

func TestLitSidesFaceTheSun(t *testing.T) {
	for _, e := range []*edition.Edition{lisbon2026(t), southern2019(t)} {
		told := 0
		moons := pagetest.Figure(t, e, "by: month", "kind: moon_discs, height: [0.6]")
		for _, month := range []time.Month{time.January, time.April, time.September} {
			for i, disc := range limbs(moons[month-1]) {
				if expectLitTowardsSun(t, e, moons[month-1], disc, schema.Moon.Table, "", edition.NewDate(e.Spec.Year, month, i+1)) {
					told++
				}
			}
		}
		planets := pagetest.Figure(t, e, "from: planets, by: body", "kind: planet_year, height: [0.5]")
		for n, body := range []string{"mercury", "venus"} {
			for i, disc := range limbs(planets[n]) {
				if expectLitTowardsSun(t, e, planets[n], disc, schema.Planets.Table, body, edition.NewDate(e.Spec.Year, time.Month(i+1), 15)) {
					told++
				}
			}
		}
		if told < 55 {
			t.Errorf("only %d discs of %d have a plain phase", told, e.Spec.Year)
		}
	}
}

// Seen from their north, the rings cross the globe's southern half, which is uppermost in a southern book.
func TestSaturnsRingsPassInFrontAndBehind(t *testing.T) {
	p := pagetest.Figure(t, southern2019(t), "from: planets, where: {body: saturn}, by: body", "kind: planet_year, height: [0.5]")[0]
	for _, globe := range limbs(p) {
		near, far := globe.Centre(), globe.Centre()
		near.Y, far.Y = near.Y-0.36*globe.W, far.Y+0.36*globe.W
		if flattening := 1 - globe.H/globe.W; pagetest.TintAt(p, near) == page.Paper || pagetest.TintAt(p, far) != page.Paper || math.Abs(flattening-0.08) > 0.01 {
			t.Errorf("the tints are %g in front and %g behind, and the flattening %.3f", pagetest.TintAt(p, near), pagetest.TintAt(p, far), flattening)
		}
	}
	if len(limbs(p)) != 12 {
		t.Errorf("%d globes", len(limbs(p)))
	}
}

// The curves must run through the places of the eclipses, which are found by other means, and under the right heads.
func TestCoursesPassThroughTheEclipses(t *testing.T) {
	e, c := southern2019(t), schema.JupiterEclipses
	march := pagetest.Figure(t, e, "by: month", "kind: satellite_courses, height: [1.3], with: {east: site}")[2]
	east, jupiter := pagetest.Find(t, march, "leste"), pagetest.Find(t, march, "Júpiter")
	pagetest.LeftOf(t, jupiter, east, "in the south, east is to the right")
	curves := slices.DeleteFunc(slices.Clone(march.Paths), func(p page.Path) bool { return !p.Lines[0].Curved || p.Clip != nil })
	band := pagetest.Bounds(march.Paths[slices.IndexFunc(march.Paths, func(p page.Path) bool { return p.Filled })].Lines...)
	from, tried := e.Clock.ZeroHour(edition.NewDate(2019, time.March, 1)), 0
	for r := range c.Rows(e) {
		if share := float64(c.UT.Of(r)-from) / (31 * edition.Day); 0 < share && share < 1 {
			y, points := band.Y+share*band.H, curves[c.Satellite.Of(r)-1].Lines[0].Points
			for points[3].Y < y {
				points = points[3:]
			}
			s := (y - points[0].Y) / (points[3].Y - points[0].Y)
			x := (1-s)*(1-s)*((1-s)*points[0].X+3*s*points[1].X) + s*s*(3*(1-s)*points[2].X+s*points[3].X)
			if got := (x - band.Centre().X) / (band.W / 2); math.Abs(got-c.East.Of(r)) > 0.1 {
				t.Errorf("satellite %d at %v is drawn %.2f radii east, want %.2f", c.Satellite.Of(r), c.UT.Of(r), got, c.East.Of(r))
			}
			tried++
		}
	}
	if tried < 50 {
		t.Errorf("only %d contacts", tried)
	}
}
