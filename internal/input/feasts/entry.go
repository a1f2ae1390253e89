package feasts

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/unit"
)

const (
	// The days from Easter that fall in Easter's year, whether that is on 22 March or on 25 April.
	earliestFromEaster, latestFromEaster = -80, 250
	// A week that starts later in December would end in the next year.
	lastWeekOfDecember = 25
	// longestName is about three lines of the calendar.
	longestName = 100
)

// An entry is a feast or a holiday as a user writes it.
type entry struct {
	Place    diag.Place `yaml:"-"`
	Term     string     `yaml:"term"`
	Name     string     `yaml:"name"`
	Date     string     `yaml:"date"`
	Weekday  string     `yaml:"weekday"`
	Transfer string     `yaml:"transfer"`
	Years    string     `yaml:"years"`
}

// rules returns a rule for each of the entry's spans of years.
func (e entry) rules(holiday bool) ([]edition.Feast, error) {
	dashes := strings.NewReplacer("−", "-", "–", "-", "—", "-", "…", "..")
	e.Name, e.Term = textfile.Unquote(e.Name), strings.ToLower(textfile.Unquote(e.Term))
	e.Date, e.Years = dashes.Replace(textfile.Unquote(e.Date)), dashes.Replace(textfile.Unquote(e.Years))
	e.Weekday, e.Transfer = textfile.Unquote(e.Weekday), textfile.Key(e.Transfer)
	rule := edition.Feast{Holiday: holiday}
	if err := cmp.Or(e.readName(&rule), e.readDate(&rule), e.readWeekday(&rule), e.readTransfer(&rule)); err != nil {
		return nil, err
	}
	var rules []edition.Feast
	for span := range strings.FieldsSeq(cmp.Or(strings.TrimSpace(e.Years), "..")) {
		if err := e.readYears(strings.TrimRight(span, ",;"), &rule); err != nil {
			return nil, err
		}
		rules = append(rules, rule)
	}
	return rules, nil
}

func (e entry) readName(rule *edition.Feast) error {
	rule.Term, rule.Name = e.Term, strings.Join(strings.Fields(e.Name), " ")
	switch {
	case (rule.Term == "") == (rule.Name == ""):
		return e.Place.Errorf("a feast needs either a name or a term").
			Hintf("a name is printed as it stands; a term is looked up in the language file")
	case strings.ContainsFunc(rule.Name, unicode.IsControl):
		return e.Place.Errorf("the name %q holds a control character", rule.Name)
	case utf8.RuneCountInString(rule.Name) > longestName:
		return e.Place.Errorf("the name is longer than %d characters", longestName).Hintf("a day has little room in the calendar")
	case strings.Trim(rule.Term, "abcdefghijklmnopqrstuvwxyz0123456789_") != "":
		return e.Place.Errorf("the term %q is not a key of a language file", rule.Term).Hintf("to print these words, write name: instead of term:")
	}
	return nil
}

func (e entry) readDate(rule *edition.Feast) error {
	if days, movable, err := unit.ParseDaysFromEaster(e.Date); movable {
		if err != nil || days < earliestFromEaster || days > latestFromEaster {
			return e.Place.Errorf("date %q does not fall in Easter's year", e.Date).
				Hintf("count in days, from easter%d to easter+%d", earliestFromEaster, latestFromEaster)
		}
		rule.Day = days
		return nil
	}
	// A hyphen always follows the month, so that 24-06 is refused and warns its writer off 05-06.
	date, err := time.Parse("1-2", e.Date) // of year 0, which has a 29 February
	if !strings.Contains(e.Date, "-") || strings.ContainsFunc(e.Date, unicode.IsLetter) {
		const leapYear = " 2000"
		date, err = unit.ParseTime(e.Date + leapYear)
		if other, otherErr := unit.ParseMonthFirstTime(e.Date + leapYear); err == nil && otherErr == nil && !other.Equal(date) {
			return e.Place.Errorf("date %q is ambiguous: either number may be the month", e.Date).
				Hintf("write %s or %s", date.Format("2 January"), other.Format("2 January"))
		}
	}
	if err != nil {
		return e.Place.Errorf("date %q is not a day of the year", e.Date).
			Hintf("write the month and then the day, as 06-24, or 24 June, or count from Easter, as easter+39")
	}
	rule.Month, rule.Day = int(date.Month()), date.Day()
	return nil
}

func (e entry) readWeekday(rule *edition.Feast) error {
	if e.Weekday == "" {
		return nil
	}
	rule.Weekday = unit.WeekdayNumber(e.Weekday)
	switch {
	case rule.Weekday == 0:
		return e.Place.Errorf("unknown weekday %q", e.Weekday).Suggest(e.Weekday, unit.Weekdays())
	case rule.Month == 0:
		return e.Place.Errorf("a date counted from Easter has its weekday already").Hintf("leave out weekday:")
	case rule.Month == int(time.December) && rule.Day > lastWeekOfDecember:
		return e.Place.Errorf("the %s on or after %s may fall in the next year", e.Weekday, e.Date).
			Hintf("the last one of the year is that on or after 12-%d", lastWeekOfDecember)
	}
	return nil
}

func (e entry) readTransfer(rule *edition.Feast) error {
	transfers := []string{
		string(edition.TransferLeapDay), string(edition.TransferTriduum), string(edition.TransferPaschal), string(edition.TransferVigil),
		string(edition.TransferSolemnity), string(edition.TransferAnnunciation),
	}
	if e.Transfer != "" && !slices.Contains(transfers, e.Transfer) {
		return e.Place.Errorf("unknown transfer %q", e.Transfer).Suggest(e.Transfer, transfers)
	}
	rule.Transfer = edition.Transfer(e.Transfer)
	return nil
}

func (e entry) readYears(span string, rule *edition.Feast) error {
	first, last, isRange := strings.Cut(strings.Replace(span, "-", "..", 1), "..")
	if !isRange {
		last = first
	}
	var firstOK, lastOK bool
	rule.First, firstOK = year(first)
	rule.Last, lastOK = year(last)
	if span == "" || !firstOK || !lastOK || (rule.Last != 0 && rule.Last < rule.First) {
		return e.Place.Errorf("years %q is not a list of years and spans", e.Years).
			Hintf("write 1974.. or ..1969 or 2027, or several parted by spaces: 1952..2012 2016..")
	}
	return nil
}

// year reads one end of a span; an open end is 0.
func year(text string) (n int, ok bool) {
	if text == "" {
		return 0, true
	}
	n, err := strconv.Atoi(text)
	return n, err == nil && n > 0
}
