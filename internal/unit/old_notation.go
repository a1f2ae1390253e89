package unit

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// oldForms are the ways in which the old ephemerides write an angle, after plain.
var oldForms = sync.OnceValue(func() (forms struct{ looseComma, stop, stopAfterMark, signs *regexp.Regexp }) {
	forms.looseComma = regexp.MustCompile(`([0-9'"ms]) +,([0-9])`)
	forms.stop = regexp.MustCompile(` *\. *([0-9]{1,2}\b)`)
	forms.stopAfterMark = regexp.MustCompile(`([°h']) *\. *([0-9]{1,2}['"m])`)
	forms.signs = regexp.MustCompile(`^([0-9]{1,2}) ?s[. ]*([0-9].*)$`)
	return forms
})

// withoutStops removes the full stops by which Coimbra parts the fields: 222°.12',89 and 246 .42 ,55.
// A stop is known for one by a decimal comma further on, or by the mark of the field that it opens.
func withoutStops(text string) string {
	if strings.Contains(text, " ,") {
		text = oldForms().looseComma.ReplaceAllString(text, "$1,$2")
	}
	switch stop := strings.IndexByte(text, '.'); {
	case stop < 1:
		return text
	case strings.LastIndexByte(text, ',') > strings.LastIndexByte(text, '.'):
		return oldForms().stop.ReplaceAllString(text, " $1")
	case !strings.ContainsAny(text, "°h"):
		return text
	}
	for range 2 { // one field's mark is also the start of the next match
		text = oldForms().stopAfterMark.ReplaceAllString(text, "$1 $2")
	}
	return text
}

var errSigns = errors.New("signs must be under 12, and their degrees under 30")

// inSigns is sexagesimal, but that it also reads Florence's signs of 30°: 8s 25° 53' 55".
func inSigns(text string) (value float64, marks string, err error) {
	var m []string
	if strings.Contains(text, "s") {
		m = oldForms().signs.FindStringSubmatch(text)
	}
	if m == nil {
		return sexagesimal(text)
	}
	signs, _ := strconv.Atoi(m[1])
	if value, marks, err = sexagesimal(m[2]); err == nil && (signs >= 12 || value >= 30 || strings.Contains(marks, "h")) {
		err = errSigns
	}
	return float64(30*signs) + value, marks, err
}
