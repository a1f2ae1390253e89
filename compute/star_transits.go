package compute

import (
	"slices"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// transitStars is how many stars the table of transits has, where so many come above the horizon.
const transitStars = 24

// starTransits gives the time from 0h of the first of each month to the next upper transit of the site's brightest stars.
func (y *year) starTransits(stars []*place.Star) *schema.Draft {
	c := schema.StarTransits
	t := c.Draft()
	for _, star := range y.brightestInView(stars) {
		fromZenith := star.Mean(y.newYearsDay()).Latitude() - y.observer.Latitude
		row := []schema.Cell{c.Star.Is(star.ID), c.Altitude.Is(unit.Turn/4 - fromZenith.Abs()), c.Side.Is(either(fromZenith > 0, "north", "south"))}
		for i, month := range c.Months {
			// A star's place changes too little in a day to need a search: two rounds leave under a millisecond.
			zero := y.zeroHour(y.date(time.January+time.Month(i), 1))
			wait := (-y.observer.HourAngle(star, zero)).Positive() / unit.Turn / unit.SiderealRate
			wait -= y.observer.HourAngle(star, zero+unit.UT1(wait)) / unit.Turn / unit.SiderealRate
			row = append(row, month.Is(unit.Days(float64(wait))))
		}
		t.Add(row...)
	}
	return t
}

// brightestInView keeps the brightest of the stars that pass the meridian clear of the horizon, and Polaris if it does.
func (y *year) brightestInView(stars []*place.Star) []*place.Star {
	const farthestFromZenith = 85 * unit.Degree
	var chosen []*place.Star
	for _, star := range slices.Concat([]*place.Star{place.StarNamed("polaris")}, place.Stars()) {
		if len(chosen) < transitStars && slices.Contains(stars, star) && !slices.Contains(chosen, star) &&
			(star.Mean(y.newYearsDay()).Latitude()-y.observer.Latitude).Abs() < farthestFromZenith {
			chosen = append(chosen, star)
		}
	}
	return y.byRightAscension(chosen)
}

// starAcceleration gives how much earlier than on the first a star passes on each day of a month.
func starAcceleration() *schema.Draft {
	c := schema.StarAcceleration
	t := c.Draft()
	for day := 2; day <= 31; day++ {
		t.Add(c.Day.Is(day), c.Acceleration.Is(unit.Days(float64(day-1)*(1-1/unit.SiderealRate))))
	}
	return t
}
