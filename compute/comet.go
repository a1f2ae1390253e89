package compute

import (
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/orbit"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// comet gives the configured comet's elements, and its apparent place every five days.
func (y *year) comet() (part, error) {
	given := y.spec.Comet
	if given == nil {
		return part{}, nil
	}
	target := orbitTarget{orbit.BodyOf(orbit.CometOf(given), true).Elements}
	c := schema.Comet
	t := c.Draft()
	for day := y.date(time.January, 1); day <= y.date(time.December, 31); day += 5 {
		at := y.zeroHour(day)
		comet := y.coordinates(target, at)
		side := either((comet.Longitude-y.longitude(place.Sun, at)).Signed() > 0, "east", "west")
		t.Add(c.UT.Is(at), c.Date.Is(day), c.Half.Is(int(day.Time().Month()-1)/6+1),
			c.RightAscension.Is(comet.RightAscension), c.Declination.Is(comet.Declination),
			c.Distance.Is(comet.Distance/place.AU), c.SunDistance.Is(target.Position(y.sky.TT(at)).Length()),
			c.Elongation.Is(y.elongation(target, at)), c.Side.Is(side), y.firstTransit(c.Transit, target, day))
	}
	return partOf(cometOrbit(given), t), nil
}

func cometOrbit(comet *edition.Comet) *schema.Draft {
	// The perihelion is in TT, so it is held as a date and a time, which no clock will shift.
	passage := comet.Perihelion.Time()
	day := edition.NewDate(passage.Date())
	c := schema.CometOrbit
	return c.Draft().Add(c.Name.Is(comet.Name), c.PerihelionDate.Is(day), c.PerihelionTime.Is(passage.Sub(day.Time())),
		c.PerihelionDistance.Is(comet.PerihelionDistance), c.Eccentricity.Is(comet.Eccentricity),
		c.Inclination.Is(unit.Degrees(comet.Inclination)), c.Node.Is(unit.Degrees(comet.Node)), c.Argument.Is(unit.Degrees(comet.Argument)))
}

// firstTransit returns the first upper transit in a day of legal time. A comet that passes close
// to the Earth or to the pole can outrun the sky, so that a failed search only means that there is none.
func (y *year) firstTransit(c schema.Instant, target place.Target, day edition.Date) schema.Cell {
	tabular := y.clock.ZeroHour(day)
	zero := ut1(tabular - edition.Instant(y.clock.Ahead(tabular)-y.clock.Tabular))
	next := zero + unit.UT1((-y.observer.HourAngle(target, zero)).Positive()/unit.Turn)
	transit, err := y.observer.TransitNear(target, next)
	if err != nil || transit < zero || transit >= zero+1 || y.observer.HourAngle(target, transit).Abs() > unit.ArcMinute {
		return c.Absent(edition.NoneToday)
	}
	return c.Is(transit)
}

// parabolicComet gives the motion on the parabola whose perihelion is at 1 au, which serves for all others.
func parabolicComet() *schema.Draft {
	c := schema.ParabolicComet
	t := c.Draft()
	for anomaly := range degreeSteps(1, 160, 1) {
		days, distance := orbit.Parabola(anomaly)
		t.Add(c.Anomaly.Is(anomaly), c.Days.Is(days), c.Distance.Is(distance))
	}
	return t
}
