package config

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/unit"
)

// spec reads all of a Spec but its feasts, which depend on the language. A year other than 0 replaces the file's.
func (r *reader) spec(f *file, year int) edition.Spec {
	if year == 0 {
		year = read(r, r.required(f.Year, "year", "2027"), parseYear)
	}
	spec := edition.Spec{
		Year:                  year,
		Site:                  r.site(f.Site, "site"),
		MeanEquinox:           r.either(f.Equinox, "equinox", "apparent", "mean"),
		SeaHorizon:            r.either(f.Horizon, "horizon", "level", "sea"),
		OccultationMagnitude:  optional(r, f.Occultations.Magnitude, unit.ParseNumber),
		ConjunctionMagnitude:  optional(r, f.Conjunctions.Magnitude, unit.ParseNumber),
		ConjunctionSeparation: optional(r, f.Conjunctions.Separation, parseDegrees),
		Establishment:         optional(r, f.Tides.Establishment, parseEstablishment),
		WallDeclination:       optional(r, f.Sundial.Declination, parseDegrees),
		Comet:                 r.comet(f.Comet),
	}
	spec.Time.Zones = r.zones(f)
	spec.Time.Clock = read(r, f.Time.Clock, func(text string) (string, error) { return clock.CanonicalIn(spec.Time.Zones, text) })
	if spec.Time.Clock == "" {
		spec.Time.Clock = clock.Universal
	}
	spec.Time.Astronomical = r.either(f.Time.Day, "day", "civil", "astronomical")
	if !strings.EqualFold(f.Time.DeltaT.text, "auto") {
		spec.Time.DeltaT = optional(r, f.Time.DeltaT, parseDeltaT)
	}
	spec.Time.Summer = r.summer(parted(f.Time.Summer, ";"), spec)
	for i, p := range f.Places {
		spec.Places = append(spec.Places, r.place(p, fmt.Sprint("places.", i), spec.Time.Zones))
	}
	return spec
}

func (r *reader) place(p place, key string, zones *edition.Zones) edition.Site {
	r.required(p.Name, key+".name", "Porto")
	s := r.site(site{p.Name, p.Latitude, p.Longitude, p.Height, p.Article}, key)
	s.Clock = read(r, p.Clock, func(text string) (string, error) {
		name, err := clock.CanonicalIn(zones, text)
		if fault, ok := errors.AsType[*edition.SpecError](err); ok {
			fault.Key = key + ".clock"
		}
		return name, err
	})
	return s
}

func (r *reader) site(s site, key string) edition.Site {
	return edition.Site{
		Name:      oneLine(s.Name.text),
		Latitude:  degrees(read(r, r.required(s.Latitude, key+".latitude", `40°12'26" N`), unit.ParseLatitude)),
		Longitude: degrees(read(r, r.required(s.Longitude, key+".longitude", `8°25'45" W`), unit.ParseLongitude)),
		Height:    read(r, s.Height, parseHeight),
		Article:   read(r, s.Article, parseArticle),
	}
}

// degrees rounds to a tenth of a millimetre on the ground, so that every spelling of an angle gives the same edition.
func degrees(a unit.Angle) float64 {
	const steps = 1e9
	return math.Round(a.Degrees()*steps) / steps
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// doubtDate returns v, and warns if it is a date that an American would read otherwise.
func (r *reader) doubtDate(v value) value {
	dayFirst, dayErr := unit.ParseTime(v.text)
	monthFirst, monthErr := unit.ParseMonthFirstTime(v.text)
	if dayErr == nil && monthErr == nil && !dayFirst.Equal(monthFirst) {
		r.config.Warnings = append(r.config.Warnings, v.place.Errorf("%q is read day first, as %s", v.text, dayFirst.Format("2 January 2006")).
			Hintf("%s leaves no doubt", dayFirst.Format(time.DateOnly)))
	}
	return v
}

func parseYear(text string) (int, error) {
	year, err := strconv.Atoi(text)
	if err != nil {
		return 0, diag.Errorf("%.40q is not a year", text).Hintf("write one year, such as 2027; for several, use --year 2027..2036")
	}
	return year, nil
}

func parseHeight(text string) (float64, error) {
	metres := cutUnit(text, "m")
	if _, err := unit.ParseNumber(metres); err != nil {
		return 0, diag.Errorf("%.40q is not a height", text).Hintf("give it in metres, such as 99")
	}
	return unit.ParseLargeNumber(metres)
}

func parseDeltaT(text string) (float64, error) {
	seconds, err := unit.ParseNumber(cutUnit(text, "s"))
	if err != nil {
		return 0, diag.Errorf("delta_t cannot be %.40q", text).Hintf("write auto, or seconds such as 69.2")
	}
	return seconds, nil
}

// parseEstablishment returns seconds.
func parseEstablishment(text string) (float64, error) {
	if m := regexp.MustCompile(`^(\d+)[.,]([0-5]\d)$`).FindStringSubmatch(text); m != nil {
		return 0, diag.Errorf("%q is ambiguous: it may be hours and minutes, or decimal hours", text).
			Hintf("write %sh%sm or %sh", m[1], m[2], text)
	}
	delay, err := unit.ParseDuration(text)
	return delay.Round(time.Millisecond).Seconds(), err
}

func parseDegrees(text string) (float64, error) {
	angle, err := unit.ParseAngle(text)
	return degrees(angle), err
}
