package unit

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"almanac/internal/diag"
)

// ParseTime reads a date, alone or with a time of day: 2027-03-28T01:00:05.2, 2027-03-28 01:00,
// 28/03/2027 1h00, 28.3.2027 or 28 Mar 2027. The result is in UTC unless the text names an offset.
func ParseTime(text string) (time.Time, error) { return parseTime(text, false) }

// ParseMonthFirstTime is ParseTime for a file that writes 28 March as 03/28/2027.
func ParseMonthFirstTime(text string) (time.Time, error) { return parseTime(text, true) }

var timePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{1,4}|[a-z]+)[-/. ]+(\d\d?|[a-z]+)[-/., ]+(\d{1,4})` + // the date
		`(?:(?:t|,? +)(\d[\d:.,hms ]*?) *([ap]m)?)?` + // the time of day
		` *(?:z|utc?|ut1|gmt|([+-]\d\d):?(\d\d)?)?$`) // the offset
})

func parseTime(text string, monthFirst bool) (time.Time, error) {
	fail := func(cause string) (time.Time, error) {
		return time.Time{}, diag.Errorf("%.40q %s", text, cause).Hintf("write it as 2027-03-28 01:00, or day first as 28/03/2027 01:00")
	}
	m := timePattern().FindStringSubmatch(withoutWords(text))
	if m == nil {
		return fail("is not a date")
	}
	day, month, year := m[1], m[2], m[3]
	switch {
	case len(day) == 4 && number(day) > 0:
		day, year = year, day
	case len(year) != 4:
		return fail("is ambiguous: the year needs four digits")
	case number(day) == 0 || monthFirst && number(month) > 0:
		day, month = month, day
	}
	date := time.Date(number(year), monthNumber(month), number(day), 0, 0, 0, 0, time.UTC)
	if date.Day() != number(day) || date.Month() != monthNumber(month) {
		return fail("is not a day of the calendar")
	}
	sinceMidnight, ok := timeOfDay(m[4], m[5])
	if !ok {
		return fail("has no valid time of day")
	}
	t := date.Add(sinceMidnight)
	if hours := m[6]; hours != "" {
		ahead := 3600*number(hours) + 60*number(hours[:1]+m[7])
		return t.Add(-Seconds(float64(ahead))).In(time.FixedZone("", ahead)), nil
	}
	return t, nil
}

// number returns 0 for what is not a whole number.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// monthNames are English, Portuguese and Italian. No three letters begin the names of two months.
var monthNames = strings.Fields(`january february march april may june july august september october november december
	janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro
	gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre`)

// monthNumber reads a number, or at least three letters of a name.
func monthNumber(month string) time.Month {
	for i, name := range monthNames {
		if len(month) >= 3 && strings.HasPrefix(name, month) {
			return time.Month(i%12 + 1)
		}
	}
	return time.Month(number(month))
}

// timeOfDay takes 24:00 for the end of the day, as decrees write it. Italian parts the fields by points.
func timeOfDay(text, half string) (sinceMidnight time.Duration, ok bool) {
	if text == "" {
		return 0, true
	}
	if !strings.ContainsAny(text, ":h ") {
		text = strings.Replace(text, ".", ":", 2)
	}
	hours, _, err := sexagesimal(text)
	if err != nil || hours > 24 || half != "" && (hours < 1 || hours >= 13) {
		return 0, false
	}
	if half != "" && hours >= 12 {
		hours -= 12
	}
	if half == "pm" {
		hours += 12
	}
	return Seconds(hours * 3600).Round(time.Microsecond), true
}
