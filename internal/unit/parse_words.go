package unit

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// People write dates in their own language, whatever the book's. The words here are English, Portuguese and Italian.

// folded returns text in lower case and without accents.
func folded(text string) string { return accents().Replace(strings.ToLower(plain(text))) }

var accents = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer("ç", "c", "á", "a", "à", "a", "ì", "i", "í", "i")
})

var ordinalDay = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d\d?)\.?(?:°|o\b|st\b|nd\b|rd\b|th\b)|([a-z]+ \d\d?)(?:st|nd|rd|th)\b)`)
})

// withoutWords leaves the figures and the month of a date such as "1.º de Maio de 2027" or "primo maggio".
func withoutWords(text string) string {
	text = folded(text)
	if strings.ContainsAny(text, "°abcdefghijklmnopqrsuvy") { // t and z stand in every exported instant
		text = ordinalDay().ReplaceAllString(text, "$1$2 ")
		text = strings.NewReplacer(" de ", " ", " di ", " ", " del ", " ", " of ", " ", " as ", " ", " alle ", " ", "primeiro", "1", "primo", "1").Replace(text)
	}
	return strings.TrimSpace(text)
}

var fromEaster = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:easter|pascoa|pasqua)(.*?)(?:d|days?|dias?|giorn[oi])?$`)
})

// ParseDaysFromEaster reads "easter+39", "Páscoa + 60 dias" or "Pasqua − 2". It reports whether the text counts from Easter at all.
func ParseDaysFromEaster(text string) (days int, movable bool, err error) {
	m := fromEaster().FindStringSubmatch(strings.ReplaceAll(folded(text), " ", ""))
	if m == nil || m[1] == "" {
		return 0, m != nil, nil
	}
	days, err = strconv.Atoi(m[1])
	return days, true, err
}

const daysInWeek = 7

var weekdayNames = strings.Fields(`monday tuesday wednesday thursday friday saturday sunday
	segunda terca quarta quinta sexta sabado domingo
	lunedi martedi mercoledi giovedi venerdi sabato domenica`)

// Weekdays returns their English names, from Monday.
func Weekdays() []string { return weekdayNames[:daysInWeek:daysInWeek] }

// WeekdayNumber reads a weekday's name as 1 for Monday to 7 for Sunday, or returns 0.
func WeekdayNumber(text string) int {
	name := strings.TrimRight(strings.TrimSuffix(folded(text), "feira"), "- '")
	for i, known := range weekdayNames {
		if name == known {
			return i%daysInWeek + 1
		}
	}
	return 0
}
