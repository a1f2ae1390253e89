package main

import (
	"regexp"
	"strings"

	"almanac/edition"
	"almanac/internal/press/locale"
	"almanac/internal/press/page"
)

// A text is the different words of one language.
type text struct {
	tag    string
	places map[string]string // where each word was first met
	known  map[string]bool   // the same words, in small letters
}

var (
	wordPattern = regexp.MustCompile(`[A-Za-zÀ-ÖØ-öø-ÿ]+(?:['-][A-Za-zÀ-ÖØ-öø-ÿ]+)*`)
	elision     = regexp.MustCompile(`(?i)\b(?:l|d|un|all|dall|dell|nell|sull|quest|quell)['’]`) // which the dictionary knows with few words
	noWord      = regexp.MustCompile(`^(?:.|[IVXLC]+|[ivxl]+)$`)                                 // a letter, or a Roman number
)

func wordsOf(words string) []string {
	return wordPattern.FindAllString(strings.ReplaceAll(elision.ReplaceAllString(words, " "), "’", "'"), -1)
}

func (t *text) add(word, place string) {
	if t.places[word] == "" && !noWord.MatchString(word) {
		t.places[word], t.known[strings.ToLower(word)] = place, true
	}
}

// phrasesOf takes every phrase, printed or not, but for the heads of typed tables, which include old spellings.
func phrasesOf(language *locale.Language) *text {
	t := &text{tag: language.Tag, places: map[string]string{}, known: map[string]bool{}}
	for _, key := range language.Keys() {
		if strings.HasPrefix(key, "typed.") {
			continue
		}
		phrase := language.Phrase(key)
		for _, paragraph := range phrase.Paragraphs {
			for _, part := range paragraph.Parts {
				for _, word := range wordsOf(part.Text) {
					t.add(word, phrase.Place.File+": "+key)
				}
			}
		}
	}
	return t
}

// addBook takes the words of a book's pages, but for the names that come from its edition: those of stars and places.
func (t *text) addBook(template string, doc *page.Document, e *edition.Edition) {
	names := namesIn(e)
	for _, p := range doc.Pages {
		for _, word := range wordsOf(t.unbroken(p)) {
			if !names[strings.ToLower(word)] {
				t.add(word, template+", page "+p.Label)
			}
		}
	}
}

var lineEnd = regexp.MustCompile(`([\pL’]+)-\n(\pL+)`)

// unbroken returns a page's text, with the words that were hyphenated made whole.
func (t *text) unbroken(p *page.Page) string {
	var runs strings.Builder
	for i, run := range p.Runs {
		// A line's hyphen may be a run of its own.
		if i > 0 && run.Text != "-" {
			runs.WriteByte('\n')
		}
		runs.WriteString(run.Text)
	}
	return lineEnd.ReplaceAllStringFunc(runs.String(), func(broken string) string {
		if compound := strings.ReplaceAll(broken, "\n", ""); t.known[strings.ToLower(compound)] {
			return compound
		}
		return strings.ReplaceAll(broken, "-\n", "")
	})
}

func namesIn(e *edition.Edition) map[string]bool {
	texts := map[string]bool{e.Spec.Site.Name: true, e.Spec.Time.Clock: true, e.Fingerprint(): true}
	for _, table := range e.Tables {
		for _, row := range table.Rows {
			for i, value := range row {
				if value.Form == edition.Literal || table.Columns[i].Kind == edition.KindText {
					texts[value.S] = true
				}
			}
		}
	}
	names := map[string]bool{}
	for text := range texts {
		for _, word := range wordsOf(text) {
			names[strings.ToLower(word)] = true
		}
	}
	return names
}
