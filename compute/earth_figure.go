package compute

import (
	"almanac/internal/schema"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// earthFigure describes the WGS 84 spheroid at every degree of latitude.
func earthFigure() *schema.Draft {
	c := schema.EarthFigure
	t := c.Draft()
	for latitude := range degreeSteps(0, 90, 1) {
		t.Add(append(spheroidAt(c.Spheroid, latitude), c.Latitude.Is(latitude))...)
	}
	return t
}

// siteFigure is the same for sea level at the site, or at its image north of the equator.
func siteFigure(latitude unit.Angle) *schema.Draft {
	c := schema.SiteFigure
	return c.Draft().Add(append(spheroidAt(c.Spheroid, latitude.Abs()), c.Latitude.Is(latitude.Abs()))...)
}

func spheroidAt(c schema.Spheroid, latitude unit.Angle) []schema.Cell {
	const meanParallax = 57 * unit.ArcMinute // the Moon's
	earth, degree := sphere.WGS84, unit.Degree.Radians()
	geocentric, distance := earth.Geocentric(latitude)
	radius := distance / earth.Radius
	return []schema.Cell{c.Vertical.Is(latitude - geocentric), c.Radius.Is(radius),
		c.MeridianDegree.Is(earth.Meridian(latitude) * degree), c.ParallelDegree.Is(earth.Parallel(latitude) * degree),
		c.ParallaxReduction.Is(meanParallax * unit.Angle(1-radius))}
}
