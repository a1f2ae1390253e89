package golden

import (
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

var errata = []book.Erratum{
	{Page: "21", Line: 14, Printed: "222°12,89′", Correct: "222°12,98′"},
	{Page: "vii", Printed: "4 de abril", Correct: "5 de abril"},
}

func TestErrataSheet(t *testing.T) {
	settings := book.Settings{Template: book.Source{Name: "errata.yaml"}, Errata: errata}
	pagetest.Goldens(t, "errata", coimbra2026(t), settings, []pagetest.Case{{Section: "errata_sheet"}})
}
