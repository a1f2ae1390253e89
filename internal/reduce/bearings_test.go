package reduce

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func TestAzimuthsAndWallsComeBack(t *testing.T) {
	d := seeded(t, 30)
	marks, walls := newTally(t, "marks", "′", 0.005), newTally(t, "walls", "′", 0.005)
	for walls.wantsMore() {
		at, ut, mark := d.station(), d.instant(), unit.Degrees(d.between(0, 360))
		target := d.bodyUp(at, ut)
		line := fmt.Sprintf("azimuth body=%v angle=%s local-time=%s", target, degrees((mark-at.sees(target, ut).Longitude()).Positive()), zulu(ut)) + at.flags(0)
		marks.add(line, minutesApart(reduced(t, line).value("mark_azimuth"), mark))

		// The wall faces the mark. Whoever faces the wall has his right hand 90° anticlockwise of that.
		sun, out, right := at.sees(place.Sun, ut).Unit(), space.Direction(mark, 0), space.Direction(mark-unit.Turn/4, 0)
		if sun.Z < 0.05 || sun.Dot(out) < 0.1 {
			continue
		}
		tip := out.Sub(sun.Scale(1 / sun.Dot(out))).Scale(100)
		line = fmt.Sprintf("wall pin=100 right=%.6f below=%.6f local-time=%s", tip.Dot(right), -tip.Z, at.clock(ut)) + at.flags(0)
		s := reduced(t, line)
		walls.add(line, minutesApart(s.value("declination"), unit.Atan2(-out.Y, out.X*math.Copysign(1, -at.latitude.Degrees()))))
		if s.warnings != nil {
			t.Errorf("%s: %q", line, s.warnings)
		}
	}
}

func TestAGreatestElongation(t *testing.T) {
	angle, _ := elongation(dms(40, 12, 26), dms(89, 21, 0))
	near(t, "Florence's problem II, in minutes", 60*angle.Hours(), 357.8, 0.05)
	for star, latitude := range map[string]float64{"polaris": 40, "dubhe": 20, "acrux": -23} {
		at := station{latitude: unit.Degrees(latitude)}
		s := reduced(t, "azimuth elongation=west date=2027-03-14 body="+star+at.flags(0))
		west := func(after unit.UT1) float64 {
			return -at.sees(place.StarNamed(star), unit.UT1(s.value("ut"))+after).Longitude().Sin()
		}
		if west(0) < max(0, west(-10*second), west(10*second)) {
			t.Errorf("%s is not farthest west at %v", star, s.results)
		}
	}
}

func TestAMeridianLineIsCorrected(t *testing.T) {
	near(t, "by Florence's rule", reduced(t, "meridian early=77.3s distance=2000 latitude=43°46′30″").value("shift"), 7.8, 0.05)
	for _, latitude := range []float64{43.775, -33} {
		at := station{latitude: unit.Degrees(latitude)}
		sun := at.sees(place.Sun, at.passage(place.Sun, 0, 9900)-2*minute)
		tip := sun.Scale(-1500 / sun.Z)
		s := reduced(t, fmt.Sprintf("meridian early=2m gnomon=1500 distance=%.5f latitude=%g", tip.X*math.Copysign(1, latitude), latitude))
		near(t, "against a shadow", s.value("shift"), -tip.Y, 0.01)
	}
}

// The errors that are found must undo those that the instrument's own method applies.
func TestAnInstrumentsErrorsAreFound(t *testing.T) {
	tilted := space.Direction(70*unit.Degree, unit.Turn/4-20*unit.ArcSecond) // the upright axis
	line := "errors kind=level"
	for prefix, azimuth := range map[string]unit.Angle{"": 10 * unit.Degree, "second-": 100 * unit.Degree, "third-": 250 * unit.Degree} {
		left := space.Direction(azimuth, 0).Cross(tilted).Unit().Add(tilted.Scale((5 * unit.ArcSecond).Radians()))
		line += fmt.Sprintf(" %sreading=%s %slevel=%.5f″", prefix, degrees(azimuth), prefix, left.Latitude().ArcSeconds())
	}
	s := reduced(t, line)
	near(t, "level", 3600*s.value("level_error"), 5, 0.01)
	near(t, "tilt", 3600*s.value("tilt"), 20, 0.01)
	near(t, "its direction", s.value("tilt_reading"), 160, 0.01)

	const errors = " zenith-distance=50 level-error=7″ collimation-error=12″"
	reading := func(face string, azimuth unit.Angle) string {
		return degrees(azimuth - unit.Degrees(reduced(t, "instrument kind=altazimuth reading=0 face="+face+errors).value("correction")))
	}
	s = reduced(t, "errors kind=collimation zenith-distance=50 level=7″ second-level=7″ reading="+reading("direct", unit.Turn/3)+" second-reading="+reading("reversed", 5*unit.Turn/6))
	near(t, "collimation", 3600*s.value("collimation_error"), 12, 0.01)

	at, ut := station{latitude: 40 * unit.Degree}, onDay(2027, time.March, 14, 0)
	s = reduced(t, "errors kind=index body=regulus local-time="+zulu(ut)+" reading="+degrees(at.sees(place.StarNamed("regulus"), ut).Longitude()+unit.ArcMinute)+at.flags(0))
	near(t, "index", 60*s.value("index_error"), 1, 0.001)

	s = reduced(t, "errors kind=zenith reading=50°00′26″ second-reading=310°00′32″ level=4″ second-level=-2″")
	near(t, "zenith distance", s.value("zenith_distance"), 50, 1e-7)
	near(t, "zenith point", 3600*s.value("zenith_error"), 30, 0.001)
}

