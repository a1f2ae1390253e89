package worked_test

import (
	"context"
	"math"
	"testing"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/worked"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A log is the values of one example.
type log map[string]query.Cell

func work(t *testing.T, e *edition.Edition, settings book.Settings, example string) log {
	t.Helper()
	loaded, err := template.Load(settings)
	if err != nil {
		t.Fatal(err)
	}
	scope := query.New(e, loaded.Language, loaded.Formats)
	values := worked.Examples[example].Work(scope)
	if err := scope.Err(); err != nil {
		t.Fatalf("%s: %v", example, err)
	}
	return values
}

func (l log) angle(name string) unit.Angle {
	return unit.Degrees(float64(l[name].Value().N) / edition.Degree)
}

func (l log) term(name string) string { return l[name].Value().S }

func (l log) instant(prefix string) time.Time {
	return edition.Instant(l[prefix+"date"].Value().N*edition.Day + l[prefix+"time"].Value().N).Time()
}

func within(t *testing.T, what string, got, want unit.Angle, arcMinutes float64) {
	t.Helper()
	if miss := (got - want).Signed().ArcMinutes(); !(math.Abs(miss) <= arcMinutes) {
		t.Errorf("%s is %.2f′ from the sky's, and may be %.2f′", what, miss, arcMinutes)
	}
}

// limbToLimb returns what a sextant reads between the Sun's and the Moon's nearer limbs.
func limbToLimb(o *place.Observer, at unit.UT1) (distance unit.Angle) {
	var seen []space.Vector
	for _, body := range []place.Body{place.Sun, place.Moon} {
		v := o.Horizontal(body, at)
		seen, distance = append(seen, space.Direction(v.Longitude(), refraction.Standard.Apparent(v.Latitude()))), distance-body.Semidiameter(v.Length())
	}
	return distance + seen[0].Separation(seen[1])
}

const indexError = 1.2 * unit.ArcMinute

// The examples make up their readings from the book's tables. A sextant on their ship must read the same.
func TestTheNauticalExamplesAgreeWithTheSky(t *testing.T) {
	t.Parallel()
	e, err := nautical2024()
	if err != nil {
		t.Fatal(err)
	}
	sky, latitude, longitude := place.NewSky(nil), unit.Degrees(30+15.2/60), -unit.Degrees(32+47.4/60)
	ship, reckoned := sky.Observer(latitude, longitude, 0), sky.Observer(unit.Degrees(30+10.0/60), -unit.Degrees(32+40.0/60), 0)
	for _, example := range []string{"sun_sight", "moon_sight", "planet_sight", "star_sight", "noon_latitude", "polaris_latitude"} {
		l := work(t, e, nauticalSettings, example)
		o := shot{body: l.term("body"), limb: l.term("limb"), at: l.instant(""), latitude: latitude, longitude: longitude, metres: 3}
		within(t, example+": the reading", l.angle("reading")-indexError, unit.Angle(sextant(sky, o))*unit.ArcMinute, 0.3)
		if _, ok := l["latitude"]; ok {
			within(t, example, l.angle("latitude"), latitude, 0.3)
			continue
		}
		target, at := targetNamed(o.body), unit.UT1FromTime(o.at)
		within(t, example+": the intercept", l.angle("intercept"), ship.Altitude(target, at)-reckoned.Altitude(target, at), 0.3)
		within(t, example+": the azimuth", l.angle("azimuth"), reckoned.Azimuth(target, at), 4)
	}
	fix := work(t, e, nauticalSettings, "fix")
	within(t, "the fix's latitude", fix.angle("fix_latitude"), latitude, 0.2)
	within(t, "the fix's longitude", -fix.angle("fix_longitude"), longitude, 0.2)

	amplitude := work(t, e, nauticalSettings, "amplitude")
	at := unit.UT1FromTime(amplitude.instant(""))
	risings, err := ship.Crossings(place.Sun, place.Horizon{}, at-0.1, at+0.1)
	if err != nil || len(risings) != 1 {
		t.Fatal(risings, err)
	}
	within(t, "the azimuth by amplitude", amplitude.angle("azimuth"), ship.Azimuth(place.Sun, risings[0].At), 6)

	lunar := work(t, e, nauticalSettings, "lunar_at_sea")
	at = unit.UT1FromTime(lunar.instant("moon_"))
	within(t, "the lunar's reading", lunar.angle("reading")-indexError, limbToLimb(ship, at), 0.3)
	within(t, "the lunar's time", lunar.angle("universal"), unit.Turn*unit.Angle(at+0.5), 3) // 12 seconds
}

// From the place and time that the classical book's lunar finds, a sextant must read what the example starts from.
func TestTheClassicalLunarStartsFromTheSextant(t *testing.T) {
	t.Parallel()
	for _, year := range []int{1848, 2027} {
		e, err := compute.Edition(context.Background(), edition.Spec{Year: year, Tables: []string{"dips"}, Time: edition.Time{Clock: "ut"}})
		if err != nil {
			t.Fatal(err)
		}
		l, sky := work(t, e, book.Settings{}, "sextant_lunar"), place.NewSky(nil)
		at := edition.Date(l["date"].Value().N).Time().Add(unit.Days(float64(l.angle("universal") / unit.Turn)))
		o := shot{at: at, latitude: 15 * unit.Degree, longitude: l.angle("in_time"), metres: 3}
		within(t, "the distance", l.angle("reading")-indexError, limbToLimb(sky.Observer(o.latitude, o.longitude, 0), unit.UT1FromTime(at)), 0.2)
		// Clearing needs the altitudes only roughly.
		for body, limb := range map[string]string{"sun": "lower", "moon": l.term("limb")} {
			o.body, o.limb = body, limb
			within(t, "the altitude of the "+body, l.angle(body+"_reading")-indexError, unit.Angle(sextant(sky, o))*unit.ArcMinute, 4)
		}
	}
}
