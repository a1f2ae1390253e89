package worked_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/unit"
)

var nauticalSettings = book.Settings{Template: book.Source{Name: "nautical.yaml"}}

func nauticalEdition(year int) (*edition.Edition, error) {
	var tables []string
	for _, id := range schema.IDs() {
		if strings.HasPrefix(id, "nautical") {
			tables = append(tables, id)
		}
	}
	tables = append(tables, "latitude_risings", "increments", "dips", "altitude_corrections", "weather_corrections", "polaris")
	// The site and its clock must make no difference.
	return compute.Edition(context.Background(), edition.Spec{
		Year: year, Tables: tables, MeanEquinox: true, Site: edition.Site{Latitude: -36.8, Longitude: 174.8},
		Time: edition.Time{Clock: "+12:00", Astronomical: true},
	})
}

// A leap year, near the Moon's major standstill.
var nautical2024 = sync.OnceValues(func() (*edition.Edition, error) { return nauticalEdition(2024) })

// A student has the text of the nautical book's pages, and knows which line and column each figure stands in.
type student struct {
	*testing.T
	year    int
	figures map[edition.Address]float64 // in the unit of the last field: minutes of arc, for an angle
	// altitudes are the arguments of the table of corrections, in order.
	altitudes []argument
}

type argument struct {
	row   string
	value float64
}

func newStudent(t *testing.T, e *edition.Edition) *student {
	settings := nauticalSettings
	settings.Sections = []string{"daily_pages", "increments", "altitude_corrections", "polaris"}
	doc, err := compose.Book(e, settings)
	if err != nil {
		t.Fatal(err)
	}
	s := &student{T: t, year: e.Spec.Year, figures: map[edition.Address]float64{}}
	for _, p := range doc.Pages {
		s.readPage(p)
	}
	return s
}

// readPage carries a declination's letter and degrees down its column, as the eye does.
func (s *student) readPage(p *page.Page) {
	type heading struct{ letter, degrees string }
	above := map[int]heading{} // by the right edge of the column
	for _, cell := range p.Cells {
		if cell.Format == nil {
			continue
		}
		at, text := cell.Address(), textOfRuns(p.Runs[cell.First:cell.End])
		if at.Column == "declination" {
			edge := int(math.Round(cell.Box.Right()))
			if degrees, _, whole := strings.Cut(text, " "); whole {
				above[edge] = heading{p.Runs[cell.First-1].Text, degrees}
			} else {
				text = above[edge].degrees + " " + text
			}
			text = map[string]string{"N": "+", "S": "−"}[above[edge].letter] + text
		}
		value := 0.0
		for field := range strings.FieldsSeq(strings.Trim(text, "+−′")) {
			n, _ := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
			value = 60*value + n
		}
		if strings.HasPrefix(text, "−") {
			value = -value
		}
		if _, met := s.figures[at]; !met && at.Table == "altitude_corrections" && at.Column == "altitude" {
			s.altitudes = append(s.altitudes, argument{at.Row, value})
		}
		s.figures[at] = value
	}
}

func (s *student) figure(table, column string, row ...any) float64 {
	at := edition.Address{Table: table, Column: column, Row: strings.TrimSpace(fmt.Sprintln(row...))}
	value, printed := s.figures[at]
	if !printed {
		s.Fatalf("the book does not print %v", at)
	}
	return value
}

func instant(t time.Time) edition.Instant { return edition.Instant(t.UnixMilli()) }

func (s *student) middleOf(t time.Time) edition.Instant {
	return instant(time.Date(s.year, 1, (t.YearDay()-1)/3*3+2, 12, 0, 0, 0, time.UTC))
}

// correction looks up that of v or d, on the page of a minute.
func (s *student) correction(rate float64, minute int) float64 {
	tenths := int(math.Round(10 * math.Abs(rate)))
	return math.Copysign(s.figure("increments", fmt.Sprint("correction_", tenths/60*6), minute, tenths%60), rate)
}

func toTenth(x float64) float64 { return math.Round(10*x) / 10 }

