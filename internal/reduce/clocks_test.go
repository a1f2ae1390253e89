package reduce

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// shows returns the face of a station's clock, from the definition of its time.
func (at station) shows(clock string, ut unit.UT1) string {
	const layout = "2006-01-02T15:04:05.000"
	meridian, mean := sky.Sidereal(ut, place.TrueEquinox)+at.longitude, ut+timed(at.longitude)
	switch clock {
	case "ut":
		mean = ut
	case "-03:00":
		mean = ut - 3*hour
	case "sidereal":
		mean = floorTo(mean, 1) + timed(meridian.Positive())
	case "apparent":
		mean += timed((meridian - sky.Apparent(place.Sun, sky.TT(ut)).Longitude() - turned(mean)).Signed())
	}
	return mean.Time().Format(layout)
}

func TestEveryMethodTakesEveryClock(t *testing.T) {
	t.Parallel()
	at := station{latitude: unit.Degrees(40.2072), longitude: unit.Degrees(-8.4292)}
	regulus, vega := place.StarNamed("regulus"), place.StarNamed("vega")
	evening, august := onDay(2027, time.March, 14, inSeconds(21, 43, 0)), onDay(2027, time.August, 2, 0)
	limb := at.rim(place.Moon, evening, at.sees(regulus, evening), -1)
	culminates, starPasses := at.passage(place.Moon, 1, evening+3.5), at.passage(regulus, 0, evening+3.5)
	contact := crossings(func(ut unit.UT1) float64 {
		a, b := at.sees(place.Moon, ut), at.sees(place.Sun, ut)
		return (a.Separation(b) - radius(place.Moon, a) - radius(place.Sun, b)).Radians()
	}, august, august+0.5, 10*minute)[0]
	equal := crossings(func(ut unit.UT1) float64 { return at.sees(place.Sun, ut).Unit().Z - 0.3 }, evening+0.3, evening+1, hour)
	vertical := crossings(func(ut unit.UT1) float64 { return at.sees(vega, ut).X }, august-0.3, august+0.2, hour/2)

	for _, clock := range []string{"local-mean", "ut", "-03:00", "sidereal", "apparent"} {
		// A local clock is right and the longitude is guessed; any other is wrong, at a known longitude.
		fast, off := unit.UT1(0), 4.0
		if clock == "ut" || clock == "-03:00" {
			fast, off = 100*second, 0
		}
		face := func(ut unit.UT1) string { return at.shows(clock, ut+fast) }
		for line, ut := range map[string]unit.UT1{
			"distance body=regulus limb=far pressure=0 observed=" + degrees(limb.Separation(at.sees(regulus, evening))): evening,
			"culmination limb=west": culminates,
			"culmination limb=west star=regulus star-time=" + face(starPasses): culminates,
			"timing body=sun event=c1": contact,
		} {
			line += fmt.Sprintf(" clock=%s local-time=%s", clock, face(ut)) + at.flags(off)
			s := reduced(t, line)
			near(t, line+": seconds of UT", (s.value("ut")-float64(ut))*unit.SecondsPerDay, 0, 0.2)
			near(t, line+": ′ of longitude", minutesApart(s.value("longitude"), at.longitude), 0, 0.05)
			if found := s.value("clock_error"); fast != 0 || !math.IsNaN(found) {
				near(t, line+": the clock's error", found, float64(fast/second), 0.2)
			}
		}
		for _, line := range []string{
			"altitude local-time=" + face(evening) + at.sightFlags(regulus, evening) + at.flags(0),
			"equal-altitudes morning=" + face(equal[0]) + " afternoon=" + face(equal[1]) + at.flags(0),
			"prime-vertical body=vega east=" + face(vertical[0]) + " west=" + face(vertical[1]) + " longitude=-8.4292",
		} {
			near(t, line+" "+clock, reduced(t, line+" clock="+clock).value("clock_error"), float64(fast/second), 0.02)
		}
	}
}

// A lunar that was taken at Chicago, and timed by a clock that was right.
func TestARealLunarIsTakenAsLogged(t *testing.T) {
	for _, when := range []string{"2004-04-26T20:16:37Z", "2004-04-26T20:16:37 clock=ut", "2004-04-26T15:16:37 clock=America/Chicago", "20:16:37Z date=2004-04-26"} {
		s := reduced(t, "distance body=sun limb=near observed=80°09.3′ index-error=1.0′ latitude=41.9N longitude=87.62W local-time="+when)
		off := (s.value("ut") - float64(onDay(2004, time.April, 26, inSeconds(20, 16, 37)))) * unit.SecondsPerDay
		t.Logf("%s: %+.1f s", when, off)
		near(t, "seconds of UT", off, 0, 30)
	}
}

// Bessel gives his timings in both sidereal and mean time; today's sidereal time differs a little from his.
func TestBesselsSiderealClock(t *testing.T) {
	for event, times := range map[string][2]string{"c1": {"07:09:39.27", "15:36:19.18"}, "c4": {"09:37:43.00", "18:03:58.66"}} {
		line := "timing body=sun date=1836-05-15 latitude=54°42′50″ longitude=20 event=" + event
		s := reduced(t, line+" clock=sidereal local-time="+times[0])
		near(t, event+", in ′", 60*s.value("longitude"), 60*reduced(t, line+" local-time="+times[1]).value("longitude"), 0.1)
	}
}

func TestFlorencesClockOnApparentTime(t *testing.T) {
	s := reduced(t, "equal-altitudes date=1793-10-10 morning=8:30 afternoon=15:32 clock=apparent latitude=43°46′30″ longitude=11.25")
	near(t, "seconds fast", s.value("clock_error"), 77.3, 0.2)
}

func TestASiderealTimeThatComesTwice(t *testing.T) {
	at, ut := station{latitude: 40 * unit.Degree}, onDay(2027, time.March, 14, 60)
	s := reduced(t, "altitude clock=sidereal local-time="+at.shows("sidereal", ut)+at.sightFlags(place.StarNamed("arcturus"), ut)+at.flags(0))
	if !strings.Contains(fmt.Sprint(s.warnings), "comes twice") {
		t.Errorf("the warnings are %q", s.warnings)
	}
}
