package computus

import (
	"cmp"
	"slices"
	"time"

	"almanac/edition"
)

// A Kind says how a feast comes by its day.
type Kind string

// The kinds of feast.
const (
	Movable  Kind = "movable"  // a principal movable feast
	Seasonal Kind = "seasonal" // a lesser Sunday or weekday of Lent, Easter or Advent, or an Ember day
	Fixed    Kind = "fixed"    // a feast of the edition's lists
	Civil    Kind = "civil"    // a public holiday that is no feast
)

// A Feast is a day that the calendar names.
type Feast struct {
	Date       edition.Date
	Term, Name string // as in edition.Feast
	Kind       Kind
	Holiday    bool
}

// Feasts returns the year's movable feasts, and the feasts and holidays that the rules give it,
// in order of date. A day's holidays come first, and then its movable feasts.
func Feasts(year int, rules []edition.Feast) []Feast {
	feasts := movableFeasts(year)
	var others []edition.Feast
	for _, rule := range inForce(year, rules) {
		i := slices.IndexFunc(feasts, func(f Feast) bool { return f.Term == rule.Term })
		if i < 0 || rule.Holiday {
			others = append(others, rule)
		} else if date, ok := dateOf(rule, year, nil); ok {
			feasts[i].Date = date
		}
	}
	movable := slices.Clone(feasts)
	for _, rule := range others {
		if date, ok := dateOf(rule, year, movable); ok {
			feasts = add(feasts, rule, date)
		}
	}
	slices.SortStableFunc(feasts, func(a, b Feast) int {
		return cmp.Or(cmp.Compare(a.Date, b.Date), holidaysFirst(a.Holiday, b.Holiday))
	})
	return feasts
}

// inForce returns the rules that hold in the year and that no later one replaces, with the holidays last.
func inForce(year int, rules []edition.Feast) []edition.Feast {
	var feasts, holidays []edition.Feast
	for _, rule := range rules {
		switch {
		case !within(year, rule.First, rule.Last):
		case rule.Holiday:
			holidays = append(holidays, rule)
		default:
			feasts = slices.DeleteFunc(feasts, func(f edition.Feast) bool { return f.Term != "" && f.Term == rule.Term })
			feasts = append(feasts, rule)
		}
	}
	return append(feasts, holidays...)
}

func holidaysFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	default:
		return 1
	}
}

// add names a day once, however many rules name it so.
func add(feasts []Feast, rule edition.Feast, date edition.Date) []Feast {
	for i, f := range feasts {
		if f.Date == date && f.Term == rule.Term && f.Name == rule.Name {
			feasts[i].Holiday = f.Holiday || rule.Holiday
			return feasts
		}
	}
	kind := Fixed
	if rule.Holiday {
		kind = Civil
	}
	return append(feasts, Feast{Date: date, Term: rule.Term, Name: rule.Name, Kind: kind, Holiday: rule.Holiday})
}

// dateOf returns the day on which a rule puts its feast, unless the year lacks that day.
func dateOf(rule edition.Feast, year int, movable []Feast) (date edition.Date, ok bool) {
	date = Easter(year) + edition.Date(rule.Day)
	if rule.Month != 0 {
		date = edition.NewDate(year, time.Month(rule.Month), rule.Day)
		if date.Time().Day() != rule.Day && rule.Weekday == 0 {
			return 0, false
		}
	}
	if rule.Weekday != 0 {
		date = onOrAfter(date, time.Weekday(rule.Weekday%week))
	}
	date = transferred(date, rule.Transfer, movable)
	return date, date.Time().Year() == year
}

func transferred(date edition.Date, rule edition.Transfer, movable []Feast) edition.Date {
	year := date.Time().Year()
	easter := Easter(year)
	switch {
	case rule == edition.TransferLeapDay && IsLeap(year):
		return date + 1
	case rule == edition.TransferVigil && date.Time().Weekday() == time.Sunday:
		return date - 1
	case rule == edition.TransferTriduum && (date == easter+goodFriday || date == easter+holySaturday),
		(rule == edition.TransferPaschal || rule == edition.TransferAnnunciation) && inPaschalWeeks(date):
		return easter + lowSunday + 1
	case rule == edition.TransferSolemnity, rule == edition.TransferAnnunciation:
		return nearestFree(date, movable)
	}
	return date
}

// inPaschalWeeks reports whether a date is in Holy Week or the octave of Easter.
func inPaschalWeeks(date edition.Date) bool {
	days := date - Easter(date.Time().Year())
	return days >= palmSunday && days <= lowSunday
}

// nearestFree follows the Norms for the Liturgical Year, 5 and 60. Of two days as near it takes the
// earlier, except that since April 1990 a Sunday's solemnity goes to the Monday.
func nearestFree(date edition.Date, movable []Feast) edition.Date {
	const firstOnMonday = 1991
	step := edition.Date(-1)
	if t := date.Time(); t.Weekday() == time.Sunday && t.Year() >= firstOnMonday {
		step = 1
	}
	for away := edition.Date(0); ; away += step {
		for _, d := range []edition.Date{date + away, date - away} {
			if !inPaschalWeeks(d) && !slices.ContainsFunc(movable, func(f Feast) bool { return f.Date == d }) {
				return d
			}
		}
	}
}
