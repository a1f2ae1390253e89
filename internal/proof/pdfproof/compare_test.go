package pdfproof_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/marked"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
	"almanac/internal/proof/render"
)

// leaflet is a page of one sentence and a column of angles. Run i+1 shows row i.
func leaflet() *page.Document {
	regular := must(face.Load(nil)).Regular
	table := &edition.Table{ID: "moon", Key: []string{"day"}, Columns: []edition.Column{
		{ID: "day", Kind: edition.KindInteger}, {ID: "latitude", Kind: edition.KindAngle},
	}}
	p := &page.Page{Label: "7", Runs: []page.Run{{X: 20, Y: 30, Text: "The latitude of the Moon in 2027, at noon", Face: regular, Size: 10}}}
	for i, row := range []struct {
		minutes float64
		text    string
	}{{-183.66, "−3 03,66"}, {74.58, "+1 14,58"}, {299.999, "+5 00,00"}} {
		y := 60 + 12*float64(i)
		table.Rows = append(table.Rows, []edition.Value{{N: int64(i + 1)}, {N: int64(row.minutes * edition.ArcMinute)}})
		p.Runs = append(p.Runs, page.Run{X: 50, Y: y, Text: row.text, Face: regular, Size: 10, WordGap: 2})
		p.Cells = append(p.Cells, page.Cell{
			Table: table, Row: i, Column: 1, First: i + 1, End: i + 2, Line: i + 1,
			Box: page.Rect{X: 30, Y: y - 8, W: 80, H: 10}, Format: must(notation.Parse("+deg min.2", edition.KindAngle)),
		})
	}
	return &page.Document{Width: 220, Height: 200, DecimalMark: ",", Pages: []*page.Page{p}}
}

func summary(report *proof.Report) string {
	var faults []string
	for _, f := range slices.Concat(report.Faults, report.Unreadable) {
		faults = append(faults, strings.TrimSpace(fmt.Sprintf("%s %s [%s|%s] %s", f.Kind, f.Row, f.Printed, f.Correct, f.Note)))
	}
	return strings.Join(faults, "; ")
}

