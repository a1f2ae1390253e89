// Package feasts reads lists of feasts and public holidays: those that ship with the program, and a user's own.
package feasts

import (
	"embed"
	"fmt"
	"path/filepath"
	"slices"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
)

//go:embed data/*.yaml
var data embed.FS

// Names returns the names of the built-in lists.
func Names() []string { return []string{"brazil", "italy", "portugal", Roman} }

// Source returns the text of a built-in list, for a user to edit.
func Source(name string) ([]byte, error) {
	source, err := data.ReadFile("data/" + name + ".yaml")
	if err != nil {
		return nil, diag.Errorf("no built-in list of feasts is called %q", name).Suggest(name, Names())
	}
	return source, nil
}

// Load returns the rules of the given lists, in order, for every year.
// A list is a built-in name, or else the path of a file, relative to folder.
func Load(folder string, lists ...string) ([]edition.Feast, error) {
	var rules []edition.Feast
	var loaded []string
	for _, name := range lists {
		more, err := load(folder, name, &loaded)
		if err != nil {
			return nil, err
		}
		rules = append(rules, more...)
	}
	return rules, nil
}

// A list is the content of a file.
type list struct {
	Place    diag.Place `yaml:"-"`
	Extends  string     `yaml:"extends"`
	Feasts   []entry    `yaml:"feasts"`
	Holidays []entry    `yaml:"holidays"`
}

// load skips a list that is already loaded, which would otherwise undo what was laid over it.
func load(folder, name string, loaded *[]string) ([]edition.Feast, error) {
	if slices.Contains(*loaded, name) {
		return nil, nil
	}
	*loaded = append(*loaded, name)
	l, err := read(folder, name)
	if err != nil {
		return nil, err
	}
	var rules []edition.Feast
	if base := textfile.Key(l.Extends); l.Extends != "" {
		if !slices.Contains(Names(), base) {
			return nil, l.Place.Errorf("extends: no built-in list is called %q", l.Extends).Suggest(l.Extends, Names())
		}
		if rules, err = load(folder, base, loaded); err != nil {
			return nil, err
		}
	}
	for i, e := range slices.Concat(l.Feasts, l.Holidays) {
		more, err := e.rules(i >= len(l.Feasts))
		if err != nil {
			return nil, err
		}
		rules = append(rules, more...)
	}
	return rules, nil
}

func read(folder, name string) (l list, err error) {
	source, err := Source(name)
	if err != nil {
		if _, misspelt := diag.Nearest(name, Names()); misspelt && filepath.Ext(name) == "" {
			return l, err
		}
		if !filepath.IsAbs(name) {
			name = filepath.Join(folder, name)
		}
		if source, err = textfile.ReadBytes(name, yamlfile.Largest); err != nil {
			return l, fmt.Errorf("feasts: %w", err)
		}
	}
	err = yamlfile.Decode(name, source, &l)
	return l, err
}
