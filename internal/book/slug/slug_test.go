package slug

import (
	"strings"
	"testing"

	"almanac/edition"
)

func TestSite(t *testing.T) {
	for name, want := range map[string]string{
		"São Tomé": "sao-tome", "Forlì": "forli", "L'Aquila": "l-aquila", "Tromsø": "tromso", "McMurdo": "mcmurdo",
		"../../up": "up", `C:\a\b`: "c-a-b", "": "40n-8w", "..": "40n-8w", "東京": "40n-8w",
		strings.Repeat("abc ", 30): strings.Repeat("abc-", 9) + "abc",
	} {
		if got := Site(edition.Site{Name: name, Latitude: 40.2, Longitude: -8.4}); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
	}
}
