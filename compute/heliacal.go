package compute

import (
	"math"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// heliacalDepression is how far down the Sun must be for a bright star to be seen on the horizon, after Florence 1799.
const heliacalDepression = 12 * unit.Degree

// heliacal returns a star's hour angle as it rises (side −1) or sets (side 1), and the Sun's longitude at which it
// is then just dark enough. Source: Florence 1799, problems VIII and IX.
func heliacal(star space.Vector, latitude, obliquity, side unit.Angle) (hourAngle, sun unit.Angle, happens bool) {
	cosine := -latitude.Tan() * star.Latitude().Tan()
	hourAngle = side * unit.Acos(cosine)
	zenith := space.Direction(star.Longitude()+hourAngle, latitude).AboutX(obliquity)
	depth := -heliacalDepression.Sin() / zenith.Latitude().Cos()
	return hourAngle, zenith.Longitude() - side*unit.Acos(depth), math.Abs(cosine) < 1 && depth > -1
}

func (y *year) heliacalRisings() (part, error) {
	middle := y.zeroHour(y.date(time.July, 2))
	mean := y.sky.TT(middle)
	obliquity := equinox.MeanObliquity(mean)
	when := func(star *place.Star, side unit.Angle) (unit.UT1, bool) {
		hourAngle, sun, happens := heliacal(star.Mean(mean), y.observer.Latitude, obliquity, side)
		at := middle
		for range 4 {
			at += unit.DaysPerYear * unit.UT1((sun-y.sky.Apparent(place.Sun, y.sky.TT(at)).AboutX(obliquity).Longitude()).Signed()/unit.Turn)
		}
		// The first rising after that instant, or the last setting before it.
		wait := (side * (y.observer.HourAngle(star, at) - hourAngle)).Positive()
		return at - unit.UT1(side*wait/unit.Turn)/unit.SiderealRate, happens
	}
	c := schema.HeliacalRisings
	t := c.Draft()
	for _, star := range y.byRightAscension(principalStars()) {
		rising, rises := when(star, -1)
		if setting, sets := when(star, 1); rises && sets {
			t.Add(c.Star.Is(star.ID), c.Rising.Is(rising), c.Setting.Is(setting))
		}
	}
	return partOf(t), nil
}
