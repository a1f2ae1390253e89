package feasts

import (
	"testing"

	"almanac/edition"
)

func TestDatesAreTakenAsPeopleWriteThem(t *testing.T) {
	for want, dates := range map[edition.Feast][]string{
		{Month: 5, Day: 1}:  {"1.º de Maio", "1º de maio", "1° maggio", "1.o de Maio", "primo maggio", "Primeiro de Maio", "1st of May", "May 1st", "1-mai", "1/mai."},
		{Month: 10, Day: 5}: {"5 de Outubro", "5 ottobre", "5 out", "5th October"},
		{Day: 60}:           {"Páscoa+60", "pascoa + 60 dias", "Pasqua +60 giorni"},
		{Day: -2}:           {"PÁSCOA − 2", "easter-2d"},
		{}:                  {"Pasqua"},
	} {
		want.Name = "A"
		for _, date := range dates {
			if rules, err := (entry{Name: "A", Date: date}).rules(false); err != nil || rules[0] != want {
				t.Errorf("%s: got %v, %v", date, rules, err)
			}
		}
	}
	for weekday, want := range map[string]int{"Terça-feira": 2, "sábado": 6, "Lunedì": 1, "venerdi'": 5, "Sunday": 7} {
		if rules, err := (entry{Name: "A", Date: "05-01", Weekday: weekday}).rules(false); err != nil || rules[0].Weekday != want {
			t.Errorf("%s: got %v, %v", weekday, rules, err)
		}
	}
}
