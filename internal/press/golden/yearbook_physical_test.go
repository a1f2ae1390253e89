package golden

import (
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

func TestYearbookPhysical(t *testing.T) {
	pagetest.Goldens(t, "yearbook-physical", lisbon2026(t), yearbook, []pagetest.Case{
		{Section: "yearbook_months", Name: "discs", Table: "moon_physical", Row: "2026-01"},
		{Section: "yearbook_months", Name: "satellites", Table: "jupiter_passages", Row: "2026-01"},
		{Section: "sun_ephemeris"},
		{Section: "lunations"},
		{Section: "moon_ephemeris"},
		{Section: "planet_ephemerides", Name: "saturn", Table: "apparitions", Row: "saturn"},
		{Section: "planet_globes", Name: "rings", Index: 2},
	})
}

// TestCoimbra's edition has no courses, as one of release 1.0.0 has none.
func TestPageXWithItsCourses(t *testing.T) {
	pagetest.Goldens(t, "coimbra-courses", lisbon2026(t), book.Settings{}, []pagetest.Case{{Section: "months", Name: "satellites", Label: "X", Index: 2}})
}
