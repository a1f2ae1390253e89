package face

import (
	"cmp"
	"math"
	"os"
	"path/filepath"
	"testing"

	"almanac/internal/book"
)

// The fonts are those of Debian's fonts-texgyre, fonts-ebgaramond and fonts-vollkorn.
func TestSoundFontsAreSetWithLiningFigures(t *testing.T) {
	for _, path := range []string{
		"texmf/fonts/opentype/public/tex-gyre/texgyrepagella-regular.otf",
		"fonts/opentype/ebgaramond/EBGaramond12-Regular.otf",
		"fonts/truetype/vollkorn/Vollkorn-Regular.ttf",
	} {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join(cmp.Or(os.Getenv("XDG_DATA_HOME"), "/usr/share"), path))
			if err != nil {
				t.Skip(err)
			}
			family, err := Load(&book.Font{Regular: &book.Asset{Name: path, Data: data}})
			if err != nil {
				t.Fatal(err)
			}
			expectLiningFigures(t, family.Regular)
			for r := '!'; r <= 'ü'; r++ {
				if _, _, err := family.Regular.TrueType([]rune{r}); family.Regular.Has(r) && err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func expectLiningFigures(t *testing.T, f *Face) {
	t.Helper()
	for _, digit := range "0123456789" {
		top, foot := math.Inf(1), math.Inf(-1)
		for _, polygon := range f.Outline(digit) {
			for _, p := range polygon {
				top, foot = min(top, p.Y), max(foot, p.Y)
			}
		}
		if top > -0.55 || math.Abs(foot) > 0.04 {
			t.Errorf("%c runs from %.2f to %.2f em above the baseline", digit, -foot, -top)
		}
	}
}
