package golden

import (
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

func TestNautical(t *testing.T) {
	pagetest.Goldens(t, "nautical", lisbon2026(t), book.Settings{Template: book.Source{Name: "nautical.yaml"}}, []pagetest.Case{
		{Section: "title"},
		{Section: "imprint"},
		{Section: "nautical_calendar"},
		{Section: "nautical_eclipses"},
		{Section: "planet_passages"},
		{Section: "star_charts", Index: 1},
		// The Sun crosses the equator on these pages.
		{Section: "daily_pages", Name: "left", Table: "nautical", Row: "2026-03-20"},
		{Section: "daily_pages", Name: "right", Table: "nautical", Row: "2026-03-20", Index: 1},
		{Section: "nautical_distances"},
		{Section: "increments", Index: 29},
		{Section: "altitude_corrections", Name: "dip"},
		{Section: "altitude_corrections", Name: "moon", Index: 2},
		{Section: "polaris"},
		{Section: "nautical_conversions", Index: 1},
		{Section: "nautical_explanation", Name: "sights", Index: 1},
		{Section: "nautical_explanation", Name: "fix", Index: 2},
	})
}

// An edition that has the dip gets its table, and a lunar that starts from the sextant.
func TestCoimbraAtSea(t *testing.T) {
	pagetest.Goldens(t, "coimbra-sea", lisbon2026(t), book.Settings{}, []pagetest.Case{
		{Section: "auxiliary_tables", Table: "dips"},
		{Section: "explanation", Table: "lunar_distances"},
	})
}
