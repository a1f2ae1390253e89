package printing

import (
	"testing"

	"almanac/internal/book"
)

// Only a whole CMYK profile, and a condition of the registry, reach the PDF.
func FuzzIntent(f *testing.F) {
	header := make([]byte, 128)
	copy(header, "\x00\x00\x00\x80none\x02\x00\x00\x00prtrCMYK")
	copy(header[36:], "acsp")
	f.Add(header, "fogra 39", false)
	f.Add(header[:40], "", true)
	f.Fuzz(func(t *testing.T, profile []byte, condition string, colour bool) {
		intent, err := IntentOf(book.Settings{Colour: colour, PDFX: &book.PDFX{Condition: condition, Profile: &book.Asset{Name: "press.icc", Data: profile}}})
		if err == nil && (len(intent.Profile) < len(header) || string(intent.Profile[16:20]) != "CMYK" || condition != "" && conditions[intent.Condition] == "") {
			t.Errorf("got %+v", intent)
		}
	})
}
