package pdfread

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
)

// assemble makes a PDF of one page, 100 points square. Its content is object 4, and the others count from 5.
func assemble(catalogue, page, content string, others ...string) []byte {
	objects := append([]string{
		"<</Type /Catalog /Pages 2 0 R " + catalogue + ">>",
		"<</Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 100 100]>>",
		"<</Type /Page /Parent 2 0 R /Contents 4 0 R " + page + ">>",
		content,
	}, others...)
	out, table := []byte("%PDF-1.4\n"), fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<</Size %d /Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", table, len(objects)+1, len(out))
}

func streamOf(entries, data string) string {
	return fmt.Sprintf("<<%s /Length %d>>\nstream\n%s\nendstream", entries, len(data), data)
}

func deflated(data []byte) string {
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	_, _ = w.Write(data)
	_ = w.Close()
	return out.String()
}

// letter has a font and two forms.
func letter(content string) []byte {
	return assemble("", `/Resources <<
		/Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Courier>>>>
		/XObject <</Form 6 0 R /Loop 7 0 R>>>>`,
		streamOf("", "/F 10 Tf "+content), "null",
		streamOf("/Subtype /Form /BBox [0 0 40 40] /Matrix [1 0 0 1 5 5]", "BT 10 10 Td (a) Tj 50 0 Td (b) Tj ET"),
		streamOf("/Subtype /Form /BBox [0 0 40 40]", "/Loop Do"))
}

// unmendable stands for a renderer that can do no more with a file.
func unmendable(name string, _ []byte) ([]byte, error) {
	return nil, errors.New(name + ": not even a viewer opens it")
}

func read(data []byte) (*Sheet, error) {
	f, err := Open("x.pdf", data, unmendable)
	if err != nil {
		return nil, err
	}
	return f.Sheet(0)
}

func TestGlyphsAndTheirPlaces(t *testing.T) {
	const a = " BT 10 20 Td (a) Tj ET "
	for content, want := range map[string]string{
		`BT 10 20 Td [(\() -1000 <62>] TJ ET`:       "(10,20 b25,20",
		`BT 9 TL 10 20 Td 1 2 (a \142) " ET`:        "a10,11 b25,11",
		`2 0 0 2 0 0 cm BT 50 Tz 5 5 Td (ab) Tj ET`: "a10,10 b15,10",
		"BT 10 20 Td (a":                            "",
		"BI /W 1 ID (\x80 EI\xff EI" + a:            "a10,20",
		"3 Tr" + a:                                  "",
		"1 cm" + a:                                  "a10,20",
		"/Form Do":                                  "a15,15 b65,15",
	} {
		sheet, err := read(letter(content))
		if err != nil {
			t.Errorf("%q: %v", content, err)
			continue
		}
		var got []string
		for _, g := range sheet.Glyphs {
			got = append(got, fmt.Sprintf("%c%g,%g", g.Rune, g.Origin.X, 100-g.Origin.Y))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q shows %q, want %q", content, got, want)
		}
	}
}

func TestASheetIsMeasuredAsAViewerShowsIt(t *testing.T) {
	sheet, err := read(assemble("", `/Rotate 90 /CropBox [10 0 100 50] /Resources <</Font <</F <</Subtype /Type1>>>>>>
		/Annots [<</Subtype /Link>> <</Subtype /Square>>]`, streamOf("", "BT /F 10 Tf 30 5 Td (a) Tj ET")))
	if err != nil || sheet.Paper.Max != (Point{50, 90}) || sheet.Glyphs[0].Origin != (Point{5, 20}) || sheet.Turn != 1 ||
		sheet.Glyphs[0].Height != 10 || sheet.Annotations != 1 {
		t.Errorf("got %+v, %v", sheet, err)
	}
}

// packed makes a PDF whose first objects lie in an object stream, and whose index is a stream. The last is a page's content.
func packed(objects ...string) []byte {
	var heads, bodies string
	rows := []byte{0, 0, 0}
	for i, object := range objects {
		heads, bodies = heads+fmt.Sprintf("%d %d ", i+1, len(bodies)), bodies+object
		rows = append(rows, 2, 0, byte(len(objects)+2))
	}
	out := []byte("%PDF-1.5\n")
	for i, object := range []string{
		streamOf("", "/F 10 Tf BT 10 20 Td (a) Tj ET"),
		streamOf(fmt.Sprint("/Filter /FlateDecode /First ", len(heads)), deflated([]byte(heads+bodies))),
	} {
		rows = binary.BigEndian.AppendUint16(append(rows, 1), uint16(len(out)))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", len(objects)+1+i, object)
	}
	index := streamOf(fmt.Sprint("/Root 1 0 R /W [1 2 0] /Size ", len(rows)/3), string(rows))
	return fmt.Appendf(out, "9 0 obj\n%s\nendobj\nstartxref\n%d\n%%%%EOF\n", index, len(out))
}

func packedLetter() []byte {
	return packed("<</Pages 2 0 R>>", "<</Type /Page /Contents 4 0 R /MediaBox 3 0 R /Resources <</Font <</F <</Subtype /Type1>>>>>>>>", "[0 0 99 99]")
}

// revised appends a revision that replaces the page's content.
func revised(data []byte, content string) []byte {
	previous, start := bytes.Index(data, []byte("xref")), len(data)
	data = fmt.Appendf(data, "4 0 obj\n%s\nendobj\n", streamOf("", "/F 10 Tf "+content))
	return fmt.Appendf(data, "xref\n4 1\n%010d 00000 n \ntrailer\n<</Root 1 0 R /Prev %d>>\nstartxref\n%d\n%%%%EOF\n", start, previous, len(data))
}

