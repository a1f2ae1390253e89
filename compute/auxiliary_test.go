package compute

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

const coimbraLatitude, florenceLatitude = 40 + 12.0/60 + 26.0/3600, 43 + 46.5/60

// backMatter is the tables at the back of the book, computed alone.
type backMatter struct {
	testing.TB
	*year
	tables map[string]*edition.Table
}

func backMatterOf(tb testing.TB, spec edition.Spec) backMatter {
	tb.Helper()
	y, err := newYear(spec)
	if err != nil {
		tb.Fatal(err)
	}
	b := backMatter{tb, y, map[string]*edition.Table{}}
	for _, chapter := range []func() (part, error){y.stars, y.auxiliary, y.sundials, y.tides, y.comet} {
		p, err := chapter()
		if err != nil {
			tb.Fatal(err)
		}
		for _, draft := range p.tables {
			t, err := draft.Finish()
			if err != nil {
				tb.Fatal(err)
			}
			b.tables[t.ID] = t
		}
	}
	return b
}

func atLatitude(tb testing.TB, latitude float64) backMatter {
	return backMatterOf(tb, edition.Spec{Year: 2027, Site: edition.Site{Latitude: latitude}})
}

// values returns a column as it is exported, with NaN for an absence.
func (b backMatter) values(table, column string) []float64 {
	t := b.tables[table]
	values := make([]float64, len(t.Rows))
	for r, row := range t.Rows {
		var err error
		if values[r], err = strconv.ParseFloat(t.Columns[t.Index(column)].Text(row[t.Index(column)]), 64); err != nil {
			values[r] = math.NaN()
		}
	}
	return values
}

// value returns one cell. A whole number of degrees in the key needs no decimals.
func (b backMatter) value(table, key, column string) float64 {
	b.Helper()
	for r, value := range b.values(table, column) {
		if strings.NewReplacer(".00000000", "", ".000000", "").Replace(b.tables[table].RowKey(r)) == key {
			return value
		}
	}
	b.Fatalf("%s has no row %q", table, key)
	return 0
}

func (b backMatter) expect(table, key, column string, want, tolerance float64) {
	b.Helper()
	if got := b.value(table, key, column); !(math.Abs(got-want) <= tolerance) {
		b.Errorf("%s, %s, %s: got %.8f, want %.8f ± %.2g", table, key, column, got, want, tolerance)
	}
}

// Coimbra 1849 prints these in minutes of time, which are quarters of a degree.
func TestArcsOfCoimbra(t *testing.T) {
	for side, latitude := range map[string]float64{"north": coimbraLatitude, "south": -coimbraLatitude} {
		b := atLatitude(t, latitude)
		for declination, want := range map[string]float64{"1": 3.38, "10": 34.29, "20": 71.67, "28": 106.84} {
			b.expect("ascensional_differences", declination, "plus_0", want/4, 0.015/4)
			b.expect("semidiurnal_arcs", declination, side, 90+want/4, 0.015/4)
		}
		for i, want := range []float64{1.76, 2.04, 2.34, 2.64, 2.93, 3.22} {
			b.expect("rising_corrections", side+" 20", "depression_"+strconv.Itoa(18+3*i), want/4, 0.015/4)
		}
	}
}

// On the equator a body of no declination climbs straight up, a degree in four minutes.
func TestHourAnglesOnTheEquator(t *testing.T) {
	b := atLatitude(t, 0)
	b.expect("hour_angles", "0", "north_above", 82, 1e-7)
	b.expect("hour_angles", "0", "south_below", 98, 1e-7)
	b.expect("semidiurnal_arcs", "20", "amplitude", 20, 1e-7)
}

// The use of the refraction table is held to the traced ray, in weather far from the standard.
func TestRefractionFactorsRebuildTheRay(t *testing.T) {
	b := atLatitude(t, 0)
	mean, p, q := b.values("refraction", "refraction"), b.values("refraction", "pressure_weight"), b.values("refraction", "temperature_weight")
	for _, air := range []refraction.Air{{Pressure: 970, Temperature: 35}, {Pressure: 1040, Temperature: -10}} {
		pressure := b.value("refraction_pressure", strconv.Itoa(int(air.Pressure)), "excess")
		temperature := b.value("refraction_temperature", strconv.Itoa(int(air.Temperature)), "excess")
		for r, altitude := range b.values("refraction", "altitude")[:len(mean)-1] {
			limit := 0.1 // seconds of arc
			if altitude < 5 {
				limit = 13
			} else if altitude < 15 {
				limit = 0.5
			}
			got := mean[r] * (1 + p[r]*pressure) * (1 + q[r]*temperature) * 3600
			if miss := got - air.At(unit.Degrees(altitude)).ArcSeconds(); !(math.Abs(miss) < limit) {
				t.Errorf("%v at %.2f°: off by %.2f″", air, altitude, miss)
			}
		}
	}
}

