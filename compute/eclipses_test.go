package compute

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
)

// eclipseRow is a row as it is exported.
type eclipseRow map[string]string

// eclipsesOf computes the chapter alone, and returns the rows of each table.
func eclipsesOf(t *testing.T, spec edition.Spec) map[string][]eclipseRow {
	t.Helper()
	y, err := newYear(spec)
	if err != nil {
		t.Fatal(err)
	}
	y.withoutCurves = true
	p, err := y.eclipses()
	if err != nil {
		t.Fatal(err)
	}
	tables := map[string][]eclipseRow{}
	for _, draft := range p.tables {
		table, err := draft.Finish()
		if err != nil {
			t.Fatal(err)
		}
		for _, values := range table.Rows {
			row := eclipseRow{}
			for i, column := range table.Columns {
				row[column.ID] = column.Text(values[i])
			}
			tables[table.ID] = append(tables[table.ID], row)
		}
	}
	return tables
}

func eclipseOn(t *testing.T, rows []eclipseRow, date string) eclipseRow {
	t.Helper()
	i := slices.IndexFunc(rows, func(r eclipseRow) bool { return strings.HasPrefix(r["eclipse"], date) })
	if i < 0 {
		t.Fatalf("no eclipse on %s", date)
	}
	return rows[i]
}

// expect holds a cell to a figure, or to being empty if the figure is NaN.
func (r eclipseRow) expect(t *testing.T, column string, want, tolerance float64) {
	t.Helper()
	got, err := strconv.ParseFloat(r[column], 64)
	t.Logf("%s: off by %.2g", column, got-want)
	if math.IsNaN(want) != (err != nil) || math.Abs(got-want) > tolerance {
		t.Errorf("%s: %s is %q, want %g ± %g", r["eclipse"], column, r[column], want, tolerance)
	}
}

func (r eclipseRow) expectTime(t *testing.T, column, want string, early, tolerance time.Duration) {
	t.Helper()
	got, _ := time.Parse(time.RFC3339, r[column])
	wanted, err := time.Parse(time.DateTime, want)
	t.Logf("%s: off by %.2g", column, got.Add(early).Sub(wanted).Seconds())
	if err != nil || got.Add(early).Sub(wanted).Abs() > tolerance {
		t.Errorf("%s is %s, want %s less %v", column, r[column], want, early)
	}
}

// Source: Espenak and Meeus, Five Millennium Catalog of Solar Eclipses (NASA), in TT and with its own Delta T.
// The series are van den Bergh's.
func TestSolarEclipsesAgreeWithNASA(t *testing.T) {
	none := math.NaN()
	for _, c := range []struct {
		greatest                                               string
		deltaT                                                 float64
		kind                                                   string
		gamma, magnitude, latitude, longitude, width, duration float64
	}{
		{"1860-07-18 14:26:24", 8, "total", 0.5487, 1.0500, 52.5, -20.3, 198, 219},
		{"1900-05-28 14:53:56", -2, "total", 0.3943, 1.0249, 44.8, -46.5, 92, 130},
		{"1935-01-05 05:35:46", 24, "partial", -1.5381, 0.0013, -64.7, -110.2, none, none},
		{"1986-10-03 19:06:15", 55, "hybrid", 0.9931, 1.0000, 59.9, -37.1, 1, 0},
		{"2003-05-31 04:09:22", 64, "annular", 0.9960, 0.9384, 66.6, -24.5, none, 217},
		{"2014-04-29 06:04:33", 69, "annular", -1.0000, 0.9868, -70.6, 131.3, none, none},
		{"2023-04-20 04:17:56", 73, "hybrid", -0.3952, 1.0132, -9.6, 125.8, 49, 76},
		{"2024-04-08 18:18:29", 74, "total", 0.3431, 1.0566, 25.3, -104.1, 198, 268},
		{"2026-02-17 12:13:06", 75, "annular", -0.9743, 0.9630, -64.7, 86.8, 616, 140},
		{"2026-08-12 17:47:06", 75, "total", 0.8977, 1.0386, 65.2, -25.2, 294, 138},
		{"2027-02-06 16:00:48", 76, "annular", -0.2952, 0.9281, -31.3, -48.5, 282, 471},
		{"2027-08-02 10:07:50", 76, "total", 0.1421, 1.0790, 25.5, 33.2, 258, 383},
	} {
		year, _ := strconv.Atoi(c.greatest[:4])
		row := eclipseOn(t, eclipsesOf(t, edition.Spec{Year: year, Time: edition.Time{DeltaT: &c.deltaT}})["solar_eclipses"], c.greatest[:10])
		if row["kind"] != c.kind {
			t.Errorf("%s is %s, want %s", c.greatest, row["kind"], c.kind)
		}
		row.expectTime(t, "ut", c.greatest, time.Duration(c.deltaT)*time.Second, 2*time.Second)
		row.expect(t, "gamma", c.gamma, 0.0003)
		row.expect(t, "magnitude", c.magnitude, 0.0003)
		row.expect(t, "latitude", c.latitude, 0.2)
		row.expect(t, "longitude", c.longitude, 0.2)
		row.expect(t, "width", c.width, max(2, c.width/100))
		row.expect(t, "duration", c.duration, 1)
	}
}

