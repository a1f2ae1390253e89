package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"almanac/internal/unit"
)

func TestEncodings(t *testing.T) {
	const want = "name: São Tomé\nlatitude: 0°20’\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"unmarked UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32":            utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(want, "\n", ending))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := Decode("f", []byte(saved)); got != want || err != nil {
				t.Errorf("%s with %q: %q, %v", name, ending, got, err)
			}
		}
	}
	if got, _ := Decode("f", []byte("Forli\u0300\nS\xe3o\n")); got != "Forlì\nSão\n" {
		t.Errorf("mixed encodings and a loose accent gave %q", got)
	}
	if _, err := Decode("f.xlsx", []byte("PK\x03\x04\x14\x00")); err == nil || !strings.Contains(err.Error(), "not a text file") {
		t.Errorf("a workbook gave %v", err)
	}
}

func TestReadIsBounded(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	if _, err := ReadBytes(path, 1024); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gave %v", err)
	}
	if err := os.WriteFile(path, []byte(strings.Repeat("x", 1025)), 0o600); err != nil {
		t.Fatal(err)
	}
	if text, err := ReadBytes(path, 1025); len(text) != 1025 || err != nil {
		t.Errorf("at the limit: %d bytes, %v", len(text), err)
	}
	if _, err := ReadBytes(path, 1024); err == nil || !strings.Contains(err.Error(), "limit of 1 kB") {
		t.Errorf("past the limit: %v", err)
	}
}

func TestKey(t *testing.T) {
	for name, want := range map[string]string{
		"(Right Ascension)": "right_ascension", "rightAscension": "right_ascension", "DELTA-T": "delta_t", "Declinação": "declinacao",
	} {
		if got := Key(name); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
	}
}

var known = []string{"date", "right_ascension"}

func TestTablesAsTheyAreSaved(t *testing.T) {
	type reading struct {
		date  time.Time
		value float64
	}
	want := []reading{{time.Date(1848, 1, 2, 0, 0, 0, 0, time.UTC), 222.5}, {time.Date(1848, 1, 13, 0, 0, 0, 0, time.UTC), -1.25}}
	for name, text := range map[string]string{
		"clean":       "date,right_ascension\n1848-01-02,222.5\n1848-01-13,-1.25\n",
		"spreadsheet": "\ufeffsep=;\r\nThe Moon, by date;;\r\n;;\r\nDate;Right Ascension (°);\r\n02/01/1848;222,5;\r\n;;\r\n13/01/1848;−1,25;\r\n",
		"quoted":      "\"date\", \"right_ascension\"\n\"1848-01-02\", \"222,5\"\n# turn over\ndate,right_ascension\n1848-01-13, \"-1,25\"",
		"tabs":        "\tRIGHT ASCENSION\tDATE\n1\t222°30'00\"\t2.1.1848\n2\t-1°15'00\"\t13.1.1848\n",
		"month first": "date|right_ascension\n1/2/1848|222.5\n1/13/1848|-1.25\n",
	} {
		table, err := ParseTable(name, []byte(text), known)
		if err != nil {
			t.Fatal(err)
		}
		var got []reading
		for _, row := range table.Rows {
			date, dateErr := table.ParseTime(row.Cells[table.Column("ut", "date")])
			angle, angleErr := unit.ParseAngle(row.Cells[table.Column("right_ascension")])
			if err := errors.Join(dateErr, angleErr); err != nil {
				t.Fatal(err)
			}
			got = append(got, reading{date, float64(float32(angle.Degrees()))})
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v", name, got)
		}
	}
}

func TestTableFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":               "t.csv: no row near the top names the columns",
		"1848-01-02,1\n": "t.csv: no row near the top names the columns",
		"date\n" + strings.Repeat(",", longestLine+1): "t.csv:2: the line is longer than the limit",
		strings.Repeat(";;;;;;;;;;;\n", mostCells/10): "t.csv: the table has more than the limit",
		"date,Date\n":     "t.csv:1: two columns are named date",
		"date,x\n\na,1,5": "t.csv:3: the row has 3 cells, but the header has 2",
	} {
		if _, err := ParseTable("t.csv", []byte(text), known); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q gave %v, want %q", text, err, want)
		}
	}
	table, err := ParseTable("t.csv", []byte("title\ndate\nsoon\n"), known)
	if err != nil {
		t.Fatal(err)
	}
	row := table.Rows[0]
	if _, err := table.ParseTime(row.Cells[0]); err == nil || !strings.HasPrefix(row.Place.Wrap(err).Error(), `t.csv:3: "soon" is not a date`) {
		t.Errorf("a bad cell gave %v", err)
	}
}

func FuzzTable(f *testing.F) {
	f.Add([]byte("title\ndate;right_ascension\n1/2/1848;\"222,5\"\n"))
	f.Add([]byte("\xff\xfed\x00a\x00t\x00e\x00\n\x00\xe3\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := ParseTable("f", data, known)
		if err != nil {
			return
		}
		for _, row := range table.Rows {
			if len(row.Cells) != len(table.Keys) || !utf8.ValidString(strings.Join(row.Cells, "")) {
				t.Errorf("row %q under %q", row.Cells, table.Keys)
			}
		}
	})
}
