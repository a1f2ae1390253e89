package golden

import (
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

func TestFirenze(t *testing.T) {
	settings := book.Settings{Template: book.Source{Name: "firenze.yaml"}, Language: book.Source{Name: "it.yaml"}, Sexagesimal: true}
	pagetest.Goldens(t, "firenze", firenze2027(t), settings, []pagetest.Case{
		{Section: "title"},
		{Section: "imprint"},
		{Section: "year"},
		{Section: "eclipse_list"},
		{Section: "visible_eclipses", Name: "solar", Table: "solar_eclipses", Row: "2027-08-02"},
		{Section: "visible_eclipses", Name: "local", Table: "eclipse_places", Row: "2027-08-02"},
		{Section: "pocket_months", Name: "calendar", Table: "daylight", Row: "2027-03"},
		{Section: "pocket_months", Name: "sky", Table: "sun", Row: "2027-03"},
		{Section: "twilight"},
		{Section: "pocket_explanation"},
	})
}
