// Package template loads a book's template and language, and checks them whole against the schema.
package template

import (
	"cmp"
	"maps"
	"slices"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/source"
	"almanac/internal/parallel"
	"almanac/internal/press/locale"
)

// A Template describes a book, as its settings have chosen it.
type Template struct {
	Place    diag.Place // of the file that the settings name
	Paper    string
	Unpadded bool // a loose sheet, whose length need not suit a binder
	Parts    map[string][]Block
	// Formats are the named formats, each settled by the settings.
	Formats  map[string]string
	Language *locale.Language
	// Sources are the files that were read, by path: "template/coimbra.yaml", "language/pt.yaml".
	Sources map[string][]byte

	settings book.Settings
	format   int // of the file that the settings name
	order    []string
	sections map[string]*Section
	texts    map[string][]byte // of each file, by the path that messages give
	own      map[string]bool   // the files that are not built in, by the same
}

// A file is one file of a template.
type file struct {
	source.Header `yaml:",inline"`
	Place         diag.Place            `yaml:"-"`
	Paper         string                `yaml:"paper"`
	Order         []string              `yaml:"order"`
	Unpadded      bool                  `yaml:"unpadded"`
	Formats       map[string]formatSpec `yaml:"formats"`
	Sections      map[string]*Section   `yaml:"sections"`
	Parts         map[string][]Block    `yaml:"parts"`
}

// Load reads the template and the language that the settings name, with all that they include.
func Load(settings book.Settings) (*Template, error) {
	t := &Template{settings: settings, Parts: map[string][]Block{}, Sources: map[string][]byte{}, sections: map[string]*Section{}}
	if err := parallel.Each(t.read, func() (err error) { t.Language, err = locale.Load(settings.Language); return err }); err != nil {
		return nil, err
	}
	for name, data := range t.Language.Files {
		t.Sources["language/"+name] = data
	}
	return t, nil
}

func (t *Template) read() error {
	from := t.settings.Template
	from.Name = cmp.Or(from.Name, book.DefaultTemplate)
	files, contents, err := source.Read[file](from)
	if err != nil {
		return err
	}
	for name, data := range contents {
		t.Sources["template/"+name] = data
	}
	t.texts, t.own = map[string][]byte{}, map[string]bool{}
	formats := map[string]formatSpec{}
	for _, f := range files {
		t.Place, t.format, t.Paper, t.Unpadded = f.Place, f.Format, cmp.Or(f.Paper, t.Paper), t.Unpadded || f.Unpadded
		t.texts[f.Place.File], t.own[f.Place.File] = f.Text, !f.BuiltIn
		if f.Order != nil {
			t.order = f.Order
		}
		maps.Copy(formats, f.Formats)
		maps.Copy(t.sections, f.Sections)
		maps.Copy(t.Parts, f.Parts)
	}
	sizes := map[string]int{}
	for _, name := range slices.Sorted(maps.Keys(t.sections)) {
		if section := t.sections[name]; section != nil && t.size(section.Blocks, sizes) > mostBlocks {
			return t.Place.Errorf("the section %q has more than the limit of %d blocks, counting the parts that it uses", name, mostBlocks)
		}
	}
	return t.settle(formats)
}

// mostBlocks is far above real use. Without it, parts that use each other many times over could fill the memory.
const mostBlocks = 10_000

// size counts blocks with their parts written out, to just past the limit. It remembers the size of each part.
func (t *Template) size(blocks []Block, parts map[string]int) (n int) {
	for _, b := range blocks {
		if _, known := parts[b.Use]; !known {
			parts[b.Use] = 0 // a part that uses itself is refused when it is set
			parts[b.Use] = t.size(t.Parts[b.Use], parts)
		}
		n = min(n+1+parts[b.Use]+t.size(b.inner(), parts), mostBlocks+1)
	}
	return n
}

// chosen returns the sections that the settings name, or else those of the template's order.
func (t *Template) chosen() ([]string, error) {
	names := t.settings.Sections
	var place diag.Place
	if len(names) == 0 {
		names, place = t.order, t.Place
	}
	for i, name := range names {
		if t.sections[name] == nil {
			return nil, place.Errorf("the template has no section %q", name).Suggest(name, slices.Sorted(maps.Keys(t.sections)))
		}
		if slices.Contains(names[:i], name) {
			return nil, place.Errorf("the section %q is named twice", name)
		}
	}
	return names, nil
}
