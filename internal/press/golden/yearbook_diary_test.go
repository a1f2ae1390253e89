package golden

import (
	"testing"

	"almanac/internal/press/pagetest"
)

func TestYearbookDiary(t *testing.T) {
	pagetest.Goldens(t, "yearbook-diary", lisbon2026(t), yearbook, []pagetest.Case{
		{Section: "highlights"},
		{Section: "calendars", Name: "eras"},
		{Section: "calendars", Name: "lunar", Index: 1},
		{Section: "julian_dates"},
		{Section: "yearbook_months", Name: "diary", Table: "diary", Row: "2026-08"},
		{Section: "meteors", Name: "showers"},
		{Section: "meteors", Name: "site", Index: 1},
		{Section: "solar_system", Name: "orbits"},
		{Section: "solar_system", Name: "globes", Table: "globes"},
		{Section: "constants"},
		{Section: "constellations"},
		{Section: "bright_stars"},
		{Section: "messier"},
		{Section: "glossary"},
		{Section: "yearbook_explanation"},
	})
}
