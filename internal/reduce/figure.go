package reduce

import (
	"math"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/press/notation"
	"almanac/internal/unit"
)

// A figure is a quantity and the way to print it. Angles are degrees, lengths of time seconds, and instants days.
type figure struct {
	value float64
	form  form
}

type form int

const (
	formNumber      form = iota
	formArc              // 40°12.433′
	formDirection        // the same, from 0° to 360°
	formLatitude         // 40°12.433′ N
	formLongitude        // 8°25.75′ W
	formArcMinutes       // +12.433′
	formArcSeconds       // +12.43″
	formHourAngle        // −2h25m32.10s
	formSidereal         // the same, from 0h to 24h
	formTimeSeconds      // an angle, as +0.35s
	formSeconds          // +3m59.00s
	formLocal            // an instant by some clock
	formUniversal
	formMiles // +12.34 nmi
	formSpan  // the same, with no sign
)

func number(x float64) figure         { return figure{x, formNumber} }
func arc(a unit.Angle) figure         { return figure{a.Degrees(), formArc} }
func direction(a unit.Angle) figure   { return figure{a.Positive().Degrees(), formDirection} }
func northing(a unit.Angle) figure    { return figure{a.Degrees(), formLatitude} }
func easting(a unit.Angle) figure     { return figure{a.Signed().Degrees(), formLongitude} }
func arcMinutes(a unit.Angle) figure  { return figure{a.Degrees(), formArcMinutes} }
func arcSeconds(a unit.Angle) figure  { return figure{a.Degrees(), formArcSeconds} }
func hourAngle(a unit.Angle) figure   { return figure{a.Signed().Degrees(), formHourAngle} }
func sidereal(a unit.Angle) figure    { return figure{a.Positive().Degrees(), formSidereal} }
func timeSeconds(a unit.Angle) figure { return figure{a.Degrees(), formTimeSeconds} }
func seconds(s float64) figure        { return figure{s, formSeconds} }
func lapse(days unit.UT1) figure      { return seconds(float64(days) * unit.SecondsPerDay) }
func localTime(t unit.UT1) figure     { return figure{float64(t), formLocal} }
func universal(t unit.UT1) figure     { return figure{float64(t), formUniversal} }
func miles(m float64) figure          { return figure{m, formMiles} }
func span(m float64) figure           { return figure{m, formSpan} }

func (f figure) String() string {
	switch f.form {
	case formArc:
		return spell(f.value*edition.Degree, "deg min.3", edition.KindAngle)
	case formDirection:
		return spell(f.value*edition.Degree, "deg min.3", edition.KindDirection)
	case formLatitude:
		return withPoint(spell(f.value*edition.Degree, "deg min.3", edition.KindAngle), " N", " S")
	case formLongitude:
		return withPoint(spell(f.value*edition.Degree, "deg min.2", edition.KindAngle), " E", " W")
	case formArcMinutes:
		return spell(f.value*edition.Degree, "+min.3", edition.KindAngle)
	case formArcSeconds:
		return spell(f.value*edition.Degree, "+sec.2", edition.KindAngle)
	case formHourAngle:
		return spell(f.value*edition.Degree, "+h m s.3", edition.KindAngle)
	case formSidereal:
		return spell(f.value*edition.Degree, "h m s.3", edition.KindDirection)
	case formTimeSeconds:
		return spell(f.value*edition.Degree, "+s.3", edition.KindAngle)
	case formSeconds:
		return spell(f.value*edition.Second, secondsPattern(f.value), edition.KindDuration)
	case formMiles:
		return spell(f.value*edition.One, "+n.2", edition.KindNumber) + " nmi"
	case formSpan:
		return spell(f.value*edition.One, "n.2", edition.KindNumber) + " nmi"
	case formLocal, formUniversal:
		return unit.UT1(f.value).Time().Round(10 * time.Millisecond).Format("2006-01-02 15:04:05.00")
	default:
		return spell(f.value*edition.One, "n.6", edition.KindNumber)
	}
}

func secondsPattern(seconds float64) string {
	switch size := math.Abs(seconds); {
	case size >= 3600:
		return "+h m s.2"
	case size >= 60:
		return "+m s.2"
	}
	return "+s.2"
}

// spell writes n, in the edition's units, with the mark of each field after it.
func spell(n float64, pattern string, kind edition.Kind) string {
	format, err := notation.Parse(pattern, kind)
	if err != nil {
		panic(err) // the patterns are constants
	}
	var text strings.Builder
	for i, digits := range format.Print(int64(math.Round(n)), ".") {
		text.WriteString(digits + format.Fields[i].Mark)
	}
	return text.String()
}

func withPoint(text, positive, negative string) string {
	if size, isNegative := strings.CutPrefix(text, "−"); isNegative {
		return size + negative
	}
	return text + positive
}

// size prints a figure that has no direction.
func (f figure) size() string {
	return strings.TrimPrefix(figure{math.Abs(f.value), f.form}.String(), "+")
}

// less returns the difference of two figures of one form; that of two angles is taken the short way round.
func (f figure) less(g figure) figure {
	difference := f.value - g.value
	switch f.form {
	case formSeconds:
		return seconds(difference)
	case formMiles, formNumber:
		return figure{difference, f.form}
	case formArcSeconds:
		return arcSeconds(unit.Degrees(difference))
	case formHourAngle, formSidereal:
		return timeSeconds(unit.Degrees(difference).Signed())
	default:
		return arcMinutes(unit.Degrees(difference).Signed())
	}
}

// plus undoes less.
func (f figure) plus(difference float64) figure {
	f.value += difference
	switch f.form {
	case formLongitude, formHourAngle:
		f.value = unit.Degrees(f.value).Signed().Degrees()
	case formDirection, formSidereal:
		f.value = unit.Degrees(f.value).Positive().Degrees()
	}
	return f
}
