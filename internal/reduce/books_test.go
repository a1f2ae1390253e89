package reduce

import (
	"fmt"
	"testing"
	"time"

	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

func dms(d, m, s float64) unit.Angle { return unit.Degrees(d + m/60 + s/3600) }

func inSeconds(h, m, s float64) float64 { return 3600*h + 60*m + s }

func onDay(year int, month time.Month, day int, seconds float64) unit.UT1 {
	return unit.UT1FromTime(time.Date(year, month, day, 0, 0, 0, 0, time.UTC)) + unit.UT1(seconds)*second
}

// Bessel (1842) finds Königsberg from the eclipse of 15 May 1836. His elements and longitudes are those of Paris.
func TestBesselsLongitudeOfKoenigsberg(t *testing.T) {
	elements := &eclipse.Elements{
		T0: unit.TT(onDay(1836, time.May, 15, inSeconds(15, 45, 46))),
		X:  eclipse.Cubic{0.6016459, 0.4809864, 0.0000105, -0.0000057},
		Y:  eclipse.Cubic{0.7174088, 0.1728645, -0.0001399, -0.000002},
		L1: eclipse.Cubic{0.5646939, 0.000027, -0.0000098}, TanF1: 0.004622746,
		Mu:       eclipse.Cubic{dms(57, 25, 35.02).Radians(), dms(15, 0, 3.92).Radians()},
		D:        eclipse.Cubic{dms(18, 58, 36.63).Radians(), dms(0, 0, 33.64).Radians()},
		Occulter: eclipse.Cubic{63.207},
	}
	sin, cos := dms(54, 32, 1.83).SinCos()
	site := eclipse.Site{FromAxis: 0.997790351 * cos, FromEquator: 0.997790351 * sin}
	for _, c := range []struct {
		begins                      bool
		local, east, across, radius float64
	}{
		{true, inSeconds(15, 36, 19.18), inSeconds(1, 12, 47.32), -0.040, 2.158},
		{false, inSeconds(18, 3, 58.66), inSeconds(1, 12, 42.61), -0.238, -2.173},
	} {
		g, touch := guess{local: onDay(1836, time.May, 15, c.local), longitude: 13 * unit.Degree}, contact{shadow: elements.At, site: site, begins: c.begins}
		fixes, err := touch.solve(g)
		if err != nil || len(fixes) != 1 {
			t.Fatalf("got %v, %v; want one longitude", fixes, err)
		}
		near(t, "seconds east, by the search", fixes[0].longitude.Hours()*3600, c.east, 0.3)
		var s sheet
		terms := touch.condition(fixes[0], touch.describe(&s, fixes[0]))
		near(t, "his equation of condition: ε", terms.along, 2.159, 0.003)
		near(t, "ζ", terms.across, c.across, 0.003)
		near(t, "η", terms.radius, c.radius, 0.003)
		near(t, "seconds east, by the worksheet", (float64(g.local)-s.symbol("T"))*unit.SecondsPerDay, c.east, 0.3)
	}
}

// Couto takes a flattening of 1/300 and a parallax of 3600″, and bounds his formula for two polar distances.
func TestCoutosBounds(t *testing.T) {
	geocentric, _ := sphere.Spheroid{Radius: 1, Flattening: 1.0 / 300}.Geocentric(45 * unit.Degree)
	vertical := 45*unit.Degree - geocentric
	near(t, "greatest angle of the vertical, in ′", vertical.ArcMinutes(), 11.5, 0.1)
	for polar, want := range map[float64]float64{58: 14, 90: 12} {
		got := figureInParallax(3600*unit.ArcSecond, vertical, unit.Turn/4, unit.Degrees(90-polar), unit.Turn/4)
		near(t, "bound, in ″", got.ArcSeconds(), want, 0.2)
	}
}

// To the first order, the figure moves the Moon's altitude by π v sin h cos Z, which the hour angle then takes up.
func TestCoutosCorrection(t *testing.T) {
	for _, latitude := range []float64{40, -40} {
		at, ut := station{latitude: unit.Degrees(latitude)}, onDay(2027, time.March, 14, inSeconds(19, 30, 0))
		v := at.sees(place.Moon, ut)
		s := reduced(t, "altitude body=moon limb=centre pressure=0 observed="+degrees(v.Latitude())+" local-time="+at.clock(ut)+at.flags(0))
		want := 3600 * s.symbol("π") * unit.Degrees(s.symbol("v")).Sin() * v.Latitude().Sin() / v.Longitude().Tan() / at.latitude.Cos()
		near(t, "correction, in ″", 3600*s.value("figure_correction"), want, 0.1)
	}
}

// Florence 1799 has the Sun at −6°49′08″ and falling 1368″ a day, as it was on 10 October 1798.
func TestFlorencesCorrespondingAltitudes(t *testing.T) {
	s := reduced(t, "equal-altitudes date=1798-10-10 morning=8:30 afternoon=15:32 latitude=43:46:30 longitude=11.255")
	near(t, "declination", s.symbol("δ"), -dms(6, 49, 8).Degrees(), 0.05)
	near(t, "correction", s.value("noon_correction"), 17.3, 0.05)
	near(t, "noon", (s.value("noon")-float64(onDay(1798, time.October, 10, 0)))*unit.SecondsPerDay, inSeconds(12, 1, 17.3), 0.05)
}

// Florence 1799 reads a clock 9h30m57s after a noon at which it was 3m59s fast, and finds 9h26m39s.
func TestFlorencesClock(t *testing.T) {
	r := newRun("timing date=1799-03-01 local-time=21:30:57 clock-error=3m59s clock-rate=48s clock-checked=12:00")
	o := observation{Run: r, used: map[string]bool{}}
	local := o.watch().corrected()
	if o.err != nil {
		t.Fatal(o.err)
	}
	near(t, "seconds after noon", float64((local-onDay(1799, time.March, 1, 12*3600))/second), inSeconds(9, 26, 39), 0.5)
}

func TestCoimbrasInverseInterpolations(t *testing.T) {
	for _, c := range []struct {
		name, rows      string
		after, within   float64 // seconds
		declinationRows string
		apart           float64 // ′
	}{
		{"the Moon and Venus", "value=232°56.23′ a=28.321 b=+26.1 other-value=233°54.06′", inSeconds(2, 2.3, 0), 6,
			"value=-15°09.18′ a=-4.973 b=34.9 other-value=-16°18.31′", 59.1},
		{"Venus and η Librae", "per=day value=232°46.70′ a=67.161 b=196.1 other-value=233°52.76′", inSeconds(23, 32.4, 0), 6,
			"per=day value=-16°01.71′ a=-16.721 b=117.2 other-value=-15°10.97′", -67.0},
		// The row is that of 12h, and the book's answer 23h33.5m.
		{"new Moon", "value=278°56.07′ a=33.179 b=14.1 other-value=284°52.01′ other-a=2.548", inSeconds(11, 33.5, 0), 6, "", 0},
		{"the Moon enters Sagittarius", "value=234°20.13′ a=30.593 b=13.8 target=240", inSeconds(11, 3, 0), 30, "", 0},
	} {
		after := reduced(t, "interpolate "+c.rows).value("after")
		near(t, c.name, after, c.after, c.within)
		if c.declinationRows != "" {
			s := reduced(t, fmt.Sprintf("interpolate %s after=%.3fs", c.declinationRows, after))
			near(t, c.name+": difference of declination", 60*s.value("value"), c.apart, 0.1)
		}
	}
}
