package eclipse

import (
	"math"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// These tests follow Bessel's own example, the annular eclipse of 15 May 1836
// (Astronomische Untersuchungen II, 1842). His times and longitudes are those of Paris.

func dms(d, m, s float64) unit.Angle { return unit.Degrees(d + m/60 + s/3600) }

func mayOf1836(h, m, s float64) unit.UT1 {
	return ut("1836-05-15 00:00:00") + unit.UT1((h+m/60+s/3600)/24)
}

// besselsShadow uses his constants: a solar parallax of 8.5776″, and a Sun of 959.788″ at unit distance.
func besselsShadow(moonRA, moonDec, parallax, sunRA, sunDec unit.Angle, au float64, sidereal unit.Angle) Shadow {
	unitDistance := 1 / dms(0, 0, 8.5776).Sin()
	return Cast(Scene{
		Source:   space.Direction(sunRA, sunDec).Scale(au * unitDistance),
		Occulter: space.Direction(moonRA, moonDec).Scale(1 / parallax.Sin()),
		Sidereal: sidereal,
	}, Sizes{dms(0, 0, 959.788).Sin() * unitDistance, 0.2725, 0.2725})
}

func TestBesselsElementsFromPlaces(t *testing.T) {
	s := besselsShadow(dms(52, 13, 48.234), dms(19, 22, 40.3), dms(0, 54, 24.118), dms(52, 20, 41.635), dms(18, 57, 50.025), 1.011653061, unit.Turn/4)
	nearAngle(t, "a", unit.Turn/4-s.Mu, dms(52, 20, 42.71), 0.02*unit.ArcSecond)
	nearAngle(t, "d", s.D, dms(18, 57, 46.14), 0.02*unit.ArcSecond)
	near(t, "x", s.X, -0.119791, 1e-6)
	near(t, "y", s.Y, 0.457806, 1e-6)
	near(t, "z", s.Occulter, 63.19245, 1e-5)
	near(t, "l1", s.L1, 0.564631, 1e-6)
	near(t, "l2", s.L2, 0.018205, 1e-6)
	near(t, "tan f1", s.TanF1, 0.004622827, 1e-8)
	near(t, "tan f2", s.TanF2, 0.004600364, 1e-8)
}

func besselsElements() *Elements {
	return &Elements{
		T0: unit.TT(mayOf1836(15, 45, 46)), Reach: 5.5,
		X:  Cubic{0.6016459, 0.4809864, 0.0000105, -0.0000057},
		Y:  Cubic{0.7174088, 0.1728645, -0.0001399, -0.000002},
		L1: Cubic{0.5646939, 0.000027, -0.0000098}, TanF1: 0.004622746,
		L2: Cubic{0.018268, 0.000027, -0.0000098}, TanF2: 0.00460031,
		Mu:       Cubic{dms(57, 25, 35.02).Radians(), dms(15, 0, 3.92).Radians()},
		D:        Cubic{dms(18, 58, 36.63).Radians(), dms(0, 0, 33.64).Radians()},
		Occulter: Cubic{63.207}, Source: Cubic{24327},
	}
}

func TestBesselsContactsAtKoenigsberg(t *testing.T) {
	east := dms(18, 9, 45)
	sin, cos := dms(54, 32, 1.83).SinCos()
	site := Site{Place{dms(54, 42, 50), east}, 0.997790351 * cos, 0.997790351 * sin}
	local, err := besselsElements().Local(site, place.Horizon{})
	if err != nil || len(local) != 5 {
		t.Fatalf("got %v, %v; want an annular eclipse", local, err)
	}
	ahead := unit.UT1(east / unit.Turn)
	nearTime(t, "beginning", local[0].Time+ahead, mayOf1836(15, 36, 8.97), time.Second/2)
	nearTime(t, "end", local[4].Time+ahead, mayOf1836(18, 3, 55), time.Second/2)
	nearAngle(t, "first angle", local[0].Contact().Position, dms(251, 15, 31), 10*unit.ArcSecond)
	nearAngle(t, "last angle", local[4].Contact().Position, dms(76, 33, 14), 10*unit.ArcSecond)
}

func TestBesselsGeneralCircumstances(t *testing.T) {
	printed := []Landmark{
		{Begins, mayOf1836(11, 15, 38.43), Place{-dms(2, 17, 39), dms(280, 37, 2)}},
		{CentralBegins, mayOf1836(12, 27, 14.38), Place{dms(7, 52, 27), dms(259, 29, 16)}},
		// The book has 24 minutes here, a slip: it also gives 14h15m46s + 1h38m20.80s.
		{CentralEnds, mayOf1836(15, 54, 6.8), Place{dms(44, 45, 46), dms(50, 25, 45)}},
		{Ends, mayOf1836(17, 5, 50.64), Place{dms(34, 57, 52), dms(26, 49, 46)}},
		{"central line", mayOf1836(15, 40, 54), Place{dms(53, 56, 24), dms(16, 17, 52)}},
	}
	his, err := newSolar(besselsElements())
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name    string
		eclipse *Solar
		paris   unit.Angle
		time    time.Duration
		arc     unit.Angle
	}{
		{"his elements", his, 0, time.Second, unit.ArcMinute},
		{"DE430", solarOn(t, place.NewSky(nil), "1836-05-15"), dms(2, 20, 14), 30 * time.Second, 30 * unit.ArcMinute},
	} {
		ahead := unit.UT1(c.paris / unit.Turn)
		for _, want := range printed {
			got, ok := c.eclipse.Landmark(want.Event)
			if !ok {
				line, _ := c.eclipse.CentralLine([]unit.UT1{want.Time - ahead})
				got = Landmark{Time: line[1].Time, Place: line[1].Place}
			}
			name, arc := c.name+", "+want.Event, c.arc
			if want.Event == Begins || want.Event == Ends {
				arc = min(arc, 20*unit.ArcMinute)
			}
			nearTime(t, name, got.Time+ahead, want.Time, c.time)
			nearAngle(t, name+", latitude", got.Latitude, want.Latitude, arc)
			nearAngle(t, name+", longitude", got.Longitude-c.paris, want.Longitude, arc)
		}
	}
}

func ut(text string) unit.UT1 {
	t, err := time.Parse(time.DateTime, text)
	if err != nil {
		panic(err)
	}
	return unit.UT1FromTime(t)
}

func solarOn(t *testing.T, sky *place.Sky, date string) *Solar {
	t.Helper()
	day := ut(date + " 00:00:00")
	eclipses, err := SolarEclipses(sky, day, day+1)
	if err != nil || len(eclipses) != 1 {
		t.Fatalf("%s: %d solar eclipses, error %v", date, len(eclipses), err)
	}
	return eclipses[0]
}

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	t.Logf("%s: off by %.2g", name, got-want)
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %.9g, want %.9g ± %.2g", name, got, want, tolerance)
	}
}

func nearAngle(t *testing.T, name string, got, want, tolerance unit.Angle) {
	t.Helper()
	near(t, name+" (°)", (want + (got - want).Signed()).Degrees(), want.Degrees(), tolerance.Degrees())
}

func nearTime(t *testing.T, name string, got, want unit.UT1, tolerance time.Duration) {
	t.Helper()
	near(t, name+" (s after "+want.Time().Format(time.DateTime)+")", float64(got-want)*unit.SecondsPerDay, 0, tolerance.Seconds())
}
