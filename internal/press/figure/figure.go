// Package figure lists the drawings that a template can print.
package figure

import (
	"almanac/internal/press/figure/chart"
	"almanac/internal/press/figure/dial"
	"almanac/internal/press/figure/disc"
	"almanac/internal/press/figure/eclipse"
	"almanac/internal/press/figure/jupiter"
	"almanac/internal/press/figure/night"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/plot"
)

// Kinds are the figures, by the name that a template gives.
var Kinds = map[string]pen.Figure{
	"analemma":           chart.Analemma,
	"country_map":        eclipse.Country,
	"earth_shadow":       eclipse.EarthShadow,
	"eclipse_discs":      eclipse.Discs,
	"eclipse_map":        eclipse.Map,
	"eclipse_region":     eclipse.Region,
	"elongations":        chart.Elongations,
	"finder":             chart.PlanetFinder,
	"fix_plot":           plot.Fix,
	"logo":               {Draw: drawLogo},
	"month_sky":          chart.Month,
	"moon_discs":         disc.Moons,
	"small_body_finder":  chart.SmallBodyFinder,
	"night_chart":        night.Chart,
	"navigational_stars": chart.NavigationalStars,
	"planet_passages":    chart.Passages,
	"ornament":           {Draw: drawOrnament},
	"planet_discs":       disc.Planets,
	"planet_year":        disc.Year,
	"satellite_courses":  jupiter.Courses,
	"satellites":         jupiter.Eclipses,
	"sundial":            dial.Sundial,
	"wall_dial":          dial.Wall,
	"transit_chord":      eclipse.TransitChord,
	"visibility_map":     eclipse.VisibilityMap,
}
