package calendars

import (
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/calendar/computus"
)

// julianEpoch is the Julian day of 1 March of the year 0. Years that start in March end with their leap day.
const julianEpoch = 1721118

const (
	daysInFourYears  = 1461
	daysInFiveMonths = 153 // March to July, and again August to December
)

func julianDate(d edition.Date) Date {
	days := JulianDay(d) - julianEpoch
	year := (4*days + 3) / daysInFourYears
	days -= daysInFourYears * year / 4
	sinceMarch := (5*days + 2) / daysInFiveMonths
	return Date{year + (sinceMarch+2)/12, (sinceMarch+2)%12 + 1, days - (daysInFiveMonths*sinceMarch+2)/5 + 1}
}

func julianMonth(d Date) string { return strings.ToLower(time.Month(d.Month).String()) }

// fixedFeasts are the Orthodox Church's great feasts of fixed date, and the new year.
var fixedFeasts = map[anniversary]string{
	{1, 1}: "new_year", {1, 6}: "theophany", {2, 2}: "presentation", {3, 25}: "annunciation", {8, 6}: "transfiguration",
	{8, 15}: "dormition", {9, 8}: "nativity_of_mary", {9, 14}: "holy_cross", {11, 21}: "presentation_of_mary", {12, 25}: "christmas",
}

// paschalFeasts are by their distance from Easter.
var paschalFeasts = map[edition.Date]string{-48: "great_lent", -7: "palm_sunday", 0: "easter", 39: "ascension", 49: "pentecost"}

func julianFeasts(d edition.Date) []string {
	date := julianDate(d)
	return named(paschalFeasts[d-computus.JulianEaster(date.Year)], fixedFeasts[date.anniversary()])
}
