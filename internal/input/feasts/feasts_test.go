package feasts

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/calendar/computus"
	"almanac/internal/press/locale"
)

func mustLoad(t *testing.T, folder string, lists ...string) []edition.Feast {
	t.Helper()
	rules, err := Load(folder, lists...)
	if err != nil {
		t.Fatal(err)
	}
	return rules
}

// days lists the month and day of the year's feasts that pass a test.
func days(year int, rules []edition.Feast, keep func(computus.Feast) bool) string {
	var found []string
	for _, f := range computus.Feasts(year, rules) {
		if keep(f) {
			found = append(found, f.Date.Time().Format("01-02"))
		}
	}
	return strings.Join(slices.Compact(found), " ")
}

func named(name string) func(computus.Feast) bool {
	return func(f computus.Feast) bool { return f.Term+f.Name == name }
}

func TestHolidaysAreThoseOfTheYearsLaw(t *testing.T) {
	for _, c := range []struct {
		list string
		year int
		want string
	}{
		{"portugal", 1848, ""},
		{"portugal", 1911, "01-01 01-31 10-05 12-01 12-25"},                         // decree of 12 October 1910
		{"portugal", 1952, "01-01 06-10 06-12 08-15 10-05 11-01 12-01 12-08 12-25"}, // Decreto 38596
		{"portugal", 2014, "01-01 04-18 04-20 04-25 05-01 06-10 08-15 12-08 12-25"},
		{"portugal", 2023, "01-01 04-07 04-09 04-25 05-01 06-08 06-10 08-15 10-05 11-01 12-01 12-08 12-25"},
		{"brazil", 1930, "01-01 02-24 04-21 05-01 05-03 05-13 07-14 09-07 10-12 11-02 11-15 12-25"}, // as Decreto 19.488 recites them
		{"brazil", 1931, "01-01 05-01 09-07 11-02 11-15 12-25"},                                     // Decreto 19.488
		{"brazil", 1950, "01-01 05-01 09-07 11-15 12-25"},                                           // Lei 662
		{"brazil", 2027, "01-01 03-26 04-21 05-01 09-07 10-12 11-02 11-15 11-20 12-25"},
		{"italy", 1799, ""},
		{"italy", 1924, "01-01 01-06 04-21 05-29 06-19 06-29 08-15 09-20 11-01 11-04 12-08 12-25"}, // r.d. 2859/1923
		{"italy", 1980, "01-01 04-07 04-25 05-01 08-15 11-01 12-08 12-25 12-26"},
		{"italy", 2027, "01-01 01-06 03-29 04-25 05-01 06-02 08-15 10-04 11-01 12-08 12-25 12-26"},
	} {
		if got := days(c.year, mustLoad(t, "", c.list), func(f computus.Feast) bool { return f.Holiday }); got != c.want {
			t.Errorf("%s in %d:\ngot  %s\nwant %s", c.list, c.year, got, c.want)
		}
	}
}

func TestFeastsFallWhereTheyWereKept(t *testing.T) {
	for _, c := range []struct {
		list, term string
		year       int
		want       string
	}{
		// Florence 1799, §959.
		{"roman", "st_matthias", 1799, "02-24"},
		{"roman", "st_matthias", 1848, "02-25"},
		{"roman", "annunciation", 1842, "04-04"}, // from Good Friday
		{"roman", "annunciation", 1799, "03-25"},
		{"roman", "annunciation", 1951, "04-02"}, // from Easter Sunday
		{"roman", "annunciation", 1959, "04-06"}, // from the Wednesday of Holy Week
		{"roman", "vigil_of_st_john", 1799, "06-22"},
		{"roman", "septuagesima", 1848, "02-20"},
		// The present calendar, with the transfers that the Holy See announced.
		{"roman", "st_matthias", 2028, "05-14"},
		{"roman", "septuagesima", 2027, ""},
		{"roman", "ember_day", 2027, ""},
		{"roman", "st_joseph", 2008, "03-15"},
		{"roman", "annunciation", 2008, "03-31"},
		{"roman", "annunciation", 2012, "03-26"},
		{"roman", "annunciation", 2024, "04-08"},
		{"roman", "annunciation", 1984, "03-24"},
		{"roman", "st_john_the_baptist", 2022, "06-23"},
		{"roman", "st_john_the_baptist", 2018, "06-24"}, // an ordinary Sunday gives way
		{"roman", "immaculate_conception", 2024, "12-09"},
		{"italy", "immaculate_conception", 2024, "12-08"},
		{"italy", "ascension", 1976, "05-27"},
		{"italy", "ascension", 2027, "05-09"},
		{"portugal", "corpus_christi", 2014, "06-22"},
		{"portugal", "corpus_christi", 2027, "05-27"},
		{"portugal", "epiphany", 2027, "01-03"},
	} {
		if got := days(c.year, mustLoad(t, "", c.list), named(c.term)); got != c.want {
			t.Errorf("%s, %s in %d: got %q, want %q", c.list, c.term, c.year, got, c.want)
		}
	}
}

func TestNoFeastIsKeptTwiceOrLostInAGap(t *testing.T) {
	for _, name := range Names() {
		rules := mustLoad(t, "", name)
		for year := 1860; year <= 2100; year++ {
			count := map[string]int{}
			for _, f := range computus.Feasts(year, rules) {
				if f.Kind == computus.Fixed || f.Kind == computus.Movable {
					count[f.Term]++
				}
			}
			for _, term := range []string{"st_joseph", "annunciation", "st_matthias", "visitation", "sts_philip_and_james", "epiphany", "ascension", "st_thomas"} {
				if count[term] != 1 {
					t.Fatalf("%s keeps %s %d times in %d", name, term, count[term], year)
				}
			}
		}
	}
}

