package locale

import (
	"testing"
	"unicode/utf8"
)

// Whatever a language file says of grammar, a form takes in only whole letters of its subject.
func FuzzGrammar(f *testing.F) {
	f.Add("l' lo", "dell’_", "l'", "L’Aquila", "L’Aquila")
	f.Add("8 11 vowel", "d’~_", "a", "Ilha *", "11,5")
	f.Fuzz(func(t *testing.T, cases, wording, article, listed, subject string) {
		l := &Language{grammar: grammar{map[string]Form{"di": {cases: wording, otherCase: "di _"}}, map[string][]string{article: {listed}}}}
		if a, err := l.Agree("di", Subject{Text: subject}); err != nil || utf8.ValidString(subject) && !utf8.ValidString(subject[a.Absorbed:]) {
			t.Errorf("%q is cut at %d: %v", subject, a.Absorbed, err)
		}
	})
}

// A spelling changes only the words that it names, and cuts no letter in two.
func FuzzSpelling(f *testing.F) {
	f.Add("*Vénus*, {facto} e os fenómenos {", "fenómeno-")
	f.Fuzz(func(t *testing.T, text, word string) {
		if got := (spelling{}).apply(text); got != text {
			t.Errorf("%q becomes %q", text, got)
		}
		if got := (spelling{word: "x"}).apply(text); utf8.ValidString(text) && !utf8.ValidString(got) && utf8.ValidString(word) {
			t.Errorf("%q becomes %q", text, got)
		}
	})
}
