package book

import (
	"bytes"
	"compress/zlib"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var enclosedSample = Files{"edition.json": []byte("{}"), strings.Repeat("ã", 80) + ".md": []byte("endstream")}

func inStream(t testing.TB, deflated bool) []byte {
	t.Helper()
	data, err := Enclose(enclosedSample)
	if err != nil {
		t.Fatal(err)
	}
	if deflated {
		var out bytes.Buffer
		w := zlib.NewWriter(&out)
		_, _ = w.Write(data)
		_ = w.Close()
		data = out.Bytes()
	}
	return slices.Concat([]byte("9 0 obj <</Type "+EnclosureType+">>\nstream\r\n"), data, []byte("\nendstream"))
}

func TestAnEnclosureComesBackDeflatedOrNot(t *testing.T) {
	for _, deflated := range []bool{false, true} {
		if files, err := Enclosed(inStream(t, deflated)); err != nil || !reflect.DeepEqual(files, enclosedSample) {
			t.Errorf("deflated %v: got %q, %v", deflated, files, err)
		}
	}
	if files, err := Enclosed([]byte("%PDF-1.7")); files != nil || err != nil {
		t.Errorf("a PDF with none gives %q, %v", files, err)
	}
}

func TestDamageToAnEnclosureIsNoticed(t *testing.T) {
	data := inStream(t, true)
	data[len(data)-len("\nendstream")-1]++
	if _, err := Enclosed(data); err == nil {
		t.Error("a wrong checksum passes")
	}
}

func FuzzEnclosed(f *testing.F) {
	f.Add(inStream(f, false))
	f.Add(inStream(f, true))
	f.Fuzz(func(_ *testing.T, data []byte) { _, _ = Enclosed(data) })
}
