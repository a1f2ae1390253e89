package compute

import (
	"almanac/internal/schema"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// greatestDeclination, in degrees, covers the Sun, the Moon and the planets.
const greatestDeclination = 30

// ascensionalDifferences gives by how much the semidiurnal arc exceeds six hours for a declination of the latitude's name.
func ascensionalDifferences(latitude unit.Angle) *schema.Draft {
	c := schema.AscensionalDifferences
	t := c.Draft()
	for declination := range degreeSteps(0, greatestDeclination, 1) {
		row := []schema.Cell{c.Declination.Is(declination)}
		for _, plus := range c.Plus {
			arc, crossing := sphere.HourAngle(latitude.Abs(), declination+arcMinutesOf(plus), 0)
			row = append(row, ifCrosses(plus, arc-6*unit.Hour, crossing))
		}
		arc, _ := sphere.HourAngle(latitude.Abs(), declination, 0)
		next, crossing := sphere.HourAngle(latitude.Abs(), declination+unit.Degree, 0)
		t.Add(append(row, c.Difference.Is((next-arc)/unit.Angle(len(c.Plus))).If(crossing == sphere.Crosses))...)
	}
	return t
}

// semidiurnalArcs gives the hour angle of a body on the geometric horizon, and its amplitude: its bearing from east or west.
func semidiurnalArcs(latitude unit.Angle) *schema.Draft {
	c := schema.SemidiurnalArcs
	t := c.Draft()
	for declination := range degreeSteps(0, greatestDeclination, 1) {
		north, northCrossing := sphere.HourAngle(latitude, declination, 0)
		south, southCrossing := sphere.HourAngle(latitude, -declination, 0)
		t.Add(c.Declination.Is(declination), ifCrosses(c.North, north, northCrossing), ifCrosses(c.South, south, southCrossing),
			c.Amplitude.Is(unit.Asin(declination.Sin()/latitude.Cos())).If(northCrossing == sphere.Crosses))
	}
	return t
}

// risingCorrections gives what a depression of the horizon adds to the semidiurnal arc. The depressions are
// those of Coimbra 1849, in minutes of arc, and then today's for a star and for the Sun's centre.
func risingCorrections(latitude unit.Angle) *schema.Draft {
	c := schema.RisingCorrections
	t := c.Draft()
	addSide := func(side string, sign unit.Angle) {
		for declination := range degreeSteps(0, greatestDeclination, 1) {
			row := []schema.Cell{c.Side.Is(side), c.Declination.Is(declination)}
			arc, _ := sphere.HourAngle(latitude, sign*declination, 0)
			for _, depression := range c.Depression {
				longer, lowered := sphere.HourAngle(latitude, sign*declination, -arcMinutesOf(depression))
				// A body that reaches only the lowered horizon has an arc of 0, so this is the whole of its arc.
				row = append(row, ifCrosses(depression, longer-arc, lowered))
			}
			t.Add(row...)
		}
	}
	addSide("north", 1)
	addSide("south", -1)
	return t
}

// hourAnglesAtEight gives the hour angles at 8° above and below the horizon, between which Coimbra 1849
// counts an eclipse of Jupiter's satellites as visible.
func hourAnglesAtEight(latitude unit.Angle) *schema.Draft {
	const altitude = 8 * unit.Degree
	c := schema.HourAngles
	t := c.Draft()
	at := func(column schema.Angle, declination, altitude unit.Angle) schema.Cell {
		hourAngle, crossing := sphere.HourAngle(latitude, declination, altitude)
		return ifCrosses(column, hourAngle, crossing)
	}
	for declination := range degreeSteps(0, greatestDeclination, 1) {
		t.Add(c.Declination.Is(declination), at(c.NorthAbove, declination, altitude), at(c.SouthAbove, -declination, altitude),
			at(c.NorthBelow, declination, -altitude), at(c.SouthBelow, -declination, -altitude))
	}
	return t
}