// subpoint returns the Greenwich hour angle and the declination.
func (s *student) subpoint(body string, t time.Time) (gha, declination float64) {
	hour, middle := instant(t.Truncate(time.Hour)), s.middleOf(t)
	increment := func(column string) float64 { return s.figure("increments", column, t.Minute(), t.Second()) }
	if _, hourly := place.BodyNamed(body); !hourly {
		return s.figure("nautical", "gha", hour, "aries") + increment("aries") + s.figure("nautical_stars", "sha", middle, body),
			s.figure("nautical_stars", "declination", middle, body)
	}
	gha, declination = s.figure("nautical", "gha", hour, body), s.figure("nautical", "declination", hour, body)
	if body == "moon" {
		return gha + increment("moon") + toTenth(increment("fraction")*s.figure("nautical_hours", "v", hour)),
			declination + toTenth(increment("fraction")*s.figure("nautical_hours", "d", hour))
	}
	return gha + increment("sun") + s.correction(s.figure("nautical_bodies", "v", middle, body), t.Minute()),
		declination + s.correction(s.figure("nautical_bodies", "d", middle, body), t.Minute())
}

// A shot is what a navigator writes down, with the place where it was taken.
type shot struct {
	body, limb          string
	at                  time.Time
	latitude, longitude unit.Angle
	metres              int
	reading             float64 // minutes of arc
}

func (s *student) trueAltitude(o shot, azimuth unit.Angle) float64 {
	apparent := o.reading - s.figure("dips", "dip", fmt.Sprintf("%d.000000", o.metres))
	i := 0
	for s.altitudes[i+1].value < apparent {
		i++
	}
	column := func(name string) float64 {
		a, b := s.altitudes[i], s.altitudes[i+1]
		below, above := s.figure("altitude_corrections", name, a.row), s.figure("altitude_corrections", name, b.row)
		return below + (above-below)*(apparent-a.value)/(b.value-a.value)
	}
	switch o.body {
	case "sun":
		return apparent + toTenth(column("sun")) + limbSign[o.limb]*s.figure("nautical_bodies", "semidiameter", s.middleOf(o.at), "sun")
	case "moon":
		h, parallax := unit.Angle(apparent)*unit.ArcMinute, s.figure("nautical_hours", "parallax", instant(o.at.Truncate(time.Hour)))
		flattening := 0.19 * ((2*o.latitude).Sin()*azimuth.Cos()*h.Sin() - o.latitude.Sin()*o.latitude.Sin()*h.Cos())
		return apparent + toTenth(column(o.limb)) + toTenth(column(o.limb+"_factor")*(parallax-57)) + toTenth(flattening)
	case "venus", "mars", "jupiter", "saturn":
		return apparent + toTenth(column("star")) + toTenth(column("cosine")*s.figure("nautical_bodies", "parallax", s.middleOf(o.at), o.body))
	}
	return apparent + toTenth(column("star"))
}

var limbSign = map[string]float64{"lower": 1, "upper": -1}

// intercept works a sight from the very place where it was taken, so that all of it is error.
func (s *student) intercept(o shot) float64 {
	gha, minutes := s.subpoint(o.body, o.at)
	t, declination := unit.Angle(gha)*unit.ArcMinute+o.longitude, unit.Angle(minutes)*unit.ArcMinute
	altitude := unit.Asin(o.latitude.Sin()*declination.Sin() + o.latitude.Cos()*declination.Cos()*t.Cos())
	azimuth := unit.Acos((declination.Sin() - o.latitude.Sin()*altitude.Sin()) / (o.latitude.Cos() * altitude.Cos()))
	return s.trueAltitude(o, azimuth) - altitude.ArcMinutes()
}

func targetNamed(name string) place.Target {
	if body, ok := place.BodyNamed(name); ok {
		return body
	}
	return place.StarNamed(name)
}

// sextant returns what a faultless one reads, in minutes of arc, by direct topocentric geometry.
func sextant(sky *place.Sky, o shot) float64 {
	target := targetNamed(o.body)
	seen := sky.Observer(o.latitude, o.longitude, 0).Horizontal(target, unit.UT1FromTime(o.at))
	altitude := seen.Latitude()
	if body, ok := target.(place.Body); ok {
		altitude -= unit.Angle(limbSign[o.limb]) * body.Semidiameter(seen.Length())
	}
	if altitude < 0 {
		return 0
	}
	return (refraction.Standard.Apparent(altitude) + place.Dip(float64(o.metres))).ArcMinutes()
}

