package config

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"almanac"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/input/feasts"
	"almanac/templates"
)

// defaultExample is the name of the repository's own config.yaml.
const defaultExample = "coimbra"

// Examples returns the names of the built-in configurations, the default first.
func Examples() []string {
	names := []string{defaultExample}
	entries, _ := fs.ReadDir(almanac.Configurations, "examples") // an embedded folder cannot fail
	for _, entry := range entries {
		names = append(names, slug.Stem(entry.Name()))
	}
	return names
}

// Example returns the text of a built-in configuration.
func Example(name string) ([]byte, error) {
	wanted := slug.Of(strings.TrimSuffix(path.Base(name), ".yaml"))
	switch {
	case wanted == defaultExample:
		return almanac.Configurations.ReadFile(DefaultPath)
	case slices.Contains(Examples(), wanted):
		return almanac.Configurations.ReadFile("examples/" + wanted + ".yaml")
	}
	return nil, diag.Errorf("no example is called %q", name).Suggest(name, Examples())
}

// Schema returns the JSON Schema of a configuration file.
func Schema() ([]byte, error) { return almanac.Configurations.ReadFile("config.schema.json") }

// Editable returns the built-in templates, language files and lists of feasts, as files that a configuration can name.
func Editable() ([]Input, error) {
	var files []Input
	for _, name := range feasts.Names() {
		data, err := feasts.Source(name)
		if err != nil {
			return nil, err
		}
		files = append(files, Input{"feasts/" + name + ".yaml", data})
	}
	err := fs.WalkDir(templates.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := templates.FS.ReadFile(name)
		files = append(files, Input{name, data})
		return err
	})
	return files, err
}
