package reduce

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

func zulu(ut unit.UT1) string { return ut.Time().Format("2006-01-02T15:04:05.000Z") }

// sextant returns the limb and the reading, from a level horizon.
func (at station) sextant(target place.Target, ut unit.UT1) (limb string, reading unit.Angle) {
	v := at.sees(target, ut)
	if radius(target, v) > 0 {
		limb = "lower"
	}
	return limb, at.air.Apparent(v.Latitude() - radius(target, v))
}

func (at station) sightFlags(target place.Target, ut unit.UT1) string {
	limb, reading := at.sextant(target, ut)
	return fmt.Sprintf(" body=%v limb=%s observed=%s %s", target, limb, degrees(reading), at.weather())
}

// steamed follows a course in a thousand short steps.
func (at station) steamed(course unit.Angle, miles float64) station {
	step := unit.Angle(miles/1000) * unit.ArcMinute
	for range 1000 {
		north := step * unit.Angle(course.Cos())
		at.longitude += step * unit.Angle(course.Sin()/(at.latitude+north/2).Cos())
		at.latitude += north
	}
	at.longitude = at.longitude.Signed()
	return at
}

func (at station) milesFrom(s *sheet) float64 {
	return math.Hypot(minutesApart(s.value("latitude"), at.latitude), minutesApart(s.value("longitude"), at.longitude)*at.latitude.Cos())
}

// bodyUp returns one that is between 8° and 80° high, the Moon oftener than its share.
func (d dice) bodyUp(at station, ut unit.UT1) place.Target {
	for {
		target := []place.Target{place.Sun, place.Moon, place.Planets()[d.IntN(5)], d.star()}[d.IntN(4)]
		if h := at.sees(target, ut).Latitude().Degrees(); h > 8 && h < 80 {
			return target
		}
	}
}

// A voyage is a ship's sights, the last of them at its station.
type voyage struct {
	station
	flags    string
	rows     []string
	azimuths []unit.Angle
}

// voyage adds so many minutes of arc to each reading.
func (d dice) voyage(at station, errors []float64) voyage {
	course, knots, end := unit.Degrees(d.between(0, 360)), d.between(0, 25), d.instant()
	v := voyage{station: at, flags: at.steamed(unit.Degrees(d.between(0, 360)), 60).flags(0) + at.weather() + fmt.Sprintf("course=%s speed=%.6f", degrees(course), knots)}
	for i, off := range errors {
		hours := float64(min(i, 1)) * d.between(0, 4)
		ut, then := end-unit.UT1(hours)*hour, at.steamed(course, -knots*hours)
		target := d.bodyUp(then, ut)
		limb, reading := then.sextant(target, ut)
		v.rows = append(v.rows, fmt.Sprintf("%v,%s,%s,%s", target, limb, degrees(reading+unit.Angle(off)*unit.ArcMinute), zulu(ut)))
		v.azimuths = append(v.azimuths, then.sees(target, ut).Longitude())
	}
	return v
}

// crosses reports whether each line is cut well by so many others.
func (v voyage) crosses(others int) bool {
	return !slices.ContainsFunc(v.azimuths, func(a unit.Angle) bool {
		return len(slices.DeleteFunc(slices.Clone(v.azimuths), func(b unit.Angle) bool { return math.Abs((a - b).Sin()) < 0.35 })) < others
	})
}

func (v voyage) reduce(t *testing.T, method string) (Report, error) {
	path := filepath.Join(t.TempDir(), "sights.csv")
	if err := os.WriteFile(path, []byte("body,limb,observed,local_time\n"+strings.Join(v.rows, "\n")), 0o600); err != nil {
		t.Fatal(err)
	}
	return newRun(method + v.flags).Series(path)
}

func (v voyage) fix(t *testing.T) *sheet {
	t.Helper()
	report, err := v.reduce(t, "fix")
	if err != nil {
		t.Fatalf("%s %q: %v", v.flags, v.rows, err)
	}
	requireTranslated(t, report)
	return report.(*sheet)
}

func TestSightsUnderWayGiveThePositionBack(t *testing.T) {
	t.Parallel()
	for name, move := range map[string]func(*station){
		"anywhere":           func(*station) {},
		"by the date line":   func(at *station) { at.longitude = unit.Degrees(180 + at.longitude.Degrees()/600).Signed() },
		"at 80° of latitude": func(at *station) { at.latitude = unit.Degrees(math.Copysign(80, at.latitude.Degrees())) },
	} {
		d := dice{rand.New(rand.NewPCG(20, uint64(len(name))))}
		for sum := newTally(t, name, " miles", 0.05); sum.wantsMore(); {
			at := d.station()
			move(&at)
			if v := d.voyage(at, make([]float64, 2+d.IntN(6))); v.crosses(1) {
				sum.add(v.flags, at.milesFrom(v.fix(t)))
			}
		}
	}
}

