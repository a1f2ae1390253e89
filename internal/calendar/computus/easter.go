package computus

import (
	"time"

	"almanac/edition"
)

// An Epact is the age of the ecclesiastical Moon on the eve of the year.
type Epact struct {
	Days int // 0 to 29
	// Second is set for the epact 25 of a golden number over 11. The same cycle then has an epact
	// XXIV, and this one takes its new Moons a day earlier, so that no two years share them.
	Second bool
}

// GregorianEpact returns the year's epact.
func GregorianEpact(year int) Epact {
	century, golden := year/100, GoldenNumber(year)
	solarEquation := century - century/4
	lunarEquation := (century - (century-17)/25) / 3 // eight days in 2500 years
	days := mod(11*(golden-1)+8-solarEquation+lunarEquation, lunation)
	return Epact{Days: days, Second: days == 25 && golden > 11}
}

// JulianEpact returns the Julian epact as the Florentine book counts it, from 1 March.
func JulianEpact(year int) int { return 11 * GoldenNumber(year) % lunation }

// String returns the epact as calendars print it: in Roman numerals, but for "*" and "25".
func (e Epact) String() string {
	switch {
	case e.Days == 0:
		return "*"
	case e.Second:
		return "25"
	default:
		return numeral(e.Days)
	}
}

// MartyrologyLetter returns the letter under which the Martyrology gives each day's Moon.
// The F of the second epact 25 is told from that of XXV by its type.
func (e Epact) MartyrologyLetter() string {
	return string("PabcdefghiklmnpqrstuABCDEFGHMN"[e.Days])
}

// MoonAge returns the calendar's age of the Moon, from 1 to 30, by the rule of the epact (Florence
// 1799, §955). It strays from the true age by a day or two.
func MoonAge(d edition.Date) int {
	year, month, day := d.Time().Date()
	monthly := [...]int{0, 1, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10}
	return inCycle(day+GregorianEpact(year).Days+monthly[month-1], lunation)
}

// PaschalMoon returns the ecclesiastical full Moon that falls on or next after 21 March.
func PaschalMoon(year int) edition.Date {
	switch epact := GregorianEpact(year); {
	case epact.Days < 24:
		return edition.NewDate(year, time.March, 44-epact.Days)
	case epact.Days == 24 || epact.Second:
		return edition.NewDate(year, time.April, 42-epact.Days)
	default:
		return edition.NewDate(year, time.April, 43-epact.Days)
	}
}

// Easter returns the Gregorian Easter: the first Sunday after the paschal Moon.
func Easter(year int) edition.Date { return onOrAfter(PaschalMoon(year)+1, time.Sunday) }

// JulianPaschalMoon returns the day of the Julian calendar's paschal Moon.
func JulianPaschalMoon(year int) edition.Date {
	afterEquinox := mod(26-JulianEpact(year), lunation)
	return edition.NewDate(year, time.March, 21+afterEquinox+JulianLag(year))
}

// JulianEaster returns the day on which the Julian calendar keeps Easter.
func JulianEaster(year int) edition.Date { return onOrAfter(JulianPaschalMoon(year)+1, time.Sunday) }

// OldStyle returns the date that has the month and day which the Julian calendar gives to d.
// It holds from the Julian 1 March to the year's end.
func OldStyle(d edition.Date) edition.Date { return d - edition.Date(JulianLag(d.Time().Year())) }
