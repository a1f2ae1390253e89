package computus

import (
	"time"

	"almanac/edition"
)

// leapDay is the day of February that a leap year inserts: the sixth before the Kalends of March, counted twice.
const leapDay = 24

// RomanDate returns a date as the Romans named it, counting inclusively down to the next Kalends,
// Nones or Ides: "XII Kal. Iul." is 20 June.
func RomanDate(d edition.Date) string {
	year, month, day := d.Time().Date()
	nones := 5
	if month == time.March || month == time.May || month == time.July || month == time.October {
		nones = 7
	}
	ides := nones + 8
	switch {
	case day == 1:
		return countDown(0, "Kal.", month)
	case day <= nones:
		return countDown(nones-day, "Non.", month)
	case day <= ides:
		return countDown(ides-day, "Id.", month)
	}
	left := int(edition.NewDate(year, month+1, 1) - d)
	if month == time.February && IsLeap(year) && day <= leapDay {
		left--
	}
	return countDown(left, "Kal.", month%12+1)
}

func countDown(left int, to string, month time.Month) string {
	months := [...]string{"Ian.", "Feb.", "Mart.", "Apr.", "Mai.", "Iun.", "Iul.", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."}
	name := to + " " + months[month-1]
	switch left {
	case 0:
		return name
	case 1:
		return "Prid. " + name
	default:
		return numeral(left+1) + " " + name
	}
}
