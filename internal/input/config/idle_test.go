package config

import (
	"strings"
	"testing"

	"almanac/internal/schema"
)

func TestASettingIsIdleOnlyIfNoSectionPrintsIt(t *testing.T) {
	const settings = least + "template: yearbook\noccultations: {magnitude: 6}\nplaces: [{name: Porto, latitude: 41.15, longitude: -8.6}]\n"
	for section, idle := range map[string]int{"occultations": 0, "title": 2} {
		if warnings := mustParse(t, settings+"sections: "+section).Idle(); len(warnings) != idle {
			t.Errorf("with the section %s: %v", section, warnings)
		}
	}
}

func TestWhatASettingIsPrintedFromExists(t *testing.T) {
	for _, setting := range printedFrom {
		for _, name := range setting.reads {
			if table, _, _ := strings.Cut(name, "."); schema.Find(table) == nil && table != "book" && table != "imprint" && table != "errata" {
				t.Errorf("%s is said to be printed from %s, which is no table", setting.key, table)
			}
		}
	}
}
