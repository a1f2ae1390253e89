package sphere

import (
	"math"
	"testing"

	"almanac/internal/unit"
)

const timeSecond = unit.Hour / 3600

var coimbra, florence = dms(40, 12, 26), dms(43, 46, 30)

func dms(d, m, s float64) unit.Angle { return unit.Degrees(d + m/60 + s/3600) }
func hms(h, m, s float64) unit.Angle { return 15 * dms(h, m, s) }

func near[T ~float64](t *testing.T, what string, got, want, tolerance T) {
	t.Helper()
	if !(math.Abs(float64(got-want)) <= float64(tolerance)) {
		t.Errorf("%s: off by %.3g times the tolerance", what, (got-want)/tolerance)
	}
}

// Florence 1799 takes a flattening of 1/300, and toises.
func TestFigureOfTheEarth(t *testing.T) {
	s := Spheroid{Radius: 3273143, Flattening: 1.0 / 300}
	geocentric, distance := s.Geocentric(florence)
	near(t, "geocentric latitude", geocentric, dms(43, 35, 2), unit.ArcSecond)
	near(t, "angle of the vertical", florence-geocentric, dms(0, 11, 28), unit.ArcSecond)
	near(t, "reduced latitude", s.reduced(florence), dms(43, 40, 46), unit.ArcSecond)
	near(t, "radius", distance, 3267948, 6)
	near(t, "radius of the parallel", s.Parallel(florence), 2367190, 6)
}

// The quadrant of WGS 84 is 10001.965729 km.
func TestMeridianSumsToTheQuadrant(t *testing.T) {
	sum := 0.0
	for degree := 0.5; degree < 90; degree++ {
		sum += WGS84.Meridian(unit.Degrees(degree)) * unit.Degree.Radians()
	}
	near(t, "quadrant", sum, 10001.965729, 1e-6)
}

// The polar radius of curvature of WGS 84 is 6399.5936258 km.
func TestNormal(t *testing.T) {
	near(t, "at the pole", WGS84.Normal(unit.Turn/4), 6399.5936258, 1e-6)
	near(t, "at Coimbra", WGS84.Normal(coimbra)*coimbra.Cos(), WGS84.Parallel(coimbra), 1e-9)
}

// Florence 1799: altitudes at 8h30m and 15h32m, while the declination falls by 400.9″.
func TestNoonCorrection(t *testing.T) {
	got := NoonCorrection(florence, -dms(6, 49, 8), hms(7, 2, 0)/2, -400.9*unit.ArcSecond)
	near(t, "correction", got, 17.3*timeSecond, 0.05*timeSecond)
}

// Florence 1799: the Moon's centre rises when it is 57′ of parallax less 33′ of refraction above the horizon.
func TestSemidiurnalArcOfTheMoon(t *testing.T) {
	got, _ := HourAngle(florence, dms(26, 36, 38), (57-33)*unit.ArcMinute)
	near(t, "arc", got, hms(7, 51, 56), timeSecond)
}

// Florence 1799 finds the heliacal rising of Aldebaran, with the Sun 12° down.
func TestHeliacalRising(t *testing.T) {
	ra, declination, obliquity := dms(66, 4, 16), dms(16, 5, 24), dms(23, 28, 0)
	arc, _ := HourAngle(florence, declination, 0)
	near(t, "oblique ascension", ra-(arc-6*unit.Hour), dms(50, 1, 38), 3*unit.ArcSecond)
	altitudeOfEcliptic := func(longitude unit.Angle) unit.Angle {
		sunRA := unit.Atan2(obliquity.Cos()*longitude.Sin(), longitude.Cos())
		return Altitude(florence, unit.Asin(obliquity.Sin()*longitude.Sin()), ra-arc-sunRA)
	}
	// Here the altitude changes by 0.56″ for each second of longitude, which the book has to 3″.
	near(t, "rising point of the ecliptic", altitudeOfEcliptic(dms(74, 49, 57)), 0, 1.7*unit.ArcSecond)
	near(t, "Sun", altitudeOfEcliptic(dms(96, 5, 40)), -12*unit.Degree, 1.7*unit.ArcSecond)
}

func TestPrimeVertical(t *testing.T) {
	for _, c := range []struct{ declination, hourAngle, altitude unit.Angle }{
		{20 * unit.Degree, hms(4, 17, 58.8), dms(31, 59, 33)},
		{30 * unit.Degree, hms(3, 7, 40.6), dms(50, 45, 44)},
	} {
		for _, side := range []unit.Angle{1, -1} {
			latitude, declination := side*coimbra, side*c.declination
			hourAngle, altitude, _ := PrimeVertical(latitude, declination)
			near(t, "hour angle", hourAngle, c.hourAngle, 0.1*timeSecond)
			near(t, "altitude", altitude, c.altitude, unit.ArcSecond)
			northward := latitude.Cos()*declination.Sin() - latitude.Sin()*declination.Cos()*hourAngle.Cos()
			near(t, "bearing from due west", unit.Atan2(northward, declination.Cos()*hourAngle.Sin()), 0, unit.ArcSecond/1000)
			near(t, "latitude", PrimeVerticalLatitude(declination, hourAngle), latitude, unit.ArcSecond/1000)
		}
	}
	for _, c := range [][2]float64{{40, -1}, {40, 41}, {0, 0}, {-40, 1}} {
		if _, _, ok := PrimeVertical(unit.Degrees(c[0]), unit.Degrees(c[1])); ok {
			t.Errorf("latitude %g°, declination %g°: crosses the prime vertical", c[0], c[1])
		}
	}
}

func TestCrossings(t *testing.T) {
	for _, c := range []struct {
		latitude, declination, hours float64
		want                         Crossing
	}{
		{0, 60, 6, Crosses}, {70, 25, 12, StaysAbove}, {70, -25, 0, StaysBelow}, {-70, -25, 12, StaysAbove},
		{70, 20, 12, Crosses}, {70, -20, 0, Crosses},
		{90, 1, 12, StaysAbove}, {90, 0, 12, StaysAbove}, {-90, 1, 0, StaysBelow},
	} {
		got, crossing := HourAngle(unit.Degrees(c.latitude), unit.Degrees(c.declination), 0)
		if crossing != c.want || !(math.Abs(got.Hours()-c.hours) < 1e-6) {
			t.Errorf("%v: got %g h, %v", c, got.Hours(), crossing)
		}
	}
}
