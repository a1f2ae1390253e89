// Spelling holds the built-in languages to Hunspell: every phrase, and the text of each built-in book as it is set.
// It is run from the root of the project, by .ci/check-spelling.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/input/config"
	"almanac/internal/press/compose"
	"almanac/internal/press/locale"
)

// lists holds the names and terms that the dictionaries lack.
const lists = ".ci/words"

func main() {
	onlyPhrases := flag.Bool("phrases", false, "check the language files, and set no book")
	flag.Parse()
	templates := flag.Args()
	if len(templates) == 0 && !*onlyPhrases {
		templates = config.Templates()
	}
	if err := run(context.Background(), templates); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, templates []string) error {
	texts := map[string]*text{}
	for _, name := range config.Languages() {
		language, err := locale.Load(book.Source{Name: name + ".yaml"})
		if err != nil {
			return err
		}
		texts[name] = phrasesOf(language)
		if err := texts[name].addWorksheets(name); err != nil {
			return err
		}
	}
	for _, template := range templates {
		if err := addBooks(ctx, template, texts); err != nil {
			return fmt.Errorf("%s: %w", template, err)
		}
	}
	var faults []error
	for _, name := range config.Languages() {
		faults = append(faults, check(ctx, name, texts[name]))
	}
	return errors.Join(faults...)
}

// addBooks sets one edition in every language.
func addBooks(ctx context.Context, template string, texts map[string]*text) error {
	var e *edition.Edition
	for _, language := range config.Languages() {
		c, err := config.Load(config.DefaultPath, config.Overrides{Template: template, Language: language})
		if err != nil {
			return err
		}
		if e == nil {
			if e, err = compute.Edition(ctx, c.Spec); err != nil {
				return err
			}
		}
		doc, err := compose.Book(e, c.Settings)
		if err != nil {
			return err
		}
		texts[language].addBook(template, doc, e)
	}
	return nil
}

func check(ctx context.Context, language string, t *text) error {
	listed, err := listedWords(language)
	if err != nil {
		return err
	}
	words := slices.DeleteFunc(slices.Sorted(maps.Keys(t.places)), func(word string) bool { return listed[strings.ToLower(word)] })
	hunspell := exec.CommandContext(ctx, "hunspell", "-i", "utf-8", "-L", "-d", strings.ReplaceAll(t.tag, "-", "_"))
	hunspell.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	hunspell.Stdin, hunspell.Stderr = strings.NewReader(strings.Join(words, "\n")+"\n"), os.Stderr
	out, err := hunspell.Output()
	if err != nil {
		return fmt.Errorf("hunspell: %w", err)
	}
	unknown := strings.Fields(string(out))
	for _, word := range unknown {
		fmt.Printf("%s: %s (%s)\n", language, word, t.places[word])
	}
	if len(unknown) > 0 {
		return fmt.Errorf("%s: %d words are unknown: mend them, or list names and terms in %s", language, len(unknown), lists)
	}
	fmt.Printf("%s: %d different words pass\n", language, len(t.places))
	return nil
}

// listedWords reads the lines such as "pt pt-BR: word word" that name a language or "all".
func listedWords(language string) (map[string]bool, error) {
	files, err := filepath.Glob(lists + "/*.txt")
	if err != nil {
		return nil, err
	}
	listed := map[string]bool{}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(data)) {
			head, words, _ := strings.Cut(line, ":")
			if head == "all" || !strings.HasPrefix(head, "#") && slices.Contains(strings.Fields(head), language) {
				for _, word := range wordsOf(words) {
					listed[strings.ToLower(word)] = true
				}
			}
		}
	}
	return listed, nil
}
