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

func FuzzRead(f *testing.F) {
	f.Add([]byte(`{"proof_format": 1, "book": "a", "faults": [{"kind": "wrong", "page": "2", "page_index": 3, "line": 5,
		"column_head": "A", "box": {"x": 1}, "printed": "1", "correct": "7"}, {"printed": "2", "correct": "2"}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		list, _ := Read("report.json", data)
		if list.Columns != nil && len(list.Columns) != len(list.Errata) {
			t.Errorf("%d columns for %d errata", len(list.Columns), len(list.Errata))
		}
		if slices.ContainsFunc(list.Errata, func(e book.Erratum) bool { return e.Printed == e.Correct }) {
			t.Errorf("an erratum of %v corrects nothing", list.Errata)
		}
	})
}
