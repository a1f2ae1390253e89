package ics

import (
	"strings"
	"testing"

	"almanac/internal/book"
)

func TestShowersAndOtherCalendars(t *testing.T) {
	spec := coimbra(2026)
	spec.Tables = []string{"calendar_feasts", "meteor_showers"}
	e := computed(t, spec)
	for _, c := range []struct{ language, summary, start, detail string }{
		{"pt.yaml", "Máximo das Perseidas", "20260813T02", "Luar fraco"},
		{"pt.yaml", "Máximo das α-Centáuridas", "20260208", "Não se vê em Coimbra"},
		{"pt.yaml", "Pessach (Páscoa) – calendário hebraico", "20260402", "15 de Nissan de 5786"},
		{"it.yaml", "Inizio del digiuno – calendario islamico", "20260218", "1º Ramadan 1447"},
		{"it.yaml", "Natale – calendario giuliano", "20260107", "25 dicembre 2025"},
	} {
		ev := find(read(t, e, book.Settings{Language: book.Source{Name: c.language}}), c.summary, c.start)
		if !strings.Contains(ev["DESCRIPTION"], c.detail) {
			t.Errorf("%s on %s: got %q, want %q in it", c.summary, c.start, ev, c.detail)
		}
	}
}
