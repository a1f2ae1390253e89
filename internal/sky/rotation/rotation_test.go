package rotation

import (
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

var sky = place.NewSky(nil)

func midnight(t *testing.T, date string) unit.UT1 {
	t.Helper()
	day, err := time.Parse(time.DateOnly, date)
	if err != nil {
		t.Fatal(err)
	}
	return unit.UT1FromTime(day)
}

func expect(t *testing.T, what string, got unit.Angle, want, limit float64) {
	t.Helper()
	miss := (got - unit.Degrees(want)).Signed().Degrees()
	if t.Logf("%s: %+.4f°", what, miss); !(math.Abs(miss) <= limit) {
		t.Errorf("%s is %.4f°, want %g°", what, got.Degrees(), want)
	}
}

func TestAgainstHorizonsAndNASA(t *testing.T) {
	data, err := os.ReadFile("testdata/published.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		fields := strings.Split(row, "\t")
		name, date, named := strings.Cut(fields[1], " ")
		if !named {
			name, date = strings.TrimSuffix(fields[0], "-physical"), fields[1]
		}
		body, _ := place.BodyNamed(name)
		f := FaceOf(sky, body, sky.TT(midnight(t, date)))
		squash := 1.0
		if radius, flattened := polarRadii[body]; flattened {
			squash = radius / body.Radius()
		}
		got := map[string]unit.Angle{
			"position_angle": f.Pole, "latitude": f.Earth.Latitude(), "libration_latitude": f.Earth.Latitude(),
			"longitude": f.CentralMeridian(), "libration_longitude": f.CentralMeridian(), "central_meridian": f.CentralMeridian(),
			"colongitude": f.Colongitude(), "solar_latitude": f.Sun.Latitude(),
			"planetodetic_latitude": unit.Atan2(f.Earth.Latitude().Tan(), squash*squash),
		}
		values := strings.Split(fields[3], "|")
		for i, quantity := range strings.Split(fields[2], "|") {
			want, err := strconv.ParseFloat(values[i], 64)
			if err != nil {
				t.Fatal(err)
			}
			expect(t, name+" "+date+" "+quantity, got[quantity], want, 0.02)
		}
	}
}

// Meeus, Astronomical Algorithms, examples 43.a, 45.a, 48.a and 53.a, which follow older elements and other theories.
func TestAgainstMeeus(t *testing.T) {
	jupiter := FaceOf(sky, place.Jupiter, sky.TT(midnight(t, "1992-12-16")))
	first, second := jupiter.JovianMeridians()
	// He gives the centre of the lit part. His two origins are 23.75° apart at J2000.0, and the IAU's, rounded to 0.1°, 23.8°.
	const forPhase, forOrigin = 0.43, 0.05
	expect(t, "System I", first, 268.06-forPhase, 0.02)
	expect(t, "System II", second, 72.74-forPhase-forOrigin, 0.02)

	saturn := FaceOf(sky, place.Saturn, sky.TT(midnight(t, "1992-12-16")))
	major, minor := saturn.RingAxes()
	expect(t, "the rings' tilt to the Earth", saturn.Earth.Latitude(), 16.442, 0.03)
	expect(t, "their tilt to the Sun", saturn.Sun.Latitude(), 14.679, 0.03)
	expect(t, "their major axis", major, 35.87/3600, 0.2/3600) // his ring is 0.5% smaller
	expect(t, "their minor axis", minor, 10.15/3600, 0.1/3600)

	moon := FaceOf(sky, place.Moon, unit.TT(midnight(t, "1992-04-12")))
	expect(t, "the Moon's axis", moon.Pole, 15.08, 0.02)
	expect(t, "its bright limb", moon.BrightLimb, 285.0, 0.05)
	expect(t, "its phase angle", moon.PhaseAngle(), 69.0756, 0.02)
}

// Meeus's example 29.b has rotation 1699 begin on 1980 August 29.22.
func TestCarringtonsRotations(t *testing.T) {
	for _, c := range []struct {
		from   string
		number int
		days   float64
		limit  float64
	}{{"1980-08-29", 1699, 0.22, 0.01}, {"1853-11-09", 1, 0.5, 0.5}} {
		from := unit.TT(midnight(t, c.from))
		found, err := Carrington(sky, from-20, from+20)
		if err != nil || len(found) != 1 || found[0].Number != c.number || math.Abs(float64(found[0].At-from)-c.days) > c.limit {
			t.Errorf("about %s (%v) got %v, %v", c.from, from, found, err)
		}
	}
	if found, _ := Carrington(sky, -60000, -59900); found != nil {
		t.Errorf("before the first, got %v", found)
	}
}
