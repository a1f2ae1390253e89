package typeset

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"almanac/internal/press/face"
)

var italian = Syllables{Vowels: "aeiouàèéìòù", Onsets: []string{"br", "cl", "gl", "gn", "pr", "tr", "sc", "st", "str"}}

func newSetter(t *testing.T) *Setter {
	t.Helper()
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	return &Setter{Family: family, Syllables: italian}
}

func TestBreaks(t *testing.T) {
	for _, want := range []string{"astro-no-mia", "ef-fe-me-ridi", "(con-giun-zione),", "dell’eclit-tica", "ac-qua", "Luna", "12,89"} {
		word := strings.ReplaceAll(want, "-", "")
		got, last := "", 0
		for _, at := range italian.Breaks(word) {
			got, last = got+word[last:at]+"-", at
		}
		if got += word[last:]; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLinePicksFaces(t *testing.T) {
	s := newSetter(t)
	line, err := s.Line([]Span{{Text: "Giove ♃ 5", Style: Style{Italic: true}}, {Text: "h", Style: Style{Script: Superscript}}}, Type{Size: 10})
	if err != nil {
		t.Fatal(err)
	}
	want := []*face.Face{s.Family.Italic, s.Family.Symbols, s.Family.Italic, s.Family.Regular}
	if len(line.Pieces) != len(want) {
		t.Fatalf("got %d pieces, want %d", len(line.Pieces), len(want))
	}
	for i, p := range line.Pieces {
		if p.Face != want[i] || (p.Rise > 0) != (i == 3) {
			t.Errorf("%q is in %s, raised by %v", p.Text, p.Face.Name(), p.Rise)
		}
	}
	if _, err := s.Line([]Span{{Text: "東京"}}, Type{Size: 10}); err == nil || !strings.Contains(err.Error(), "'東' (U+6771)") {
		t.Errorf("the missing letter is not named: %v", err)
	}
}

// Whatever the words and the measure, no letter is lost, no line is too long, and justified lines are full.
func TestBreakKeepsTextWithinMeasure(t *testing.T) {
	s, random := newSetter(t), rand.New(rand.NewPCG(1799, 1))
	words := strings.Fields("la longitudine della Luna si trova interpolando fra due valori consecutivi ♃ 222°12,89′ dell’effemeride")
	letters := strings.NewReplacer(" ", "", "-", "")
	for range 300 {
		var spans []Span
		for range 1 + random.IntN(60) {
			spans = append(spans, Span{Text: words[random.IntN(len(words))] + " ", Style: Style{Italic: random.IntN(5) == 0}})
		}
		spans = append(spans, Span{Text: "fine."})
		shape := Shape{Width: 150 + 300*random.Float64(), Indent: 20*random.Float64() - 10, Justified: random.IntN(2) == 0}
		whole, err := s.Line(spans, Type{Size: 10})
		if err != nil {
			t.Fatal(err)
		}
		lines, err := s.Break(whole, shape)
		if err != nil {
			t.Fatal(err)
		}
		text, room := "", shape.Width-shape.Indent
		for i, line := range lines {
			if line.Width > room+0.3 || shape.Justified && i < len(lines)-1 && math.Abs(line.Width-room) > 1e-6 {
				t.Fatalf("%q is %v wide, in %v", line.Text(), line.Width, room)
			}
			text, room = text+line.Text(), shape.Width
		}
		if letters.Replace(text) != letters.Replace(whole.Text()) {
			t.Fatalf("got %q from %q", text, whole.Text())
		}
	}
}

func TestBreakNamesWhatCannotFit(t *testing.T) {
	s := newSetter(t)
	whole, _ := s.Line([]Span{{Text: "il semidiametro"}}, Type{Size: 10})
	if _, err := s.Break(whole, Shape{Width: 30}); err == nil || !strings.Contains(err.Error(), `"semidiametro"`) {
		t.Errorf("got %v", err)
	}
}
