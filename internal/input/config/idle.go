package config

import (
	"slices"
	"strings"

	"almanac/internal/schema"
)

// printedFrom says what each key gives, where only a section that reads it can show that: a table, or a table's column.
// Any one of them will do.
var printedFrom = []struct {
	key   string
	reads []string
}{
	{"tides", []string{"tides"}},
	{"sundial", []string{"wall_dial"}},
	{"comet", []string{"comet", "small_bodies"}},
	{"comets", []string{"small_bodies"}},
	{"asteroids", []string{"small_bodies"}},
	{"occultations", []string{"occultations", "local_occultations", "diary"}},
	{"places", []string{"eclipse_places", "places", "place_risings", "place_twilights", "local_occultations"}},
	{"feasts", []string{"feasts", "calendar_days"}},
	{"errata", []string{"errata"}},
	{"preface", []string{"book.preface"}},
	{"logo", []string{"book.logo"}},
	{"imprint.copyright", []string{"imprint.copyright"}},
	{"imprint.edition", []string{"imprint.edition_words", "imprint.edition_number"}},
	{"imprint.printing", []string{"imprint.printing"}},
	{"imprint.isbn", []string{"imprint.isbn"}},
	{"imprint.issn", []string{"imprint.issn"}},
}

// asksFor reports whether a key is set. The limit of occultations that init writes is the default, and asks for nothing.
func (c *Config) asksFor(key string) bool {
	if key == "imprint.isbn" && c.root.Has("cover") {
		return false // the cover prints it
	}
	if limit := c.Spec.OccultationMagnitude; key == "occultations" && (limit == nil || *limit == schema.UsualOccultationMagnitude) {
		return false
	}
	return c.sets(key)
}

// Idle returns a warning for each key that is set, and that no section of the book prints.
func (c *Config) Idle() (warnings []error) {
	if c.reads == nil {
		return nil // the typesetter reports the template's fault
	}
	for _, setting := range printedFrom {
		if c.asksFor(setting.key) && !slices.ContainsFunc(setting.reads, func(name string) bool { return c.reads[name] }) {
			warnings = append(warnings, c.root.Find(setting.key).Place().Errorf("%s has no effect, since no section of this book prints it", setting.key).
				Hintf("leave it out, or choose a template and sections that print it"))
		}
	}
	return warnings
}

// sets reports whether the file gives a value to a key, or to a key within another, such as imprint.isbn.
func (c *Config) sets(key string) bool {
	outer, inner, nested := strings.Cut(key, ".")
	return c.root.Has(outer) && (!nested || c.root.Find(outer).Has(inner))
}