// crossesEquator returns a time in an hour during which a body's declination changes name.
func crossesEquator(sky *place.Sky, body place.Body, from time.Time) time.Time {
	north := func(t time.Time) bool { return sky.Apparent(body, sky.TT(unit.UT1FromTime(t))).Z > 0 }
	for north(from) == north(from.Add(time.Hour)) {
		from = from.Add(time.Hour)
	}
	return from.Add(58*time.Minute + 30*time.Second)
}

func TestAThousandSightsFromThePrintedPages(t *testing.T) {
	t.Parallel()
	e, err := nautical2024()
	if err != nil {
		t.Fatal(err)
	}
	s, sky, random := newStudent(t, e), place.NewSky(nil), rand.New(rand.NewPCG(16, 1))
	newYear, stars := time.Date(s.year, 1, 1, 0, 0, 0, 0, time.UTC), place.NavigationalStars()
	bodies := []string{"sun", "sun", "moon", "moon", "moon", "venus", "mars", "jupiter", "saturn", "star", "star"}
	worst, squares := map[string]float64{}, 0.0
	const sights = 1000
	for i := range sights {
		kind := bodies[i%len(bodies)]
		o := shot{body: kind, at: newYear.Add(time.Duration(random.IntN(366*86400)) * time.Second), metres: 2 + random.IntN(28)}
		switch kind {
		case "star":
			o.body = stars[random.IntN(len(stars))].ID
		case "sun", "moon":
			o.limb = []string{"lower", "upper"}[random.IntN(2)]
			if i/len(bodies) == 1 {
				o.at = crossesEquator(sky, targetNamed(kind).(place.Body), newYear.AddDate(0, 3*(i%len(bodies)%3), 0))
			}
		}
		if i < len(bodies) {
			o.at = newYear.AddDate(1, 0, 0).Add(-time.Duration(1+i) * time.Second)
		}
		for o.reading < 5*60 || o.reading > 85*60 {
			o.latitude, o.longitude = unit.Degrees(150*random.Float64()-75), unit.Degrees(360*random.Float64()-180)
			o.reading = sextant(sky, o)
		}
		miss := math.Abs(s.intercept(o))
		if !(miss <= 0.3) {
			t.Errorf("%+v is worked %.2f′ wrong", o, miss)
		}
		worst[kind], squares = max(worst[kind], math.Round(100*miss)/100), squares+miss*miss
	}
	t.Logf("root mean square %.3f′, worst %v", math.Sqrt(squares/sights), worst)

	worstLatitude := 0.0
	for range 200 {
		o := shot{body: "polaris", at: newYear.Add(time.Duration(random.IntN(366*86400)) * time.Second), metres: 3}
		column := 10 * (1 + random.IntN(6))
		o.latitude, o.longitude = unit.Degrees(float64(column)+6*random.Float64()-3), unit.Degrees(360*random.Float64())
		o.reading = sextant(sky, o)
		aries := s.figure("nautical", "gha", instant(o.at.Truncate(time.Hour)), "aries") + s.figure("increments", "aries", o.at.Minute(), o.at.Second())
		degrees, rest := math.Modf(math.Mod(aries/60+o.longitude.Degrees(), 360))
		term := func(column ...any) float64 {
			return s.figure("polaris", fmt.Sprint(column...), fmt.Sprintf("%.8f", 10*math.Floor(degrees/10)))
		}
		latitude := s.trueAltitude(o, 0) + (1-rest)*term("a0_", int(degrees)%10) + rest*term("a0_", int(degrees)%10+1) +
			term("a1_", column) + term("a2_", strings.ToLower(o.at.Month().String()))
		worstLatitude = max(worstLatitude, math.Abs(latitude-o.latitude.ArcMinutes()))
	}
	if t.Logf("Polaris: worst %.2f′", worstLatitude); worstLatitude > 0.3 {
		t.Error("a latitude by Polaris is more than 0.3′ wrong")
	}
}
