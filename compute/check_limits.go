package compute

import (
	"almanac/edition"
	"almanac/internal/schema"
)

// A smoothnessRule limits the differences of some order, in columns that are evenly stepped.
type smoothnessRule struct {
	table   *schema.Table
	body    string // whose rows are taken; "" for all
	columns []column
	order   int
	limit   int64
}

// smoothness has limits two to seven times the greatest that the sky itself makes in any year from 1583 to 2649,
// as TestSweep measures it.
var smoothness = smoothnessRules()

func smoothnessRules() []smoothnessRule {
	s, m, p := schema.Sun, schema.Moon, schema.Planets
	planet := []column{p.Longitude, p.Latitude, p.RightAscension, p.Declination, p.HelioLongitude, p.HelioLatitude}
	return []smoothnessRule{
		{s.Table, "", []column{s.Longitude, s.RightAscension, s.Declination, s.SiderealTime}, 6, edition.ArcSecond / 10},
		{s.Table, "", []column{s.LongitudeMotion, s.RightAscensionMotion, s.DeclinationMotion, s.Semidiameter, s.Parallax}, 4, edition.ArcSecond / 100},
		{s.Table, "", []column{s.Obliquity, s.MeanNode, s.NutationLongitude, s.NutationRightAscension}, 6, edition.ArcSecond / 10},
		{s.Table, "", []column{s.EquationOfTime, s.EquationOfTimeDifference, s.SemidiameterPassage, s.DeltaT}, 4, 25},
		{s.Table, "", []column{s.Distance}, 6, 200},
		{m.Table, "", []column{m.Longitude, m.Latitude, m.RightAscension, m.Declination}, 8, 20 * edition.ArcSecond},
		{m.Table, "", []column{m.LongitudeA, m.LatitudeA, m.RightAscensionA, m.DeclinationA}, 8, edition.One / 20},
		{m.Table, "", []column{m.Parallax, m.Semidiameter}, 6, edition.ArcSecond / 20},
		{m.Table, "", []column{m.IlluminatedFraction}, 6, edition.One / 20000},
		{p.Table, "mercury", planet, 6, 75 * edition.ArcMinute},
		{p.Table, "venus", planet, 6, edition.Degree},
		{p.Table, "mars", planet, 6, 10 * edition.ArcMinute},
		{p.Table, "jupiter", planet, 4, edition.ArcMinute},
		{p.Table, "saturn", planet, 4, edition.ArcMinute},
		{p.Table, "uranus", planet, 4, edition.ArcMinute},
		{p.Table, "neptune", planet, 4, edition.ArcMinute},
	}
}
