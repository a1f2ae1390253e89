package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"almanac/edition"
)

const mostDecimals = 9

var (
	arcFields = map[string]Field{
		"deg": {edition.Degree, "°"}, "min": {edition.ArcMinute, "′"}, "sec": {edition.ArcSecond, "″"},
		"h": {15 * edition.Degree, "h"}, "m": {15 * edition.ArcMinute, "m"}, "s": {15 * edition.ArcSecond, "s"},
	}
	timeFields = map[string]Field{
		"d": {edition.Day, "d"}, "h": {edition.Hour, "h"}, "m": {edition.Minute, "m"}, "s": {edition.Second, "s"},
	}
	fieldsOf = map[edition.Kind]map[string]Field{
		edition.KindAngle:     arcFields,
		edition.KindDirection: arcFields,
		edition.KindDuration:  timeFields,
		edition.KindInstant:   timeFields,
		edition.KindNumber:    {"n": {edition.One, ""}, "percent": {edition.One / 100, ""}},
		edition.KindInteger:   {"n": {1, ""}},
	}
	// Each pattern is an unbroken part of one of these.
	sequences = [][]string{{"deg", "min", "sec"}, {"d", "h", "m", "s"}, {"n"}, {"percent"}}
)

// IsPattern reports whether text is meant as a pattern for Parse, and not as the name of something else.
func IsPattern(text string) bool {
	first := strings.TrimPrefix(text, "+")
	if end := strings.IndexAny(first, " ."); end >= 0 {
		first = first[:end]
	}
	return slices.ContainsFunc(sequences, func(names []string) bool { return slices.Contains(names, first) })
}

// Parse reads a pattern such as "+deg min.2" or "h m s", for values of that kind.
func Parse(pattern string, kind edition.Kind) (*Format, error) {
	var f Format
	body, decimals, hasDecimals := strings.Cut(pattern, ".")
	if hasDecimals {
		var err error
		if f.Decimals, err = strconv.Atoi(decimals); err != nil || f.Decimals < 0 || f.Decimals > mostDecimals {
			return nil, fmt.Errorf("format %q must end in a count of decimals from 0 to %d", pattern, mostDecimals)
		}
	}
	body, f.Signed = strings.CutPrefix(body, "+")
	names := strings.Fields(body)
	if !inSequence(names) {
		return nil, fmt.Errorf(`format %q is not a part of "deg min sec" or "d h m s", nor "n" or "percent"`, pattern)
	}
	for _, name := range names {
		field, ok := fieldsOf[kind][name]
		if !ok || name == "d" && kind != edition.KindInstant && kind != edition.KindDuration {
			return nil, fmt.Errorf("format %q does not suit a column of kind %s", pattern, kind)
		}
		f.Fields = append(f.Fields, field)
	}
	if f.last().Size%powerOfTen(f.Decimals) != 0 {
		return nil, fmt.Errorf("format %q has more decimals than the edition holds", pattern)
	}
	switch kind {
	case edition.KindDirection:
		f.Cycle = edition.Turn
	case edition.KindInstant:
		if !slices.Contains(names, "h") {
			return nil, fmt.Errorf("format %q does not give the hour of an instant", pattern)
		}
		f.Cycle = edition.Day
	}
	return &f, nil
}

func inSequence(names []string) bool {
	return len(names) > 0 && slices.ContainsFunc(sequences, func(sequence []string) bool {
		i := slices.Index(sequence, names[0])
		return i >= 0 && i+len(names) <= len(sequence) && slices.Equal(sequence[i:i+len(names)], names)
	})
}
