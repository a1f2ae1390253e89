package config

import (
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/input/feasts"
	"almanac/internal/input/yamlfile"
	"almanac/internal/press/locale"
)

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

// defaultFeasts returns the list of the language's country, unless the site is plainly elsewhere.
func (r *reader) defaultFeasts(tag string) string {
	list, site := feasts.Default(tag), r.config.Spec.Site
	r.config.DefaultFeasts = true
	if feasts.MayHoldAt(list, site.Latitude, site.Longitude) {
		return list
	}
	choice := feasts.Roman
	for _, name := range feasts.Names() {
		if name != feasts.Roman && feasts.MayHoldAt(name, site.Latitude, site.Longitude) {
			choice = name
		}
	}
	r.config.Warnings = append(r.config.Warnings, r.config.root.Find("site").Place().
		Errorf("the site is outside the country of the list %q, so the book has the Roman feasts and no holidays", list).
		Hintf("choose with \"feasts: [%s]\", or name a list of your own", choice))
	return feasts.Roman
}
