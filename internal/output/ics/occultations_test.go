package ics

import (
	"strings"
	"testing"

	"almanac/internal/book"
	"almanac/internal/schema"
)

// On 6 January 1848, ρ¹ Sgr left the Moon four minutes after sunset.
func TestAnOccultationThatTwilightHidesIsNoEvent(t *testing.T) {
	e, c := computed(t, coimbra(1848)), schema.Occultations
	all, observable, listed := 0, 0, 0
	for r := range c.Rows(e) {
		if all++; c.Observable.Of(r) {
			observable++
		}
	}
	for _, ev := range read(t, e, book.Settings{}) {
		if strings.Contains(strings.ToLower(ev["SUMMARY"]), "ocultação") {
			listed++
			if strings.HasPrefix(ev["DTSTART"], "18480106") {
				t.Errorf("the calendar has %q", ev["SUMMARY"])
			}
		}
	}
	if listed == 0 || listed != observable || observable == all {
		t.Errorf("the calendar has %d of %d occultations, of which %d can be observed", listed, all, observable)
	}
}