// Source: Espenak, NASA's catalogue of lunar eclipses, which follows Danjon.
func TestLunarEclipsesAgreeWithNASA(t *testing.T) {
	for _, c := range []struct {
		year              int
		date              string
		penumbral, umbral float64
	}{{2025, "2025-03-14", 2.2595, 1.1784}, {2026, "2026-03-03", 2.1838, 1.1507}} {
		row := eclipseOn(t, eclipsesOf(t, edition.Spec{Year: c.year})["lunar_eclipses"], c.date)
		row.expect(t, "penumbral_magnitude", c.penumbral, 0.0003)
		row.expect(t, "umbral_magnitude", c.umbral, 0.0003)
		if row["kind"] != "total" {
			t.Errorf("%s is %s", c.date, row["kind"])
		}
	}
}

func TestSarosSeries(t *testing.T) {
	for date, series := range map[string]float64{
		"1919-05-29": 136, "1999-08-11": 145, "2024-04-08": 139, "2026-08-12": 126, // solar
		"2018-07-27": 129, "2025-03-14": 123, "2026-03-03": 133,
	} {
		year, _ := strconv.Atoi(date[:4])
		eclipseOn(t, eclipsesOf(t, edition.Spec{Year: year})["eclipses"], date).expect(t, "saros", series, 0)
	}
}

// Source: Ephemerides of Coimbra for 1848, the elements of the eclipse of 5 March.
func TestEclipseElementsOf1848(t *testing.T) {
	tables := eclipsesOf(t, edition.Spec{Year: 1848, MeanEquinox: true})
	sun, moon := tables["eclipse_conjunctions"][0], tables["eclipse_conjunctions"][1]
	// It prints 1.7078 hours after mean noon at Coimbra, which is 33m43s west of Greenwich.
	sun.expectTime(t, "time", "1848-03-05 13:42:28", -(33*time.Minute + 43*time.Second), time.Minute)
	moon.expect(t, "right_ascension", 346+21.36/60, 0.5/60)
	declination, _ := strconv.ParseFloat(sun["declination"], 64)
	moon.expect(t, "declination", declination+88.15/60, 0.2/60)
	if central := tables["solar_eclipses"][0]["central"]; central != "no" {
		t.Errorf("central is %q", central)
	}
}

func TestEclipseBeforeUTC(t *testing.T) {
	row := eclipseOn(t, eclipsesOf(t, edition.Spec{Year: 1900})["solar_eclipses"], "1900-05-28")
	row.expectTime(t, "ut", "1900-05-28 14:53:58", 0, time.Second)
}

func TestFiveSolarEclipsesIn1935(t *testing.T) {
	if rows := eclipsesOf(t, edition.Spec{Year: 1935})["solar_eclipses"]; len(rows) != 5 {
		t.Errorf("got %v", rows)
	}
}

