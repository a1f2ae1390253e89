package clock

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"almanac/edition"
)

// The clocks that are neither a zone nor an offset.
const (
	Universal = "ut"
	LocalMean = "local-mean"
)

// greatestOffset is past that of any legal time, Sitka's +14:58:47 before 1867 included.
const greatestOffset = 16 * edition.Hour

// A rule is what a clock's name means.
type rule struct {
	name  string         // in canonical spelling
	zone  *time.Location // nil for a fixed clock
	ahead int64          // of a fixed clock
}

// Canonical returns the one spelling of a clock's name: "UTC+1" is "+01:00", and "europe/rome" is "Europe/Rome".
func Canonical(name string) (string, error) { return CanonicalIn(nil, name) }

// CanonicalIn is Canonical for an edition that may bring its own zones.
func CanonicalIn(own *edition.Zones, name string) (string, error) {
	r, err := parse(name, 0, own)
	return r.name, err
}

func parse(name string, longitude float64, own *edition.Zones) (rule, error) {
	plain := strings.NewReplacer(" ", "", "_", "-", "−", "-", "–", "-").Replace(strings.ToLower(name))
	switch plain {
	case "", Universal, "ut1", "utc", "gmt", "z":
		return rule{name: Universal}, nil
	case LocalMean, "localmean", "lmt":
		return rule{name: LocalMean, ahead: meanTime(longitude)}, nil
	}
	if fields := offsetPattern().FindStringSubmatch(plain); fields != nil {
		return fixed(name, fields[1], fields[2:])
	}
	zone, err := loadZone(strings.TrimSpace(name), own)
	if err != nil {
		return rule{}, err
	}
	return rule{name: zone.String(), zone: zone}, nil
}

var offsetPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:utc?|gmt)?([+-]|)(\d\d?)(?:[:h]?([0-5]\d)(?::([0-5]\d))?|h)?$`)
})

// fixed reads an offset from its sign and its hours, minutes and seconds.
func fixed(name, sign string, fields []string) (rule, error) {
	var ahead int64
	for _, field := range fields {
		n, _ := strconv.Atoi(field) // a field left out is 0
		ahead = 60*ahead + int64(n)*edition.Second
	}
	switch {
	case sign == "" && ahead != 0:
		return rule{}, &edition.SpecError{Key: "time.clock", Cause: "the offset " + quoted(name) + " has no sign",
			Hint: "write +01:00 for a clock ahead of Greenwich, -01:00 for one behind"}
	case ahead > greatestOffset:
		return rule{}, &edition.SpecError{Key: "time.clock", Cause: "the offset " + quoted(name) + " is more than 16 hours",
			Hint: "legal times run from -12:00 to +14:00"}
	case sign == "-":
		ahead = -ahead
	}
	return rule{name: offsetName(ahead), ahead: ahead}, nil
}

func offsetName(ahead int64) string {
	sign := "+"
	if ahead < 0 {
		sign, ahead = "-", -ahead
	}
	layout := "15:04"
	if ahead%edition.Minute != 0 {
		layout = time.TimeOnly
	}
	return sign + edition.Instant(ahead).Time().Format(layout)
}

func quoted(text string) string { return fmt.Sprintf("%.60q", text) }
