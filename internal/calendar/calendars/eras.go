package calendars

import (
	"time"

	"almanac/edition"
)

// An Era is a count of years.
type Era struct {
	Name string // its term in the edition
	// Year returns the year of the era in which a civil day falls.
	Year func(edition.Date) int
}

// Eras returns the eras, oldest first.
func Eras() []Era {
	return []Era{
		{"byzantine", julianYears(time.September, 5509)},
		{"julian_period", julianYears(time.January, 4713)},
		{"hebrew", func(d edition.Date) int { return hebrewDate(d).Year }},
		{"rome", julianYears(time.January, 753)},
		{"nabonassar", nabonassarYear},
		{"seleucid", julianYears(time.September, 312)},
		{"caesar", julianYears(time.January, 38)},
		{"saka", sakaYear},
		{"diocletian", diocletianYear},
		{"hegira", func(d edition.Date) int { return islamicDate(d).Year }},
	}
}

// julianYears counts years that begin on the first of a Julian month, and are then so far ahead of the Christian era.
func julianYears(first time.Month, ahead int) func(edition.Date) int {
	return func(d edition.Date) int {
		date := julianDate(d)
		if date.Month < int(first) {
			return date.Year + ahead - 1
		}
		return date.Year + ahead
	}
}

// nabonassarYear counts Egyptian years, of 365 days, from 26 February 747 BC.
func nabonassarYear(d edition.Date) int {
	const epoch = 1448638
	return (JulianDay(d)-epoch)/365 + 1
}

// diocletianYear counts Coptic years from 29 August 284.
func diocletianYear(d edition.Date) int {
	const epoch = 1825030
	return (4*(JulianDay(d)-epoch)+2)/daysInFourYears + 1
}

// sakaYear is that of India's national calendar, which begins on 22 March, or on the 21st in a leap year.
func sakaYear(d edition.Date) int {
	const firstDay, behind = 81, 78
	if d.Time().YearDay() < firstDay {
		return d.Time().Year() - behind - 1
	}
	return d.Time().Year() - behind
}
