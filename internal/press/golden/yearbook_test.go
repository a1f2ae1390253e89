package golden

import (
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/pagetest"
	"almanac/internal/schema"
)

// yearbook is the settings of the yearbook's goldens. Each subject has a test, and a folder yearbook-SUBJECT.
var yearbook = book.Settings{Template: book.Source{Name: "yearbook.yaml"}}

// lisbon2026 has every table, and a place in another clock.
var lisbon2026 = shared("portugal", edition.Spec{
	Year: 2026,
	Site: edition.Site{Name: "Lisboa", Latitude: 38.7104, Longitude: -9.1874, Height: 111},
	Time: edition.Time{Clock: "Europe/Lisbon", DeltaT: new(69.0)},
	Places: []edition.Site{
		{Name: "Porto", Latitude: 41.15, Longitude: -8.61},
		{Name: "Ponta Delgada", Latitude: 37.74, Longitude: -25.67, Clock: "Atlantic/Azores"},
	},
	Tables: schema.IDs(),
})

func TestYearbook(t *testing.T) {
	pagetest.Goldens(t, "yearbook", lisbon2026(t), yearbook, []pagetest.Case{
		{Section: "title"},
		{Section: "year"},
		{Section: "legal_time"},
		{Section: "places", Name: "site", Table: "twilights"},
		{Section: "places", Name: "twilights", Table: "place_twilights", Row: "2"},
		{Section: "places", Name: "risings", Table: "place_risings", Row: "2", Index: 1}, // March, when the clock changes
		{Section: "eclipses", Name: "solar", Table: "eclipse_bounds", Row: "2026-08-12"},
		{Section: "eclipses", Name: "local", Table: "eclipse_places", Row: "2026-08-12"},
		{Section: "eclipses", Name: "lunar", Table: "place_phases", Row: "2026-08-28"},
		{Section: "occultations"},
		{Section: "occultations", Name: "elements", Table: "occultation_elements"},
	})
}
