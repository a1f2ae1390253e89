// Package computus is the reckoning of the Church's calendar: cycles, letters, Easter and the feasts.
// Its rules are those of the Coimbra Ephemerides (1849) and the Florentine book of 1799, §§922–960.
// All are exact, in whole numbers, for any year of the Christian era.
package computus

import (
	"strings"
	"time"

	"almanac/edition"
)

const (
	week = 7
	// lunation is the count of epacts, and the length of a full month of the ecclesiastical Moon.
	lunation = 30
)

// GoldenNumber returns the year's place in the lunar cycle of 19 years.
func GoldenNumber(year int) int { return inCycle(year+1, 19) }

// SolarCycle returns the year's place in the 28 years after which the Julian weekdays repeat.
func SolarCycle(year int) int { return inCycle(year+9, 28) }

// Indiction returns the year's place in the Roman cycle of 15 years.
func Indiction(year int) int { return inCycle(year+3, 15) }

// PaschalCycle returns the year's place in the 532 years after which the Julian Easter repeats.
func PaschalCycle(year int) int { return inCycle(year+457, 532) }

// JulianPeriod returns the year of Scaliger's period.
func JulianPeriod(year int) int { return year + 4713 }

// IsLeap reports whether the Gregorian year has 366 days.
func IsLeap(year int) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// DayLetter returns the letter of a date. A to G run from 1 January, and the inserted day of a
// leap year, 24 February, has the same letter as the next.
func DayLetter(d edition.Date) string {
	t := d.Time()
	day := t.YearDay()
	if IsLeap(t.Year()) && d > edition.NewDate(t.Year(), time.February, leapDay) {
		day--
	}
	return letter(day - 1)
}

// DominicalLetters returns the letter of the Gregorian year's Sundays.
// A leap year has two: the first holds until the inserted day.
func DominicalLetters(year int) string {
	return sundayLetters(edition.NewDate(year, time.January, 1), IsLeap(year))
}

// JulianDominicalLetters is DominicalLetters for the Julian calendar.
func JulianDominicalLetters(year int) string {
	// The calendars draw apart on 29 February, so January still has the last year's difference.
	return sundayLetters(edition.NewDate(year, time.January, 1+JulianLag(year-1)), year%4 == 0)
}

// JulianLag returns the days by which the Julian calendar is behind the Gregorian, from March of that year.
func JulianLag(year int) int { return year/100 - year/400 - 2 }

func sundayLetters(newYear edition.Date, leap bool) string {
	first := int(onOrAfter(newYear, time.Sunday) - newYear)
	if leap {
		return letter(first) + letter(first-1)
	}
	return letter(first)
}

func letter(n int) string { return string("ABCDEFG"[mod(n, week)]) }

// onOrAfter returns the first day from d that is the given weekday.
func onOrAfter(d edition.Date, weekday time.Weekday) edition.Date {
	return d + edition.Date(mod(int(weekday-d.Time().Weekday()), week))
}

// inCycle counts from 1, so that a remainder of 0 is the cycle's last year.
func inCycle(n, length int) int { return mod(n-1, length) + 1 }

func mod(n, m int) int { return (n%m + m) % m }

// numeral writes a number from 1 to 39 in Roman numerals.
func numeral(n int) string {
	units := [...]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}
	return strings.Repeat("X", n/10) + units[n%10]
}