func TestABadSightIsNamed(t *testing.T) {
	d := seeded(t, 21)
	for sum := newTally(t, "with a bad sight", " miles", 0.05); sum.wantsMore(); {
		errors := make([]float64, 5+d.IntN(3))
		bad := d.IntN(len(errors))
		errors[bad] = d.sign() * []float64{6, 60, 400}[d.IntN(3)]
		if v := d.voyage(d.station(), errors); v.crosses(3) {
			s := v.fix(t)
			sum.add(v.flags, v.milesFrom(s))
			if p := s.plot; len(p.out) != 1 || p.entries[p.out[0]].place.Line != bad+2 {
				t.Errorf("line %d is bad, but the warnings are %q", bad+2, s.warnings)
			}
		}
	}
}

// With errors of the accuracy that is expected, the ellipse should hold the ship about 95 times in 100.
func TestTheEllipseHoldsTheShip(t *testing.T) {
	d, inside := seeded(t, 22), 0
	const tries = 200
	for n := 0; n < tries; {
		v := d.voyage(d.station(), []float64{d.NormFloat64(), d.NormFloat64()})
		if !v.crosses(1) {
			continue
		}
		p := v.fix(t).plot
		north, east := p.offset(position{v.latitude, v.longitude})
		sin, cos := p.ellipse.bearing.SinCos()
		if n++; math.Hypot((north*cos+east*sin)/p.ellipse.major, (east*cos-north*sin)/p.ellipse.minor) < 1 {
			inside++
		}
	}
	near(t, "the share inside", float64(inside)/tries, 0.95, 0.04)
}

func TestSightsThatFixNoPlace(t *testing.T) {
	const at = "2027-03-14T19:30:00Z"
	for reason, rows := range map[string][]string{
		"one sight":            {"sirius,,33," + at},
		"nearly parallel":      {"regulus,,34 10," + at, "regulus,,34 32,2027-03-14T19:32:00Z"},
		"do not meet":          {"sirius,,80," + at, "regulus,,80," + at},
		"disagree":             {"sirius,,33," + at, "regulus,,34," + at, "capella,,50," + at},
		"needs Universal Time": {"sirius,,33,2027-03-14T19:30", "regulus,,34,2027-03-14T19:30"},
	} {
		report, err := voyage{flags: " latitude=40 longitude=-9", rows: rows}.reduce(t, "fix")
		if report != nil || err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("got %v; want %q and no number", err, reason)
		}
	}
}

func TestAnInterceptIsTheWayToTheLine(t *testing.T) {
	d := seeded(t, 23)
	for sum := newTally(t, "intercepts", " miles", 0.01); sum.wantsMore(); {
		at, ut, off := d.station(), d.instant(), d.between(-40, 40)
		target := d.bodyUp(at, ut)
		azimuth := at.sees(target, ut).Longitude()
		assumed, p := at, position{at.latitude, at.longitude}.moved(-off*azimuth.Cos(), -off*azimuth.Sin())
		assumed.latitude, assumed.longitude = p.latitude, p.longitude
		line := "sight local-time=" + zulu(ut) + at.sightFlags(target, ut) + assumed.flags(0)
		s := reduced(t, line)
		sum.add(line, s.value("intercept")-off)
		near(t, line+": azimuth, in ′", minutesApart(s.value("azimuth"), assumed.sees(target, ut).Longitude()), 0, 1.5)
	}
}

