package compute

import (
	"slices"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// usnoTolerance allows for a table rounded to the minute, and for its own Delta T.
const usnoTolerance = 40 * time.Second

// The times are the US Naval Observatory's.
func TestPhasesAgainstUSNO(t *testing.T) {
	for number, phases := range map[int][][2]string{
		1900: {
			{"new_moon", "1900-01-01 13:52"}, {"first_quarter", "1900-01-08 05:40"}, {"full_moon", "1900-01-15 19:07"},
			{"last_quarter", "1900-01-23 23:53"}, {"new_moon", "1900-01-31 01:22"},
		},
		2020: {
			{"first_quarter", "2020-01-03 04:45"}, {"full_moon", "2020-01-10 19:21"},
			{"last_quarter", "2020-01-17 12:58"}, {"new_moon", "2020-01-24 21:42"},
		},
	} {
		e := monthly(t, specAt(number, 0, 0, "ut"), (*year).phenomena)
		for _, phase := range phases {
			expectEvent(t, e, universal(t, phase[1]), usnoTolerance, "phenomena", "kind="+phase[0])
		}
	}
}

// The times are the US Naval Observatory's. 1800 had two perihelia and 1802 none. The seasons are the
// true ones even in an edition of the mean equinox.
func TestSeasonsAgainstUSNO(t *testing.T) {
	for number, events := range map[int][]string{
		1800: {
			"1800-01-01 06:50 perihelion", "1800-03-20 20:12 march_equinox", "1800-06-21 17:52 june_solstice", "1800-06-30 08:21 aphelion",
			"1800-09-23 07:26 september_equinox", "1800-12-22 00:16 december_solstice", "1800-12-31 08:09 perihelion",
		},
		1802: {
			"1802-03-21 07:48 march_equinox", "1802-06-22 05:35 june_solstice", "1802-07-01 17:02 aphelion",
			"1802-09-23 19:02 september_equinox", "1802-12-22 11:51 december_solstice",
		},
		2027: {
			"2027-01-03 02:33 perihelion", "2027-03-20 20:25 march_equinox", "2027-06-21 14:11 june_solstice",
			"2027-07-05 05:06 aphelion", "2027-09-23 06:02 september_equinox", "2027-12-22 02:42 december_solstice",
		},
	} {
		spec := specAt(number, 0, 0, "ut")
		spec.MeanEquinox = true
		e := monthly(t, spec, (*year).phenomena)
		inYear := slices.DeleteFunc(entries(e, "seasons"), func(r entry) bool { return r.ut() < e.Clock.Begins || r.ut() >= e.Clock.Ends })
		if len(inYear) != len(events) {
			t.Errorf("%d has %d seasons and apsides, want %d", number, len(inYear), len(events))
		}
		for _, event := range events {
			expectEvent(t, e, universal(t, event[:16]), usnoTolerance, "seasons", "event="+event[17:])
		}
	}
}

// The Sun enters Aries later by the mean equinox than by the true, by the nutation over its speed.
func TestMeanEquinoxMovesTheIngress(t *testing.T) {
	spec := specAt(2027, 0, 0, "ut")
	spec.MeanEquinox = true
	e := monthly(t, spec, (*year).phenomena, (*year).sun)
	equinox := entries(e, "seasons", "event=march_equinox")[0].ut()
	sun := nearestEntry(t, entries(e, "sun"), equinox)
	later := edition.Instant(sun.degrees("nutation_longitude") / sun.degrees("longitude_motion") * edition.Hour)
	expectEvent(t, e, equinox+later, 2*time.Second, "phenomena", "body=sun", "detail=aries")
}

// A plain search of every pair through the whole year must find the conjunctions that the windows do.
func TestNoConjunctionWithAStarIsMissed(t *testing.T) {
	spec := specAt(2023, 0, 0, "ut")
	e := monthly(t, spec, (*year).phenomena)
	y, _ := newYear(spec)
	found := 0
	for _, star := range place.Stars() {
		if star.Magnitude > usualConjunctionMagnitude || !star.Zodiacal {
			continue
		}
		for _, body := range append(place.Planets(), place.Moon) {
			passages, err := search.Passages(y.leadInRightAscension(body, star), 1, y.from, y.to, lunarStep)
			if err != nil {
				t.Fatal(err)
			}
			passages = slices.DeleteFunc(passages, func(p search.Passage[unit.UT1]) bool {
				if body == place.Moon {
					return !hiddenOnAGlobe(y, star, p.At)
				}
				return y.conjunction(p.At, body, star, "").angle.Abs() > unit.Degree
			})
			if rows := entries(e, "phenomena", "body="+body.String(), "other="+star.ID); len(rows) != len(passages) {
				t.Errorf("%v and %v: %d rows, want %d", body, star, len(rows), len(passages))
			}
			found += len(passages)
		}
	}
	if found < 40 {
		t.Errorf("only %d conjunctions", found)
	}
}

// hiddenOnAGlobe tries each minute of two hours either side of t for the Moon within its parallax and
// semidiameter of a star, on an Earth of mean radius.
func hiddenOnAGlobe(y *year, star *place.Star, t unit.UT1) bool {
	direction := y.equatorial(star, t)
	for minute := -120; minute <= 120; minute++ {
		moon := y.equatorial(place.Moon, t+unit.UT1(minute)/1440)
		if moon.Separation(direction) < unit.Asin((6360+place.MoonRadius)/moon.Length()) {
			return true
		}
	}
	return false
}

// Each detail must agree with the tables of positions, which are made apart from the search.
func TestDetailsAgreeWithThePlaces(t *testing.T) {
	e := monthly(t, specAt(2027, 0, 0, "ut"))
	sun, moon := entries(e, "sun"), entries(e, "moon")
	seen := map[string]bool{}
	for _, r := range entries(e, "phenomena") {
		var holds bool
		planet := func(later edition.Instant) entry {
			return nearestEntry(t, entries(e, "planets", "body="+r.word("body")), r.ut()+later*edition.Day)
		}
		lead := func(a, b entry) bool {
			return unit.Degrees(a.degrees("longitude")-b.degrees("longitude")).Signed() > 0
		}
		switch detail := r.word("detail"); {
		case detail == "east" || detail == "west":
			holds = lead(planet(0), nearestEntry(t, sun, r.ut())) == (detail == "east")
		case detail == "inferior" || detail == "superior":
			holds = (planet(0).number("distance") < 1) == (detail == "inferior")
		case detail == "direct" || detail == "retrograde":
			holds = r.ut() > e.Clock.Ends-15*edition.Day || lead(planet(12), planet(6)) == (detail == "direct")
		case detail == "north" || detail == "south":
			holds = (nearestEntry(t, moon, r.ut()).n("declination_a") > 0) == (detail == "north")
		case strings.HasSuffix(r.word("kind"), "_tropic") || strings.HasSuffix(r.word("kind"), "_limit"):
			holds = (r.n("angle") > 0) == strings.HasPrefix(r.word("kind"), "north")
		default:
			continue
		}
		seen[r.word("detail")] = true
		if !holds {
			t.Errorf("%v: %s of %s is not %s", r.ut(), r.word("kind"), r.word("body"), r.word("detail"))
		}
	}
	if len(seen) != 9 {
		t.Errorf("tried only %v", seen)
	}
}

// Jupiter passed 6′ south of Saturn on 21 December 2020, at 13:30 UT in right ascension.
func TestGreatConjunction(t *testing.T) {
	e := monthly(t, specAt(2020, 0, 0, "ut"), (*year).phenomena)
	r := expectEvent(t, e, universal(t, "2020-12-21 13:30"), 10*time.Minute, "phenomena", "body=jupiter", "other=saturn")
	expectNumber(t, "the difference of declination in minutes", 60*r.degrees("angle"), -6, 0.5)
}

func TestEveryStarMentionedHasItsName(t *testing.T) {
	e := monthly(t, specAt(2027, 0, 0, "ut"), (*year).phenomena, (*year).lunarDistances)
	for _, r := range append(entries(e, "phenomena", "group=conjunction"), entries(e, "lunar_distances")...) {
		id := r.word(either(r.table.ID == "phenomena", "other", "body"))
		if _, isBody := place.BodyNamed(id); !isBody && len(entries(e, "star_names", "star="+id)) != 1 {
			t.Fatalf("%s has no name", id)
		}
	}
	if r := entries(e, "star_names", "star=alcyone")[0]; r.word("name") != "Alcyone" || r.word("designation") != "η Tau" {
		t.Errorf("Alcyone is %v", r.cells)
	}
}
