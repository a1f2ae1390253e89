package proof

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/input/errata"
)

func TestClassify(t *testing.T) {
	for _, c := range []struct {
		printed, correct string
		want             Kind
	}{
		{"273 20,98", "272 20,98", WrongDigit},
		{"272 02,98", "272 20,98", SwappedDigits},
		{"272 29,08", "272 20,98", SwappedDigits},
		{"272 90,28", "272 20,98", Wrong},
		{"+ 3 03,66", "− 3 03,66", WrongSign},
		{"3 03,66", "-3 03,66", WrongSign},
		{"+3 03,67", "-3 03,66", Wrong},
		{"27 20,98", "272 20,98", Wrong},
		{" ", "12", Missing},
		{"12", "", Extra},
	} {
		if got := Classify(c.printed, c.correct); got != c.want {
			t.Errorf("%q for %q is %s, want %s", c.printed, c.correct, got, c.want)
		}
	}
}

func sample() *Report {
	one := &Report{Checked: 700, Pages: 1}
	address := edition.Address{Table: "moon", Row: "1848-01-05T12:33:43.000Z", Column: "longitude"}
	one.Add(Fault{Kind: WrongDigit, Page: "12", Line: 5, Address: address, Box: Box{1, 2, 3, 4}, Printed: "273 20,98", Correct: "272 20,98"})
	one.Add(Fault{Kind: Unreadable, Page: "12", Line: 6, Correct: "285 37,14"})
	one.Add(Fault{Kind: MissingPage, Page: "13"})
	one.Skip("charts and maps")
	var all Report
	all.Merge("a.png", one)
	return &all
}

func TestTextKeepsWrongApartFromUnreadable(t *testing.T) {
	const want = `a.png: page 12, line 5, table moon, row 5 January 1848 12:33 UT, column longitude: wrong digit: printed "273 20,98", should be "272 20,98"
a.png: page 13: missing page
a.png: page 12, line 6: unreadable: should be "285 37,14"

Checked 700 figures on 1 page: 2 wrong; 1 more could not be read.
Not checked: charts and maps.
`
	var got strings.Builder
	if err := sample().WriteText(&got); err != nil || got.String() != want {
		t.Errorf("got %v\n%s", err, &got)
	}
}

func TestJSONGivesTheErrataOnce(t *testing.T) {
	report := sample()
	report.Merge("b.png", sample())
	var stored bytes.Buffer
	if err := report.WriteJSON(&stored); err != nil {
		t.Fatal(err)
	}
	var read Report
	if err := json.Unmarshal(stored.Bytes(), &read); err != nil || !reflect.DeepEqual(read.Faults, report.Faults) {
		t.Fatalf("read back %v, %v", read, err)
	}
	want := []book.Erratum{{Page: "12", Line: 5, Printed: "273 20,98", Correct: "272 20,98"}}
	if got := report.Errata().Errata; !reflect.DeepEqual(got, want) {
		t.Errorf("errata are %v", got)
	}
	if got, err := errata.Read("report.json", stored.Bytes()); err != nil || !reflect.DeepEqual(got.Errata, want) {
		t.Errorf("the stored report's errata are %v, %v", got, err)
	}
}
