package marked

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfread"
)

var leaf = &page.Document{Title: "A leaf", Language: "pt", Year: 2027, Width: 300, Height: 200}

// sheetsOf marks an empty page, and reads the PDF back.
func sheetsOf(t *testing.T, faults []proof.Fault) (sheets []*pdfread.Sheet) {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, leaf, []Page{{Copy: &page.Page{Label: "7"}, Faults: faults}}, &proof.Report{Checked: 99, Faults: faults}); err != nil {
		t.Fatal(err)
	}
	file, err := pdfread.Open("marked.pdf", out.Bytes(), nil)
	if err != nil {
		t.Fatal(err)
	}
	for i := range file.Sheets() {
		sheet, err := file.Sheet(i)
		if err != nil {
			t.Fatal(err)
		}
		sheets = append(sheets, sheet)
	}
	return sheets
}

// shown returns the text that can be seen to the right of x, without its spaces.
func shown(sheets []*pdfread.Sheet, x float64) string {
	var text strings.Builder
	for _, sheet := range sheets {
		for _, g := range sheet.Glyphs {
			if g.Origin.X > x && sheet.Paper.Distance(g.Origin) == 0 {
				text.WriteRune(g.Rune)
			}
		}
	}
	return text.String()
}

func TestAFaultIsRingedAndCorrectedInTheMargin(t *testing.T) {
	box := proof.Box{X: 100, Y: 50, W: 40, H: 10}
	sheets := sheetsOf(t, []proof.Fault{{Kind: proof.WrongDigit, Box: box, Printed: "1東,5", Correct: "12,5"}})
	if got := shown(sheets[:1], leaf.Width); got != "wrongdigitprinted:1□,5shouldbe:12,5" {
		t.Errorf("the margin says %q", got)
	}
	if !slices.ContainsFunc(sheets[0].Marks, func(m pdfread.Mark) bool {
		around := pdfread.Around(m.Lines...)
		centre := around.Centre()
		return math.Hypot(centre.X-120, centre.Y-55) < 1 && around.Max.Y-around.Min.Y > box.H
	}) {
		t.Error("there is no ring about the fault")
	}
	if got := shown(sheets[1:], 0); !strings.Contains(got, `printed"1□,5"`) || !strings.Contains(got, "Checked99figures:1fault.") {
		t.Errorf("the report says %q", got)
	}
}

func TestNoCorrectionFallsOffACrowdedPage(t *testing.T) {
	var faults []proof.Fault
	for i := range 40 {
		faults = append(faults, proof.Fault{Kind: proof.Wrong, Box: proof.Box{X: 10, Y: 180, W: 20, H: 10}, Correct: fmt.Sprint(100 + i)})
	}
	margins := shown(sheetsOf(t, faults), leaf.Width)
	for _, fault := range faults {
		if !strings.Contains(margins, "shouldbe:"+fault.Correct) {
			t.Errorf("%s is in no margin", fault.Correct)
		}
	}
}