// The lunar eclipse of 31 December 2028 is greatest at 16:52 UT, and so at 23:52 by a clock seven hours ahead.
func TestEclipseAtTheYearsEdge(t *testing.T) {
	for clock, owner := range map[string]int{"ut": 2028, "Pacific/Auckland": 2029, "+07:00": 2028} {
		for _, year := range []int{2028, 2029} {
			tables := eclipsesOf(t, edition.Spec{Year: year, Time: edition.Time{Clock: clock}})
			count := func(table, column string) (n int) {
				for _, row := range tables[table] {
					if strings.HasPrefix(row[column], "2028-12-31") && row["kind"] != "occultation" {
						n++
					}
				}
				return n
			}
			listed, phases := count("lunar_eclipses", "ut") == 1, count("eclipse_phases", "eclipse") >= 7
			if listed != (year == owner) || phases != listed || count("contacts", "ut") != 6 {
				t.Errorf("%d, clock %s: listed %v, with its phases %v, and %d contacts", year, clock, listed, phases, count("contacts", "ut"))
			}
		}
	}
}

// The path of 12 August 2026 crosses northern Spain shortly before sunset; Rome loses the Sun before the middle.
func TestWhatPlacesSee(t *testing.T) {
	tables := eclipsesOf(t, edition.Spec{Year: 2026, Places: []edition.Site{
		{Name: "Oviedo", Latitude: 43.36, Longitude: -5.85},
		{Name: "Palma", Latitude: 39.57, Longitude: 2.65},
		{Name: "Roma", Latitude: 41.9, Longitude: 12.5},
		{Name: "Sydney", Latitude: -33.87, Longitude: 151.21},
	}})
	var got []string
	for _, row := range tables["eclipse_places"][4:] {
		got = append(got, row["visibility"]+" "+row["kind"])
	}
	if want := []string{"whole total", "sets total", "sets partial", "invisible "}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if rome := tables["eclipse_places"][6]; rome["greatest"] != rome["ends"] || rome["last_position_angle"] != "" {
		t.Errorf("at Rome the deepest phase should be sunset, with no last contact: %v", rome)
	}
}

// On 31 December 2028 Auckland's Moon sets in totality, which lasts 71 minutes about 16:52 UT.
func TestTotalityAtTheSiteEndsWithTheSetting(t *testing.T) {
	spec := edition.Spec{Year: 2028, Site: edition.Site{Latitude: -36.85, Longitude: 174.76}}
	row := eclipseOn(t, eclipsesOf(t, spec)["eclipses"], "2028-12-31")
	sets, err := time.Parse(time.RFC3339, row["site_ends"])
	if err != nil || row["visibility"] != "sets" {
		t.Fatalf("got %v", row)
	}
	begins := time.Date(2028, 12, 31, 16, 52, 0, 0, time.UTC).Add(-71 * time.Minute / 2)
	row.expect(t, "site_central_duration", sets.Sub(begins).Seconds(), 60)
}

func TestOccultationMagnitude(t *testing.T) {
	spec := edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}}
	var counts []int
	for _, faintest := range []float64{3, schema.UsualOccultationMagnitude, place.FaintestZodiacal} {
		spec.OccultationMagnitude = &faintest
		rows := eclipsesOf(t, spec)["occultations"]
		for _, row := range rows {
			if star := place.StarNamed(row["body"]); star != nil && star.Magnitude > faintest {
				t.Errorf("%s is fainter than %g", star.ID, faintest)
			}
		}
		counts = append(counts, len(rows))
	}
	if counts[0] == 0 || counts[0] >= counts[1] || counts[1] >= counts[2] {
		t.Errorf("the counts %v should grow with the magnitude", counts)
	}
	*spec.OccultationMagnitude += 0.1
	if _, err := Edition(t.Context(), spec); err == nil || !strings.Contains(err.Error(), "occultations.magnitude") {
		t.Errorf("a magnitude beyond the catalogue gives %v", err)
	}
}

func BenchmarkEclipses(b *testing.B) {
	y, err := newYear(edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := y.eclipses(); err != nil {
			b.Fatal(err)
		}
	}
}
