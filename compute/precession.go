package compute

import (
	"almanac/internal/schema"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// precession gives the year's constants m and n, and the annual precession that follows from them:
// m + n sin α tan δ in right ascension, for northern declinations, and n cos α in declination.
func (y *year) precession() (constants, annual *schema.Draft) {
	epoch := y.newYearsDay()
	now, later := equinox.Equator(epoch, equinox.Nutation{}), equinox.Equator(epoch+unit.DaysPerYear, equinox.Nutation{})
	// The equinox, if left among the stars for a year, gains m in right ascension and n in declination.
	oldEquinox := later.Resolve(now.Compose(space.Vector{X: 1}))
	m, n := oldEquinox.Longitude(), oldEquinox.Latitude()
	k := schema.PrecessionConstants
	constants = k.Draft().Add(k.M.Is(m), k.N.Is(n), k.Longitude.Is(oldEquinox.AboutX(equinox.MeanObliquity(epoch)).Longitude()))

	c := schema.Precession
	annual = c.Draft()
	for ascension := range degreeSteps(0, 350, 10) {
		// A southern star precesses in right ascension as the northern one opposite it does.
		row := []schema.Cell{c.RightAscension.Is(ascension), c.Southern.Is(ascension + unit.Turn/2), c.Declination.Is(n * unit.Angle(ascension.Cos()))}
		for _, at := range c.At {
			declination := unit.Degrees(float64(at.Argument()))
			row = append(row, at.Is(m+n*unit.Angle(ascension.Sin()*declination.Tan())))
		}
		annual.Add(row...)
	}
	return constants, annual
}
