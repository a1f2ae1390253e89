package calendars

import (
	"time"

	"almanac/edition"
)

// Months are counted from Nisan, though the year begins with Tishri.
const (
	nisan = iota + 1
	iyar
	sivan
	tammuz
	av
	elul
	tishri
	heshvan
	kislev
	tevet
	shevat
	adar // in a leap year, Adar I
	secondAdar
)

// The mean new Moon, or molad, is reckoned in parts of an hour from 6 in the evening.
const (
	hourParts   = 1080
	dayParts    = 24 * hourParts
	lunation    = 29*dayParts + 12*hourParts + 793
	firstMolad  = 5*hourParts + 204
	hebrewEpoch = 347998 // the Julian day of that molad, a Monday
)

func isHebrewLeap(year int) bool { return (7*year+1)%19 < 7 }

// hebrewNewYear returns 1 Tishri: the day of its molad, unless one of the four rules postpones it.
func hebrewNewYear(year int) edition.Date {
	molad := firstMolad + int64((235*year-234)/19)*lunation
	day, parts := fromJulianDay(hebrewEpoch+int(molad/dayParts)), molad%dayParts
	switch weekday := day.Time().Weekday(); {
	case parts >= 18*hourParts,
		weekday == time.Tuesday && parts >= 9*hourParts+204 && !isHebrewLeap(year),
		weekday == time.Monday && parts >= 15*hourParts+589 && isHebrewLeap(year-1):
		day++
	}
	if weekday := day.Time().Weekday(); weekday == time.Sunday || weekday == time.Wednesday || weekday == time.Friday {
		day++
	}
	return day
}

func lastHebrewMonth(year int) int {
	if isHebrewLeap(year) {
		return secondAdar
	}
	return adar
}

// hebrewMonthLength takes the year's length too: one of 353 or 383 days shortens Kislev, and one of 355 or 385 lengthens Heshvan.
func hebrewMonthLength(year, month, yearLength int) int {
	switch {
	case month == heshvan && yearLength%10 == 5, month == adar && isHebrewLeap(year):
		return 30
	case month == kislev && yearLength%10 == 3, month == secondAdar:
		return 29
	}
	return 29 + month%2
}

func hebrewDate(d edition.Date) Date {
	year := d.Time().Year() + 3761
	if d < hebrewNewYear(year) {
		year--
	}
	begins := hebrewNewYear(year)
	days, yearLength := int(d-begins), int(hebrewNewYear(year+1)-begins)
	for month := tishri; ; month = month%lastHebrewMonth(year) + 1 {
		length := hebrewMonthLength(year, month, yearLength)
		if days < length {
			return Date{year, month, days + 1}
		}
		days -= length
	}
}

func hebrewMonth(d Date) string {
	if d.Month == adar && isHebrewLeap(d.Year) {
		return "adar_1"
	}
	return [...]string{"nisan", "iyar", "sivan", "tammuz", "av", "elul", "tishri", "heshvan", "kislev", "tevet", "shevat", "adar", "adar_2"}[d.Month-1]
}

// festivals are given by their first day.
var festivals = map[anniversary]string{
	{tishri, 1}: "rosh_hashanah", {tishri, 10}: "yom_kippur", {tishri, 15}: "sukkot", {tishri, 22}: "shemini_atzeret",
	{kislev, 25}: "hanukkah", {shevat, 15}: "tu_bishvat", {nisan, 15}: "pesach", {sivan, 6}: "shavuot",
}

func hebrewFeasts(d edition.Date) []string {
	date, weekday := hebrewDate(d), d.Time().Weekday()
	switch day := date.anniversary(); {
	case day == anniversary{lastHebrewMonth(date.Year), 14}:
		return named("purim")
	case day == anniversary{av, 9} && weekday != time.Saturday, day == anniversary{av, 10} && weekday == time.Sunday:
		return named("tisha_beav") // the fast gives way to the Sabbath
	default:
		return named(festivals[day])
	}
}
