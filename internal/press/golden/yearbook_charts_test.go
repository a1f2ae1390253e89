package golden

import (
	"testing"

	"almanac/internal/press/pagetest"
)

func TestYearbookCharts(t *testing.T) {
	pagetest.Goldens(t, "yearbook-charts", lisbon2026(t), yearbook, []pagetest.Case{
		{Section: "yearbook_months", Name: "sky", Table: "sky_charts", Row: "2026-01"},
		{Section: "analemma"},
		{Section: "elongations"},
		{Section: "finders"},
	})
}
