package config

import (
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/input/feasts"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
	"almanac/internal/press/locale"
)

// Limits of the files that a configuration names.
const (
	largestPreface = 256 << 10 // bytes
	largestReport  = 8 << 20
	largestAsset   = 32 << 20
)

func (r *reader) inputText(name string, limit int64) (path, text string, err error) {
	path, data, err := r.input(name, limit)
	if err == nil {
		text, err = textfile.Decode(path, data)
	}
	if err == nil && strings.TrimSpace(text) == "" { // as a failed save leaves it
		r.config.Warnings = append(r.config.Warnings, diag.Errorf("the file %s is empty", path).Hintf("save it again, or leave it out of the configuration"))
	}
	return path, text, err
}

func (r *reader) asset(name string) (*book.Asset, error) {
	path, data, err := r.input(name, largestAsset)
	if err == nil && len(data) == 0 {
		err = diag.Errorf("the file %s is empty", path)
	}
	return &book.Asset{Name: path, Data: data}, err
}

func (r *reader) logo(name string) (*book.Logo, error) {
	asset, err := r.asset(name)
	return &book.Logo{Asset: *asset}, err
}

func (r *reader) font(f font) *book.Font {
	if f.Regular.text+f.Italic.text+f.Bold.text == "" {
		return nil
	}
	return &book.Font{
		Regular: read(r, r.required(f.Regular, "font.regular", "Serif.otf"), r.asset),
		Italic:  read(r, f.Italic, r.asset),
		Bold:    read(r, f.Bold, r.asset),
	}
}

// feasts loads the lists, by default that of the language's country. An empty list is not the default.
func (r *reader) feasts(lists []value, language book.Source) []edition.Feast {
	if lists == nil {
		lists = []value{{text: r.defaultFeasts(r.languageTag(language))}}
	}
	var names []string
	for _, list := range lists {
		names = append(names, read(r, list, r.feastList))
	}
	if r.err != nil {
		return nil
	}
	rules, err := feasts.Load(".", names...)
	if err != nil {
		r.fail(r.config.root.Find("feasts").Place().Wrap(err))
	}
	return rules
}

func (r *reader) languageTag(language book.Source) string {
	if language.Files == nil {
		return slug.Stem(language.Name) // a built-in file is named for its tag, and export need not read it
	}
	loaded, err := locale.Load(language)
	if err != nil {
		r.fail(err)
		return ""
	}
	return loaded.Tag
}

// feastList returns a built-in list's name or a file's path.
func (r *reader) feastList(name string) (string, error) {
	if builtIn := strings.ToLower(name); slices.Contains(feasts.Names(), builtIn) {
		return builtIn, nil
	}
	path, _, err := r.inputText(name, yamlfile.Largest)
	if err != nil && !isPath(name) {
		return "", diag.Errorf("unknown list of feasts %.40q", name).Suggest(name, feasts.Names())
	}
	return path, err
}
