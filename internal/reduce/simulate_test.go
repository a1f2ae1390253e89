package reduce

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

var trips = flag.Int("trips", 60, "the observations in each round trip")

var sky = place.NewSky(nil)

// A station makes observations by plain vectors. It shares only the geocentric places,
// sidereal time and the law of refraction with the reductions.
type station struct {
	latitude, longitude unit.Angle
	metres              float64
	air                 refraction.Air
}

type dice struct{ *rand.Rand }

func (d dice) between(least, most float64) float64 { return least + (most-least)*d.Float64() }

func (d dice) sign() float64 { return float64(2*d.IntN(2) - 1) }

// instant is in any year of the almanac.
func (d dice) instant() unit.UT1 { return unit.UT1(d.between(1584-2000, 2649-2000) * 365.2425) }

func (d dice) station() station {
	return station{
		unit.Degrees(d.between(-80, 80)), unit.Degrees(d.between(-180, 180)), d.between(0, 3000),
		refraction.Air{Pressure: d.between(700, 1040), Temperature: d.between(-25, 40)},
	}
}

func (d dice) star() *place.Star { return place.NavigationalStars()[d.IntN(57)] }

// axes returns the station's north, east and zenith.
func (at station) axes(ut unit.UT1) space.Axes {
	meridian := sky.Sidereal(ut, place.TrueEquinox) + at.longitude
	return space.Axes{
		X: space.Direction(meridian, at.latitude+unit.Turn/4),
		Y: space.Direction(meridian+unit.Turn/4, 0),
		Z: space.Direction(meridian, at.latitude),
	}
}

// sees returns the place of a target on the station's axes, without refraction.
func (at station) sees(target place.Target, ut unit.UT1) space.Vector {
	const a, b = 6378.137, 6356.752314
	axes := at.axes(ut)
	up := axes.Z
	ground := space.Vector{X: a * a * up.X, Y: a * a * up.Y, Z: b * b * up.Z}
	ground = ground.Scale(1 / math.Sqrt(ground.Dot(up)))
	return axes.Resolve(sky.Apparent(target, sky.TT(ut)).Sub(ground).Sub(up.Scale(at.metres / 1000)))
}

func (at station) refract(v space.Vector) space.Vector {
	return space.Direction(v.Longitude(), at.air.Apparent(v.Latitude()))
}

// radius returns the angle of a disc seen at v; a star or a planet is a point.
func radius(target place.Target, v space.Vector) unit.Angle {
	kilometres := map[place.Target]float64{place.Sun: 696000, place.Moon: 0.2725076 * 6378.137}
	return unit.Asin(kilometres[target] / v.Length())
}

// rim returns the point of a refracted disc that is nearest to another point, or with sign −1 farthest from it.
func (at station) rim(target place.Target, ut unit.UT1, other space.Vector, sign float64) space.Vector {
	centre := at.sees(target, ut)
	size, level := radius(target, centre), centre.Cross(space.Vector{Z: 1}).Unit()
	disc := space.Axes{X: level, Y: centre.Unit().Cross(level), Z: centre.Unit()}
	point := func(round unit.Angle) space.Vector {
		return at.refract(disc.Compose(space.Direction(round, unit.Turn/4-size)))
	}
	gap := func(round unit.Angle) float64 { return sign * point(round).Separation(other).Radians() }
	var best unit.Angle
	for step := unit.Turn / 4; step > unit.Degree/20; step /= 2 {
		middle := best
		for _, round := range []unit.Angle{middle - step, middle + step, middle + 2*step} {
			if gap(round) < gap(best) {
				best = round
			}
		}
	}
	return point(best)
}

// bisect returns the instant between two others at which f changes sign.
func bisect(f func(unit.UT1) float64, a, b unit.UT1) unit.UT1 {
	negative := f(a) < 0
	for range 40 {
		if middle := (a + b) / 2; f(middle) < 0 == negative {
			a = middle
		} else {
			b = middle
		}
	}
	return a
}

// crossings returns the instants of a span at which f changes sign, as steps find them.
func crossings(f func(unit.UT1) float64, from, to, step unit.UT1) (found []unit.UT1) {
	for ut, before := from, f(from); ut < to; ut += step {
		after := f(ut + step)
		if before*after < 0 {
			found = append(found, bisect(f, ut, ut+step))
		}
		before = after
	}
	return found
}

func (at station) clock(ut unit.UT1) string {
	return (ut + unit.UT1(at.longitude/unit.Turn)).Time().Format("2006-01-02T15:04:05.000")
}

func degrees(a unit.Angle) string { return fmt.Sprintf("%.9f", a.Degrees()) }

// flags gives the station, with a longitude that is so many degrees off.
func (at station) flags(off float64) string {
	return fmt.Sprintf(" latitude=%s longitude=%s height=%.2f ", degrees(at.latitude), degrees((at.longitude + unit.Degrees(off)).Signed()), at.metres)
}

func (at station) weather() string {
	return fmt.Sprintf(" pressure=%.4f temperature=%.4f ", at.air.Pressure, at.air.Temperature)
}

// newRun takes a method's name and its flags, as "timing body=sun event=c1".
func newRun(line string) *Run {
	words := strings.Fields(line)
	r := &Run{Flags: map[string]string{}, Config: func() (*edition.Spec, error) { return nil, nil }}
	for _, method := range Methods() {
		if method.Name == words[0] {
			r.Method = method
		}
	}
	for _, word := range words[1:] {
		name, value, _ := strings.Cut(word, "=")
		if value != "" {
			r.Flags[name] = value
		}
	}
	return r
}

func reduced(t *testing.T, line string) *sheet {
	t.Helper()
	report, err := newRun(line).One()
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	requireTranslated(t, report)
	return report.(*sheet)
}

// value returns a result, or NaN.
func (s *sheet) value(key string) float64 {
	if r, ok := s.result(key); ok {
		return r.value
	}
	return math.NaN()
}

// symbol returns the step of that name, or NaN.
func (s *sheet) symbol(name string) float64 {
	for _, part := range s.sections {
		for _, line := range part.steps {
			if line.symbol == name {
				return line.value
			}
		}
	}
	return math.NaN()
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %.9g, want %.9g ± %.2g", what, got, want, tolerance)
	}
}

// A tally holds errors to a limit, and logs the worst.
type tally struct {
	t            *testing.T
	limit, worst float64
	count        int
}

func newTally(t *testing.T, what, mark string, limit float64) *tally {
	sum := &tally{t: t, limit: limit}
	t.Cleanup(func() {
		t.Logf("%s: %d observations, worst %.4f%s", what, sum.count, sum.worst, mark)
		if sum.count == 0 {
			t.Errorf("%s: nothing was tried", what)
		}
	})
	return sum
}

func (sum *tally) add(line string, off float64) {
	sum.t.Helper()
	sum.count, sum.worst = sum.count+1, max(sum.worst, math.Abs(off))
	near(sum.t, line, off, 0, sum.limit)
}

func (sum *tally) wantsMore() bool { return sum.count < *trips && !sum.t.Failed() }

func minutesApart(degrees float64, a unit.Angle) float64 {
	return (unit.Degrees(degrees) - a).Signed().ArcMinutes()
}

// missed returns the error of a longitude. Where two fit and the guess is nearer to the wrong one, it is that of the other.
func (at station) missed(t *testing.T, s *sheet) float64 {
	off, other := minutesApart(s.value("longitude"), at.longitude), minutesApart(s.value("other_longitude"), at.longitude)
	if math.Abs(other) < math.Abs(off) {
		t.Logf("%s: the true longitude is the second of two", s.title)
		return other
	}
	return off
}
