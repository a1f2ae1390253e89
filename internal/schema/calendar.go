package schema

var Calendar = declare[struct {
	*Table
	Easter                Date    `is:"Easter Sunday."`
	Septuagesima          Date    `is:"Septuagesima Sunday."`
	AshWednesday          Date    `is:"Ash Wednesday."`
	Ascension             Date    `is:"The Thursday of the Ascension."`
	Pentecost             Date    `is:"Pentecost."`
	CorpusChristi         Date    `is:"The Thursday of Corpus Christi."`
	Advent                Date    `is:"The first Sunday of Advent."`
	JulianEaster          Date    `is:"Easter of the Julian calendar, as a Gregorian date."`
	GoldenNumber          Integer `is:"The year's place in the lunar cycle of 19 years."`
	Epact                 Integer `is:"The Gregorian epact, in days."`
	SolarCycle            Integer `is:"The year's place in the solar cycle of 28 years."`
	Indiction             Integer `is:"The year's place in the Roman cycle of 15 years."`
	DominicalLetter       Text    `is:"The letter of the Sundays; a leap year has two."`
	JulianPeriod          Integer `is:"The year of the Julian period."`
	NewYear               Date    `is:"1 January."`
	JulianDay             Integer `is:"The Julian day at noon UT on 1 January."`
	PaschalCycle          Integer `is:"The year's place in the paschal cycle of 532 years."`
	EpactLabel            Text    `is:"The epact as it is printed."`
	EpactKind             Term    `terms:"ordinary_epact second_epact" is:"The second epact is 25 with a golden number over 11."`
	MartyrologyLetter     Text    `is:"The epact's letter in the Martyrology."`
	PaschalMoon           Date    `is:"The paschal full Moon."`
	Rogations             Date    `is:"The first of the three Rogation days."`
	YearKind              Term    `terms:"common_year leap_year" is:"Whether the year has 365 days or 366."`
	Rite                  Term    `terms:"unreformed reformed" is:"The Roman calendar is reformed from 1970."`
	JulianLag             Integer `is:"The days by which the Julian calendar is behind."`
	JulianEpact           Integer `is:"The epact of the Julian calendar."`
	JulianDominicalLetter Text    `is:"The letter of the Sundays in the Julian calendar."`
	JulianPaschalMoon     Date    `is:"The paschal full Moon of the Julian calendar, as a Gregorian date."`
	JulianEasterOldStyle  Date    `is:"Easter of the Julian calendar, as that calendar dates it."`
}]("calendar", "The year's cycles, and its movable feasts by the general rule, whether or not they are kept on those days.")

var CalendarDays = declare[struct {
	*Table
	Date        Date    `key:"" is:"The day."`
	Letter      Text    `is:"Its dominical letter."`
	RomanDate   Text    `is:"Its date by kalends, nones and ides."`
	Holiday     Flag    `is:"Whether it is a public holiday."`
	MoonAge     Integer `is:"The Moon's age by the epact, from 1 to 30."`
	TrueMoonAge Number  `unit:"d" is:"The time from new Moon to the legal midnight that starts the day."`
}]("calendar_days", "Each civil day of the calendar.")

var Feasts = declare[struct {
	*Table
	Date    Date `key:"" is:"The day on which it is kept."`
	Feast   Term `key:"" is:"Its term, or the name that a user's list gives it."`
	Kind    Term `terms:"movable seasonal fixed civil" is:"A principal movable feast, a lesser day of a season, a feast of the lists, or a holiday that is no feast."`
	Holiday Flag `is:"Whether it is a public holiday."`
}]("feasts", "The year's feasts and public holidays.")

var EmberDays = declare[struct {
	*Table
	Season    Term `key:"" terms:"ember_lent ember_pentecost ember_september ember_advent" is:"The season."`
	Wednesday Date `is:"The first day."`
	Friday    Date `is:"The second day."`
	Saturday  Date `is:"The third day."`
}]("ember_days", "The three Ember days of each season; from 1970, by the old rule.")

var ClockChanges = declare[struct {
	*Table
	UT            Instant `key:"" is:"The instant of the change."`
	Change        Term    `terms:"clock_forward clock_back" is:"Which way the clock goes."`
	Day           Date    `is:"The legal date just before the change."`
	ReadingBefore Minutes `is:"The time of day that the clock shows just before."`
	ReadingAfter  Minutes `is:"The time of day that it shows just after."`
	OffsetBefore  Minutes `is:"Its lead on UT before."`
	OffsetAfter   Minutes `is:"Its lead on UT after."`
}]("clock_changes", "Each change of the legal clock in the year.")
