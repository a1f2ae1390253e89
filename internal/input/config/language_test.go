package config

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
)

func TestNoBookTakesAnotherCountrysWays(t *testing.T) {
	const (
		rio    = "{latitude: -22.9, longitude: -43.22}"
		luanda = "{latitude: -8.84, longitude: 13.23}"
	)
	for _, c := range []struct{ language, site, file, holiday, warning string }{
		{"pt-BR", rio, "pt-BR.yaml", "tiradentes", ""},
		{"Português do Brasil", "{latitude: -3.12, longitude: -60.02}", "pt-BR.yaml", "tiradentes", ""},
		{"pt", "{latitude: 37.74, longitude: -25.67}", "pt.yaml", "freedom_day", ""},
		{"it_IT", "{latitude: 39.22, longitude: 9.12}", "it.yaml", "liberation_day", ""},
		{"pt", rio, "pt.yaml", "", `"feasts: [brazil]"`},
		{"it", "{latitude: 78.22, longitude: 15.65}", "it.yaml", "", "no holidays"},
		{"pt-AO", luanda, "pt.yaml", "", "pt-AO is not built in, so the book is in pt-PT"},
		{"pt-BR", "{name: Rio, article: il, latitude: -22.9, longitude: -43.22}", "pt-BR.yaml", "tiradentes", `"il", before Rio, is no article`},
	} {
		got, err := parse("config.yaml", fmt.Appendf(nil, "year: 2027\nlanguage: %s\nsite: %s", c.language, c.site), Overrides{})
		if err != nil {
			t.Fatal(err)
		}
		if name := got.Settings.Language.Name; name != c.file {
			t.Errorf("%v: the language is %s", c, name)
		}
		for _, holiday := range []string{"tiradentes", "freedom_day", "liberation_day"} {
			if has := slices.ContainsFunc(got.Spec.Feasts, func(f edition.Feast) bool { return f.Term == holiday }); has != (holiday == c.holiday) {
				t.Errorf("%v: has %s: %v", c, holiday, has)
			}
		}
		if warned := errors.Join(got.Warnings...); (warned == nil) != (c.warning == "") || !strings.Contains(fmt.Sprint(warned), c.warning) {
			t.Errorf("%v: the warnings are %v", c, warned)
		}
	}
}
