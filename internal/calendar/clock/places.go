package clock

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"almanac/edition"
)

// ResolvePlaces returns the clock of each of the spec's places, or nil if they all keep the site's.
// A fault of the spec is an *edition.SpecError.
func ResolvePlaces(spec edition.Spec) ([]edition.Clock, error) {
	if !slices.ContainsFunc(spec.Places, hasOwnClock) {
		return nil, nil
	}
	clocks := make([]edition.Clock, len(spec.Places))
	for i, place := range spec.Places {
		var err error
		clocks[i], err = Resolve(specAt(spec, place))
		if fault, ok := errors.AsType[*edition.SpecError](err); ok && hasOwnClock(place) {
			fault.Key = fmt.Sprint("places.", i, ".clock")
		}
		if err != nil {
			return nil, err
		}
	}
	return clocks, nil
}

// DoubtPlaces is Doubt for each place that has a clock of its own. It also doubts a place that is left with
// the site's legal time, though the Sun crosses its meridian more than an hour sooner or later.
func DoubtPlaces(spec edition.Spec) (doubts []*edition.SpecError) {
	for i, place := range spec.Places {
		doubt := doubtInherited(spec, place)
		if hasOwnClock(place) {
			doubt = Doubt(specAt(spec, place))
		}
		if doubt != nil {
			doubt.Key = fmt.Sprint("places.", i, ".longitude")
			doubts = append(doubts, doubt)
		}
	}
	return doubts
}

func doubtInherited(spec edition.Spec, place edition.Site) *edition.SpecError {
	const oneHour = 15 // degrees of longitude
	r, err := parse(spec.Time.Clock, spec.Site.Longitude, spec.Time.Zones)
	apart := math.Remainder(place.Longitude-spec.Site.Longitude, 360)
	if err != nil || r.name == Universal || r.name == LocalMean || math.Abs(apart) <= oneHour {
		return nil //nolint:nilerr // Resolve reports a clock that cannot be read
	}
	return &edition.SpecError{
		Cause: fmt.Sprintf("%s lies %s of the site, and its times will be in the site's clock, %s", place.Name, eastOrWest(apart), r.name),
		Hint:  fmt.Sprintf("give the place its own clock; if it does keep the site's, say so with clock: %q", r.name),
	}
}

// NameAt returns the canonical name of a place's clock. The site's mean time is not the place's own,
// so a place that keeps it has it named by its offset.
func NameAt(spec edition.Spec, place edition.Site) (string, error) {
	at := specAt(spec, place)
	r, err := parse(at.Time.Clock, at.Site.Longitude, at.Time.Zones)
	if r.name == LocalMean && !hasOwnClock(place) {
		return offsetName(r.ahead), err
	}
	return r.name, err
}

func hasOwnClock(place edition.Site) bool { return place.Clock != "" }

// specAt returns a spec whose site and time give a place's clock. The site's decrees of summer time
// do not reach a place that has its own.
func specAt(spec edition.Spec, place edition.Site) edition.Spec {
	if hasOwnClock(place) {
		spec.Site, spec.Time.Clock, spec.Time.Summer = place, place.Clock, nil
	}
	return spec
}
