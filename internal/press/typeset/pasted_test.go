package typeset

import (
	"strings"
	"testing"

	"almanac/internal/press/face"
)

func plainSetter(t *testing.T) *Setter {
	t.Helper()
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	return &Setter{Family: family, Syllables: Syllables{Vowels: "aeiou"}}
}

func TestInvisibleCharactersAreHonouredOrDropped(t *testing.T) {
	s := plainSetter(t)
	line, err := s.Line([]Span{{Text: "\uf0b7 efe\u00adméri\u200bdes\u2028\u200edo\ufeff Sol\ufe0f"}}, Type{Size: 10})
	if want := "• efemérides do Sol"; err != nil || line.Text() != want {
		t.Errorf("got %+q, %v", line.Text(), err)
	}
	if _, err := s.Line([]Span{{Text: "O\u00ad céu (天) dos chineses"}}, Type{Size: 10}); err == nil || !strings.Contains(err.Error(), `in "(天)"`) {
		t.Errorf("got %v", err)
	}
}

func TestAnAddressIsBrokenWithNoHyphen(t *testing.T) {
	s := plainSetter(t)
	for _, address := range []string{"https://observatorio.example/efemerides/nascimentos-e-ocasos?ano=2027", "secretariado.efemerides@observatorio.example"} {
		whole, _ := s.Line([]Span{{Text: address}}, Type{Size: 10})
		for width := 80.0; width < whole.Width; width += 7 {
			lines, err := s.Break(whole, Shape{Width: width, Justified: true})
			joined := ""
			for _, line := range lines {
				joined += line.Text()
			}
			if err != nil || joined != address {
				t.Fatalf("in %g pt: got %q, %v", width, joined, err)
			}
		}
	}
}
