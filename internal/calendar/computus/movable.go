package computus

import (
	"time"

	"almanac/edition"
)

// Reform is the first year of the present Roman calendar, which has no Septuagesima and leaves
// the Ember and Rogation days to each country's bishops.
const Reform = 1970

// Days from Easter.
const (
	Septuagesima  = -63
	AshWednesday  = -46
	palmSunday    = -7
	goodFriday    = -2
	holySaturday  = -1
	lowSunday     = 7
	Rogations     = 36 // the first of three
	Ascension     = 39
	Pentecost     = 49
	CorpusChristi = 60
)

// Advent returns the first of the four Sundays before Christmas.
func Advent(year int) edition.Date {
	return onOrAfter(edition.NewDate(year, time.December, 25-4*week), time.Sunday)
}

// An EmberWeek is the three days of fasting of one season.
type EmberWeek struct {
	Season                      string
	Wednesday, Friday, Saturday edition.Date
}

// EmberWeeks returns the year's Ember days; from the Reform on, those that the old rule would give.
func EmberWeeks(year int) []EmberWeek {
	holyCross := edition.NewDate(year, time.September, 14)
	if year > 1960 && year < Reform {
		// The rubrics of 1960 put them after the third Sunday that falls within September.
		holyCross = onOrAfter(holyCross+1, time.Sunday)
	}
	after := func(season string, d edition.Date) EmberWeek {
		wednesday := onOrAfter(d+1, time.Wednesday)
		return EmberWeek{season, wednesday, wednesday + 2, wednesday + 3}
	}
	return []EmberWeek{
		after("ember_lent", Easter(year)+AshWednesday),
		after("ember_pentecost", Easter(year)+Pentecost),
		after("ember_september", holyCross),
		after("ember_advent", edition.NewDate(year, time.December, 13)),
	}
}

// A movable is a day that depends on Easter, kept from the year first to the year last (0 for no limit).
type movable struct {
	term        string
	days        edition.Date
	kind        Kind
	first, last int
}

func movables() []movable {
	const unreformed = Reform - 1
	return []movable{
		{"septuagesima", Septuagesima, Movable, 0, unreformed},
		{"sexagesima", Septuagesima + week, Seasonal, 0, unreformed},
		{"quinquagesima", Septuagesima + 2*week, Seasonal, 0, unreformed},
		{"carnival", AshWednesday - 1, Movable, 0, 0},
		{"ash_wednesday", AshWednesday, Movable, 0, 0},
		{"lent_1", -6 * week, Seasonal, 0, 0},
		{"lent_2", -5 * week, Seasonal, 0, 0},
		{"lent_3", -4 * week, Seasonal, 0, 0},
		{"lent_4", -3 * week, Seasonal, 0, 0},
		{"lent_5", -2 * week, Seasonal, Reform, 0},
		{"passion_sunday", -2 * week, Seasonal, 0, unreformed},
		{"palm_sunday", palmSunday, Movable, 0, 0},
		{"holy_monday", -6, Seasonal, 0, 0},
		{"holy_tuesday", -5, Seasonal, 0, 0},
		{"holy_wednesday", -4, Seasonal, 0, 0},
		{"holy_thursday", -3, Seasonal, 0, 0},
		{"good_friday", goodFriday, Movable, 0, 0},
		{"holy_saturday", holySaturday, Seasonal, 0, 0},
		{"easter", 0, Movable, 0, 0},
		{"low_sunday", lowSunday, Seasonal, 0, 0},
		{"after_easter_2", 2 * week, Seasonal, 0, unreformed},
		{"after_easter_3", 3 * week, Seasonal, 0, unreformed},
		{"after_easter_4", 4 * week, Seasonal, 0, unreformed},
		{"after_easter_5", 5 * week, Seasonal, 0, unreformed},
		{"of_easter_3", 2 * week, Seasonal, Reform, 0},
		{"of_easter_4", 3 * week, Seasonal, Reform, 0},
		{"of_easter_5", 4 * week, Seasonal, Reform, 0},
		{"of_easter_6", 5 * week, Seasonal, Reform, 0},
		{"rogations", Rogations, Seasonal, 0, unreformed},
		{"rogations", Rogations + 1, Seasonal, 0, unreformed},
		{"rogations", Rogations + 2, Seasonal, 0, unreformed},
		{"ascension", Ascension, Movable, 0, 0},
		{"pentecost", Pentecost, Movable, 0, 0},
		{"trinity", Pentecost + week, Movable, 0, 0},
		{"corpus_christi", CorpusChristi, Movable, 0, 0},
		{"sacred_heart", CorpusChristi + 8, Movable, 1857, 0},
	}
}

// movableFeasts returns the days of the year that the general calendar sets by Easter and by Advent.
func movableFeasts(year int) []Feast {
	var feasts []Feast
	easter, advent := Easter(year), Advent(year)
	for _, m := range movables() {
		if within(year, m.first, m.last) {
			feasts = append(feasts, Feast{Date: easter + m.days, Term: m.term, Kind: m.kind})
		}
	}
	feasts = append(feasts,
		Feast{Date: advent, Term: "advent_1", Kind: Movable},
		Feast{Date: advent + week, Term: "advent_2", Kind: Seasonal},
		Feast{Date: advent + 2*week, Term: "advent_3", Kind: Seasonal},
		Feast{Date: advent + 3*week, Term: "advent_4", Kind: Seasonal})
	if year < Reform {
		for _, w := range EmberWeeks(year) {
			for _, d := range []edition.Date{w.Wednesday, w.Friday, w.Saturday} {
				feasts = append(feasts, Feast{Date: d, Term: "ember_day", Kind: Seasonal})
			}
		}
	}
	return feasts
}

func within(year, first, last int) bool { return year >= first && (last == 0 || year <= last) }
