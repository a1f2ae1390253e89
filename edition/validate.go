package edition

import (
	"cmp"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// Limits of a Spec, all well above real use.
const (
	lowestSite    = -500   // metres; the Dead Sea's shore is at −430
	highestSite   = 10_000 // metres
	longestName   = 120    // characters
	mostPlaces    = 200
	mostFeasts    = 5000
	mostChanges   = 2 * (LastYear - FirstYear + 2)
	greatestDelta = 7200 // seconds
	widestMeeting = 10   // degrees
	brightestStar = -2
	faintestStar  = 6 // magnitude at which the catalogue ends
)

// A SpecError is a fault in a Spec.
type SpecError struct {
	Key   string // as in the configuration file, such as "site.latitude" or "places.2.name"
	Cause string
	Hint  string
}

func (e *SpecError) Error() string {
	if e.Hint == "" {
		return e.Cause
	}
	return e.Cause + "\nhint: " + e.Hint
}

// Validate returns the first value of s that is out of range, as a *SpecError. It does not look the clock's name up.
func (s Spec) Validate() error {
	if s.Year < FirstYear || s.Year > LastYear {
		return &SpecError{"year", fmt.Sprintf("the year %d is outside the span %d to %d", s.Year, FirstYear, LastYear),
			"the span runs from the first whole Gregorian year to the end of the ephemeris"}
	}
	faults := []error{
		s.Site.validate("site"),
		s.Time.validate(),
		atMost("places", len(s.Places), mostPlaces),
		atMost("feasts", len(s.Feasts), mostFeasts),
		validateSmallBodies("comets", s.Comets),
		validateSmallBodies("asteroids", s.Asteroids),
	}
	if s.Site.Clock != "" {
		faults = append(faults, &SpecError{"site.clock", "the site takes no clock of its own", "give it as time.clock"})
	}
	for i, place := range s.Places {
		faults = append(faults, place.validate(fmt.Sprint("places.", i)))
	}
	if m := s.OccultationMagnitude; m != nil && !(brightestStar <= *m && *m <= faintestStar) {
		faults = append(faults, &SpecError{"occultations.magnitude", fmt.Sprintf("occultations.magnitude is out of range: %g", *m),
			fmt.Sprintf("the catalogue's stars run from magnitude %d to %d", brightestStar, faintestStar)})
	}
	if m := s.ConjunctionMagnitude; m != nil {
		faults = append(faults, within("conjunctions.magnitude", *m, brightestStar, faintestStar, ""))
	}
	if d := s.ConjunctionSeparation; d != nil {
		faults = append(faults, within("conjunctions.separation", *d, 0, widestMeeting, "°"))
	}
	if s.Establishment != nil {
		faults = append(faults, within("tides.establishment", *s.Establishment*Second/Hour, 0, 13, " hours"))
	}
	if s.WallDeclination != nil {
		faults = append(faults, within("sundial.declination", *s.WallDeclination, -180, 180, "°"))
	}
	if s.Comet != nil {
		faults = append(faults, s.Comet.validate())
	}
	return cmp.Or(faults...)
}

func (s Site) validate(key string) error {
	if s.Latitude < -90 || s.Latitude > 90 {
		return &SpecError{key + ".latitude", fmt.Sprintf("latitude %g° is beyond the pole", s.Latitude),
			"are latitude and longitude swapped?"}
	}
	if s.Longitude < -180 || s.Longitude > 180 {
		return &SpecError{key + ".longitude", fmt.Sprintf("longitude %g° is more than 180° from Greenwich", s.Longitude),
			"count up to 180° east or west: 351.5° east is 8.5° W"}
	}
	return cmp.Or(
		within(key+".latitude", s.Latitude, -90, 90, "°"), // a NaN gets this far
		within(key+".longitude", s.Longitude, -180, 180, "°"),
		within(key+".height", s.Height, lowestSite, highestSite, " m"),
		oneLine(key+".name", s.Name),
		oneLine(key+".clock", s.Clock),
	)
}

func (t Time) validate() error {
	for i := 1; i < len(t.Summer); i++ {
		if t.Summer[i] <= t.Summer[i-1] {
			return &SpecError{"time.summer", "the changes of summer time are not in order",
				"list when the clock goes forward and when back, in turn"}
		}
	}
	if t.DeltaT != nil {
		if err := within("time.delta_t", *t.DeltaT, -greatestDelta, greatestDelta, " s"); err != nil {
			return err
		}
	}
	return atMost("time.summer", len(t.Summer), mostChanges)
}

func (c Comet) validate() error {
	orbit := Orbit{nil, c.Perihelion, c.PerihelionDistance, c.Eccentricity, c.Inclination, c.Node, c.Argument}
	return cmp.Or(oneLine("comet.name", c.Name), orbit.validate("comet", 1000, 3000))
}

func within(key string, value, least, greatest float64, unit string) error {
	if least <= value && value <= greatest {
		return nil
	}
	return &SpecError{key, fmt.Sprintf("%s is out of range: %g%s", key, value, unit),
		fmt.Sprintf("give a value from %g to %g%s", least, greatest, unit)}
}

func atMost(key string, count, limit int) error {
	if count <= limit {
		return nil
	}
	return &SpecError{key, fmt.Sprintf("%s has %d entries", key, count), fmt.Sprintf("the limit is %d", limit)}
}

func oneLine(key, name string) error {
	if utf8.RuneCountInString(name) > longestName {
		return &SpecError{key, key + " is too long", fmt.Sprintf("the limit is %d characters", longestName)}
	}
	for _, r := range name {
		if unicode.IsControl(r) || r == utf8.RuneError {
			return &SpecError{key, fmt.Sprintf("%s holds the character %U, which cannot be printed", key, r),
				"a name is one line of text"}
		}
	}
	return nil
}
