// Package calendars dates a civil day in the Julian, Hebrew and Islamic calendars, and gives their feasts and the eras.
// A Hebrew or Islamic date stands on the civil day whose daylight it covers; it begins at the sunset before.
package calendars

import (
	"slices"

	"almanac/edition"
)

// A Date is a day as one of the calendars counts it.
type Date struct{ Year, Month, Day int }

// A Calendar is a way of counting days.
type Calendar struct {
	Name string // its term in the edition
	// Date returns the date of a civil day.
	Date func(edition.Date) Date
	// MonthName returns the term for a date's month.
	MonthName func(Date) string
	// Feasts returns the terms for the feasts that are kept on a civil day.
	Feasts func(edition.Date) []string
}

// The calendars.
var (
	Julian  = Calendar{"julian", julianDate, julianMonth, julianFeasts}
	Hebrew  = Calendar{"hebrew", hebrewDate, hebrewMonth, hebrewFeasts}
	Islamic = Calendar{"islamic", islamicDate, islamicMonth, islamicFeasts}
)

// All returns the calendars in the order in which they are printed.
func All() []Calendar { return []Calendar{Julian, Hebrew, Islamic} }

// An anniversary is a month and a day.
type anniversary struct{ month, day int }

func (d Date) anniversary() anniversary { return anniversary{d.Month, d.Day} }

// julianDayOf1970 is the Julian day at noon of 1 January 1970, from which an edition.Date counts.
const julianDayOf1970 = 2440588

// JulianDay returns the Julian day at noon UT of a date.
func JulianDay(d edition.Date) int { return int(d) + julianDayOf1970 }

func fromJulianDay(day int) edition.Date { return edition.Date(day - julianDayOf1970) }

// named returns those of the terms that are not empty.
func named(terms ...string) []string {
	return slices.DeleteFunc(terms, func(term string) bool { return term == "" })
}
