package compute

import (
	"cmp"
	"slices"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func (y *year) stars() (part, error) {
	stars := y.byRightAscension(principalStars())
	return partOf(y.meanPlaces(stars), y.starPlaces(stars), y.starAberration(), y.starTransits(stars), starAcceleration()), nil
}

// principalStars returns the navigational stars, Polaris and the distance stars, each once. Mimosa, the only
// star of the first magnitude that they lack, makes them sixty.
func principalStars() []*place.Star {
	stars := append(place.NavigationalStars(), place.StarNamed("mimosa"))
	for _, star := range place.DistanceStars() {
		if !slices.Contains(stars, star) {
			stars = append(stars, star)
		}
	}
	return stars
}

// newYearsDay returns the epoch of the mean places: 0h of 1 January.
func (y *year) newYearsDay() unit.TT { return y.sky.TT(y.zeroHour(y.date(time.January, 1))) }

// byRightAscension sorts stars by their mean places, and returns them.
func (y *year) byRightAscension(stars []*place.Star) []*place.Star {
	mean := equinox.Equator(y.newYearsDay(), equinox.Nutation{})
	ascension := func(s *place.Star) unit.Angle { return mean.Resolve(s.Barycentric(y.newYearsDay())).Longitude() }
	slices.SortStableFunc(stars, func(a, b *place.Star) int { return cmp.Compare(ascension(a), ascension(b)) })
	return stars
}

func meanEcliptic(star *place.Star, t unit.TT) space.Vector {
	return star.Mean(t).AboutX(equinox.MeanObliquity(t))
}

// meanPlaces gives each coordinate on 1 January, and its change in the following year by precession and proper motion.
func (y *year) meanPlaces(stars []*place.Star) *schema.Draft {
	c := schema.Stars
	t := c.Draft()
	epoch, distanceStars := y.newYearsDay(), place.DistanceStars()
	for i, star := range stars {
		equator, equatorLater := star.Mean(epoch), star.Mean(epoch+unit.DaysPerYear)
		ecliptic, eclipticLater := meanEcliptic(star, epoch), meanEcliptic(star, epoch+unit.DaysPerYear)
		t.Add(c.Star.Is(star.ID), c.Half.Is(2*i/len(stars)+1), c.Magnitude.Is(star.Magnitude), c.DistanceStar.Is(slices.Contains(distanceStars, star)),
			c.RightAscension.Is(equator.Longitude()), c.RightAscensionAnnual.Is((equatorLater.Longitude() - equator.Longitude()).Signed()),
			c.Declination.Is(equator.Latitude()), c.DeclinationAnnual.Is(equatorLater.Latitude()-equator.Latitude()),
			c.Longitude.Is(ecliptic.Longitude()), c.LongitudeAnnual.Is((eclipticLater.Longitude() - ecliptic.Longitude()).Signed()),
			c.Latitude.Is(ecliptic.Latitude()), c.LatitudeAnnual.Is(eclipticLater.Latitude()-ecliptic.Latitude()))
	}
	return t
}

// starPlaces gives the apparent places at 0h of the first of each month, and of the next January.
// The stars come in groups of four, to be printed side by side.
func (y *year) starPlaces(stars []*place.Star) *schema.Draft {
	const members = 4
	c := schema.StarPlaces
	t := c.Draft()
	for i, star := range stars {
		for month := time.January; month <= time.December+1; month++ {
			day := y.date(month, 1)
			seen := y.coordinates(star, y.zeroHour(day))
			t.Add(c.Star.Is(star.ID), c.Date.Is(day), c.RightAscension.Is(seen.RightAscension), c.Declination.Is(seen.Declination),
				c.Group.Is(i/members+1), c.Member.Is(i%members+1))
		}
	}
	return t
}

// starAberration gives the distance stars' aberration by the Sun's longitude, as Coimbra 1849 does.
// It takes the Earth's orbit for a circle, which costs up to 0.35″.
func (y *year) starAberration() *schema.Draft {
	const constant = 20.49552 * unit.ArcSecond
	c := schema.StarAberration
	t := c.Draft()
	var places []space.Vector
	for _, star := range c.Stars {
		places = append(places, meanEcliptic(place.StarNamed(star.Longitude.Heading), y.newYearsDay()))
	}
	for sun := range degreeSteps(0, 350, 10) {
		row := []schema.Cell{c.SunLongitude.Is(sun)}
		for i, p := range places {
			sin, cos := (sun - p.Longitude()).SinCos()
			row = append(row, c.Stars[i].Longitude.Is(-constant*unit.Angle(cos/p.Latitude().Cos())),
				c.Stars[i].Latitude.Is(-constant*unit.Angle(sin*p.Latitude().Sin())))
		}
		t.Add(row...)
	}
	return t
}
