package worked

import (
	"math"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// Examples are worked for 10 March where they can be, and take the stars' places of the first of that month.
const exampleMonth, exampleDay = time.March, 10

// A worksheet is an example being worked as a reader would work it: from figures as they are printed,
// and rounding each result as it is written down. Times of day and intervals are held as hour angles.
type worksheet struct {
	query.Scope
	values map[string]query.Cell
}

// day names a day of the example's month as {date}.
func (w worksheet) day(day int) edition.Date {
	date := edition.NewDate(w.Edition.Spec.Year, exampleMonth, day)
	w.values["date"] = query.Date(date)
	return date
}

// sunOn returns a day's row of the Sun.
func (w worksheet) sunOn(date edition.Date) query.Row {
	return w.First(query.From(sun.Table).Having(sun.Date, date.String()))
}

// entered returns the last row of a table whose argument, in that column, is not above an angle; and the row after it.
func entered(rows []query.Row, column schema.Angle, argument unit.Angle) (at, next query.Row) {
	for i := len(rows) - 2; i >= 0; i-- {
		if angleOf(rows[i].Cell(column).Value().N, edition.KindAngle) <= argument {
			return rows[i], rows[i+1]
		}
	}
	return query.Row{}, query.Row{}
}

// copy names a cell, to be cited in the format of its own page, and returns it as printed.
func (w worksheet) copy(name string, r query.Row, column query.Column, format string) int64 {
	if !r.Exists() {
		w.Fail(diag.Errorf("the edition has no row from which to take %s for this example", column.Name()))
	}
	cell := r.Cell(column)
	cell.Format = format
	w.values[name] = cell
	if w.Failed() {
		return 0
	}
	return w.Printed(cell, format)
}

// read copies an angle, an interval or a time of day.
func (w worksheet) read(name string, r query.Row, column query.Column, format string) unit.Angle {
	return angleOf(w.copy(name, r, column, format), r.Cell(column).Kind())
}

// readNumber copies a number.
func (w worksheet) readNumber(name string, r query.Row, column query.Column, format string) float64 {
	return float64(w.copy(name, r, column, format)) / edition.One
}

func angleOf(n int64, kind edition.Kind) unit.Angle {
	switch kind {
	case edition.KindInstant:
		return angleOf(unit.Mod(n, edition.Day), edition.KindDuration)
	case edition.KindDuration:
		return unit.Angle(n) / edition.Hour * unit.Hour
	default:
		return unit.Angle(n) / edition.Degree * unit.Degree
	}
}

// note writes down a result of that kind, and returns it as written.
func (w worksheet) note(name string, kind edition.Kind, format string, n float64) int64 {
	w.values[name] = query.Literal(kind, edition.Value{N: int64(math.Round(n))}, format)
	if w.Failed() {
		return 0
	}
	return w.Printed(w.values[name], format)
}

// write notes an angle or an interval.
func (w worksheet) write(name, format string, a unit.Angle) unit.Angle {
	return angleOf(w.note(name, edition.KindAngle, format, a.Degrees()*edition.Degree), edition.KindAngle)
}

// writeTurning notes a direction or a time of day, which starts again after a whole turn.
func (w worksheet) writeTurning(name, format string, a unit.Angle) unit.Angle {
	n := w.note(name, edition.KindDirection, format, a.Positive().Degrees()*edition.Degree)
	return angleOf(n%edition.Turn, edition.KindAngle)
}

// writeNumber notes a number.
func (w worksheet) writeNumber(name, format string, x float64) float64 {
	return float64(w.note(name, edition.KindNumber, format, x*edition.One)) / edition.One
}

// part notes, under name, the share of a tabular difference that is due; and the difference itself, under name_difference.
func (w worksheet) part(name, format string, difference unit.Angle, share float64) unit.Angle {
	return w.write(name, format, w.write(name+"_difference", format, difference)*unit.Angle(share))
}
