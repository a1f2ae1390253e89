package compute

import (
	"cmp"
	"time"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A year is what every chapter starts from. Chapters share it, and must not change it.
type year struct {
	*station // the site
	places   []*station

	spec    edition.Spec
	sky     *place.Sky
	equinox place.Equinox
	// placeClocks is empty unless some place has a clock of its own.
	placeClocks   []edition.Clock
	withoutCurves bool
}

func newYear(spec edition.Spec) (*year, error) {
	if err := cmp.Or(spec.Validate(), validateRequests(spec.Tables)); err != nil {
		return nil, err
	}
	// One order and one spelling, so that the same request gives the same fingerprint.
	spec.Tables = schema.OnRequest(spec.Tables)
	legal, err := clock.Resolve(spec)
	if err != nil {
		return nil, err
	}
	y := &year{spec: spec, sky: place.NewSky(spec.Time.DeltaT)}
	if y.placeClocks, err = clock.ResolvePlaces(spec); err != nil {
		return nil, err
	}
	if spec.MeanEquinox {
		y.equinox = place.MeanEquinox
	}
	y.station = y.newStation(0, spec.Site, legal)
	for i, site := range spec.Places {
		own := legal
		if y.placeClocks != nil {
			own = y.placeClocks[i]
		}
		p := y.newStation(i+1, site, own)
		p.from, p.to = min(p.from, y.begins), max(p.to, y.ends) // clocks can be more than a day apart
		y.places = append(y.places, p)
	}
	return y, nil
}

func ut1(t edition.Instant) unit.UT1 { return unit.UT1FromUnixMilli(int64(t)) }

// dates returns the days of the calendar year.
func (y *year) dates() []edition.Date {
	dates := make([]edition.Date, 0, 366)
	for d, end := y.date(time.January, 1), y.date(time.December, 32); d < end; d++ {
		dates = append(dates, d)
	}
	return dates
}

func (y *year) date(month time.Month, day int) edition.Date {
	return edition.NewDate(y.spec.Year, month, day)
}

// zeroHour returns the instant of a date's row in the tables of positions.
func (y *year) zeroHour(d edition.Date) unit.UT1 { return ut1(y.clock.ZeroHour(d)) }

// coordinates returns the apparent geocentric place of a target, in the edition's equinox.
func (y *year) coordinates(target place.Target, t unit.UT1) place.Coordinates {
	return y.sky.Coordinates(target, y.sky.TT(t), y.equinox)
}

// equatorial returns the same place as a vector, for searches that need one coordinate.
func (y *year) equatorial(target place.Target, t unit.UT1) space.Vector {
	tt := y.sky.TT(t)
	return y.sky.Equatorial(y.sky.Apparent(target, tt), tt, y.equinox)
}

// ecliptic returns it on the axes of the ecliptic.
func (y *year) ecliptic(target place.Target, t unit.UT1) space.Vector {
	tt := y.sky.TT(t)
	return y.sky.Ecliptic(y.sky.Apparent(target, tt), tt, y.equinox)
}

func (y *year) longitude(target place.Target, t unit.UT1) unit.Angle {
	return y.ecliptic(target, t).Longitude()
}

// elongation returns the apparent geocentric angle between a target and the Sun.
func (y *year) elongation(target place.Target, t unit.UT1) unit.Angle {
	tt := y.sky.TT(t)
	return y.sky.Apparent(target, tt).Separation(y.sky.Apparent(place.Sun, tt))
}
