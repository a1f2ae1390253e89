package compute

import (
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// moon is pages IV to VII.
func (y *year) moon() (part, error) {
	c := schema.Moon
	t := c.Draft()
	for _, row := range y.closedTicks(halfDay) {
		moon := y.coordinates(place.Moon, row.ut)
		middle := y.coordinates(place.Moon, row.ut+halfDay/2*oneHour)
		end := y.coordinates(place.Moon, row.ut+halfDay*oneHour)
		longitude := halfDayParabola(moon.Longitude, middle.Longitude, end.Longitude)
		latitude := halfDayParabola(moon.Latitude, middle.Latitude, end.Latitude)
		ascension := halfDayParabola(moon.RightAscension, middle.RightAscension, end.RightAscension)
		declination := halfDayParabola(moon.Declination, middle.Declination, end.Declination)
		t.Add(c.UT.Is(row.ut), c.Date.Is(row.date), c.Hour.Is(row.hour),
			c.Longitude.Is(moon.Longitude), c.LongitudeA.Is(longitude.a), c.LongitudeB.Is(longitude.b),
			c.Latitude.Is(moon.Latitude), c.LatitudeA.Is(latitude.a), c.LatitudeB.Is(latitude.b),
			c.RightAscension.Is(moon.RightAscension), c.RightAscensionA.Is(ascension.a), c.RightAscensionB.Is(ascension.b),
			c.Declination.Is(moon.Declination), c.DeclinationA.Is(declination.a), c.DeclinationB.Is(declination.b),
			c.Parallax.Is(place.Parallax(moon.Distance)), c.Semidiameter.Is(place.Moon.Semidiameter(moon.Distance)),
			c.IlluminatedFraction.Is(place.Moon.Illuminated(y.sky.TT(row.ut))))
	}
	return partOf(t), nil
}

// moonTransits gives the Moon's meridian passages their A and B: l hours west of the site, the local
// time of the passage is later by (A + B·l/1000)·l minutes. The parabola is exact at 12 and 24 hours,
// which are the site's own lower transit and its next upper one.
func (y *year) moonTransits(transits []unit.UT1) (*schema.Draft, error) {
	const minutesPerDay = unit.SecondsPerDay / 60
	c := schema.MoonTransits
	t := c.Draft()
	opposite := y.sky.Observer(y.observer.Latitude, y.observer.Longitude+unit.Turn/2, 0)
	for i, transit := range transits {
		lower, err := opposite.TransitNear(place.Moon, transit+0.5)
		if err != nil {
			return nil, err
		}
		var next unit.UT1
		if i+1 < len(transits) {
			next = transits[i+1]
		} else if next, err = y.observer.TransitNear(place.Moon, transit+1); err != nil {
			return nil, err
		}
		delay := parabolaThrough(float64(lower-transit-0.5)*minutesPerDay, float64(next-transit-1)*minutesPerDay, hoursPerDay)
		t.Add(c.UT.Is(transit), c.A.Is(delay.a), c.B.Is(delay.b))
	}
	return t, nil
}
