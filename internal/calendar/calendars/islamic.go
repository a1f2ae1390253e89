package calendars

import "almanac/edition"

// The tabular calendar starts on Friday 16 July 622 (Julian), and has 11 leap years in 30:
// the 2nd, 5th, 7th, 10th, 13th, 16th, 18th, 21st, 24th, 26th and 29th.
const (
	islamicEpoch      = 1948440 // as a Julian day
	daysInThirtyYears = 30*354 + 11
)

func islamicDate(d edition.Date) Date {
	days := JulianDay(d) - islamicEpoch
	years := (30*days + 15) / daysInThirtyYears
	days -= (daysInThirtyYears*years + 14) / 30
	// Months have 30 and 29 days in turn, and the last takes the leap day.
	months := min(2*days/59, 11)
	return Date{years + 1, months + 1, days - (59*months+1)/2 + 1}
}

func islamicMonth(d Date) string {
	return [...]string{
		"muharram", "safar", "rabi_1", "rabi_2", "jumada_1", "jumada_2", "rajab", "shaban", "ramadan", "shawwal", "dhu_al_qada", "dhu_al_hijja",
	}[d.Month-1]
}

var observances = map[anniversary]string{
	{1, 1}: "islamic_new_year", {1, 10}: "ashura", {3, 12}: "mawlid", {7, 27}: "miraj",
	{9, 1}: "ramadan_begins", {9, 27}: "laylat_al_qadr", {10, 1}: "eid_al_fitr", {12, 10}: "eid_al_adha",
}

func islamicFeasts(d edition.Date) []string { return named(observances[islamicDate(d).anniversary()]) }