// The correction is held to two altitudes of the real Sun that are equal.
func TestCorrespondingAltitudesFindNoon(t *testing.T) {
	for _, latitude := range []float64{florenceLatitude, -33.9, 0, 70} {
		b := atLatitude(t, latitude)
		noon, _ := b.observer.TransitNear(place.Sun, b.zeroHour(b.date(time.April, 1))+0.5)
		const half = 3.0 / 24
		middle, err := search.Solve(func(at unit.UT1) float64 {
			return float64(b.observer.Altitude(place.Sun, at-half) - b.observer.Altitude(place.Sun, at+half))
		}, noon-0.01, noon+0.01)
		if err != nil {
			t.Fatal(err)
		}
		b.expect("corresponding_altitudes", "2027-04-01", "hours_6", float64(noon-middle)*unit.SecondsPerDay, 0.05)
	}
}

// Coimbra 1849 halves the interval between two noons of the Moon's longitude. Florence 1799 goes on by 9 hours
// of 24; it gives the second difference the wrong sign, which is mended here.
func TestInterpolationOfBothBooks(t *testing.T) {
	b := atLatitude(t, 0)
	noons := []int64{1333289, 1406013, 1480255, 1556254, 1634098} // hundredths of a minute
	midnight := float64(noons[0])
	for _, column := range []string{"fraction", "newton_2", "newton_3", "newton_4"} {
		noons = differences(noons)
		midnight += float64(noons[0]) * b.value("interpolation", "360", column)
	}
	expectNumber(t, "Coimbra's midnight, in minutes", midnight/100, 228*60+14.82, 0.02)

	seconds := func(degrees, minutes, seconds float64) float64 { return 3600*degrees + 60*minutes + seconds }
	bessel := (b.value("interpolation", "260", "bessel_2") + b.value("interpolation", "280", "bessel_2")) / 2
	later := seconds(265, 53, 55) + seconds(13, 31, 16)*9/24 + bessel*(seconds(13, 17, 17)-seconds(13, 45, 57))
	expectNumber(t, "Florence's longitude, in seconds", later, seconds(270, 59, 49), 2)
}

func TestTablesOfConstants(t *testing.T) {
	const second = 1.0 / 3600
	b := backMatterOf(t, edition.Spec{Year: 2000})
	// IAU 2006, at J2000.0.
	b.expect("precession_constants", "", "m", 46.12*second, 0.005*second)
	b.expect("precession_constants", "", "n", 20.042*second, 0.001*second)
	b.expect("precession", "90", "at_60", (46.122+20.042*math.Sqrt(3))*second, 0.005*second)
	// Coimbra 1849: sidereal time gains 3m56.555s a day. Florence 1799: the stars come 3m55.9s earlier.
	b.expect("sidereal_and_mean", "24", "hours_gain", 236.555*15*second, 0.001*15*second)
	b.expect("sidereal_and_mean", "24", "hours_loss", 235.9*15*second, 0.05*15*second)
	b.expect("star_acceleration", "2", "acceleration", 235.9/60, 0.05/60)
	// Coimbra 1849 finds a midpoint with −1/8, +1/16 and −5/128 of the differences.
	for column, want := range map[string]float64{"newton_2": -1.0 / 8, "newton_3": 1.0 / 16, "newton_4": -5.0 / 128, "bessel_3": 0} {
		b.expect("interpolation", "360", column, want, 1e-6)
	}
	b.expect("interpolation_factors", "37", "tenths_5", 1.6, 1e-6)
	b.expect("time_and_arc", "15", "degrees", 3600, 0)
	b.expect("time_and_arc", "4", "minutes", 1, 0)
	b.expect("moon_parallax", "60", "parallax_60", 0.5, 0.1*second)
	// Its augmentation s sin π sin h is the first term of a series in sin π, which is 1/59 here.
	b.expect("moon_parallax", "90", "augmentation_16", 16.0/60*(1/58.55+1/58.55/58.55), 0.01*second)
	b.expect("earth_figure", "90", "radius", 6356752.3142/6378137, 1e-9)
	b.expect("parabolic_comet", "90", "days", 109.6154, 0.0003)
}

func TestWhatIsLeftOut(t *testing.T) {
	all := []string{"ascensional_differences", "semidiurnal_arcs", "rising_corrections", "hour_angles", "corresponding_altitudes", "prime_vertical"}
	for latitude, want := range map[float64][]string{
		90: all, -90: all, 86: all, 0: {all[0], all[5]}, 0.01: {all[5]}, 12: nil, -23.44: nil, 66.56: nil, -80: nil,
	} {
		b := atLatitude(t, latitude)
		var got []string
		for _, row := range b.tables["omitted_tables"].Rows {
			got = append(got, row[0].S)
		}
		if !slices.Equal(got, want) {
			t.Errorf("latitude %g°: left out %v, want %v", latitude, got, want)
		}
		for id, table := range b.tables {
			if id != "omitted_tables" && (len(table.Rows) == 0) != slices.Contains(want, id) {
				t.Errorf("latitude %g°: %s has %d rows", latitude, id, len(table.Rows))
			}
		}
	}
}

