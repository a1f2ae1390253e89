// Package locale reads language files, from which comes every printed word.
package locale

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/source"
	"almanac/internal/press/typeset"
)

// A Language is a language file with all that it includes.
type Language struct {
	Tag         string // BCP 47
	DecimalMark string
	Syllables   typeset.Syllables
	// Format is the version of the file that was named.
	Format int
	// Files are those that were read, by name.
	Files map[string][]byte

	name    string
	phrases map[string]*Phrase
	groups  []string
	grammar grammar
	loan    *loan
}

type file struct {
	source.Header `yaml:",inline"`
	Place         diag.Place         `yaml:"-"`
	Tag           string             `yaml:"tag"`
	DecimalMark   string             `yaml:"decimal_mark"`
	Hyphenation   *typeset.Syllables `yaml:"hyphenation"`
	Grammar       grammar            `yaml:"grammar"`
	Spelling      spelling           `yaml:"spelling"`
	Words         yaml.Node          `yaml:"words"`
}

// Load reads a language; with no name, Portuguese.
func Load(from book.Source) (*Language, error) {
	from.Name = cmp.Or(from.Name, book.DefaultLanguage)
	if known, ok := builtIn.Load(from.Name); ok && from.Files == nil {
		return known.(*Language), nil
	}
	l, err := read(from)
	switch {
	case err != nil:
	case from.Files == nil:
		builtIn.Store(from.Name, l)
	case l.Format < completeFormat:
		l.loan, err = newLoan(from, l.Tag)
	}
	return l, err
}

// builtIn holds each such Language that has been read, by name. They borrow nothing, and so never change.
var builtIn sync.Map

func read(from book.Source) (*Language, error) {
	files, contents, err := source.Read[file](from)
	if err != nil {
		return nil, err
	}
	l := &Language{Files: contents, name: from.Name, phrases: map[string]*Phrase{}}
	l.grammar = grammar{map[string]Form{}, map[string][]string{}}
	for _, f := range files {
		l.Tag, l.DecimalMark = cmp.Or(f.Tag, l.Tag), cmp.Or(f.DecimalMark, l.DecimalMark)
		if f.Hyphenation != nil {
			l.Syllables = *f.Hyphenation
		}
		if err := cmp.Or(l.grammar.merge(f.Grammar, f.Place), l.respell(f.Spelling)); err != nil {
			return nil, err
		}
		if f.Words.Kind != 0 {
			if err := l.add("", &f.Words, f.Place.File); err != nil {
				return nil, err
			}
		}
	}
	place := files[len(files)-1].Place
	l.Format = files[len(files)-1].Format
	l.listGroups()
	if _, err := language.Parse(l.Tag); err != nil {
		return nil, place.Errorf("%q is not the tag of a language", l.Tag).Hintf("give one such as \"tag: pt-PT\"")
	}
	if l.DecimalMark != "," && l.DecimalMark != "." {
		return nil, place.Errorf("the decimal mark is %q", l.DecimalMark).Hintf(`write decimal_mark: "," or "."`)
	}
	if from.Files != nil { // a test holds the built-in files to it
		if err := l.checkSizes(); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// add takes in a phrase, or a mapping of them, whose keys it joins with dots.
func (l *Language) add(key string, node *yaml.Node, file string) error {
	place := diag.Place{File: file, Line: node.Line, Column: node.Column}
	switch node.Kind {
	case yaml.AliasNode:
		return l.add(key, node.Alias, file)
	case yaml.ScalarNode:
		if node.Tag == "!!null" && node.Value == "" {
			return place.Errorf("%s has no phrase", key).Hintf("put quotes round a phrase that is empty or starts with {")
		}
		phrase, err := parsePhrase(node.Value, place)
		l.phrases[key] = phrase
		return err
	case yaml.MappingNode:
		if key != "" {
			key += "."
		}
		for pair := range slices.Chunk(node.Content, 2) {
			if pair[0].Kind != yaml.ScalarNode {
				return place.Errorf("a key must be a word").Hintf("put quotes round a phrase that starts with {")
			}
			if err := l.add(key+pair[0].Value, pair[1], file); err != nil {
				return err
			}
		}
		return nil
	default:
		return place.Errorf("%s must be a phrase or a mapping of phrases", key).Hintf("put quotes round a phrase that starts with [")
	}
}

// Phrase returns the phrase of that key, its own or a borrowed one, or nil.
func (l *Language) Phrase(key string) *Phrase {
	if phrase := l.phrases[key]; phrase != nil {
		return phrase
	}
	return l.loan.take(key)
}

// Prefers reports whether there is a phrase of that key, where other words would do without it. A language borrows
// such a phrase only in a group of which it has none, so that what it printed before stays as it was.
func (l *Language) Prefers(key string) bool {
	if l.phrases[key] != nil || l.loan == nil {
		return l.phrases[key] != nil
	}
	_, own := slices.BinarySearch(l.groups, key[:max(0, strings.LastIndexByte(key, '.'))])
	return !own && l.loan.find(key) != nil
}

// HasGroup reports whether any phrase, its own or one to be borrowed, is of that group.
func (l *Language) HasGroup(group string) bool {
	return slices.Contains(l.groups, group) ||
		slices.ContainsFunc(l.loan.lenders(), func(lender *Language) bool { return lender.HasGroup(group) })
}

// Keys returns all the keys, in order.
func (l *Language) Keys() []string { return slices.Sorted(maps.Keys(l.phrases)) }

// Groups returns what the keys start with, up to their last dot, in order.
func (l *Language) Groups() []string { return l.groups }

func (l *Language) listGroups() {
	groups := map[string]bool{}
	for key := range l.phrases {
		if dot := strings.LastIndexByte(key, '.'); dot > 0 {
			groups[key[:dot]] = true
		}
	}
	l.groups = slices.Sorted(maps.Keys(groups))
}

// Missing returns the error for a key that is wanted at place, and that the language lacks.
func (l *Language) Missing(key string, place diag.Place) error {
	return place.Errorf("the language file %s has no words for %q", l.name, key).
		Hintf("add them under \"words\"").Suggest(key, l.Keys())
}
