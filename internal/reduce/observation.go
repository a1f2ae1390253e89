package reduce

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/unit"
)

// An observation is a row of a table, if there is one, and the flags for whatever that leaves out.
// Its readers keep the first fault in err and go on, so a method reads all its inputs and then looks once.
type observation struct {
	*Run
	table *textfile.Table
	row   textfile.Row
	slip  slip
	used  map[string]bool
	err   error
	// The times that were read: those that name their zone, and the rest.
	zoned, unzoned []string
}

// columnKeys returns the names by which a table may know an input.
func columnKeys(name string) []string {
	if name == "local-time" {
		return []string{"local_time", "time"}
	}
	return []string{textfile.Key(name)}
}

// text returns an input as it was written, and what the user calls it.
func (o *observation) text(name string) (text, called string) {
	o.used[name] = true
	if o.table != nil {
		if i := o.table.Column(columnKeys(name)...); i >= 0 && (o.row.Cells[i] != "" || o.Flags[name] == "") {
			return o.row.Cells[i], o.table.Keys[i]
		}
	}
	return strings.TrimSpace(o.Flags[name]), "--" + name
}

func (o *observation) has(name string) bool {
	text, _ := o.text(name)
	return text != ""
}

func (o *observation) fail(err error) {
	if o.err == nil {
		o.err = err
	}
}

// reject finds fault with one input.
func (o *observation) reject(name string, err error) {
	_, called := o.text(name)
	fault := diag.Place{}.Wrap(err)
	fault.Cause = called + ": " + fault.Cause
	o.fail(fault)
}

// read parses an input that must be there.
func read[T any](o *observation, name string, parse func(string) (T, error)) (value T) {
	text, called := o.text(name)
	if text == "" {
		fault := diag.Errorf("%s is missing", called).Hintf("give %s", strings.ReplaceAll(o.Method.input(name).Usage, "`", ""))
		if o.table != nil && strings.HasPrefix(called, "--") {
			fault.Cause = "there is neither a column " + columnKeys(name)[0] + " nor " + called
		}
		o.fail(fault)
		return value
	}
	value, err := parse(text)
	if err != nil {
		o.reject(name, err)
	}
	return value
}

// slipped returns the error that is being tried in an input.
func (o *observation) slipped(name string) float64 {
	if o.slip.input == name {
		return o.slip.by.value
	}
	return 0
}

// word reads a choice.
func (o *observation) word(name string) string {
	words := o.Method.input(name).Words
	return read(o, name, func(text string) (string, error) {
		word := strings.NewReplacer("_", "-", "center", "centre").Replace(textfile.Key(text))
		if !slices.Contains(words, word) {
			return "", diag.Errorf("%.40q is not a choice here", text).Hintf("choose from: %s", strings.Join(words, ", "))
		}
		return word, nil
	})
}

func (o *observation) wordOr(name, otherwise string) string {
	if !o.has(name) {
		return otherwise
	}
	return o.word(name)
}

// angle reads one between two limits, in degrees.
func (o *observation) angle(name string, least, most float64) unit.Angle {
	a := read(o, name, unit.ParseAngle)
	if a < unit.Degrees(least) || a > unit.Degrees(most) {
		o.reject(name, diag.Errorf("%s is not between %g° and %g°", arc(a), least, most))
	}
	return a + unit.Degrees(o.slipped(name))
}

func (o *observation) latitude(name string) unit.Angle {
	return read(o, name, unit.ParseLatitude) + unit.Degrees(o.slipped(name))
}

// smallAngle reads an error of an instrument, which is 0 if left out. A bare number would be degrees, and is
// never meant so; a bare s may be a second of time or of arc.
func (o *observation) smallAngle(name string) (a unit.Angle) {
	text, _ := o.text(name)
	if text == "" {
		return unit.Degrees(o.slipped(name))
	}
	a = o.angle(name, -2, 2)
	if a != unit.Degrees(o.slipped(name)) && slices.Contains([]string{"", "s"}, marks(text)) {
		o.reject(name, diag.Errorf("%.40q does not say its unit", text).Hintf(`write 1.5' or 12" of arc, or 0h0m0.8s of time`))
	}
	return a
}

// marks returns what is left of a quantity without its sign and figures.
func marks(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsDigit(r) || unicode.IsSpace(r) || strings.ContainsRune("+-−–.,", r)
	})
}

// days reads a length of time, in which a bare number counts hours.
func (o *observation) days(name string) unit.UT1 {
	return unit.UT1((read(o, name, unit.ParseDuration).Seconds() + o.slipped(name)) / unit.SecondsPerDay)
}

