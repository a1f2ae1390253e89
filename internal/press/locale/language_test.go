package locale

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/source"
)

func load(t *testing.T, name string) *Language {
	t.Helper()
	l, err := Load(book.Source{Name: name})
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func loadText(text string) (*Language, error) {
	return Load(book.Source{Name: "mine.yaml", Files: fstest.MapFS{"mine.yaml": {Data: []byte(text)}}})
}

func TestLanguagesHaveTheSameKeysAndCiteTheSame(t *testing.T) {
	pt, it := load(t, "pt.yaml"), load(t, "it.yaml")
	cited := func(p *Phrase) []string {
		var names []string
		for _, c := range p.Citations {
			if c.Key == "" && c.Table != "site" { // one language may agree with the site where the other need not
				names = append(names, c.Table+"."+c.Name)
			}
		}
		slices.Sort(names)
		return slices.Compact(names)
	}
	for _, key := range slices.Compact(slices.Sorted(slices.Values(append(pt.Keys(), it.Keys()...)))) {
		if strings.HasPrefix(key, "typed.") {
			continue // never printed: they are the names that each country's old volumes use
		}
		if pt.Phrase(key) == nil || it.Phrase(key) == nil {
			t.Errorf("%s is in one language only", key)
		} else if a, b := cited(pt.Phrase(key)), cited(it.Phrase(key)); !slices.Equal(a, b) {
			t.Errorf("%s cites %v in Portuguese and %v in Italian", key, a, b)
		}
	}
}

func TestNoBuiltInKeyIsDefinedTwice(t *testing.T) {
	for _, name := range []string{"pt.yaml", "it.yaml"} {
		files, _, err := source.Read[file](book.Source{Name: name})
		if err != nil {
			t.Fatal(err)
		}
		seen := map[string]string{}
		for _, f := range files[:len(files)-1] {
			if f.Words.Kind == 0 {
				continue
			}
			own := &Language{phrases: map[string]*Phrase{}}
			if err := own.add("", &f.Words, f.Place.File); err != nil {
				t.Fatal(err)
			}
			for _, key := range own.Keys() {
				if seen[key] != "" {
					t.Errorf("%s is in both %s and %s", key, seen[key], f.Place.File)
				}
				seen[key] = f.Place.File
			}
		}
	}
}

func TestHyphenation(t *testing.T) {
	for name, words := range map[string][]string{
		"pt.yaml": {"as-tro-nó-mi-cas", "pas-sa-gem", "ta-lha-dos", "as-cen-são", "eclíp-ti-cas", "cor-re-ção"},
		"it.yaml": {"ascen-sione", "ri-fra-zione", "co-stel-la-zione", "pas-sag-gio", "de-gnis-simo"},
	} {
		syllables := load(t, name).Syllables
		for _, want := range words {
			word := strings.ReplaceAll(want, "-", "")
			got, last := "", 0
			for _, at := range syllables.Breaks(word) {
				got, last = got+word[last:at]+"-", at
			}
			if got += word[last:]; got != want {
				t.Errorf("%s: got %s, want %s", name, got, want)
			}
		}
	}
}

func TestMarks(t *testing.T) {
	phrase, err := parsePhrase("*a* **b**~c^{2} | {Sun.distance:n.7} \\*\n$ sin h", diag.Place{})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range phrase.Paragraphs {
		for _, part := range p.Parts {
			switch {
			case part.Bar:
				got = append(got, "bar")
			case part.Citation != nil:
				got = append(got, fmt.Sprint(*part.Citation))
			default:
				got = append(got, fmt.Sprintf("%q{%v %v %v}", part.Text, part.Style.Italic, part.Style.Bold, part.Style.Script))
			}
		}
	}
	want := []string{
		`"a"{true false 0}`, `" "{false false 0}`, `"b"{false true 0}`, `"\u00a0c"{false false 0}`, `"2"{false false 1}`,
		"bar", "{sun distance n.7  true  false}", `" *"{false false 0}`, `"sin "{false false 0}`, `"h"{true false 0}`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestFaultsHaveTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"include: [pt.yaml]\nwords:\n  a: '*open'":   "mine.yaml:3:6: a *, ** or { is not closed",
		"include: [pt.yaml]\nwords:\n  a: '{day'":    "mine.yaml:3:6: a citation is empty or not closed",
		"include: [pt.yaml]\nwords:\n  a: [x]":       "mine.yaml:3:6: a must be a phrase",
		"include: [pt.yaml]\nwords:\n  a: {day}":     "mine.yaml:3:",
		"include: [pt.yaml]\ndecimal_mark: x":        `the decimal mark is "x"`,
		"include: [pt.yaml]\nword: {}":               `did you mean "words"`,
		"words: {a: b}":                              "is not the tag of a language",
		"include: [fr.yaml]":                         "mine.yaml: there is no file fr.yaml",
		"include: [../pt.yaml]":                      `mine.yaml: cannot include "../pt.yaml"`,
		"include: [mine.yaml]":                       "mine.yaml is included twice",
		"format: 3\ninclude: [pt.yaml]\nnovelty: {}": "format 3 is newer than this program",
	} {
		if _, err := loadText(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestPhrasesCannotMultiply(t *testing.T) {
	for _, language := range []string{"pt", "it"} {
		if _, err := loadText("include: [" + language + ".yaml]"); err != nil {
			t.Error(err)
		}
	}
	for _, citation := range []string{"{@p%d.x}", "{kind:p%d}"} {
		text := "include: [pt.yaml]\nwords:\n"
		for i := range 7 {
			text += fmt.Sprintf("  p%d: {x: '%s'}\n", i, strings.Repeat(fmt.Sprintf(citation, i+1), 20))
		}
		if _, err := loadText(text); err == nil || !strings.HasPrefix(err.Error(), "mine.yaml:3:11: p0.x is longer than the limit of 256 kB") {
			t.Errorf("%s: got %v", citation, err)
		}
	}
}

func TestAFileOverTheLimitIsNotRead(t *testing.T) {
	if _, err := loadText(strings.Repeat("#", 2<<20)); err == nil || !strings.HasPrefix(err.Error(), "mine.yaml: the file is larger than the limit of 256 kB") {
		t.Errorf("got %v", err)
	}
}

func FuzzPhrase(f *testing.F) {
	f.Add("*a* **b**~c^{2} | {Sun.distance:n.7} \\*\n$ sin h")
	f.Add("{@}\\")
	f.Fuzz(func(t *testing.T, text string) {
		if phrase, err := parsePhrase(text, diag.Place{}); (phrase == nil) == (err == nil) {
			t.Errorf("got %v and %v", phrase, err)
		}
	})
}
