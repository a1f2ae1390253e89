package eclipse

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// The events of an occultation.
const (
	Immersion = "immersion"
	Emersion  = "emersion"
)

// An Occultation is the instant at which a star, or a planet's centre, goes behind the Moon or comes out.
type Occultation struct {
	Target place.Target
	Event  string
	Time   unit.UT1
	// Altitude is the target's, without refraction.
	Altitude unit.Angle
	// Bearing is the target's from the Moon's centre.
	Bearing Bearing
	// Bright is whether that part of the limb is sunlit.
	Bright bool
}

// Occultations returns those of the targets at a site in [from, to), in order, be the Moon up or down.
func Occultations(sky *place.Sky, targets []place.Target, site Site, from, to unit.UT1) (found []Occultation, err error) {
	appulses, err := Appulses(sky, targets, from, to)
	if err != nil {
		return nil, err
	}
	for _, a := range appulses {
		events, err := a.Occultations(site)
		if err != nil {
			return nil, err
		}
		found = append(found, events...)
	}
	found = slices.DeleteFunc(found, func(o Occultation) bool { return o.Time < from || o.Time >= to })
	slices.SortStableFunc(found, func(a, b Occultation) int { return cmp.Compare(a.Time, b.Time) })
	return found, nil
}

// An Appulse is the Moon's passage so near a star or planet that it may hide it from some place on the Earth.
type Appulse struct {
	*Elements
	Target place.Target
	// Conjunction is that in right ascension.
	Conjunction unit.UT1

	sky *place.Sky
}

// Appulses returns those of the targets from a day before a span to a day after, in order.
func Appulses(sky *place.Sky, targets []place.Target, from, to unit.UT1) (found []*Appulse, err error) {
	days := int(math.Ceil(float64(to-from))) + 2*pathMargin + 1
	moon, path := make(dailyPath, days), make(dailyPath, days)
	moon.fill(sky, place.Moon, from)
	for _, target := range targets {
		bodies := pair{sky, target, place.Moon, OccultationSizes, lunarReach}
		path.fill(sky, target, from)
		for _, day := range closePassages(moon, path) {
			e := bodies.elements(from - pathMargin + unit.UT1(day))
			conjunction, err := search.Solve(e.X.at, -e.Reach, e.Reach)
			if err != nil {
				return nil, err
			}
			found = append(found, &Appulse{e, target, e.instant(conjunction), sky})
		}
	}
	slices.SortStableFunc(found, func(a, b *Appulse) int { return cmp.Compare(a.Conjunction, b.Conjunction) })
	return found, nil
}

// pathMargin is the days by which a daily path outruns its span at each end.
const pathMargin = 1

type eclipticPlace struct{ longitude, latitude unit.Angle }

// A dailyPath is a target's places a day apart.
type dailyPath []eclipticPlace

// fill takes a star's first place for the whole year, which is good to 2′.
func (path dailyPath) fill(sky *place.Sky, target place.Target, from unit.UT1) {
	_, fixed := target.(*place.Star)
	for day := range path {
		if fixed && day%daysPerYear != 0 {
			path[day] = path[day-1]
			continue
		}
		t := sky.TT(from - pathMargin + unit.UT1(day))
		v := sky.Ecliptic(sky.Apparent(target, t), t, place.TrueEquinox)
		path[day] = eclipticPlace{v.Longitude(), v.Latitude()}
	}
}

const daysPerYear = 365

// closePassages returns the days, counted along the paths, at which the Moon passes a target
// closely enough to hide it from some place on the Earth.
func closePassages(moon, target dailyPath) (days []float64) {
	// The Moon's parallax and semidiameter come to 79′ at most; the rest covers the straight line between days.
	const limit = 87 * unit.ArcMinute
	lead := func(day int) unit.Angle { return (moon[day].longitude - target[day].longitude).Signed() }
	after := lead(0)
	for day := range len(moon) - 1 {
		before := after
		after = lead(day + 1)
		if before >= 0 || after < 0 {
			continue
		}
		share := before / (before - after)
		north := (1-share)*(moon[day].latitude-target[day].latitude) + share*(moon[day+1].latitude-target[day+1].latitude)
		if north.Abs() < limit {
			days = append(days, float64(day)+float64(share))
		}
	}
	return days
}

// Occultations returns the immersion and emersion at a site, if there are any, be the Moon up or down.
func (a *Appulse) Occultations(site Site) (found []Occultation, err error) {
	e := a.Elements
	contacts, err := e.contacts(site, func(o offset) float64 { return o.l1 })
	for _, contact := range contacts {
		at := e.plane(contact.At)
		_, target, moon, zenith := at.sight(site)
		o := Occultation{
			Target: a.Target, Event: Immersion, Time: e.instant(contact.At),
			Altitude: unit.Asin(target.Unit().Dot(zenith)), Bearing: bearing(moon, target, at.pole, zenith),
		}
		if contact.Rising {
			o.Event = Emersion
		}
		tt := a.sky.TT(o.Time)
		sunward := positionAngle(a.sky.Apparent(a.Target, tt), a.sky.Apparent(place.Sun, tt), celestialPole)
		o.Bright = (o.Bearing.Position - sunward).Cos() > 0
		found = append(found, o)
	}
	return found, err
}