// Florence 1799, problem XI, takes an obliquity of 23°28′, which is that of 1790.
func TestSundialOfFlorence(t *testing.T) {
	for summer, latitude := range map[string]float64{"june": florenceLatitude, "december": -florenceLatitude} {
		b := backMatterOf(t, edition.Spec{Year: 1790, Site: edition.Site{Latitude: latitude}})
		b.expect("sundials", "horizontal", "centre", 1.0437015, 1e-6)
		b.expect("sundials", "horizontal", summer, 0.3700767, 1e-5)
		b.expect("sundial_hours", "horizontal 1020", "equinoctial", 5.1686, 1e-6)
	}
}

// Every point of a day's path must be the shadow of a Sun that has that day's declination.
func TestSundialDrawingsPointAtTheSun(t *testing.T) {
	for _, latitude := range []float64{90, 70, 40, 10, 0, -10, -34, -90} {
		b := atLatitude(t, latitude)
		sin, cos := unit.Degrees(latitude).SinCos()
		poleward := math.Copysign(1, latitude)
		xs, ys := b.values("sundial_lines", "x"), b.values("sundial_lines", "y")
		for r, row := range b.tables["sundial_lines"].Rows {
			if row[1].S != "day" {
				continue
			}
			// From the shadow to the style's tip. The drawing's right is the east in the northern hemisphere.
			east, north, up := -poleward*xs[r], -poleward*ys[r], 1.0
			if row[0].S == "vertical" {
				north, up = -poleward, -ys[r]
			}
			length := math.Sqrt(east*east + north*north + up*up)
			want := unit.Degrees(23.4358).Sin() * unit.Degrees(float64(row[2].N)).Sin()
			morning := row[3].N < 24
			if math.Abs((north*cos+up*sin)/length-want) > 1e-5 || up < -1e-4 || morning && east < -1e-6 {
				t.Fatalf("latitude %g°: %s is not the Sun's shadow", latitude, b.tables["sundial_lines"].RowKey(r))
			}
		}
	}
}

func TestTidesFollowTheMoon(t *testing.T) {
	establishment := 2.5 * 3600
	b := backMatterOf(t, edition.Spec{Year: 2027, Establishment: &establishment})
	rows, transit := b.tables["tides"].Rows, b.tables["tides"].Index("transit")
	for i := 1; i < len(rows); i++ {
		if hours := float64(rows[i][0].N-rows[i-1][0].N) / edition.Hour; hours < 12.1 || hours > 12.9 || rows[i][transit] == rows[i-1][transit] {
			t.Fatalf("%s comes %.2f hours after the last", b.tables["tides"].RowKey(i), hours)
		}
	}
	// In the eclipse of 2 August, near 10h UT, the Moon passes Greenwich with the Sun, at 12h10m. The tide is a spring.
	// Four days later the Sun's tide comes before the Moon's, and hastens it by nearly the most that it can, 43.5 minutes.
	spring := slices.IndexFunc(rows, func(row []edition.Value) bool { return edition.Instant(row[0].N).String() > "2027-08-02T12" })
	key := b.tables["tides"].RowKey
	if key(spring) < "2027-08-02T14:37" || key(spring) > "2027-08-02T14:42" {
		t.Errorf("the spring tide is at %s", key(spring))
	}
	b.expect("tides", key(spring), "range", 1, 0.001)
	b.expect("tides", key(spring+8), "correction", -43, 0.6)
}

// The places come from Skyfield's two-body propagator, with ERFA's Earth, aberration, precession and nutation.
func TestCometOfAnyEccentricity(t *testing.T) {
	deltaT := 69.0
	for _, c := range [][3]float64{{0.6, 49.907413, -0.573123}, {1, 50.437663, -1.284591}, {1.8, 51.063888, -2.124660}} {
		b := backMatterOf(t, edition.Spec{Year: 2027, Time: edition.Time{DeltaT: &deltaT}, Comet: &edition.Comet{
			Name: "Test", Perihelion: edition.Instant(time.Date(2027, 3, 10, 6, 0, 0, 0, time.UTC).UnixMilli()),
			PerihelionDistance: 0.8, Eccentricity: c[0], Inclination: 110, Node: 40, Argument: 250,
		}})
		b.expect("comet", "2027-05-01T00:00:00.000Z", "right_ascension", c[1], 0.05/3600)
		b.expect("comet", "2027-05-01T00:00:00.000Z", "declination", c[2], 0.05/3600)
	}
}

func BenchmarkBackMatter(b *testing.B) {
	for b.Loop() {
		atLatitude(b, coimbraLatitude)
	}
}
