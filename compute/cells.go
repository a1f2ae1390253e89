package compute

import (
	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// either chooses between two terms.
func either(first bool, yes, no string) string {
	if first {
		return yes
	}
	return no
}

// ifCrosses returns a cell that holds value if a body crosses an altitude, and else the reason why there is none.
func ifCrosses(c schema.Angle, value unit.Angle, crossing sphere.Crossing) schema.Cell {
	switch crossing {
	case sphere.StaysAbove:
		return c.Absent(edition.StaysUp)
	case sphere.StaysBelow:
		return c.Absent(edition.StaysDown)
	}
	return c.Is(value)
}

// arcMinutesOf returns the heading of a column of a two-way table, where it counts minutes of arc.
func arcMinutesOf(c schema.Angle) unit.Angle { return unit.Angle(c.Argument()) * unit.ArcMinute }
