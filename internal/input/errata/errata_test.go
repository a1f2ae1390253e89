package errata

import (
	"slices"
	"strings"
	"testing"

	"almanac/internal/book"
)

func TestOnlyWhatAPenCanMendIsKept(t *testing.T) {
	got, err := Read("report.json", []byte(`{"proof_format": 1, "faults": [
		{"kind": "wrong_digit", "file": "a.png", "page": "12", "line": 5, "column": "rise", "printed": "6 41", "correct": "6 47"},
		{"kind": "wrong", "file": "b.png", "page": "12", "line": 5, "column": "rise", "printed": "6 41", "correct": "6 47"},
		{"kind": "wrong_digit", "page": "12", "line": 5, "column": "set", "printed": "6 41", "correct": "6 47"},
		{"kind": "displaced", "page": "13", "line": 1, "printed": "", "correct": "7"},
		{"kind": "missing_page", "page": "14"}]}`))
	inEachColumn := book.Erratum{Page: "12", Line: 5, Printed: "6 41", Correct: "6 47"}
	if err != nil || !slices.Equal(got.Errata, []book.Erratum{inEachColumn, inEachColumn}) {
		t.Errorf("errata are %v, %v", got, err)
	}
}

func TestOtherJSONIsRefused(t *testing.T) {
	for _, data := range []string{"", "[]", `{"year": 2027}`, `{"proof_format": 2}`} {
		if _, err := Read("x.json", []byte(data)); err == nil || !strings.Contains(err.Error(), "hint:") {
			t.Errorf("%q gives %v", data, err)
		}
	}
}
