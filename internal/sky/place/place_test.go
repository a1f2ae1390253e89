package place

import (
	"math"
	"math/rand/v2"
	"testing"

	"almanac/internal/sky/ephem"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The places are ERFA 2.0's (atci13, less the equation of the origins) for the catalogue's astrometry.
// On its date Regulus is half a degree from the Sun, which bends its light by 0.9″.
func TestApparentStarsAgainstERFA(t *testing.T) {
	sky := NewSky(nil)
	for _, c := range []struct {
		star                        string
		at                          unit.TT
		rightAscension, declination float64
	}{
		{"arcturus", -18000, 213.349641240, 19.439820091}, {"arcturus", 9862.5, 214.223986983, 19.038701925},
		{"rigil_kentaurus", -18000, 219.047517325, -60.636819741}, {"rigil_kentaurus", 9862.5, 220.361030262, -60.943350025},
		{"polaris", -18000, 27.446145361, 89.031025086}, {"polaris", 9862.5, 47.154088842, 89.382082564},
		{"regulus", 10095.5, 152.458956684, 11.832574240},
	} {
		want := space.Direction(unit.Degrees(c.rightAscension), unit.Degrees(c.declination))
		near(t, c.star, sky.Apparent(StarNamed(c.star), c.at).Separation(want), 0, 0.002*unit.ArcSecond)
	}
}

func TestFittedPlacesAreTheComputedOnes(t *testing.T) {
	sky, r := NewSky(nil), rand.New(rand.NewPCG(1, 2))
	var worst unit.Angle
	compare := func(fitted, target Target, at unit.TT) {
		got, want := sky.Apparent(fitted, at), new(sky.viewpoint(at)).observe(target)
		worst = max(worst, unit.Angle(got.Sub(want).Length()/want.Length()))
	}
	for range 300 {
		at := ephem.Begins + 8 + unit.TT(r.Float64())*(ephem.Ends-ephem.Begins-8)
		for body := range Earth {
			compare(body, body, at)
		}
	}
	// Through a year, every body but Mars passes the Sun.
	regulus := StarNamed("regulus")
	fitted := sky.Fitted(regulus)
	for at := unit.TT(9862); at < 9862+366; at += 0.13 {
		compare(fitted, regulus, at)
		for body := range Earth {
			compare(body, body, at)
		}
	}
	t.Logf("worst %.5f″", worst.ArcSeconds())
	near(t, "the worst fit", worst, 0, 0.002*unit.ArcSecond)
}

func TestTimeScalesUndoEachOther(t *testing.T) {
	for _, sky := range []*Sky{NewSky(nil), NewSky(new(-7200.0))} {
		for _, at := range []unit.UT1{-152000, 0, 9862.5, 237000} {
			if miss := float64(sky.UT1(sky.TT(at))-at) * unit.SecondsPerDay; !(math.Abs(miss) < 1e-5) {
				t.Errorf("day %v comes back %g s late", at, miss)
			}
		}
	}
	if got := NewSky(new(43.2)).TT(0); got != 0.0005 {
		t.Errorf("with Delta T given as 43.2 s, TT is %v", got)
	}
}

// The position is that of ERFA's gd2gc.
func TestObserverStandsOnTheSpheroid(t *testing.T) {
	o := NewSky(nil).Observer(unit.Degrees(40.2072), unit.Degrees(-8.4292), 99)
	position := o.Position(9862.3).AboutZ(o.Sidereal(9862.3, TrueEquinox))
	if miss := position.Sub(space.Vector{X: 4877.96289386, Z: 4095.64692605}).Length(); !(miss < 1e-6) {
		t.Errorf("the observer is %g km out of place", miss)
	}
}

// These are test cases of Mallama and Hilton (2018), as Skyfield's tests quote them.
func TestMagnitudes(t *testing.T) {
	for _, c := range []struct {
		planet Body
		at     unit.TT
		want   float64
	}{
		{Mercury, 2329.5, -2.477}, {Mercury, 2356.5, 0.181}, {Mercury, 1221.5, 7.167},
		{Venus, 2491.5, -3.917}, {Venus, 2173.5, -4.916}, {Venus, 1619.5, -3.090},
		{Mars, 1334.5, -2.862}, {Mars, 1660.5, 1.788}, {Jupiter, 1724.5, -1.667}, {Jupiter, 3915.5, -2.934},
		{Saturn, 12046.5, -0.552}, {Uranus, -10871.5, 5.381}, {Uranus, 2988.5, 6.025},
		{Neptune, -10631.5, 7.997}, {Neptune, -3536.5, 7.827}, {Neptune, 3515.5, 7.701},
	} {
		tolerance := 0.01
		if c.planet == Mars {
			tolerance = 0.1 // its markings and seasons are left out
		}
		if got := c.planet.Magnitude(c.at); !(math.Abs(got-c.want) < tolerance) {
			t.Errorf("%v on day %v has magnitude %.3f, want %.3f", c.planet, c.at, got, c.want)
		}
	}
}

// Wherever the Moon's altitude changes sign between two samples five minutes apart, the search must
// have a crossing, and it must have no others but pairs.
func TestCrossingsAgreeWithDenseSampling(t *testing.T) {
	const interval, samples = 5.0 / 1440, 14 * 288
	sky, r := NewSky(nil), rand.New(rand.NewPCG(3, 4))
	horizon := Horizon{Altitude: -HorizonRefraction, UpperLimb: true}
	for range 60 {
		latitude := math.Copysign(90-30*math.Pow(r.Float64(), 3), r.NormFloat64())
		o, from := sky.Observer(unit.Degrees(latitude), unit.Angle(r.Float64())*unit.Turn, 0), unit.UT1(7000*r.Float64())
		found, err := o.Crossings(Moon, horizon, from, from+samples*interval)
		if err != nil {
			t.Fatal(err)
		}
		up := o.Above(Moon, horizon, from) >= 0
		for i := range samples {
			at := from + unit.UT1(i+1)*interval
			for ; len(found) > 0 && found[0].At < at; found = found[1:] {
				up = found[0].Rising
			}
			if up != (o.Above(Moon, horizon, at) >= 0) {
				t.Fatalf("latitude %v: a crossing is lost or invented before %v", latitude, at.Time())
			}
		}
	}
}

// The conversions and the distance are worked in the Coimbra ephemeris (1849).
func TestSphericalExamplesOfTheCoimbraEphemeris(t *testing.T) {
	arc := func(degrees, minutes float64) unit.Angle { return unit.Degrees(degrees + minutes/60) }
	obliquity := arc(23, 27.533)
	sun := space.Direction(arc(280, 17.56), 0).AboutX(-obliquity)
	near(t, "the Sun's right ascension", sun.Longitude(), arc(281, 11.853), 0.002*unit.ArcMinute)
	near(t, "the Sun's declination", sun.Latitude(), -arc(23, 3.562), 0.002*unit.ArcMinute)

	const hundredth = 0.01 * unit.ArcMinute
	mercury := space.Direction(arc(264, 25.77), -arc(0, 4.09)).AboutX(-obliquity)
	near(t, "Mercury's right ascension", mercury.Longitude(), arc(263, 55.68), hundredth)
	near(t, "Mercury's declination", mercury.Latitude(), -arc(23, 24.58), hundredth)

	mercury = space.Direction(arc(228, 9.77), -arc(0, 12.203)).Scale(0.4539718).Add(space.Direction(arc(280, 17.89), 0).Scale(0.9832403))
	near(t, "Mercury's geocentric longitude", mercury.Longitude(), arc(264, 26.58), hundredth)
	near(t, "Mercury's geocentric latitude", mercury.Latitude(), -arc(0, 4.22), hundredth)

	moon, regulus := space.Direction(arc(222, 12.89), arc(3, 3.66)), space.Direction(arc(147, 43.27), arc(0, 27.60))
	near(t, "the distance of Regulus", moon.Separation(regulus), arc(74, 29.48), hundredth)
}

func BenchmarkApparent(b *testing.B) {
	sky := NewSky(nil)
	for _, c := range []struct {
		name  string
		place func(Target, unit.TT) space.Vector
	}{{"fitted", sky.Apparent}, {"computed", func(target Target, t unit.TT) space.Vector { return new(sky.viewpoint(t)).observe(target) }}} {
		b.Run(c.name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				c.place(Moon, 9862+unit.TT(i%3650)/10)
			}
		})
	}
}
