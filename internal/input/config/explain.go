package config

import (
	"errors"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/press/locale"
)

// Explain gives a fault its place in the user's files: one of the Spec, or one that the typesetter found in a section's
// name or in a text. It returns any other error as it is.
func (c *Config) Explain(err error) error {
	if fault, ok := errors.AsType[*edition.SpecError](err); ok {
		return &diag.Error{Place: c.root.Find(fault.Key).Place(), Cause: fault.Cause, Hint: fault.Hint}
	}
	fault, ok := errors.AsType[*diag.Error](err)
	if !ok || fault.Place.File == c.root.File {
		return err
	}
	place := fault.Place
	if i := slices.IndexFunc(c.sections, func(v value) bool { return strings.Contains(fault.Cause, strconv.Quote(v.text)) }); i >= 0 && place.File == "" {
		place = c.sections[i].place
	}
	if m := regexp.MustCompile(`\(U\+([0-9A-F]{4,6})\)`).FindStringSubmatch(fault.Cause); m != nil {
		letter, _ := strconv.ParseInt(m[1], 16, 32) // the pattern has matched
		if typed, found := c.placeOfLetter(rune(letter)); found {
			place = typed
		}
	}
	if place == fault.Place {
		return err
	}
	return &diag.Error{Place: place, Cause: fault.Cause, Hint: fault.Hint}
}

// placeOfLetter returns where the user typed a letter, which a heading may since have put in capitals.
func (c *Config) placeOfLetter(letter rune) (place diag.Place, found bool) {
	is := func(r rune) bool { return r == letter || unicode.ToUpper(r) == letter }
	if i := slices.IndexFunc(c.texts, func(v value) bool { return strings.ContainsFunc(v.text, is) }); i >= 0 {
		place = c.texts[i].place
		if below, ok := findLetter(c.root.File, c.Text, place.Line, is); ok && below.Line > place.Line { // in a text of several lines
			return below, true
		}
		return place, true
	}
	for _, input := range c.Inputs {
		if place, found = findLetter(locate(filepath.Dir(c.root.File), input.Name), input.Data, 1, is); found {
			return place, true
		}
	}
	if own := c.Settings.Language; own.Files != nil {
		if language, err := locale.Load(own); err == nil {
			for _, name := range slices.Sorted(maps.Keys(language.Files)) {
				if place, found = findLetter(filepath.Join(own.Folder, name), language.Files[name], 1, is); found && isFile(place.File) {
					return place, true
				}
			}
		}
	}
	return findLetter(c.root.File, c.Text, 1, is)
}

// findLetter returns the first letter of a text file that is wanted, from a line on.
func findLetter(path string, data []byte, from int, wanted func(rune) bool) (place diag.Place, found bool) {
	text, _ := textfile.Decode(path, data) // a picture or a font has no text
	place.File = path
	for line := range strings.Lines(text) {
		place.Line++
		if i := strings.IndexFunc(line, wanted); i >= 0 && place.Line >= from {
			place.Column = utf8.RuneCountInString(line[:i]) + 1
			return place, true
		}
	}
	return place, false
}
