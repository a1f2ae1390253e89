package record

import (
	"bytes"
	"errors"
	"image"
	"image/jpeg"
	"image/png"
	"reflect"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/press/face"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
)

func sample(t testing.TB) (*page.Document, *edition.Edition, []byte) {
	t.Helper()
	family, err := face.Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	table := &edition.Table{ID: "sun", Columns: make([]edition.Column, 3), Rows: make([][]edition.Value, 2)}
	e := &edition.Edition{Tables: []*edition.Table{{ID: "moon"}, table}}
	format := &notation.Format{Fields: []notation.Field{{Size: 6000, Mark: "°"}, {Size: 100, Mark: "′"}}, Decimals: 2, Signed: true, Cycle: 36000}
	box := page.Rect{X: 1.25, Y: 2, W: 30, H: 4}
	line := page.Line{Points: []page.Point{{X: 1, Y: 2}, {X: -3.01, Y: 4}}, Closed: true, Curved: true}
	doc := &page.Document{
		Title: "Efemérides", Author: "Anna", Language: "pt", DecimalMark: ",", Year: 2027, Width: 400, Height: 600.5, Family: family, Colour: true,
		Bookmarks: []page.Bookmark{{Title: "Sol", Level: 1, Page: 1}},
		Pages: []*page.Page{{Label: "i"}, {
			Label: "1", Area: box, Images: []page.Image{{Box: box, File: "logo.png"}}, Links: []page.Link{{Box: box, Page: 1}},
			Paths: []page.Path{{Lines: []page.Line{line}, Filled: true, Fill: 0.25, Width: 0.3, Stroke: 1, Dash: []float64{1, 2}, Clip: &line,
				AccentFill: true, AccentStroke: true}},
			Runs: []page.Run{
				{X: 5, Y: 6, Text: "Sol", Face: family.Bold, Size: 9},
				{X: 7.5, Y: 6, Text: "+1 02,03", Face: family.Italic, Size: 8.25, Tracking: 0.7425, WordGap: 0.0312, Accent: true, Reversed: true, Turned: true},
			},
			Cells: []page.Cell{
				{Table: table, End: 1},
				{Table: table, Row: 1, Column: 2, First: 1, End: 2, Box: box, Line: 3, Format: format, Shift: -3600000},
				{Table: table, Format: format},
			},
		}},
	}
	pieces, err := (&Writer{Edition: e}).Write(doc)
	data := bytes.Join(pieces, nil)
	if err != nil {
		t.Fatal(err)
	}
	return doc, e, data
}

func TestThePagesComeBackWhole(t *testing.T) {
	doc, e, data := sample(t)
	laterColumn := []byte{2, 7, 7}
	for _, record := range [][]byte{data, append(data, laterColumn...)} {
		if got, err := Read(record, e, doc.Family); err != nil || !reflect.DeepEqual(got, doc) {
			t.Errorf("got %+v, %v", got, err)
		}
	}
}

func TestAPictureComesBackAsAThumbnail(t *testing.T) {
	doc, e, data := withPicture(t)
	read, err := Read(data, e, doc.Family)
	if err != nil {
		t.Fatal(err)
	}
	small, err := jpeg.Decode(bytes.NewReader(read.Pages[1].Images[0].Data))
	if err != nil {
		t.Fatal(err)
	}
	if grey := small.(*image.Gray); grey.Rect.Max != image.Pt(15, 2) || grey.GrayAt(3, 0).Y < 240 || grey.GrayAt(3, 1).Y > 15 {
		t.Errorf("got %v", grey)
	}
}

// withPicture is sample, with a picture that is white above and black below.
func withPicture(t testing.TB) (*page.Document, *edition.Edition, []byte) {
	doc, e, _ := sample(t)
	picture, file := image.NewGray(image.Rect(0, 0, 60, 8)), new(bytes.Buffer)
	copy(picture.Pix, bytes.Repeat([]byte{255}, 4*60))
	_ = png.Encode(file, picture)
	doc.Pages[1].Images[0].Data = file.Bytes()
	pieces, err := (&Writer{Edition: e}).Write(doc)
	data := bytes.Join(pieces, nil)
	if err != nil {
		t.Fatal(err)
	}
	return doc, e, data
}

// A new field fails this test until the sample has it, and the test above until the record does.
func TestTheSampleHasEveryField(t *testing.T) {
	doc, _, _ := sample(t)
	notRecorded := map[string]bool{"Document.Sources": true, "Document.Edition": true, "Page.WebLinks": true, "Page.Parts": true, "Image.Data": true}
	p := doc.Pages[1]
	for _, item := range []any{*doc, *p, p.Images[0], p.Paths[0], p.Paths[0].Lines[0], p.Runs[1], p.Cells[1], *p.Cells[1].Format, p.Links[0]} {
		v := reflect.ValueOf(item)
		for i := range v.NumField() {
			if name := v.Type().Name() + "." + v.Type().Field(i).Name; v.Field(i).IsZero() && !notRecorded[name] {
				t.Errorf("the sample lacks %s", name)
			}
		}
	}
}

func TestUnusableRecordsAreRefused(t *testing.T) {
	doc, e, data := sample(t)
	for length := range data {
		if _, err := Read(data[:length], e, doc.Family); !errors.Is(err, errDamaged) {
			t.Fatalf("its first %d bytes give %v", length, err)
		}
	}
	if _, err := Read(data, &edition.Edition{}, doc.Family); !errors.Is(err, errDamaged) {
		t.Errorf("another edition gives %v", err)
	}
	newer := bytes.Replace(data, []byte(signature+"\x01"), []byte(signature+"\x02"), 1)
	if _, err := Read(newer, e, doc.Family); err == nil || !strings.Contains(err.Error(), "use a newer release") {
		t.Errorf("format 2 gives %v", err)
	}
}

// The seeds change each byte in turn. Whatever is read must be safe to use.
func FuzzRead(f *testing.F) {
	doc, e, data := withPicture(f)
	for i := range data {
		for _, flipped := range []byte{0x01, 0xfe} {
			spoilt := bytes.Clone(data)
			spoilt[i] ^= flipped
			f.Add(spoilt)
		}
	}
	f.Fuzz(func(_ *testing.T, data []byte) {
		read, err := Read(data, e, doc.Family)
		if err != nil {
			return
		}
		for _, p := range read.Pages {
			for _, cell := range p.Cells {
				_, _, _ = p.Runs[cell.First:cell.End], cell.Table.Rows[cell.Row], cell.Table.Columns[cell.Column]
				if cell.Format != nil {
					cell.Format.Print(12345, ",")
				}
			}
		}
	})
}
