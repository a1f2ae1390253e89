package compute

import (
	"cmp"
	"strconv"
	"sync"

	"almanac/edition"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A station is the site or one of the further places: an observer, with a horizon and a clock.
type station struct {
	number   int // of a place, from 1; the site's is 0
	site     edition.Site
	observer *place.Observer
	horizon  place.Horizon // of risings and settings
	clock    edition.Clock

	begins, ends unit.UT1 // the clock's year
	from, to     unit.UT1 // the span of events: a day more at each end

	// sunCrossings is found once for the chapters that need it.
	sunCrossings func() (sunCrossings, error)
}

func (y *year) newStation(number int, site edition.Site, legal edition.Clock) *station {
	s := &station{
		number: number, site: site, clock: legal, begins: ut1(legal.Begins), ends: ut1(legal.Ends),
		observer: y.sky.Observer(unit.Degrees(site.Latitude), unit.Degrees(site.Longitude), site.Height),
		horizon:  place.Horizon{Altitude: -place.HorizonRefraction, UpperLimb: true},
	}
	s.from, s.to = s.begins-1, s.ends+1
	s.sunCrossings = sync.OnceValues(s.findSunCrossings)
	if y.spec.SeaHorizon {
		s.horizon.Altitude -= place.Dip(site.Height)
	}
	return s
}

// name returns a place's name, or else its number.
func (s *station) name() string { return cmp.Or(s.site.Name, "#"+strconv.Itoa(s.number)) }

// inYear reports whether an instant is within the year of the station's clock.
func (s *station) inYear(t unit.UT1) bool { return s.begins <= t && t < s.ends }
