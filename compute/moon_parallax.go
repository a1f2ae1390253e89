package compute

import (
	"math"

	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// moonParallax gives, by the altitude seen without refraction on a spherical Earth, the Moon's parallax for each
// horizontal parallax, and the augmentation of each semidiameter. Both arguments are in minutes of arc.
func moonParallax() *schema.Draft {
	c := schema.MoonParallax
	t := c.Draft()
	for altitude := range degreeSteps(0, 90, 3) {
		row := []schema.Cell{c.Altitude.Is(altitude)}
		for _, parallax := range c.Parallax {
			row = append(row, parallax.Is(unit.Asin(arcMinutesOf(parallax).Sin()*altitude.Cos())))
		}
		for _, augmentation := range c.Augmentation {
			semidiameter := arcMinutesOf(augmentation)
			distance, offSightLine := place.MoonRadius/semidiameter.Sin(), place.EarthRadius*altitude.Cos()
			fromSite := math.Sqrt(distance*distance-offSightLine*offSightLine) - place.EarthRadius*altitude.Sin()
			row = append(row, augmentation.Is(place.Moon.Semidiameter(fromSite)-semidiameter))
		}
		t.Add(row...)
	}
	return t
}
