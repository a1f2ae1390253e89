package locale

import (
	"strings"
	"testing"
	"testing/fstest"

	"almanac/internal/book"
)

func TestFormsAgree(t *testing.T) {
	languages := map[string]*Language{"pt": load(t, "pt.yaml"), "br": load(t, "pt-BR.yaml"), "it": load(t, "it.yaml")}
	for _, c := range []struct {
		language, form string
		subject        Subject
		want           string
	}{
		{"pt", "de", Subject{Text: "Coimbra"}, "de Coimbra"},
		{"pt", "de", Subject{Text: "Porto"}, "do Porto"},
		{"pt", "de", Subject{Text: "Porto Alegre"}, "de Porto Alegre"},
		{"pt", "de", Subject{Text: "Porto", Article: noArticle}, "de Porto"},
		{"pt", "em", Subject{Text: "Ilha do Sal"}, "na Ilha do Sal"},
		{"pt", "em", Subject{Text: "Ilhabela"}, "em Ilhabela"},
		{"pt", "em", Subject{Text: "Olivais", Article: "os"}, "nos Olivais"},
		{"pt", "às", Subject{Text: "1h13m"}, "à 1h13m"},
		{"pt", "às", Subject{Text: "13h01m"}, "às 13h01m"},
		{"pt", "dias", Subject{Text: "1"}, "1 dia"},
		{"pt", "dias", Subject{Text: "1,5"}, "1,5 dias"},
		{"pt", "ordinal", Subject{Text: "1"}, "1"},
		{"pt", "crescente", Subject{Text: "sul", Term: "south"}, "◑"},
		{"br", "ordinal", Subject{Text: "1"}, "1º"},
		{"it", "di", Subject{Text: "L'Aquila"}, "dell’Aquila"},
		{"it", "a", Subject{Text: "La Spezia"}, "alla Spezia"},
		{"it", "a", Subject{Text: "La Silla"}, "a La Silla"},
		{"it", "da", Subject{Text: "Lavaredo", Article: "la"}, "dalla Lavaredo"},
		{"it", "di", Subject{Text: "Rio de Janeiro", Article: "o"}, "di Rio de Janeiro"},
		{"it", "dal", Subject{Text: "11 mar."}, "dall’11 mar."},
		{"it", "dal", Subject{Text: "1º mar."}, "dal 1º mar."},
	} {
		a, err := languages[c.language].Agree(c.form, c.subject)
		got := a.Before
		if a.Cites {
			got += c.subject.Text[a.Absorbed:] + a.After
		}
		if got = strings.ReplaceAll(got, "\u00a0", " "); err != nil || got != c.want {
			t.Errorf("%v: got %q, %v", c, got, err)
		}
	}
}

func TestAFormNeedsItsUsualWording(t *testing.T) {
	if _, err := loadText("include: [pt.yaml]\ngrammar: {forms: {anos: {1: _ ano}}}"); err == nil || !strings.Contains(err.Error(), `"anos" has no case "other"`) {
		t.Errorf("got %v", err)
	}
}

func TestSpellingChangesWordsAndNotNames(t *testing.T) {
	got := spelling{"vénus": "vênus", "facto": "fato", "fenómeno-": "fenômeno-"}.apply("*Vénus*, {facto} factor facto; Fenómenos")
	if want := "*Vênus*, {facto} factor fato; Fenômenos"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBrazilOnlyRewordsPortugalsPhrases(t *testing.T) {
	pt, brazil := load(t, "pt.yaml"), load(t, "pt-BR.yaml")
	for _, key := range brazil.Keys() {
		if pt.Phrase(key) == nil {
			t.Errorf("%s is Brazil's alone", key)
		}
	}
	if got := brazil.Tag + " " + brazil.Phrase("term.venus").String(); got != "pt-BR Vênus" {
		t.Errorf("got %q", got)
	}
}

func TestAnOldLanguageBorrowsWhatItLacks(t *testing.T) {
	const rest = "\ndecimal_mark: ','\nwords: {term: {sun: Sun}}"
	for tag, want := range map[string]string{"it-CH": "Venere", "pt-PT": "Vénus", "pt-BR": "Vênus", "es": "Vénus"} {
		l, err := loadText("format: 1\ntag: " + tag + rest)
		if err != nil {
			t.Fatal(err)
		}
		if data, _ := l.Borrowed(); data != nil || l.Prefers("term.sirius") || !l.Prefers("short.north") {
			t.Errorf("%s borrows what it can do without, or not a group that it lacks", tag)
		}
		got := l.Phrase("term.venus").String()
		if _, warning := l.Borrowed(); got != want || (warning != nil) != (tag == "es") {
			t.Errorf("%s: got %q and the warning %v", tag, got, warning)
		}
	}
	if l, _ := loadText("format: 2\ntag: it" + rest); l.Phrase("term.venus") != nil {
		t.Error("a language of format 2 borrows")
	}
}

func TestAReprintKeepsTheWordsThatWereBorrowed(t *testing.T) {
	files := fstest.MapFS{"mine.yaml": {Data: []byte("tag: it\ndecimal_mark: ','")}}
	borrow := func() (string, string) {
		l, err := Load(book.Source{Name: "mine.yaml", Files: files})
		if err != nil {
			t.Fatal(err)
		}
		words := l.Phrase("term.venus").String()
		data, _ := l.Borrowed()
		return words, string(data)
	}
	_, carried := borrow()
	carried = strings.Replace(carried, "Venere", "Citerea", 1) // as if an earlier release had said so
	files[LoanFile] = &fstest.MapFile{Data: []byte(carried)}
	if words, again := borrow(); words != "Citerea" || again != carried {
		t.Errorf("got %q, and carries\n%s", words, again)
	}
}

// The spelling map turns every "nascimento" into a rising, so a phrase about a birth must be written again.
func TestBrazilTakesNoBirthForARising(t *testing.T) {
	brazil := load(t, "pt-BR.yaml")
	for _, key := range brazil.Keys() {
		if text := brazil.Phrase(key).String(); strings.Contains(key, "feast.") && strings.Contains(strings.ToLower(text), "nascer") {
			t.Errorf("%s is %q", key, text)
		}
	}
}
