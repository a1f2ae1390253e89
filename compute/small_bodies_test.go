package compute

import (
	"math"
	"slices"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/asteroid"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// haleBopp has the MPC's elements for 24 February 2020.
func haleBopp() edition.SmallBody {
	day := func(year int, month time.Month, day float64) edition.Instant {
		return edition.Instant(time.Date(year, month, 0, 0, 0, 0, 0, time.UTC).Add(unit.Days(day)).UnixMilli())
	}
	return edition.SmallBody{Name: "C/1995 O1", Magnitude: new(-2.0), Orbit: &edition.Orbit{Epoch: new(day(2020, 2, 24)), Perihelion: day(1997, 3, 29.6333),
		PerihelionDistance: 0.916241, Eccentricity: 0.994928, Inclination: 88.9908, Node: 283.3593, Argument: 130.6448}}
}

func smallYear(t testing.TB, number int, comets, asteroids []edition.SmallBody) *year {
	t.Helper()
	spec := specAt(number, 38.7, -9.2, "ut")
	spec.Comets, spec.Asteroids = comets, asteroids
	y, err := newYear(spec)
	if err != nil {
		t.Fatal(err)
	}
	return y
}

// smallRowsOf returns the rows of small_bodies, and those of small_body_orbits by body.
func smallRowsOf(t testing.TB, y *year) (rows []schema.Row, orbits map[string]schema.Row) {
	t.Helper()
	p, err := y.smallBodies()
	if err != nil {
		t.Fatal(err)
	}
	orbits = map[string]schema.Row{}
	for _, draft := range p.tables {
		table, err := draft.Finish()
		if err != nil {
			t.Fatal(err)
		}
		for i := range table.Rows {
			switch r := schema.RowOf(table, i); draft.Declared() {
			case schema.SmallBodies.Table:
				rows = append(rows, r)
			case schema.SmallBodyOrbits.Table:
				orbits[schema.SmallBodyOrbits.Body.Of(r)] = r
			}
		}
	}
	return rows, orbits
}

// The place for 31 May 2020 is the one that Skyfield's manual gives from the same elements.
func TestHaleBopp(t *testing.T) {
	y := smallYear(t, 2020, nil, nil)
	b, day := y.follow(candidateOf(haleBopp(), true)), y.date(time.May, 31)
	seen, g := constellation.Astrometric(b.target, y.sky.TT(y.zeroHour(day))), y.glimpse(b, day)
	miss := seen.Separation(space.Direction((23+59/60.0+16.6/3600)*unit.Hour, -(84+46/60.0+58/3600.0)*unit.Degree)).ArcSeconds()
	t.Logf("%s: %.2f″, %.4f au, magnitude %.2f", b.method, miss, g.distance, g.magnitude)
	if b.method != "integrated" || !(miss < 3) || math.Abs(seen.Length()/place.AU-43.266) > 0.001 || math.Abs(g.magnitude-22.6) > 0.05 {
		t.Fail()
	}
}

func TestEachOrbitSaysHowItWasFound(t *testing.T) {
	undated, ancient, faint := haleBopp(), haleBopp(), haleBopp()
	undated.Name, undated.Orbit.Epoch, undated.Magnitude = "undated", nil, nil
	ancient.Name, ancient.Orbit.Epoch = "ancient", new(edition.Instant(time.Date(1500, 1, 1, 0, 0, 0, 0, time.UTC).UnixMilli()))
	faint.Name, faint.BrighterThan = "faint", new(-5.0)
	rows, orbits := smallRowsOf(t, smallYear(t, 1997, []edition.SmallBody{haleBopp(), undated, ancient, faint}, []edition.SmallBody{{Name: "iris"}}))
	c := schema.SmallBodyOrbits
	for body, want := range map[string]struct {
		motion  string
		trusted bool
	}{"C/1995 O1": {"integrated", false}, "undated": {"two_body", true}, "ancient": {"unfollowed", false}, "iris": {"integrated", true}} {
		if r := orbits[body]; c.Motion.Of(r) != want.motion || c.Trusted.Of(r) != want.trusted {
			t.Errorf("%s: %s, trusted %v", body, c.Motion.Of(r), c.Trusted.Of(r))
		}
	}
	// The comet passed perihelion on 1 April, though its elements of 2020 say 29 March.
	if got := c.PerihelionDate.Of(orbits["C/1995 O1"]); got != edition.NewDate(1997, 4, 1) || len(orbits) != 4 {
		t.Errorf("perihelion on %v; %d orbits", got.Time(), len(orbits))
	}
	for _, body := range firstFour {
		if !slices.ContainsFunc(rows, func(r schema.Row) bool { return schema.SmallBodies.Body.Of(r) == body }) {
			t.Errorf("%s has no rows", body)
		}
	}
}

func TestTheScreenLosesNoBrightAsteroid(t *testing.T) {
	for _, number := range []int{edition.FirstYear, 2027, edition.LastYear} {
		y := smallYear(t, number, nil, nil)
		_, orbits := smallRowsOf(t, y)
		for _, c := range y.builtIn(edition.SmallBody{}) {
			b := y.follow(c)
			_, chosen := orbits[c.id]
			if b.method != "integrated" || chosen != (b.best.magnitude <= asteroid.Faintest || slices.Contains(firstFour, c.id)) {
				t.Errorf("%s in %d: %s, magnitude %.2f, chosen %v", c.id, number, b.method, b.best.magnitude, chosen)
			}
		}
		if trusted := schema.SmallBodyOrbits.Trusted.Of(orbits["ceres"]); trusted != (number == 2027) {
			t.Errorf("%d: trusted %v", number, trusted)
		}
	}
}

func TestHighestInTheDark(t *testing.T) {
	const dark = -12 * unit.Degree
	for latitude := -90 * unit.Degree; latitude < 91*unit.Degree; latitude += 15 * unit.Degree {
		for apart := unit.Angle(0); apart < unit.Turn; apart += 25 * unit.Degree {
			sun, body := space.Direction(1, 20*unit.Degree), space.Direction(1+apart, -10*unit.Degree)
			want := -unit.Turn / 4
			for time := unit.Angle(0); time < unit.Turn; time += unit.Degree / 4 {
				if zenith := space.Direction(time, latitude); unit.Asin(zenith.Dot(sun)) < dark {
					want = max(want, unit.Asin(zenith.Dot(body)))
				}
			}
			if got := highestInTheDark(body, sun, latitude, dark); (got - want).Abs() > unit.Degree/3 {
				t.Errorf("at %.0f°, %.0f° from the Sun: %.1f°, not %.1f°", latitude.Degrees(), apart.Degrees(), got.Degrees(), want.Degrees())
			}
		}
	}
}

func BenchmarkSmallBodies(b *testing.B) {
	y := smallYear(b, 2027, nil, nil)
	for b.Loop() {
		smallRowsOf(b, y)
	}
}
