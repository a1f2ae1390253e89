package archive

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"almanac/internal/archive/bagit"
	"almanac/internal/input/config"
	"almanac/internal/proof/pdfproof"
)

// Release 1.0.0 wrote testdata/format-1, from an edition cut down to the tables that its four pages print and a few
// rows of the Moon's. It stands for the bags that users keep: if this test fails, mend the program, not the bag.
func TestEveryReleaseOpensFormat1(t *testing.T) {
	const series, id = "2027-coimbra-pt-coimbra-a4", "2027-coimbra-pt-coimbra-a4-1"
	a := Archive(t.TempDir())
	must(0, os.CopyFS(string(a), os.DirFS("testdata/format-1")))
	if got, want := fmt.Sprint(must(a.Verify(""))), fmt.Sprintf("[{%s [] [] false} {%[1]s.errata-1 [] [] false}]", id); got != want {
		t.Fatalf("verify gives %s", got)
	}
	if list := must(a.List()); len(list) != 1 || list[0].Site != "Coimbra" || list[0].Pages != 4 || len(list[0].Errata) != 1 || list[0].Problem != "" ||
		!strings.HasPrefix(list[0].Title, "Efem") || list[0].Copy != "reading" {
		t.Errorf("list gives %+v", list)
	}
	bag := a.inspect(id).bag
	carried := must(must(pdfproof.Open(bookFile, must(bag.Read(bookFile)))).Contents())
	if rows := carried.Edition.Table("moon").Rows; len(rows) != 6 {
		t.Errorf("the book carries %d rows of the Moon's table", len(rows))
	}

	// The pages may come out otherwise in a later release, but the cells may not. In this second
	// printing the book's bytes differ for any release, and so does a longitude, by 1″.
	payload := payloadOf(bag)
	payload[bookFile] = []byte("other bytes")
	payload["edition.json"] = bytes.Replace(payload["edition.json"], []byte(",7592600618,"), []byte(",7592610618,"), 1)
	second := must(a.store(series, bagit.Info{}, payload, key{book: short(bagit.Hash(payload[bookFile]))})).ID
	for _, printing := range []string{id, second} {
		if r := must(a.Reprint(printing, config.Overrides{})); r.Outdated != nil || r.Changed != nil || !r.Identical && r.Cells != 97 {
			t.Errorf("reprinting %s compares %d cells, and changes %v (%v)", printing, r.Cells, r.Changed, r.Outdated)
		}
	}
	cells := must(a.Diff(id, second)).Cells
	if len(cells) != 1 || cells[0].Row != "2027-01-01T12:00:00.000Z" || cells[0].A != "210.90557272" || cells[0].B != "210.90585050" {
		t.Errorf("diff gives %v", cells)
	}
}
