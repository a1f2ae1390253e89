package calendars

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"os"
	"slices"
	"strconv"
	"testing"
	"time"

	"almanac/edition"
)

var firstDay, lastDay = edition.NewDate(edition.FirstYear, 1, 1), edition.NewDate(edition.LastYear, 12, 31)

// icuDates returns what testdata/icu.js recorded of a calendar: its date on each day that does not simply follow the last.
func icuDates(t *testing.T, calendar string) map[edition.Date]Date {
	t.Helper()
	packed, err := os.ReadFile("testdata/icu.txt.gz")
	if err != nil {
		t.Fatal(err)
	}
	text, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(text)
	reader.Comma, reader.Comment = '\t', '#'
	lines, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	months := map[string]int{
		"Nisan": 1, "Iyar": 2, "Sivan": 3, "Tamuz": 4, "Av": 5, "Elul": 6, "Tishri": 7, "Heshvan": 8,
		"Kislev": 9, "Tevet": 10, "Shevat": 11, "Adar": 12, "Adar I": 12, "Adar II": 13,
	}
	number := func(text string) int {
		if n, err := strconv.Atoi(text); err == nil {
			return n
		}
		return months[text]
	}
	dates := map[edition.Date]Date{}
	for _, line := range lines {
		if line[0] == calendar {
			dates[civil(t, line[1])] = Date{number(line[2]), number(line[3]), number(line[4])}
		}
	}
	return dates
}

func civil(t *testing.T, text string) edition.Date {
	t.Helper()
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		t.Fatal(err)
	}
	return edition.NewDate(day.Date())
}

// everyDay holds each day of the almanac's span to ICU's date for it.
func everyDay(t *testing.T, calendar string, agrees func(edition.Date, Date) bool) {
	t.Helper()
	recorded, faults := icuDates(t, calendar), 0
	var want Date
	for d := firstDay; d <= lastDay; d++ {
		want.Day++
		if date, ok := recorded[d]; ok {
			want = date
		}
		if !agrees(d, want) {
			if faults++; faults <= 3 {
				t.Errorf("%s: on %s ICU has %v", calendar, d, want)
			}
		}
	}
	t.Logf("%s: %d days, %d differ", calendar, lastDay-firstDay+1, faults)
}

func TestEveryDayAgreesWithICU(t *testing.T) {
	everyDay(t, "hebrew", func(d edition.Date, want Date) bool { return Hebrew.Date(d) == want })
	everyDay(t, "islamic-civil", func(d edition.Date, want Date) bool { return Islamic.Date(d) == want })
	everyDay(t, "coptic", func(d edition.Date, want Date) bool { return diocletianYear(d) == want.Year })
	everyDay(t, "indian", func(d edition.Date, want Date) bool { return sakaYear(d) == want.Year })
}

// The day that the reform called 15 October 1582 was 5 October in the old style. From there the days are counted one by one.
func TestJulianDatesByCounting(t *testing.T) {
	want := Date{1582, 10, 5}
	for d := edition.NewDate(1582, time.October, 15); d <= lastDay; d++ {
		if got := Julian.Date(d); got != want {
			t.Fatalf("%s is %v, want %v", d, got, want)
		}
		length := [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[want.Month-1]
		if want.Month == 2 && want.Year%4 == 0 {
			length++
		}
		if want.Day++; want.Day > length {
			want = Date{want.Year + want.Month/12, want.Month%12 + 1, 1}
		}
	}
}

func TestFeasts(t *testing.T) {
	for _, c := range []struct {
		calendar Calendar
		day      string
		want     []string
	}{
		{Julian, "2024-01-07", []string{"christmas"}},
		{Julian, "2024-03-18", []string{"great_lent"}},
		{Julian, "2024-05-05", []string{"easter"}},
		{Julian, "1991-04-07", []string{"easter", "annunciation"}},
		{Hebrew, "2024-02-23", nil}, // 14 Adar I
		{Hebrew, "2024-03-24", []string{"purim"}},
		{Hebrew, "2025-03-14", []string{"purim"}},
		{Hebrew, "2024-04-23", []string{"pesach"}},
		{Hebrew, "2024-08-13", []string{"tisha_beav"}},
		{Hebrew, "2022-08-06", nil}, // 9 Av, a Saturday
		{Hebrew, "2022-08-07", []string{"tisha_beav"}},
		{Hebrew, "2024-10-12", []string{"yom_kippur"}},
		{Islamic, "2024-03-11", []string{"ramadan_begins"}},
		{Islamic, "2024-04-10", []string{"eid_al_fitr"}},
	} {
		if got := c.calendar.Feasts(civil(t, c.day)); !slices.Equal(got, c.want) {
			t.Errorf("%s, %s: got %q, want %q", c.calendar.Name, c.day, got, c.want)
		}
	}
}

func TestErasBegin(t *testing.T) {
	begins := map[string]struct {
		day  string
		year int
	}{
		"byzantine": {"2023-09-14", 7532}, "julian_period": {"2023-01-14", 6736}, "hebrew": {"2023-09-16", 5784},
		"rome": {"2023-01-14", 2776}, "nabonassar": {"2023-04-18", 2772}, "seleucid": {"2023-09-14", 2335},
		"caesar": {"2023-01-14", 2061}, "saka": {"2023-03-22", 1945}, "diocletian": {"2023-09-12", 1740}, "hegira": {"2023-07-19", 1445},
	}
	for _, era := range Eras() {
		want := begins[era.Name]
		if d := civil(t, want.day); era.Year(d) != want.year || era.Year(d-1) != want.year-1 {
			t.Errorf("%s: %d on %s and %d on its eve, want %d to begin", era.Name, era.Year(d), d, era.Year(d-1), want.year)
		}
	}
}
