package compute

import (
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// correspondingAltitudes gives, every ten days, what to add to the mean of the times of two equal altitudes
// of the Sun to have its transit, for each whole count of hours between them.
func (y *year) correspondingAltitudes() *schema.Draft {
	c := schema.CorrespondingAltitudes
	t := c.Draft()
	latitude := y.observer.Latitude
	if latitude.Abs() > polarLatitude {
		return t // the correction grows without bound
	}
	declination := func(at unit.UT1) unit.Angle { return y.sky.Apparent(place.Sun, y.sky.TT(at)).Latitude() }
	for day := y.date(time.January, 1); day <= y.date(time.December, 31); day += 10 {
		noon := ut1(edition.Instant(int64(day)*edition.Day + 12*edition.Hour - y.clock.Tabular))
		noon -= unit.UT1(y.observer.HourAngle(place.Sun, noon) / unit.Turn)
		row, atNoon := []schema.Cell{c.Date.Is(day)}, declination(noon)
		for _, interval := range c.Hours {
			half := unit.Angle(interval.Argument()) * unit.Hour / 2
			if sphere.Altitude(latitude, atNoon, half) < 0 {
				row = append(row, interval.Absent(edition.StaysDown))
				continue
			}
			days := unit.UT1(half / unit.Turn)
			correction := sphere.NoonCorrection(latitude, atNoon, half, declination(noon+days)-declination(noon-days))
			row = append(row, interval.Is(unit.Days(float64(correction/unit.Turn))))
		}
		t.Add(row...)
	}
	return t
}
