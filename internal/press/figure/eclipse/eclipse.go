// Package eclipse draws the maps and diagrams of one eclipse or transit.
package eclipse

import (
	"strings"

	"almanac/internal/press/figure/pen"
	"almanac/internal/schema"
)

// The figures.
var (
	Map           = figure((*plate).eclipseMap, landmarks.Table)
	Region        = figure((*plate).eclipseRegion, phases.Table, schema.EclipsePlaces.Table)
	Discs         = figure((*plate).discs, phases.Table, schema.Eclipses.Table)
	EarthShadow   = figure((*plate).earthShadow, phases.Table, schema.LunarEclipses.Table)
	TransitChord  = figure((*plate).transitChord, phases.Table, schema.Transits.Table)
	VisibilityMap = figure((*plate).visibilityMap, landmarks.Table)
)

// Country shows the site and the further places.
var Country = pen.Figure{Reads: []*schema.Table{schema.Places.Table}, Draw: func(p *pen.Pen) { (&plate{Pen: p}).country() }}

var phases, landmarks = schema.EclipsePhases, schema.EclipseLandmarks

// A plate is a drawing of the eclipse in scope.
type plate struct {
	*pen.Pen
	// sketch is a small one, with no words or key.
	sketch bool
}

func figure(draw func(*plate), reads ...*schema.Table) pen.Figure {
	return pen.Figure{
		Reads: reads, Within: "eclipse", Options: map[string][]string{"detail": {"full", "sketch"}},
		Draw: func(p *pen.Pen) { draw(&plate{p, strings.EqualFold(p.With["detail"], "sketch")}) },
	}
}