// smallDays reads an error of a clock, which is 0 if left out.
func (o *observation) smallDays(name string) unit.UT1 {
	text, _ := o.text(name)
	if text == "" {
		return 0
	}
	days := o.days(name)
	if days != 0 && (marks(text) == "" || strings.Count(text, ":") == 1) {
		o.reject(name, diag.Errorf("%.40q does not say its unit", text).Hintf("write 3m59s or -12.5s"))
	}
	return days
}

func (o *observation) number(name string) float64 {
	return read(o, name, unit.ParseNumber) + o.slipped(name)
}

func (o *observation) length(name string) float64 {
	length := o.number(name)
	if length <= 0 {
		o.reject(name, diag.Errorf("it must be more than nothing"))
	}
	return length
}

// measure reads a number between two limits, with or without its unit.
func (o *observation) measure(name, symbol string, least, most float64) float64 {
	return o.slipped(name) + read(o, name, func(text string) (float64, error) {
		digits := strings.TrimRight(strings.TrimSuffix(strings.ToLower(text), strings.ToLower(strings.TrimPrefix(symbol, "°"))), " °")
		x, err := unit.ParseNumber(digits)
		switch {
		case err != nil:
			return 0, diag.Errorf("%.40q is not a number of %s", text, symbol)
		case x < least || x > most:
			return 0, diag.Errorf("%g %s is not between %g and %g", x, symbol, least, most)
		case most >= 1000:
			return unit.ParseLargeNumber(digits)
		}
		return x, nil
	})
}

var (
	namesAZone = regexp.MustCompile(`(?i)(z|utc?|ut1|gmt)$`)
	timeOfDay  = regexp.MustCompile(`^\d\d?([:hʰ]|[. ]\d\d([. ]\d\d([.,]\d+)?)?$)`)
	numbers    = regexp.MustCompile(`\d+`)
)

// instant reads the face of a clock. A time of day takes its day from the input "date", and one that names
// its zone is turned into Universal Time.
func (o *observation) instant(name string) unit.UT1 {
	parse := o.parseTime
	t := read(o, name, func(text string) (time.Time, error) {
		t, err := parse(text)
		if err != nil && timeOfDay.MatchString(text) {
			if !o.has("date") {
				return t, diag.Errorf("%.40q has no date", text).Hintf("write it as 2027-03-14T21:10:05, or give --date")
			}
			text = read(o, "date", parse).Format(time.DateOnly) + " " + text
			t, err = unit.ParseTime(text)
		}
		if err != nil {
			return t, err
		}
		if t.Location() != time.UTC || namesAZone.MatchString(text) {
			o.zoned = append(o.zoned, name)
		} else {
			o.unzoned = append(o.unzoned, name)
		}
		return t, checkReading(text, t)
	})
	// A culmination magnifies its time nearly thirty times, so the fraction of a millisecond counts.
	fraction := (time.Duration(t.Nanosecond()) % time.Millisecond).Seconds()
	return unit.UT1FromTime(t) + unit.UT1((fraction+o.slipped(name))/unit.SecondsPerDay)
}

func (o *observation) parseTime(text string) (time.Time, error) {
	if o.table != nil {
		return o.table.ParseTime(text)
	}
	return unit.ParseTime(text)
}

// day reads the input "date", as its midnight.
func (o *observation) day() unit.UT1 {
	return floorTo(unit.UT1FromTime(read(o, "date", func(text string) (time.Time, error) {
		t, err := o.parseTime(text)
		if err != nil {
			return t, err
		}
		return t, checkYear(t)
	})), 1)
}

func checkYear(t time.Time) error {
	if t.Year() < edition.FirstYear || t.Year() > edition.LastYear {
		return diag.Errorf("the year %d is not between %d and %d", t.Year(), edition.FirstYear, edition.LastYear)
	}
	return nil
}

func checkReading(text string, t time.Time) error {
	const numbersInADate = 3
	if t.Hour()+t.Minute()+t.Second() == 0 && len(numbers.FindAllString(text, -1)) <= numbersInADate {
		return diag.Errorf("%.40q has no time of day", text).Hintf("write it as 2027-03-14T21:10:05")
	}
	return checkYear(t)
}

// plainly returns a fault of a Spec as a fault of an input.
func plainly(err error) error {
	if fault, ok := errors.AsType[*edition.SpecError](err); ok {
		return &diag.Error{Cause: fault.Cause, Hint: fault.Hint}
	}
	return err
}
