package locale

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/diag"
)

// A grammar holds the words that change with what a phrase cites.
type grammar struct {
	// Forms are by name.
	Forms map[string]Form `yaml:"forms,omitempty"`
	// Articles lists, for each article, the names that take it. "Ilha *" stands for all that start so.
	Articles map[string][]string `yaml:"articles,omitempty"`
}

// A Form gives the wording for each case, with _ for what is cited. A key may list several cases.
type Form map[string]string

// The cases that are neither a number, a term nor an article.
const (
	vowelCase = "vowel"
	emptyCase = "empty"
	otherCase = "other"
)

// noArticle is what an editor writes for a name that takes none, though the language lists it.
const noArticle = "none"

// A Subject is what a form agrees with.
type Subject struct {
	Text    string // as it is printed
	Term    string // if it is one
	Article string // that the editor gave to a place of this name
}

// An Agreement is a form's wording for one subject.
type Agreement struct {
	Before, After string
	// Cites is false for a wording that agrees with its subject and does not print it.
	Cites bool
	// Absorbed counts the bytes at the start of the subject that Before has taken in: its own article.
	Absorbed int
}

// merge takes in a later file's grammar.
func (g *grammar) merge(later grammar, place diag.Place) error {
	for _, name := range slices.Sorted(maps.Keys(later.Forms)) {
		if _, ok := later.Forms[name].wording(otherCase); !ok {
			return place.Errorf("the form %q has no case %q", name, otherCase).Hintf("add the usual wording, as in {1: _ dia, other: _ dias}")
		}
	}
	maps.Copy(g.Forms, later.Forms)
	for article, names := range later.Articles {
		g.Articles[article] = slices.Concat(g.Articles[article], names)
	}
	return nil
}

// grammarOf returns the grammar that has a form, or nil.
func (l *Language) grammarOf(form string) *grammar {
	if l.grammar.Forms[form] != nil {
		return &l.grammar
	}
	for _, lender := range l.loan.lenders() {
		if lender.grammar.Forms[form] != nil {
			return &lender.grammar
		}
	}
	return nil
}

// CheckForm returns the error for a form that the language lacks.
func (l *Language) CheckForm(form string) error {
	if form == "" || l.grammarOf(form) != nil {
		return nil
	}
	return diag.Errorf("the language file %s has no form %q", l.name, form).
		Hintf("add it under \"grammar\", in \"forms\"").Suggest(form, slices.Sorted(maps.Keys(l.grammar.Forms)))
}

// KnowsArticle reports whether some form has a case for that article.
func (l *Language) KnowsArticle(article string) bool {
	for _, form := range l.grammar.Forms {
		if _, ok := form.wording(plainApostrophes(article)); ok {
			return true
		}
	}
	return article == noArticle
}

// Agree words a form for a subject.
func (l *Language) Agree(form string, s Subject) (Agreement, error) {
	g := l.grammarOf(form)
	if g == nil {
		return Agreement{}, l.CheckForm(form)
	}
	l.loan.noteGrammar(g != &l.grammar)
	article := plainApostrophes(s.Article)
	if _, known := g.Forms[form].wording(article); !known && article != noArticle {
		article = g.articleOf(s.Text)
	}
	var a Agreement
	for _, c := range []string{s.Term, article, leadingNumber(s.Text), l.sound(s.Text), otherCase} {
		if wording, ok := g.Forms[form].wording(c); ok {
			a.Before, a.After, a.Cites = strings.Cut(strings.ReplaceAll(wording, "~", "\u00a0"), "_")
			if c == article {
				a.Absorbed = ownArticle(s.Text, article)
			}
			break
		}
	}
	return a, nil
}

func (f Form) wording(wanted string) (string, bool) {
	for _, cases := range slices.Sorted(maps.Keys(f)) {
		if slices.Contains(strings.Fields(plainApostrophes(cases)), wanted) {
			return f[cases], true
		}
	}
	return "", false
}

func (g *grammar) articleOf(name string) string {
	name = plainApostrophes(strings.ToLower(name))
	for _, article := range slices.Sorted(maps.Keys(g.Articles)) {
		for _, listed := range g.Articles[article] {
			start, open := strings.CutSuffix(plainApostrophes(strings.ToLower(listed)), "*")
			if name == start || open && strings.HasPrefix(name+" ", start) {
				return plainApostrophes(article)
			}
		}
	}
	return ""
}

// ownArticle returns the length of the article with which a name starts, as La Spezia does, or 0.
func ownArticle(name, article string) int {
	for _, start := range []string{article + " ", article, strings.ReplaceAll(article, "'", "’")} {
		whole := strings.ContainsAny(start, " '’")
		if whole && len(name) > len(start) && strings.EqualFold(name[:len(start)], start) {
			return len(start)
		}
	}
	return 0
}

// leadingNumber returns the whole number with which a text starts: 1 for "1h 13m" and for "1 June", none for "1,5".
func leadingNumber(text string) string {
	text = strings.TrimLeft(text, "+−")
	rest := strings.TrimLeft(text, "0123456789")
	if len(rest) > 1 && strings.ContainsRune(",.", rune(rest[0])) && unicode.IsDigit(rune(rest[1])) {
		return ""
	}
	number := text[:len(text)-len(rest)]
	for len(number) > 1 && number[0] == '0' {
		number = number[1:]
	}
	return number
}

func (l *Language) sound(text string) string {
	if text == "" {
		return emptyCase
	}
	if strings.ContainsRune(l.Syllables.Vowels, unicode.ToLower([]rune(text)[0])) {
		return vowelCase
	}
	return ""
}

func plainApostrophes(text string) string { return strings.ReplaceAll(text, "’", "'") }