// Five sites time an eclipse by a Moon that is late by a Delta T of its own, off its path, and too wide.
func TestTimingsGiveDeltaTAndTheMoonsErrors(t *testing.T) {
	t.Parallel()
	const more, north, wider = 4 * second, 0.8 * unit.ArcSecond, 0.5 * unit.ArcSecond
	day, rows := onDay(2027, time.August, 2, 0), "event,local_time,latitude,longitude\n"
	from := func(target place.Target, ut unit.UT1) space.Vector { return sky.Apparent(target, sky.TT(ut+more)) }
	gain := func(ut unit.UT1) space.Vector { return from(place.Moon, ut).Unit().Sub(from(place.Sun, ut).Unit()) }
	for _, site := range [][2]float64{{40.2, -8.4}, {52, 5}, {25.7, 32.6}, {9, 7}, {43.8, 11.3}} {
		at := station{latitude: unit.Degrees(site[0]), longitude: unit.Degrees(site[1])}
		contacts := crossings(func(ut unit.UT1) float64 {
			seen := func(target place.Target, shift space.Vector) space.Vector {
				return at.sees(target, ut).Add(at.axes(ut).Resolve(from(target, ut).Sub(from(target, ut-more)).Add(shift)))
			}
			centre := from(place.Moon, ut)
			aside := centre.Cross(gain(ut + minute).Sub(gain(ut))).Unit().Scale(north.Radians() * centre.Length())
			a, b := seen(place.Moon, aside), seen(place.Sun, space.Vector{})
			return (a.Separation(b) - radius(place.Moon, a) - wider - radius(place.Sun, b)).Radians()
		}, day+0.25, day+0.55, 10*minute)
		for i, ut := range contacts {
			rows += fmt.Sprintf("c%d,%s,%g,%g\n", 1+3*i, zulu(ut), site[0], site[1])
		}
	}
	path := filepath.Join(t.TempDir(), "timings.csv")
	if err := os.WriteFile(path, []byte(rows), 0o600); err != nil {
		t.Fatal(err)
	}
	report, err := newRun("delta-t body=sun").Series(path)
	if err != nil {
		t.Fatal(err)
	}
	requireTranslated(t, report)
	requireTranslated(t, report.(*series).entries[0].sheet)
	s := sheet{results: report.(*series).results}
	near(t, "Delta T", s.value("delta_t"), sky.DeltaT(day)+4, 0.05)
	near(t, "″ north", 3600*s.value("path_error"), 0.8, 0.03)
	near(t, "″ wider", 3600*s.value("radius_error"), 0.5, 0.03)
}

// The worked examples of Coimbra 1849: Jupiter's station, Mercury's elongation, the Moon's A and B, and its limit.
func TestCoimbraMakesAAndBAndFindsExtremes(t *testing.T) {
	after := func(line string) float64 { return reduced(t, "interpolate extreme=yes "+line).value("after") / 3600 }
	near(t, "hours from day 1", after("value=100°32.61′ next=100°30.43′ second-next=100°35.34′ step=6d"), 4*24+20.3, 0.1)
	near(t, "hours from day 24", after("previous=17°03.03′ value=17°58.61′ next=17°55.00′ step=3d per=day"), 24+7.6, 0.1)
	near(t, "hours to the limit", after("value=5 a=0.093 b=-13.9"), 3.3, 0.1)
	s := reduced(t, "interpolate previous=222°12.89′ value=228°14.81′ next=234°20.13′ second-next=240°29.26′ step=12h")
	near(t, "A", s.value("a"), 30.293, 0.001)
	near(t, "B", s.value("b"), 12.5, 0.1)
}
