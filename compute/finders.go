package compute

import (
	"math"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/ephem"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// finders gives the outer planets' tracks among the stars.
func (y *year) finders() (part, error) {
	c, track := schema.Finders, schema.FinderTracks
	finders, tracks := c.Draft(), track.Draft()
	for planet := place.Mars; planet <= place.Neptune; planet++ {
		opposition, found, err := y.chartedOpposition(planet)
		if err != nil {
			return part{}, err
		}
		if !found {
			continue
		}
		first, last := y.trackSpan(planet, opposition)
		for d := first; d <= last; d++ {
			if day := d.Time().Day(); day%5 == 1 && day < 31 {
				seen := constellation.Astrometric(planet, y.sky.TT(y.zeroHour(d)))
				tracks.Add(track.Body.Is(planet.String()), track.Date.Is(d),
					track.RightAscension.Is(seen.Longitude()), track.Declination.Is(seen.Latitude()))
			}
		}
		tt := y.sky.TT(opposition)
		finders.Add(c.Body.Is(planet.String()), c.Opposition.Is(opposition), c.Magnitude.Is(planet.Magnitude(tt)),
			c.Constellation.Is(constellation.Of(planet, tt)), c.First.Is(first), c.Last.Is(last))
	}
	return partOf(finders, tracks), nil
}

// chartedOpposition returns the opposition nearest to the middle of the year. That of Mars must be within the year.
func (y *year) chartedOpposition(planet place.Body) (nearest unit.UT1, found bool, err error) {
	// The margin makes the span longer than Jupiter's longest synodic period.
	const step, margin = 8, 20
	from, to, middle := y.begins, y.ends, (y.begins+y.ends)/2
	if planet != place.Mars {
		from, to = from-margin, to+margin
	}
	roots, err := search.Roots(func(t unit.UT1) float64 {
		return (y.longitude(planet, t) - y.longitude(place.Sun, t)).Sin()
	}, from, min(to, unit.UT1(ephem.Ends)-3*step), step)
	for _, root := range roots {
		if y.elongation(planet, root.At) > unit.Turn/4 && (!found || math.Abs(float64(root.At-middle)) < math.Abs(float64(nearest-middle))) {
			nearest, found = root.At, true
		}
	}
	return nearest, found, err
}

// trackSpan returns the firsts of the months between which a planet's track is drawn.
func (y *year) trackSpan(planet place.Body, opposition unit.UT1) (first, last edition.Date) {
	if planet >= place.Uranus {
		return y.date(1, 1), y.date(13, 1)
	}
	// Mars would soon outrun its loop.
	days := unit.UT1(150)
	if planet == place.Mars {
		days = 100
	}
	nearestFirst := func(t unit.UT1) edition.Date {
		year, month, _ := min(t+15, unit.UT1(ephem.Ends)).Time().Date()
		return edition.NewDate(year, month, 1)
	}
	return nearestFirst(opposition - days), nearestFirst(opposition + days)
}
