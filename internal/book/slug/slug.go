// Package slug makes safe and readable parts of file names from a user's text.
package slug

import (
	"fmt"
	"math"
	"path"
	"strings"

	"almanac/edition"
	"almanac/internal/input/textfile"
)

const longest = 40

// Of reduces text to a few unaccented small letters, digits and inner hyphens. It may leave nothing.
func Of(text string) string {
	spelt := strings.NewReplacer("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i")
	words := strings.FieldsFunc(spelt.Replace(textfile.Key(strings.ToLower(text))), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	slug := strings.Join(words, "-")
	return strings.TrimSuffix(slug[:min(len(slug), longest)], "-")
}

// Stem is Of a file's name without its extension.
func Stem(name string) string { return Of(strings.TrimSuffix(name, path.Ext(name))) }

// Site is Of a site's name, or else its whole degrees, as in "40n-8w".
func Site(site edition.Site) string {
	if name := Of(site.Name); name != "" {
		return name
	}
	return degrees(site.Latitude, "n", "s") + "-" + degrees(site.Longitude, "e", "w")
}

func degrees(value float64, positive, negative string) string {
	if value < 0 {
		positive = negative
	}
	return fmt.Sprintf("%.0f%s", math.Abs(value), positive)
}
