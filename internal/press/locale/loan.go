package locale

import (
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/diag"
)

// completeFormat is the first version of language files that must hold every phrase that is asked of them.
const completeFormat = 2

// LoanFile is the name, among a book's language files, of the phrases that it borrowed.
const LoanFile = "borrowed/phrases.yaml"

// A loan gives a language file of format 1 the phrases that the built-in books have gained since. A nil one gives none.
type loan struct {
	// read returns what the book carries from an earlier printing, if anything, and then the built-in language.
	read func() []*Language

	mutex   sync.Mutex
	taken   map[string]*Phrase
	grammar bool // some form has been taken
}

// builtInFor returns the file of the built-in language nearest to a tag, and whether it is that language at all.
func builtInFor(tag string) (name string, same bool) {
	parts := strings.Split(strings.ToLower(strings.ReplaceAll(tag, "_", "-")), "-")
	switch {
	case parts[0] == "it":
		return "it.yaml", true
	case parts[0] == "pt" && slices.Contains(parts, "br"):
		return "pt-BR.yaml", true
	}
	return book.DefaultLanguage, parts[0] == "pt"
}

func newLoan(from book.Source, tag string) (*loan, error) {
	var carried []*Language
	if _, err := fs.Stat(from.Files, LoanFile); err == nil {
		from.Name = LoanFile
		earlier, err := read(from)
		if err != nil {
			return nil, err
		}
		carried = append(carried, earlier)
	}
	return &loan{taken: map[string]*Phrase{}, read: sync.OnceValue(func() []*Language {
		name, _ := builtInFor(tag)
		nearest, _ := Load(book.Source{Name: name}) // tests read every built-in language
		return append(carried, nearest)
	})}, nil
}

func (n *loan) lenders() []*Language {
	if n == nil {
		return nil
	}
	return n.read()
}

func (n *loan) find(key string) *Phrase {
	for _, lender := range n.lenders() {
		if phrase := lender.phrases[key]; phrase != nil {
			return phrase
		}
	}
	return nil
}

func (n *loan) take(key string) *Phrase {
	phrase := n.find(key)
	if phrase != nil {
		n.mutex.Lock()
		defer n.mutex.Unlock()
		n.taken[key] = phrase
	}
	return phrase
}

func (n *loan) noteGrammar(taken bool) {
	if taken {
		n.mutex.Lock()
		defer n.mutex.Unlock()
		n.grammar = true
	}
}

// Borrowed returns what the language has borrowed so far, as the LoanFile, or nil. If that is in
// another tongue, it also returns a warning.
func (l *Language) Borrowed() (data []byte, warning *diag.Error) {
	n := l.loan
	if n == nil || len(n.taken) == 0 && !n.grammar {
		return nil, nil
	}
	lender, words := n.lenders()[0], map[string]string{}
	for key, phrase := range n.taken {
		words[key] = phrase.written
	}
	data, _ = yaml.Marshal(map[string]any{ // maps of strings cannot fail
		"format": completeFormat, "tag": lender.Tag, "decimal_mark": lender.DecimalMark, "grammar": lender.grammar, "words": words,
	})
	if _, same := builtInFor(l.Tag); !same && len(words) > 0 {
		const most = 5
		keys := slices.Sorted(maps.Keys(words))
		warning = diag.Errorf("the language file %s lacks %d of the template's phrases, which are taken from %s: %s",
			l.name, len(keys), book.DefaultLanguage, strings.Join(keys[:min(most, len(keys))], ", ")).
			Hintf("translate them under \"words\"; the PDF carries them all in language-%s", strings.ReplaceAll(LoanFile, "/", "-"))
	}
	return data, warning
}
