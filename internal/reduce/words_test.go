package reduce

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"almanac/internal/reduce/words"
)

var languages = sync.OnceValue(func() (all []*words.Language) {
	for _, name := range words.Names()[1:] {
		language, err := words.Load(name)
		if err != nil {
			panic(err)
		}
		all = append(all, language)
	}
	return all
})

func requireWords(t *testing.T, english string) {
	t.Helper()
	for _, language := range languages() {
		if !language.Knows(english) {
			t.Errorf("%s has no words for %q", language.Tag(), english)
		}
	}
}

var titlesSeen sync.Map

// requireTranslated holds the first worksheet of each title to every language.
func requireTranslated(t *testing.T, r Report) {
	t.Helper()
	if _, seen := titlesSeen.LoadOrStore(r.heading(), true); seen {
		return
	}
	for _, table := range r.tables() {
		for _, cell := range slices.Concat(table.Rows...) {
			requireWords(t, cell)
		}
	}
}

// written returns a text of the source, with a figure for each part that varies.
func written(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, _ := strconv.Unquote(e.Value)
		return regexp.MustCompile(`%[.\d]*[a-z]`).ReplaceAllString(text, "1")
	case *ast.BinaryExpr:
		return written(e.X) + written(e.Y)
	}
	return "1"
}

// The rarer steps and warnings are found in the source.
func TestEveryPhraseIsTranslated(t *testing.T) {
	worded := map[string]int{"begin": 0, "correction": 0, "warnf": 0, "Say": 0, "step": 1, "give": 1, "conclude": 1}
	paths, _ := filepath.Glob("*.go")
	count := 0
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok {
				if method, ok := call.Fun.(*ast.SelectorExpr); ok {
					if i, ok := worded[method.Sel.Name]; ok && i < len(call.Args) {
						requireWords(t, written(call.Args[i]))
						count++
					}
				}
			}
		}
	}
	if count < 300 || languages()[0].Knows("a phrase that is new") {
		t.Errorf("the check is idle: it found %d phrases", count)
	}
}

func TestWordsAgreeAndFiguresTakeTheComma(t *testing.T) {
	for english, want := range map[string][]string{
		"Sight of the Moon":    {"Observação da Lua", "Observação da Lua", "Osservazione della Luna"},
		"Altitude of Venus":    {"Altura de Vénus", "Altura de Vênus", "Altezza di Venere"},
		"8°25.75′ W":           {"8°25,75′ O", "8°25,75′ O", "8°25,75′ O"},
		"v sin(δ − φ) / cos δ": {"v sen(δ − φ) / cos δ", "v sen(δ − φ) / cos δ", "v sen(δ − φ) / cos δ"},
	} {
		for i, language := range languages() {
			if got := language.Say(english); got != want[i] {
				t.Errorf("%s: got %q, want %q", language.Tag(), got, want[i])
			}
		}
	}
}
