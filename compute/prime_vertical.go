package compute

import (
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// primeVerticalStars returns the brightest stars that stand due east and due west, and their places.
// They serve to set an instrument, so these are the mean ones for the middle of the year.
func (y *year) primeVerticalStars() ([]*place.Star, map[*place.Star]space.Vector) {
	const most, lowest, highest = 36, 10 * unit.Degree, 85 * unit.Degree
	middle, latitude := y.sky.TT(y.zeroHour(y.date(time.July, 2))), y.observer.Latitude
	var stars []*place.Star
	places := map[*place.Star]space.Vector{}
	for _, star := range place.Stars() {
		if len(stars) == most || star.Magnitude > place.FaintestStar {
			break
		}
		places[star] = star.Mean(middle)
		if _, altitude, ok := sphere.PrimeVertical(latitude, places[star].Latitude()); ok && lowest < altitude && altitude < highest {
			stars = append(stars, star)
		}
	}
	return y.byRightAscension(stars), places
}

// primeVertical gives the sidereal times at which they do so.
func (y *year) primeVertical() *schema.Draft {
	stars, places := y.primeVerticalStars()
	c := schema.PrimeVertical
	t := c.Draft()
	for _, star := range stars {
		ascension, declination := places[star].Longitude(), places[star].Latitude()
		hourAngle, altitude, _ := sphere.PrimeVertical(y.observer.Latitude, declination)
		t.Add(c.Star.Is(star.ID), c.Magnitude.Is(star.Magnitude), c.Declination.Is(declination),
			c.HourAngle.Is(hourAngle), c.East.Is(ascension-hourAngle), c.West.Is(ascension+hourAngle), c.Altitude.Is(altitude))
	}
	return t
}

// wireAhead returns how a star's hour angle and zenith distance in the east differ from those on the prime vertical,
// at a wire that it meets an angle sooner.
func wireAhead(latitude, declination, wire unit.Angle) (hourAngle, zenithDistance unit.Angle) {
	latitude, declination = latitude.Abs(), declination.Abs()
	middle, altitude, _ := sphere.PrimeVertical(latitude, declination)
	return unit.Acos(middle.Cos()-wire.Sin()/(latitude.Sin()*declination.Cos())) - middle, altitude - unit.Asin(altitude.Sin()-wire.Sin()/latitude.Tan())
}

func (y *year) firstWire() (part, error) {
	c := schema.FirstWire
	t := c.Draft()
	stars, places := y.primeVerticalStars()
	for _, star := range stars {
		hourAngle, zenithDistance := wireAhead(y.observer.Latitude, places[star].Latitude(), unit.ArcMinute)
		t.Add(c.Star.Is(star.ID), c.HourAngle.Is(hourAngle), c.ZenithDistance.Is(zenithDistance))
	}
	return partOf(t), nil
}