func write(t *testing.T, text string) (folder string) {
	t.Helper()
	folder = t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "own.yaml"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAUsersListAddsAndReplaces(t *testing.T) {
	rules := mustLoad(t, write(t, `
extends: roman
feasts:
  - {date: 01-06, term: epiphany}
  - {date: 02-29, name: Leap}
  - {date: 05-01, weekday: Sunday, name: Mothers}
holidays:
  - {date: 7-4, name: Rainha Santa, years: "2020, 2027..2028"}
`), "portugal", "own.yaml")
	for _, c := range []struct {
		name string
		year int
		want string
	}{
		{"epiphany", 2027, "01-06"}, {"ascension", 2027, "05-09"}, {"Leap", 2027, ""}, {"Leap", 2028, "02-29"},
		{"Mothers", 2027, "05-02"}, {"Rainha Santa", 2020, "07-04"}, {"Rainha Santa", 2021, ""}, {"Rainha Santa", 2028, "07-04"},
	} {
		if got := days(c.year, rules, named(c.name)); got != c.want {
			t.Errorf("%s in %d: got %q, want %q", c.name, c.year, got, c.want)
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for entry, want := range map[string]string{
		"{date: 24-06, name: A}":                    "write the month and then the day",
		"{date: 02-30, name: A}":                    "not a day of the year",
		"{name: A}":                                 "not a day of the year",
		"{date: easter+300, name: A}":               "does not fall in Easter's year",
		"{date: 01-01}":                             "either a name or a term",
		"{date: 01-01, term: São João}":             "write name:",
		`{date: 01-01, name: "A\a"}`:                "control character",
		"{date: 01-01, name: A, weekday: sundy}":    `did you mean "sunday"?`,
		"{date: 12-28, name: A, weekday: sunday}":   "may fall in the next year",
		"{date: easter, name: A, weekday: sunday}":  "has its weekday already",
		"{date: 01-01, name: A, transfer: vigill}":  `did you mean "vigil"?`,
		"{date: 01-01, name: A, years: since 1990}": "not a list of years",
		"{date: 04/07, name: A}":                    "is ambiguous: either number may be the month\nhint: write 4 July or 7 April",
		"{date: 01-01, name: A, years: 2000..1990}": "not a list of years",
		"{date: 01-01, name: A, year: 2000}":        `did you mean "years"?`,
	} {
		_, err := Load(write(t, "feasts:\n  - "+entry+"\n"), "own.yaml")
		if err == nil || !strings.Contains(err.Error(), "own.yaml:2:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want line 2 and %q", entry, err, want)
		}
	}
	for name, want := range map[string]string{"portgal": `did you mean "portugal"?`, "absent.yaml": "absent.yaml"} {
		if _, err := Load(t.TempDir(), name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
}

func TestAnOrdinaryListGivesWhatACleanOneDoes(t *testing.T) {
	clean := mustLoad(t, write(t, `extends: roman
feasts:
  - {date: 06-24, name: São João, years: 1990..2000 2010..}
  - {date: 03-19, term: joseph, transfer: leap_day}
  - {date: 07-04, name: A, weekday: sunday}
  - {date: easter-2, name: B}
`), "own.yaml")
	typed := mustLoad(t, write(t, `Extends: Roman
Feasts:
  - {Date: 24/06, Name: “São João”, Years: 1990–2000; 2010…}
  - {date: 19 de março, term: Joseph, transfer: Leap day}
  - {date: 4 luglio, name: A, weekday: ‘Sunday’}
  - {date: Easter − 2, name: B}
`), "own.yaml")
	if !slices.Equal(clean, typed) {
		t.Errorf("got %+v, want %+v", typed[len(typed)-5:], clean[len(clean)-5:])
	}
}

func FuzzEntry(f *testing.F) {
	f.Add("06-24", "sunday", "1990..2000 2010..")
	f.Add("easter−47", "", "..1969")
	f.Add("29 fevereiro", "", "2027")
	f.Fuzz(func(t *testing.T, date, weekday, years string) {
		rules, err := entry{Name: "A", Date: date, Weekday: weekday, Years: years}.rules(false)
		if err != nil {
			return
		}
		if err := (edition.Spec{Year: 2027, Feasts: rules}).Validate(); err != nil {
			t.Errorf("accepted %+v: %v", rules, err)
		}
	})
}

func TestBothLanguagesNameEveryFeastAndNoOther(t *testing.T) {
	var keys []string
	for _, rule := range mustLoad(t, "", Names()...) {
		keys = append(keys, "feast."+rule.Term)
	}
	for _, f := range slices.Concat(computus.Feasts(computus.Reform-1, nil), computus.Feasts(computus.Reform, nil)) {
		keys = append(keys, "feast."+f.Term)
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	for _, name := range []string{"pt.yaml", "it.yaml"} {
		language, err := locale.Load(book.Source{Name: name})
		if err != nil {
			t.Fatal(err)
		}
		named := slices.DeleteFunc(language.Keys(), func(key string) bool { return !strings.HasPrefix(key, "feast.") })
		if !slices.Equal(named, keys) {
			t.Errorf("%s names\n%v\nbut the feasts are\n%v", name, named, keys)
		}
	}
}