func differences(text string) []byte {
	data := []byte(text)
	for i := 1; i < len(data); i++ {
		data[i] = text[i] - text[i-1]
	}
	return data
}

func TestWhatViewersAcceptIsRead(t *testing.T) {
	const a = "BT 10 20 Td (a) Tj ET"
	good := string(letter(a))
	for _, data := range []string{
		strings.Replace(good, "PDF-1.4", "PDF-2.0", 1), strings.Replace(good, "/Size 8", "/Size 3", 1), good + "\x00\x00</html>", strings.Replace(good, "/Length 30", "/Length 12", 1), "\ufeff" + good,
		string(assemble("", "/Resources <</Font <</F <</Subtype /Type1>>>>>>", streamOf(
			"/Filter /FlateDecode /DecodeParms <</Predictor 2 /Columns 99>>", deflated(differences("/F 9 Tf "+a))))),
		string(packedLetter()), string(revised(letter(""), a)), string(letter(a + strings.Repeat(" ", 5<<20))),
	} {
		if sheet, err := read([]byte(data)); err != nil || len(sheet.Glyphs) != 1 {
			t.Errorf("got %v, %v", sheet, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	good := string(letter(""))
	selfReferring := strings.Replace(good, "/Root", fmt.Sprint("/Prev ", strings.Index(good, "xref"), " /Root"), 1)
	for want, data := range map[string]string{
		"may have up to 160 million": string(assemble("", "/Resources <</XObject <</I 5 0 R>>>>", streamOf("", "/I Do"),
			streamOf("/Subtype /Image /Width 50000 /Height 50000", ""))),
		"not a PDF":                         "GIF89a",
		"cut short":                         good[:len(good)/2],
		"cut short: it has":                 good + "9 0 obj <<",
		"object 1: a bracket is not closed": string(packed("<</Pages (")),
		"nested more than 32 deep":          string(packed(strings.Repeat("[", 1<<20))),
		"more than 2 million values":        string(packed("[" + strings.Repeat("/ ", mostValues))),
		"not even a viewer":                 selfReferring,
		"tree of objects contains":          strings.Replace(good, "[3 0 R]", "[2 0 R]", 1),
		"without end":                       strings.Replace(string(packed("<<>>")), "\x02\x00\x03", "\x02\x00\x01", 1),
		"page 1: a form contains":           string(letter("/Loop Do")),
		"more than a page of a book":        string(letter(strings.Repeat("0 0 99 99 re f ", 3000))),
		"far more than a page":              string(letter(strings.Repeat("q ", 2000))),
		"a stream is damaged":               string(assemble("", "", streamOf("/Filter /FlateDecode", deflated([]byte(good))[:50]))),
	} {
		if _, err := read([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestDamageGivesAnErrorOrASheet(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	refused := 0
	for range 1000 {
		data := letter("/Form Do 0 0 m 1 2 3 4 5 6 c S")
		data[random.IntN(len(data))] = "()<>[]/%0 R\xff"[random.IntN(12)]
		sheet, err := read(data)
		if (sheet == nil) == (err == nil) {
			t.Fatalf("got %v and %v", sheet, err)
		}
		if err != nil {
			refused++
		}
	}
	if refused < 100 {
		t.Errorf("only %d damaged files were refused", refused)
	}
}

func TestAStreamIsRefusedBeforeItIsInflated(t *testing.T) {
	data := assemble("", "", streamOf("/Filter /FlateDecode", deflated(make([]byte, largestStream+1))))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := read(data)
	runtime.ReadMemStats(&after)
	if taken := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "holds more than 64 MB") || taken > 16<<20 {
		t.Errorf("got %v after %d bytes", err, taken)
	}
}

func TestOnlyALonePictureAsStoredIsPlain(t *testing.T) {
	const whole, upper, lower = "q 100 0 0 100 0 0 cm /P Do Q ", "q 100 0 0 25 0 75 cm /P Do Q ", "q 100 0 0 25 0 50 cm /P Do Q "
	for _, c := range []struct {
		content, entries string
		plain            bool
	}{
		{whole, "", true},
		{"/P <</MCID 0>> BDC " + upper + lower + "1 0 0 1 0 -50 cm " + upper + lower + "EMC", "", true},
		{lower + upper, "", false},
		{whole, "/SMask 5 0 R", false},
		{whole, "/ImageMask true", false},
		{whole + whole, "", false},
		{whole + "1 g 0 0 9 9 re f", "", false},
		{"0 0 9 9 re W n " + whole, "", false},
		{"/G gs " + whole, "", false},
		{"/OC /L BDC " + whole + "EMC", "", false},
		{"-1 0 0 1 100 0 cm " + whole, "", false},
		{"1 0 0 1 5 0 cm " + whole, "", false},
		{"/F Do", "", false},
	} {
		sheet, err := read(assemble("", "/Resources <</XObject <</P 5 0 R /F 6 0 R>>>>", streamOf("", c.content),
			streamOf("/Subtype /Image /Width 1 /Height 1 "+c.entries, "x"), streamOf("/Subtype /Form /BBox [0 0 9 9]", whole)))
		if err != nil || (sheet.Plain == sheet.Paper) != c.plain || c.plain && len(sheet.Pictures) != 1 {
			t.Errorf("%q with %q: got %v, %v", c.content, c.entries, sheet, err)
		}
	}
}
