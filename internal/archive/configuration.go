package archive

import (
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/archive/bagit"
	"almanac/internal/archive/bundle"
	"almanac/internal/archive/compare"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/config"
)

// addConfiguration puts into a payload the file that a book was built from, and the files which that names.
// A book can do without it unless it has a font or a picture, since its settings are all recorded.
func addConfiguration(payload bagit.Payload, contents *book.Contents, configPath string) (notes []string, err error) {
	c, err := configurationOf(contents, configPath)
	switch assets := book.Assets(contents.Settings); {
	case err == nil:
	case configPath != "":
		return nil, err
	case len(assets) > 0:
		return nil, diag.Errorf("the book names %s, and does not carry it", assets[0].Name).
			Hintf("give the configuration that it was built from, with -c")
	default:
		return []string{"the book's configuration file was not found (-c names it), so the bag holds its resolved settings only"}, nil //nolint:nilerr // the note tells it
	}
	files, notes, err := bundle.Gather(c, configPath, contents)
	for name, data := range files {
		payload[configurationFolder+name] = data
	}
	return notes, err
}

// configurationOf loads a configuration, and checks that it gives the book, apart from what flags can override.
func configurationOf(contents *book.Contents, configPath string) (*config.Config, error) {
	spec, settings := contents.Edition.Spec, contents.Settings
	overrides := config.Overrides{Year: spec.Year}
	if language := strings.TrimSuffix(settings.Language.Name, ".yaml"); slices.Contains(config.Languages(), language) {
		overrides.Language = language // which chooses the default feasts
	}
	c, err := config.Load(configPath, overrides)
	if err != nil {
		return nil, err
	}
	settings.Language, settings.Template, settings.Paper = c.Settings.Language, c.Settings.Template, c.Settings.Paper
	if settings.MarkdownPreface == nil && contents.Pages == nil {
		c.Settings.MarkdownPreface = nil // release 1.0.0 printed a .md preface as it was typed
	}
	spec.Tables = c.Spec.Tables // they follow from the template
	if c.DefaultFeasts {
		spec.Feasts = c.Spec.Feasts // the default is that of the release which made the book
	}
	report, err := compare.Books(
		&book.Contents{Edition: &edition.Edition{Spec: spec}, Settings: settings},
		&book.Contents{Edition: &edition.Edition{Spec: c.Spec}, Settings: c.Settings})
	if err != nil || report.Same() {
		return c, err
	}
	first := report.Settings[0]
	return nil, diag.Place{File: configPath}.Errorf("the book was not built from this configuration: %s is %.70q in the book, and %.70q here",
		first.Key, first.A, first.B).Hintf("give the configuration and its files as they were, or build the book again")
}
