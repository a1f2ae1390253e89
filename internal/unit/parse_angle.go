package unit

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"

	"almanac/internal/diag"
)

// ParseAngle reads 40.2072, 40,2072, 40 12 26, 40:12:26, 40°12'26" or 40°12.43', with or without a
// sign. One written in hours, such as 2h25m32s, counts 15° to the hour. It also reads the old volumes'
// 222°.12',89 and 8s 25°53'55".
func ParseAngle(text string) (Angle, error) { return parseAngle(text, "an angle", "", `40°12'26"`) }

// ParseLatitude is ParseAngle, with N or S before or after the figures in place of a sign.
func ParseLatitude(text string) (Angle, error) {
	a, err := parseAngle(text, "a latitude", "NS", `40°12'26" N`)
	if err == nil && a.Abs() > Degrees(90) {
		return 0, diag.Errorf("latitude %.6g° is beyond the pole", a.Degrees()).Hintf("are latitude and longitude swapped?")
	}
	return a, err
}

// ParseLongitude is ParseAngle, east being positive, with E or L for east and W or O for west in place of a sign.
func ParseLongitude(text string) (Angle, error) {
	a, err := parseAngle(text, "a longitude", "EW", `8°25'45" W`)
	if err == nil && a.Abs() > Degrees(180) {
		return 0, diag.Errorf("longitude %.6g° is more than 180° from Greenwich", a.Degrees()).
			Hintf("count up to 180° east or west: 351.5° east is 8.5° W")
	}
	return a, err
}

// parseAngle takes the two points of the compass that are allowed, the positive one first.
func parseAngle(text, what, points, example string) (Angle, error) {
	rest, point := cutCompassPoint(plain(text))
	rest, sign := cutSign(rest)
	degrees, marks, err := inSigns(withoutStops(rest))
	switch {
	case errors.Is(err, errTwoPoints):
		return 0, diag.Errorf("%.40q is ambiguous: it has more than one decimal mark", text).
			Hintf("part degrees, minutes and seconds by spaces or their signs, as in %s", example)
	case err != nil:
		return 0, diag.Errorf("%.40q is not %s: %v", text, what, err).Hintf("write it as %s, or in decimal degrees", example)
	case point != "" && points == "":
		return 0, diag.Errorf("%.40q is not %s: it names a point of the compass", text, what).Hintf("use a sign instead")
	case !strings.Contains(points, point):
		return 0, diag.Errorf("%.40q is not %s, which lies %c or %c", text, what, points[0], points[1]).
			Hintf("are latitude and longitude swapped?")
	case point != "" && sign != 0:
		return 0, diag.Errorf("%.40q is ambiguous: it has both a sign and a point of the compass", text).
			Hintf("keep one: %c is positive and %c is negative", points[0], points[1])
	case point == "S" || point == "W":
		sign = -1
	}
	if strings.Contains(marks, "h") || strings.Contains(marks, "or") {
		degrees *= 15
	}
	if degrees == 0 {
		return 0, nil
	}
	return Degrees(math.Copysign(degrees, sign)), nil
}

// cutCompassPoint removes a point of the compass from either end, and returns it as N, S, E or W.
func cutCompassPoint(text string) (rest, point string) {
	rest = strings.TrimLeftFunc(text, unicode.IsLetter)
	if point = compassPoint(text[:len(text)-len(rest)]); point != "" {
		if _, second := cutCompassPoint(rest); second != "" {
			return text, ""
		}
		return strings.TrimLeft(rest, ". "), point
	}
	undotted := strings.TrimSuffix(text, ".")
	rest = strings.TrimRightFunc(undotted, unicode.IsLetter)
	word := undotted[len(rest):]
	if strings.ContainsAny(rest, "mM") { // as in 40d12m26s, where the first s is the seconds' mark
		if word == "s" && strings.TrimRight(rest, "0123456789") != rest {
			return text, ""
		}
		if len(word) == 2 && word[0] == 's' {
			word = word[1:]
		}
	}
	if point = compassPoint(word); point != "" {
		return strings.TrimRight(rest, ", "), point
	}
	return text, ""
}

func compassPoint(word string) string {
	switch strings.ToLower(word) {
	case "n", "north", "norte", "nord":
		return "N"
	case "s", "south", "sul", "sud":
		return "S"
	case "e", "l", "east", "este", "leste", "est":
		return "E"
	case "w", "o", "west", "oeste", "ovest":
		return "W"
	}
	return ""
}

var (
	errMalformed = errors.New("its figures cannot be read")
	errTwoPoints = errors.New("it has more than one decimal mark")
	errSixty     = errors.New("minutes and seconds must be under 60")
	errFraction  = errors.New("only the last figure may have decimals")
)

// sexagesimal reads up to three unsigned fields, in units of the first rank: degrees or hours.
// It also returns the marks that it met.
func sexagesimal(text string) (value float64, marks string, err error) {
	if text == "" {
		return 0, "", errors.New("it is empty")
	}
	next, hadFraction := 0, false
	for text != "" {
		var digits, mark string
		digits, mark, text = cutField(text)
		rank, known := markRank(mark, next)
		field, err := strconv.ParseFloat(digits, 64)
		switch {
		case strings.Count(digits, ".") > 1:
			return 0, "", errTwoPoints
		case err != nil || !known || rank < next || rank > 2:
			return 0, "", errMalformed
		case hadFraction:
			return 0, "", errFraction
		case next > 0 && field >= 60:
			return 0, "", errSixty
		}
		value += field / math.Pow(60, float64(rank))
		marks += mark
		next, hadFraction = rank+1, strings.Contains(digits, ".")
	}
	return value, marks, nil
}

// cutField removes a number and its mark. Old books put the mark before the decimals: 12′,89.
func cutField(text string) (digits, mark, rest string) {
	const figures = "0123456789.,"
	rest = strings.TrimLeft(text, figures)
	digits = text[:len(text)-len(rest)]
	end := strings.IndexAny(rest, figures)
	if end < 0 {
		end = len(rest)
	}
	mark, rest = rest[:end], rest[end:]
	if len(rest) > 1 && !strings.HasSuffix(mark, " ") && strings.ContainsAny(rest[:1], ".,") && strings.Trim(rest, figures) == "" {
		digits, rest = digits+rest, ""
	}
	return strings.ReplaceAll(digits, ",", "."), strings.ToLower(strings.TrimSpace(mark)), rest
}

// markRank says whether a mark is that of degrees or hours (0), of minutes (1) or of seconds (2).
func markRank(mark string, next int) (rank int, known bool) {
	switch mark {
	case "", ":":
		return next, true
	case "°", "d", "deg", "h", "or": // Florence's ore
		return 0, true
	case "'", "m", "min":
		return 1, true
	case `"`, "s", "sec":
		return 2, true
	}
	return 0, false
}
