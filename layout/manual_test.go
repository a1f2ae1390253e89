package layout_test

import (
	"io"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"almanac/layout"
)

// fromTheManual returns the file that docs/templates.md tells the reader to save under a name.
func fromTheManual(t *testing.T, name string) layout.Source {
	t.Helper()
	listing := regexp.MustCompile("(?s)ave this as `" + regexp.QuoteMeta(name) + "`.*?```yaml\n(.*?)```").FindSubmatch(must(os.ReadFile("../docs/templates.md")))
	if listing == nil {
		t.Fatalf("the manual has no listing of %s", name)
	}
	return layout.Source{Name: name, Files: fstest.MapFS{name: {Data: listing[1]}}}
}

func TestTheManualAddsAColumnAndALanguage(t *testing.T) {
	doc := typeset(t, at(2027, 40.2, -8.4, "ut"), layout.Settings{Template: fromTheManual(t, "mine.yaml"), Language: fromTheManual(t, "es.yaml")})
	// The Moon is new late on 7 January 2027, and full at noon on the 22nd.
	text := wholeText(doc)
	for _, pattern := range []string{`para el año`, `ENERO`, ` 8 −\d+ \d\d,\d\d 0,00 `, ` 22 \+\d+ \d\d,\d\d 1,00 `} {
		if !regexp.MustCompile(pattern).MatchString(text) {
			t.Errorf("the book has nothing like %q", pattern)
		}
	}
	if doc.Language != "es-ES" {
		t.Errorf("its language is %s", doc.Language)
	}
}

func TestTheManualChangesAPhraseAndAFormat(t *testing.T) {
	text := wholeText(typeset(t, at(2027, 40.2, -8.4, "ut"), layout.Settings{
		Template: fromTheManual(t, "finer.yaml"), Language: fromTheManual(t, "words.yaml"), Preface: "Olá", Sections: []string{"preface", "explanation"},
	}))
	if !strings.Contains(text, "NOTA DO DIRETOR") || !regexp.MustCompile(`m ?\d\d,\d{3} ?s`).MatchString(text) {
		t.Errorf("the book has not the new heading, or not the third decimal:\n%s", text)
	}
}

func TestPaperThatIsTooSmallIsRefused(t *testing.T) {
	err := layout.Write(io.Discard, must(coimbra()), layout.Settings{Paper: "100x150mm"})
	if err == nil || !strings.Contains(err.Error(), "does not fit the page") || !strings.Contains(err.Error(), ".yaml:") {
		t.Errorf("got %v, want the place of what does not fit", err)
	}
}
