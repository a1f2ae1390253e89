package compute

import (
	"math"

	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/place"
	"almanac/internal/sky/rotation"
)

func (y *year) sunPhysical() (part, error) {
	c, r := schema.SunPhysical, schema.CarringtonRotations
	days, starts := c.Draft(), r.Draft()
	for _, row := range y.ticks(hoursPerDay) {
		f := rotation.FaceOf(y.sky, place.Sun, y.sky.TT(row.ut))
		days.Add(c.UT.Is(row.ut), c.Date.Is(row.date), c.PositionAngle.Is(f.Pole), c.Tilt.Is(f.Pole.Signed()),
			c.Latitude.Is(f.Earth.Latitude()), c.Longitude.Is(f.CentralMeridian()))
	}
	rotations, err := rotation.Carrington(y.sky, y.sky.TT(y.from), y.sky.TT(y.to))
	for _, one := range rotations {
		starts.Add(r.UT.Is(y.sky.UT1(one.At)), r.Rotation.Is(one.Number))
	}
	return partOf(days, starts), err
}

func (y *year) moonPhysical() (part, error) {
	c := schema.MoonPhysical
	t := c.Draft()
	for _, row := range y.ticks(hoursPerDay) {
		f := rotation.FaceOf(y.sky, place.Moon, y.sky.TT(row.ut))
		diameter, _ := f.Diameters()
		t.Add(c.UT.Is(row.ut), c.Date.Is(row.date),
			c.LibrationLongitude.Is(f.CentralMeridian().Signed()), c.LibrationLatitude.Is(f.Earth.Latitude()), c.PositionAngle.Is(f.Pole),
			c.Colongitude.Is(f.Colongitude()), c.SolarLatitude.Is(f.Sun.Latitude()), c.BrightLimb.Is(f.BrightLimb),
			c.PhaseAngle.Is(f.PhaseAngle()), c.Illuminated.Is(f.Illuminated()), c.Diameter.Is(diameter), c.Distance.Is(int(math.Round(f.Distance))))
	}
	return partOf(t), nil
}

func (y *year) planetsPhysical() (part, error) {
	c := schema.PlanetsPhysical
	t := c.Draft()
	for _, planet := range place.Planets() {
		isJupiter, isSaturn := planet == place.Jupiter, planet == place.Saturn
		for _, row := range y.ticks(hoursPerDay) {
			f := rotation.FaceOf(y.sky, planet, y.sky.TT(row.ut))
			_, month, day := row.date.Time().Date()
			equatorial, polar := f.Diameters()
			first, second := f.JovianMeridians()
			major, minor := f.RingAxes()
			t.Add(c.UT.Is(row.ut), c.Body.Is(planet.String()), c.Date.Is(row.date), c.Month.Is(int(month)), c.Day.Is(day),
				c.SubEarthLatitude.Is(f.Earth.Latitude()), c.CentralMeridian.Is(f.CentralMeridian()), c.PositionAngle.Is(f.Pole),
				c.PhaseAngle.Is(f.PhaseAngle()), c.SubSolarLatitude.Is(f.Sun.Latitude()), c.BrightLimb.Is(f.BrightLimb), c.Illuminated.Is(f.Illuminated()),
				c.Constellation.Is(constellation.At(f.Sight)), c.Diameter.Is(equatorial), c.PolarDiameter.Is(polar),
				c.SystemI.Is(first).If(isJupiter), c.SystemII.Is(second).If(isJupiter), c.RingMajor.Is(major).If(isSaturn), c.RingMinor.Is(minor).If(isSaturn))
		}
	}
	return partOf(t), nil
}
