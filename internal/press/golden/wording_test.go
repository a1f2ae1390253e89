package golden

import (
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
)

// wordsOn returns the text of pages, with one plain space between words.
func wordsOn(pages ...*page.Page) string {
	var words []string
	for _, p := range pages {
		for _, label := range pagetest.Labels(p) {
			words = append(words, strings.Fields(label.Text)...)
		}
	}
	return strings.Join(words, " ")
}

func TestTheTitlePageAgreesWithTheEditorsWords(t *testing.T) {
	for _, c := range []struct{ language, title, name, article, want string }{
		{"pt", "", "Coimbra", "", "calculadas para o meridiano de COIMBRA"},
		{"pt", "Anuário do Observatório", "Porto", "", "com os cálculos para o meridiano do PORTO"},
		{"pt-BR", "", "Chapada dos Veadeiros", "a", "meridiano da CHAPADA DOS VEADEIROS"},
		{"it", "", "L'Aquila", "", "calcolate per il meridiano dell’ AQUILA"},
	} {
		e := &edition.Edition{Spec: firenze2027(t).Spec}
		e.Spec.Site.Name, e.Spec.Site.Article = c.name, c.article
		_, pages := pagetest.Lay(t, e, book.Settings{Language: book.Source{Name: c.language + ".yaml"}, Title: c.title, Sections: []string{"title"}})
		if got := wordsOn(pages[0]); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestOneOClockIsSingular(t *testing.T) {
	// The penumbral eclipse of 20 February 2027 ends at 1h 13m UT.

	pages := pagetest.Block(t, firenze2027(t), book.Settings{}, "{clock: ut, list: {from: eclipses, items: eclipses.entry}}")
	if got := wordsOn(pages...); !strings.Contains(got, " à 1") {
		t.Errorf("got %q", got)
	}
}

func TestAKeyListsTheSignsOfItsOwnBook(t *testing.T) {
	key := func(e *edition.Edition, template string, sections ...string) string {
		_, pages := pagetest.Lay(t, e, book.Settings{Template: book.Source{Name: template}, Sections: append([]string{"signs"}, sections...)})
		return wordsOn(pages[0])
	}
	pocket, stars := key(firenze2027(t), "firenze.yaml", "pocket_months"), key(rio2019(t), "coimbra.yaml", "stars")
	for entry, want := range map[string][2]bool{
		"Quarto crescente": {true, false}, "SIGNOS DO ZODÍACO": {true, false}, "Em itálico": {true, false},
		"letra grega": {true, true}, "Números de interpolação": {false, false}, "Imersão": {false, false},
	} {
		if got := [2]bool{strings.Contains(pocket, entry), strings.Contains(stars, entry)}; got != want {
			t.Errorf("%q is in the keys of the pocket book and of the stars: %v", entry, got)
		}
	}
}

func TestTheWaxingMoonIsLitOnTheLeftInTheSouth(t *testing.T) {
	for want, e := range map[string]*edition.Edition{"◐ Quarto crescente": firenze2027(t), "◑ Quarto crescente": rio2019(t)} {
		if got := wordsOn(pagetest.Block(t, e, book.Settings{}, "{text: {key: phase.first_quarter}}")...); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAKeyExplainsItalicHoursOnlyWhereThereAreSome(t *testing.T) {
	summer := rio2019(t) // until 16 February
	plain := *summer
	plain.Clock.Offsets = []edition.Offset{{Ahead: summer.Clock.Tabular}}
	// The planets' aspects are italic, figures and all.
	template := ownTemplate("include: [pages/*.yaml]\norder: [signs, own]\nsections:\n  own: {blocks: [each: {by: month, blocks: [use: planets]}]}\n")
	for e, want := range map[*edition.Edition]bool{summer: true, &plain: false} {
		_, pages := pagetest.Lay(t, e, book.Settings{Template: template})
		if got := strings.Contains(wordsOn(pages[0]), "Em itálico"); got != want {
			t.Errorf("with the offsets %v, the key explains italic hours: %v", e.Clock.Offsets, got)
		}
	}
}

// At Rio's December solstice the Sun passes south of the zenith, behind a wall that faces north.
func TestAShadowThatIsNeverCastIsADash(t *testing.T) {
	pages := pagetest.Block(t, rio2019(t), book.Settings{}, "{list: {from: sundials, where: {dial: vertical}, items: sundials.measures, form: leaders}}")
	if got := wordsOn(pages...); !strings.HasSuffix(got, "—") || strings.Count(got, "—") != 1 {
		t.Errorf("got %q", got)
	}
}

func TestTheCoverHasTheFirstPagesTitle(t *testing.T) {
	for _, front := range []string{"true", "false"} { // its folio is i, or 1
		template := ownTemplate("include: [pages/formats.yaml]\norder: [own]\nsections:\n  own: {front: " + front + ", blocks: [text: {key: term.saturn, style: title}]}\n")
		cover, _, err := compose.Cover(firenze2027(t), book.Settings{Template: template})
		if err != nil {
			t.Fatal(err)
		}
		if got := wordsOn(cover.Pages...); !strings.Contains(got, "SATURNO") {
			t.Errorf("with front: %s, the cover has %q", front, got)
		}
	}
}

func TestTheFirstOfAMonthOfAnyCalendarIsWrittenAsTheCountryDoes(t *testing.T) {
	unspaced := strings.NewReplacer(" ", "").Replace // a cell is a label of its own
	for language, want := range map[string]string{"pt": "1 de Tishri", "pt-BR": "1º de Tishri", "it": "1º Tishrì"} {
		settings := yearbook
		settings.Language.Name, settings.Sections = language+".yaml", []string{"calendars"}
		_, pages := pagetest.Lay(t, lisbon2026(t), settings)
		// It begins a month, and is the feast of the new year.
		if got := strings.Count(unspaced(wordsOn(pages...)), unspaced(want)); got != 2 {
			t.Errorf("%s has %q %d times", language, want, got)
		}
	}
}
