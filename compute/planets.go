package compute

import (
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

// planetTicks are every sixth day, or every third for Mercury.
func (y *year) planetTicks(planet place.Body) []tick {
	if planet == place.Mercury {
		return y.closedTicks(3 * hoursPerDay)
	}
	return y.closedTicks(6 * hoursPerDay)
}

// planets is page III.
func (y *year) planets() (part, error) { return y.planetPlaces(schema.Planets, y.planetTicks), nil }

func (y *year) dailyPlanets() (part, error) {
	return y.planetPlaces(schema.DailyPlanets, func(place.Body) []tick { return y.closedTicks(hoursPerDay) }), nil
}

func (y *year) planetPlaces(c schema.PlanetPlaces, ticks func(place.Body) []tick) part {
	t := c.Draft()
	for _, planet := range place.Planets() {
		for _, row := range ticks(planet) {
			tt := y.sky.TT(row.ut)
			seen := y.coordinates(planet, row.ut)
			helio := y.sky.Ecliptic(y.sky.OfDate(tt).Resolve(planet.Heliocentric(tt)), tt, y.equinox)
			t.Add(c.UT.Is(row.ut), c.Body.Is(planet.String()), c.Date.Is(row.date),
				c.Longitude.Is(seen.Longitude), c.Latitude.Is(seen.Latitude),
				c.RightAscension.Is(seen.RightAscension), c.Declination.Is(seen.Declination),
				c.HelioLongitude.Is(helio.Longitude()), c.HelioLatitude.Is(helio.Latitude()), c.Distance.Is(seen.Distance/place.AU),
				c.Semidiameter.Is(planet.Semidiameter(seen.Distance)), c.Parallax.Is(place.Parallax(seen.Distance)),
				c.Elongation.Is(y.elongation(planet, row.ut)), c.Magnitude.Is(planet.Magnitude(tt)))
		}
	}
	return partOf(t)
}

// planetMonths says how each planet looks, and when it rises and sets, in the middle of each month.
func (y *year) planetMonths() (part, error) {
	const midMonth = 15
	c := schema.PlanetMonths
	t := c.Draft()
	for month := time.January; month <= time.December; month++ {
		d := y.date(month, midMonth)
		from, to := y.printedDay(d)
		tt := y.sky.TT(y.zeroHour(d))
		for _, planet := range place.Planets() {
			found, err := y.observer.Crossings(planet, y.horizon, from, to)
			if err != nil {
				return part{}, err
			}
			t.Add(c.Date.Is(d), c.Body.Is(planet.String()), c.Magnitude.Is(planet.Magnitude(tt)),
				c.Semidiameter.Is(planet.Semidiameter(y.sky.Apparent(planet, tt).Length())),
				y.firstCrossing(c.Rise, planet, found, d, true), y.firstCrossing(c.Set, planet, found, d, false))
		}
	}
	return partOf(t), nil
}

// firstCrossing returns the first rising or setting among a date's crossings, or why there is none.
func (s *station) firstCrossing(c schema.Instant, body place.Body, found crossings, d edition.Date, rising bool) schema.Cell {
	if i := slices.IndexFunc(found, func(root search.Root[unit.UT1]) bool { return root.Rising == rising }); i >= 0 {
		return c.Is(found[i].At)
	}
	return c.Absent(s.whyNone(body, found, d))
}
