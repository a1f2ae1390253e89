package schema

import (
	"strconv"

	"almanac/edition"
)

// A Column is the declaration of one column. The types below embed it, and read and write it as their own Go type.
type Column struct {
	ID       string
	Kind     edition.Kind
	Unit     string   // of a number; of a duration, "s" or "min", in which it is exported
	Decimals int      // of an exported number, where six are too few
	Terms    []string // all that a column of terms can hold; nil for an open set, such as stars or users' words
	Meaning  string
	// Heading is what sets a column of a two-way table apart from its fellows: "54" in parallax_54.
	Heading string

	table *Table
	index int
}

// Name returns the column's ID.
func (c *Column) Name() string { return c.ID }

// Argument returns the Heading as a whole number, or 0 if it is none.
func (c *Column) Argument() int {
	n, _ := strconv.Atoi(c.Heading)
	return n
}

// The types of column.
type (
	// An Angle has a sign.
	Angle struct{ *Column }
	// A Direction is an angle from 0° up to 360°.
	Direction struct{ *Column }
	// An Instant is in UT1.
	Instant struct{ *Column }
	// A Date is Gregorian.
	Date struct{ *Column }
	// Seconds is a duration that is exported in seconds.
	Seconds struct{ *Column }
	// Minutes is a duration that is exported in minutes.
	Minutes struct{ *Column }
	// A Number is held to nine decimals.
	Number struct{ *Column }
	// An Integer is a whole number.
	Integer struct{ *Column }
	// A Term is an English key, which a language file puts into words.
	Term struct{ *Column }
	// A Flag is a term that is "yes" or "no".
	Flag struct{ *Column }
	// A Text is the same in every language.
	Text struct{ *Column }
)

// The terms of a Flag.
const (
	yes = "yes"
	no  = "no"
)

// A columnType says what all columns of its type have in common.
type columnType interface{ blank() Column }

func (Angle) blank() Column     { return Column{Kind: edition.KindAngle} }
func (Direction) blank() Column { return Column{Kind: edition.KindDirection} }
func (Instant) blank() Column   { return Column{Kind: edition.KindInstant} }
func (Date) blank() Column      { return Column{Kind: edition.KindDate} }
func (Seconds) blank() Column   { return Column{Kind: edition.KindDuration, Unit: "s"} }
func (Minutes) blank() Column   { return Column{Kind: edition.KindDuration, Unit: "min"} }
func (Number) blank() Column    { return Column{Kind: edition.KindNumber} }
func (Integer) blank() Column   { return Column{Kind: edition.KindInteger} }
func (Term) blank() Column      { return Column{Kind: edition.KindTerm} }
func (Flag) blank() Column      { return Column{Kind: edition.KindTerm, Terms: []string{yes, no}} }
func (Text) blank() Column      { return Column{Kind: edition.KindText} }
