package clock

import (
	"errors"
	"strings"
	"testing"
	"time"

	"almanac/edition"
)

func instant(t *testing.T, text string) edition.Instant {
	t.Helper()
	parsed, err := time.Parse(time.DateTime, text)
	if err != nil {
		t.Fatal(err)
	}
	return edition.Instant(parsed.UnixMilli())
}

func resolve(t *testing.T, year int, longitude float64, clock edition.Time) edition.Clock {
	t.Helper()
	c, err := Resolve(edition.Spec{Year: year, Site: edition.Site{Longitude: longitude}, Time: clock})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestTheYearsBounds(t *testing.T) {
	for _, c := range []struct {
		why                   string
		year                  int
		time                  edition.Time
		begins, ends, tabular string
	}{
		{"the default", 2100, edition.Time{}, "2100-01-01 00:00:00", "2101-01-01 00:00:00", "+00:00"},
		{"a zone", 2027, edition.Time{Clock: "Europe/Rome"}, "2026-12-31 23:00:00", "2027-12-31 23:00:00", "+01:00"},
		{"a southern summer", 2014, edition.Time{Clock: "America/Sao_Paulo"}, "2014-01-01 02:00:00", "2015-01-01 02:00:00", "-03:00"},
		{"a date that never was", 2011, edition.Time{Clock: "Pacific/Apia"}, "2011-01-01 10:00:00", "2011-12-31 10:00:00", "-11:00"},
		{"no 31 December", 1994, edition.Time{Clock: "Pacific/Kiritimati"}, "1994-01-01 10:00:00", "1994-12-31 10:00:00", "-10:00"},
		{"no midnight on 1 January", 1986, edition.Time{Clock: "Asia/Kathmandu"}, "1985-12-31 18:30:00", "1986-12-31 18:15:00", "+05:45"},
		{"a winter below the standard", 2027, edition.Time{Clock: "Europe/Dublin"}, "2027-01-01 00:00:00", "2028-01-01 00:00:00", "+00:00"},
		{"before any law", 1583, edition.Time{Clock: "Europe/Lisbon"}, "1583-01-01 00:36:45", "1584-01-01 00:36:45", "-00:36:45"},
		{"the span's start", 1583, edition.Time{Clock: "+14:00"}, "1582-12-31 10:00:00", "1583-12-31 10:00:00", "+14:00"},
		{"the span's end", 2649, edition.Time{Clock: "-12:00"}, "2649-01-01 12:00:00", "2650-01-01 12:00:00", "-12:00"},
		{"Coimbra's noon", 1848, edition.Time{Clock: LocalMean, Astronomical: true}, "1848-01-01 12:33:43", "1849-01-01 12:33:43", "-00:33:43"},
	} {
		got := resolve(t, c.year, -(8 + 25.75/60), c.time)
		if got.Begins != instant(t, c.begins) || got.Ends != instant(t, c.ends) || offsetName(got.Tabular) != c.tabular {
			t.Errorf("%s: %s to %s at %s, want %s to %s at %s", c.why, got.Begins, got.Ends, offsetName(got.Tabular), c.begins, c.ends, c.tabular)
		}
	}
}

func TestJumps(t *testing.T) {
	decreed := []edition.Instant{instant(t, "2027-03-28 01:00:00"), instant(t, "2027-10-31 01:00:00")}
	for _, c := range []struct {
		time              edition.Time
		at, before, after string // UT, and the clock's readings
	}{
		{edition.Time{Clock: "America/Sao_Paulo"}, "2014-10-19 03:00:00", "2014-10-18 23:59:59", "2014-10-19 01:00:00"},
		{edition.Time{Clock: "Pacific/Apia"}, "2011-12-30 10:00:00", "2011-12-29 23:59:59", "2011-12-31 00:00:00"},
		{edition.Time{Clock: "Europe/Lisbon"}, "2648-10-29 01:00:00", "2648-10-29 01:59:59", "2648-10-29 01:00:00"},
		{edition.Time{Clock: "+01:00", Summer: decreed}, "2027-03-28 01:00:00", "2027-03-28 01:59:59", "2027-03-28 03:00:00"},
		{edition.Time{Clock: "+01:00", Summer: decreed}, "2027-10-31 01:00:00", "2027-10-31 02:59:59", "2027-10-31 02:00:00"},
	} {
		at := instant(t, c.at)
		clock := resolve(t, at.Time().Year(), 0, c.time)
		for ut, want := range map[edition.Instant]string{at - edition.Second: c.before, at: c.after} {
			if got := (ut + edition.Instant(clock.Ahead(ut))).Time().Format(time.DateTime); got != want {
				t.Errorf("%s at %s reads %s, want %s", c.time.Clock, ut, got, want)
			}
		}
	}
}

func TestEveryZoneAgreesWithItsRules(t *testing.T) {
	archive, err := zoneFiles()
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.File {
		zone, err := readZone(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, year := range []int{1583, 1916, 1945, 2024, 2648} {
			c := resolve(t, year, 0, edition.Time{Clock: file.Name})
			if c.Begins.Time().In(zone).Year() != year || (c.Begins-1).Time().In(zone).Year() != year-1 {
				t.Errorf("%s: %d does not begin at %s", file.Name, year, c.Begins)
			}
			for at := c.Begins - edition.Day; at < c.Ends+edition.Day; at += 101 * edition.Hour {
				if _, want := at.Time().In(zone).Zone(); c.Ahead(at) != int64(want)*edition.Second {
					t.Fatalf("%s at %s: %d ms, want %d s", file.Name, at, c.Ahead(at), want)
				}
			}
		}
	}
}

func TestSpellings(t *testing.T) {
	for want, spellings := range map[string][]string{
		"ut":                {"", "UT", "UTC", "gmt"},
		"local-mean":        {"Local Mean", "local_mean", "LMT"},
		"+01:00":            {"+1", "+0100", "UTC+1", "GMT +01:00", "+1h"},
		"-03:30":            {"−03:30", "-330", "-3h30"},
		"-00:36:45":         {"-0:36:45"},
		"America/Sao_Paulo": {"america/sao paulo"},
	} {
		for _, spelling := range spellings {
			if got, err := Canonical(spelling); got != want || err != nil {
				t.Errorf("%q is %q (%v), want %q", spelling, got, err, want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		time      edition.Time
		key, says string
	}{
		{edition.Time{Clock: "Europe/Lisboa"}, "time.clock", `did you mean "Europe/Lisbon"?`},
		{edition.Time{Clock: "Rome"}, "time.clock", `did you mean "Europe/Rome"?`},
		{edition.Time{Clock: "Local"}, "time.clock", "unknown clock"},
		{edition.Time{Clock: "01:00"}, "time.clock", "has no sign"},
		{edition.Time{Clock: "+25:00"}, "time.clock", "more than 16 hours"},
		{edition.Time{Clock: "Europe/Lisbon", Astronomical: true}, "time.day", "has +00:00 and +01:00"},
		{edition.Time{Clock: "Europe/Lisbon", Summer: []edition.Instant{1, 2}}, "time.summer", "its own summer time"},
	} {
		_, err := Resolve(edition.Spec{Year: 2027, Time: c.time})
		if fault, ok := errors.AsType[*edition.SpecError](err); !ok || fault.Key != c.key || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%+v: got %v, want a fault of %s that says %q", c.time, err, c.key, c.says)
		}
	}
}

func TestDoubt(t *testing.T) {
	for _, c := range []struct {
		place, clock string
		longitude    float64
		doubted      bool
	}{
		{"Coimbra", "Europe/Lisbon", -8.43, false},
		{"Coimbra mirrored", "Europe/Lisbon", 8.43, true},
		{"Florence mirrored", "Europe/Rome", -11.25, true},
		{"Florence mirrored", "+01:00", -11.25, true},
		{"Rio mirrored", "America/Sao_Paulo", 43.2, true},
		{"Tokyo", "Europe/Lisbon", 139.7, true},
		{"Brest", "Europe/Paris", -4.5, false},
		{"Mahón", "Europe/Madrid", 4.27, false},
		{"Vigo", "+01:00", -8.7, false},
		{"Kashgar", "Asia/Shanghai", 76, false},
		{"Apia", "Pacific/Apia", -171.75, false},
		{"Kiritimati", "+14:00", -157.4, false},
		{"anywhere", "ut", -81, false},
	} {
		doubt := Doubt(edition.Spec{Site: edition.Site{Longitude: c.longitude}, Time: edition.Time{Clock: c.clock}})
		if (doubt != nil) != c.doubted {
			t.Errorf("%s on %s: %v", c.place, c.clock, doubt)
		}
	}
}

// A clock's canonical name is its own canonical name.
func FuzzName(f *testing.F) {
	for _, name := range []string{"europe/rome", "UTC−3:30", "+0100", "local mean"} {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		canonical, err := Canonical(name)
		if err != nil {
			return
		}
		if again, err := Canonical(canonical); again != canonical || err != nil {
			t.Errorf("%q is %q, which is %q (%v)", name, canonical, again, err)
		}
	})
}
