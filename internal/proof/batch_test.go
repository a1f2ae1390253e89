package proof

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
)

// leaflet has six pages, of 100 figures each.
func leaflet() *page.Document {
	doc := &page.Document{Title: "A leaflet"}
	for _, label := range []string{"i", "ii", "1", "2", "3", "4"} {
		doc.Pages = append(doc.Pages, &page.Page{Label: label, Area: page.Rect{W: 9, H: 9}, Cells: slices.Repeat([]page.Cell{{Format: &notation.Format{}}}, 100)})
	}
	return doc
}

func faultAt(index, line int, kind Kind) Fault {
	f := OnPage(leaflet(), index-1, kind)
	f.Line, f.Box, f.Address, f.Printed, f.Correct = line, Box{W: 1}, edition.Address{Table: "sun", Row: fmt.Sprint(line)}, "1", "2"
	return f
}

// scanned adds to a report a file that shows one page.
func scanned(r *Report, file string, index int, faults ...Fault) {
	one := &Report{Checked: 100, Pages: 1, Seen: []int{index}}
	for _, f := range faults {
		one.Add(f)
	}
	r.Merge(file, one)
	r.Collate(leaflet())
}

func stored(t *testing.T, r *Report) *Report {
	t.Helper()
	var data bytes.Buffer
	if err := r.WriteJSON(&data); err != nil {
		t.Fatal(err)
	}
	read, err := ReadJSON("report.json", data.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return read
}

func TestALaterRunCarriesAReportOn(t *testing.T) {
	var monday, tuesday Report
	scanned(&monday, "scan.png", 1, faultAt(1, 7, WrongDigit))
	scanned(&monday, "mended.png", 3, faultAt(3, 1, WrongDigit), faultAt(3, 2, Unreadable))
	scanned(&monday, "smudged.png", 4, faultAt(4, 5, WrongDigit))
	monday.Refuse("torn.png", fmt.Errorf("it is cut short"))
	scanned(&tuesday, "scan.png", 3) // the scanner uses the same name again
	scanned(&tuesday, "torn.png", 4, faultAt(4, 5, Unreadable))
	if err := tuesday.CarryOn(stored(t, &monday)); err != nil {
		t.Fatal(err)
	}
	tuesday.Collate(leaflet())
	r := stored(t, &tuesday)
	var pages []string
	for _, f := range slices.Concat(r.Faults, r.Unreadable) {
		pages = append(pages, f.Page)
	}
	const want = "[i 2 2] [1 3 4] [2 5 6] 300 3 [] [the pages that were not seen: ii, 3 to 4]"
	if got := fmt.Sprint(pages, r.Seen, r.Unseen, r.Checked, r.Pages, r.Refused, r.NotChecked); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
	if err := r.CarryOn(&Report{Book: "Another"}); err == nil {
		t.Error("another book's report is carried on")
	}
}

func TestAReportOfTheFirstReleaseIsCarriedOn(t *testing.T) {
	earlier, err := ReadJSON("old.json", []byte(`{"proof_format": 1, "checked": 70, "pages": 1, "unreadable": [], "offsets": [], "not_checked": [],
		"faults": [{"kind": "wrong_digit", "file": "a.png", "page": "3", "page_index": 5, "line": 2, "printed": "7", "correct": "1"}]}`))
	if err != nil {
		t.Fatal(err)
	}
	var r Report
	scanned(&r, "b.png", 1)
	err = r.CarryOn(earlier)
	if r.Collate(leaflet()); err != nil || r.Checked != 170 || len(r.Errata().Errata) != 1 || !slices.Equal(r.Seen, []int{1, 5}) {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestAPalePageIsOneLineAndNoErratum(t *testing.T) {
	r := &Report{Checked: 150}
	for line := range 60 {
		r.Add(faultAt(3, line, []Kind{Unreadable, Unreadable, Unreadable, Missing, WrongDigit}[line%5]))
	}
	r.Add(faultAt(4, 1, Unreadable))
	r.Add(faultAt(4, 2, WrongDigit))
	r.Condense(leaflet())
	if errata := r.Errata().Errata; len(r.Faults) != 1 || len(r.Unreadable) != 2 || len(errata) != 1 || errata[0].Page != "2" {
		t.Errorf("got %+v", r)
	}
}

func TestNoFigureShouldBeWhatItIs(t *testing.T) {
	var r Report
	r.Add(Fault{Kind: WrongSign, Printed: "55,67", Correct: "55,67"})
	r.Add(Fault{Kind: Displaced, Printed: "55,67", Correct: "55,67"})
	if got := fmt.Sprint(r.Faults, r.Unreadable); got != `[displaced: "55,67"] [unreadable: should be "55,67"]` || r.Errata().Errata != nil {
		t.Errorf("got %s", got)
	}
}

func TestErrataRunInPageOrderWithTheirColumns(t *testing.T) {
	var r Report
	for _, f := range []Fault{faultAt(5, 1, Wrong), faultAt(2, 9, Wrong), faultAt(1, 1, AddedInk), faultAt(2, 3, Wrong)} {
		f.Head = fmt.Sprint(f.Page, ".", f.Line)
		r.Add(f)
	}
	if list := r.Errata(); strings.Join(list.Columns, " ") != "ii.3 ii.9 3.1" || list.Errata[2].Page != "3" {
		t.Errorf("got %v", list)
	}
}

func TestOffsetsHaveNoExponents(t *testing.T) {
	got := Offset{Unit: "′", Mean: 1890, Least: -0.00001234, Greatest: 1.034, FewRows: true}.String()
	if !strings.Contains(got, "+31.5° from our computation (-0.0000123′ to +1.03′)") || !strings.Contains(got, "cannot show that it runs smoothly") {
		t.Errorf("got %s", got)
	}
}

func TestADoubtfulFaultGivesNoErratum(t *testing.T) {
	var r Report
	doubtful := faultAt(3, 1, WrongDigit)
	doubtful.Doubtful = true
	scanned(&r, "another.pdf", 3, doubtful)
	scanned(&r, "own.pdf", 4, faultAt(4, 2, WrongDigit))
	if list := stored(t, &r).Errata().Errata; len(list) != 1 || list[0].Line != 2 {
		t.Errorf("got %v", list)
	}
}

// Whatever is read as a report must be safe to carry on and to print.
func FuzzContinuedReport(f *testing.F) {
	var seed Report
	scanned(&seed, "a.png", 3, faultAt(3, 1, WrongDigit), faultAt(3, 2, Unreadable))
	seed.Refuse("b.png", io.EOF)
	seed.Offsets = []Offset{{File: "moon.csv", Mean: 1, Unit: "′"}}
	var data bytes.Buffer
	_ = seed.WriteJSON(&data)
	f.Add(data.Bytes())
	f.Add([]byte(`{"proof_format": 1, "faults": [{"kind": "wrong", "page_index": -7, "row": "2027-01-01"}], "pages_seen": [99]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		earlier, err := ReadJSON("report.json", data)
		if err != nil {
			return
		}
		var r Report
		if scanned(&r, "c.png", 4); r.CarryOn(earlier) != nil {
			return
		}
		r.Collate(leaflet())
		r.Errata()
		if err := r.WriteText(io.Discard); err != nil || len(r.Seen)+len(r.Unseen) != 6 {
			t.Errorf("got %v, with the pages %v and %v", err, r.Seen, r.Unseen)
		}
	})
}
