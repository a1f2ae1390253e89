package layout_test

import (
	"regexp"
	"strings"
	"testing"
)

// The IMCCE has Europa's immersion at 05:35 UT, before dawn at Coimbra, and Callisto's eclipse from 11:32 to 15:10.
func TestSatellitesAsPrinted(t *testing.T) {
	text := wholeText(typeset(t, at(2016, 40.2, -8.4, "ut"), monthly("satellites")))
	january := regexp.MustCompile(`.*EUROPA.*`).FindString(text)
	if !regexp.MustCompile(` 2 5 3[45] \d\d ?\*`).MatchString(january) || !regexp.MustCompile(` 2 11 3[12] \d\d 15 (09|10) \d\d `).MatchString(january) {
		t.Errorf("January 2016 has %q", january)
	}
}

func TestPageXSaysWhatItLeavesOut(t *testing.T) {
	for year, want := range map[int]map[string]int{
		2027: {"não podem ser observados neste mês": 1, "Omitem-se os eclipses do começo": 1, "extrapolada": 0},
		1848: {"extrapolada": 11, "não podem ser observados neste mês": 1},
		2600: {"poderia errar": 12, "Imersão": 0},
	} {
		text := wholeText(typeset(t, at(year, 40.2, -8.4, "ut"), monthly("satellites")))
		for phrase, count := range want {
			if got := strings.Count(text, phrase); got != count {
				t.Errorf("%d says %q %d times, want %d", year, phrase, got, count)
			}
		}
	}
}