func TestWhatIsReported(t *testing.T) {
	type editor = *pdfplant.Editor
	retype := func(run int, text string) func(editor) { return func(e editor) { e.Retype(0, run, text) } }
	wrap := func(before, after string) func(editor) {
		return func(e editor) { e.Rewrite(0, 2, func(show string) string { return before + " " + show + after }) }
	}
	const unseen, secondRow = "missing 2 [|+1 14,58] text here is covered or invisible", "40 126 60 10 re f"
	for _, c := range []struct {
		edit func(editor)
		want string
	}{
		{retype(2, "+1 14,58"), ""},
		{retype(2, "+1 14,53"), "wrong_digit 2 [+1 14,53|+1 14,58]"},
		{retype(2, "+1 41,58"), "swapped_digits 2 [+1 41,58|+1 14,58]"},
		{retype(1, "+3 03,66"), "wrong_sign 1 [+3 03,66|−3 03,66]"},
		{retype(2, "+1 14,580"), "wrong 2 [+1 14,580|+1 14,58]"},
		{retype(2, "+1 14 58"), "wrong 2 [+1 14 58|+1 14,58]"},
		{retype(2, ""), "missing 2 [|+1 14,58]"},
		{retype(0, "The latitude of the Moon in 2026, at noon"), "wrong_digit  [2026,|2027,]"},
		{wrap("1 Ts", "0 Ts"), "displaced 2 [+1 14,58|+1 14,58] it lies 1.0 pt from its place"},
		{retype(2, "+5 00,00"), "shifted_row 2 [+5 00,00|+1 14,58]"},
		{wrap("-80 Ts", "0 Ts"), "displaced 2 [+1 14,58|+1 14,58]"},
		{func(e editor) { e.Overprint(0, 1, page.Point{X: 150, Y: 150}, "12") }, "extra  [12|]"},
		{func(e editor) { e.Overprint(0, 1, page.Point{X: 95, Y: 72}, "1") }, "wrong 2 [+1 14,58 1|+1 14,58]"},
		{wrap("3 Tr", "0 Tr"), "missing 2 [|+1 14,58]"},
		{wrap("0.95 g", "0 g"), unseen},
		{wrap("0 0 0 0 k", "0 g"), unseen},
		{wrap("2 Tr 1 G", "0 Tr"), unseen},
		{func(e editor) { e.Paint(0, "1 g "+secondRow) }, unseen},
		{func(e editor) { e.Paint(0, "1 G 10 w 40 131 m 100 131 l S") }, unseen},
		{func(e editor) { e.Paint(0, "60 0 0 10 40 126 cm BI /W 1 /H 1 /BPC 8 /CS /G ID \xff EI") }, unseen},
		{func(e editor) { e.Underlay(0, secondRow) }, unseen},
		{func(e editor) { e.Underlay(0, "1 g 0 0 220 200 re f") }, ""},
		{func(e editor) { e.Paint(0, "35 131 m 42 131 l S") }, `added_ink 2 [|] at "+1 14,58"; 2 by 1 mm, 12 mm from the left edge and 24 mm from the top`},
		{
			func(e editor) { e.Paint(0, "1 g "+secondRow); e.Overprint(0, 2, page.Point{X: 50, Y: 72}, "+1 14,53") },
			"wrong_digit 2 [+1 14,53|+1 14,58] text here is covered or invisible",
		},
	} {
		doc := leaflet()
		e := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
		c.edit(e)
		if got := summary(check(e.Bytes(), doc)); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAMisprintInRunningTextStaysInItsCell(t *testing.T) {
	doc := leaflet()
	p := doc.Pages[0]
	bracket := p.Runs[1]
	bracket.Text, bracket.X = "(", bracket.X-bracket.Face.Width("(")*bracket.Size
	p.Runs[0] = bracket
	e := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	e.Retype(0, 1, "+3 03,66")
	if got := summary(check(e.Bytes(), doc)); got != "wrong_sign 1 [+3 03,66|−3 03,66]" {
		t.Errorf("got %q", got)
	}
}

// The page agrees with its layout here, so only parsing the figure can find the fault.
func TestFigureIsHeldToTheEditionNotTheLayout(t *testing.T) {
	doc := leaflet()
	doc.Pages[0].Runs[3].Text = "+4 60,00"
	doc.Pages[0].Cells[0].Table.Rows[1][1].N += edition.ArcMinute / 100
	const note = " the layout itself departs from the edition"
	want := "wrong 2 [+1 14,58|+1 14,59]" + note + "; wrong 3 [+4 60,00|+5 00,00]" + note
	if got := summary(check(written(doc, pdf.Options{}), doc)); got != want {
		t.Errorf("got %q", got)
	}
}

// A font that draws 3 where it says 8 fools every program that copies text.
func TestGlyphsAreReadByTheirOutlines(t *testing.T) {
	doc, misprinted := leaflet(), leaflet()
	misprinted.Pages[0].Runs[2].Text = "+1 14,53"
	misprinted.Pages[0].Runs[1].Text = "−8 08,66"
	data := written(misprinted, pdf.Options{})
	data = []byte(strings.NewReplacer("<0033> <0033>", "<0033> <0038>", "<0038> <0038>", "<0038> <0033>").Replace(string(data)))
	if got, want := summary(check(data, doc)), "wrong 1 [−8 08,66|−3 03,66]; wrong_digit 2 [+1 14,53|+1 14,58]"; got != want {
		t.Errorf("got %q", got)
	}
	misprinted = leaflet()
	misprinted.Pages[0].Runs[2].Face = must(face.Load(nil)).Italic
	if got := summary(check(written(misprinted, pdf.Options{}), doc)); !strings.HasPrefix(got, "unreadable 2 ") {
		t.Errorf("another font gives %q", got)
	}
}

func TestMarkedPageShowsTheMisprintAndItsCorrection(t *testing.T) {
	doc := leaflet()
	e := must(pdfplant.Edit(written(doc, pdf.Options{}), doc))
	e.Retype(0, 2, "+1 14,53")
	file := must(pdfproof.Open("book.pdf", e.Bytes()))
	report := must(file.Check(doc))
	var out bytes.Buffer
	must(0, marked.Write(&out, doc, must(file.Facsimiles(doc, report.Faults)), report))

	marked := must(pdfproof.Open("marked.pdf", out.Bytes()))
	sheet, inMargin := must(marked.Sheet(0)), ""
	for _, g := range sheet.Glyphs {
		if g.Origin.X > doc.Width {
			inMargin += string(g.Rune)
		}
	}
	if !strings.Contains(inMargin, "+114,58") {
		t.Errorf("the margin has %q", inMargin)
	}
	size := render.Size(doc.Width, doc.Height, 3)
	lastDigit := page.Rect{X: 81, Y: 65, W: 5, H: 7}
	shown := must(marked.Rendered.Draw(0, render.Whole.Times(3), size, render.Manner{Glyphs: true}))
	if ink.Compare(shown, must(file.Rendered.Draw(0, render.Whole.Times(3), size, render.Manner{Glyphs: true})), 3, ink.Drawn).In(lastDigit) != 0 ||
		!ink.Compare(shown, shown, 3, ink.Drawn).ShowsPrint(lastDigit) {
		t.Error("the page does not show the misprint")
	}
}
