package compute

import (
	"math"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// siderealMotion is how far the Earth turns in an hour of mean time.
const siderealMotion = unit.SiderealRate * unit.Hour

// sun is page I, with the sidereal time of page II and the foot of page VII.
func (y *year) sun() (part, error) {
	c := schema.Sun
	t := c.Draft()
	for _, row := range y.closedTicks(hoursPerDay) {
		tt := y.sky.TT(row.ut)
		sun, motion := y.coordinates(place.Sun, row.ut), y.hourlyMotion(place.Sun, row.ut)
		semidiameter, equation, nutation := place.Sun.Semidiameter(sun.Distance), y.equationOfTime(row.ut), y.sky.Nutation(tt)
		passageHours := float64(semidiameter/(siderealMotion-motion.RightAscension)) / sun.Declination.Cos()
		t.Add(c.UT.Is(row.ut), c.Date.Is(row.date), c.DeltaT.Is(unit.Seconds(y.sky.DeltaT(row.ut))),
			c.Longitude.Is(sun.Longitude), c.LongitudeMotion.Is(motion.Longitude),
			c.RightAscension.Is(sun.RightAscension), c.RightAscensionMotion.Is(motion.RightAscension),
			c.Declination.Is(sun.Declination), c.DeclinationMotion.Is(motion.Declination),
			c.Semidiameter.Is(semidiameter), c.SemidiameterPassage.Is(unit.Days(passageHours*oneHour)),
			c.EquationOfTime.Is(equation), c.EquationOfTimeDifference.Is(y.equationOfTime(row.ut+1)-equation),
			c.SiderealTime.Is(y.observer.Sidereal(row.ut, y.equinox)),
			c.Parallax.Is(place.Parallax(sun.Distance)), c.Distance.Is(sun.Distance/place.AU),
			c.Obliquity.Is(y.sky.Obliquity(tt, y.equinox)), c.MeanNode.Is(equinox.MeanNode(tt)),
			c.NutationLongitude.Is(nutation.Longitude), c.NutationRightAscension.Is(nutation.RightAscension))
	}
	return partOf(t), nil
}

// hourlyMotion returns the change of a body's angles in the hour centred on t.
func (y *year) hourlyMotion(body place.Body, t unit.UT1) place.Coordinates {
	before, after := y.coordinates(body, t-oneHour/2), y.coordinates(body, t+oneHour/2)
	return place.Coordinates{
		Longitude:      (after.Longitude - before.Longitude).Signed(),
		Latitude:       after.Latitude - before.Latitude,
		RightAscension: (after.RightAscension - before.RightAscension).Signed(),
		Declination:    after.Declination - before.Declination,
	}
}

// equationOfTime returns true less mean solar time.
func (y *year) equationOfTime(t unit.UT1) time.Duration {
	// UT1 counts days from noon, so its fraction is the mean Sun's hour angle at Greenwich.
	mean := unit.Angle(float64(t)-math.Floor(float64(t)))*unit.Turn + y.observer.Longitude
	return unit.Days(float64((y.observer.HourAngle(place.Sun, t) - mean).Signed() / unit.Turn))
}
