package pdfread

import (
	"strings"
	"testing"
)

// readAll asks everything of a file. Each answer must be a result, or else a message that names the file.
func readAll(t *testing.T, data []byte) {
	t.Helper()
	answered := func(hasResult bool, err error) bool {
		if err == nil && !hasResult || err != nil && !strings.HasPrefix(err.Error(), "x.pdf: ") {
			t.Fatalf("got the error %v", err)
		}
		return err == nil
	}
	f, err := Open("x.pdf", data, unmendable)
	if !answered(f != nil, err) {
		return
	}
	files, err := f.Attachments()
	answered(files != nil, err)
	sheet, err := f.Sheet(0)
	answered(sheet != nil, err)
	f.Unchanged()
}

func FuzzFile(f *testing.F) {
	f.Add(letter("/Form Do"))
	f.Add(packedLetter())
	f.Add(revised(letter(""), "BT (a) Tj ET"))
	f.Add(assemble("/Names <</EmbeddedFiles <</Names [(a) <</UF <FEFF0061> /EF <</F 4 0 R>>>>]>>>>", "", streamOf("", "")))
	f.Fuzz(readAll)
}

func FuzzContent(f *testing.F) {
	f.Add(`BT 9 TL 10 20 Td 1 2 (a \142) " [(\() -1000 <62>] TJ 7 Tr 1 0 0 1 2 3 Tm (a) ' T* ET`)
	f.Add("q 2 0 0 2 0 0 cm 0 0 m 1 2 3 4 5 6 c 1 2 3 4 v 1 2 l h 0 0 9 9 re W* B /Form Do Q")
	f.Add("/OC /Off BDC /K cs 1 scn 0 0 0 1 K /Clear gs BI /W 1 ID x EI EMC")
	f.Fuzz(func(t *testing.T, content string) { readAll(t, letter(content)) })
}

// FuzzResource varies a form's or a font's dictionary and stream, and keeps the file around them sound.
func FuzzResource(f *testing.F) {
	f.Add("/Filter [/ASCIIHexDecode /RunLengthDecode] /DecodeParms [null <</Predictor 15 /Columns 2 /Colors 1>>]", "0101 00FB04 80>")
	f.Add("/Subtype /Type0 /Encoding /Identity-H /ToUnicode 5 0 R /DescendantFonts [<</W [1 [5] 2 9 6] /CIDToGIDMap 5 0 R>>]",
		"<01> <0041> endbfchar <02> <04> <0042> <05> <06> [<0043> <0044>] endbfrange")
	f.Fuzz(func(t *testing.T, entries, data string) {
		for _, content := range []string{"100 0 0 100 0 0 cm /I Do", "BT /F 9 Tf <00010002> Tj ET"} {
			readAll(t, assemble("", "/Resources <</XObject <</I 5 0 R>> /Font <</F 6 0 R>>>>", streamOf("", content), streamOf(entries, data), "<<"+entries+">>"))
		}
	})
}