func TestAltitudesGiveTheLatitudeBack(t *testing.T) {
	d := seeded(t, 24)
	one, noon, two := newTally(t, "one altitude", "′", 0.01), newTally(t, "on the meridian", "′", 0.01), newTally(t, "two altitudes", "′", 0.01)
	for two.wantsMore() {
		at, ut := d.station(), d.instant()
		target, guessed := d.bodyUp(at, ut), at
		guessed.latitude += unit.Degrees(d.sign())
		check := func(sum *tally, ut unit.UT1, flags string) *sheet {
			line := "latitude " + flags + at.sightFlags(target, ut) + guessed.flags(0)
			s := reduced(t, line)
			sum.add(line, minutesApart(s.value("latitude"), at.latitude))
			return s
		}
		first := at.sees(target, ut)
		if math.Abs(first.Longitude().Cos()) > 0.5 {
			check(one, ut, "local-time="+at.clock(ut))
		}
		if passage := at.passage(target, 0, ut); at.sees(target, passage).Latitude() < 85*unit.Degree && target != place.Moon {
			check(noon, passage, "date="+at.clock(passage)[:10])
		}
		later, fast := ut+unit.UT1(d.between(1, 5))*hour, unit.UT1(d.between(-15, 15))*minute
		if second := at.sees(target, later); second.Latitude() > 8*unit.Degree && math.Abs((first.Longitude()-second.Longitude()).Sin()) > 0.5 && (at.latitude-sky.Apparent(target, sky.TT(ut)).Latitude()).Abs() > 10*unit.Degree {
			_, reading := at.sextant(target, later)
			s := check(two, ut, fmt.Sprintf("local-time=%s second-time=%s second-observed=%s", zulu(ut+fast), zulu(later+fast), degrees(reading)))
			near(t, "the clock's error", s.value("clock_error"), float64(fast/minute)*60, 0.1)
		}
	}
}

func TestLatitudesAreCarriedToTheLastSight(t *testing.T) {
	d := seeded(t, 25)
	for sum := newTally(t, "latitudes under way", "′", 0.01); sum.count < 10; {
		v := d.voyage(d.station(), make([]float64, 3))
		if slices.ContainsFunc(v.azimuths, func(a unit.Angle) bool { return math.Abs(a.Cos()) < 0.6 }) {
			continue
		}
		v.flags += " longitude=" + degrees(v.longitude)
		report, err := v.reduce(t, "latitude")
		if err != nil {
			t.Fatal(err)
		}
		sum.add(v.flags, minutesApart(report.(*series).answer.value, v.latitude))
	}
}

// These figures were worked from the formulas of Florence 1799, §743 and §744, for the latitude of Coimbra.
func TestFlorencesTwoLatitudes(t *testing.T) {
	want := dms(40, 12, 26).ArcSeconds()
	c, _ := cross([2]position{{20 * unit.Degree, 0}, {20 * unit.Degree, -30 * unit.Degree}}, [2]unit.Angle{dms(63, 31, 48.7), dms(43, 0, 26.8)}, 35*unit.Degree)
	near(t, "by two altitudes", c.latitude.ArcSeconds(), want, 0.3)
	near(t, "the other root", c.other.ArcSeconds(), -dms(4, 8, 21.7).ArcSeconds(), 0.3)
	near(t, "by a plumb line", plumbLatitude([2]unit.Angle{30 * unit.Degree, dms(47, 37, 4.4)}, [2]unit.Angle{10 * unit.Degree, -dms(14, 6, 0.5)}).ArcSeconds(), want, 0.3)
}

func TestAPlumbLineGivesTheLatitudeBack(t *testing.T) {
	d := seeded(t, 26)
	for sum := newTally(t, "plumb lines", "′", 0.02); sum.wantsMore(); {
		at, from, a, b := d.station(), d.instant(), d.star(), d.star()
		apart := func(ut unit.UT1) float64 { return at.sees(a, ut).Unit().Cross(at.sees(b, ut).Unit()).Z }
		for _, ut := range crossings(apart, from, from+0.5, hour) {
			if first, second := at.sees(a, ut).Unit(), at.sees(b, ut).Unit(); a != b && min(first.Z, second.Z) > 0 && math.Abs(first.Longitude().Sin()) > 0.3 {
				line := fmt.Sprintf("latitude body=%v plumb-star=%v local-time=%s", a, b, zulu(ut)) + at.flags(0)
				sum.add(line, minutesApart(reduced(t, line).value("latitude"), at.latitude))
			}
		}
	}
}

// Whatever a file of sights holds, there is an error or else a report that JSON can hold, and so with no NaN.
func FuzzSights(f *testing.F) {
	f.Add("body,limb,observed,local_time\nsirius,,33 12.9,2027-03-14 19:22:10\nmoon,lower,67 47.8,2027-03-14 19:28:05\n")
	f.Add("body;observed;time;course;speed\nregulus;29°54,2′;2027-03-14T19:25:42Z;250;12\npolaris;39,66;2027-03-14T19:31:20Z;90;0\n")
	path := filepath.Join(f.TempDir(), "sights.csv")
	f.Fuzz(func(t *testing.T, text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if report, err := newRun("fix clock=ut eye-height=3 latitude=39 longitude=-12").Series(path); err == nil {
			if err := report.WriteJSON(io.Discard); err != nil {
				t.Error(err)
			}
		}
	})
}
