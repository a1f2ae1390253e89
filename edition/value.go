package edition

import (
	"cmp"
	"math"
	"strconv"
	"time"
)

// A Kind says what a column's values mean.
type Kind string

// The kinds of column. All but the last two are held in Value.N, far more finely than they are printed.
const (
	KindAngle     Kind = "angle"     // in units of 0.0001″
	KindDirection Kind = "direction" // an angle from 0° up to 360°, where it starts again
	KindInstant   Kind = "instant"   // an Instant
	KindDate      Kind = "date"      // a Date
	KindDuration  Kind = "duration"  // in milliseconds
	KindNumber    Kind = "number"    // in units of 10⁻⁹
	KindInteger   Kind = "integer"
	KindTerm      Kind = "term" // an English key, which a language file puts into words
	KindText      Kind = "text" // the same in every language
)

// Whole units, as Value.N counts them.
const (
	ArcSecond = 10_000
	ArcMinute = 60 * ArcSecond
	Degree    = 60 * ArcMinute
	Turn      = 360 * Degree

	Second = 1000
	Minute = 60 * Second
	Hour   = 60 * Minute
	Day    = 24 * Hour

	One = 1_000_000_000 // of KindNumber
)

// A Value is the content of a cell.
type Value struct {
	N    int64
	S    string // a term, a text or a Reason
	Form Form
}

// A Form says how to read a Value.
type Form uint8

// The forms of a value.
const (
	Plain   Form = iota // as its column's kind says
	Literal             // a text in a column of terms, such as the name of a user's own feast
	Absent              // no value; S is the Reason
)

// A Reason says why a cell has no value.
type Reason string

// The reasons for an absence.
const (
	NotApplicable Reason = "not_applicable"
	NoneToday     Reason = "none_today"
	StaysUp       Reason = "stays_up"
	StaysDown     Reason = "stays_down"
	NoSuchDay     Reason = "no_such_day" // the clock skipped the date
)

// Text returns v as it is exported: angles in degrees, instants in ISO 8601, an absence as nothing.
func (c Column) Text(v Value) string {
	if v.Form != Absent && c.isWords() {
		return v.S
	}
	return string(c.appendText(make([]byte, 0, 32), v))
}

func (c *Column) appendText(text []byte, v Value) []byte {
	if v.Form == Absent {
		return text
	}
	decimal := func(whole float64, decimals int) []byte { return appendFixed(text, float64(v.N)/whole, decimals) }
	switch c.Kind {
	case KindAngle, KindDirection:
		return decimal(Degree, 8)
	case KindInstant:
		return Instant(v.N).appendTo(text)
	case KindDate:
		return Date(v.N).appendTo(text)
	case KindDuration:
		if c.Unit == "min" {
			return decimal(Minute, 6)
		}
		return decimal(Second, 6)
	case KindNumber:
		return decimal(One, cmp.Or(c.Decimals, 6))
	case KindInteger:
		return strconv.AppendInt(text, v.N, 10)
	default:
		return append(text, v.S...)
	}
}

// appendFixed is strconv.AppendFloat in the format 'f'. Where the rounding is in no doubt it writes an integer, which is faster.
func appendFixed(text []byte, x float64, decimals int) []byte {
	scaled := math.Abs(x) * math.Pow10(decimals)
	rounded := math.RoundToEven(scaled)
	if sure := 0 < decimals && decimals <= mostDecimals && scaled < 1e13 && math.Abs(scaled-rounded) < 0.49; !sure {
		return strconv.AppendFloat(text, x, 'f', decimals, 64)
	}
	if x < 0 {
		text = append(text, '-')
	}
	var digits [16]byte
	first, point := len(digits), len(digits)-decimals
	for n := uint64(rounded); n > 0 || first >= point; n /= 10 {
		first--
		digits[first] = byte('0' + n%10)
	}
	return append(append(append(text, digits[first:point]...), '.'), digits[point:]...)
}

// An Instant counts milliseconds of UT1 from the start of 1970.
type Instant int64

// Time returns t as Universal Time.
func (t Instant) Time() time.Time { return time.UnixMilli(int64(t)).UTC() }

// String returns t in ISO 8601, with milliseconds.
func (t Instant) String() string { return string(t.appendTo(nil)) }

// appendTo starts from RFC 3339, which package time writes several times faster than any other layout.
func (t Instant) appendTo(text []byte) []byte {
	at := t.Time()
	text, ms := at.AppendFormat(text, time.RFC3339), at.Nanosecond()/1e6
	return append(text[:len(text)-len("Z")], '.', byte('0'+ms/100), byte('0'+ms/10%10), byte('0'+ms%10), 'Z')
}

// A Date counts days of the Gregorian calendar from 1 January 1970.
type Date int64

// NewDate returns that date; a day or month out of range carries, as in time.Date.
func NewDate(year int, month time.Month, day int) Date {
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).UnixMilli() / Day)
}

// Time returns the start of d at Greenwich, for its year, month, day and weekday.
func (d Date) Time() time.Time { return Instant(d * Day).Time() }

// String returns d as YYYY-MM-DD.
func (d Date) String() string { return string(d.appendTo(nil)) }

func (d Date) appendTo(text []byte) []byte {
	text = d.Time().AppendFormat(text, time.RFC3339)
	return text[:len(text)-len("T00:00:00Z")]
}
