// Package config reads a configuration file into an edition's Spec and a book's Settings.
package config

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
	"almanac/internal/press/template"
)

// DefaultPath is the file that is read when none is named.
const DefaultPath = "config.yaml"

// A Config is a configuration that has been read and checked.
type Config struct {
	Spec     edition.Spec
	Settings book.Settings
	// Warnings are about what is allowed, but probably not meant.
	Warnings []error
	// DefaultFeasts says that the file names no list of feasts.
	DefaultFeasts bool
	// Text is the file as it was saved.
	Text []byte
	// Inputs are the user's files that it names, other than templates and language files.
	Inputs []Input

	reads  template.Reads // nil if the template cannot be loaded
	root   yamlfile.Node
	bodies []bodyList
	// What only the typesetter can find fault with: the names of sections, and the texts to be printed.
	sections, texts []value
}

// An Input is a user's file, and the name by which the configuration knows it.
type Input struct {
	Name string
	Data []byte
}

// Overrides take the place of the file's values. A zero value overrides nothing.
// Their paths are relative to the current folder.
type Overrides struct {
	Year                      int
	Language, Template, Paper string
}

// Load reads the configuration at path. With no path it reads DefaultPath, and if that
// is not there, it returns the built-in Coimbra edition for next year, with a warning.
func Load(path string, overrides Overrides) (*Config, error) {
	if path != "" {
		return loadFile(path, overrides)
	}
	paths := atHand()
	if len(paths) == 0 {
		return builtIn(overrides)
	}
	c, err := loadFile(paths[0], overrides)
	if err == nil && len(paths) > 1 {
		c.Warnings = append(c.Warnings, diag.Errorf("%s is read, and %s is not", paths[0], paths[1]).Hintf("name the one that you mean with -c"))
	}
	return c, err
}

func loadFile(path string, overrides Overrides) (*Config, error) {
	text, err := textfile.ReadBytes(path, yamlfile.Largest)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, diag.Errorf("%v", err).Hintf("almanac init writes a configuration to start from")
	}
	if err != nil {
		return nil, err
	}
	return parse(path, text, overrides)
}

func builtIn(overrides Overrides) (*Config, error) {
	text, err := Example(defaultExample)
	if err != nil {
		return nil, err
	}
	if overrides.Year == 0 {
		overrides.Year = time.Now().Year() + 1
	}
	c, err := parse("built-in "+DefaultPath, text, overrides)
	if err == nil {
		c.Warnings = append(c.Warnings, announceBuiltIn(c))
	}
	return c, err
}

func parse(path string, text []byte, overrides Overrides) (*Config, error) {
	c := &Config{Text: text, root: yamlfile.Node{File: path}}
	if err := yamlfile.Decode(path, text, &c.root); err != nil {
		return nil, err
	}
	var f file
	if err := c.root.Decode(&f); err != nil {
		return nil, err
	}
	r := reader{config: c, folder: filepath.Dir(path)}
	c.Spec = r.spec(&f, overrides.Year)
	r.smallBodies(&f)
	c.Settings, c.texts = r.settings(&f), f.texts()
	if r.err != nil {
		return nil, r.err
	}
	if err := overrides.Apply(&c.Settings); err != nil {
		return nil, err
	}
	// A template's faults are left to the commands that print by it.
	if t, err := template.Load(c.Settings); err == nil {
		c.reads = t.Reads()
		c.Spec.Tables = c.reads.OnRequest()
		c.doubtLanguage(f.Language, overrides.Language, t.Language)
	}
	if c.Spec.Feasts = r.feasts(parted(f.Feasts, ",;"), c.Settings.Language); r.err != nil {
		return nil, r.err
	}
	if overrides.Year == 0 {
		if err := c.Spec.Validate(); err != nil {
			return nil, c.Explain(err)
		}
	}
	spec, err := c.SpecFor(c.Spec.Year)
	if err != nil {
		return nil, err
	}
	c.Spec, c.Warnings = spec, append(c.Warnings, c.Stale(spec.Year)...)
	if doubt := clock.Doubt(c.Spec); doubt != nil {
		c.Warnings = append(c.Warnings, c.Explain(doubt))
	}
	for _, doubt := range clock.DoubtPlaces(c.Spec) {
		c.Warnings = append(c.Warnings, c.Explain(doubt))
	}
	return c, nil
}

// SpecFor returns the Spec for any year, once it has checked that the clock can serve in it.
func (c *Config) SpecFor(year int) (edition.Spec, error) {
	spec := c.Spec
	spec.Year = year
	spec = c.withSmallBodies(spec)
	if err := spec.Validate(); err != nil {
		if fault, ok := errors.AsType[*edition.SpecError](err); ok && fault.Key == "year" {
			return spec, err // the year is not the file's
		}
		return spec, c.Explain(err)
	}
	if _, err := clock.Resolve(spec); err != nil {
		return spec, c.Explain(err)
	}
	if _, err := clock.ResolvePlaces(spec); err != nil {
		return spec, c.Explain(err)
	}
	inYear := func(t edition.Instant) bool { return t.Time().Year() == year }
	if len(spec.Time.Summer) > 0 && !slices.ContainsFunc(spec.Time.Summer, inYear) {
		return spec, c.root.Find("time.summer").Place().Errorf("summer time has no dates in %d", year).
			Hintf("add that year's dates to the list, or leave summer out")
	}
	return spec, nil
}
